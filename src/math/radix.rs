//! Mixed-radix numbers, least significant digit first, by product and remainder trees.

use std::sync::Arc;

use num_bigint::BigUint;

use super::big::{both, div_rem, mul};

pub fn total_bits(radices: &[Arc<BigUint>]) -> u64 {
    radices.iter().map(|radix| radix.bits()).sum()
}

pub fn product(radices: &[Arc<BigUint>]) -> BigUint {
    match radices {
        [] => BigUint::ONE,
        [radix] => BigUint::clone(radix),
        _ => {
            let (low, high) = radices.split_at(radices.len() / 2);
            let (low, high) = both(total_bits(radices), || product(low), || product(high));
            mul(&low, &high)
        }
    }
}

/// The number with these digits, and the product of their radices.
pub fn join(digits: &[Arc<BigUint>], radices: &[Arc<BigUint>]) -> (BigUint, BigUint) {
    match digits {
        [] => (BigUint::ZERO, BigUint::ONE),
        [digit] => (BigUint::clone(digit), BigUint::clone(&radices[0])),
        _ => {
            let (half, bits) = (digits.len() / 2, total_bits(&radices[..digits.len()]));
            let ((low, low_weight), (high, high_weight)) = both(
                bits,
                || join(&digits[..half], radices),
                || join(&digits[half..], &radices[half..]),
            );
            both(bits, || low + mul(&low_weight, &high), || mul(&low_weight, &high_weight))
        }
    }
}

/// [`join`], less the largest multiplications, which only the product needs.
pub fn number(digits: &[Arc<BigUint>], radices: &[Arc<BigUint>]) -> BigUint {
    if digits.len() <= 1 {
        return join(digits, radices).0;
    }
    let half = digits.len() / 2;
    let ((low, weight), high) = both(
        total_bits(radices),
        || join(&digits[..half], radices),
        || number(&digits[half..], &radices[half..]),
    );
    low + mul(&weight, &high)
}

/// The digits of a number that is below the product of the radices.
pub fn split(number: BigUint, radices: &[Arc<BigUint>]) -> Vec<Arc<BigUint>> {
    match radices {
        [] => Vec::new(),
        [_] => vec![Arc::new(number)],
        _ => {
            let (low, high) = radices.split_at(radices.len() / 2);
            let (quotient, remainder) = div_rem(&number, &product(low));
            let (mut digits, rest) =
                both(number.bits(), || split(remainder, low), || split(quotient, high));
            digits.extend(rest);
            digits
        }
    }
}
