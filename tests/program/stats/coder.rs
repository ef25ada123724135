//! An exact arithmetic coder, written from the definitions of the odds. It shares nothing with the
//! program but its big integers.

use valli::BigUint;

/// The weight of each thing that can come next, given the message so far.
pub type Model<'a> = &'a dyn Fn(&[u8]) -> [u64; 256];

/// What is left of each symbol.
pub fn counted_down(counts: [u64; 256]) -> impl Fn(&[u8]) -> [u64; 256] {
    move |read| {
        let seen = tally(read);
        std::array::from_fn(|byte| counts[byte] - seen[byte])
    }
}

/// A symbol seen c times has 2c - 1 parts. A new one has a part for each different symbol so far,
/// shared among all 256 spellings; the spellings of old symbols go to waste, as in the definition.
pub fn learned(read: &[u8]) -> [u64; 256] {
    let seen = tally(read);
    let different = seen.iter().filter(|&&count| count > 0).count().max(1) as u64;
    seen.map(|count| if count > 0 { 256 * (2 * count - 1) } else { different })
}

pub fn tally(message: &[u8]) -> [u64; 256] {
    let mut counts = [0; 256];
    message.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    counts
}

/// From `low / scale` up to `(low + width) / scale`.
#[derive(Clone)]
struct Interval {
    low: BigUint,
    width: BigUint,
    scale: BigUint,
}

impl Interval {
    fn all() -> Self {
        Self { low: BigUint::ZERO, width: 1u32.into(), scale: 1u32.into() }
    }

    fn part(&self, weights: &[u64; 256], total: u64, byte: u8) -> Self {
        let before: u64 = weights[..byte.into()].iter().sum();
        let (low, width) =
            (&self.low * total + &self.width * before, &self.width * weights[usize::from(byte)]);
        Self { low, width, scale: &self.scale * total }
    }

    /// Whether every number that starts with these bits lies inside.
    fn holds(&self, (code, bits): &(BigUint, u64)) -> bool {
        code * &self.scale >= &self.low << bits
            && (code + 1u32) * &self.scale <= (&self.low + &self.width) << bits
    }
}

/// `total` gives the weight of everything together, from the count of cells read.
pub struct Coder<'a> {
    pub model: Model<'a>,
    pub total: &'a dyn Fn(usize) -> u64,
}

impl Coder<'_> {
    /// The shortest code, and its length in bits.
    pub fn encode(&self, message: &[u8]) -> (BigUint, u64) {
        let mut interval = Interval::all();
        for (read, &byte) in message.iter().enumerate() {
            interval = interval.part(&(self.model)(&message[..read]), (self.total)(read), byte);
        }
        let first_inside = |bits: u64| {
            (((&interval.low << bits) + &interval.scale - 1u32) / &interval.scale, bits)
        };
        (0..).map(first_inside).find(|code| interval.holds(code)).unwrap()
    }

    pub fn decode(&self, code: &(BigUint, u64), len: usize) -> Vec<u8> {
        let (mut interval, mut message) = (Interval::all(), Vec::new());
        for read in 0..len {
            let weights = (self.model)(&message);
            let mut parts =
                (0..=255).map(|byte| (byte, interval.part(&weights, (self.total)(read), byte)));
            let (byte, part) = parts.find(|(_, part)| part.holds(code)).unwrap();
            message.push(byte);
            interval = part;
        }
        message
    }
}
