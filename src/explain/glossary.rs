//! Every word on the screen, and what it means.

use valli::{Kind, Round};

use crate::text::{Lang, Text};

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
    Message: "message", "A row of cells. Each cell holds one symbol, which is a character or a byte.",
        "メッセージ", "セルが並んだもの (平文、message)。各セルには、記号 (文字かバイト) が 1 つ入ります。";
    Table: "table", "A list of the symbols with their counts, rarest first.",
        "頻度表", "記号とその個数を、少ない順に並べた表です (table)。";
    Arrangement: "arrangement", "The same symbols in any order. All arrangements have the same table.",
        "並べ方", "同じ記号を並べ替えたもので、数学の「同じものを含む順列」です (arrangement)。頻度表はどれも同じです。";
    Number: "number", "The message’s place in the list of all its arrangements, counted from 0.",
        "符号値", "すべての並べ方に 0 から番号を付けたときの、メッセージの番号です (number)。";
    Taken: "taken, free", "A cell is taken once its symbol has been coded. All other cells are free.",
        "使用済み、空き", "処理が済んだ記号のセルが使用済みセルで、それ以外が空きセルです。";
    Index: "index", "A cell’s place among all the cells, counted from 0.",
        "添字", "すべてのセルを、左から 0, 1, 2 と数えた番号です (index)。";
    Position: "position", "A cell’s place among the free cells, counted from 0.",
        "位置", "空きセルだけを、左から 0, 1, 2 と数えた番号です (position)。";
    Way: "way", "One choice of which free cells a symbol goes in.",
        "置き方", "ある記号をどの空きセルに入れるかの、選び方です (way)。";
    Order: "order", "To compare two ways, look at their rightmost cells. The way that ends further left comes first. On a tie, compare the next cell to the left. This is called the combinatorial number system.",
        "順序", "2 つの置き方は右端のセルで比べ、それが左にある方を前とします。同じなら、右から 2 番目で比べます。これを組合せ記数法 (combinatorial number system) といいます。";
    Rank: "rank", "A way’s place in that order, counted from 0. So it is also how many ways come earlier.",
        "順位", "置き方を順に並べ、0 から数えた番号です (rank)。それより前の置き方が何通りあるかと同じです。";
    K: "k", "Which of a symbol’s cells is meant. The leftmost has k = 1, the next k = 2, and so on.",
        "k", "その記号の、左から何個目のセルかを表します。左端が k = 1 です。";
    Binomial: "binomial", "C(n, k) is how many ways there are to choose k of n cells. It is 0 when n is less than k. Pascal’s triangle lists the binomials.",
        "二項係数", "C(n, k) は数学の nCr と同じで、n 個から k 個を選ぶ方法が何通りかを表します (binomial)。n < k なら 0 です。パスカルの三角形に並んでいます。";
    Block: "block", "The group of earlier ways that one binomial counts.",
        "ブロック", "前にある置き方のうち、1 つの二項係数が数えるまとまりです (block)。";
    Sum: "sum", "The total of one symbol’s binomials. It is the rank of that symbol’s way, and one digit of the number.",
        "二項和", "1 つの記号の二項係数の合計です (sum)。その記号の置き方の順位に等しく、符号値の 1 桁になります。";
    Radix: "radix", "How many ways there are to place a symbol. The symbol’s sum is always less than its radix.",
        "基数", "1 つの記号の置き方が、全部で何通りあるかです (radix)。二項和は必ず基数より小さくなります。";
    Combiner: "combiner", "The product of the radices so far. The next sum is multiplied by it, as hours are multiplied by 60 to give minutes.",
        "結合係数", "ここまでの基数の積です (combiner)。10 進数で十の位に 10 を掛けるように、次の二項和に掛けます。";
    Accumulator: "accumulator", "The number so far. For each symbol, it becomes accumulator + combiner × sum.",
        "累積値", "計算途中の符号値です (accumulator)。記号ごとに、累積値 + 結合係数 × 二項和 に更新します。";
    Filler: "filler", "The table’s last symbol. It is never coded, because it fills all the cells that are left.",
        "仮の記号", "頻度表の最後の記号です (filler)。残ったセルすべてに入るので、計算は要りません。";
    Uncombiner: "uncombiner", "What a decode divides by to get a symbol’s sum back. It equals that symbol’s radix.",
        "分離係数", "復号で二項和を取り出すときに、割る値です (uncombiner)。その記号の基数と同じです。";
    Estimate: "estimate", "A decode’s first guess at a position, worked out from a root of the sum.",
        "推定値", "復号で、二項和の累乗根から見当を付けた位置です (estimate)。";
    Factorial: "k!", "The factorial of k, which is 1 × 2 × … × k. For example, 4! = 24.",
        "k!", "k の階乗 1 × 2 × … × k です。たとえば 4! = 24 です。";
    Floor: "⌊x⌋", "x rounded down to a whole number. For example, ⌊5.94⌋ = 5.",
        "⌊x⌋", "x の小数点以下を切り捨てた整数で、ガウス記号 [x] と同じです。たとえば ⌊5.94⌋ = 5 です。";
    Offset: "offset", "How many taken cells lie left of a cell. So position + offset = index.",
        "オフセット", "そのセルより左にある使用済みセルの個数です (offset)。位置 + オフセット = 添字 になります。";
    Bits: "bits", "Binary digits. Each bit doubles how many things can be told apart, so n things need log2 n bits. A byte is 8 bits.",
        "ビット", "2 進数の 1 桁です。n 通りを区別するには log2 n ビット必要です。1 バイトは 8 ビットです。";
    Odds: "odds", "The chance that a coder gives to each cell’s symbol. If a message’s chances multiply to 1 in N, it takes log2 N bits.",
        "確率", "各セルにその記号が出る見込みです。全セルの確率の積が N 分の 1 なら、メッセージは log2 N ビットで表せます。";
    Shannon: "Shannon bound", "The bits that a message takes with fixed odds, where a symbol’s chance is its count ÷ the length. It is also called the entropy. Averaged over all the messages that those odds can produce, no code is shorter.",
        "シャノン限界", "記号の確率を 個数 ÷ 長さ に固定したときのビット数で、エントロピーともいいます。その確率で生じるすべてのメッセージで平均すると、どんな符号もこれより短くなりません。";
    Coders: "Huffman coding", "It gives each symbol its own string of bits, shorter for the common symbols.",
        "ハフマン符号", "記号ごとにビット列を決める符号です。多い記号ほど短いビット列にします。";
    Arithmetic: "arithmetic coder", "It codes the whole message at once, in at most 2 bits more than its odds call for. An ANS coder comes about as close.",
        "算術符号", "メッセージ全体をまとめて符号化します。長さは、確率から決まるビット数より最大 2 ビット長いだけです。ANS もほぼ同じ長さです。";
    Adaptive: "adaptive coder", "An arithmetic coder that learns the counts as it reads, so it does not have to store them.",
        "適応型算術符号", "読みながら記号の個数を覚えていく算術符号です (adaptive)。個数を保存する必要がありません。";
    Lens: "lens", "One way of looking at the work, with its own tab. Ledger has a line for each step so far. Why has the picture that explains the current step.",
        "レンズ", "タブで切り替える、計算の見せ方です (lens)。「計算」はここまでの式を 1 行ずつ、「理由」は今のステップを説明する図を表示します。";
}

