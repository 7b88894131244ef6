//! Memory at addresses that fit in an `int`.
//!
//! Old programs keep pointers in `int` and `long`, and return them from functions that they never
//! declared. That works as long as every address is below 2³¹. The bookkeeping is kept outside
//! the blocks, so a block that is freed twice, or read after it is freed, does no more harm than it
//! did on the IRIS.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::ops::Range;

use parking_lot::Mutex;

use crate::capi::abi::Export;

/// Memory is asked for from here up. The program itself is loaded below.
static NEXT_ADDRESS: Mutex<usize> = Mutex::new(0x2000_0000);
const CHUNK: usize = 1 << 20;

/// Maps zeroed memory: low if there is room, else wherever the system puts it.
pub(crate) fn map_low(bytes: usize) -> Option<Range<usize>> {
    let bytes = bytes.checked_next_multiple_of(CHUNK)?;
    let mut next = NEXT_ADDRESS.lock();
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
    // SAFETY: the address is only a hint, so nothing is replaced.
    let start = unsafe { libc::mmap(*next as *mut c_void, bytes, access, kind, -1, 0) };
    (start != libc::MAP_FAILED).then(|| {
        *next += bytes;
        start as usize..start as usize + bytes
    })
}

struct Block {
    size: usize,
    is_free: bool,
}

struct Heap {
    blocks: BTreeMap<usize, Block>,
    free_by_size: BTreeMap<usize, Vec<usize>>,
    unused: Range<usize>,
}

static HEAP: Mutex<Heap> =
    Mutex::new(Heap { blocks: BTreeMap::new(), free_by_size: BTreeMap::new(), unused: 0..0 });

impl Heap {
    /// Gives the address, and whether the memory is known to be zero.
    fn allocate(&mut self, bytes: usize) -> Option<(usize, bool)> {
        // Four sizes to each doubling let freed blocks be used again.
        let step = (bytes.checked_next_power_of_two()? / 8).max(16);
        let size = bytes.max(1).checked_next_multiple_of(step)?;
        let reused = self.free_by_size.get_mut(&size).and_then(Vec::pop);
        let address = reused.or_else(|| self.fresh(size))?;
        self.blocks.insert(address, Block { size, is_free: false });
        Some((address, reused.is_none()))
    }

    fn fresh(&mut self, size: usize) -> Option<usize> {
        if self.unused.len() < size {
            self.unused = map_low(size)?;
        }
        self.unused.start += size;
        Some(self.unused.start - size)
    }
}

/// Zeroed memory, or 0 if there is none.
pub(crate) fn allocate(bytes: i64) -> usize {
    let block = usize::try_from(bytes).ok().and_then(|bytes| HEAP.lock().allocate(bytes));
    let Some((address, is_zero)) = block else { return 0 };
    if !is_zero {
        // SAFETY: the block is at least this long.
        unsafe { (address as *mut u8).write_bytes(0, bytes as usize) }
    }
    address
}

fn release(address: usize) {
    let heap = &mut *HEAP.lock();
    match heap.blocks.get_mut(&address) {
        Some(Block { is_free: true, .. }) => {}
        Some(block) => {
            block.is_free = true;
            heap.free_by_size.entry(block.size).or_default().push(address);
        }
        // Low addresses are the program's own variables, which a careless one frees.
        None if address < *NEXT_ADDRESS.lock() => {}
        // SAFETY: what is not ours came from the C library.
        None => unsafe { libc::free(address as *mut c_void) },
    }
}

fn resize(address: usize, bytes: i64) -> usize {
    let size = HEAP.lock().blocks.get(&address).map(|block| block.size);
    let Some(size) = size else {
        // SAFETY: what is not ours came from the C library.
        let theirs = || unsafe { libc::realloc(address as *mut c_void, bytes as usize) } as usize;
        return if address == 0 { allocate(bytes) } else { theirs() };
    };
    if (0..=size as i64).contains(&bytes) {
        return address;
    }
    let larger = allocate(bytes);
    if larger != 0 {
        // SAFETY: two different blocks, of at least this size.
        unsafe { (larger as *mut u8).copy_from_nonoverlapping(address as *const u8, size) };
        release(address);
    }
    larger
}

pub(super) const EXPORTS: &[Export] = &exports! { private
    fn malloc(bytes: i64) -> usize { allocate(bytes) }
    fn calloc(count: i64, size: i64) -> usize { count.checked_mul(size).map_or(0, allocate) }
    fn realloc(address: usize, bytes: i64) -> usize { resize(address, bytes) }
    fn free(address: usize) { release(address) }
    fn cfree(address: usize) { release(address) }
    fn strdup(text: &str) -> usize {
        let copy = allocate(text.chars().count() as i64 + 1);
        for (index, character) in text.chars().enumerate().take_while(|_| copy != 0) {
            // SAFETY: the block has a byte for each character, and one that stays zero.
            unsafe { (copy as *mut u8).add(index).write(character as u8) }
        }
        copy
    }
    // The C library would try to grow a block of ours, so it is made to start a new one.
    fn getline(line: usize, capacity: usize, file: usize) -> i64 {
        let line = line as *mut *mut libc::c_char;
        // SAFETY: these are the arguments that the program gave for `getline`.
        unsafe {
            release(line.replace(std::ptr::null_mut()) as usize);
            libc::getline(line, capacity as *mut usize, file as *mut _) as i64
        }
    }
};
