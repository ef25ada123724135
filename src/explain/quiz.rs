//! Questions about a step that is still to come, and what a wrong answer probably means.

use std::sync::Arc;

use valli::{BigUint, Index, Kind};

use super::Facts;
use crate::text::{Phrase, ordinal, phrase};

/// Nobody is asked to work with a big number longer than this.
const SMALL: usize = 10_000_000;
/// In a longer message the cells before the one in question may be out of sight.
const COUNTABLE: usize = 16;

pub struct Question {
    pub prompt: Phrase,
    pub answer: usize,
    /// The cell to bring into view.
    pub cell: Option<(Index, Reveal)>,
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
    let questions = match next.step.kind {
        Kind::Term => [Some(position_of_cell(next)), binomial(next)],
        Kind::Accumulate => [accumulator(next), None],
        Kind::Split if !next.is_last_round() => [remainder(next), None],
        Kind::Verify => [position_from_sum(next), None],
        Kind::Offset => [Some(offset(next)), None],
        _ => [None, None],
    };
    questions.into_iter().flatten().collect()
}

fn small(number: &Option<Arc<BigUint>>) -> Option<usize> {
    usize::try_from(number.as_deref()?).ok().filter(|&number| number < SMALL)
}

fn index_for_position() -> Phrase {
    phrase!(
        "That uses the index; a position skips the removed cells.",
        "添字を使っています。位置は、除いたセルを飛ばして数えます。",
    )
}

fn counting_from_one() -> Phrase {
    phrase!(
        "That is counting from 1; positions start at 0.",
        "1 から数えています。位置は 0 から始まります。"
    )
}

fn position_of_cell(next: &Facts) -> Question {
    let (Facts { k, position, index, offset, .. }, s) = (next, next.label());
    let kth = ordinal(*k);
    let prompt = if next.subject.len <= COUNTABLE {
        phrase!(
            "The {kth} ‘{s}’ is at index {index}. What is its position?",
            "{k} 個目の「{s}」は添字 {index} にあります。位置はいくつでしょう?",
        )
    } else {
        phrase!(
            "The {kth} ‘{s}’ is at index {index}, with {offset} of the cells before it removed. What is its position?",
            "{k} 個目の「{s}」は添字 {index} にあり、手前のセルのうち {offset} 個は除かれています。位置はいくつでしょう?",
        )
    };
    Question {
        prompt,
        answer: *position,
        cell: Some((Index(*index), Reveal::Cell)),
        working: phrase!(
            "The position is the index less the removed cells before it: {index} - {offset} = {position}.",
            "位置は、添字から手前で除いたセルの数を引いて {index} - {offset} = {position}。",
        ),
        slips: vec![
            (*index, index_for_position()),
            (position + 1, counting_from_one()),
            (index + 1, counting_from_one()),
        ],
    }
}

fn binomial(next: &Facts) -> Option<Question> {
    let Facts { k, position, index, .. } = next;
    // For k = 1 the binomial is the position, which has just been asked.
    let answer = small(&next.step.binomial).filter(|_| *k > 1)?;
    let factors = (*k).min(position.saturating_sub(*k));
    let product =
        |top: usize| (0..factors).map(|i| (top - i).to_string()).collect::<Vec<_>>().join("×");
    let working = match answer {
        0 => phrase!(
            "C({position}, {k}) = 0: there are too few cells.",
            "セルが足りないので C({position}, {k}) = 0。"
        ),
        1 => phrase!(
            "C({position}, {k}) = 1: every cell is chosen.",
            "すべてのセルを選ぶので C({position}, {k}) = 1。"
        ),
        _ => {
            let (above, below) = (product(*position), product(factors));
            phrase!(
                "C({position}, {k}) = ({above}) / ({below}) = {answer}.",
                "C({position}, {k}) = ({above}) / ({below}) = {answer}。",
            )
        }
    };
    let with = |n: usize, cause: Phrase| {
        let wrong = (valli::binomial_bits(n, *k) < 40.0).then(|| valli::binomial(n, *k))?;
        Some((wrong.try_into().ok()?, cause))
    };
    let slips = [with(*index, index_for_position()), with(position + 1, counting_from_one())];
    Some(Question {
        prompt: phrase!(
            "The position is {position} and k is {k}. What is the binomial C(position, k)?",
            "位置は {position}、k は {k} です。二項係数 C(位置, k) はいくつでしょう?",
        ),
        answer,
        cell: Some((Index(*index), Reveal::CellAndPosition)),
        working,
        slips: slips.into_iter().flatten().collect(),
    })
}

