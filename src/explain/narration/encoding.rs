use valli::{Index, Position, Round};

use super::counted;
use crate::{
    explain::{
        Change, Facts, Located,
        sizes::{Cost, words},
    },
    text::{Figure, Lang, grouped, ordinal, plural, tr},
};

pub fn goal(lang: Lang) -> String {
    tr!(
        lang,
        "The goal: store the message in few bits. The table says how often each symbol occurs, so only their order is unknown. List every arrangement, and keep just this one’s number in the list. The steps find that number by counting, one symbol at a time, rarest first.",
        "目標は、メッセージ (平文) を少ないビットで保存することです。各記号の個数は頻度表にあるので、残るのは順序だけです。同じ個数で作れる並べ方 (順列) をすべて一覧にし、0 から数えた番号だけを残します。その数を、少ない記号から順に計算します。",
    )
}

pub fn pick(lang: Lang, s: &str, &Round { symbol, count, remaining, .. }: &Round) -> String {
    let lead = lang.pick(if symbol.0 == 0 { ["First", "最初"] } else { ["Next", "次"] });
    let order = if count == 1 {
        tr!(
            lang,
            "Put the ways to place it in order: further left comes first.",
            "左にある置き方ほど、一覧で前に並べます。"
        )
    } else {
        tr!(
            lang,
            "Put the ways to place it in order: compare their rightmost ‘{s}’, and further left comes first; on a tie, compare the next ‘{s}’.",
            "置き方どうしは右端の「{s}」で比べ、左にある方を前とします。同じなら、右から 2 番目の「{s}」で比べます。",
        )
    };
    tr!(
        lang,
        "{lead}, ‘{s}’: it takes {count} of the {remaining} free cells. {order} The sum will count the ways that come before the message’s own: its rank.",
        "{lead}は「{s}」で、空きセル {remaining} 個のうち {count} 個を占めます。{order}実際の置き方より前に並ぶ置き方の数 (順位) を、二項和で数えます。",
    )
}

pub fn term(lang: Lang, s: &str, round: &Round, cell: &Located, sum: &Figure) -> String {
    let &Located { k, position: Position(position), index: Index(index), ref binomial } = cell;
    let (kth, offset) = (ordinal(k), cell.offset());
    let which = if round.count == 1 {
        tr!(lang, "The only ‘{s}’", "「{s}」")
    } else {
        tr!(lang, "The {kth} ‘{s}’", "{k} 個目の「{s}」")
    };
    let place = if offset == 0 {
        tr!(lang, "{which} is at position {position}.", "{which}は位置 {position} です。")
    } else {
        tr!(
            lang,
            "{which} is at position {position} (index {index}, less {offset} taken).",
            "{which}は位置 {position} (添字 {index} - 使用済み {offset}) です。",
        )
    };
    if position < k {
        let cells = counted(position, "free cell");
        let why = if k == 1 {
            tr!(
                lang,
                "No free cell lies left of it, so it cannot move to an earlier way.",
                "左に空きセルがないので、これより前に並ぶ置き方は作れません。"
            )
        } else {
            tr!(
                lang,
                "An earlier way would need {k} ‘{s}’ left of it, and {cells} cannot hold {k}.",
                "前に並ぶ置き方を作るには、その左に {k} 個を置く必要がありますが、空きセル {position} 個には入りません。",
            )
        };
        return tr!(
            lang,
            "{place} {why} The block is empty: C({position}, {k}) = 0, and the sum stays {sum}.",
            "{place}{why}ブロックは空で C({position}, {k}) = 0、二項和は {sum} のままです。",
        );
    }
    let next = k + 1;
    let earlier = match (k, k == round.count) {
        (1, true) => tr!(
            lang,
            "Each free cell left of it gives one earlier way",
            "これより左に置く方法は、どれも一覧で前に並びます。"
        ),
        (1, false) => tr!(
            lang,
            "With every later ‘{s}’ kept in place, each free cell left of it gives one earlier way",
            "2 個目以降は動かさず、この 1 個を今より左に置くと、一覧で前に並びます。",
        ),
        (_, true) => tr!(
            lang,
            "A way comes earlier if every ‘{s}’ is left of that, in any {k} of those {position} cells",
            "{k} 個とも位置 {position} より左にある置き方は、一覧で前に並びます。",
        ),
        (_, false) => tr!(
            lang,
            "A way comes earlier if the later ‘{s}’ stay and these {k} are in any of the {position} cells left of it",
            "{next} 個目以降は動かさず、最初の {k} 個をこの位置より左に置くと、一覧で前に並びます。",
        ),
    };
    let rank = if k == round.count {
        tr!(
            lang,
            "The sum, now {sum}, is the rank: how many ways come before this one.",
            "二項和 {sum} が順位、つまり前に並ぶ置き方の数です。"
        )
    } else {
        tr!(
            lang,
            "The sum, {sum}, would be the rank if there were no later ‘{s}’.",
            "二項和 {sum} は、右の「{s}」がないとしたときの順位です。"
        )
    };
    tr!(
        lang,
        "{place} {earlier}: a block of C({position}, {k}) = {binomial}. {rank}",
        "{place}{earlier}このブロックは C({position}, {k}) = {binomial} 通りです。{rank}",
    )
}

