//! Numbers of any length, known without big arithmetic, and shown with no digit that is in doubt.

use std::{
    f64::consts::LOG10_2,
    fmt,
    ops::{Add, Mul, Sub},
};

use valli::{BigUint, Symbol};

use super::{Amount, sizes::odds::factorial_bits};
use crate::{
    subject::Subject,
    text::{SENTENCE_DIGITS, equals},
};

/// From here up, a number is shown rounded.
const LONG: u64 = 10u64.pow(SENTENCE_DIGITS as u32);
/// A binomial with up to this many factors is multiplied out, which loses less than factorials do.
const FEW_FACTORS: usize = 64;
/// The share of its size that a logarithm can lose in one operation, with room to spare.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// The least and the most that a number can be. They are equal while it fits in a word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    low: Amount,
    high: Amount,
}

impl Bounds {
    pub const ZERO: Self = Self::exactly(0);

    pub const fn exactly(number: u64) -> Self {
        Self { low: Amount::Exact(number), high: Amount::Exact(number) }
    }

    pub fn of(number: &BigUint) -> Self {
        let amount = Amount::of(number);
        Self::between(amount, amount)
    }

    pub fn binomial(n: usize, k: usize) -> Self {
        let bits = match Amount::binomial(n, k) {
            Amount::Exact(ways) => return Self::exactly(ways),
            Amount::Bits(bits) => bits,
        };
        let factors = k.min(n - k);
        if factors > FEW_FACTORS {
            return Self::around(bits, factorial_error(n, 0));
        }
        let bits: f64 = (0..factors).map(|i| ((n - i) as f64 / (i + 1) as f64).log2()).sum();
        Self::around(bits, bits * ROUNDING * factors as f64)
    }

    pub fn factorial(k: usize) -> Self {
        match (1..=k as u64).try_fold(1, u64::checked_mul) {
            Some(product) => Self::exactly(product),
            None => Self::around(factorial_bits(k), factorial_error(k, 0)),
        }
    }

    /// The combiner as a symbol's turn comes. For the filler, that is the count of arrangements.
    pub fn combiner(subject: &Subject, symbol: Symbol) -> Self {
        let bits = subject.combiner_bits(symbol);
        if bits > 64.0 {
            return Self::around(bits, factorial_error(subject.len, symbol.0));
        }
        let (mut combiner, mut remaining) = (Self::exactly(1), subject.len);
        for &count in &subject.table.counts()[..symbol.0] {
            combiner = combiner * Self::binomial(remaining, count);
            remaining -= count;
        }
        combiner
    }

    pub fn exact(self) -> Option<u64> {
        self.low.exact().filter(|_| self.low == self.high)
    }

    /// The number, if it is shown with all its digits.
    pub fn short(self) -> Option<u64> {
        self.exact().filter(|&number| number < LONG)
    }

    /// The sign for a formula whose result this is.
    pub fn equals(self) -> char {
        equals(self.short().is_none())
    }

    /// What stands between a formula and this, its result: `= 2161` or `≈ 3.11e31`.
    pub fn as_result(self) -> String {
        format!("{} {self}", self.equals())
    }

    /// Any number from 0 up to this one.
    pub fn or_less(self) -> Self {
        Self { low: Amount::ZERO, ..self }
    }

    /// Whether adding `other` could change only digits far beyond those that are shown.
    pub fn dwarfs(self, other: Self) -> bool {
        self.exact().is_none() && self.low.bits() - other.high.bits() > 30.0
    }

    /// The quotient, if it is so long that rounding it down makes no difference.
    pub fn long_quotient(self, divisor: Self) -> Option<Self> {
        let low = self.low.bits() - divisor.high.bits();
        let high = self.high.bits() - divisor.low.bits();
        (low > 64.0).then(|| Self::between(Amount::Bits(low), Amount::Bits(high)))
    }

    /// The least and the most that the `k`-th root can be, rounded down.
    pub fn root(self, k: usize) -> [usize; 2] {
        [(self.low, 1.0 - 1e-13), (self.high, 1.0 + 1e-13)]
            .map(|(end, margin)| ((end.bits() / k as f64).exp2() * margin) as usize)
    }

