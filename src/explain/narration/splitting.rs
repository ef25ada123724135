//! How a decode gets one symbol's sum out of the number.

use valli::Round;

use super::{Reason, Telling, short};
use crate::{
    explain::{Change, Facts, formula},
    text::{Figure, Lang, tr},
};

/// From this radix up, the division takes two lines, so the reason does not repeat the number.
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
    let what = tr!(
        lang,
        "Divide by the {radix} ways to place ‘{s}’: {before} ÷ {radix} = {after}, remainder {sum}.",
        "「{s}」の置き方の数 {radix} で割ります: {before} ÷ {radix} = {after} 余り {sum}。",
    );
    let why = match short(radix).filter(|&radix| radix < LONG_RADIX) {
        Some(_) => tr!(
            lang,
            "Every later sum was multiplied by a multiple of {radix}, so those divide exactly, and only the sum for ‘{s}’ is left as the remainder. The quotient holds the later sums.",
            "{before} のうち、残りの記号の分は {radix} の倍数なので、「{s}」の二項和だけが余りになります。商には、残りの記号の二項和が入っています。",
        ),
        None => tr!(
            lang,
            "Every later sum was multiplied by a multiple of that count, so only the sum for ‘{s}’ is left as the remainder.",
            "割られる数のうち、残りの記号の分は割る数の倍数なので、「{s}」の二項和だけが余りになります。",
        ),
    };
    let name = (round.symbol.0 == 0).then(|| {
        tr!(lang, "We call the divisor the uncombiner.", "この割る数を分離係数と呼びます。")
    });
    let why = [ways(s, round, radix, lang), why].into_iter().chain(plan(s, round, lang).or(name));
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
        "After ‘{s}’ comes only ‘{filler}’, which has no sum, so there is nothing else to split off.",
        "「{s}」の後は「{filler}」だけで、「{filler}」には二項和がないので、ほかに取り出すものはありません。",
    );
    let why = [ways(s, round, radix, lang), why].into_iter().chain(plan(s, round, lang));
    (what, Reason::NoDivision, why.collect())
}

/// Where the radix comes from, and what the sum is.
fn ways(s: &str, round: &Round, radix: &Figure, lang: Lang) -> String {
    let &Round { count, remaining, .. } = round;
    let binomial = formula::binomial(remaining, count);
    let value = short(radix).map_or(String::new(), |radix| format!(" = {radix}"));
    tr!(
        lang,
        "‘{s}’ can take {count} of the {remaining} free cells in {binomial}{value} ways, and its sum says which of those ways is ours.",
        "「{s}」の置き方は、空きセル {remaining} 個から {count} 個を選ぶ {binomial}{value} 通りで、その何番かを表すのが二項和です。",
    )
}

/// Why the cells are found from the right.
fn plan(s: &str, round: &Round, lang: Lang) -> Option<String> {
    (round.count > 1).then(|| {
        tr!(
            lang,
            "Ways are listed by their last ‘{s}’, so we will find that ‘{s}’ first.",
            "置き方は最後の「{s}」の位置の順に並ぶので、最後の「{s}」から決めます。",
        )
    })
}
