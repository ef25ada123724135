//! How a decode turns a position into a cell, and writes the symbol there.

use valli::{Index, Position};

use super::{Reason, Telling};
use crate::{
    explain::{Change, Facts, Located, formula, values},
    text::{Lang, ordinal, tr},
};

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
        "置く「{s}」が 1 個だけのときは、置き方の番号と位置が同じです。だから{sought} {position} がそのまま位置です。",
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
    let working = match after.short() {
        _ if before.to_string() != binomial.to_string() => {
            format!("{before} - {binomial} {} {after}", after.equals())
        }
        Some(0) => format!("{before} - {binomial} = 0"),
        _ => tr!(
            lang,
            "both round to {before}, but the sum is larger by {after}",
            "丸めるとどちらも {before} ですが、差の {after} が残ります",
        ),
    };
    let what = tr!(
        lang,
        "Write ‘{s}’ at index {index}, and subtract {term} from the sum: {working}.",
        "添字 {index} に「{s}」を書き、二項和から {term} を引きます: {working}。",
    );
    let equals = binomial.equals();
    let added = tr!(
        lang,
        "The encoder added {term} {equals} {binomial} to the sum for this ‘{s}’, at position {position}.",
        "符号化では、位置 {position} にあるこの「{s}」の分として {term} {equals} {binomial} を足しました。",
    );
    let left = k - 1;
    if left == 0 {
        let done = tr!(
            lang,
            "Nothing is left of the sum, and every ‘{s}’ is now in place. After this step, a cell that holds ‘{s}’ is taken, and has no position.",
            "これで二項和を使い切り、「{s}」をすべて置き終えました。次のステップから、「{s}」のセルは使用済みになり、位置の番号がなくなります。",
        );
        return (what, Reason::LastPlacing, vec![added, done]);
    }
    let others = if left == 1 { format!("‘{s}’") } else { format!("{left} ‘{s}’") };
    let rest = match after.short() {
        Some(_) => tr!(
            lang,
            "The {after} that is left belongs to the other {others}. So we have the same puzzle again, with one ‘{s}’ fewer: we look for way {after} among the ways to place {left} ‘{s}’.",
            "残りの {after} は、あと {left} 個の「{s}」の分です。「{s}」が 1 個少ない、同じ形の問題になりました。今度は、「{s}」{left} 個の置き方の {after} 番を探します。",
        ),
        None => tr!(
            lang,
            "What is left belongs to the other {others}, so we have the same puzzle again, with one ‘{s}’ fewer.",
            "残りは、あと {left} 個の「{s}」の分です。「{s}」が 1 個少ない、同じ形の問題になりました。",
        ),
    };
    (what, Reason::Placing, vec![added, rest])
}

/// The sum that the `k`-th cell is found from. The table shows the whole sum.
pub fn sum_name(facts: &Facts, k: usize, lang: Lang) -> &'static str {
    lang.pick(if is_first_found(facts, k) {
        ["the sum", "二項和"]
    } else {
        ["what is left of the sum", "二項和の残り"]
    })
}

/// A decode finds a symbol's last cell first.
pub fn is_first_found(facts: &Facts, k: usize) -> bool {
    facts.step.round.is_some_and(|round| round.count == k)
}
