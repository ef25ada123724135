//! A sum to its positions, from the right.
//!
//! The top bits of a sum fix its next few positions. So a search hands a rounded copy of its tail
//! to a coarser search, down to one in floating point, and then passes all that was found as one
//! [`Run`], or walks through it if its own tail is short. Each search knows its tolerance and stops
//! at a choice that is too close to call, which leaves that choice to the finer search above. For
//! the exact search no choice is that close.

use num_bigint::BigUint;

use super::{
    Checkpoints,
    run::Run,
    tail::{EXACT, Tail},
    term::{Term, factor_bits},
};
use crate::{
    Error, Position, Progress,
    math::{big, binomial::guess},
};

/// Up to this many bits of the sum are better read by floating point than by a coarser search.
const FLOAT_BITS: f64 = 100.0;
/// Floating point goes cell by cell, so it leaves wider gaps to logarithms.
const FLOAT_GAP: usize = 2048;

/// The `count` ascending positions below `cells` whose terms add up to `sum`.
///
/// `count` must be below `cells`, and `sum` below `C(cells, count)`.
pub fn unrank(
    sum: &BigUint,
    cells: usize,
    count: usize,
    progress: &Progress,
) -> Result<(Vec<Position>, Checkpoints), Error> {
    // When the sum runs out, the cells still to place are packed against the left edge.
    let mut positions: Vec<_> = (0..count).map(Position).collect();
    // One more term, just past the end, gives the search a place to start from.
    positions.push(Position(cells));
    let mut search =
        Search { tail: Tail::new(sum, Term { n: cells, k: count + 1 }), tolerance: EXACT };
    let mut checkpoints = Checkpoints::default();
    let mut k = count + 1;
    while search.walk(&mut positions).is_some() || search.advance(&mut positions).is_some() {
        checkpoints.offer(&search.tail);
        progress.advance(k - search.tail.term.k)?;
        k = search.tail.term.k;
    }
    progress.advance(k - 1)?;
    positions.pop();
    Ok((positions, checkpoints))
}

struct Search {
    tail: Tail,
    /// The tail's sum is wrong by much less than `2^tolerance`.
    tolerance: f64,
}

impl Search {
    /// If the tail is short, finds a few positions by floating point and walks past them.
    fn walk(&mut self, positions: &mut [Position]) -> Option<()> {
        if !self.tail.is_short() {
            return None;
        }
        let first = self.search_in_floats(positions)?;
        let found = &positions[first.k - 1..self.tail.term.k - 1];
        self.tail = self.tail.walk_down(found, self.tolerance)?;
        Some(())
    }

    /// Finds one or more positions, writes them down, and returns the run that it passed.
    fn advance(&mut self, positions: &mut [Position]) -> Option<Run> {
        if self.tail.term.k == 1 || self.tail.sum_bits() < self.tolerance.max(0.0) {
            return None;
        }
        let found = if self.tail.is_short() { None } else { self.find_several(positions) };
        let (run, tail) = match found {
            Some((run, first)) => self.tail.descend(&run, first).map(|tail| (run, tail))?,
            None => self.find_one()?,
        };
        positions[tail.term.k - 1] = Position(tail.term.n);
        self.tail = tail.rounded(self.tolerance);
        Some(run)
    }

    fn find_several(&self, positions: &mut [Position]) -> Option<(Run, Term)> {
        // How many terms make a run of the best length, and how much of the sum they use up.
        let Term { n, k } = self.tail.term;
        let terms =
            self.tail.best_run_bits() as f64 / ((n / k).min(k) as u64 * factor_bits(n)) as f64;
        let bits = terms * self.tail.term.bits() / k as f64;

        let coarse_tolerance = self.tail.sum_bits() - bits;
        if bits > FLOAT_BITS && coarse_tolerance > self.tolerance {
            self.search_coarsely(coarse_tolerance, positions)
        } else if terms >= 2.0 {
            let first = self.search_in_floats(positions)?;
            Some((Run::new(first, &positions[first.k..k]), first))
        } else {
            None
        }
    }

