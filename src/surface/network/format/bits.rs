//! Whole numbers in as few bits as their size needs, the highest bit first.
//!
//! Neighbouring coordinates are of much the same size, so a number is written as its length,
//! relative to that of the last of its kind, and then its digits.

/// No number of the format is longer, and JavaScript can hold them all.
const MAX_BITS: u32 = 52;

/// The length in bits of the last number of one kind.
#[derive(Clone, Copy, Default)]
pub struct Scale(u32);

/// 0, −1, 1, −2, … become 0, 1, 2, 3, …
fn fold(number: i64) -> u64 {
    ((number << 1) ^ (number >> 63)) as u64
}

fn unfold(folded: u64) -> i64 {
    (folded >> 1) as i64 ^ -((folded & 1) as i64)
}

fn bit_length(number: u64) -> u32 {
    u64::BITS - number.leading_zeros()
}

#[derive(Default)]
pub struct Writer {
    bytes: Vec<u8>,
    pending: u64,
    pending_bits: u32,
}

impl Writer {
    /// The low `count` bits of `value`.
    pub fn bits(&mut self, value: u64, count: u32) {
        self.pending = self.pending << count | value & ((1 << count) - 1);
        self.pending_bits += count;
        while self.pending_bits >= 8 {
            self.pending_bits -= 8;
            self.bytes.push((self.pending >> self.pending_bits) as u8);
        }
    }

    /// The exponential Golomb code.
    pub fn count(&mut self, count: u64) {
        let length = bit_length(count + 1);
        self.bits(0, length - 1);
        self.bits(count + 1, length);
    }

    pub fn signed(&mut self, number: i64) {
        self.count(fold(number));
    }

    pub fn scaled(&mut self, number: i64, scale: &mut Scale) {
        let length = bit_length(fold(number));
        self.signed(i64::from(length) - i64::from(scale.0));
        self.bits(fold(number), length.saturating_sub(1));
        *scale = Scale(length);
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.bits(0, 7);
        self.bytes
    }
}

pub struct Reader<'a> {
    bytes: &'a [u8],
    pending: u64,
    pending_bits: u32,
}

const TOO_LONG: &str = "a number is too long";

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, pending: 0, pending_bits: 0 }
    }

    pub fn bits(&mut self, count: u32) -> Result<u64, &'static str> {
        while self.pending_bits < count {
            let byte = self.bytes.split_off_first().ok_or("its curves end too soon")?;
            self.pending = self.pending << 8 | u64::from(*byte);
            self.pending_bits += 8;
        }
        self.pending_bits -= count;
        Ok(self.pending >> self.pending_bits & ((1 << count) - 1))
    }

    pub fn count(&mut self) -> Result<u64, &'static str> {
        for zeros in 0..MAX_BITS {
            if self.bits(1)? == 1 {
                return Ok((1 << zeros | self.bits(zeros)?) - 1);
            }
        }
        Err(TOO_LONG)
    }

    pub fn signed(&mut self) -> Result<i64, &'static str> {
        self.count().map(unfold)
    }

    pub fn scaled(&mut self, scale: &mut Scale) -> Result<i64, &'static str> {
        let length = u32::try_from(i64::from(scale.0) + self.signed()?);
        *scale = Scale(length.ok().filter(|&length| length <= MAX_BITS).ok_or(TOO_LONG)?);
        match scale.0.checked_sub(1) {
            Some(digits) => Ok(unfold(1 << digits | self.bits(digits)?)),
            None => Ok(0),
        }
    }

    pub fn finish(mut self) -> Result<(), &'static str> {
        match self.bytes.is_empty() && self.bits(self.pending_bits)? == 0 {
            true => Ok(()),
            false => Err("something follows its last curve"),
        }
    }
}
