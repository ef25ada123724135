//! How a decode finds a symbol's cells from its sum.

use std::cmp::Ordering;

use valli::{Index, Position};

use super::{Reason, Telling, short};
use crate::{
    explain::{Bounds, Change, Facts, Located, formula, pictures::estimate::Derivation, values},
    text::{Figure, Lang, ordinal, root as root_name, tr},
};

/// From this `k` up, the estimate's formula would not fit on a line with its two parts worked out.
const LONG_K: usize = 1000;
/// From this product up, working it out in the sentence would hide the idea.
const LONG_PRODUCT: u64 = 10_000;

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
    let all = match k {
        _ if !is_first_found(facts, k) => tr!(lang, "the remaining {k}", "残り {k}"),
        2 => tr!(lang, "both", "2"),
        _ => tr!(lang, "all {k}", "{k}"),
    };
    let goal = tr!(
        lang,
        "The first C(n, {k}) ways have {all} ‘{s}’ left of position n, so we want the largest n with C(n, {k}) ≤ {sum}.",
        "{sum} 番の置き方を探します。{all} 個とも位置 n より左にある置き方は最初の C(n, {k}) 通りなので、C(n, {k}) ≦ {sum} となる最大の n が答えです。",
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
    let (factors, name) = (falling_product(k), root_name(k, lang));
    let least = k - 1;
    let idea = match product.filter(|&product| product < LONG_PRODUCT) {
        Some(product) => tr!(
            lang,
            "C(n, {k}) is {factors} ÷ {k}!, so {factors} is about {sum} × {k}! = {product}. Its {name}, {product}^(1/{k}) ≈ {root:.2}, is usually a bit under n.",
            "C(n, {k}) = {factors}/{k}! が約 {sum} なら、分子は約 {sum} × {k}! = {product} です。その{name} {product}^(1/{k}) ≈ {root:.2} は、ふつう n より少し小さい値です。",
        ),
        None => tr!(
            lang,
            "The root in the formula, {root:.2}, is about halfway from n-{least} to n.",
            "累乗根は n より小さい値です。",
        ),
    };
    let brackets = tr!(lang, "The brackets ⌊ ⌋ round down.", "⌊ ⌋ は切り捨てです。");
    let guess = tr!(
        lang,
        "So we round that root down and add ⌊{k}/2⌋, half the count of unplaced ‘{s}’.",
        "そこで、これを切り捨て、個数の半分 ⌊{k}/2⌋ を足します。",
    );
    (what, Reason::Estimate, vec![brackets, goal, idea, guess])
}

/// The sum that the `k`-th cell is found from. The table still shows the whole sum.
fn sum_name(facts: &Facts, k: usize, lang: Lang) -> &'static str {
    lang.pick(if is_first_found(facts, k) {
        ["the sum", "二項和"]
    } else {
        ["what is left of the sum", "二項和の残り"]
    })
}

/// A decode finds a symbol's last cell first.
fn is_first_found(facts: &Facts, k: usize) -> bool {
    facts.step.round.is_some_and(|round| round.count == k)
}

/// `k! × C(n, k)`, written out.
fn falling_product(k: usize) -> String {
    match k {
        ..=4 => (1..k).fold("n".into(), |product, less| format!("{product}(n-{less})")),
        _ => format!("n(n-1)…(n-{})", k - 1),
    }
}

pub fn verify(
    facts: &Facts,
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
    let (s, kth, sought) = (facts.label(), ordinal(k), sum_name(facts, k, lang));
    let remaining =
        if is_first_found(facts, k) { "" } else { lang.pick(["remaining ", "残り "]) };
    let order = tr!(
        lang,
        "C(n, {k}) counts the ways that put the {remaining}{k} ‘{s}’ left of position n, and those ways are numbered first.",
        "{remaining}{k} 個の「{s}」がすべて位置 n より左に収まる置き方は C(n, {k}) 通りで、これらに 0 から順に番号が付きます。",
    );
    let range = match short(high).map(|high| high - 1) {
        Some(last) if short(low) == Some(last) => tr!(
            lang,
            "So only way {last} has the {kth} ‘{s}’ at position {position}, and {sought} is {sum}.",
            "だから {k} 個目がちょうど位置 {position} にあるのは {last} 番だけで、{sought}も {sum} です。",
        ),
        Some(last) => tr!(
            lang,
            "So the {kth} ‘{s}’ is at position {position} in ways {low} to {last}, and {sought}, {sum}, is in that range.",
            "だから {k} 個目がちょうど位置 {position} にあるのは {low} 番から {last} 番までで、{sought} {sum} はこの範囲に入ります。",
        ),
        None => tr!(
            lang,
            "So {sought} is among the ways that have the {kth} ‘{s}’ at position {position}.",
            "だから{sought}は、{k} 個目がちょうど位置 {position} にある置き方の番号です。",
        ),
    };
    if estimate == position {
        return (what, Reason::Check, vec![order, range]);
    }
    let search = tr!(
        lang,
        "We tried nearby positions until this held.",
        "この式が成り立つまで位置をずらしました。",
    );
    (what, Reason::Correction, vec![search, order, range])
}

pub fn offset(facts: &Facts, cell: &Located, lang: Lang) -> Telling {
    let &Located { k, position: Position(position), .. } = cell;
    let (s, kth, working) = (facts.label(), ordinal(k), values::offset(cell, lang));
    let what = tr!(
        lang,
        "Find the cell for the {kth} ‘{s}’: {working}.",
        "{k} 個目の「{s}」のセルを求めます: {working}。",
    );
    let sought = sum_name(facts, k, lang);
    let lone = (k == 1).then(|| tr!(
        lang,
        "With one ‘{s}’ to place, way 0 is position 0, way 1 is position 1, and so on. So {sought}, {position}, is its position.",
        "これから置く「{s}」が 1 個なら置き方の番号は位置と同じなので、{sought} {position} がそのまま位置です。",
    ));
    // The two first differ in the second round.
    let terms = (facts.symbol().0 < 2 && is_first_found(facts, k)).then(|| tr!(
        lang,
        "A position counts only the free cells. An index also counts the taken cells, which hold earlier symbols.",
        "位置は空きセルだけに付けた番号で、添字は全部のセルの通し番号です。",
    ));
    let taken = match cell.offset() {
        0 => tr!(
            lang,
            "The offset is the count of taken cells before position {position}, and here there are none.",
            "オフセットは位置 {position} までにある使用済みセルの個数で、ここでは 0 です。",
        ),
        offset => tr!(
            lang,
            "The offset, {offset}, is the count of taken cells before position {position}.",
            "位置 {position} までに使用済みセルが {offset} 個あり、これをオフセットとして足します。",
        ),
    };
    let reason = if k == 1 { Reason::OffsetOfOneCell } else { Reason::Offset };
    (what, reason, lone.into_iter().chain(terms).chain([taken]).collect())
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
