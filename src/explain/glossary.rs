//! Every word on the screen, and what it means.

use valli::Kind;

macro_rules! words {
    ($($word:ident: $name:literal, $meaning:literal, $japanese:literal, $japanese_meaning:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Word { $($word),* }

        impl Word {
            /// In the order that a learner meets them.
            pub const ALL: &[Self] = &[$(Self::$word),*];

            pub const fn name(self) -> [&'static str; 2] {
                match self { $(Self::$word => [$name, $japanese]),* }
            }

            pub fn meaning(self) -> [&'static str; 2] {
                match self { $(Self::$word => [$meaning, $japanese_meaning]),* }
            }
        }
    };
}

words! {
    Message: "message", "a row of cells, each holding one symbol: a character or a byte",
        "メッセージ", "平文 (message)。記号 (文字かバイト) が 1 つずつ入ったセルの列";
    Table: "table", "each symbol and its count, rarest first",
        "頻度表", "記号とその個数を、少ない順に並べた表 (table)";
    Arrangement: "arrangement", "any message with the same table",
        "並べ方", "順列 (arrangement)。頻度表が同じメッセージの 1 つ 1 つ";
    Number: "number", "the message’s place in the list of arrangements, from 0",
        "数", "並べ方の一覧で、メッセージが 0 から数えて何番か (number)";
    Taken: "taken, free", "a cell is taken once its symbol is coded; the free ones remain",
        "使用済み、空き", "符号化が済んだ記号のセルは使用済み。残りが空きセル";
    Index: "index", "counts all cells, from 0",
        "添字", "すべてのセルを 0 から数えた番号 (index)";
    Position: "position", "counts only the free cells, from 0",
        "位置", "空きセルだけを 0 から数えた番号 (position)";
    Way: "way", "one choice of free cells for a symbol",
        "置き方", "1 つの記号を入れる空きセルの選び方 (way)";
    Order: "order", "compare two ways by their rightmost cells: further left comes first, and on a tie the next cell decides. Look up the combinatorial number system",
        "順序", "置き方は右端のセルで比べ、左にある方が先。同じなら右から 2 番目で比べる。組合せ記数法 (combinatorial number system) と呼ばれる";
    Rank: "rank", "how many ways come before a way",
        "順位", "その置き方より先にある置き方の数 (rank)";
    K: "k", "which of a symbol’s cells is meant, from 1 at the left",
        "k", "その記号の、左から何個目のセルか";
    Binomial: "binomial", "C(n, k): the ways to choose k of n cells, as listed in Pascal’s triangle",
        "二項係数", "C(n, k)。n セルから k 個を選ぶ方法の数で、パスカルの三角形に並ぶ (binomial)";
    Block: "block", "the earlier ways that one term C(position, k) counts",
        "ブロック", "1 つの項 C(位置, k) が数える、先にある置き方のまとまり (block)";
    Sum: "sum", "the blocks added up: a symbol’s rank. It is one digit of the number, and comes back as a remainder",
        "二項和", "ブロックの合計で、置き方の順位 (sum)。数の 1 桁になり、復号では余りとして戻る";
    Radix: "radix", "all the ways to place a symbol; its sum is always less",
        "基数", "1 つの記号の置き方の総数 (radix)。二項和は必ずこれより小さい";
    Combiner: "combiner", "the radices so far, multiplied: what 1 in the next sum is worth",
        "結合係数", "combiner。これまでの基数の積で、次の二項和の 1 がいくつ分かを表す";
    Accumulator: "accumulator", "the number so far: each sum times its combiner, added up",
        "累積値", "ここまでの数。二項和 × 結合係数の合計 (accumulator)";
    Filler: "filler", "the table’s last symbol, which takes the rest of the cells",
        "仮の記号", "頻度表の最後の記号。残ったセルすべてに入る (filler)";
    Uncombiner: "uncombiner", "the radix, when a decode divides by it",
        "分離係数", "uncombiner。復号で割る数として使う基数";
    Estimate: "estimate", "a first try at a position, from a root of the sum",
        "推定値", "二項和の累乗根から求めた、位置の見当 (estimate)";
    Factorial: "k!", "1 × 2 × … × k",
        "k!", "1 × 2 × … × k (階乗)";
    Offset: "offset", "the taken cells skipped in counting up to a position",
        "オフセット", "その位置までに飛ばす使用済みセルの数 (offset)";
    Bits: "bits", "binary digits: b bits tell 2^b things apart, so n things need log2 n. Raw is 8 for each byte",
        "ビット", "2 進数の桁。n 通りを区別するには log2 n ビット要る。元のままでは 1 バイトが 8 ビット";
    Shannon: "Shannon", "the bound, or entropy: the fewest bits for a code that knows only the odds of each symbol",
        "シャノン限界", "エントロピー。各記号の出やすさだけを知る符号に必要な最小のビット数";
    Coders: "Huffman", "a code with one string of bits for each symbol. Range and ANS are codes that come closer to the bound",
        "ハフマン", "記号ごとに符号語を決める符号。レンジ符号と ANS は、より限界に近づく符号";
    Lens: "lens", "one picture of the step: Ways, Digits, Pascal, Code, Neighbours or Sizes",
        "レンズ", "ステップの見せ方。置き方、桁、パスカル、コード、前後、サイズ (lens)";
}

/// The words that matter most on a kind of step.
pub fn for_step(kind: Kind) -> [Word; 4] {
    match kind {
        Kind::Table => [Word::Table, Word::Arrangement, Word::Number, Word::Position],
        Kind::Pick => [Word::Way, Word::Rank, Word::Order, Word::Sum],
        Kind::Term => [Word::Position, Word::K, Word::Binomial, Word::Block],
        Kind::Accumulate | Kind::Combine => {
            [Word::Radix, Word::Combiner, Word::Accumulator, Word::Sum]
        }
        Kind::Remove => [Word::Taken, Word::Index, Word::Position, Word::Filler],
        Kind::Fill => [Word::Table, Word::Number, Word::Filler, Word::Arrangement],
        Kind::Split => [Word::Radix, Word::Uncombiner, Word::Sum, Word::Way],
        Kind::Estimate | Kind::Verify => {
            [Word::Estimate, Word::Binomial, Word::Factorial, Word::Rank]
        }
        Kind::Offset | Kind::Place => [Word::Index, Word::Position, Word::Offset, Word::Block],
        _ => [Word::Number, Word::Bits, Word::Shannon, Word::Table],
    }
}
