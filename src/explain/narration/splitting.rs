//! How a decode gets one symbol's sum out of the number.

use valli::Round;

use super::{Reason, Telling, ends::notation};
use crate::{
    explain::{Change, Facts, formula},
    text::{Figure, Lang, about, below, tr},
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
    let (equals, rest) = (after.equals(), below(sum, radix, lang));
    let what = tr!(
        lang,
        "Divide by the uncombiner for ‘{s}’: {before} ÷ {radix} {equals} {after}, remainder {rest}.",
        "「{s}」の分離係数で割ります: {before} ÷ {radix} {equals} {after} 余り {rest}。",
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
    // A long number has had its notation explained on the first step.
    let notation = notation(&radix.to_string(), lang).filter(|_| !before.is_rounded());
    if round.symbol.0 > 0 {
        let again = tr!(
            lang,
            "We go on with the quotient of the last division.",
            "前の割り算の商を、続けて割ります。",
        );
        let why = [Some(again), Some(ways), notation, Some(remainder), plan(s, round, sum, lang)];
        return (what, Reason::LaterDivision, why.into_iter().flatten().collect());
    }
    let divisor = if is_short {
        tr!(lang, "{radix}", " {radix} ")
    } else {
        tr!(lang, "the uncombiner", "分離係数")
    };
    let why = tr!(
        lang,
        "A later sum adds nothing to the remainder, because the encoder multiplied it by a multiple of {divisor}. It stays in the quotient.",
        "ほかの記号の二項和は、符号化のときに{divisor}の倍数を掛けてあるので、余りには出ず、商に残ります。",
    );
    let plan = plan(s, round, sum, lang).filter(|_| is_short);
    let why = [Some(ways), notation, Some(remainder), Some(why), plan];
    (what, Reason::FirstDivision, why.into_iter().flatten().collect())
}

pub fn last_split(
    facts: &Facts,
    round: &Round,
    radix: &Figure,
    sum: &Figure,
    lang: Lang,
) -> Telling {
    let (s, filler) = (facts.label(), facts.subject.label(facts.subject.filler()));
    let about = about(sum.is_rounded(), lang);
    let all = match round.symbol.0 {
        0 => ["the whole number", "符号値"],
        _ => ["the last quotient", "前の割り算の商"],
    };
    let all = lang.pick(all);
    let what = tr!(
        lang,
        "No division is needed: {all}, {about}{sum}, is the sum for ‘{s}’. The number left is now 0.",
        "割り算は要りません。{all} {about}{sum} がそのまま「{s}」の二項和で、符号値の残りは 0 です。",
    );
    let why = tr!(
        lang,
        "After ‘{s}’ comes only ‘{filler}’, which has no sum, so there is nothing else to split off.",
        "「{s}」の後は「{filler}」だけで、「{filler}」には二項和がないので、ほかに取り出すものはありません。",
    );
    let which =
        sum.short().map(|_| tr!(lang, "Ours is way {sum}.", "実際の置き方は {sum} 番です。"));
    let notation = notation(&radix.to_string(), lang).filter(|_| !sum.is_rounded());
    let why =
        [Some(why), Some(ways(s, round, radix, lang)), notation, which, plan(s, round, sum, lang)];
    (what, Reason::NoDivision, why.into_iter().flatten().collect())
}

/// Where the uncombiner comes from.
fn ways(s: &str, round: &Round, radix: &Figure, lang: Lang) -> String {
    let &Round { count, remaining, .. } = round;
    let ways = format!("{} {} {radix}", formula::binomial(remaining, count), radix.equals());
    tr!(
        lang,
        "The uncombiner, or radix, counts the ways to put {count} ‘{s}’ in {remaining} free cells: {ways}.",
        "分離係数 (uncombiner) は、空きセル {remaining} 個に「{s}」を {count} 個置く {ways} 通りです。",
    )
}

/// Which cell is found first, and the test that its position must pass.
fn plan(s: &str, round: &Round, sum: &Figure, lang: Lang) -> Option<String> {
    let k = round.count;
    let sum = sum.short().map_or_else(|| tr!(lang, "the sum", "二項和"), |sum| sum.to_string());
    (k > 1).then(|| match round.symbol.0 {
        // The first split has more to explain, and no room for the reason.
        0 => tr!(
            lang,
            "The last ‘{s}’ is found first, at the largest position n with C(n, {k}) ≤ {sum}.",
            "まず最後の「{s}」を探します。位置は C(n, {k}) ≦ {sum} となる最大の n です。",
        ),
        _ => tr!(
            lang,
            "Ways are sorted by their last ‘{s}’, so we find that first, at the largest position n with C(n, {k}) ≤ {sum}.",
            "置き方は最後の「{s}」の位置の順に並ぶので、まずそれを探します。C(n, {k}) ≦ {sum} となる最大の n です。",
        ),
    })
}
