//! Why a sum of binomials is a rank.
//!
//! The ways that come before the message's own fall into blocks, one for each term. In block `k`
//! the later cells stay as they are, and the first `k` lie anywhere left of the `k`-th. There are
//! `C(position, k)` of those, and the block of the last term comes first.

mod listing;
mod rows;

use valli::{Kind, Machine, Round};

pub use self::{
    listing::{Block, Listing},
    rows::{RowKind, WayCell, WayRow},
};
use crate::{
    explain::{Amount, Facts},
    subject::Direction,
};

/// The ways to place one symbol, as far as the machine knows them.
pub struct Ways<'a> {
    machine: &'a dyn Machine,
    pub facts: &'a Facts,
    pub round: Round,
    /// How many cells each way has.
    pub count: usize,
    /// The term that a decode is looking for, or has just found.
    pub search: Option<Sought>,
    /// The terms that an encode has added.
    added: usize,
    foresight: bool,
}

#[derive(Clone, Copy)]
pub struct Sought {
    pub k: usize,
    /// The rank of the first `k` cells among all ways to place `k`.
    pub sum: Amount,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockState {
    Counted,
    Current,
    Waiting,
}

/// The ways that agree with the message in all terms after the `k`-th.
pub struct Ties {
    pub all: Amount,
    /// Of those, the block that comes before it, and the ways that agree in the `k`-th too.
    pub split: Option<(Amount, Amount)>,
}

impl<'a> Ways<'a> {
    /// Without `foresight`, an encode's ways have only the cells that it has added so far.
    pub fn new(machine: &'a dyn Machine, facts: &'a Facts, foresight: bool) -> Option<Self> {
        let (round, step) = (facts.round?, &facts.step);
        let added = match step.kind {
            Kind::Table | Kind::Pick => 0,
            Kind::Term => step.k?,
            _ => round.count,
        };
        let search = facts
            .sought()
            .map(|sum| Sought { k: step.k.unwrap_or(round.count), sum: Amount::of(sum) });
        let count = if foresight || added == 0 { round.count } else { added };
        Some(Self { machine, facts, round, count, search, added, foresight })
    }

    /// As much as may be shown, when a quiz hides what later steps will find.
    pub fn veiled(machine: &'a dyn Machine, facts: &'a Facts, hides_future: bool) -> Option<Self> {
        Self::new(machine, facts, !hides_future || facts.sought().is_some())
    }

    /// Whether a decode has a sum, but not yet the position that it leads to.
    pub fn is_searching(&self) -> bool {
        self.search.is_some_and(|sought| self.position(sought.k).is_none())
    }

    pub fn position(&self, k: usize) -> Option<usize> {
        let step = &self.facts.step;
        if step.k == Some(k) {
            return step.position.map(|position| position.0);
        }
        if k > self.added && !self.foresight {
            return None;
        }
        let index = self.machine.cell_of(self.round.symbol, k)?;
        let cell = self.machine.cell(index)?;
        // Once the round is over, its own earlier cells are among those taken.
        Some(cell.position.map_or_else(|| index.0 - cell.offset + (k - 1), |position| position.0))
    }

    pub fn state(&self, k: usize) -> BlockState {
        if self.facts.step.k == Some(k) {
            BlockState::Current
        } else if k > self.added {
            BlockState::Waiting
        } else {
            BlockState::Counted
        }
    }

    /// The free cells that the first `k` can range over, if the later ones are known.
    pub fn limit(&self, k: usize) -> Option<usize> {
        if k == self.count { Some(self.round.remaining) } else { self.position(k + 1) }
    }

    pub fn ties(&self, k: usize) -> Option<Ties> {
        let all = Amount::binomial(self.limit(k)?, k);
        let split = self.position(k).map(|n| (Amount::binomial(n, k), Amount::binomial(n, k - 1)));
        Some(Ties { all, split })
    }

    pub fn total(&self) -> Amount {
        Amount::binomial(self.round.remaining, self.count)
    }

    pub fn is_decoding(&self) -> bool {
        self.facts.direction == Direction::Decode
    }

    /// The term to keep in view.
    pub fn focus(&self) -> usize {
        self.facts.step.k.unwrap_or(if self.added == 0 { 1 } else { self.count })
    }
}
