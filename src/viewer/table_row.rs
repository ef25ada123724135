//! What a symbol's row of the table has at this step. The terminal and the page both show it.

use valli::{Kind, Symbol};

use super::{App, content::TableContent};
use crate::{explain::Amount, text::Text};

/// What the last symbol has in place of a radix and a sum.
pub const NOT_CODED: Text = ["not coded", "計算不要"];

pub struct TableRow {
    pub progress: RowProgress,
    pub count: usize,
    /// The filler has none.
    pub radix: Option<Amount>,
    pub sum: Option<Amount>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowProgress {
    Finished,
    Current,
    Waiting,
    /// No round is under way.
    AtRest,
}

impl TableRow {
    pub fn new(app: &App, symbol: Symbol) -> Self {
        let (facts, step, machine) = (&app.facts, &app.facts.step, app.stepper.machine());
        let round = machine.plan().rounds().get(symbol.0);
        let is_current = round.is_some() && round == step.round.as_ref();
        let is_finished = step.kind == Kind::Done || (step.number > 0 && symbol < facts.symbol());
        let progress = match app.content.table {
            _ if is_current => RowProgress::Current,
            TableContent::AtStep if is_finished => RowProgress::Finished,
            TableContent::AtStep if step.round.is_some() => RowProgress::Waiting,
            _ => RowProgress::AtRest,
        };
        let sum = round.and_then(|_| match &app.content.table {
            TableContent::Sums(sums) => sums.get(symbol.0).copied(),
            // An encode's sum is shown as it grows. A decode's stays whole, as it was split off.
            TableContent::AtStep => {
                machine.digit(symbol).or(step.sum.as_deref().filter(|_| is_current)).map(Amount::of)
            }
        });
        let radix = round.map(|round| Amount::binomial(round.remaining, round.count));
        Self { progress, count: facts.subject.table.counts()[symbol.0], radix, sum }
    }
}

impl RowProgress {
    pub fn mark(self) -> &'static str {
        match self {
            Self::Finished => "✓",
            Self::Current => "▶",
            Self::Waiting | Self::AtRest => " ",
        }
    }
}
