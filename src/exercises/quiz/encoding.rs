use valli::{Index, Position, Round};

use super::{Idea, Reveal, StepQuestion, question, small};
use crate::{
    exercises::question::Slip,
    explain::{Change, Located, worked::choose},
    text::{Figure, ordinal, phrase},
};

/// In a longer message the cells before the one in question may be out of sight.
const COUNTABLE: usize = 16;
/// The cells of the two ways that are compared.
const COMPARED: usize = 6;
/// Pairs of ways, the earlier first. In most, a look at the leftmost cells would mislead.
const PAIRS: [[&[usize]; 2]; 4] =
    [[&[2, 3], &[0, 5]], [&[1, 2, 5], &[0, 4, 5]], [&[1, 4], &[3, 4]], [&[2, 3, 4], &[0, 1, 5]]];

pub fn order(s: &str, round: &Round) -> StepQuestion {
    let [earlier, later] = PAIRS[round.symbol.0 % PAIRS.len()];
    let answer = 1 + (round.symbol.0 / 2 + round.remaining) % 2;
    let draw = |number: usize| {
        let way = if number == answer { earlier } else { later };
        let cells =
            (0..COMPARED).map(|position| if way.contains(&position) { "  x" } else { "  ." });
        format!("{number}: {}", cells.collect::<String>())
    };
    let ties = earlier.last() == later.last();
    let prompt = phrase!(
        "A question on the order, before ‘{s}’ is coded. Below are two ways to place some symbol x in {COMPARED} cells. Which comes first, 1 or 2?",
        "「{s}」を符号化する前に、順序の問題です。{COMPARED} セルに記号 x を置く、下の 2 つの置き方のうち、一覧で前に並ぶのは 1 と 2 のどちらでしょう?",
    );
    let hint = phrase!("Start comparing from the right.", "右端から比べます。");
    let working = if ties {
        phrase!(
            "The rightmost cells tie, and in way {answer} the next lies further left.",
            "右端は同じで、右から 2 番目は {answer} の方が左にあります。",
        )
    } else {
        phrase!(
            "The rightmost cell of way {answer} lies further left.",
            "右端のセルは {answer} の方が左にあります。"
        )
    };
    let question = question(prompt, answer, hint, &[]);
    StepQuestion {
        choices: vec![draw(1), draw(2)],
        ..StepQuestion::new(Idea::Order, question, working)
    }
}

pub fn position(s: &str, cell: &Located, len: usize) -> StepQuestion {
    let &Located { k, position: Position(position), index: Index(index), .. } = cell;
    let (kth, offset) = (ordinal(k), cell.offset());
    let prompt = if len <= COUNTABLE {
        phrase!(
            "The {kth} ‘{s}’ is at index {index}. What is its position?",
            "{k} 個目の「{s}」は添字 {index} にあります。位置はいくつでしょう?"
        )
    } else {
        phrase!(
            "The {kth} ‘{s}’ is at index {index}, with {offset} of the cells before it taken. What is its position?",
            "{k} 個目の「{s}」は添字 {index} にあり、左のセルのうち {offset} 個は使用済みです。位置はいくつでしょう?",
        )
    };
    let hint = phrase!("Count the free cells before it.", "左の空きセルを数えます。");
    let working = phrase!(
        "The position is the index less the taken cells before it: {index} - {offset} = {position}.",
        "位置は、添字から左の使用済みセルの数を引いて {index} - {offset} = {position}。",
    );
    let question = question(
        prompt,
        position,
        hint,
        &[
            (index, Slip::CountedTakenCells),
            (position + 1, Slip::CountedFromOne),
            (index + 1, Slip::CountedFromOne),
        ],
    );
    StepQuestion {
        cell: Some((cell.index, Reveal::Cell)),
        ..StepQuestion::new(Idea::Position, question, working)
    }
}

