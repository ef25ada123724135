use std::cmp::Ordering;

use valli::{Index, Position, Round};

use super::counted;
use crate::{
    explain::{Change, Located},
    text::{Figure, Lang, ordinal, root, tr},
};

pub fn fill(lang: Lang, s: &str, number: &Figure) -> String {
    tr!(
        lang,
        "The decoder gets only the table and the number {number}, and finds that arrangement, one symbol at a time. First it fills every cell with the table’s last symbol, ‘{s}’: wherever no other symbol lands, that is already right.",
        "復号では、頻度表と数 {number} だけから、その番号の並べ方 (順列) を記号ごとに求め、メッセージ (平文) に戻します。まず全セルを頻度表の最後の記号「{s}」で埋めます。他の記号が入らないセルは、このままで合っています。",
    )
}

pub fn split(
    lang: Lang,
    s: &str,
    round: &Round,
    Change { before, after }: &Change,
    radix: &Figure,
    sum: &Figure,
) -> String {
    let Round { count, remaining, .. } = round;
    let published = if round.symbol.0 == 0 { " (uncombiner) " } else { "" };
    tr!(
        lang,
        "There are C({remaining}, {count}) = {radix} ways to place ‘{s}’: its radix, here the uncombiner. The numbers lie in rows that wide, so divide {before} by it. The remainder {sum} is the column: the sum for ‘{s}’. The quotient {after} is the row: the number that is left.",
        "「{s}」の置き方は C({remaining}, {count}) = {radix} 通りで、この基数が分離係数{published}です。これを 1 行の幅として、{before} を割ります。余り {sum} は二項和 (列番号)、商 {after} は残りの数 (行番号) です。",
    )
}

pub fn last_split(lang: Lang, s: &str, round: &Round, radix: &Figure, sum: &Figure) -> String {
    let Round { count, remaining, .. } = round;
    let published = if round.symbol.0 == 0 { " (uncombiner)" } else { "" };
    tr!(
        lang,
        "‘{s}’ is the last coded symbol, so no division is needed. The {sum} that was left is below the uncombiner C({remaining}, {count}) = {radix}, so all of it becomes the sum for ‘{s}’, and the number is now 0.",
        "「{s}」は符号化された最後の記号なので、割り算は要りません。残っていた {sum} は分離係数{published} C({remaining}, {count}) = {radix} より小さく、すべて「{s}」の二項和になり、数は 0 になります。",
    )
}

pub fn estimate(
    lang: Lang,
    s: &str,
    k: usize,
    sum: &Figure,
    Position(estimate): Position,
) -> String {
    let (kth, root, half) = (ordinal(k), root(k, lang), k / 2);
    let (exact, rounded) = ((k - 1) as f64 / 2.0, k.is_multiple_of(2));
    let more = if rounded {
        tr!(lang, "{exact}, rounded up to {half}", "{exact} を切り上げた {half}")
    } else {
        half.to_string()
    };
    tr!(
        lang,
        "The {kth} ‘{s}’ is at the largest n whose C(n, {k}) fits in the sum {sum}. k! × C(n, k) multiplies k neighbours, so the {root} of (sum × k!) is about their middle. Round that down; n is further on by {more}. The guess: {estimate}.",
        "{k} 個目の位置は、C(n, {k}) ≦ 二項和 {sum} となる最大の n です。k! × C(n, k) は n から 1 ずつ減る k 個の整数の積なので、(二項和 × k!) の{root}はほぼ k 個の平均です。切り捨てて、平均と n の差 {more} を足すと、推定値は {estimate} です。",
    )
}

pub fn verdict(lang: Lang, Position(estimate): Position, Position(position): Position) -> String {
    match estimate.cmp(&position) {
        Ordering::Greater => {
            tr!(lang, "The estimate {estimate} is too high. ", "推定値 {estimate} は大きすぎます。")
        }
        Ordering::Less => {
            tr!(lang, "The estimate {estimate} is too low. ", "推定値 {estimate} は小さすぎます。")
        }
        Ordering::Equal => {
            tr!(lang, "The estimate {estimate} is right. ", "推定値 {estimate} は正しい値です。")
        }
    }
}

