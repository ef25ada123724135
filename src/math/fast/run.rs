//! Binary splitting: the ratios between a run of neighbouring terms, folded into three integers.

use num_bigint::{BigUint, Sign::Plus};

use super::{ratio::Ratio, term::Term};
use crate::math::{
    Position,
    big::{self, Words, both},
};

/// A run this short is built word by word; a longer one from its halves.
const LEAF_BITS: u64 = 64 * 100;

/// Neighbouring terms in proportion: each field is its true value times one common factor.
#[derive(Debug)]
pub struct Run {
    pub first: BigUint,
    /// The sum of the terms strictly between the first and the last.
    pub between: BigUint,
    pub last: BigUint,
}

impl Run {
    /// The run from `first` through the terms at the positions that follow it.
    pub fn new(first: Term, following: &[Position]) -> Self {
        let term_after = |count: usize| Term { n: following[count - 1].0, k: first.k + count };
        let bits = first.run_bits(term_after(following.len()));
        if bits <= LEAF_BITS {
            return Self::word_by_word(first, following);
        }
        if let [next] = following {
            let mut ratio = Ratio::new();
            ratio.set(first, next.0);
            let (first, last) = both(
                bits,
                || big::product_of_words(&ratio.above),
                || big::product_of_words(&ratio.below),
            );
            return Self { first, between: BigUint::ZERO, last };
        }
        let half = following.len() / 2;
        let (low, high) = both(
            bits,
            || Self::new(first, &following[..half]),
            || Self::new(term_after(half), &following[half..]),
        );
        low.then(&high)
    }

    fn word_by_word(mut term: Term, following: &[Position]) -> Self {
        let mut first = Words::new(&BigUint::ONE);
        let mut between = Words::new(&BigUint::ZERO);
        let mut last = Words::new(&BigUint::ONE);
        let mut ratio = Ratio::new();
        for (i, next) in following.iter().enumerate() {
            if i > 0 {
                between.add(&last);
            }
            ratio.set(term, next.0);
            first.scale(&ratio.above);
            between.scale(&ratio.above);
            last.scale(&ratio.below);
            term = Term { n: next.0, k: term.k + 1 };
        }
        Self { first: first.into(), between: between.into(), last: last.into() }
    }

    /// Joins this run to the one that starts at its last term.
    pub fn then(&self, next: &Self) -> Self {
        let [first, between, last] = big::sums_of_products([
            &[(Plus, &self.first, &next.first)],
            &[
                (Plus, &(&self.between + &self.last), &next.first),
                (Plus, &self.last, &next.between),
            ],
            &[(Plus, &self.last, &next.last)],
        ])
        .map(|sum| sum.into_parts().1);
        Self { first, between, last }
    }
}
