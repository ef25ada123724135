//! A long number times a short one. Long transforms fall out of the cache, so the long number is
//! cut into pieces, and the short one is transformed once for them all.

use num_bigint::BigUint;

use super::{
    SHARED_FFT_BITS,
    fft::Transformed,
    transform::{MAX_BITS, Transform},
    words,
};
use crate::pool;

/// Beyond this length, a product with so short a factor is quicker in pieces.
pub fn longest_product_bits(short_bits: u64) -> u64 {
    (6 * short_bits).clamp(1 << 16, MAX_BITS)
}

/// Long multiplication, with a piece of the long factor for a digit.
pub fn mul(long: &BigUint, short: &BigUint) -> BigUint {
    let (long, short_len) = (long.to_u64_digits(), short.iter_u64_digits().len());
    let room = Transform::for_bits(longest_product_bits(short.bits())).words();
    let piece_len = even_len(long.len(), room.saturating_sub(short_len).max(short_len));
    let multiplier = Multiplier::new(short, piece_len);
    let pieces = Vec::from_iter(long.chunks(piece_len));
    let products: Vec<_> = pool::map(&pieces, |piece| multiplier.times(piece));

    let mut total = vec![0; long.len() + short_len];
    for (i, product) in products.iter().enumerate() {
        words::add_to(&mut total[i * piece_len..], product);
    }
    words::number(&total)
}

/// The length that cuts `len` words into two or more even pieces, with none over `longest`.
pub fn even_len(len: usize, longest: usize) -> usize {
    len.div_ceil(len.div_ceil(longest).max(2))
}

/// One factor of many products.
pub struct Multiplier<'a> {
    factor: &'a BigUint,
    transformed: Option<Transformed>,
}

impl<'a> Multiplier<'a> {
    /// For other factors of up to `len` words.
    pub fn new(factor: &'a BigUint, len: usize) -> Self {
        let other_bits = 64 * len as u64;
        let bits = factor.bits() + other_bits;
        let suits = factor.bits().min(other_bits) >= SHARED_FFT_BITS && bits <= MAX_BITS;
        Self { factor, transformed: suits.then(|| Transformed::new(factor, bits)) }
    }

    pub fn times(&self, other: &[u64]) -> Vec<u64> {
        let product = self.transformed.as_ref().and_then(|factor| factor.times(other));
        product.unwrap_or_else(|| super::mul(self.factor, &words::number(other)).to_u64_digits())
    }
}
