//! Random numbers as System V and 4.3BSD made them. Above all, `rand` stops at 32767.

use parking_lot::Mutex;

use crate::capi::abi::Export;

fn congruence(state: u32) -> u32 {
    state.wrapping_mul(1_103_515_245).wrapping_add(12_345)
}

/// BSD's generator: each word is the sum of those 3 and 31 before it.
struct Additive {
    words: [u32; 31],
    oldest: usize,
}

impl Additive {
    fn new(seed: u32) -> Self {
        let mut words = [seed; 31];
        for index in 1..31 {
            words[index] = congruence(words[index - 1]);
        }
        let mut generator = Self { words, oldest: 3 };
        for _ in 0..310 {
            generator.next();
        }
        generator
    }

    fn next(&mut self) -> i32 {
        let sum = self.words[self.oldest].wrapping_add(self.words[(self.oldest + 28) % 31]);
        self.words[self.oldest] = sum;
        self.oldest = (self.oldest + 1) % 31;
        (sum >> 1) as i32
    }
}

static RAND: Mutex<u32> = Mutex::new(1);
static RANDOM: Mutex<Option<Additive>> = Mutex::new(None);
static RAND48: Mutex<u64> = Mutex::new(0x1234_abcd_330e);

fn next_48_bits() -> u64 {
    let mut state = RAND48.lock();
    *state = state.wrapping_mul(0x5_deec_e66d).wrapping_add(11) % (1 << 48);
    *state
}

pub(super) const EXPORTS: &[Export] = &exports! { private
    fn srand(seed: u32) { *RAND.lock() = seed }
    fn rand() -> i32 {
        let mut state = RAND.lock();
        *state = congruence(*state);
        (*state >> 16 & 0x7fff) as i32
    }
    fn srandom(seed: u32) { *RANDOM.lock() = Some(Additive::new(seed)) }
    fn random() -> i32 { RANDOM.lock().get_or_insert_with(|| Additive::new(1)).next() }
    fn srand48(seed: u32) { *RAND48.lock() = u64::from(seed) << 16 | 0x330e }
    fn drand48() -> f64 { next_48_bits() as f64 / (1_u64 << 48) as f64 }
    fn lrand48() -> i32 { (next_48_bits() >> 17) as i32 }
    fn mrand48() -> i32 { (next_48_bits() >> 16) as i32 }
};