pub fn verify(
    lang: Lang,
    s: &str,
    k: usize,
    sum: &Figure,
    Position(position): Position,
    [low, high]: &[Figure; 2],
) -> String {
    let (kth, next) = (ordinal(k), position + 1);
    tr!(
        lang,
        "Ways with the {kth} ‘{s}’ at position {position} start at rank C({position}, {k}) = {low}, and stop short of C({next}, {k}) = {high}. The sum {sum} is among those ranks, so the largest binomial that fits gives the position.",
        "{k} 個目が位置 {position} にある置き方の順位は、C({position}, {k}) = {low} 以上 C({next}, {k}) = {high} 未満です。二項和 {sum} はこの範囲です。つまり、二項和を超えない最大の二項係数が位置を示します。",
    )
}

pub fn offset(lang: Lang, s: &str, cell: &Located) -> String {
    let &Located { k, position: Position(position), index: Index(index), .. } = cell;
    let (offset, taken) = (cell.offset(), counted(cell.offset(), "taken cell"));
    let lead = if k == 1 {
        tr!(
            lang,
            "With one ‘{s}’ to place, its rank is its position, so the position equals the sum: {position}. A position counts only free cells",
            "置く「{s}」が 1 個なら順位は位置そのものなので、位置は二項和と同じ {position} です。位置は空きセルだけを数え",
        )
    } else {
        tr!(
            lang,
            "Position {position} counts only free cells, as it did for the encoder",
            "位置 {position} は、符号化のときと同じく空きセルだけを数え"
        )
    };
    if offset == 0 {
        tr!(
            lang,
            "{lead}, but an index counts them all. No taken cell lies before it, so the offset is 0 and the index is {index} too.",
            "{lead}、添字はすべてのセルを数えます。途中に使用済みのセルはないのでオフセットは 0、添字も {index} です。",
        )
    } else {
        tr!(
            lang,
            "{lead}, but an index counts them all. Counting up to it skips {taken}: the offset. So the index is {position} + {offset} = {index}.",
            "{lead}、添字はすべてのセルを数えます。途中で飛ばす使用済みセル {offset} 個がオフセットで、添字は {position} + {offset} = {index} です。",
        )
    }
}

pub fn place(lang: Lang, s: &str, cell: &Located, sum: &Figure) -> String {
    let &Located { k, position: Position(position), index: Index(index), ref binomial } = cell;
    let left = k - 1;
    if left == 0 {
        return tr!(
            lang,
            "Write ‘{s}’ at index {index}. Its block, C({position}, 1) = {binomial}, was all that was left of the sum, and no ‘{s}’ is left to place.",
            "添字 {index} に「{s}」を書きます。そのブロック C({position}, 1) = {binomial} で二項和を使い切り、「{s}」はすべて置き終わりました。",
        );
    }
    tr!(
        lang,
        "Write ‘{s}’ at index {index}. Subtract its block of earlier ways, C({position}, {k}) = {binomial}, from the sum. The rest, {sum}, is the rank of the {left} ‘{s}’ still to place: the same puzzle, with one ‘{s}’ fewer.",
        "添字 {index} に「{s}」を書き、前に並ぶ置き方のブロック C({position}, {k}) = {binomial} を二項和から引きます。{sum} は、残り {left} 個の置き方の順位です。あとは同じ計算の繰り返しです。",
    )
}

pub fn done(lang: Lang, s: &str) -> String {
    tr!(
        lang,
        "The number is used up, and each cell that no symbol took keeps its ‘{s}’. The message is back, from nothing but its table and its number.",
        "数を使い切りました。どの記号も入らなかったセルは「{s}」のままです。頻度表と数だけから、メッセージが元に戻りました。",
    )
}
