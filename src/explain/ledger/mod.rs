//! The calculation so far, as one would write it by hand: a line for each step.
//!
//! No trace is stored. `past` works a line's numbers out again from what the machine holds now, and
//! `encoding` and `decoding` put them into words.

mod decoding;
mod encoding;
mod exact;
mod past;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use valli::Symbol;

use self::past::Past;
use crate::{
    subject::{Direction, Stepper, Subject},
    text::{Lang, plural, tr},
};

/// A message with more cells than this is too long to stand on a line.
const MESSAGE_CELLS: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LedgerLine {
    pub step: usize,
    /// The symbol whose group the line is in. The first and the last step are in none.
    pub symbol: Option<Symbol>,
    /// It opens a group, or is in none. The other lines are indented.
    pub is_heading: bool,
    /// What the step is about. It may quote a symbol, which is the user's text.
    pub label: String,
    /// Only figures and our own words. A long number is rounded, as in `≈ 3.11e31`.
    pub formula: String,
    /// The message as this step left it, if the step changed it and it is short.
    pub message: Option<Vec<Symbol>>,
}

/// The lines of these steps, less any that come after the step that the machine is on.
pub fn lines(stepper: &Stepper, steps: RangeInclusive<usize>, lang: Lang) -> Vec<LedgerLine> {
    let mut past = Past::new(stepper);
    let plan = stepper.machine().plan();
    let steps = *steps.start()..=past.now().min(*steps.end());
    let line = |step| {
        let round = plan.round(step);
        let Wording { label, formula, message } = match stepper.direction() {
            Direction::Encode => encoding::wording(&mut past, step, lang),
            Direction::Decode => decoding::wording(&mut past, step, lang),
        }?;
        let symbol = round.map(|round| round.symbol);
        let is_heading = symbol.is_none_or(|symbol| plan.start(symbol) == step);
        Some(LedgerLine { step, symbol, is_heading, label, formula, message })
    };
    steps.filter_map(line).collect()
}

impl LedgerLine {
    /// The message as running text, which is safe to print.
    pub fn message_text(&self, subject: &Subject) -> Option<String> {
        let cells = self.message.as_deref()?;
        Some(match self.symbol {
            None => subject.text(cells),
            // Within a round, neighbouring bytes could spell a character that is not in the message.
            Some(_) => cells.iter().map(|&symbol| subject.inline(symbol)).collect(),
        })
    }
}

/// The part of a line that depends on the kind of step.
struct Wording {
    label: String,
    formula: String,
    message: Option<Vec<Symbol>>,
}

impl Wording {
    fn new(label: String, formula: String) -> Self {
        Self { label, formula, message: None }
    }

    /// The whole message, with which an encode begins and a decode ends.
    fn of_message(past: &Past, lang: Lang) -> Self {
        let (len, s) = (past.subject().len, plural(past.subject().len));
        let cells = tr!(lang, "{len} cell{s}", "セル {len} 個");
        Self::new(tr!(lang, "message", "メッセージ"), cells).with(past.short_message())
    }

    fn with(self, message: Option<Vec<Symbol>>) -> Self {
        Self { message, ..self }
    }
}
