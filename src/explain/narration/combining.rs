//! How an encode joins a finished sum to the number, and goes on to the next symbol.

use valli::{Round, Symbol};

use super::{Reason, Telling, counted, short};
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
    let working = formula::accumulate(before, combiner, sum);
    let what = tr!(
        lang,
        "Add combiner × sum to the accumulator: {working} = {after}.",
        "累積値に 結合係数 × 二項和 を足します: {working} = {after}。",
    );
    if facts.symbol().0 == 0 {
        let why = tr!(
            lang,
            "The accumulator starts at 0, and gathers every symbol’s sum into the one number that we will store. Each sum is first multiplied by a weight, called the combiner. The combiner starts at 1, so the sum for ‘{s}’ goes in unchanged.",
            "累積値は 0 から始まり、各記号の二項和を集めて、最後に符号値になります。二項和には、結合係数という重みを掛けてから足します。最初の結合係数は 1 なので、「{s}」の二項和はそのまま入ります。",
        );
        return (what, Reason::FirstSum, vec![why]);
    }
    let (earlier, numbers) = (earlier_symbols(facts, lang), numbers_below(combiner, lang));
    let why = tr!(
        lang,
        "The ways to place {earlier} already use {numbers}. So the sum for ‘{s}’ counts in steps of {combiner}, as hours count in steps of 60 minutes.",
        "{earlier}の置き方が、すでに {numbers}を使っています。そこで、1 時間を 60 分と数えるように、「{s}」の二項和は 1 につき {combiner} と数えます。",
    );
    (what, Reason::LaterSum, vec![why])
}

pub fn combine(facts: &Facts, radix: &Figure, combiner: &Change, lang: Lang) -> Telling {
    let (s, Change { before, after }) = (facts.label(), combiner);
    let what = tr!(
        lang,
        "‘{s}’ had {radix} ways, so multiply the combiner by that: {before} × {radix} = {after}.",
        "「{s}」の置き方は {radix} 通りなので、結合係数に掛けます: {before} × {radix} = {after}。",
    );
    let mut why = vec![tr!(
        lang,
        "The combiner counts the ways to place all the symbols so far.",
        "結合係数は、ここまでの記号すべての置き方の総数です。",
    )];
    let (filler, numbers) =
        (facts.subject.label(facts.subject.filler()), numbers_below(after, lang));
    why.push(if facts.is_last_round() {
        tr!(
            lang,
            "Only ‘{filler}’ is left, and it has no choice of cells, so {after} is the count of all the arrangements.",
            "残る「{filler}」には場所を選ぶ余地がないので、{after} がメッセージ全体の並べ方の総数になります。",
        )
    } else {
        tr!(
            lang,
            "Those ways use {numbers}, so the next sum must count in steps of {after}, or two messages could share a number.",
            "それらが {numbers}を使うので、次の二項和は 1 につき {after} と数えます。そうしないと、別のメッセージと符号値が重なります。",
        )
    });
    if facts.symbol().0 == 0 {
        why.push(tr!(
            lang,
            "A symbol’s count of ways is called its radix.",
            "記号ごとの置き方の総数を基数と呼びます。",
        ));
    }
    (what, if facts.is_last_round() { Reason::LastCombiner } else { Reason::Combiner }, why)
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
    let why = tr!(
        lang,
        "No later symbol can go where ‘{s}’ is. So positions now count only the free cells, which keeps the sums small. A decoder finds ‘{s}’ before ‘{next}’, so it can skip the same cells.",
        "「{s}」のセルにほかの記号は入りません。そこで位置は空きセルだけで数え直し、二項和を小さく抑えます。復号でも「{next}」より前に「{s}」の場所がわかるので、同じセルを飛ばせます。",
    );
    (what, Reason::Removal, vec![why])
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
    match short(limit).map(|limit| limit - 1) {
        Some(last) => tr!(lang, "the numbers 0 to {last}", "0 から {last} までの番号"),
        None => tr!(lang, "the numbers below {limit}", "{limit} 未満の番号"),
    }
}
