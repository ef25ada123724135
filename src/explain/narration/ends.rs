//! The first and the last step of each direction.

use std::cmp::Ordering;

use super::{Reason, Telling};
use crate::{
    explain::{Bounds, Detail, Facts, sizes::Cost},
    subject::Subject,
    text::{Figure, Lang, grouped, plural, tr},
};

pub fn table(subject: &Subject, lang: Lang) -> Telling {
    let all = Bounds::combiner(subject, subject.filler());
    let about = if all.short().is_some() { "" } else { lang.pick(["about ", "約 "]) };
    let what = tr!(
        lang,
        "Count each symbol, and list the counts in a table, rarest first.",
        "記号ごとの個数を数え、少ない順に並べて頻度表を作ります。",
    );
    let why = tr!(
        lang,
        "Each symbol sits in a cell. The message is one of {about}{all} arrangements of these symbols. If we number the arrangements from 0, then the table and one number can store the message. We will calculate that number.",
        "記号が入るマス目をセルと呼びます。メッセージは、これらの記号の並べ方 {about}{all} 通りの 1 つです。並べ方に 0 から番号を付ければ、頻度表と番号だけで保存できます。この番号 (符号値) を計算します。",
    );
    (what, Reason::Start, vec![why])
}

pub fn encoded(
    subject: &Subject,
    number: &Figure,
    all: &Figure,
    cost: &Cost,
    lang: Lang,
) -> Telling {
    let what = tr!(
        lang,
        "The message is number {number} of its {all} arrangements, counted from 0.",
        "このメッセージは {number} 番です (並べ方 {all} 通りを 0 番から数えます)。",
    );
    let whole = cost.number + cost.table;
    let [bits, raw, table, total, gap] =
        [cost.number, cost.raw, cost.table, whole, whole.abs_diff(cost.raw)].map(grouped);
    let (s, bytes) = (plural(cost.number as usize), grouped(subject.byte_len()));
    let is_ascii = subject.byte_len() == subject.len;
    let utf8 = if is_ascii { "" } else { lang.pick([" in UTF-8", " UTF-8 で"]) };
    let sizes = tr!(
        lang,
        "That number is the final accumulator, and fits in {bits} bit{s}. The message took {bytes} bytes{utf8}, or {bytes} × 8 = {raw} bits. A decoder also needs the table’s symbols and counts, which take {table} bits.",
        "最後の累積値がこの符号値で、{bits} ビットに収まります。元のメッセージは{utf8} {bytes} バイト × 8 = {raw} ビットでした。復号には、頻度表の記号と個数 ({table} ビット) も必要です。",
    );
    let verdict = match whole.cmp(&cost.raw) {
        Ordering::Less => tr!(
            lang,
            "So {total} bits are stored in all: {gap} fewer than the message took.",
            "合計は {total} ビットで、元より {gap} ビット短くなります。",
        ),
        Ordering::Equal => tr!(
            lang,
            "So {total} bits are stored in all: just as many as the message took.",
            "合計は {total} ビットで、元と同じ長さです。",
        ),
        Ordering::Greater => tr!(
            lang,
            "So {total} bits are stored in all: {gap} more than the message took.",
            "合計は {total} ビットで、元より {gap} ビット長くなります。",
        ),
    };
    (what, Reason::End, vec![sizes, verdict])
}

pub fn fill(subject: &Subject, number: &Figure, lang: Lang) -> Telling {
    let (s, len) = (subject.label(subject.filler()), subject.len);
    let what = tr!(
        lang,
        "Fill all {len} cells with ‘{s}’, the last symbol in the table.",
        "{len} 個のセルすべてを、頻度表の最後の記号「{s}」で埋めます。",
    );
    let why = tr!(
        lang,
        "The decoder has only two things: the table, which counts each symbol, and the number {number}, which says how the symbols are arranged. It will write the other symbols over the ‘{s}’, rarest first. A dot marks each ‘{s}’ that may still be written over. For now, every cell is free.",
        "復号に使えるのは、記号ごとの個数を記した頻度表と、並べ方の番号である符号値 {number} だけです。これから「{s}」の上に、ほかの記号を少ない順に書いていきます。点は、まだ上書きしていない印です。最初は、どのセルも空きセルとして扱います。",
    );
    (what, Reason::Start, vec![why])
}

pub fn decoded(s: &str, opening: &str, lang: Lang) -> Telling {
    let why = tr!(
        lang,
        "Every cell that no other symbol took keeps its ‘{s}’. We needed only the table and the number.",
        "ほかの記号が入らなかったセルは「{s}」のままです。使ったのは頻度表と符号値だけです。",
    );
    (message_is_back(opening, lang), Reason::End, vec![why])
}

fn message_is_back(opening: &str, lang: Lang) -> String {
    tr!(lang, "The message is back: ‘{opening}’.", "メッセージ「{opening}」が元に戻りました。")
}

/// A message of one symbol, or of none, has only a first and a last step.
pub fn nothing_to_code(facts: &Facts, lang: Lang) -> Telling {
    let (s, is_empty) = (facts.label(), facts.subject.len == 0);
    let (what, why) = match &facts.detail {
        Detail::Encoded { .. } => (
            tr!(
                lang,
                "The message is number 0, the only arrangement.",
                "符号値は 0 です。並べ方はこの 1 通りだけです。"
            ),
            tr!(
                lang,
                "With nothing to choose between, the number takes no bits. Only the table is stored.",
                "ほかの並べ方と区別する必要がないので、符号値にビットは要りません。保存するのは頻度表だけです。",
            ),
        ),
        Detail::Decoded { opening } => (
            if is_empty {
                tr!(
                    lang,
                    "The message is back, and it is empty.",
                    "空のメッセージが元に戻りました。"
                )
            } else {
                message_is_back(opening, lang)
            },
            tr!(
                lang,
                "This table has only one arrangement, and that is number 0.",
                "この頻度表で作れる並べ方は 1 通りだけで、その符号値が 0 です。",
            ),
        ),
        _ if is_empty => (
            tr!(lang, "The message is empty.", "メッセージは空です。"),
            tr!(
                lang,
                "Its table of symbols is empty too, so there is nothing to code.",
                "記号の個数を記す頻度表も空なので、符号化するものはありません。",
            ),
        ),
        _ => (
            tr!(
                lang,
                "Every cell holds ‘{s}’, so there is nothing to code.",
                "すべてのセルが「{s}」なので、符号化するものはありません。"
            ),
            tr!(
                lang,
                "The table, which counts each symbol, already gives the whole message. Storing one symbol and its count is known as run-length coding.",
                "記号の個数を記した頻度表だけで、メッセージが決まります。記号 1 つとその個数で表す方法は、ランレングス符号化と呼ばれます。",
            ),
        ),
    };
    (what, if facts.step.number == 0 { Reason::Start } else { Reason::End }, vec![why])
}
