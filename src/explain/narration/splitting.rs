//! How a decode gets one symbol's sum out of the number.

use valli::Round;

use super::{Reason, Telling};
use crate::{
    explain::{Change, Facts, formula},
    text::{Figure, Lang, below, tr},
};

/// From this radix up, the division takes two lines, so the reason is told more briefly.
const LONG_RADIX: u64 = 1000;

pub fn split(
    s: &str,
    round: &Round,
    number: &Change,
    radix: &Figure,
    sum: &Figure,
    lang: Lang,
) -> Telling {
    let Change { before, after } = number;
    let (equals, rest) = (before.equals(), below(sum, radix, lang));
    let what = tr!(
        lang,
        "Divide by the {radix} ways to place ‘{s}’: {before} ÷ {radix} {equals} {after}, remainder {rest}.",
        "「{s}」の置き方の数 {radix} で割ります: {before} ÷ {radix} {equals} {after} 余り {rest}。",
    );
    let is_short = radix.short().is_some_and(|radix| radix < LONG_RADIX);
    let remainder = match is_short {
        true => tr!(
            lang,
            "The remainder is the sum for ‘{s}’, so ours is way {sum}.",
            "余りが「{s}」の二項和なので、実際の置き方は {sum} 番です。",
        ),
        false => tr!(lang, "The remainder is the sum for ‘{s}’.", "余りが「{s}」の二項和です。"),
    };
    let ways = ways(s, round, radix, lang);
    if round.symbol.0 > 0 {
        let again = tr!(
            lang,
            "We go on with the quotient of the last division.",
            "前の割り算の商を、続けて割ります。",
        );
        let why = [again, ways, remainder].into_iter().chain(plan(s, round, lang));
        return (what, Reason::LaterDivision, why.collect());
    }
    let divisor =
        if is_short { radix.to_string() } else { lang.pick(["the divisor", "割る数"]).into() };
    let why = tr!(
        lang,
        "The later sums add nothing to the remainder, because the encoder multiplied each of them by a multiple of {divisor}. They stay in the quotient.",
        "ほかの記号の二項和は、符号化のときに {divisor} の倍数を掛けてあるので、余りには出ず、商に残ります。",
    );
    let plan = plan(s, round, lang).filter(|_| is_short);
    (what, Reason::FirstDivision, [ways, remainder, why].into_iter().chain(plan).collect())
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
        "After ‘{s}’ comes only ‘{filler}’, which has no sum, so there is nothing else to split off.",
        "「{s}」の後は「{filler}」だけで、「{filler}」には二項和がないので、ほかに取り出すものはありません。",
    );
    let which = tr!(lang, "Ours is way {sum}.", "実際の置き方は、その {sum} 番です。");
    let why = [why, ways(s, round, radix, lang), which].into_iter().chain(plan(s, round, lang));
    (what, Reason::NoDivision, why.collect())
}

/// Where the radix comes from.
fn ways(s: &str, round: &Round, radix: &Figure, lang: Lang) -> String {
    let &Round { count, remaining, .. } = round;
    let binomial = formula::binomial(remaining, count);
    let value = radix.short().map_or(String::new(), |radix| format!(" = {radix}"));
    tr!(
        lang,
        "‘{s}’ can take {count} of the {remaining} free cells in {binomial}{value} ways.",
        "「{s}」の置き方は、空きセル {remaining} 個から {count} 個を選ぶ {binomial}{value} 通りです。",
    )
}

/// Why the cells are found from the right.
fn plan(s: &str, round: &Round, lang: Lang) -> Option<String> {
    (round.count > 1).then(|| {
        tr!(
            lang,
            "The last ‘{s}’ added the most to the sum, so we will find it first.",
            "二項和にいちばん多く足したのは最後の「{s}」なので、その位置から求めます。",
        )
    })
}
