//! The tour's cards. Each sets the viewer to a real step, and says one thing about it.
//!
//! A card's text and its task must fit five lines of an 80-column screen.

use super::glossary::Word;
use crate::subject::Direction::{self, Decode, Encode};

type Text = [&'static str; 2];

pub struct Card {
    pub title: Text,
    pub text: Text,
    /// The message, which way it is going, and the step.
    pub scene: (&'static str, Direction, usize),
    pub picture: Picture,
    /// The screen keeps a word back until a card has brought it in.
    pub brings: &'static [Word],
    pub task: Task,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Picture {
    List,
    Ways,
    Pascal,
    Grid,
    Sizes,
}

pub enum Task {
    None,
    /// The keys for the neighbours work.
    Browse(Text),
    Answer {
        ask: Text,
        answer: usize,
        hint: Text,
        praise: Text,
    },
    OwnMessage(Text),
}

const EXAMPLE: &str = "hidehohedehe";

#[rustfmt::skip]
pub const CARDS: &[Card] = &[
    Card {
        title: ["The problem: a message in few bits", "問題: メッセージを少ないビットで"],
        text: [
            "A computer stores everything as bits, each a 0 or a 1. As plain text, this message takes 96: 8 for each letter. But suppose the reader already knows how many there are of each letter. Then only their order is missing. So agree on a list of every arrangement, and store just this one’s number. That is Valli encoding.",
            "コンピューターは、すべてを 0 か 1 のビットで保存します。このメッセージ (平文) は、1 文字 8 ビットで 96 ビットです。しかし各文字の個数を相手が知っていれば、足りないのは順序だけです。そこで並べ方 (順列) の一覧を決めておき、何番目かという数だけを保存します。これが Valli 符号です。",
        ],
        scene: (EXAMPLE, Encode, 0), picture: Picture::List, brings: &[], task: Task::None,
    },
    Card {
        title: ["Six arrangements, six numbers", "6 通りの並べ方に番号を"],
        text: [
            "Start small. Two ‘a’ and two ‘b’ have only six arrangements, so we can list them and number them from 0. Three bits give 2×2×2 = 8 patterns, enough for any of the six, where the text takes 32 bits. Whoever has the list can turn the number back into the message.",
            "小さな例から始めます。「a」2 個と「b」2 個の並べ方は 6 通りだけなので、書き出して 0 から番号を付けられます。3 ビットで 2×2×2 = 8 通りを表せるので足ります (元は 32 ビット)。一覧があれば、番号からメッセージに戻せます。",
        ],
        scene: ("aabb", Encode, 0), picture: Picture::List, brings: &[],
        task: Task::Browse(["Try it: the full stop and comma keys walk down and up the list.", "試してみましょう: ピリオドとカンマのキーで一覧を上下します。"]),
    },
    Card {
        title: ["The order of the list", "一覧の順序"],
        text: [
            "Only the ‘a’ matter: ‘b’ fills the rest. To compare two ways of placing them, look at the rightmost ‘a’. The way where it is further left comes first. On a tie, compare the next ‘a’ to the left. A way’s rank is how many come before it.",
            "「b」は残りに入るので、「a」の置き方だけを見ます。2 つの置き方は右端の「a」で比べ、左にある方が先です。同じなら、右から 2 番目の「a」で比べます。先にある置き方の数を順位と呼びます。",
        ],
        scene: ("baba", Encode, 1), picture: Picture::Ways, brings: &[Word::Position],
        task: Task::Answer {
            ask: ["Which comes first: abbba (type 1) or bbaab (type 2)?", "abbba (1) と bbaab (2) では、どちらが先?"], answer: 2,
            hint: ["Look only at the rightmost a of each.", "それぞれの右端の a だけを見ます。"],
            praise: ["Its rightmost a is further left, so the other a does not matter.", "右端の a が左にあるので、もう 1 つの a は関係ありません。"],
        },
    },
    Card {
        title: ["Count, instead of listing", "書き出さずに数える"],
        text: [
            "A long message has too many ways to list, so count them. Number the ‘a’ from the left, k = 1, 2. In baba the 2nd is at position 3. Every way with both ‘a’ left of it comes earlier: one run of rows, a block. Each of those ways chooses 2 of the 3 cells there. The count of such choices is written C(3, 2) and called a binomial. Here it is 3.",
            "長いメッセージでは書き出せないので、数えます。「a」に左から k = 1, 2 と番号を付けます。baba の 2 個目は位置 3 です。2 個ともその左にある置き方はすべて先に来て、ひと続きの行 (ブロック) になります。その数は 3 セルから 2 個を選ぶ方法の数で、C(3, 2) と書き、二項係数と呼びます。ここでは 3 です。",
        ],
        scene: ("baba", Encode, 3), picture: Picture::Ways, brings: &[Word::K, Word::Block], task: Task::None,
    },
    Card {
        title: ["One block for each cell", "セルごとに 1 ブロック"],
        text: [
            "The other earlier ways tie on the 2nd ‘a’, and have the 1st left of position 1: C(1, 1) = 1 more. So the rank is 3 + 1 = 4. In general, leave the ‘a’ after the k-th alone, and move the first k into any k cells left of where the k-th was. That gives C(position, k) earlier ways, and these blocks add up to the rank: the combinatorial number system.",
            "ほかに先に来るのは、2 個目が同じで 1 個目が位置 1 より左の C(1, 1) = 1 通りです。順位は 3 + 1 = 4。どのセルでも同じで、右のものは固定し、k 個を k 個目より左に置くと、先に来る置き方が C(位置, k) 通りできます。その合計 (二項和) が順位です。詳しくは「組合せ記数法」で調べられます。",
        ],
        scene: ("baba", Encode, 4), picture: Picture::Ways, brings: &[], task: Task::None,
    },
    Card {
        title: ["Your turn", "やってみましょう"],
        text: [
            "Here the 1st ‘a’ is at position 1, and the 2nd at position 4. Each adds C(position, k). You need not work those out: Pascal’s triangle, below, lists C(n, k) in row n and column k.",
            "今度は 1 個目の「a」が位置 1、2 個目が位置 4 です。それぞれ C(位置, k) を足します。計算は要りません。下のパスカルの三角形の n 行 k 列が C(n, k) です。",
        ],
        scene: ("babba", Encode, 1), picture: Picture::Pascal, brings: &[],
        task: Task::Answer {
            ask: ["What is the rank of babba?", "babba の順位はいくつ?"], answer: 7,
            hint: ["Add C(1, 1) and C(4, 2).", "C(1, 1) と C(4, 2) を足します。"],
            praise: ["C(1, 1) + C(4, 2) = 1 + 6 = 7.", "C(1, 1) + C(4, 2) = 1 + 6 = 7 です。"],
        },
    },
    Card {
        title: ["A second symbol", "2 つ目の記号"],
        text: [
            "With more symbols, rank one at a time, rarest first, as in the table. A rank is a sum of blocks, so the screen calls it the sum. ‘i’ is done, with the sum 1, and its cell is taken (×). ‘o’ cannot be there, so positions skip it: ‘o’ has index 5 among all cells, but position 4 among the free ones. Its sum is 4.",
            "記号が多いときは、頻度表の順に少ないものから 1 つずつ順位 (画面では二項和) を求めます。「i」は二項和 1 で確定し、そのセルは使用済み (×) です。「o」は、全セルで数えた番号 (添字) なら 5 ですが、使用済みを飛ばして数えた位置は 4 で、二項和は 4 です。",
        ],
        scene: (EXAMPLE, Encode, 7), picture: Picture::Ways, brings: &[Word::Table, Word::Index, Word::Taken], task: Task::None,
    },
    Card {
        title: ["Two sums, one number", "2 つの二項和を 1 つの数に"],
        text: [
            "‘i’ has 12 ways and ‘o’ has 11; that count is called the radix. Each pair of sums needs its own number, so make a grid: a row of 12 for each way of ‘o’. Row 4, column 1 is 4 × 12 + 1 = 49, the number so far (the accumulator). The width of a row is the combiner. For ‘d’, one row must hold this whole grid.",
            "置き方は「i」が 12 通り、「o」が 11 通り (基数) です。どの組にも別の番号が要るので、幅 12 の格子に並べます。行 4・列 1 は 4 × 12 + 1 = 49 (累積値)。行の幅が結合係数 (combiner) です。次の「d」の 1 行には、この格子全体が入ります。",
        ],
        scene: (EXAMPLE, Encode, 8), picture: Picture::Grid, brings: &[Word::Radix, Word::Combiner],
        task: Task::Answer {
            ask: ["So what is the combiner for d?", "d の結合係数はいくつ?"], answer: 132,
            hint: ["Count the grid: 11 rows of 12.", "格子は幅 12 で 11 行です。"],
            praise: ["12 × 11 = 132: the combiner multiplies, so no two pairs collide.", "12 × 11 = 132。掛けるので、番号は重なりません。"],
        },
    },
    Card {
        title: ["Decode: divide", "復号: 割る"],
        text: [
            "After ‘d’ and ‘e’ the number is 311041, and ‘h’ just takes the cells left. So a decode starts with ‘h’ pencilled in everywhere (·h). Every symbol after ‘i’ added whole rows of 12, the radix of ‘i’ (here called the uncombiner). So divide by 12. The remainder 1 is the column: the sum for ‘i’. The quotient is the row, and holds the other sums.",
            "「d」「e」まで進むと数は 311041 で、「h」は残りのセルに入ります。そこで復号は、全セルに仮の「h」(·h) を置いて始めます。「i」の後に足したのは 12 の倍数だけなので、12 で割ります。12 は「i」の基数で、分離係数 (uncombiner) と呼びます。余り 1 が列で「i」の二項和、商が行で、残りの二項和を含みます。",
        ],
        scene: (EXAMPLE, Decode, 1), picture: Picture::Grid, brings: &[], task: Task::None,
    },
    Card {
        title: ["Decode: the largest binomial that fits", "復号: 収まる最大の二項係数"],
        text: [
            "Two more divisions give ‘d’ the sum 16. Ways whose 2nd ‘d’ is at position 6 come just after the C(6, 2) = 15 that end sooner, so they have ranks 15 to 20. 16 is among them. So the largest binomial that fits gives the position. What is left, 16 - 15, finds the 1st ‘d’.",
            "あと 2 回割ると「d」の二項和 16 が出ます。2 個目が位置 6 の置き方は、手前で終わる C(6, 2) = 15 通りの直後で、順位は 15 から 20。16 はこの中です。つまり収まる最大の二項係数が位置を示します。残りの 16 - 15 で 1 個目を探します。",
        ],
        scene: (EXAMPLE, Decode, 9), picture: Picture::Ways, brings: &[],
        task: Task::Answer {
            ask: ["Had the sum been 25, at what position would the 2nd d be?", "二項和が 25 なら、2 個目の d の位置は?"], answer: 7,
            hint: ["Which row’s ranks include 25?", "順位 25 を含む行を探します。"],
            praise: ["C(7, 2) = 21 fits in 25, and C(8, 2) = 28 does not.", "C(7, 2) = 21 は 25 以下で、C(8, 2) = 28 は超えます。"],
        },
    },
    Card {
        title: ["A binomial is nearly a power", "二項係数は累乗に近い"],
        text: [
            "Trying every position is slow; this fact lets us guess. Picking 4 of 7 cells in turn gives 7×6×5×4 = 840 choices. The same 4 cells can be picked in 4×3×2×1 = 24 orders (written 4!), so C(7, 4) = 840 / 24 = 35. Now, 7×6×5×4 is close to 5.5×5.5×5.5×5.5, or 5.5^4, as 5.5 is their middle. So 4! × C(n, 4) is about middle^4, and n is the middle + 1.5.",
            "位置を順に試すのは遅いので、見当を付ける準備をします。7 セルから 4 個を順に選ぶと 7×6×5×4 = 840 通りです。同じ 4 セルを選ぶ順番は 4×3×2×1 = 24 通り (4! と書きます) なので、C(7, 4) = 840 / 24 = 35。また 7×6×5×4 は、中央の 5.5 の 4 乗に近い数です。つまり 4! × C(n, 4) はほぼ中央の 4 乗で、4 数のうち最大の n は中央 + 1.5 です。",
        ],
        scene: (EXAMPLE, Decode, 14), picture: Picture::Pascal, brings: &[], task: Task::None,
    },
    Card {
        title: ["Decode: a good first try", "復号: 見当を付ける"],
        text: [
            "Run that backwards. For ‘e’ we want C(n, 4) near the sum, 52, so middle^4 is near 52 × 24 = 1248. The number whose 4th power is 1248, its 4th root, is 5.94. n is 1.5 more, but a guess need only be near: the method adds k ÷ 2 as a whole number, here 2, and drops the decimals. That gives 7. Then it moves from the guess to the last binomial that fits.",
            "今の関係を逆に使います。「e」では C(n, 4) が二項和 52 に近い n を探します。中央の 4 乗は 52 × 24 = 1248 に近く、中央はその 4 乗根 5.94 です。近ければよいので、k ÷ 2 の整数部 2 を足して切り捨て、7。これは見当にすぎず外れることもあるので、そこから収まる最後の二項係数まで動かします。",
        ],
        scene: (EXAMPLE, Decode, 16), picture: Picture::Pascal, brings: &[Word::Estimate], task: Task::None,
    },
    Card {
        title: ["Decode: the offset", "復号: オフセット"],
        text: [
            "So the 4th ‘e’ is at position 7. But positions count only free cells, and ‘i’, ‘o’ and ‘d’ are back in theirs. Walking to position 7 skips 4 taken cells: the offset. The ‘e’ goes at index 7 + 4 = 11. When every sum is used up, the cells still free keep their ‘h’.",
            "4 個目の「e」は位置 7 です。ただし位置は空きセルだけを数え、「i」「o」「d」はもう戻っています。位置 7 までに飛ばす使用済みセル 4 個がオフセットで、「e」は添字 7 + 4 = 11 に入ります。最後まで空いたセルは「h」のままです。",
        ],
        scene: (EXAMPLE, Decode, 17), picture: Picture::Ways, brings: &[], task: Task::None,
    },
    Card {
        title: ["What it costs", "何ビットかかるか"],
        text: [
            "Shannon’s law: a message with a chance of 1 in 2^b needs b bits. Multiply each letter’s odds (‘h’ is 4 of 12), as below, and ours has 1 in 34 million, just over 2^25. Yet we need only 19 bits, and break no law. Those 25 bits must also cover messages with other counts, like hhhhhhhhhhhh. Our reader can rule those out, so the chance is 1 in 415800: 19 bits.",
            "シャノンの定理では、確率が 2^b 分の 1 のメッセージに b ビット要ります。12 文字の確率 (「h」は 1/3) を掛けると約 3400 万 (2^25.02) 分の 1 です。それでも 19 ビットで足り、矛盾もありません。確率だけなら全部「h」もありえますが、正確な個数を知れば候補は 415800 通りで、2^19 より少ないからです。",
        ],
        scene: (EXAMPLE, Encode, 25), picture: Picture::Sizes, brings: &[], task: Task::None,
    },
    Card {
        title: ["Your own message", "自分のメッセージで"],
        text: [
            "That is the whole method. Now try a message of your own, such as your name, and press Enter. From there, → takes one step and says why, d decodes, p quizzes you, and ? explains every key and word.",
            "方法はこれですべてです。名前など、好きなメッセージを入力して Enter を押してください。その後は → で 1 ステップずつ進み、d で復号、p でクイズ、? でキーと用語の説明が出ます。",
        ],
        scene: (EXAMPLE, Encode, 25), picture: Picture::Grid, brings: &[],
        task: Task::OwnMessage(["Your message:", "メッセージ:"]),
    },
];
