//! Why each step does what it does. A narration must fit three lines of an 80-column screen.

use std::cmp::Ordering;

use valli::Kind;

use super::{Facts, sizes};
use crate::{
    subject::Direction,
    text::{Lang, grouped, ordinal, tr},
};

pub fn narrate(facts: &Facts, lang: Lang) -> String {
    let s = facts.label();
    match (facts.subject.distinct(), facts.direction) {
        (0, _) => tr!(
            lang,
            "The message is empty. It has only one arrangement, so there is nothing to code: its number is 0.",
            "メッセージは空です。並べ方は 1 通りしかないので符号化するものはなく、数は 0 です。",
        ),
        (1, _) => tr!(
            lang,
            "Every cell holds ‘{s}’, so the table alone gives the message. With only one arrangement there is nothing to code: its number is 0.",
            "すべてのセルが「{s}」なので、表だけでメッセージが決まります。並べ方は 1 通りで符号化するものはなく、数は 0 です。",
        ),
        (_, Direction::Encode) => encoding(facts, lang),
        (_, Direction::Decode) => decoding(facts, lang),
    }
}

fn encoding(facts: &Facts, lang: Lang) -> String {
    let Facts {
        count,
        remaining,
        k,
        position,
        binomial,
        sum,
        radix,
        accumulator,
        combiner,
        before,
        ..
    } = facts;
    let (s, kth, left) = (facts.label(), ordinal(*k), remaining - count);
    match facts.step.kind {
        Kind::Table => tr!(
            lang,
            "The goal is one number: this message’s place in the list of all arrangements of its symbols. First count them and sort them, rarest first; the last, ‘{s}’, is never coded, as it takes the cells left over.",
            "目標は、同じ記号のあらゆる並べ方の中でこのメッセージが何番目かを求めることです。まず記号を数え、少ない順に並べます。最後の「{s}」は残ったセルに入るので符号化しません。",
        ),
        Kind::Pick => tr!(
            lang,
            "‘{s}’ comes next in the table, with {count} of the {remaining} cells that remain. Its sum will count the ways of placing it that rank below the real one, so it starts at 0.",
            "表の次の記号は「{s}」で、残り {remaining} セルのうち {count} 個を占めます。実際の置き方より順位が前の置き方を和で数えていくので、和は 0 から始めます。",
        ),
        Kind::Term if position < k => tr!(
            lang,
            "The {kth} ‘{s}’ is at position {position}, as far left as it can be. No way of placing it ranks lower, so C({position}, {k}) = 0 and the sum stays 0.",
            "{k} 個目の「{s}」は位置 {position} にあり、これ以上左には置けません。順位が前の置き方はないので C({position}, {k}) = 0 で、和は 0 のままです。",
        ),
        Kind::Term if position == k => tr!(
            lang,
            "The {kth} ‘{s}’ is at position {position}. The free cells before it could hold {k} of ‘{s}’ in just C({position}, {k}) = 1 way. That way ranks lower, so the sum goes from {before} to {sum}.",
            "{k} 個目の「{s}」は位置 {position} にあります。手前の空きセルに {k} 個を置く方法は C({position}, {k}) = 1 通りだけで、その順位が前なので、和は {before} から {sum} になります。",
        ),
        Kind::Term => tr!(
            lang,
            "The {kth} ‘{s}’ is at position {position}. The free cells before it could hold {k} of ‘{s}’ in C({position}, {k}) = {binomial} ways. All of those rank lower, so the sum goes from {before} to {sum}.",
            "{k} 個目の「{s}」は位置 {position} にあります。手前の空きセルに {k} 個を置く方法は C({position}, {k}) = {binomial} 通りで、どれも順位が前なので、和は {before} から {sum} になります。",
        ),
        Kind::Accumulate if facts.symbol.0 == 0 => tr!(
            lang,
            "The sum {sum} says exactly where ‘{s}’ is, and becomes the number’s lowest digit. No symbol came before it, so its weight, the combiner, is 1.",
            "和 {sum} は「{s}」の置き方をただ 1 つに定め、数の最下位の桁になります。先に扱った記号はないので、この桁の重み (結合係数) は 1 です。",
        ),
        Kind::Accumulate => tr!(
            lang,
            "The sum {sum} is the digit for ‘{s}’. The earlier symbols can lie in {combiner} ways (the combiner), so each unit of this digit is worth that much, and the accumulator reaches {accumulator}.",
            "和 {sum} が「{s}」の桁です。先に扱った記号の置き方は {combiner} 通り (結合係数) あるので、この桁にその重みを掛けて足し、累積値は {accumulator} になります。",
        ),
        Kind::Combine => tr!(
            lang,
            "‘{s}’ could take {count} of {remaining} cells in C({remaining}, {count}) = {radix} ways: its radix. Multiplying the combiner by it leaves room for all of them, so no later digit can disturb this one.",
            "「{s}」の置き方は全部で C({remaining}, {count}) = {radix} 通りで、これが基数です。結合係数に基数を掛けておけば、後の桁がこの桁と重なることはありません。",
        ),
        Kind::Remove if facts.is_last_round() => {
            let filler = facts.subject.label(facts.subject.filler());
            tr!(
                lang,
                "‘{s}’ is settled, so its cells stop counting. Whatever remains ({left} of them) can only be ‘{filler}’, which needs no digit.",
                "「{s}」は確定したので、そのセルはもう数えません。残る {left} セルは「{filler}」に決まるため、桁は要りません。",
            )
        }
        Kind::Remove => tr!(
            lang,
            "‘{s}’ is settled, so its cells stop counting and {left} remain. Later symbols cannot be there, and positions that skip those cells keep the number small.",
            "「{s}」は確定したので、そのセルはもう数えず、残りは {left} セルです。後の記号はそこに入れないため、飛ばして位置を数えれば数を小さくできます。",
        ),
        _ => {
            let (bits, raw) = (grouped(facts.number_bits), grouped(8 * facts.subject.byte_len()));
            let shannon = grouped(sizes::shannon_bits(facts.subject.table.counts()));
            tr!(
                lang,
                "The number is {accumulator}, of {combiner} arrangements counted from 0. In bits that is {bits}, against {raw} raw and {shannon} at the Shannon bound; a decoder also needs the table.",
                "数は {accumulator} です (並べ方は {combiner} 通り、0 から数えます)。これは {bits} ビットで、元は {raw} ビット、シャノン限界は {shannon} ビットです。復号には表も必要です。",
            )
        }
    }
}