/// What learners ask, with the answers.
pub const QUESTIONS: [[Text; 2]; 3] = [
    [
        ["Why rarest first?", "なぜ少ない順?"],
        [
            "Any order gives the same size, if the decoder uses it too. This order leaves the commonest symbol for last, and the last symbol takes no work.",
            "復号でも同じ順を使えば、どの順でも大きさは変わりません。少ない順なら最も多い記号が最後になり、その分の計算を省けます。",
        ],
    ],
    [
        ["And on a tie?", "個数が同じなら?"],
        [
            "Symbols with the same count go in the order of their character codes. For letters that is alphabetical, with capitals first.",
            "文字コードの順にします。英字は大文字が前のアルファベット順、かなは五十音順です。",
        ],
    ],
    [
        ["Does zip do this?", "zip も同じ方法?"],
        [
            "No. Zip looks for repeated words, and then uses Huffman coding. Valli uses only the counts, so zip makes real text smaller.",
            "違います。zip は繰り返しを見つけてから、ハフマン符号を使います。Valli は個数しか使わないので、普通の文章では zip の方が短くなります。",
        ],
    ],
];

/// The terms of Peter Ebert's walkthrough and its Japanese translation, with what they are here.
const WALKTHROUGH_TERMS: [[Text; 2]; 9] = [
    [
        ["index, location"; 2],
        ["Our position, which counts only the free cells.", "空きセルだけを数える「位置」です。"],
    ],
    [["6 choose 2"; 2], ["The binomial C(6, 2).", "二項係数 C(6, 2) です。"]],
    [["symbol_binomial_sum"; 2], ["The sum.", "二項和です。"]],
    [["encoding_accumulator"; 2], ["The accumulator.", "累積値です。"]],
    [["combiner, uncombiner"; 2], ["We use the same two words.", "結合係数と分離係数です。"]],
    [["encoded_data"; 2], ["The number.", "符号値です。"]],
    [["location_estimate"; 2], ["The estimate.", "推定値です。"]],
    [
        ["message_length"; 2],
        ["The count of free cells, as it shrinks.", "減っていく空きセルの個数です。"],
    ],
    [["remaining_positions"; 2], ["The count of free cells.", "空きセルの個数です。"]],
];