    fn search_coarsely(&self, tolerance: f64, positions: &mut [Position]) -> Option<(Run, Term)> {
        let mut coarse = Search { tail: self.tail.rounded(tolerance), tolerance };
        let mut runs = Vec::new();
        loop {
            let end = coarse.tail.term.k;
            while coarse.walk(positions).is_some() {}
            let first = coarse.tail.term;
            if first.k < end {
                runs.push(Run::new(first, &positions[first.k..end]));
            }
            let Some(run) = coarse.advance(positions) else { break };
            runs.push(run);
        }
        Some((join_descending(runs)?, coarse.tail.term))
    }

    /// Writes down the positions that floating point is sure of, and returns the leftmost term.
    fn search_in_floats(&self, positions: &mut [Position]) -> Option<Term> {
        if self.tail.term.n / self.tail.term.k >= FLOAT_GAP / 4 {
            return None;
        }
        let (above, above_exponent) = big::to_float(&self.tail.above);
        let (below, below_exponent) = big::to_float(&self.tail.below);
        // Both are in units of the last term found.
        let mut sum = above / below * (above_exponent - below_exponent).exp2();
        let mut error = (self.tolerance - self.tail.term.bits()).exp2();
        let mut last = self.tail.term;
        while last.k > 1 {
            let (k, highest) = (last.k - 1, last.n - 1);
            let (mut n, mut term, mut too_big) = (highest, last.k as f64 / last.n as f64, f64::MAX);
            while term > sum && n > k && highest - n < FLOAT_GAP {
                too_big = term;
                term *= (n - k) as f64 / n as f64;
                n -= 1;
            }
            error += sum * (highest - n + 4) as f64 * 2.0 * f64::EPSILON;
            if (sum - term).min(too_big - sum) <= error.max(f64::MIN_POSITIVE.sqrt()) {
                break;
            }
            sum = (sum - term) / term;
            error /= term;
            last = Term { n, k };
            positions[k - 1] = Position(n);
        }
        (last.k < self.tail.term.k).then_some(last)
    }

    /// Guesses one position by logarithms, and corrects it at this search's full precision.
    fn find_one(&self) -> Option<(Run, Tail)> {
        let (end, k) = (self.tail.term.n, self.tail.term.k - 1);
        // A sum just short of an entry is common, since a block of one symbol makes it. So lean low.
        let mut n = guess(self.tail.sum_bits() - 1e-7, k, k..end);
        let long = Term { n, k }.run_bits(self.tail.term) > 4 * self.tail.best_run_bits();
        if long && self.tolerance > EXACT {
            // Too much work to risk on a choice that may be too close to call.
            return None;
        }
        while n >= k {
            let run = Run::new(Term { n, k }, &[Position(end)]);
            let Some(tail) = self.tail.descend(&run, Term { n, k }) else {
                n -= 1;
                continue;
            };
            let mut margin = tail.sum_bits();
            if n + 1 < end {
                // The next entry of the column is larger by k / (n + 1 - k) of this one.
                let (step, rest) = (&tail.below * k, &tail.above * (n + 1 - k));
                if step <= rest {
                    n += 1;
                    continue;
                }
                let share = big::log2(&(&step - rest)) - big::log2(&step);
                margin = margin.min(share + Term { n, k: k - 1 }.bits());
            }
            return (margin > self.tolerance).then_some((run, tail));
        }
        None
    }
}

/// Joins runs that were found from right to left.
fn join_descending(mut runs: Vec<Run>) -> Option<Run> {
    if runs.len() <= 1 {
        return runs.pop();
    }
    let bits = runs.iter().map(|run| run.last.bits()).sum();
    let low = runs.split_off(runs.len() / 2);
    let (low, high) = big::both(bits, || join_descending(low), || join_descending(runs));
    Some(low?.then(&high?))
}
