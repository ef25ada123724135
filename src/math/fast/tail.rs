//! The state that `rank` and `unrank` share: a partial sum, as a multiple of the next term.
//!
//! Holding it as a fraction means that passing a [`Run`] takes three multiplications and no
//! division. The fraction is rounded as it goes, and the result is still exact: it stands for the
//! partial sum *plus a half*, and all the roundings together move it by far less than a quarter.

use num_bigint::{
    BigUint,
    Sign::{Minus, Plus},
};

use super::run::{Run, Term};
use crate::math::{
    big::{self, mul},
    binomial,
};

/// The base-2 logarithm of an error that cannot change a whole number plus a half.
pub const EXACT: f64 = -2.0;
/// Spare bits: 32 for the size of the fraction, 32 for the count of roundings, 16 for safety.
const GUARD_BITS: f64 = 80.0;
/// Below this precision, long runs save nothing, because long products are no cheaper by the bit.
const LONG_RUN_BITS: u64 = 64 * 128;
const SHORT_RUN_BITS: u64 = 64 * 24;
/// The positions between two checkpoints: a few hundredths of a second's work at 1 MiB. A short
/// sum is quick from the start, and gets none.
const CHECKPOINT_SPACING: usize = 1 << 16;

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

    /// The exact sum of all terms up to and including this one.
    pub fn sum(&self) -> BigUint {
        let term = binomial(self.term.n, self.term.k);
        big::div_rem(&mul(&self.above, &term), &self.below).0 + term
    }

    /// The base-2 logarithm of the sum before this term.
    pub fn sum_bits(&self) -> f64 {
        big::log2(&self.above) - big::log2(&self.below) + self.term.bits()
    }

    /// The length of run that is cheapest to pass from here.
    pub fn best_run_bits(&self) -> u64 {
        let precision = self.below.bits();
        if precision < LONG_RUN_BITS { SHORT_RUN_BITS } else { precision * 3 / 4 }
    }

    /// Drops the bits that move the sum by much less than `2^tolerance`.
    pub fn rounded(&self, tolerance: f64) -> Self {
        let keep = (self.term.bits() - tolerance).max(0.0) + GUARD_BITS;
        let shift = self.below.bits().saturating_sub(keep as u64) / 64 * 64;
        Self { term: self.term, above: &self.above >> shift, below: &self.below >> shift }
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

/// Tails saved along one symbol's terms, so that any partial sum is a short climb away.
#[derive(Debug, Default)]
pub struct Checkpoints(Vec<Tail>);

impl Checkpoints {
    pub(super) fn offer(&mut self, tail: &Tail) {
        let previous = self.0.last().map_or(0, |saved| saved.term.n);
        if tail.term.n.abs_diff(previous) >= CHECKPOINT_SPACING
            && tail.below.bits() > SHORT_RUN_BITS
        {
            self.0.push(tail.clone());
        }
    }

    pub(super) fn at_or_before(&self, k: usize) -> Option<&Tail> {
        self.0.iter().filter(|tail| tail.term.k <= k).max_by_key(|tail| tail.term.k)
    }
}