pub fn block_size(s: &str, cell: &Located) -> Option<StepQuestion> {
    let &Located { k, position: Position(position), index: Index(index), ref binomial } = cell;
    let (kth, answer) = (ordinal(k), small(binomial)?);
    let working = match answer {
        0 => phrase!(
            "C({position}, {k}) = 0: there are too few cells.",
            "セルが足りないので C({position}, {k}) = 0。"
        ),
        1 => phrase!(
            "C({position}, {k}) = 1: every cell is chosen.",
            "すべてのセルを選ぶので C({position}, {k}) = 1。"
        ),
        _ if k == 1 => phrase!(
            "C({position}, 1) = {answer}: one way for each cell.",
            "1 セルにつき 1 通りなので C({position}, 1) = {answer}。"
        ),
        _ => phrase!(
            "C({position}, {k}) = {answer}: row {position}, column {k} of Pascal’s triangle.",
            "C({position}, {k}) = {answer}。パスカルの三角形の行 {position}、列 {k} です。"
        ),
    };
    let with = |n: usize| usize::try_from(choose(n, k)).unwrap_or(usize::MAX);
    let slips =
        [(with(index), Slip::CountedTakenCells), (with(position + 1), Slip::CountedFromOne)];
    let prompt = phrase!(
        "The {kth} ‘{s}’ is at position {position}. How large is its block: how many ways put {k} ‘{s}’ in the free cells left of it?",
        "{k} 個目の「{s}」は位置 {position} です。ブロックの大きさ、つまりその左の空きセルに {k} 個を置く方法は何通りでしょう?",
    );
    let hint = phrase!(
        "That is C({position}, {k}): look it up in Pascal’s triangle.",
        "C({position}, {k}) です。パスカルの三角形で調べます。"
    );
    let question = question(prompt, answer, hint, &slips);
    Some(StepQuestion {
        cell: Some((cell.index, Reveal::CellAndPosition)),
        entry: Some((position, k)),
        ..StepQuestion::new(Idea::BlockSize, question, working)
    })
}

pub fn accumulator(
    s: &str,
    sum: &Figure,
    combiner: &Figure,
    accumulator: &Change,
) -> Option<StepQuestion> {
    let (before, answer) = (small(&accumulator.before)?, small(&accumulator.after)?);
    let (combiner, sum) = (small(combiner)?, small(sum)?);
    let prompt = phrase!(
        "The sum for ‘{s}’ is complete. What is the new accumulator?",
        "「{s}」の二項和が求まりました。新しい累積値はいくつでしょう?"
    );
    let hint = phrase!(
        "The sum counts full rows, each as wide as the combiner.",
        "二項和は、幅が結合係数の行をいくつ飛ばすかです。"
    );
    let working = phrase!(
        "Accumulator {before} + combiner {combiner} × sum {sum} = {answer}.",
        "累積値 {before} + 結合係数 {combiner} × 二項和 {sum} = {answer}。",
    );
    let question = question(
        prompt,
        answer,
        hint,
        &[(before + sum, Slip::ForgotCombiner), (combiner * sum, Slip::ForgotAccumulator)],
    );
    Some(StepQuestion::new(Idea::Accumulator, question, working))
}

pub fn combiner(s: &str, radix: &Figure, combiner: &Change) -> Option<StepQuestion> {
    let (before, answer, radix) =
        (small(&combiner.before)?, small(&combiner.after)?, small(radix)?);
    let prompt = phrase!(
        "The earlier symbols have {before} ways, and ‘{s}’ has {radix}. What is the new combiner: how many ways have they together?",
        "前の記号の置き方は {before} 通り、「{s}」は {radix} 通りです。新しい結合係数、つまり両方の置き方の組は何通りでしょう?",
    );
    let hint = phrase!(
        "Think of a grid with a row for each way of ‘{s}’.",
        "「{s}」の置き方ごとに 1 行ある格子を考えます。"
    );
    let working = phrase!(
        "{radix} rows of {before}: {before} × {radix} = {answer}.",
        "幅 {before} の行が {radix} 行で、{before} × {radix} = {answer}。"
    );
    let question = question(prompt, answer, hint, &[(before + radix, Slip::AddedRadices)]);
    Some(StepQuestion::new(Idea::Combiner, question, working))
}
