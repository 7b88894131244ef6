#!/bin/sh
# The checks that are too slow for `cargo test`: the installed libraries from C and C++, and the C
# demos under valgrind. Needs pkg-config, g++, clang and valgrind.
set -eu
cd "$(dirname "$0")/../.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export IRISGL_HEADLESS=1 IRISGL_STRICT=1 PKG_CONFIG_PATH="$scratch/lib/pkgconfig"

PROFILE=dev sh src/capi/install.sh "$scratch"

# check COMPILER [pkg-config's options]
check() {
    echo "arrays.c: $*"
    $1 -Wall -Wextra -Wno-unused-value -Werror tests/c/programs/arrays.c -o "$scratch/arrays" \
        $(pkg-config --cflags --libs ${2:-} irisgl)
    [ "$("$scratch/arrays")" = done ]
}
check "gcc -std=gnu89"
check clang
check "g++ -x c++"
check "clang++ -x c++ -std=c++98"
rm "$scratch/lib/libirisgl.so"
check gcc --static

cargo build
for demo in demos/c/*.c; do
    echo "valgrind: $demo"
    valgrind --quiet --error-exitcode=9 "${CARGO_TARGET_DIR:-target}/debug/irisgl" run --frames 3 "$demo"
done
