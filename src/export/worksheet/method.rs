//! The method in words, marked up as `document::prose` reads it.

use crate::text::{Lang, tr};

/// With two symbols there is one sum, and no combiner or offset.
pub fn for_two_symbols(lang: Lang) -> String {
    let (search, place) = (search(lang), place(lang));
    tr!(
        lang,
        "\
Only the table’s first symbol is coded. The other takes the cells that are left. A cell’s **position** counts the cells from 0.

**To encode**, take the symbol’s cells from the left, with $k = 1, 2, …$, and add up $C(position, k)$. This **sum** is the number.

**To decode**, start with the number as the sum. For k from the symbol’s count down to 1:

{search}
{place}",
        "\
符号化するのは、頻度表の最初の記号だけです。もう一方は、残りのセルに入ります。**位置**は、セルを左から $0, 1, 2, …$ と数えた番号です。

**符号化**: その記号のセルを左から $k = 1, 2, …$ とし、$C(位置, k)$ を足し合わせます。この**二項和**が、求める符号値です。

**復号**: 与えられた符号値を、二項和とします。k を記号の個数から $1 まで$減らしながら、次を繰り返します。

{search}
{place}",
    )
}

pub fn for_any_symbols(lang: Lang) -> String {
    let (search, place) = (search(lang), place(lang));
    tr!(
        lang,
        "\
Take the symbols in the table’s order. The last is never coded: it takes the cells that are left. An **index** counts all cells from 0. A **position** counts only the free cells, which no earlier symbol has taken. A symbol’s **radix** is $C(free cells, count)$.

**To encode**, start with an **accumulator** of 0 and a **combiner** of 1. For each symbol:

- Take its cells from the left, with $k = 1, 2, …$, and add up $C(position, k)$. This is its **sum**.
- Add $combiner × sum$ to the accumulator. The last accumulator is the number.
- Multiply the combiner by the radix, ready for the next symbol.

**To decode**, divide the number by each symbol’s radix in turn, now called the **uncombiner**. The remainder is its sum, and the quotient is the number for the next symbol. Then, for k from the symbol’s count down to 1:

{search}
- Count the free cells up to that position. The cells of earlier symbols that you pass are the **offset**, and $index = position + offset$.
{place}",
        "\
記号は、頻度表の順に扱います。最後の記号は符号化せず、残ったセルに入れます。セルは左から $0, 1, 2, …$ と数えます。すべてのセルを数えた番号が**添字**、それまでの記号が使っていない空きセルだけを数えた番号が**位置**です。記号の**基数**は、$C(空きセルの数, 個数)$ です。

**符号化**: 最初は**累積値**を 0、**結合係数**を 1 とします。記号ごとに、次を行います。

- その記号のセルを左から $k = 1, 2, …$ とし、$C(位置, k)$ を足し合わせます。これが**二項和**です。
- 累積値に $(結合係数 × 二項和)$ を足します。最後の累積値が、求める符号値です。
- 次の記号のために、結合係数に基数を掛けます。

**復号**: 符号値を、各記号の基数 (ここでは**分離係数**と呼びます) で順に割ります。余りがその記号の二項和、商が次の記号で割る値です。続いて、k を記号の個数から $1 まで$減らしながら、次を繰り返します。

{search}
- その位置まで、空きセルを 0 から数えます。途中で飛ばした、それまでの記号のセルの数が**オフセット**で、$添字 = 位置 + オフセット$ です。
{place}",
    )
}

/// Without its brackets, the root reads as that of `k!` alone.
fn search(lang: Lang) -> &'static str {
    lang.pick([
        "\
- **Estimate** the position: take the k-th root of $(sum × k!)$, and add $k ÷ 2$, rounding both down. When k is 1, the position is just the sum.
- Check it, and correct it if need be. The position is the largest with $C(position, k) ≤ sum$.",
        "\
- 位置を**推定**します。$(二項和 × k!) の k 乗根$ $(k = 2 なら平方根)$ と $k ÷ 2$ を、それぞれ小数点以下を切り捨ててから足します。$k = 1$ なら、二項和がそのまま位置です。
- 検算し、違っていれば修正します。$C(位置, k) ≦ 二項和$ となる最大の位置が、正しい位置です。",
    ])
}

fn place(lang: Lang) -> &'static str {
    lang.pick([
        "- Write the symbol there, and take $C(position, k)$ off the sum.",
        "- そこに記号を書き、二項和から $C(位置, k)$ を引きます。",
    ])
}

pub fn for_the_triangle(lang: Lang) -> &'static str {
    lang.pick([
        "$C(n, k)$ counts the ways to choose k cells out of n: it is a calculator’s nCr. Read the powers backwards to find a root.",
        "$C(n, k)$ は、$n 個$のセルから $k 個$を選ぶ組合せの数で、教科書の ₙCᵣ $(r = k)$ と同じです。累乗の列を逆に読むと、平方根などの累乗根が分かります。",
    ])
}
