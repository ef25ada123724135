//! The state that `rank` and `unrank` share: a partial sum, as a multiple of the next term.
//!
//! Holding it as a fraction means that passing a [`Run`] takes three multiplications and no
//! division. The fraction is rounded as it goes, and the result is still exact: it stands for the
//! partial sum *plus a half*, and all the roundings together move it by far less than a quarter.

use num_bigint::{
    BigUint,
    Sign::{Minus, Plus},
};

use super::{ratio::Ratio, run::Run, term::Term};
use crate::math::{
    Position,
    big::{self, Words, mul},
    binomial,
};

/// The base-2 logarithm of an error that cannot change a whole number plus a half.
pub const EXACT: f64 = -2.0;
/// Spare bits: 32 for the size of the fraction, 32 for the count of roundings, 16 for safety.
const GUARD_BITS: f64 = 80.0;
/// Up to this length, a tail is cheaper to multiply word by word than by transforms.
pub const WALK_BITS: u64 = 64 * 192;

/// `(all terms before this one + ½) / this term = above / below`.
#[derive(Clone, Debug)]
pub struct Tail {
    pub term: Term,
    pub above: BigUint,
    pub below: BigUint,
}

impl Tail {
    pub fn new(sum_before: &BigUint, term: Term) -> Self {
        Self { term, above: (sum_before << 1u8) + 1u8, below: binomial(term.n, term.k) << 1u8 }
    }

    /// The exact sum of all terms up to and including this one, whose value is `term`.
    pub fn sum(&self, term: &BigUint) -> BigUint {
        big::div_rem(&mul(&self.above, term), &self.below).0 + term
    }

    /// The base-2 logarithm of the sum before this term.
    pub fn sum_bits(&self) -> f64 {
        big::log2(&self.above) - big::log2(&self.below) + self.term.bits()
    }

    /// The length of run that is cheapest to pass from here.
    pub fn best_run_bits(&self) -> u64 {
        (self.below.bits() / 3).max(WALK_BITS * 3 / 4)
    }

    /// Whether it is cheaper to walk through terms one by one than to fold them into a run.
    pub fn is_short(&self) -> bool {
        self.below.bits() <= WALK_BITS
    }

    /// Drops the bits that move the sum by much less than `2^tolerance`.
    pub fn rounded(&self, tolerance: f64) -> Self {
        let shift = self.below.bits().saturating_sub(precision(self.term, tolerance)) / 64 * 64;
        Self { term: self.term, above: &self.above >> shift, below: &self.below >> shift }
    }

    /// Moves on, one by one, through the terms at these positions, which end at `last`.
    pub fn walk_up(&self, following: &[Position], last: Term) -> Self {
        let (mut above, mut below) = (Words::new(&self.above), Words::new(&self.below));
        let (mut ratio, precision) = (Ratio::new(), precision(last, EXACT));
        let mut term = self.term;
        for next in following {
            ratio.set(term, next.0);
            above.add(&below);
            above.scale(&ratio.above);
            below.scale(&ratio.below);
            round(&mut above, &mut below, precision);
            term = Term { n: next.0, k: term.k + 1 };
        }
        Self { term, above: above.into(), below: below.into() }
    }

    /// Moves back through the terms at these positions, unless they exceed the sum.
    pub fn walk_down(&self, preceding: &[Position], tolerance: f64) -> Option<Self> {
        let (mut above, mut below) = (Words::new(&self.above), Words::new(&self.below));
        let (mut ratio, precision) = (Ratio::new(), precision(self.term, tolerance));
        let mut term = self.term;
        for previous in preceding.iter().rev() {
            let next = term.n;
            term = Term { n: previous.0, k: term.k - 1 };
            ratio.set(term, next);
            above.scale(&ratio.below);
            below.scale(&ratio.above);
            above.subtract(&below)?;
            round(&mut above, &mut below, precision);
        }
        Some(Self { term, above: above.into(), below: below.into() })
    }

    /// Passes a run that starts here and ends at `last`.
    pub fn ascend(&self, run: &Run, last: Term) -> Self {
        let [above, below] = big::sums_of_products([
            &[(Plus, &(&self.above + &self.below), &run.first), (Plus, &self.below, &run.between)],
            &[(Plus, &self.below, &run.last)],
        ])
        .map(|sum| sum.into_parts().1);
        Self { term: last, above, below }
    }

    /// Passes a run that starts at `first` and ends here, unless its terms exceed the sum.
    pub fn descend(&self, run: &Run, first: Term) -> Option<Self> {
        let [above, below] = big::sums_of_products([
            &[(Plus, &self.above, &run.last), (Minus, &self.below, &run.between)],
            &[(Plus, &self.below, &run.first)],
        ]);
        let above = (above - &below).try_into().ok()?;
        Some(Self { term: first, above, below: below.into_parts().1 })
    }
}

/// The bits that a tail needs at this term, for its sum to be much closer than `2^tolerance`.
fn precision(term: Term, tolerance: f64) -> u64 {
    ((term.bits() - tolerance).max(0.0) + GUARD_BITS) as u64
}

fn round(above: &mut Words, below: &mut Words, precision: u64) {
    // The highest word may hold only one bit.
    let spare = below.len().saturating_sub(precision.div_ceil(64) as usize + 1);
    above.shorten(spare);
    below.shorten(spare);
}