    fn around(bits: f64, error: f64) -> Self {
        Self::between(Amount::Bits(bits - error), Amount::Bits(bits + error))
    }

    /// Moves the ends apart by as much as working them out may have lost.
    fn between(low: Amount, high: Amount) -> Self {
        let moved = |end, share: f64| match end {
            Amount::Exact(_) => end,
            Amount::Bits(bits) => Amount::Bits(bits + share * bits.max(64.0)),
        };
        Self { low: moved(low, -ROUNDING), high: moved(high, ROUNDING) }
    }
}

/// The most that a logarithm made from factorials up to `n!` can be out, after some more additions.
fn factorial_error(n: usize, additions: usize) -> f64 {
    factorial_bits(n) * ROUNDING * (8 + additions) as f64
}

impl Add for Bounds {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::between(self.low + other.low, self.high + other.high)
    }
}

impl Mul for Bounds {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::between(self.low * other.low, self.high * other.high)
    }
}

/// Two numbers that are close leave bounds that are far apart, and so fewer digits to show.
impl Sub for Bounds {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        let difference = |from: Amount, taken: Amount| match (from, taken) {
            (Amount::Exact(from), Amount::Exact(taken)) => {
                Amount::Exact(from.saturating_sub(taken))
            }
            _ if taken.bits() >= from.bits() => Amount::ZERO,
            _ => Amount::Bits(from.bits() + (1.0 - taken.share_of(from)).log2()),
        };
        Self::between(difference(self.low, other.high), difference(self.high, other.low))
    }
}

/// Every digit of a short number. A long one has three, or as many as both its ends agree on.
impl fmt::Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(number) = self.short() {
            return write!(f, "{number}");
        }
        let [low, high] = [self.low, self.high].map(|end| Amount::Bits(end.bits().max(0.0)));
        let Self { low, high } = Self::between(low, high);
        let agreed = [2, 1, 0].into_iter().find_map(|decimals| {
            Some(rounded(low, decimals)).filter(|form| *form == rounded(high, decimals))
        });
        f.write_str(agreed.as_deref().unwrap_or("?"))
    }
}

fn rounded(amount: Amount, decimals: usize) -> String {
    let log = amount.bits() * LOG10_2;
    let leading = format!("{:.decimals$}", 10f64.powf(log.fract()));
    // 9.996 rounds up to 10.00, which is 1.00 of the next power.
    if leading.starts_with("10") {
        format!("{:.decimals$}e{}", 1.0, log as usize + 1)
    } else {
        format!("{leading}e{}", log as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(number: &str) -> String {
        Bounds::of(&number.parse().unwrap()).to_string()
    }

    #[test]
    fn a_digit_that_could_round_either_way_is_left_out() {
        assert_eq!(shown("999999999999"), "999999999999");
        assert_eq!(shown("1234000000000000000000000000000"), "1.23e30");
        assert_eq!(shown("1234999999999999999999999999999"), "1.2e30");
        assert_eq!(shown("1235000000000000000000000000001"), "1.2e30");
        assert_eq!(shown("9999999999999999999999999999999"), "1.00e31");
        assert_eq!(shown("10000000000000000000000000000000"), "1.00e31");
    }

    #[test]
    fn a_difference_that_is_lost_in_rounding_has_no_digits() {
        let large = BigUint::from(10u32).pow(40);
        let less = |gap: BigUint| (Bounds::of(&(&large + gap)) - Bounds::of(&large)).to_string();
        assert_eq!(less(BigUint::from(10u32).pow(35) * 7u32), "7.00e35");
        assert_eq!(less(BigUint::from(10u32).pow(15) * 7u32), "?");
    }

    #[test]
    fn a_binomial_lies_within_its_bounds() {
        for (n, k) in [(100, 50), (1 << 20, 4), (1 << 20, 64), (1 << 20, 65), (1 << 20, 9000)] {
            let (bounds, bits) =
                (Bounds::binomial(n, k), Amount::of(&valli::binomial(n, k)).bits());
            assert!((bounds.low.bits()..bounds.high.bits()).contains(&bits), "C({n}, {k})");
            assert!(bounds.high.bits() - bounds.low.bits() < 1e-6);
        }
    }
}
