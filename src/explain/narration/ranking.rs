//! How an encode finds one symbol's sum.

use valli::{Position, Round};

use super::{Hints, Reason, Telling, counted};
use crate::{
    explain::{Bounds, Change, Facts, Located, formula, glossary::cell_noun},
    text::{Figure, Lang, about, equals, ordinal, tr},
};

pub fn pick(facts: &Facts, round: &Round, hints: Hints, lang: Lang) -> Telling {
    let (s, &Round { symbol, count, remaining, .. }) = (facts.label(), round);
    let (radix, is_rounded) =
        facts.reckoned(Bounds::binomial(remaining, count), || valli::binomial(remaining, count));
    let ways = format!("{} {} {radix}", formula::binomial(remaining, count), equals(is_rounded));
    let cell = cell_noun(round, lang);
    let lead = lang.pick(if symbol.0 == 0 { ["First", "最初"] } else { ["Next", "次"] });
    let what = tr!(
        lang,
        "{lead} is ‘{s}’. It can take {count} of the {remaining} {cell}s in {ways} ways.",
        "{lead}は「{s}」です。{cell} {remaining} 個中 {count} 個を選ぶ置き方は {ways} 通りです。",
    );
    let so_on = if count > 2 { ", and so on" } else { "" };
    let tab = if hints.tab_draws_ways {
        lang.pick([" (Tab draws them)", " (Tab で図示)"])
    } else {
        ""
    };
    let (reason, order) = match count {
        1 => (
            Reason::OrderOfOneCell,
            tr!(
                lang,
                "Imagine the ways in a list{tab}: ‘{s}’ in the first {cell}, then in the second, and so on.",
                "置き方を、「{s}」が左端にあるものから順に一覧にしたとします{tab}。",
            ),
        ),
        _ => (
            Reason::OrderOfSeveralCells,
            tr!(
                lang,
                "Imagine the ways in a list{tab}. To compare two ways, look at the last ‘{s}’ in each: the smaller position comes first. On a tie, compare the ‘{s}’ before the last{so_on}.",
                "置き方を一覧にしたとします{tab}。最後の「{s}」の位置が小さいものほど前です。その位置が同じなら、その左の「{s}」の位置で比べます。",
            ),
        ),
    };
    if symbol.0 > 0 {
        let sum = tr!(
            lang,
            "The sum starts again at 0, and will count the ways listed before ours.",
            "二項和を 0 に戻し、この一覧で実際の置き方より前にあるものを数えます。",
        );
        let working = (count == 2 && is_first_of_several(facts)).then(|| {
            let product = two_factors(remaining);
            tr!(lang, "C({remaining}, 2) is {product}.", "C({remaining}, 2) は {product} です。")
        });
        return (what, reason, working.into_iter().chain([order, sum]).collect());
    }
    let sum = tr!(
        lang,
        "Our way is the one in the message. The sum will count the ways before it.",
        "この一覧で実際の置き方より前にあるものの個数を、二項和と呼びます。",
    );
    let notation = tr!(
        lang,
        "The binomial C(n, k) counts the ways to choose k of n cells.",
        "二項係数 C(n, k) は、n 個から k 個を選ぶ組合せの数 (nCr) です。",
    );
    (what, reason, vec![notation, order, sum])
}

/// Whether no earlier symbol has had more than one cell.
fn is_first_of_several(facts: &Facts) -> bool {
    facts.subject.table.counts()[..facts.symbol().0].last().is_none_or(|&count| count == 1)
}

/// `C(n, 2)`, written out.
fn two_factors(n: usize) -> String {
    format!("({n} × {}) ÷ (2 × 1)", n - 1)
}

pub fn term(facts: &Facts, round: &Round, cell: &Located, sum: &Change, lang: Lang) -> Telling {
    let s = facts.label();
    let &Located { k, position: Position(position), ref binomial, .. } = cell;
    let (Change { before, after }, kth) = (sum, ordinal(k));
    let which = match round.count {
        1 => tr!(lang, "The only ‘{s}’", "「{s}」"),
        _ => tr!(lang, "The {kth} ‘{s}’", "{k} 個目の「{s}」"),
    };
    let (term, equals) = (formula::binomial(position, k), after.equals());
    let what = tr!(
        lang,
        "{which} is at position {position}, so add {term} to the sum: {before} + {binomial} {equals} {after}.",
        "{which}は位置 {position} なので、二項和に {term} を足します: {before} + {binomial} {equals} {after}。",
    );
    let (reason, block) = match k {
        _ if position < k => (Reason::ZeroTerm, no_earlier_way(s, round, k, lang)),
        1 if round.count == 1 => (Reason::OnlyTerm, first_cell(s, round, position, lang)),
        1 => (Reason::FirstTerm, first_cell(s, round, position, lang)),
        _ if k < round.count => (Reason::MiddleTerm, later_cell(s, round, cell, lang)),
        _ => (Reason::LastTerm, later_cell(s, round, cell, lang)),
    };
    let rank = (k == round.count).then(|| rank(after, k, lang));
    let apart = (k == 1 && round.count > 1).then(|| blocks_are_apart(s, lang));
    let general_rule = (round.symbol.0 == 0 && k == 1).then(|| {
        tr!(
            lang,
            "In general, the k-th ‘{s}’ from the left adds C(position, k).",
            "一般に、左から k 個目の「{s}」では C(位置, k) を足します。"
        )
    });
    let working = (k == 2 && is_first_of_several(facts)).then(|| {
        let product = two_factors(position);
        tr!(
            lang,
            "To work out C(n, k), multiply k numbers counting down from n, and divide by k × … × 1: here {product} = {binomial}.",
            "C(n, k) は、n から 1 ずつ減らした k 個の積を k × … × 1 で割ります。ここでは {product} = {binomial} です。",
        )
    });
    let reason = if working.is_some() { Reason::WorkedTerm } else { reason };
    (
        what,
        reason,
        [Some(block), rank, general_rule, apart, working].into_iter().flatten().collect(),
    )
}

