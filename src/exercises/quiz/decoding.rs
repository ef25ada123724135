use valli::{Index, Position};

use super::{Idea, Reveal, StepQuestion, question, small};
use crate::{
    exercises::question::Slip,
    explain::{
        Amount, Change, Located,
        worked::{choose, largest_that_fits},
    },
    text::{Figure, ordinal, phrase},
};

/// The entries of Pascal's triangle to choose from.
const CHOICES: usize = 6;

pub fn remainder(s: &str, number: &Change, radix: &Figure, sum: &Figure) -> Option<StepQuestion> {
    let (quotient, number) = (small(&number.after)?, small(&number.before)?);
    let (answer, radix) = (small(sum)?, small(radix)?);
    let prompt = phrase!(
        "The number is {number}, and the radix of ‘{s}’ is {radix}. What is the sum for ‘{s}’?",
        "符号値は {number}、「{s}」の基数は {radix} です。「{s}」の二項和はいくつでしょう?",
    );
    let hint = phrase!(
        "Take away full rows of {radix}, and see what is left.",
        "符号値から {radix} を引けるだけ引いて、残りを見ます。"
    );
    let working = phrase!(
        "{number} = {quotient} × {radix} + {answer}, so the remainder is {answer}.",
        "{number} = {quotient} × {radix} + {answer} なので、余りは {answer}。",
    );
    let question = question(prompt, answer, hint, &[(quotient, Slip::GaveQuotient)]);
    Some(StepQuestion::new(Idea::Remainder, question, working))
}

pub fn which_block(s: &str, k: usize, sum: &Figure, free: usize) -> Option<StepQuestion> {
    let (sum, kth) = (small(sum)?, ordinal(k));
    let position = largest_that_fits(sum as u64, k);
    let above = position + 1;
    let [low, high] = [position, above].map(|n| choose(n, k));
    // The answer is not always in the same row, and every row is the position of a free cell.
    let first = position.saturating_sub(sum % (CHOICES - 1));
    let first = first.min(free.saturating_sub(CHOICES)).max(k - 1);
    let choice = |n| format!("C({n}, {k}) = {}", Amount::binomial(n, k).fit(20));
    let prompt = phrase!(
        "Ways with the {kth} ‘{s}’ at position n start at way C(n, {k}), as listed below. The sum {sum} falls among the ways for which n?",
        "{k} 個目の「{s}」が位置 n にある置き方は、下のとおり C(n, {k}) 番から始まります。二項和 {sum} は、どの n の範囲に入るでしょう?",
    );
    let hint = phrase!(
        "Find the last start that is not above {sum}.",
        "{sum} を超えない最後の開始番号を探します。"
    );
    let working = phrase!(
        "C({position}, {k}) = {low} <= {sum} < {high} = C({above}, {k}), so the position is {position}.",
        "C({position}, {k}) = {low} ≦ {sum} < {high} = C({above}, {k}) なので、位置は {position}。",
    );
    let question = question(
        prompt,
        position,
        hint,
        &[(position - 1, Slip::PositionTooSmall), (above, Slip::PositionTooLarge)],
    );
    Some(StepQuestion {
        choices: (first..free.min(first + CHOICES)).map(choice).collect(),
        ..StepQuestion::new(Idea::WhichBlock, question, working)
    })
}

pub fn offset(cell: &Located) -> StepQuestion {
    let (Position(position), Index(index), offset) = (cell.position, cell.index, cell.offset());
    let prompt = phrase!(
        "The position is {position}. What is the offset: how many taken cells lie before it?",
        "位置は {position} です。オフセット (その左にある使用済みセルの数) はいくつでしょう?",
    );
    let hint = phrase!(
        "Find position {position} in the message, and take it from its index.",
        "メッセージで位置 {position} を探し、その添字から位置を引きます。"
    );
    let working = phrase!(
        "Position {position} is at index {index}, so the offset is {index} - {position} = {offset}.",
        "位置 {position} は添字 {index} にあるので、オフセットは {index} - {position} = {offset}。",
    );
    let question = question(prompt, offset, hint, &[(index, Slip::GaveIndex)]);
    StepQuestion {
        cell: Some((cell.index, Reveal::Nothing)),
        ..StepQuestion::new(Idea::Offset, question, working)
    }
}
