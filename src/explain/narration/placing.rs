//! How a decode finds a symbol's cells from its sum.

use std::cmp::Ordering;

use valli::{Index, Position};

use super::{Reason, Telling, counted, short};
use crate::{
    explain::{Bounds, Change, Facts, Located, formula, pictures::estimate::Derivation, values},
    text::{Figure, Lang, ordinal, tr},
};

/// From this `k` up, the estimate's formula would not fit on a line with its two parts worked out.
const LONG_K: usize = 1000;

pub fn estimate(facts: &Facts, k: usize, sum: &Figure, estimate: Position, lang: Lang) -> Telling {
    let (s, kth, half) = (facts.label(), ordinal(k), k / 2);
    let (Position(estimate), whole) = (estimate, estimate.0 - half);
    let parts = if k < LONG_K { format!(" = {whole} + {half}") } else { String::new() };
    let working = format!("{} + ⌊{k}/2⌋{parts} = {estimate}", formula::root(sum, k));
    let what = tr!(
        lang,
        "Estimate where the {kth} ‘{s}’ is: {working}.",
        "{k} 個目の「{s}」の位置の推定: {working}。",
    );
    let goal = tr!(
        lang,
        "We want the largest position n with C(n, {k}) ≤ {sum}.",
        "求める位置は、C(n, {k}) ≦ {sum} となる最大の n です。",
    );
    let Some(Derivation { root, .. }) = Derivation::new(facts).filter(|_| short(sum) != Some(0))
    else {
        let why = tr!(
            lang,
            "The formula starts from a root of the sum, but this sum is 0, so only ⌊{k}/2⌋ = {half} is left. The brackets ⌊ ⌋ round down. The next step checks this estimate.",
            "式は二項和の累乗根を使いますが、二項和が 0 なので ⌊{k}/2⌋ = {half} だけが残ります。⌊ ⌋ は切り捨てです。この推定値は次のステップで確かめます。",
        );
        return (what, Reason::ZeroEstimate, vec![goal, why]);
    };
    let product = short(sum).and_then(|sum| (Bounds::exactly(sum) * Bounds::factorial(k)).short());
    let (factors, above) = (falling_product(k), (k - 1) as f64 / 2.0);
    let idea = match product {
        Some(product) => tr!(
            lang,
            "Multiplied by {k}!, that says {factors} ≤ {product}. If the {k} factors were equal, each would be the root, {root:.2}. But n, the largest, is {above} above their average.",
            "両辺に {k}! を掛けると {factors} ≦ {product} です。左辺の {k} 個の因数が等しければどれも累乗根の {root:.2} で、n は因数の平均より {above} 大きい値です。",
        ),
        None => tr!(
            lang,
            "Multiplied by {k}!, the left side is {factors}. If its factors were equal, each would be the root, {root:.2}. But n is {above} above their average.",
            "両辺に {k}! を掛けると、左辺は {factors} です。因数が等しければどれも累乗根の {root:.2} で、n は因数の平均より {above} 大きい値です。",
        ),
    };
    let rounding = if k.is_multiple_of(2) {
        tr!(
            lang,
            "So we round {root:.2} down to {whole}, written ⌊ ⌋, and add {above} rounded up to {half}.",
            "そこで {root:.2} を切り捨て (⌊ ⌋)、{above} を切り上げた {half} を足します。",
        )
    } else {
        tr!(
            lang,
            "So we round {root:.2} down to {whole}, written ⌊ ⌋, and add {half}.",
            "そこで {root:.2} を切り捨て (⌊ ⌋)、{half} を足します。",
        )
    };
    (what, Reason::Estimate, vec![goal, idea, rounding])
}

/// `k! × C(n, k)`, written out.
fn falling_product(k: usize) -> String {
    match k {
        ..=4 => (1..k).fold("n".into(), |product, less| format!("{product}(n-{less})")),
        _ => format!("n(n-1)…(n-{})", k - 1),
    }
}

