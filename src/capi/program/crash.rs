//! Says why and where a C program crashed, and ends with 128 plus the signal's number.

use std::ffi::{CStr, c_int, c_void};
use std::io::Write;

const CAUSES: [(c_int, &str); 6] = [
    (libc::SIGSEGV, "a segmentation fault"),
    (libc::SIGBUS, "a bus error"),
    (libc::SIGFPE, "an integer division by zero"),
    (libc::SIGILL, "an illegal instruction"),
    (libc::SIGTRAP, "a trap"),
    (libc::SIGABRT, "an abort"),
];

const HANDLER_STACK_BYTES: usize = 256 << 10;

/// To be called on the program's thread: a stack overflow needs another stack to be reported on.
pub(super) fn report_crashes() {
    let memory = Vec::<u8>::leak(vec![0; HANDLER_STACK_BYTES]);
    let stack =
        libc::stack_t { ss_sp: memory.as_mut_ptr().cast(), ss_flags: 0, ss_size: memory.len() };
    // SAFETY: the stack is never freed, and `report` has the form that SA_SIGINFO asks for.
    unsafe {
        libc::sigaltstack(&stack, std::ptr::null_mut());
        let mut action: libc::sigaction = std::mem::zeroed();
        action.sa_sigaction = report as *const () as usize;
        action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK | libc::SA_RESETHAND;
        for (signal, _) in CAUSES {
            libc::sigaction(signal, &action, std::ptr::null_mut());
        }
    }
}

/// Allocates nothing and takes no lock of ours, since the crash may have happened under either.
unsafe extern "C" fn report(signal: c_int, details: *mut libc::siginfo_t, context: *mut c_void) {
    let mut line = std::io::Cursor::new([0; 400]);
    let cause = CAUSES.iter().find(|(number, _)| *number == signal).map_or("", |(_, cause)| cause);
    let _ = write!(line, "irisgl: the program crashed with {cause}");
    // SAFETY: the system passes good details, and `dladdr` gives a string or null.
    unsafe {
        let mut symbol: libc::Dl_info = std::mem::zeroed();
        if libc::dladdr(instruction(context), &mut symbol) != 0 && !symbol.dli_sname.is_null() {
            let _ =
                write!(line, " in {}", CStr::from_ptr(symbol.dli_sname).to_str().unwrap_or("?"));
        }
        if signal == libc::SIGSEGV {
            let _ = match (*details).si_addr().addr() {
                ..4096 => write!(line, ", through a null pointer"),
                address => write!(line, ", at address {address:#x}"),
            };
        }
        let _ = writeln!(line, "; --trace shows its last calls");
        libc::write(libc::STDERR_FILENO, line.get_ref().as_ptr().cast(), line.position() as usize);
        // What the program printed is its best clue. If the flush hangs, the alarm ends it.
        libc::signal(libc::SIGALRM, libc::SIG_DFL);
        libc::alarm(2);
        libc::fflush(std::ptr::null_mut());
        libc::_exit(128 + signal);
    }
}

/// The address of the instruction at fault, where we know how to find it.
unsafe fn instruction(_context: *mut c_void) -> *const c_void {
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    // SAFETY: a handler's third argument is a `ucontext_t`.
    return unsafe {
        (*_context.cast::<libc::ucontext_t>()).uc_mcontext.gregs[libc::REG_RIP as usize]
    } as _;
    #[cfg(not(all(target_os = "linux", target_arch = "x86_64")))]
    std::ptr::null()
}