/// What the marks on the screen mean.
const MARKS: [[Text; 2]; 10] = [
    [
        ["2.84e49"; 2],
        [
            "A long number, rounded. It means 2.84 × 10^49, which has 50 digits. A formula that has one uses ≈ for =.",
            "長い数を丸めたもので、2.84 × 10^49 (50 桁) のことです。これを含む式では、= の代わりに ≈ を使います。",
        ],
    ],
    [["[a]", "[a]"], ["The cell that this step is about.", "このステップで扱っているセルです。"]],
    [["×", "×"], ["A taken cell, which has no position.", "使用済みセルです。位置はありません。"]],
    [
        ["(a)", "(a)"],
        ["A taken cell that the offset counts.", "オフセットに数える使用済みセルです。"],
    ],
    [
        ["·a", "·a"],
        [
            "A cell that still holds the filler, which a decode may write over.",
            "まだ仮の記号が入っているセルです。復号が進むと、書き換わることがあります。",
        ],
    ],
    [
        ["━", "━"],
        [
            "The free cells that the current binomial chooses from.",
            "今の二項係数で、選ぶ対象になる空きセルです。",
        ],
    ],
    [
        ["░", "░"],
        [
            "In the message’s text, one byte of a character that is not whole yet.",
            "メッセージの文中では、まだ全部のバイトがそろっていない文字の一部です。",
        ],
    ],
    [
        ["·▃[▇]·", "·▃[▇]·"],
        [
            "A map of a long message. The bars show where the current symbol is common, and [ ] is the part in view.",
            "長いメッセージの全体図です。棒が高いほど今の記号が多く、[ ] が表示中の範囲です。",
        ],
    ],
    [
        ["a += b", "a += b"],
        [
            "In the Code lens, this adds b to a. Likewise -= subtracts, ×= multiplies and ÷= divides.",
            "「コード」レンズの書き方で、a に b を足します。同様に -= は引き、×= は掛け、÷= は割ります。",
        ],
    ],
    [
        ["mouse", "マウス"],
        [
            "Click a cell, a row or a tab to go to it. Drag along the timeline, or scroll with the wheel.",
            "セル、行、タブをクリックすると、そこへ移動します。タイムラインはドラッグでき、ホイールでスクロールできます。",
        ],
    ],
];

/// The help's sections after the keys. Each has a title, and names with what they mean.
pub fn sections() -> [(Text, Vec<[Text; 2]>); 4] {
    let words = Word::ALL.iter().map(|word| [word.name(), word.meaning()]);
    [
        (["Glossary", "用語集"], words.collect()),
        (["In the published walkthroughs", "公開されている解説の用語"], WALKTHROUGH_TERMS.into()),
        (["Marks on the screen", "画面の印"], MARKS.into()),
        (["Questions", "よくある質問"], QUESTIONS.into()),
    ]
}

/// The words that matter on a kind of step, the most needed first.
pub fn for_step(kind: Kind) -> [Word; 4] {
    match kind {
        Kind::Table => [Word::Table, Word::Arrangement, Word::Number, Word::Position],
        Kind::Pick => [Word::Way, Word::Binomial, Word::Sum, Word::Order],
        Kind::Term => [Word::Position, Word::K, Word::Binomial, Word::Block],
        Kind::Accumulate => [Word::Accumulator, Word::Combiner, Word::Sum, Word::Radix],
        Kind::Combine => [Word::Combiner, Word::Radix, Word::Accumulator, Word::Sum],
        Kind::Remove => [Word::Taken, Word::Index, Word::Position, Word::Filler],
        Kind::Fill => [Word::Table, Word::Number, Word::Filler, Word::Arrangement],
        Kind::Split => [Word::Radix, Word::Uncombiner, Word::Sum, Word::Way],
        Kind::Estimate | Kind::Verify => {
            [Word::Estimate, Word::Factorial, Word::Floor, Word::Binomial]
        }
        Kind::Offset | Kind::Place => [Word::Offset, Word::Index, Word::Position, Word::Taken],
        _ => [Word::Number, Word::Arrangement, Word::Bits, Word::Table],
    }
}

/// No cell is taken before the first round ends, so until then none is called free.
pub fn cell_noun(round: &Round, lang: Lang) -> &'static str {
    lang.pick(if round.symbol.0 == 0 { ["cell", "セル"] } else { ["free cell", "空きセル"] })
}
