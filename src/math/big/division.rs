//! Division by a reciprocal, so that the work is done by [`mul`].

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::{mul, multiplier};

/// Up to this size of divisor, long division is the fastest.
const LONG_DIVISION_BITS: u64 = 64 * 64;
/// Extra precision, which keeps an estimated quotient within 1 of the truth.
const GUARD_BITS: u64 = 32;

/// The divisor must not be 0.
pub fn div_rem(dividend: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    if divisor.bits() <= LONG_DIVISION_BITS || dividend < divisor {
        return dividend.div_rem(divisor);
    }
    let quotient_bits = dividend.bits() - divisor.bits() + 1;
    // Two half blocks cost less than the reciprocal that one whole block would need.
    let blocks = quotient_bits.div_ceil(divisor.bits()).max(2);
    let block = quotient_bits.div_ceil(blocks).next_multiple_of(32);
    let precision = block + GUARD_BITS;
    let reciprocal = reciprocal(divisor, precision);
    let times_reciprocal = multiplier(&reciprocal, precision);
    let times_divisor = multiplier(divisor, block + 1);

    // Long division, with a block for a digit. Each block of the quotient replaces the dividend's.
    let mut words = dividend.to_u32_digits();
    let mut remainder =
        BigUint::new(words.split_off(words.len().min((blocks * block / 32) as usize)));
    for words in words.chunks_mut(block as usize / 32).rev() {
        remainder = (remainder << block) + BigUint::from_slice(words);
        let top = &remainder >> (divisor.bits() - GUARD_BITS);
        let mut quotient = times_reciprocal(&top) >> (precision + GUARD_BITS);
        let mut taken = times_divisor(&quotient);
        while taken > remainder {
            quotient -= 1u32;
            taken -= divisor;
        }
        remainder -= taken;
        while remainder >= *divisor {
            quotient += 1u32;
            remainder -= divisor;
        }
        let mut digits = quotient.iter_u32_digits();
        words.fill_with(|| digits.next().unwrap_or(0));
    }
    (BigUint::new(words), remainder)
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
