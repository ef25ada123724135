//! The ratio of one term to the next, with the small primes cancelled.
//!
//! It has a stretch of consecutive numbers above the line, and another below. Both hold nearly the
//! same powers of the small primes, which make up about a quarter of their bits.

use std::{array, iter::once, ops::Range, sync::OnceLock};

use super::term::Term;
use crate::math::big::pack;

const PRIMES: [u32; 16] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
/// Within the reach of a sieve, no prime divides a binomial this often.
const MAX_EXPONENT: u8 = 32;

/// The `i`-th reaches `4^i`, at 20 bytes for each number. Beyond the last, nothing is cancelled.
static SIEVES: [OnceLock<Sieve>; 12] = [const { OnceLock::new() }; 12];

/// An exponent for each of the primes, as the digits of a number in base 256. Digits spill into
/// each other as such numbers are added, but that is undone when nearly as much is subtracted.
type Exponents = u128;

/// A fraction, as the words whose products are above and below its line.
pub struct Ratio {
    pub above: Vec<u64>,
    pub below: Vec<u64>,
}

impl Ratio {
    /// Room for most ratios, so that a walk need not allocate for each.
    pub fn new() -> Self {
        Self { above: Vec::with_capacity(64), below: Vec::with_capacity(64) }
    }

    /// Becomes `C(n, k) / C(next, k + 1)`.
    pub fn set(&mut self, Term { n, k }: Term, next: usize) {
        let above = n - k + 1..(next - k).min(n + 1);
        let below = (next - k).max(n + 1)..next + 1;
        let Some(sieve) = Sieve::reaching(next) else {
            pack(once(k + 1).chain(above).map(|factor| factor as u64), &mut self.above);
            pack(below.map(|factor| factor as u64), &mut self.below);
            return;
        };
        let next_k = k + 1..k + 2;
        let surplus = sieve
            .exponents(&above)
            .wrapping_add(sieve.exponents(&next_k))
            .wrapping_sub(sieve.exponents(&below));
        let rough_above = sieve.rough(next_k).chain(sieve.rough(above));
        pack(sieve.powers(surplus).chain(rough_above), &mut self.above);
        pack(sieve.powers(surplus.wrapping_neg()).chain(sieve.rough(below)), &mut self.below);
    }
}

struct Sieve {
    /// Each number without its small primes.
    rough: Vec<u32>,
    /// The small primes in each number's factorial.
    factorials: Vec<Exponents>,
    /// Each prime to the power of the index less [`MAX_EXPONENT`], or 1 if that is negative.
    powers: Box<[[u32; 256]; PRIMES.len()]>,
}

impl Sieve {
    fn reaching(n: usize) -> Option<&'static Self> {
        let size = n.checked_next_power_of_two()?.ilog2().div_ceil(2);
        Some(SIEVES.get(size as usize)?.get_or_init(|| Self::new(1 << (2 * size))))
    }

    fn new(last: u32) -> Self {
        let mut rough: Vec<u32> = (0..=last).collect();
        let mut factorials: Vec<Exponents> = vec![0; rough.len()];
        for (i, prime) in PRIMES.into_iter().enumerate() {
            for power in (1..=last.ilog(prime)).map(|exponent| prime.pow(exponent) as usize) {
                for multiple in (power..rough.len()).step_by(power) {
                    rough[multiple] /= prime;
                    factorials[multiple] += 1 << (8 * i);
                }
            }
        }
        for n in 1..factorials.len() {
            factorials[n] = factorials[n].wrapping_add(factorials[n - 1]);
        }
        let exponent = |index: usize| (index as u32).saturating_sub(MAX_EXPONENT.into());
        let powers = PRIMES.map(|prime| array::from_fn(|i| prime.saturating_pow(exponent(i))));
        Self { rough, factorials, powers: Box::new(powers) }
    }

    fn rough(&self, numbers: Range<usize>) -> impl Iterator<Item = u64> {
        self.rough[numbers].iter().map(|&rough| u64::from(rough))
    }

    /// The small primes in the product of these numbers.
    fn exponents(&self, numbers: &Range<usize>) -> Exponents {
        self.factorials[numbers.end - 1].wrapping_sub(self.factorials[numbers.start - 1])
    }

    /// Each prime to its exponent, where that is positive.
    fn powers(&self, exponents: Exponents) -> impl Iterator<Item = u64> {
        let raised = exponents.wrapping_add(u128::from_le_bytes([MAX_EXPONENT; 16])).to_le_bytes();
        (0..PRIMES.len()).map(move |i| u64::from(self.powers[i][usize::from(raised[i])]))
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;
    use num_integer::Integer;

    use super::*;

    fn choose(n: usize, k: usize) -> BigUint {
        (n - k + 1..=n).product::<BigUint>() / (1..=k).product::<BigUint>()
    }

    #[test]
    fn ratios_are_right_within_and_beyond_the_sieves() {
        let reach = 1 << (2 * (SIEVES.len() - 1));
        let mut ratio = Ratio::new();
        for next in [2, 3, 16, 17, 1024, 59_049, 1 << 20, reach, reach + 1, u32::MAX as usize] {
            for (gap, k) in [1, 2, 15, 700].into_iter().flat_map(|g| [(g, 1), (g, 15), (g, 300)]) {
                let Some(n) = next.checked_sub(gap).filter(|&n| n >= k) else { continue };
                ratio.set(Term { n, k }, next);
                let above: BigUint = ratio.above.iter().product();
                let below: BigUint = ratio.below.iter().product();
                assert_eq!(choose(n, k) * &below, choose(next, k + 1) * &above, "{n} {k} {next}");
                let common = above.gcd(&below);
                let cancelled = PRIMES.iter().all(|&prime| &common % prime != BigUint::ZERO);
                assert!(cancelled || next > reach, "{n} {k} {next}");
            }
        }
    }
}
