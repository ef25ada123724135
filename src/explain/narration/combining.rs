//! How an encode joins a finished sum to the number, and goes on to the next symbol.

use valli::{Round, Symbol};

use super::{Reason, Telling, counted};
use crate::{
    explain::{Change, Facts, formula},
    text::{Figure, Lang, tr},
};

pub fn accumulate(
    facts: &Facts,
    sum: &Figure,
    combiner: &Figure,
    accumulator: &Change,
    lang: Lang,
) -> Telling {
    let (s, Change { before, after }) = (facts.label(), accumulator);
    let (working, equals) = (formula::accumulate(before, combiner, sum), after.equals());
    let what = tr!(
        lang,
        "Add combiner × sum to the accumulator: {working} {equals} {after}.",
        "累積値に 結合係数 × 二項和 を足します: {working} {equals} {after}。",
    );
    if facts.symbol().0 == 0 {
        let why = tr!(
            lang,
            "The accumulator starts at 0, and gathers every symbol’s sum into the one number that we will store. Each sum is first multiplied by a factor, called the combiner. The combiner starts at 1, so the sum for ‘{s}’ goes in unchanged.",
            "累積値 (accumulator) は 0 から始まり、各記号の二項和を集めて、最後に符号値になります。二項和には、結合係数 (combiner) という倍率を掛けてから足します。最初の結合係数は 1 なので、「{s}」の二項和はそのまま入ります。",
        );
        return (what, Reason::FirstSum, vec![why]);
    }
    let (earlier, numbers) = (earlier_symbols(facts, lang), numbers_below(combiner, lang));
    let why = tr!(
        lang,
        "The ways to place {earlier} already use {numbers}. So the sum for ‘{s}’ is multiplied by {combiner}, just as hours are multiplied by 60 before we add them to minutes.",
        "{earlier}の置き方が、すでに {numbers}を使っています。そこで、2 時間 5 分を 5 + 60 × 2 分と直すように、「{s}」の二項和は {combiner} 倍してから足します。",
    );
    (what, Reason::LaterSum, vec![why])
}

pub fn combine(facts: &Facts, radix: &Figure, combiner: &Change, lang: Lang) -> Telling {
    let (s, Change { before, after }) = (facts.label(), combiner);
    let equals = after.equals();
    let what = tr!(
        lang,
        "‘{s}’ had {radix} ways, so multiply the combiner by that: {before} × {radix} {equals} {after}.",
        "「{s}」の置き方は {radix} 通りなので、結合係数に掛けます: {before} × {radix} {equals} {after}。",
    );
    let terms = (facts.symbol().0 == 0).then(|| {
        tr!(
            lang,
            "A symbol’s count of ways is called its radix.",
            "なお、記号ごとの置き方の数を基数と呼びます。",
        )
    });
    let (reason, why) = if facts.is_last_round() {
        let filler = facts.subject.label(facts.subject.filler());
        let why = tr!(
            lang,
            "The symbols so far can be placed in {after} ways. Only ‘{filler}’ is left, and it has no choice of cells, so that is the count of all the arrangements.",
            "ここまでの記号の置き方は {after} 通りです。残る「{filler}」には場所を選ぶ余地がないので、これがメッセージ全体の並べ方の総数になります。",
        );
        (Reason::LastCombiner, why)
    } else {
        (Reason::Combiner, why_the_combiner_grows(facts, after, lang))
    };
    (what, reason, [why].into_iter().chain(terms).collect())
}

fn why_the_combiner_grows(facts: &Facts, combiner: &Figure, lang: Lang) -> String {
    let (s, numbers) = (facts.label(), numbers_below(combiner, lang));
    if facts.symbol().0 == 0 {
        return tr!(
            lang,
            "Minutes run from 0 to 59, so we multiply hours by 60 before we add them to minutes. Likewise, the sum for ‘{s}’ is one of {numbers}, so we will multiply the next sum by {combiner}. That keeps the two sums from getting mixed up.",
            "時計の分は 0 から 59 までなので、2 時間 5 分は 5 + 60 × 2 分と直します。同じように、「{s}」の二項和は {numbers}のどれかなので、次の二項和は {combiner} 倍してから足します。こうすれば 2 つの二項和が混ざりません。",
        );
    }
    tr!(
        lang,
        "The symbols so far can be placed in {combiner} ways, and those ways use {numbers}. So we will multiply the next sum by {combiner}, or two different messages could get the same number.",
        "ここまでの記号の置き方は {combiner} 通りあり、{numbers}を使います。そこで、次の二項和は {combiner} 倍してから足します。そうしないと、違うメッセージが同じ符号値になってしまいます。",
    )
}

pub fn remove(facts: &Facts, round: &Round, lang: Lang) -> Telling {
    let (s, next) = (facts.label(), facts.subject.label(Symbol(round.symbol.0 + 1)));
    let left = round.remaining - round.count;
    let cells = counted(left, "free cell");
    let what = tr!(
        lang,
        "Take ‘{s}’ out of the message. That leaves {cells}.",
        "「{s}」をメッセージから除きます。残る空きセルは {left} 個です。",
    );
    if facts.is_last_round() {
        let why = tr!(
            lang,
            "Only ‘{next}’ is left, so it must fill every free cell. There is just one way to do that, so the last symbol in the table needs no sum.",
            "残る記号は「{next}」だけなので、空きセルはすべて「{next}」です。置き方が 1 通りしかないため、頻度表の最後の記号に二項和は要りません。",
        );
        return (what, Reason::LastRemoval, vec![why]);
    }
    let taken = match round.symbol.0 {
        0 => tr!(
            lang,
            "A cell that holds ‘{s}’ is now called taken, and the other cells are called free.",
            "計算が済んだ記号のセルを使用済み、それ以外を空きセルと呼びます。",
        ),
        _ => tr!(
            lang,
            "No later symbol can go where ‘{s}’ is.",
            "「{s}」のセルにほかの記号は入りません。"
        ),
    };
    let why = tr!(
        lang,
        "Positions count only the free cells, so we number them afresh. That keeps the sums smaller. Whoever decodes the number will place ‘{s}’ before going on to ‘{next}’, and so will know which cells are taken.",
        "位置は空きセルだけで数え直し、二項和を小さく抑えます。元に戻すとき (復号) も「{s}」を置いてから「{next}」に進むので、使用済みのセルを同じように飛ばせます。",
    );
    (what, Reason::Removal, vec![taken, why])
}

/// The symbols before the current one: by name, if there are only one or two.
fn earlier_symbols(facts: &Facts, lang: Lang) -> String {
    let [first, second] = [0, 1].map(|row| facts.subject.label(Symbol(row)));
    match facts.symbol().0 {
        1 => tr!(lang, "‘{first}’", "「{first}」"),
        2 => tr!(lang, "‘{first}’ and ‘{second}’", "「{first}」と「{second}」"),
        rows => tr!(lang, "the {rows} earlier symbols", "前の {rows} 種類の記号"),
    }
}

fn numbers_below(limit: &Figure, lang: Lang) -> String {
    match limit.short().map(|limit| limit - 1) {
        Some(last) => tr!(lang, "the numbers 0 to {last}", "0 から {last} までの番号"),
        None => tr!(lang, "the numbers below {limit}", "{limit} 未満の番号"),
    }
}
