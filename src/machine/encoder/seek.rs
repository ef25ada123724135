//! Rebuilds an encoder's registers by the fast path.

use std::sync::Arc;

use super::Encoder;
use crate::{
    Error, Progress,
    codec::cells::Taken,
    machine::{milestones::Totals, plan::Slot},
    math::rank,
    pool,
};

impl Encoder {
    /// Brings a new machine to a `pick` or a `term` step by the fast path.
    pub(super) fn restore(&mut self, step: usize, progress: &Progress) -> Result<(), Error> {
        let solution = Arc::clone(&self.solution);
        let Slot { round: Some(round), k, .. } = self.plan.slot(step) else { return Ok(()) };
        let (row, before) = (round.symbol.0, round.cells().start);
        let finished = row + usize::from(k == round.count);
        progress.start(before + k);
        let solved = solution.solve(finished, progress)?;
        self.digits = solved[..row].iter().map(|solved| solved.sum.clone()).collect();
        self.taken = Taken::new(solution.len, &self.message.occurrences[..before]);

        let sum = || match solution.solved(&round) {
            Some(solved) => solved.up_to(k, progress),
            None => {
                let added = &self.message.occurrences[before..before + k];
                let positions: Vec<_> = added.iter().map(|&i| self.taken.position(i)).collect();
                rank(&positions, None, progress).map(|ranked| (ranked.sum, ranked.last_term))
            }
        };
        let totals = || match solution.milestones() {
            Some(milestones) => milestones.totals(row, &self.digits, solution.radices()),
            None => Totals::of(&self.digits, solution.radices()),
        };
        let (sum, totals) = pool::both(sum, totals);
        let (sum, term) = sum?;
        self.sum = Arc::new(sum);
        self.binomial = term;
        self.totals = totals;
        self.number = step;
        Ok(())
    }

    /// The same for the `done` step.
    pub(super) fn restore_end(&mut self, progress: &Progress) -> Result<(), Error> {
        self.totals = self.solution.finish(progress)?.1.whole().clone();
        self.digits = self.solution.sums(progress)?.to_vec();
        self.taken = Taken::new(self.solution.len, &self.message.occurrences);
        self.number = self.plan.last();
        Ok(())
    }
}
