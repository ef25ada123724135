//! Exact arithmetic, so that `7 ÷ 2 × 4` is 14.

use std::fmt;

use num_integer::Integer;

use super::Problem;
use crate::explain::Amount;

/// No top or bottom is larger than this, so the product of two cannot overflow.
const LARGEST: i128 = 10i128.pow(18);
/// The largest n of a `C(n, k)`.
const MOST_CELLS: i128 = 10_000_000;

/// In lowest terms, with a positive bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fraction {
    top: i128,
    bottom: i128,
}

impl Fraction {
    pub(super) fn new(top: i128, bottom: i128) -> Result<Self, Problem> {
        if bottom == 0 {
            return Err(Problem::DivisionByZero);
        }
        let common = top.gcd(&bottom) * bottom.signum();
        let (top, bottom) = (top / common, bottom / common);
        if top.abs().max(bottom) > LARGEST {
            Err(Problem::TooLarge)
        } else {
            Ok(Self { top, bottom })
        }
    }

    pub fn whole(self) -> Option<i128> {
        (self.bottom == 1).then_some(self.top)
    }

    pub fn negated(self) -> Self {
        Self { top: -self.top, ..self }
    }

    pub(super) fn inverted(self) -> Result<Self, Problem> {
        Self::new(self.bottom, self.top)
    }

    pub(super) fn plus(self, other: Self) -> Result<Self, Problem> {
        Self::new(self.top * other.bottom + other.top * self.bottom, self.bottom * other.bottom)
    }

    pub(super) fn times(self, other: Self) -> Result<Self, Problem> {
        Self::new(self.top * other.top, self.bottom * other.bottom)
    }

    pub(super) fn choose(self, k: Self) -> Result<Self, Problem> {
        let count = |part: Self| match part.whole() {
            Some(count @ 0..=MOST_CELLS) => Ok(count as usize),
            Some(0..) => Err(Problem::TooLarge),
            _ => Err(Problem::BadBinomial),
        };
        let ways = Amount::binomial(count(self)?, count(k)?).exact().ok_or(Problem::TooLarge)?;
        Self::new(ways.into(), 1)
    }
}

/// As a decimal if a short one is exact, and otherwise as `top/bottom`.
impl fmt::Display for Fraction {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const MILLION: i128 = 1_000_000;
        let Self { top, bottom } = *self;
        if bottom == 1 {
            write!(out, "{top}")
        } else if MILLION % bottom == 0 {
            let (whole, millionths) = (top.abs() * (MILLION / bottom)).div_rem(&MILLION);
            let (sign, decimals) = (if top < 0 { "-" } else { "" }, format!("{millionths:06}"));
            write!(out, "{sign}{whole}.{}", decimals.trim_end_matches('0'))
        } else {
            write!(out, "{top}/{bottom}")
        }
    }
}