fn accumulator(next: &Facts) -> Option<Question> {
    let (step, s) = (&next.step, next.label());
    let (answer, before) = (small(&step.accumulator)?, small(&step.before)?);
    let (combiner, sum) = (small(&step.combiner)?, small(&step.sum)?);
    let no_combiner = phrase!(
        "That forgets the combiner, which multiplies the sum.",
        "和に結合係数を掛け忘れています。",
    );
    let no_total =
        phrase!("That forgets the old accumulator.", "これまでの累積値を足し忘れています。");
    Some(Question {
        prompt: phrase!(
            "The sum for ‘{s}’ is complete. What is the new accumulator?",
            "「{s}」の和が求まりました。新しい累積値はいくつでしょう?",
        ),
        answer,
        cell: None,
        working: phrase!(
            "Accumulator {before} + combiner {combiner} × sum {sum} = {answer}.",
            "累積値 {before} + 結合係数 {combiner} × 和 {sum} = {answer}。",
        ),
        slips: vec![(before + sum, no_combiner), (combiner * sum, no_total)],
    })
}

fn remainder(next: &Facts) -> Option<Question> {
    let (step, s) = (&next.step, next.label());
    let (answer, number) = (small(&step.sum)?, small(&step.before)?);
    let (radix, quotient) = (small(&step.radix)?, small(&step.quotient)?);
    let swapped = phrase!(
        "That is the quotient; the sum is the remainder.",
        "それは商です。和になるのは余りです。"
    );
    Some(Question {
        prompt: phrase!(
            "The uncombiner for ‘{s}’ is {radix}. What is the remainder when it divides {number}?",
            "「{s}」の分離係数は {radix} です。{number} をこれで割った余りはいくつでしょう?",
        ),
        answer,
        cell: None,
        working: phrase!(
            "{number} = {quotient} × {radix} + {answer}, so the remainder is {answer}.",
            "{number} = {quotient} × {radix} + {answer} なので、余りは {answer}。",
        ),
        slips: vec![(quotient, swapped)],
    })
}

fn position_from_sum(next: &Facts) -> Option<Question> {
    let Facts { k, position, estimate, binomial, next_binomial, .. } = next;
    let (sum, above) = (small(&next.step.sum)?, position + 1);
    let unchecked = phrase!(
        "That is the estimate, and this time it is off.",
        "それは推定値のままです。今回は修正が要ります。"
    );
    Some(Question {
        prompt: phrase!(
            "Check the estimate. What is the largest position whose C(position, {k}) fits in the sum {sum}?",
            "推定値を確かめましょう。C(位置, {k}) が和 {sum} を超えない最大の位置はいくつでしょう?",
        ),
        answer: *position,
        cell: None,
        working: phrase!(
            "C({position}, {k}) = {binomial} <= {sum} < {next_binomial} = C({above}, {k}), so the position is {position}.",
            "C({position}, {k}) = {binomial} <= {sum} < {next_binomial} = C({above}, {k}) なので、位置は {position}。",
        ),
        slips: vec![(*estimate, unchecked), (above, counting_from_one())],
    })
}

fn offset(next: &Facts) -> Question {
    let Facts { position, index, offset, .. } = next;
    let whole = phrase!(
        "That is the index; the offset is only the cells skipped.",
        "それは添字です。オフセットは飛ばしたセルの数だけです。",
    );
    Question {
        prompt: phrase!(
            "The position is {position}. What is the offset: how many taken cells lie before it?",
            "位置は {position} です。オフセット (その手前にある使用済みセルの数) はいくつでしょう?",
        ),
        answer: *offset,
        cell: Some((Index(*index), Reveal::Nothing)),
        working: phrase!(
            "Position {position} is at index {index}, so the offset is {index} - {position} = {offset}.",
            "位置 {position} は添字 {index} にあるので、オフセットは {index} - {position} = {offset}。",
        ),
        slips: vec![(*index, whole)],
    }
}
