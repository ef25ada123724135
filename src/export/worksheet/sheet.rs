//! The sheet in Markdown: the method, the numbers to look up, and the exercises.

use valli::Symbol;

use super::{
    Worksheet,
    exercise::Exercise,
    tables::{Tables, reference},
};
use crate::{
    export::markdown::escape,
    subject::Direction,
    text::{Lang, tr},
};

/// A line to write on. Underscores would be markup.
const BLANK: &str = r"\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_";

const TWO_SYMBOLS: [&str; 2] = [
    "\
Only the table’s first symbol is coded. The other takes the cells that are left. A cell’s **position** counts the cells from 0.

**To encode**, take the symbol’s cells from the left, with k = 1, 2, …, and add up C(position, k). This **sum** is the number.

**To decode**, start with the number as the sum. For k from the symbol’s count down to 1:

1. **Estimate** the position: take the k-th root of sum × k!, and add k ÷ 2, rounding both down. When k is 1, the position is just the sum.
2. Check it. The position is the largest whose C(position, k) is at most the sum.
3. Write the symbol there, and take C(position, k) off the sum.
",
    "\
符号化するのは頻度表の最初の記号だけです。もう一方は残りのセルに入ります。**位置**はセルを 0 から数えたものです。

**符号化**: その記号のセルを左から k = 1, 2, … とし、C(位置, k) を足し合わせます。この**二項和**が求める数です。

**復号**: 数を二項和とします。k を記号の個数から 1 まで減らしながら、次を繰り返します。

1. 位置を**推定**します。二項和 × k! の k 乗根と k ÷ 2 を、それぞれ切り捨ててから足します。k が 1 なら、二項和がそのまま位置です。
2. 検算します。C(位置, k) が二項和以下になる最大の位置が、正しい位置です。
3. そこに記号を書き、二項和から C(位置, k) を引きます。
",
];

const ANY_SYMBOLS: [&str; 2] = [
    "\
Take the symbols in the table’s order. The last is never coded: it takes the cells that are left. An **index** counts all cells from 0. A **position** counts only the free cells, which no earlier symbol has taken. A symbol’s **radix** is C(free cells, count).

**To encode**, start with an **accumulator** of 0 and a **combiner** of 1. For each symbol:

1. Take its cells from the left, with k = 1, 2, …, and add up C(position, k). This is its **sum**.
2. Add combiner × sum to the accumulator. The last accumulator is the number.
3. Multiply the combiner by the radix, ready for the next symbol.

**To decode**, divide the number by each symbol’s radix in turn, now called the **uncombiner**. The remainder is its sum, and the quotient is the number for the next symbol. Then, for k from the symbol’s count down to 1:

1. **Estimate** the position: take the k-th root of sum × k!, and add k ÷ 2, rounding both down. When k is 1, the position is just the sum.
2. Check it, and correct it if need be. The position is the largest whose C(position, k) is at most the sum.
3. Count the free cells up to that position. The cells of earlier symbols that you pass are the **offset**, and index = position + offset.
4. Write the symbol there, and take C(position, k) off the sum.
",
    "\
記号は頻度表の順に扱います。最後の記号は符号化せず、残りのセルに入ります。**添字**はすべてのセルを 0 から数えたもの、**位置**は前の記号が使っていない空きセルだけを数えたものです。記号の**基数**は C(空きセルの数, 個数) です。

**符号化**: 最初は**累積値**を 0、**結合係数**を 1 とします。記号ごとに次を行います。

1. その記号のセルを左から k = 1, 2, … とし、C(位置, k) を足し合わせます。これが**二項和**です。
2. 累積値に 結合係数 × 二項和 を足します。最後の累積値が求める数です。
3. 次の記号のために、結合係数に基数を掛けます。

**復号**: 数を各記号の基数 (ここでは**分離係数**と呼びます) で順に割ります。余りがその記号の二項和、商が次の記号で使う数です。続いて、k を記号の個数から 1 まで減らしながら、次を繰り返します。

1. 位置を**推定**します。二項和 × k! の k 乗根と k ÷ 2 を、それぞれ切り捨ててから足します。k が 1 なら、二項和がそのまま位置です。
2. 検算し、違っていれば修正します。C(位置, k) が二項和以下になる最大の位置が、正しい位置です。
3. その位置まで空きセルを数えます。途中で飛ばした前の記号のセルの数が**オフセット**で、添字 = 位置 + オフセット です。
4. そこに記号を書き、二項和から C(位置, k) を引きます。
",
];

pub fn write(sheet: &Worksheet, answers: bool, lang: Lang) -> String {
    let is_plain = sheet.exercises.iter().all(Exercise::has_one_round);
    let mut blocks = vec![
        heading(sheet, answers, lang),
        tr!(lang, "## The method\n", "## 手順\n"),
        lang.pick(if is_plain { TWO_SYMBOLS } else { ANY_SYMBOLS }).into(),
        tr!(lang, "## Pascal’s triangle\n", "## パスカルの三角形\n"),
        tr!(
            lang,
            "C(n, k) counts the ways to choose k cells out of n. Read the powers backwards to find a root.\n",
            "C(n, k) は、n 個のセルから k 個を選ぶ方法の数です。累乗の列を逆に読むと、累乗根が分かります。\n",
        ),
        reference(&sheet.exercises),
    ];
    for (number, exercise) in (1..).zip(&sheet.exercises) {
        blocks.extend(question(number, exercise, answers, lang));
    }
    blocks.join("\n")
}

fn heading(sheet: &Worksheet, answers: bool, lang: Lang) -> String {
    let seed = sheet.seed;
    let level = sheet.level.map(|level| level as u8);
    let level =
        level.map_or(String::new(), |level| tr!(lang, "Level {level} · ", "レベル {level} · "));
    if answers {
        tr!(
            lang,
            "# Valli encoding: answers\n\n{level}Seed {seed}\n",
            "# Valli 符号化: 解答\n\n{level}シード {seed}\n",
        )
    } else {
        tr!(
            lang,
            "# Valli encoding: worksheet\n\n{level}Seed {seed} · Name {BLANK}\n",
            "# Valli 符号化: 練習問題\n\n{level}シード {seed} · 名前 {BLANK}\n",
        )
    }
}

fn question(place: usize, exercise: &Exercise, answers: bool, lang: Lang) -> Vec<String> {
    let (subject, number) = (&exercise.subject, exercise.number.to_string());
    let text: String = exercise.message.iter().map(|&symbol| subject.inline(symbol)).collect();
    // A space at either end must be seen to be counted.
    let message = escape(&text.replace(' ', "␣"));
    let (title, name, answer) = match exercise.direction {
        Direction::Encode => {
            (tr!(lang, "Encode {message}", "{message} を符号化する"), ["Number", "数"], number)
        }
        Direction::Decode => (
            tr!(lang, "Decode {number}", "{number} を復号する"),
            ["Message", "メッセージ"],
            message,
        ),
    };
    let entry = |(row, count)| format!("{} × {count}", escape(subject.label(Symbol(row))));
    let entries: Vec<_> = subject.table.counts().iter().enumerate().map(entry).collect();
    let mut blocks = vec![
        tr!(lang, "## {place}. {title}\n", "## 問 {place}: {title}\n"),
        format!("**{}**: {}\n", lang.pick(["Table", "頻度表"]), entries.join(", ")),
    ];
    blocks.extend(Tables { exercise, answers, lang }.all());
    blocks.push(format!("**{}**: {}\n", lang.pick(name), if answers { &answer } else { BLANK }));
    blocks
}
