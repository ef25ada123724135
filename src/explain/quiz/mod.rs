//! Questions about a step that is still to come, and what a wrong answer probably means.

mod decoding;
mod encoding;
mod score;

use valli::Index;

pub use self::score::{Mark, Score};
use super::{Detail, Facts};
use crate::text::{Figure, Phrase};

/// Nobody is asked to work with a big number longer than this.
const SMALL: usize = 10_000_000;

/// What a question tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
            Self::Accumulator => ["row and column to number", "行と列から数へ"],
            Self::Combiner => ["the combiner multiplies", "結合係数の掛け算"],
            Self::Remainder => ["the sum is a remainder", "二項和は余り"],
            Self::WhichBlock => ["where a sum falls", "二項和が入る範囲"],
            Self::Offset => ["the offset", "オフセット"],
        }
    }
}

pub struct Question {
    pub idea: Idea,
    pub prompt: Phrase,
    pub answer: usize,
    /// Rows to choose from, which take the place of the pictures.
    pub exhibit: Vec<String>,
    /// The cell to bring into view.
    pub cell: Option<(Index, Reveal)>,
    /// The part of Pascal's triangle to bring into view.
    pub entry: Option<(usize, usize)>,
    pub hint: Phrase,
    pub working: Phrase,
    /// Wrong answers that have a usual cause.
    slips: Vec<(usize, Phrase)>,
}

/// How much of a cell may be shown without giving the answer away.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reveal {
    Nothing,
    Cell,
    CellAndPosition,
}

impl Question {
    pub fn slip(&self, given: usize) -> Option<&Phrase> {
        self.slips.iter().find(|(wrong, _)| *wrong == given).map(|(_, cause)| cause)
    }
}

/// What to ask before this step, in order.
pub fn questions(next: &Facts) -> Vec<Question> {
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
        Detail::Verify { k, sum, estimate, position, bounds } => {
            [decoding::which_block(s, *k, sum, *estimate, *position, bounds), None]
        }
        Detail::Offset { cell } if next.symbol().0 > 0 => [Some(decoding::offset(cell)), None],
        _ => [None, None],
    };
    questions.into_iter().flatten().collect()
}

fn small(figure: &Figure) -> Option<usize> {
    figure.to_string().parse().ok().filter(|&number| number < SMALL)
}