pub fn first_sum(lang: Lang, s: &str, sum: &Figure) -> String {
    tr!(
        lang,
        "The sum {sum} says exactly where ‘{s}’ is. The sums are the digits of the number, as hours and minutes are of a time, and the combiner is what a 1 in a digit is worth. This is the lowest, so the combiner is 1 and the accumulator, the number so far, is {sum}.",
        "二項和 {sum} で「{s}」の置き方が決まります。各記号の二項和は数の 1 桁になり、その桁の重みが結合係数 (combiner) です。これは最下位の桁なので結合係数は 1 で、ここまでの数である累積値は {sum} です。",
    )
}

pub fn accumulate(
    lang: Lang,
    s: &str,
    sum: &Figure,
    combiner: &Figure,
    Change { before, after }: &Change,
) -> String {
    tr!(
        lang,
        "Each way to place ‘{s}’ goes with all {combiner} ways for the earlier symbols: one row of a grid, as wide as the combiner. The sum says how many full rows to skip, and the old accumulator picks the column: {sum} × {combiner} + {before} = {after}.",
        "「{s}」の置き方 1 つごとに、前の記号の置き方が {combiner} 通りあります。これが格子の 1 行で、幅は結合係数です。二項和の分だけ行を飛ばし、これまでの累積値で列を選びます: {sum} × {combiner} + {before} = {after}。",
    )
}

pub fn combine(
    lang: Lang,
    facts: &Facts,
    round: &Round,
    radix: &Figure,
    Change { before, after }: &Change,
) -> String {
    let (s, Round { count, remaining, .. }) = (facts.label(), round);
    let why = if facts.is_last_round() {
        tr!(
            lang,
            "No other symbol needs coding, so this last product counts every arrangement",
            "符号化する記号はこれが最後なので、この積が並べ方の総数です",
        )
    } else if round.symbol.0 == 0 {
        tr!(
            lang,
            "As an hour is worth 60 minutes, a 1 in the next sum must be worth all of these. So the combiner multiplies",
            "10 で繰り上がるのと同じく、次の桁へはこの基数で繰り上がります。そこで結合係数に基数を掛けます",
        )
    } else {
        tr!(
            lang,
            "The grid has that many rows, and the next symbol’s rows must each hold this whole grid, or two messages would share a number. So the combiner multiplies",
            "格子の行数もこれと同じです。次の記号の 1 行にはこの格子全体が入る必要があるので、結合係数に掛けます",
        )
    };
    tr!(
        lang,
        "There are C({remaining}, {count}) = {radix} ways to place ‘{s}’: its radix. {why}: {before} × {radix} = {after}.",
        "「{s}」の置き方は C({remaining}, {count}) = {radix} 通りで、これが基数です。{why}: {before} × {radix} = {after}。",
    )
}

pub fn remove(lang: Lang, facts: &Facts, round: &Round) -> String {
    let (s, left) = (facts.label(), round.remaining - round.count);
    if facts.is_last_round() {
        let (filler, cells) = (facts.subject.label(facts.subject.filler()), counted(left, "cell"));
        return tr!(
            lang,
            "‘{s}’ is settled. That leaves {cells} free, where only ‘{filler}’ can go. There is just one way to do that, so the table’s last symbol costs nothing.",
            "「{s}」は確定しました。残る空きセル {left} 個に入るのは「{filler}」だけです。置き方は 1 通りなので、頻度表の最後の記号にはビットが要りません。",
        );
    }
    let cells = if round.count == 1 { "cell is" } else { "cells are" };
    tr!(
        lang,
        "‘{s}’ is settled, so its {cells} taken, and {left} stay free. No later symbol can go in a taken cell, so positions skip them. Fewer cells give fewer ways, and so a smaller number.",
        "「{s}」は確定したので、そのセルは使用済みになり、空きセルは {left} 個です。後の記号が使用済みのセルに入ることはないため、位置はそこを飛ばして数えます。セルが減れば置き方も減り、数が小さくなります。",
    )
}

pub fn done(lang: Lang, number: &Figure, arrangements: &Figure, cost: &Cost) -> String {
    let (bits, s) = (grouped(cost.number), plural(cost.number as usize));
    let own = tr!(
        lang,
        "The message is number {number} of {arrangements}, which alone takes {bits} bit{s}.",
        "メッセージは {arrangements} 通り中の {number} 番で、数だけなら {bits} ビットです。",
    );
    let sentences = [cost.against_raw(lang), cost.shortest(lang), own]
        .into_iter()
        .chain(words::reason(cost, lang));
    sentences.collect::<Vec<_>>().join(lang.pick([" ", ""]))
}
