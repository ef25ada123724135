use valli::{Index, Position};

use super::{Idea, Question, Reveal, small};
use crate::{
    explain::{Amount, Change, Located},
    text::{Figure, ordinal, phrase},
};

/// The entries of Pascal's triangle to choose from.
const CHOICES: usize = 6;

pub fn remainder(s: &str, number: &Change, radix: &Figure, sum: &Figure) -> Option<Question> {
    let (quotient, number) = (small(&number.after)?, small(&number.before)?);
    let (answer, radix) = (small(sum)?, small(radix)?);
    let swapped = phrase!(
        "That is the quotient; the sum is the remainder.",
        "それは商です。二項和になるのは余りです。"
    );
    Some(Question {
        idea: Idea::Remainder,
        prompt: phrase!(
            "The number is {number}, and the uncombiner for ‘{s}’ is {radix}. What is the sum for ‘{s}’?",
            "数は {number}、「{s}」の分離係数は {radix} です。「{s}」の二項和はいくつでしょう?",
        ),
        answer,
        exhibit: Vec::new(),
        cell: None,
        entry: None,
        hint: phrase!(
            "Take away full rows of {radix}, and see what is left.",
            "数から {radix} を引けるだけ引いて、残りを見ます。"
        ),
        working: phrase!(
            "{number} = {quotient} × {radix} + {answer}, so the remainder is {answer}.",
            "{number} = {quotient} × {radix} + {answer} なので、余りは {answer}。",
        ),
        slips: vec![(quotient, swapped)],
    })
}

pub fn which_block(
    s: &str,
    k: usize,
    sum: &Figure,
    Position(estimate): Position,
    Position(position): Position,
    [low, high]: &[Figure; 2],
) -> Option<Question> {
    let (sum, above, kth) = (small(sum)?, position + 1, ordinal(k));
    // The answer is not always in the same row.
    let first = position.saturating_sub(sum % (CHOICES - 1)).max(k - 1);
    let choice = |n| format!("C({n}, {k}) = {}", Amount::binomial(n, k).fit(20));
    let unchecked = phrase!(
        "That is the estimate, and this time it is off.",
        "それは推定値のままです。今回は修正が要ります。"
    );
    let too_late =
        phrase!("Those ways start after the sum.", "その n の開始順位は、二項和を超えています。");
    Some(Question {
        idea: Idea::WhichBlock,
        prompt: phrase!(
            "Ways with the {kth} ‘{s}’ at position n start at rank C(n, {k}), as listed below. The sum {sum} falls among the ways for which n?",
            "{k} 個目の「{s}」が位置 n にある置き方は、下のとおり順位 C(n, {k}) から始まります。二項和 {sum} は、どの n の範囲に入るでしょう?",
        ),
        answer: position,
        exhibit: (first..first + CHOICES).map(choice).collect(),
        cell: None,
        entry: None,
        hint: phrase!(
            "Find the last start that is not above {sum}.",
            "{sum} を超えない最後の開始順位を探します。"
        ),
        working: phrase!(
            "C({position}, {k}) = {low} <= {sum} < {high} = C({above}, {k}), so the position is {position}.",
            "C({position}, {k}) = {low} ≦ {sum} < {high} = C({above}, {k}) なので、位置は {position}。",
        ),
        slips: vec![(estimate, unchecked), (above, too_late)],
    })
}

pub fn offset(cell: &Located) -> Question {
    let (Position(position), Index(index), offset) = (cell.position, cell.index, cell.offset());
    let whole = phrase!(
        "That is the index; the offset is only the cells skipped.",
        "それは添字です。オフセットは飛ばしたセルの数だけです。"
    );
    Question {
        idea: Idea::Offset,
        prompt: phrase!(
            "The position is {position}. What is the offset: how many taken cells lie before it?",
            "位置は {position} です。オフセット (その左にある使用済みセルの数) はいくつでしょう?",
        ),
        answer: offset,
        exhibit: Vec::new(),
        cell: Some((cell.index, Reveal::Nothing)),
        entry: None,
        hint: phrase!(
            "Find position {position} in the message, and take it from its index.",
            "メッセージで位置 {position} を探し、その添字から位置を引きます。"
        ),
        working: phrase!(
            "Position {position} is at index {index}, so the offset is {index} - {position} = {offset}.",
            "位置 {position} は添字 {index} にあるので、オフセットは {index} - {position} = {offset}。",
        ),
        slips: vec![(index, whole)],
    }
}
