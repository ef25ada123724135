//! How a decode gets one symbol's sum out of the number.

use valli::Round;

use super::{Reason, Telling, short};
use crate::{
    explain::{Change, Facts, formula},
    text::{Figure, Lang, tr},
};

pub fn split(
    s: &str,
    round: &Round,
    number: &Change,
    radix: &Figure,
    sum: &Figure,
    lang: Lang,
) -> Telling {
    let Change { before, after } = number;
    let what = tr!(
        lang,
        "Divide by the {radix} ways to place ‘{s}’: {before} ÷ {radix} = {after}, remainder {sum}.",
        "「{s}」の置き方の数 {radix} で割ります: {before} ÷ {radix} = {after} 余り {sum}。",
    );
    let stored = match round.symbol.0 {
        0 => tr!(
            lang,
            "The encoder stored that sum, plus {radix} times a number for the later symbols.",
            "符号値は 二項和 + {radix} × (後の記号の分) です。",
        ),
        _ => tr!(
            lang,
            "What was left of the number is the sum for ‘{s}’, plus {radix} times a number for the later symbols.",
            "残っていた符号値は、「{s}」の二項和 + {radix} × (後の記号の分) です。",
        ),
    };
    let parts = match short(before) {
        Some(_) => tr!(
            lang,
            "So the remainder, {sum}, is the sum, and {after} is kept for later.",
            "だから余り {sum} が二項和で、商 {after} が後の記号の分です。",
        ),
        None => tr!(
            lang,
            "So the remainder is the sum, and the quotient is kept for later.",
            "だから余りが二項和で、商が後の記号の分です。",
        ),
    };
    (what, Reason::Division, vec![ways(s, round, radix, lang), stored, parts])
}

pub fn last_split(
    facts: &Facts,
    round: &Round,
    radix: &Figure,
    sum: &Figure,
    lang: Lang,
) -> Telling {
    let (s, filler) = (facts.label(), facts.subject.label(facts.subject.filler()));
    let what = tr!(
        lang,
        "No division is needed: the {sum} that is left is the sum for ‘{s}’.",
        "割り算は要りません。残っている {sum} が、そのまま「{s}」の二項和です。",
    );
    let why = tr!(
        lang,
        "Only ‘{filler}’ comes after ‘{s}’ in the table, and it needs no sum, so the number holds nothing else.",
        "頻度表で「{s}」の後にあるのは、二項和の要らない「{filler}」だけなので、符号値にはほかに何も入っていません。",
    );
    (what, Reason::NoDivision, vec![ways(s, round, radix, lang), why])
}

/// Where the radix comes from, and in the first round what the terms mean.
fn ways(s: &str, round: &Round, radix: &Figure, lang: Lang) -> String {
    let &Round { symbol, count, remaining, .. } = round;
    let binomial = formula::binomial(remaining, count);
    if symbol.0 > 0 {
        return tr!(
            lang,
            "‘{s}’ can take {count} of the {remaining} free cells in {binomial} = {radix} ways.",
            "「{s}」の置き方は、空きセル {remaining} 個から {count} 個を選ぶ {binomial} = {radix} 通りです。",
        );
    }
    tr!(
        lang,
        "‘{s}’ can take {count} of the {remaining} cells in {binomial} = {radix} ways, numbered from 0. A value called the sum says which way is ours.",
        "置き方は {binomial} = {radix} 通りです (C は組合せの数 nCr)。置き方に 0 から番号を付けたとき、実際の置き方の番号を二項和と呼びます。",
    )
}