pub fn verify(
    s: &str,
    k: usize,
    sum: &Figure,
    [Position(estimate), Position(position)]: [Position; 2],
    [low, high]: &[Figure; 2],
    lang: Lang,
) -> Telling {
    let [below, above] = [position, position + 1].map(|n| formula::binomial(n, k));
    let at_most = lang.pick(['≤', '≦']);
    let check = match short(high) {
        Some(_) => format!("{below} = {low} {at_most} {sum} < {high} = {above}"),
        None => format!("{below} {at_most} {sum} < {above}"),
    };
    let what = match estimate.cmp(&position) {
        Ordering::Equal => tr!(
            lang,
            "The estimate, position {position}, is right: {check}.",
            "推定した位置 {position} で合っています: {check}。",
        ),
        Ordering::Greater => tr!(
            lang,
            "The estimate {estimate} is too high, and position {position} is right: {check}.",
            "推定値 {estimate} は大きすぎ、正しい位置は {position} です: {check}。",
        ),
        Ordering::Less => tr!(
            lang,
            "The estimate {estimate} is too low, and position {position} is right: {check}.",
            "推定値 {estimate} は小さすぎ、正しい位置は {position} です: {check}。",
        ),
    };
    let kth = ordinal(k);
    let order = tr!(
        lang,
        "C(n, {k}) counts the ways to put {k} ‘{s}’ left of position n, and those ways are numbered first.",
        "C(n, {k}) は「{s}」{k} 個をすべて位置 n より左に入れる置き方の数で、それらは前に並びます。",
    );
    let range = match short(high).map(|high| high - 1) {
        Some(last) if short(low) == Some(last) => tr!(
            lang,
            "So way {last} alone has its {kth} ‘{s}’ exactly at position {position}, and the sum says that ours is way {sum}.",
            "だから {k} 個目がちょうど位置 {position} にあるのは {last} 番だけで、二項和 {sum} はその番号です。",
        ),
        Some(last) => tr!(
            lang,
            "So ways {low} to {last} have their {kth} ‘{s}’ exactly at position {position}, and the sum says that ours is way {sum}.",
            "だから {k} 個目がちょうど位置 {position} にあるのは {low} 番から {last} 番までで、二項和 {sum} はこの範囲に入ります。",
        ),
        None => tr!(
            lang,
            "So the sum lies among the ways that have their {kth} ‘{s}’ exactly at position {position}.",
            "だから二項和は、{k} 個目がちょうど位置 {position} にある置き方の番号です。",
        ),
    };
    if estimate == position {
        return (what, Reason::Check, vec![order, range]);
    }
    let search = tr!(
        lang,
        "When an estimate misses, we move on from it until the check holds.",
        "推定が外れたときは、この式が成り立つまで位置をずらします。",
    );
    (what, Reason::Correction, vec![search, order, range])
}

pub fn offset(s: &str, cell: &Located, lang: Lang) -> Telling {
    let (Position(position), offset) = (cell.position, cell.offset());
    let (working, cells) = (values::offset(cell, lang), counted(offset, "cell"));
    let terms = tr!(
        lang,
        "A position counts only the free cells, but an index counts all cells.",
        "位置は空きセルだけを、添字はすべてのセルを 0 から数えた番号です。",
    );
    let taken = match offset {
        0 => tr!(
            lang,
            "The offset adds any cells before position {position} that other symbols have taken, and here there are none.",
            "オフセットは途中にあるほかの記号のセルの個数ですが、位置 {position} までには 1 個もありません。",
        ),
        _ => tr!(
            lang,
            "The offset adds the {cells} before position {position} that other symbols have taken.",
            "位置 {position} までにほかの記号のセルが {offset} 個あり、これをオフセットとして足します。",
        ),
    };
    if cell.k > 1 {
        let (kth, k) = (ordinal(cell.k), cell.k);
        let what = tr!(
            lang,
            "Find the cell for the {kth} ‘{s}’: {working}.",
            "{k} 個目の「{s}」のセルを求めます: {working}。"
        );
        return (what, Reason::Offset, vec![terms, taken]);
    }
    let what = tr!(
        lang,
        "The sum, {position}, is the position of ‘{s}’: {working}.",
        "二項和 {position} がそのまま「{s}」の位置です: {working}。",
    );
    let lone = tr!(
        lang,
        "With just one ‘{s}’ to place, way 0 puts it at position 0, way 1 at position 1, and so on.",
        "置く「{s}」が 1 個なら、0 番の置き方は位置 0、1 番は位置 1、と続くからです。",
    );
    (what, Reason::OffsetOfOneCell, vec![lone, terms, taken])
}

pub fn place(s: &str, cell: &Located, sum: &Change, lang: Lang) -> Telling {
    let &Located { k, position: Position(position), index: Index(index), ref binomial } = cell;
    let (Change { before, after }, term) = (sum, formula::binomial(position, k));
    let what = tr!(
        lang,
        "Write ‘{s}’ at index {index}, and subtract {term} from the sum: {before} - {binomial} = {after}.",
        "添字 {index} に「{s}」を書き、二項和から {term} を引きます: {before} - {binomial} = {after}。",
    );
    let added = tr!(
        lang,
        "The encoder added {term} = {binomial} to the sum for this ‘{s}’, at position {position}.",
        "符号化では、位置 {position} にあるこの「{s}」の分として {term} = {binomial} を足しました。",
    );
    let left = k - 1;
    if left == 0 {
        let done = tr!(
            lang,
            "Nothing is left of the sum, and every ‘{s}’ is now in place.",
            "これで二項和を使い切り、「{s}」をすべて置き終えました。",
        );
        return (what, Reason::LastPlacing, vec![added, done]);
    }
    let others = if left == 1 { format!("‘{s}’") } else { format!("{left} ‘{s}’") };
    let rest = tr!(
        lang,
        "The {after} that is left belongs to the other {others}. So we have the same puzzle again, with one ‘{s}’ fewer.",
        "残りの {after} は、あと {left} 個の「{s}」の分です。「{s}」が 1 個少ない、同じ形の問題になりました。",
    );
    (what, Reason::Placing, vec![added, rest])
}
