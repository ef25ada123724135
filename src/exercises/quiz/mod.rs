//! Questions about a step that is still to come, and what a wrong answer probably means.

mod decoding;
mod encoding;
#[cfg(test)]
pub mod leaks;
mod progress;
mod score;

use serde::{Deserialize, Serialize};
use valli::Index;

pub use self::{
    progress::{AnswerOutcome, QuizProgress},
    score::{Mark, Score},
};
use super::question::{Answer, Question, Slip};
use crate::{
    explain::{Detail, Facts},
    text::{Figure, Phrase},
};

/// Nobody is asked to work with a big number longer than this.
const SMALL: usize = 10_000_000;

/// What a question tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Idea {
    Order,
    Position,
    BlockSize,
    Accumulator,
    Combiner,
    Remainder,
    WhichBlock,
    Offset,
}

impl Idea {
    pub fn name(self) -> [&'static str; 2] {
        match self {
            Self::Order => ["which way comes first", "どちらの置き方が前か"],
            Self::Position => ["position, not index", "添字と位置の違い"],
            Self::BlockSize => ["the size of a block", "ブロックの大きさ"],
            Self::Accumulator => ["row and column to number", "行と列から符号値へ"],
            Self::Combiner => ["the combiner multiplies", "結合係数の掛け算"],
            Self::Remainder => ["the sum is a remainder", "二項和は余り"],
            Self::WhichBlock => ["where a sum falls", "二項和が入る範囲"],
            Self::Offset => ["the offset", "オフセット"],
        }
    }
}

/// A question, with what the screen needs in order to ask it fairly.
pub struct StepQuestion {
    pub idea: Idea,
    pub question: Question,
    /// How the answer is found, to be shown once the question is over.
    pub working: Phrase,
    /// Lines to choose from, which take the place of the pictures.
    pub choices: Vec<String>,
    /// The cell to bring into view.
    pub cell: Option<(Index, Reveal)>,
    /// The part of Pascal's triangle to bring into view.
    pub entry: Option<(usize, usize)>,
}

/// How much of a cell may be shown without giving the answer away.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reveal {
    Nothing,
    Cell,
    CellAndPosition,
}

impl StepQuestion {
    fn new(idea: Idea, question: Question, working: Phrase) -> Self {
        Self { idea, question, working, choices: Vec::new(), cell: None, entry: None }
    }
}

fn question(prompt: Phrase, answer: usize, hint: Phrase, slips: &[(usize, Slip)]) -> Question {
    let slips = slips.iter().map(|&(wrong, slip)| (Answer::number(wrong), slip)).collect();
    Question { prompt, answer: Answer::number(answer), hint, slips }
}

/// What to ask before this step, in order.
pub fn questions(next: &Facts) -> Vec<StepQuestion> {
    let s = next.label();
    let questions = match &next.detail {
        Detail::Pick { round } => [Some(encoding::order(s, round)), None],
        Detail::Term { round, cell, .. } => {
            // Once a round is enough for the position, and only when it differs from the index.
            let position = (cell.k == round.count && cell.offset() > 0)
                .then(|| encoding::position(s, cell, next.subject.len));
            [position, encoding::block_size(s, cell)]
        }
        Detail::Accumulate { round, sum, combiner, accumulator } if round.symbol.0 > 0 => {
            [encoding::accumulator(s, sum, combiner, accumulator), None]
        }
        Detail::Combine { round, radix, combiner } if round.symbol.0 > 0 => {
            [encoding::combiner(s, radix, combiner), None]
        }
        Detail::Split { number, radix, sum, .. } if !next.is_last_round() => {
            [decoding::remainder(s, number, radix, sum), None]
        }
        // It is asked before the estimate, which would nearly always give it away.
        Detail::Estimate { k, sum, .. } => {
            [next.round.and_then(|round| decoding::which_block(s, *k, sum, round.remaining)), None]
        }
        Detail::Offset { cell } if next.symbol().0 > 0 => [Some(decoding::offset(cell)), None],
        _ => [None, None],
    };
    questions.into_iter().flatten().collect()
}

fn small(figure: &Figure) -> Option<usize> {
    usize::try_from(figure.short()?).ok().filter(|&number| number < SMALL)
}
