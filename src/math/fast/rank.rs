//! Positions to their sum.

use num_bigint::BigUint;

use super::{
    run::{Run, Term},
    tail::{Checkpoints, EXACT, Tail},
};
use crate::{Error, Position, Progress};

/// The sum of `C(position, k)` over ascending positions, with checkpoints for its partial sums.
///
/// `known` may hold checkpoints of any list of positions that starts with these.
pub fn rank(
    positions: &[Position],
    known: Option<&Checkpoints>,
    progress: &Progress,
) -> Result<(BigUint, Checkpoints), Error> {
    let term = |k: usize| Term { n: positions[k - 1].0, k };
    let mut checkpoints = Checkpoints::default();
    // Cells packed against the left edge add 0, and have no ratio to the next term.
    let zeros = positions.iter().enumerate().take_while(|(i, position)| position.0 == *i).count();
    if zeros == positions.len() {
        progress.advance(zeros)?;
        return Ok((BigUint::ZERO, checkpoints));
    }
    let mut tail = match known.and_then(|known| known.at_or_before(positions.len())) {
        Some(tail) => tail.clone(),
        None => Tail::new(&BigUint::ZERO, term(zeros + 1)),
    };
    progress.advance(tail.term.k)?;

    while tail.term.k < positions.len() {
        let (first, wanted) = (tail.term, tail.best_run_bits());
        let too_far = (first.k + 2..=positions.len()).find(|&k| first.run_bits(term(k)) > wanted);
        let last = term(too_far.map_or(positions.len(), |k| k - 1));
        tail = tail.ascend(&Run::new(first, &positions[first.k..last.k]), last).rounded(EXACT);
        checkpoints.offer(&tail);
        progress.advance(last.k - first.k)?;
    }
    Ok((tail.sum(), checkpoints))
}
