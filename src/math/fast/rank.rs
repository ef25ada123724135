//! Positions to their sum.

use num_bigint::BigUint;

use super::{
    Checkpoints,
    run::Run,
    tail::{EXACT, Tail, WALK_BITS},
    term::Term,
};
use crate::{
    Error, Position, Progress,
    math::{Binomial, big, binomial},
};

/// Up to this many terms are quicker to work out one by one.
const FEW_TERMS: usize = 6;

/// The sum of `C(position, k)` over ascending positions.
pub struct Ranked {
    pub sum: BigUint,
    pub last_term: Binomial,
    pub checkpoints: Checkpoints,
}

/// `known` may hold checkpoints of any list of positions that starts with these.
pub fn rank(
    positions: &[Position],
    known: Option<&Checkpoints>,
    progress: &Progress,
) -> Result<Ranked, Error> {
    let (n, k) = (positions.last().map_or(0, |last| last.0), positions.len());
    let mut checkpoints = Checkpoints::default();
    if (1..=FEW_TERMS).contains(&k) {
        progress.advance(k)?;
        let last_term = Binomial::new(n, k);
        let earlier = (1..k).map(|k| binomial(positions[k - 1].0, k));
        let sum = earlier.sum::<BigUint>() + &**last_term.value();
        return Ok(Ranked { sum, last_term, checkpoints });
    }
    let (tail, last_term) = big::both(
        k as u64,
        || climb(positions, known, &mut checkpoints, progress),
        || Binomial::new(n, k),
    );
    let sum = tail?.map_or(BigUint::ZERO, |tail| tail.sum(last_term.value()));
    Ok(Ranked { sum, last_term, checkpoints })
}

/// The tail at the last term, unless all the terms are 0.
fn climb(
    positions: &[Position],
    known: Option<&Checkpoints>,
    checkpoints: &mut Checkpoints,
    progress: &Progress,
) -> Result<Option<Tail>, Error> {
    let term = |k: usize| Term { n: positions[k - 1].0, k };
    // Cells packed against the left edge add 0, and have no ratio to the next term.
    let zeros = positions.iter().enumerate().take_while(|(i, position)| position.0 == *i).count();
    if zeros == positions.len() {
        progress.advance(zeros)?;
        return Ok(None);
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
        let following = &positions[first.k..last.k];
        tail = if tail.is_short() && first.run_bits(last) <= WALK_BITS {
            tail.walk_up(following, last)
        } else {
            tail.ascend(&Run::new(first, following), last).rounded(EXACT)
        };
        checkpoints.offer(&tail);
        progress.advance(last.k - first.k)?;
    }
    Ok(Some(tail))
}
