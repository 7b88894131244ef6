//! Loads a built program into this process, and runs it on a stack below 2³¹.

use std::ffi::{OsString, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use super::compiler::scratch_folder;
use super::parcel::{self, Parcel};
use super::{BuildError, crash};
use crate::Model;
use crate::capi::runtime::{allocate, map_low};
use crate::capi::translate::{Library, pointer_to};
use crate::files::{FileError, read_bytes, write_whole};

/// The version of the link between an executable from `irisgl cc` and the command that runs it.
const PROGRAM_VERSION: &str = "1";
/// Old programs keep whole images in local variables.
const STACK_BYTES: usize = 64 << 20;
/// What lies beyond the stack's end, so that running past it is a crash.
const GUARD_BYTES: usize = 1 << 20;

/// A C program that has been compiled and linked.
pub struct Program {
    pub(super) shared_object: Vec<u8>,
    pub(super) model: Option<Model>,
}

type Main = unsafe extern "C" fn(c_int, *const usize, *const *const c_char) -> c_int;

/// A C program in this process, ready to start. It is never unloaded.
pub struct Loaded {
    main: Main,
    model: Option<Model>,
}

impl Program {
    pub(super) fn to_parcel(&self) -> Vec<u8> {
        let model = self.model.map(|model| format!("{model:?}")).unwrap_or_default();
        let labels = vec![PROGRAM_VERSION, &model];
        Parcel { labels, content: &self.shared_object }.to_bytes(parcel::PROGRAM)
    }

    pub(super) fn in_executable(path: &Path) -> Result<Option<Self>, FileError> {
        let bytes = read_bytes(path)?;
        let parcels = Parcel::find(parcel::PROGRAM, &bytes).map_err(|error| error.in_file(path))?;
        let Some(parcel) = parcels.first() else { return Ok(None) };
        match parcel.labels[..] {
            [PROGRAM_VERSION, model] => {
                Ok(Some(Self { shared_object: parcel.content.into(), model: model.parse().ok() }))
            }
            _ => {
                Err(FileError::new("was built by a newer irisgl; use that one, or build it again")
                    .in_file(path))
            }
        }
    }

    /// Loads the program, and connects it to the calls. From here on its code is trusted as this
    /// process's own, and a crash is reported as the program's.
    pub fn load(&self) -> Result<Loaded, BuildError> {
        let folder = scratch_folder()?;
        let path = folder.path().join("program.so");
        write_whole(&path, &self.shared_object)?;
        // SAFETY: running the user's code is the purpose. The translator declares each pointer.
        unsafe {
            let object = libloading::Library::new(&path).map_err(|error| {
                BuildError::Link(format!("the program cannot be loaded: {error}"))
            })?;
            let main = *object.get::<Main>(b"main").map_err(|_| BuildError::NoMain)?;
            for export in Library::new().exports() {
                if let Ok(pointer) =
                    object.get::<*mut *const ()>(pointer_to(export.name()).as_bytes())
                {
                    pointer.write(export.address);
                }
            }
            std::mem::forget(object);
            #[cfg(target_os = "linux")]
            libc::dl_iterate_phdr(Some(make_constants_writable), main as *mut c_void);
            Ok(Loaded { main, model: self.model })
        }
    }
}

/// Lets the program write to its string literals, if this is the object that holds `main`.
#[cfg(target_os = "linux")]
unsafe extern "C" fn make_constants_writable(
    object: *mut libc::dl_phdr_info,
    _size: usize,
    main: *mut c_void,
) -> c_int {
    // SAFETY: the dynamic linker describes a loaded object, and access is only widened.
    unsafe {
        let headers = std::slice::from_raw_parts((*object).dlpi_phdr, (*object).dlpi_phnum.into());
        let segments =
            headers.iter().filter(|header| header.p_type == libc::PT_LOAD).map(|header| {
                let start = (*object).dlpi_addr.wrapping_add(header.p_vaddr) as usize;
                (start..start + header.p_memsz as usize, header.p_flags)
            });
        if !segments.clone().any(|(span, _)| span.contains(&main.addr())) {
            return 0;
        }
        let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        for (span, flags) in segments.filter(|(_, flags)| flags & libc::PF_W == 0) {
            let (start, code) = (span.start / page * page, flags & libc::PF_X != 0);
            let access =
                libc::PROT_READ | libc::PROT_WRITE | if code { libc::PROT_EXEC } else { 0 };
            libc::mprotect(start as *mut c_void, span.end - start, access);
        }
        1
    }
}

struct Start {
    main: Main,
    /// The address of each argument, and then a zero.
    arguments: Vec<usize>,
    status: c_int,
}

impl Loaded {
    /// Calls `main` with these arguments, the program's name first, and gives its status. If the
    /// program calls `exit` or crashes, the process ends.
    pub fn run(self, arguments: &[OsString]) -> i32 {
        if let Some(model) = self.model {
            crate::gl::desktop::suggest_model(model);
        }
        let arguments = arguments.iter().map(|argument| copy_low(argument.as_bytes()));
        let mut start =
            Start { main: self.main, arguments: arguments.chain([0]).collect(), status: 0 };
        let place = (&raw mut start).cast();
        // SAFETY: the stack is never unmapped, and `start` outlives the thread.
        unsafe {
            let (mut attributes, mut thread) = (std::mem::zeroed(), std::mem::zeroed());
            libc::pthread_attr_init(&mut attributes);
            if let Some(memory) = map_low(GUARD_BYTES + STACK_BYTES) {
                libc::mprotect(memory.start as *mut c_void, GUARD_BYTES, libc::PROT_NONE);
                let stack = (memory.start + GUARD_BYTES) as *mut c_void;
                libc::pthread_attr_setstack(&mut attributes, stack, STACK_BYTES);
            }
            match libc::pthread_create(&mut thread, &attributes, call_main, place) {
                0 => drop(libc::pthread_join(thread, std::ptr::null_mut())),
                _ => drop(call_main(place)),
            }
        }
        start.status
    }
}

/// A copy that ends in a zero byte.
fn copy_low<T: Copy>(values: &[T]) -> usize {
    let copy = allocate(size_of_val(values) as i64 + 1);
    assert!(copy != 0, "no memory for the program's arguments");
    // SAFETY: the block is long enough, and aligned for any type.
    unsafe { (copy as *mut T).copy_from_nonoverlapping(values.as_ptr(), values.len()) };
    copy
}

unsafe extern "C" {
    static environ: *const *const c_char;
}

extern "C" fn call_main(start: *mut c_void) -> *mut c_void {
    crash::report_crashes();
    // SAFETY: `Loaded::run` lends this thread its `Start`.
    unsafe {
        let start = &mut *start.cast::<Start>();
        let count = start.arguments.len() as c_int - 1;
        start.status = (start.main)(count, copy_low(&start.arguments) as *const usize, environ);
    }
    std::ptr::null_mut()
}
