//! The longest registers, saved at a few rounds so that a seek need not join all the sums again.

use std::sync::Arc;

use num_bigint::BigUint;

use crate::{
    math::{
        big::{both, mul},
        radix,
    },
    pool,
};

/// About how many there are. Together they take 1.5 times this many copies of the number.
const MILESTONES: u64 = 16;
/// A short number has fewer, since this much of it is joined in less time than a milestone takes.
const CLOSEST_BITS: u64 = 1 << 15;

/// Some neighbouring sums as one number, and the product of their radices.
#[derive(Clone, Debug)]
pub struct Totals {
    pub accumulator: Arc<BigUint>,
    pub combiner: Arc<BigUint>,
}

impl Totals {
    pub fn new(accumulator: BigUint, combiner: BigUint) -> Self {
        Self { accumulator: Arc::new(accumulator), combiner: Arc::new(combiner) }
    }

    pub fn of(sums: &[Arc<BigUint>], radices: &[Arc<BigUint>]) -> Self {
        let (accumulator, combiner) = radix::join(sums, radices);
        Self::new(accumulator, combiner)
    }

    /// The whole number, when the sums after these make `quotient`.
    fn below(&self, quotient: &BigUint) -> BigUint {
        mul(&self.combiner, quotient) + &*self.accumulator
    }

    fn then(&self, next: &Self) -> Self {
        let (accumulator, combiner) = both(
            self.combiner.bits(),
            || self.below(&next.accumulator),
            || mul(&self.combiner, &next.combiner),
        );
        Self::new(accumulator, combiner)
    }
}

#[derive(Debug)]
pub struct Milestones {
    /// Ascending rows of the table, from the first to the last.
    rows: Vec<usize>,
    /// An encode's totals as each of those rows comes up.
    totals: Vec<Totals>,
    /// A decode's quotient at the same moments.
    quotients: Vec<Arc<BigUint>>,
}

impl Milestones {
    pub fn new(sums: &[Arc<BigUint>], radices: &[Arc<BigUint>]) -> Self {
        let rows = evenly_spaced(radices);
        let between = |ends: &&[usize]| Totals::of(&sums[ends[0]..ends[1]], &radices[ends[0]..]);
        let stages: Vec<Totals> = pool::map(&Vec::from_iter(rows.windows(2)), between);
        let mut totals = vec![Totals::of(&[], &[])];
        let mut quotients = vec![Arc::default(); rows.len()];
        pool::both(
            || {
                for (i, stage) in stages.iter().enumerate() {
                    totals.push(totals[i].then(stage));
                }
            },
            || {
                for (i, stage) in stages.iter().enumerate().rev() {
                    quotients[i] = Arc::new(stage.below(&quotients[i + 1]));
                }
            },
        );
        Self { rows, totals, quotients }
    }

    /// The number, and the count of arrangements.
    pub fn whole(&self) -> &Totals {
        &self.totals[self.rows.len() - 1]
    }

    /// The totals of all the sums before `row`.
    pub fn totals(&self, row: usize, sums: &[Arc<BigUint>], radices: &[Arc<BigUint>]) -> Totals {
        let i = self.rows.partition_point(|&saved| saved <= row) - 1;
        self.totals[i].then(&Totals::of(&sums[self.rows[i]..row], &radices[self.rows[i]..]))
    }

    /// The number that the sums from `row` on make.
    pub fn quotient(&self, row: usize, sums: &[Arc<BigUint>], radices: &[Arc<BigUint>]) -> BigUint {
        let i = self.rows.partition_point(|&saved| saved < row);
        Totals::of(&sums[row..self.rows[i]], &radices[row..]).below(&self.quotients[i])
    }
}

/// Rows that cut the number into parts of about the same length.
fn evenly_spaced(radices: &[Arc<BigUint>]) -> Vec<usize> {
    let spacing = (radix::total_bits(radices) / MILESTONES).max(CLOSEST_BITS);
    let mut rows = vec![0];
    let mut bits = 0;
    for (row, radix) in (1..).zip(radices) {
        bits += radix.bits();
        if bits >= spacing || row == radices.len() {
            rows.push(row);
            bits = 0;
        }
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_gets_the_registers_that_working_through_the_rows_gives() {
        let radices =
            Vec::from_iter((2..42u32).map(|base| Arc::new(BigUint::from(base).pow(2000))));
        let sums = Vec::from_iter(radices.iter().map(|radix| Arc::new(&**radix / 43u32)));
        let milestones = Milestones::new(&sums, &radices);
        assert!((5..20).contains(&milestones.rows.len()), "rows both on and between milestones");

        let (mut accumulator, mut combiner) = (BigUint::ZERO, BigUint::ONE);
        for row in 0..radices.len() {
            accumulator += &combiner * &*sums[row];
            combiner *= &*radices[row];
            let totals = milestones.totals(row + 1, &sums, &radices);
            assert!(
                (&*totals.accumulator, &*totals.combiner) == (&accumulator, &combiner),
                "{row}"
            );
        }
        let mut quotient = accumulator;
        for row in 0..radices.len() {
            assert!(milestones.quotient(row, &sums, &radices) == quotient, "{row}");
            quotient /= &*radices[row];
        }
    }
}
