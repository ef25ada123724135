use std::{
    fmt,
    ops::{Add, Mul},
};

use valli::BigUint;

use crate::text::{Lang, SENTENCE_DIGITS, equals, magnitude};

/// A count that a picture can add, multiply and scale cheaply. It is exact while it fits 64 bits, and
/// beyond that known only by its logarithm. To print a long number's real digits, use a `Figure`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Amount {
    Exact(u64),
    Bits(f64),
}

impl Amount {
    pub const ZERO: Self = Self::Exact(0);

    /// Only the top word is read.
    pub fn of(number: &BigUint) -> Self {
        let dropped = number.bits().saturating_sub(64);
        let top = u64::try_from(number >> dropped).unwrap_or(u64::MAX);
        if dropped == 0 {
            Self::Exact(top)
        } else {
            Self::Bits((top as f64).log2() + dropped as f64)
        }
    }

    pub fn binomial(n: usize, k: usize) -> Self {
        let bits = valli::binomial_bits(n, k);
        if bits < 64.0 { Self::of(&valli::binomial(n, k)) } else { Self::Bits(bits) }
    }

    pub fn exact(self) -> Option<u64> {
        match self {
            Self::Exact(count) => Some(count),
            Self::Bits(_) => None,
        }
    }

    /// The base-2 logarithm, which is minus infinity for 0.
    pub fn bits(self) -> f64 {
        match self {
            Self::Exact(count) => (count as f64).log2(),
            Self::Bits(bits) => bits,
        }
    }

    /// This divided by `whole`.
    pub fn share_of(self, whole: Self) -> f64 {
        if self == Self::ZERO { 0.0 } else { (self.bits() - whole.bits()).exp2() }
    }

    /// A sum is always below its radix, and must not seem equal when both round alike.
    pub fn fit_below(self, radix: Self, columns: usize, lang: Lang) -> String {
        let text = self.fit(columns);
        if text == radix.fit(columns) { lang.pick(["<radix", "<基数"]).into() } else { text }
    }

    /// Every digit if they fit, and else its size.
    pub fn fit(self, columns: usize) -> String {
        match self {
            Self::Exact(count) if !self.is_rounded_in(columns) => count.to_string(),
            _ => magnitude(self.bits(), columns),
        }
    }

    pub fn is_rounded_in(self, columns: usize) -> bool {
        self.exact().is_none_or(|count| count.max(1).ilog10() as usize >= columns.max(3))
    }

    /// Whether a sentence or a formula rounds it.
    pub fn is_rounded(self) -> bool {
        self.is_rounded_in(SENTENCE_DIGITS)
    }

    /// The sign for a formula whose result this is.
    pub fn equals(self) -> char {
        equals(self.is_rounded())
    }
}

/// The form for a sentence or a formula.
impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.fit(SENTENCE_DIGITS))
    }
}

impl Add for Amount {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if let Some(sum) = self.exact().zip(other.exact()).and_then(|(a, b)| a.checked_add(b)) {
            return Self::Exact(sum);
        }
        let (small, large) = if self.bits() < other.bits() { (self, other) } else { (other, self) };
        Self::Bits(large.bits() + (1.0 + small.share_of(large)).log2())
    }
}

impl Mul for Amount {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self == Self::ZERO || other == Self::ZERO {
            return Self::ZERO;
        }
        let product = self.exact().zip(other.exact()).and_then(|(a, b)| a.checked_mul(b));
        product.map_or(Self::Bits(self.bits() + other.bits()), Self::Exact)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_goes_on_past_a_word() {
        let quintillion = Amount::Exact(10u64.pow(18));
        assert_eq!(
            (quintillion * Amount::Exact(12) + Amount::Exact(1)).fit(20),
            "12000000000000000001"
        );
        assert_eq!(
            (quintillion * quintillion + quintillion * quintillion * Amount::Exact(6)).fit(9),
            "7.00e36"
        );
        assert_eq!(quintillion * quintillion * Amount::ZERO, Amount::ZERO);
        // C(100, 50) = 100891344545564193334812497256.
        assert_eq!(Amount::binomial(100, 50).fit(9), "1.01e29");
        assert_eq!(Amount::binomial(1, 2), Amount::ZERO);
    }

    #[test]
    fn it_knows_when_it_is_rounded() {
        let in_a_formula =
            |count| format!("{} {}", Amount::Exact(count).equals(), Amount::Exact(count));
        let forms = [0, 999_999_999_999, 10u64.pow(12)].map(in_a_formula);
        assert_eq!(forms, ["= 0", "= 999999999999", "≈ 1.00e12"]);
    }
}
