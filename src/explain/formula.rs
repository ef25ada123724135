//! The formulas that the ledger, the narration and the strip share, so that each has one order.

use std::fmt::Display;

pub fn binomial(n: usize, k: usize) -> String {
    format!("C({n}, {k})")
}

pub fn accumulate(accumulator: &dyn Display, combiner: &dyn Display, sum: &dyn Display) -> String {
    format!("{accumulator} + {combiner} × {sum}")
}

/// The root in an estimate, rounded down.
pub fn root(sum: &dyn Display, k: usize) -> String {
    format!("⌊({sum} × {k}!)^(1/{k})⌋")
}
