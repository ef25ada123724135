//! Division by a reciprocal, so that the work is done by [`mul`].

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::mul;

/// Up to this size of divisor, long division is the fastest.
const LONG_DIVISION_BITS: u64 = 64 * 64;
/// Extra precision, which keeps an estimated quotient within 1 of the truth.
const GUARD_BITS: u64 = 32;

/// The divisor must not be 0.
pub fn div_rem(dividend: &BigUint, divisor: &BigUint) -> (BigUint, BigUint) {
    if divisor.bits() <= LONG_DIVISION_BITS || dividend < divisor {
        return dividend.div_rem(divisor);
    }
    // Two half blocks cost less than the reciprocal that one whole block would need.
    let block = ((dividend.bits() - divisor.bits()) / 2 + 2).min(divisor.bits());
    let precision = block + GUARD_BITS;
    Divisor { value: divisor, reciprocal: reciprocal(divisor, precision), precision, block }
        .divide(dividend)
}

struct Divisor<'a> {
    value: &'a BigUint,
    reciprocal: BigUint,
    precision: u64,
    /// The most bits of quotient that one multiplication by the reciprocal gives.
    block: u64,
}

impl Divisor<'_> {
    fn divide(&self, dividend: &BigUint) -> (BigUint, BigUint) {
        let quotient_bits = dividend.bits().saturating_sub(self.value.bits());
        if quotient_bits > self.block {
            let shift = quotient_bits / 2 + 1;
            let top = dividend >> shift;
            let (high, remainder) = self.divide(&top);
            let (low, remainder) = self.divide(&(dividend - ((top - remainder) << shift)));
            return ((high << shift) + low, remainder);
        }
        let top = dividend >> (self.value.bits() - GUARD_BITS);
        let mut quotient = mul(&top, &self.reciprocal) >> (self.precision + GUARD_BITS);
        let mut taken = mul(&quotient, self.value);
        while taken > *dividend {
            quotient -= 1u32;
            taken -= self.value;
        }
        let mut remainder = dividend - taken;
        while remainder >= *self.value {
            quotient += 1u32;
            remainder -= self.value;
        }
        (quotient, remainder)
    }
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
