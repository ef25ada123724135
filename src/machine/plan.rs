use std::sync::Arc;

use super::Kind;
use crate::{Error, Round, Symbol};

/// The steps for each occurrence in a decode. When `k` is 1, the first two are left out.
const PLACING: [Kind; 4] = [Kind::Estimate, Kind::Verify, Kind::Offset, Kind::Place];
/// The steps that close a round of an encode.
const CLOSING: [Kind; 3] = [Kind::Accumulate, Kind::Combine, Kind::Remove];

/// Which step does what. It follows from the table alone, so nothing has to run.
#[derive(Clone, Debug)]
pub struct Plan {
    decoding: bool,
    rounds: Arc<[Round]>,
    /// Each round's first step, and then the last step of all.
    starts: Vec<usize>,
}

/// One step's place in the plan.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub kind: Kind,
    pub round: Option<Round>,
    /// 0 on a step that handles no single occurrence.
    pub k: usize,
}

impl Plan {
    pub(super) fn encoding(rounds: Arc<[Round]>) -> Self {
        Self::new(false, rounds, |count| 1 + count + CLOSING.len())
    }

    pub(super) fn decoding(rounds: Arc<[Round]>) -> Self {
        Self::new(true, rounds, |count| 1 + PLACING.len() * count - 2)
    }

    fn new(decoding: bool, rounds: Arc<[Round]>, steps: fn(usize) -> usize) -> Self {
        let mut starts = vec![1];
        for (i, round) in rounds.iter().enumerate() {
            starts.push(starts[i] + steps(round.count));
        }
        Self { decoding, rounds, starts }
    }

    /// The number of the last step.
    pub fn last(&self) -> usize {
        self.starts[self.rounds.len()]
    }

    /// One round for each symbol but the table's last.
    pub fn rounds(&self) -> &[Round] {
        &self.rounds
    }

    /// What a step does, or `None` past the end.
    pub fn kind(&self, step: usize) -> Option<Kind> {
        (step <= self.last()).then(|| self.slot(step).kind)
    }

    /// The round that a step belongs to.
    pub fn round(&self, step: usize) -> Option<Round> {
        let started = self.starts.partition_point(|&start| start <= step);
        self.rounds.get(started.checked_sub(1)?).copied()
    }

    /// The first step of a symbol's round. For a symbol without one, the last step of all.
    pub fn start(&self, symbol: Symbol) -> usize {
        self.starts[symbol.0.min(self.rounds.len())]
    }

    /// The step that adds or places a symbol's `k`-th occurrence, if one does.
    pub fn handling(&self, symbol: Symbol, k: usize) -> Option<usize> {
        let round = self.rounds.get(symbol.0).filter(|round| (1..=round.count).contains(&k))?;
        let steps = match (self.decoding, k) {
            (false, _) => k,
            (true, 1) => PLACING.len() * round.count - 2,
            (true, _) => PLACING.len() * (round.count - k + 1),
        };
        Some(self.start(symbol) + steps)
    }

    pub(super) fn check(&self, step: usize) -> Result<(), Error> {
        if step <= self.last() { Ok(()) } else { Err(Error::NoSuchStep { last: self.last() }) }
    }

    pub(super) fn slot(&self, step: usize) -> Slot {
        let Some(round) = self.round(step) else {
            let first = if self.decoding { Kind::Fill } else { Kind::Table };
            return Slot { kind: if step == 0 { first } else { Kind::Done }, round: None, k: 0 };
        };
        let (kind, k) = match (self.decoding, step - self.start(round.symbol)) {
            (false, 0) => (Kind::Pick, 0),
            (false, k) if k <= round.count => (Kind::Term, k),
            (false, within) => (CLOSING[within - round.count - 1], 0),
            (true, 0) => (Kind::Split, 0),
            (true, within) => {
                let k = round.count - (within - 1) / PLACING.len();
                (PLACING[(within - 1) % PLACING.len() + if k == 1 { 2 } else { 0 }], k)
            }
        };
        Slot { kind, round: Some(round), k }
    }

    /// The nearest step of one of these kinds, at or before `step`.
    pub(super) fn latest(&self, kinds: [Kind; 2], step: usize) -> usize {
        (0..=step).rev().find(|&step| kinds.contains(&self.slot(step).kind)).unwrap_or(0)
    }
}
