//! Arithmetic in place, a word at a time, for numbers that change too often to allocate afresh.

use num_bigint::BigUint;

/// Enough for most, so that they never have to move.
const CAPACITY: usize = 64;

/// A number as its 64-bit words, lowest first. The highest is never 0.
pub struct Words(Vec<u64>);

impl Words {
    pub fn new(number: &BigUint) -> Self {
        let digits = number.iter_u64_digits();
        let mut words = Vec::with_capacity(digits.len() + CAPACITY);
        words.extend(digits);
        Self(words)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Multiplies by all these factors, none of which is 0.
    pub fn scale(&mut self, factors: &[u64]) {
        for &factor in factors {
            let mut carry = 0;
            for word in &mut self.0 {
                let wide = u128::from(*word) * u128::from(factor) + u128::from(carry);
                *word = wide as u64;
                carry = (wide >> 64) as u64;
            }
            if carry != 0 {
                self.0.push(carry);
            }
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.0.resize(self.len().max(other.len()) + 1, 0);
        add_to(&mut self.0, &other.0);
        self.trim();
    }

    /// `None` if the other is larger.
    pub fn subtract(&mut self, other: &Self) -> Option<()> {
        if self.len() < other.len() || with_carries(&mut self.0, &other.0, u64::overflowing_sub) {
            return None;
        }
        self.trim();
        Some(())
    }

    fn trim(&mut self) {
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
    }

    /// Drops this many of the lowest words.
    pub fn shorten(&mut self, words: usize) {
        self.0.drain(..words.min(self.len()));
    }
}

impl From<Words> for BigUint {
    fn from(words: Words) -> Self {
        number(&words.0)
    }
}

/// The number with these words, lowest first.
pub fn number(words: &[u64]) -> BigUint {
    // num-bigint takes only 32-bit words.
    let halves: Vec<_> = words.iter().map(|&word| [word as u32, (word >> 32) as u32]).collect();
    BigUint::from_slice(halves.as_flattened())
}

/// The lowest `len` words, or all that there are.
pub fn lowest(words: &[u64], len: usize) -> &[u64] {
    words.get(..len).unwrap_or(words)
}

/// What is left without the lowest `len` words.
pub fn without_lowest(words: &[u64], len: usize) -> &[u64] {
    words.get(len..).unwrap_or_default()
}

/// Adds in place. Whatever does not fit in `words` is dropped.
pub fn add_to(words: &mut [u64], other: &[u64]) {
    with_carries(words, lowest(other, words.len()), u64::overflowing_add);
}

/// Subtracts in place. Whatever does not fit in `words` is dropped, and so is a last borrow.
pub fn subtract_from(words: &mut [u64], other: &[u64]) {
    with_carries(words, lowest(other, words.len()), u64::overflowing_sub);
}

/// Adds or subtracts a number that is no longer, and tells whether a carry is left over.
fn with_carries(
    words: &mut [u64],
    other: &[u64],
    operation: impl Fn(u64, u64) -> (u64, bool),
) -> bool {
    let mut carry = false;
    let (low, high) = words.split_at_mut(other.len());
    for (word, &operand) in low.iter_mut().zip(other) {
        let (result, first) = operation(*word, operand);
        let (result, second) = operation(result, u64::from(carry));
        (*word, carry) = (result, first | second);
    }
    for word in high {
        if !carry {
            break;
        }
        (*word, carry) = operation(*word, 1);
    }
    carry
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn carries_and_borrows_run_through_every_word() {
        let power = BigUint::ONE << 192u32;
        let numbers = [BigUint::ZERO, BigUint::ONE, u64::MAX.into(), &power - 1u32, power];
        for a in &numbers {
            let mut product = Words::new(a);
            product.scale(&[u64::MAX, 1, 3]);
            assert_eq!(BigUint::from(product), a * u64::MAX * 3u32);
            for b in &numbers {
                let (mut sum, mut difference) = (Words::new(a), Words::new(a));
                sum.add(&Words::new(b));
                assert_eq!(BigUint::from(sum), a + b);
                let difference = difference.subtract(&Words::new(b)).map(|()| difference.into());
                assert_eq!(difference, (a >= b).then(|| a - b));
            }
        }
    }
}
