//! One column of Pascal's triangle against `n`, with the sum as a level line across it.

use super::estimate::Derivation;
use crate::{explain::Amount, text::magnitude};

/// A column that grows by more bits than this is plotted by its logarithm.
const LINEAR_BITS: f64 = 8.0;
const POINTS: usize = 40;

/// A point's `x` is `n`. Its `y` is a share of the highest value, or on a log scale its bits.
pub struct ColumnPlot {
    pub curve: Vec<(f64, f64)>,
    pub sum: [(f64, f64); 2],
    pub estimate: (f64, f64),
    /// The true position, once the estimate has been checked.
    pub position: Option<(f64, f64)>,
    pub is_linear: bool,
    /// The first and the last `n`.
    pub x_bounds: [usize; 2],
    pub y_bounds: [f64; 2],
    pub y_labels: [String; 2],
}

impl ColumnPlot {
    pub fn new(&Derivation { k, sum, estimate, position, .. }: &Derivation, free: usize) -> Self {
        let found = position.unwrap_or(estimate);
        let (low, high) = (found.min(estimate), found.max(estimate));
        let margin = ((high - low) / 2).max(free / k).max(2);
        let first = low.saturating_sub(2 * margin).max(k - 1).min(low);
        let last = (high + margin).max(k + 1);

        let bits = |n: usize| valli::binomial_bits(n, k).max(sum.bits().min(0.0));
        let top = bits(last).max(sum.bits());
        let is_linear = first < k || top - bits(first) <= LINEAR_BITS;
        let floor = if is_linear { 0.0 } else { bits(first).min(sum.bits()) };
        let height = |bits: f64| if is_linear { (bits - top).exp2() } else { bits };
        let point = |n: usize| (n as f64, height(valli::binomial_bits(n, k)));
        let top_label = if top < 20.0 {
            Amount::Exact(top.exp2().round() as u64).fit(7)
        } else {
            magnitude(top, 10)
        };
        let plotted = (first..last).step_by((last - first) / POINTS + 1).chain([last]);
        Self {
            curve: plotted.map(point).collect(),
            sum: [first, last].map(|n| (n as f64, height(sum.bits()))),
            estimate: point(estimate),
            position: position.map(point),
            is_linear,
            x_bounds: [first, last],
            y_bounds: [floor, height(top)],
            y_labels: [if is_linear { "0".into() } else { magnitude(floor, 10) }, top_label],
        }
    }
}