fn decoding(facts: &Facts, lang: Lang) -> String {
    let Facts { count, remaining, k, estimate, position, index, offset, .. } = facts;
    let Facts { binomial, sum, radix, quotient, before, .. } = facts;
    let (s, kth, half) = (facts.label(), ordinal(*k), k / 2);
    match facts.step.kind {
        Kind::Fill => tr!(
            lang,
            "From the number {quotient} and the table, the message can be rebuilt. First fill all {remaining} cells with the table’s last symbol, ‘{s}’: wherever no other lands, it is already right.",
            "数 {quotient} と表からメッセージを組み立て直します。まず {remaining} セルすべてを表の最後の記号「{s}」で埋めます。他の記号が入らないセルは、このままで合っています。",
        ),
        Kind::Split if facts.is_last_round() => tr!(
            lang,
            "‘{s}’ is the last coded symbol, so no division is needed. What is left, {sum}, is below the uncombiner C({remaining}, {count}) = {radix}: it is the sum, and the quotient is 0.",
            "「{s}」は符号化された最後の記号なので、割り算は要りません。残りの {sum} は分離係数 C({remaining}, {count}) = {radix} より小さく、そのまま和になり、商は 0 です。",
        ),
        Kind::Split => tr!(
            lang,
            "‘{s}’ can lie in C({remaining}, {count}) = {radix} ways: the uncombiner. Dividing {before} by it takes off the lowest digit: the remainder {sum} is the sum, and the quotient {quotient} carries on.",
            "「{s}」の置き方は C({remaining}, {count}) = {radix} 通りで、これが分離係数です。{before} をこれで割ると最下位の桁が外れ、余り {sum} が和になり、商 {quotient} は次へ渡します。",
        ),
        Kind::Estimate => tr!(
            lang,
            "The {kth} ‘{s}’ is at the largest position whose binomial fits in the sum. A binomial grows much like a power, so a root estimates that position: ({sum}×{k}!)^(1/{k}) + {half} rounds down to {estimate}.",
            "{k} 個目の「{s}」は、二項係数が和を超えない最大の位置にあります。二項係数は累乗に近い増え方をするので、({sum}×{k}!)^(1/{k}) + {half} を切り捨てて {estimate} と推定します。",
        ),
        Kind::Verify => verifying(facts, lang),
        Kind::Offset if *k == 1 => tr!(
            lang,
            "For k = 1 a binomial equals its position, so the position is the sum, {position}. It counts free cells only; the taken cells on the way there add an offset of {offset}, giving index {index}.",
            "k = 1 では二項係数が位置そのものなので、位置は和と同じ {position} です。位置は空きセルだけを数えるため、途中の使用済みセル {offset} 個 (オフセット) を足して添字は {index} です。",
        ),
        Kind::Offset => tr!(
            lang,
            "Position {position} counts free cells only, as it did for the encoder. The cells that earlier symbols took on the way there add an offset of {offset}, giving index {index}.",
            "位置 {position} は、符号化のときと同じく空きセルだけを数えたものです。途中にある使用済みセル {offset} 個 (オフセット) を足して、添字は {index} になります。",
        ),
        Kind::Place if *k == 1 => tr!(
            lang,
            "Write ‘{s}’ at index {index}. Its term C({position}, 1) = {binomial} was all that was left of the sum, so every ‘{s}’ is now in place.",
            "添字 {index} に「{s}」を書きます。その項 C({position}, 1) = {binomial} で和を使い切ったので、「{s}」はすべて置き終わりました。",
        ),
        Kind::Place => tr!(
            lang,
            "Write ‘{s}’ at index {index}. Its term C({position}, {k}) = {binomial} is accounted for, so it leaves the sum; the remaining {sum} describes the ‘{s}’ further left.",
            "添字 {index} に「{s}」を書きます。その項 C({position}, {k}) = {binomial} は済んだので和から引きます。残りの {sum} が、より左にある「{s}」の置き方を表します。",
        ),
        _ => tr!(
            lang,
            "The number is used up, and the cells that no symbol claimed keep ‘{s}’. The message is back, from nothing but its table and its number.",
            "数を使い切りました。どの記号も入らなかったセルは「{s}」のままです。表と数だけから、メッセージが元に戻りました。",
        ),
    }
}

fn verifying(facts: &Facts, lang: Lang) -> String {
    let Facts { k, estimate, position, binomial, next_binomial, sum, .. } = facts;
    let next = position + 1;
    let verdict = match facts.check() {
        Some(Ordering::Greater) => tr!(
            lang,
            "The estimate {estimate} is too high; the position is {position}",
            "推定値 {estimate} は大きすぎ、正しい位置は {position} です",
        ),
        Some(Ordering::Less) => tr!(
            lang,
            "The estimate {estimate} is too low; the position is {position}",
            "推定値 {estimate} は小さすぎ、正しい位置は {position} です",
        ),
        _ => tr!(lang, "The estimate {estimate} is right", "推定値 {estimate} は正しい位置です"),
    };
    tr!(
        lang,
        "{verdict}. C({position}, {k}) = {binomial} fits in the sum {sum}, and the next one up, C({next}, {k}) = {next_binomial}, does not.",
        "{verdict}。C({position}, {k}) = {binomial} は和 {sum} 以下ですが、次の C({next}, {k}) = {next_binomial} は和を超えます。",
    )
}