fn no_earlier_way(s: &str, round: &Round, k: usize, lang: Lang) -> String {
    let (cell, position) = (cell_noun(round, lang), k - 1);
    if k == 1 {
        return tr!(
            lang,
            "Position 0 means that this ‘{s}’ has no {cell} to its left. So it cannot move left to give a way that comes before ours.",
            "位置 0 とは、左に{cell}がないという意味です。この「{s}」は左へ動かせないので、前に並ぶ置き方は作れません。",
        );
    }
    tr!(
        lang,
        "The first {k} ‘{s}’ are already as far left as they can go, so moving them gives no earlier way. C({position}, {k}) is 0 because we cannot choose {k} cells out of {position}.",
        "この「{s}」までの {k} 個はすでに左端に詰まっているので、動かしても前に並ぶ置き方は作れません。{position} 個から {k} 個は選べないので、C({position}, {k}) は 0 です。",
    )
}

fn first_cell(s: &str, round: &Round, position: usize, lang: Lang) -> String {
    let cell = cell_noun(round, lang);
    let cells = counted(position, cell);
    let (there, choices) = if position == 1 {
        ("that cell", "that choice")
    } else {
        ("any 1 of them", "those choices")
    };
    let only = if round.count == 1 { "" } else { lang.pick(["only ", "だけ"]) };
    tr!(
        lang,
        "Position {position} means that this ‘{s}’ has {cells} to its left. Moving {only}this ‘{s}’ to {there} would give an earlier way, and C({position}, 1) counts {choices}.",
        "位置 {position} とは、左に{cell}が {position} 個あるという意味です。この「{s}」{only}を左の{cell}に移した置き方は C({position}, 1) 通りあり、実際の置き方より前に並びます。",
    )
}

fn later_cell(s: &str, round: &Round, cell: &Located, lang: Lang) -> String {
    let &Located { k, position: Position(position), ref binomial, .. } = cell;
    let (cell, about) = (cell_noun(round, lang), about(binomial.is_rounded(), lang));
    let (ways, they_come) = match binomial.short() {
        Some(1) => ("is 1 way".into(), "it comes"),
        _ => (format!("are {about}{binomial} ways"), "they all come"),
    };
    if k < round.count {
        let before = if k == 2 { "one".into() } else { (k - 1).to_string() };
        return tr!(
            lang,
            "Imagine that every later ‘{s}’ stays where it is. There {ways} to put this ‘{s}’ and the {before} before it in the {position} {cell}s left of position {position}, and {they_come} before ours.",
            "これより右の「{s}」は動かさずに、この「{s}」までの {k} 個を、位置 {position} より左の{cell} {position} 個に入れる置き方は {about}{binomial} 通りで、実際の置き方より前に並びます。",
        );
    }
    let all = if k == 2 { "both".into() } else { format!("all {k}") };
    tr!(
        lang,
        "There {ways} to put {all} ‘{s}’ in the {position} {cell}s left of position {position}, and {they_come} before ours.",
        "{k} 個の「{s}」すべてを位置 {position} より左の{cell}に入れる置き方は {about}{binomial} 通りで、実際の置き方より前に並びます。",
    )
}

/// Why no way is in two blocks.
fn blocks_are_apart(s: &str, lang: Lang) -> String {
    tr!(
        lang,
        "Each ‘{s}’ adds its own block of earlier ways, in which every ‘{s}’ to its right stays where it is.",
        "各「{s}」は、右の「{s}」はそのままで自分が左へ動いた置き方 (ブロック) を数えます。",
    )
}

/// What the finished sum of so many terms means.
fn rank(sum: &Figure, terms: usize, lang: Lang) -> String {
    let about = about(sum.is_rounded(), lang);
    if terms > 1 {
        return tr!(
            lang,
            "That is the last block. The blocks do not overlap and miss no earlier way, so their sum, {about}{sum}, is the number of our way.",
            "これが最後のブロックです。ブロックは重ならず、数え漏れもないので、合計の {about}{sum} が実際の置き方の番号です。",
        );
    }
    let ways = if sum.short() == Some(1) { "way" } else { "ways" };
    tr!(
        lang,
        "That makes {sum} earlier {ways} in all. Ways are numbered from 0, so ours is way {sum}.",
        "前に並ぶのは全部で {sum} 通りなので、0 番から数えると実際の置き方は {sum} 番です。",
    )
}
