//! Division by a reciprocal, so that the work is done by [`mul`].

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::{
    mul,
    pieces::{Multiplier, even_len},
    transform::{MAX_BITS, Transform},
    words::{add_to, lowest, number, subtract_from, without_lowest},
};

/// Up to this size of divisor, num-bigint's division is the fastest.
const LONG_DIVISION_BITS: u64 = 64 * 48;
/// Extra precision, which keeps a reciprocal within a few of the truth.
const GUARD_BITS: u64 = 32;
/// This is far more than those few, so a reciprocal less this is never too high.
const SLACK: u32 = 1 << 16;
/// Extra precision, which keeps an estimated block of the quotient at most 1 too low.
const GUARD_WORDS: usize = 2;

/// Long division, with a block of words for a digit. The divisor must not be 0.
pub fn div_rem(dividend: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    if divisor.bits() <= LONG_DIVISION_BITS || dividend < divisor {
        return dividend.div_rem(divisor);
    }
    let divisor_len = divisor.iter_u64_digits().len();
    let mut words = dividend.to_u64_digits();
    let quotient_len = words.len() - divisor_len + 1;
    let block_len = block_len(quotient_len, divisor_len);

    // Multiplying by the reciprocal and dropping this many words divides by the divisor.
    let shift = divisor_len + block_len + 1;
    let reciprocal = reciprocal(divisor, 64 * shift as u64 - divisor.bits()) - SLACK;
    let by_reciprocal = Multiplier::new(&reciprocal, block_len + GUARD_WORDS);
    let ignored = divisor_len - GUARD_WORDS;
    // What a block leaves is below twice the divisor, so only its lowest words are worked out.
    let left_len = divisor_len + 1;
    let by_divisor = Multiplier::new(divisor, block_len.min(left_len));

    // Each block of the quotient replaces the dividend's.
    let mut remainder = number(&words.split_off(quotient_len));
    for block in words.chunks_mut(block_len).rev() {
        let mut part = Vec::from_iter(block.iter().copied().chain(remainder.iter_u64_digits()));
        let product = by_reciprocal.times(without_lowest(&part, ignored));
        block.fill(0);
        add_to(block, without_lowest(&product, shift - ignored));

        part.truncate(left_len);
        subtract_from(&mut part, &by_divisor.times(lowest(block, left_len)));
        remainder = number(&part);
        if remainder >= *divisor {
            add_to(block, &[1]);
            remainder -= divisor;
        }
    }
    (number(&words), remainder)
}

/// Long blocks need a long reciprocal, and short ones need many products with the divisor.
fn block_len(quotient_len: usize, divisor_len: usize) -> usize {
    let cheapest = (quotient_len as u64 * divisor_len as u64).isqrt() / 3;
    // A block and the reciprocal, each with its guard, may as well fill their transform.
    let room = Transform::for_bits((2 * 64 * cheapest).min(MAX_BITS)).words();
    even_len(quotient_len, (room / 2 - GUARD_WORDS).max(1))
}

/// `2^(divisor.bits() + precision) / divisor`, give or take a few, by Newton's iteration.
fn reciprocal(divisor: &BigUint, precision: u64) -> BigUint {
    let top = divisor >> divisor.bits().saturating_sub(precision + GUARD_BITS);
    if precision <= LONG_DIVISION_BITS / 2 {
        return (BigUint::ONE << (top.bits() + precision)) / top;
    }
    let half = precision / 2 + GUARD_BITS;
    let rough = reciprocal(&top, half);
    let error = BigInt::from(BigUint::ONE << (top.bits() + half)) - BigInt::from(mul(&top, &rough));
    let dropped = (top.bits() + half).saturating_sub(precision + GUARD_BITS);
    let correction = mul(&rough, &(error.magnitude() >> dropped))
        >> (top.bits() + 2 * half - precision - dropped);
    let refined =
        BigInt::from(rough << (precision - half)) + BigInt::from_biguint(error.sign(), correction);
    refined.into_parts().1
}

#[cfg(test)]
mod tests {
    use rand::prelude::*;

    use super::*;

    #[test]
    fn a_reciprocal_is_far_closer_than_its_slack() {
        let rng = &mut SmallRng::seed_from_u64(5);
        for bits in [3_100, 4_096, 20_001, 70_000] {
            let power = BigUint::ONE << bits;
            let random = BigUint::new((0..bits / 32).map(|_| rng.random()).collect());
            for divisor in [&power - 1u32, &power + 1u32, power, random] {
                for precision in [128, 1_536, 1_537, 9_999, 150_000] {
                    let exact = (BigUint::ONE << (divisor.bits() + precision)) / &divisor;
                    let error = BigInt::from(reciprocal(&divisor, precision)) - BigInt::from(exact);
                    assert!(*error.magnitude() <= BigUint::from(4u32), "{bits}, {precision}");
                }
            }
        }
    }
}
