//! Every word on the screen, and what it means.

use valli::Kind;

use crate::text::Text;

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
        "並べ方", "同じものを含む順列 (arrangement)。頻度表が同じメッセージの 1 つ 1 つ";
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
        "順序", "置き方は右端のセルで比べ、左にある方が前。同じなら右から 2 番目で比べる。組合せ記数法 (combinatorial number system) と呼ばれる";
    Rank: "rank", "how many ways come before a way",
        "順位", "その置き方より前に並ぶ置き方の数 (rank)";
    K: "k", "which of a symbol’s cells is meant, from 1 at the left",
        "k", "その記号の、左から何個目のセルか";
    Binomial: "binomial", "C(n, k): the ways to choose k of n cells, as listed in Pascal’s triangle. It is 0 when n is less than k",
        "二項係数", "C(n, k)。数学の nCr のこと。n セルから k 個を選ぶ方法の数で、パスカルの三角形に並ぶ。n < k なら 0 (binomial)";
    Block: "block", "the earlier ways that one term C(position, k) counts",
        "ブロック", "1 つの項 C(位置, k) が数える、前に並ぶ置き方のまとまり (block)";
    Sum: "sum", "the blocks added up: a symbol’s rank. It is one digit of the number, and comes back as a remainder",
        "二項和", "ブロックの合計で、置き方の順位 (sum)。数の 1 桁になり、復号では余りとして戻る";
    Radix: "radix", "all the ways to place a symbol; its sum is always less",
        "基数", "1 つの記号の置き方の総数 (radix)。二項和は必ずこれより小さい";
    Combiner: "combiner", "the radices so far, multiplied: what 1 in the next sum is worth",
        "結合係数", "combiner。これまでの基数の積で、次の二項和に掛ける、桁の重み";
    Accumulator: "accumulator", "the number so far: each sum times its combiner, added up",
        "累積値", "ここまでの数。(二項和 × 結合係数) の合計 (accumulator)";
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
    Odds: "odds", "each cell’s chance. Chances that multiply to 1 in N are worth log2 N bits. Counted down, as when drawing from a bag, they give exactly Valli’s size",
        "確率", "各セルの記号の出やすさ。確率の積が N 分の 1 のメッセージの情報量は log2 N ビット。袋から引くように残りの個数で求めると、ちょうど Valli の大きさになる";
    Shannon: "Shannon", "the bound, or entropy: the bits for fixed odds, count ÷ length. No code beats it on average over all that those odds can give",
        "シャノン限界", "エントロピー。確率を 個数 ÷ 長さ に固定したときの情報量。その確率で生じるメッセージ全体の平均では、どの符号もこれを下回れない";
    Coders: "Huffman", "a code with one string of bits for each symbol. Arithmetic coding and ANS come within about 2 bits of any odds",
        "ハフマン", "記号ごとに符号語を決める符号。算術符号と ANS は、どんな確率でも情報量との差が約 2 ビット以内";
    Adaptive: "adaptive", "an arithmetic coder that learns its odds as it reads, and so needs no counts",
        "適応型", "読みながら確率を学習する算術符号。個数の表が要らない (adaptive)";
    Lens: "lens", "one picture of the step: Ways, Digits, Pascal, Code, Neighbours, Sizes or Odds",
        "レンズ", "ステップの見せ方。置き方、桁、パスカル、コード、前後、サイズ、確率 (lens)";
}

/// What learners ask, with the answers.
pub const QUESTIONS: [[Text; 2]; 3] = [
    [
        ["Why rarest first?", "なぜ少ない順?"],
        [
            "Any agreed order gives the same size. This one leaves the commonest symbol for last, and the last takes no work.",
            "決めておけば、どの順でも大きさは同じ。少ない順なら最も多い記号が最後になり、最後の記号は計算が要らない。",
        ],
    ],
    [
        ["And on a tie?", "個数が同じなら?"],
        [
            "The symbols go in the order of their codes: alphabetical, with capitals first.",
            "文字コード順。英字は大文字が前のアルファベット順、かなは五十音順。",
        ],
    ],
    [
        ["Does zip do this?", "zip も同じ方法?"],
        [
            "No. It finds repeated words and then uses Huffman. Valli sees only counts, so on real text zip wins.",
            "違う。zip は繰り返しを見つけてからハフマン符号を使う。Valli は個数しか見ないので、普通の文章では zip の方が短い。",
        ],
    ],
];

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
        _ => [Word::Adaptive, Word::Odds, Word::Bits, Word::Number],
    }
}
