//! The algorithm in seven lines each way: one for each kind of step.

use valli::Kind;

use crate::subject::Direction;

/// A kind of step, and its line in English and Japanese.
pub type Line = (Kind, [&'static str; 2]);

const ENCODE: [Line; 7] = [
    (
        Kind::Table,
        ["count and sort; accumulator = 0, combiner = 1", "数えて並べる。累積値 = 0、結合係数 = 1"],
    ),
    (Kind::Pick, ["for each symbol but the last: sum = 0", "最後以外の記号ごとに: 二項和 = 0"]),
    (
        Kind::Term,
        [
            "  for its k-th cell: sum += C(position, k)",
            "  k 個目のセルごとに: 二項和 += C(位置, k)",
        ],
    ),
    (Kind::Accumulate, ["  accumulator += combiner × sum", "  累積値 += 結合係数 × 二項和"]),
    (Kind::Combine, ["  combiner ×= C(remaining, count)", "  結合係数 ×= C(残り, 個数)"]),
    (Kind::Remove, ["  remove its cells; remaining -= count", "  そのセルを除く。残り -= 個数"]),
    (Kind::Done, ["the number is the accumulator", "累積値が符号値"]),
];

const DECODE: [Line; 7] = [
    (Kind::Fill, ["fill every cell with the last symbol", "すべてのセルを最後の記号で埋める"]),
    (
        Kind::Split,
        [
            "per symbol: number ÷= uncombiner; sum = remainder",
            "記号ごとに: 符号値 ÷= 分離係数。二項和 = 余り",
        ],
    ),
    (
        Kind::Estimate,
        ["  for k = count to 1: estimate the position", "  k = 個数 から 1 まで: 位置を推定する"],
    ),
    (
        Kind::Verify,
        ["    verify: largest C(position, k) <= sum", "    検算: C(位置, k) ≦ 二項和 の最大の位置"],
    ),
    (
        Kind::Offset,
        ["    offset = taken cells before that position", "    オフセット = 左の使用済みセルの数"],
    ),
    (
        Kind::Place,
        [
            "    place at position + offset; sum -= binomial",
            "    位置 + オフセットに書く。二項和 -= 二項係数",
        ],
    ),
    (Kind::Done, ["the message is back", "メッセージが元に戻る"]),
];

pub fn lines(direction: Direction) -> &'static [Line; 7] {
    match direction {
        Direction::Encode => &ENCODE,
        Direction::Decode => &DECODE,
    }
}
