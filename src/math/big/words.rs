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
        self.combine(other, u64::overflowing_add);
    }

    /// `None` if the other is larger.
    pub fn subtract(&mut self, other: &Self) -> Option<()> {
        (self.len() >= other.len() && !self.combine(other, u64::overflowing_sub)).then_some(())
    }

    /// Adds or subtracts a number that is no longer, and tells whether that overflowed.
    fn combine(&mut self, other: &Self, operation: impl Fn(u64, u64) -> (u64, bool)) -> bool {
        let mut carry = false;
        let mut apply = |word: &mut u64, operand| {
            let (result, first) = operation(*word, operand);
            let (result, second) = operation(result, u64::from(carry));
            *word = result;
            carry = first | second;
        };
        let (low, high) = self.0.split_at_mut(other.len());
        for (word, &operand) in low.iter_mut().zip(&other.0) {
            apply(word, operand);
        }
        for word in high {
            apply(word, 0);
        }
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
        carry
    }

    /// Drops this many of the lowest words.
    pub fn shorten(&mut self, words: usize) {
        self.0.drain(..words.min(self.len()));
    }
}

impl From<Words> for BigUint {
    fn from(words: Words) -> Self {
        // num-bigint takes only 32-bit words.
        let halves: Vec<_> = words.0.into_iter().map(|w| [w as u32, (w >> 32) as u32]).collect();
        Self::from_slice(halves.as_flattened())
    }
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
