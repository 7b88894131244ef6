#!/bin/sh
# Builds the static and the shared C library, and installs them with the headers and a pkg-config
# file.
#
#   sh src/capi/install.sh [PREFIX]
#
# PREFIX is /usr/local unless given. PROFILE=dev builds faster, and a slower library.
set -eu

prefix=${1:-/usr/local}
mkdir -p "$prefix/lib/pkgconfig" "$prefix/include/irisgl"
prefix=$(cd "$prefix" && pwd)
cd "$(dirname "$0")/../.."

profile=${PROFILE:-release}
cargo rustc --lib --profile "$profile" --no-default-features --features capi,window \
    --crate-type staticlib,cdylib
[ "$profile" = dev ] && profile=debug
target=$(cargo metadata --no-deps --format-version 1 | sed 's/.*"target_directory":"\([^"]*\)".*/\1/')

for library in libirisgl.a libirisgl.so libirisgl.dylib; do
    if [ -f "$target/$profile/$library" ]; then
        install -m 644 "$target/$profile/$library" "$prefix/lib"
    fi
done
# A folder of their own keeps gl.h and device.h from shadowing another package's.
cp -R include/. "$prefix/include/irisgl"

# With muldefs, a program's own function wins over ours in the static library too.
cat > "$prefix/lib/pkgconfig/irisgl.pc" <<END
prefix=$(printf %s "$prefix" | sed 's/[ #]/\\&/g')
libdir=\${prefix}/lib

Name: irisgl
Description: Silicon Graphics' IRIS GL on a software rasterizer
Version: $(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
Cflags: -I\${prefix}/include/irisgl
Libs: -L\${libdir} -Wl,-rpath,\${libdir} -lirisgl -lm
Libs.private: -Wl,-z,muldefs -lpthread -ldl
END
echo "installed in $prefix; build with: cc old.c \$(pkg-config --cflags --libs irisgl)"
