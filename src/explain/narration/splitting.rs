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
    let why = match short(radix) {
        Some(_) => tr!(
            lang,
            "Only multiples of {radix} were added to the sum, so it is the remainder. We keep the quotient.",
            "後の記号の分は {radix} の倍数なので、余りが二項和です。商は後で使います。",
        ),
        None => tr!(
            lang,
            "Only multiples of the divisor were added to the sum, so it is the remainder.",
            "後の記号の分は割る数の倍数なので、余りが二項和です。",
        ),
    };
    let why = [ways(s, round, radix, lang), why].into_iter().chain(plan(s, round, lang));
    (what, Reason::Division, why.collect())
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
        "Only ‘{filler}’ is left, and it needs no sum, so the number holds nothing else.",
        "残る「{filler}」に二項和は要らないので、符号値の中身はこれだけです。",
    );
    let why = [ways(s, round, radix, lang), why].into_iter().chain(plan(s, round, lang));
    (what, Reason::NoDivision, why.collect())
}

/// Where the radix comes from, and in the first round what the terms mean.
fn ways(s: &str, round: &Round, radix: &Figure, lang: Lang) -> String {
    let &Round { symbol, count, remaining, .. } = round;
    let binomial = formula::binomial(remaining, count);
    let value = short(radix).map_or(String::new(), |radix| format!(" = {radix}"));
    if symbol.0 > 0 {
        return tr!(
            lang,
            "‘{s}’ can take {count} of the {remaining} free cells in {binomial}{value} ways, so its sum is below that.",
            "「{s}」の置き方は、空きセル {remaining} 個から {count} 個を選ぶ {binomial}{value} 通りで、二項和はこれより小さい値です。",
        );
    }
    tr!(
        lang,
        "{binomial}{value}, the uncombiner, counts the ways to choose {count} of {remaining} cells. A smaller value, the sum, says which way is ours.",
        "置き方の数 {binomial}{value} (C は組合せの nCr) を分離係数と呼びます。実際の置き方の番号が二項和で、分離係数より小さい値です。",
    )
}

/// What the estimates that follow are looking for.
fn plan(s: &str, &Round { count, .. }: &Round, lang: Lang) -> Option<String> {
    (count > 1).then(|| {
        tr!(
            lang,
            "The last ‘{s}’ is at the largest n whose C(n, {count}) fits in the sum.",
            "最後の「{s}」の位置は、C(n, {count}) が二項和を超えない最大の n です。",
        )
    })
}
