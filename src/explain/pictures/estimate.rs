//! Why the estimate works, and how it is put right.

use crate::{
    explain::{Amount, Facts, sizes::odds::factorial_bits},
    text::{Lang, first_that_fits, tr},
};

/// A gap and the two entries around the sum.
const LEAST_ROWS: usize = 3;

/// `k! × C(n, k)` is a product of `k` neighbours, so it is close to their average to the power `k`.
pub struct Derivation {
    pub k: usize,
    pub sum: Amount,
    /// `sum × k!`.
    pub product: Amount,
    /// Its `k`-th root, to two decimals that never cross a whole number.
    pub root: f64,
    pub estimate: usize,
    /// The true position, once the estimate has been checked.
    pub position: Option<usize>,
}

/// One row of the search through column `k`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchRow {
    /// `turn` counts the tries from 1. An entry that is only shown for scale has none.
    At { n: usize, turn: Option<usize> },
    /// This many tries are left out.
    Gap(usize),
}

impl Derivation {
    pub fn new(facts: &Facts) -> Option<Self> {
        let (k, estimate) = (facts.step.k?, facts.step.estimate?.0);
        let sum = Amount::of(facts.sought()?);
        let product = sum * factorial(k);
        // The machine's estimate is exact, so it settles a root that is nearly whole.
        let whole = (estimate - k / 2) as f64;
        let root = ((product.bits() / k as f64).exp2() * 100.0).round() / 100.0;
        let position = facts.step.position.map(|position| position.0);
        Some(Self { k, sum, product, root: root.clamp(whole, whole + 0.99), estimate, position })
    }

    /// How far `n` is above the average of the `k` factors `n`, `n - 1` and so on.
    pub fn above_average(&self) -> f64 {
        (self.k - 1) as f64 / 2.0
    }

    /// How the root and `above_average` become the two whole numbers that are added, as part of a
    /// sentence. `None` if both are whole already.
    pub fn rounding(&self, lang: Lang) -> Option<String> {
        let (root, above, half) = (self.root, self.above_average(), self.k / 2);
        let whole = self.estimate - half;
        let down = (root.fract() > 0.0)
            .then(|| tr!(lang, "{root:.2} down to {whole}", "{root:.2} を {whole} に切り捨て"));
        let up = (above.fract() > 0.0)
            .then(|| tr!(lang, "{above} up to {half}", "{above} を {half} に切り上げ"));
        down.into_iter().chain(up).reduce(|down, up| tr!(lang, "{down} and {up}", "{down}、{up}"))
    }

    /// The estimate's formula with its numbers, on one line. With too few columns it leaves out the
    /// halving of `k`, and then some digits of the sum.
    pub fn formula(&self, columns: usize) -> String {
        let (k, half, estimate) = (self.k, self.k / 2, self.estimate);
        let root = |figure| format!("⌊({} × {k}!)^(1/{k})⌋", self.sum.fit(figure));
        first_that_fits(
            columns,
            [
                format!("{} + ⌊{k}/2⌋ = {} + {half} = {estimate}", root(12), estimate - half),
                format!("{} + {half} = {estimate}", root(12)),
                format!("{} + {half} = {estimate}", root(3)),
            ],
        )
    }

    /// The tries that walk from the estimate to the position, in `rows` rows or three. A search
    /// goes down to the first entry that fits, or up to the first that does not.
    pub fn entries(&self, rows: usize, free: usize) -> Vec<SearchRow> {
        let rows = rows.max(LEAST_ROWS);
        let (low, high) = match self.position {
            None => (self.estimate, self.estimate),
            Some(position) => (self.estimate.min(position), position + 1),
        };
        let entry = |n: usize| {
            let tried = self.position.is_some() && (low..=high).contains(&n);
            SearchRow::At { n, turn: tried.then(|| n.abs_diff(self.estimate) + 1) }
        };
        let tries = high - low + 1;
        if tries > rows {
            let last = (rows / 2).max(2);
            let first = rows.saturating_sub(last + 1);
            let gap = [SearchRow::Gap(tries - first - last)];
            return (low..low + first)
                .map(entry)
                .chain(gap)
                .chain((high + 1 - last..=high).map(entry))
                .collect();
        }
        let end = (high + 1 + (rows - tries) / 2).min(free.max(high) + 1);
        (end.saturating_sub(rows).max(self.k - 1).min(low)..end).map(entry).collect()
    }
}

fn factorial(k: usize) -> Amount {
    let exact = (1..=k as u64).try_fold(1, u64::checked_mul);
    exact.map_or_else(|| Amount::Bits(factorial_bits(k)), Amount::Exact)
}
