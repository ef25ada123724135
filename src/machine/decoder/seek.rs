//! Rebuilds a decoder's registers by the fast path.

use std::sync::Arc;

use num_bigint::BigUint;

use super::{Decoder, found::Found};
use crate::{
    Error, Progress,
    codec::{cells::Taken, coded_cells},
    machine::plan::Slot,
    math::radix,
    pool,
};

impl Decoder {
    /// Brings a new machine to a `split` or a `place` step by the fast path.
    pub(super) fn restore(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        let solution = Arc::clone(&self.solution);
        let Slot { round: Some(round), k, .. } = self.plan.slot(step) else { return Ok(()) };
        let row = round.symbol.0;
        let touched = &solution.rounds[..row + usize::from(k > 0)];
        if touched.len() == solution.rounds.len() {
            solution.finish(progress)?;
        }
        progress.start(coded_cells(touched));
        let solved = solution.solve(touched.len(), progress)?;
        let (sums, radices) = (solution.sums(progress)?, solution.radices());

        let sum = || match solved.get(row) {
            Some(solved) => {
                solved.up_to(k, progress).map(|(sum, term)| (sum - &**term.value(), term))
            }
            None => Ok((BigUint::clone(&sums[row]), solution.radix_entry(round))),
        };
        let quotient = || match solution.milestones() {
            Some(milestones) => milestones.quotient(row + 1, sums, radices),
            None => radix::number(&sums[row + 1..], &radices[row + 1..]),
        };
        let cells = || {
            let message = solution.message().cloned().unwrap_or_else(|| solution.write(&solved));
            let taken = Taken::new(solution.len, &message.occurrences[..round.cells().start]);
            (Found::new(message), taken)
        };
        // None of the three needs another, so they run side by side.
        let (quotient, (sum, (found, taken))) = pool::both(quotient, || pool::both(sum, cells));
        let (sum, term) = sum?;
        self.found = Arc::new(found);
        self.taken = taken;
        self.quotient = Arc::new(quotient);
        self.sum = Arc::new(sum);
        self.binomial = term;
        self.radix = radices[row].clone();
        self.digits = sums[..=row].to_vec();
        self.number = step;
        self.recall_split();
        self.recall_place();
        Ok(())
    }
}
