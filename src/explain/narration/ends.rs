//! The first and the last step of each direction.

use std::cmp::Ordering;

use valli::Symbol;

use super::{Hints, Reason, Telling};
use crate::{
    explain::{Bounds, Detail, Facts, sizes::Cost},
    subject::{Subject, Unit},
    text::{Figure, Lang, RESULT_DIGITS, about, grouped, plural, tr},
};

/// Up to this many cells, a message that grows can blame its table.
const SHORT_MESSAGE: usize = 1000;

pub fn table(facts: &Facts, lang: Lang) -> Telling {
    let subject = &*facts.subject;
    let bounds = Bounds::combiner(subject, subject.filler());
    let (all, is_rounded) = facts.reckoned(bounds, || subject.table.arrangements());
    let about = about(is_rounded, lang);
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
    let why = tie(subject, lang).into_iter().chain([why]).chain(notation(&all, lang));
    (what, Reason::Start, why.collect())
}

/// The rule for equal counts, with the first two symbols that it puts in order.
fn tie(subject: &Subject, lang: Lang) -> Option<String> {
    let row = subject.table.counts().windows(2).position(|pair| pair[0] == pair[1])?;
    let [first, second] = [row, row + 1].map(|row| subject.label(Symbol(row)));
    let is_alphabet = subject.table.symbols().iter().flatten().all(u8::is_ascii_lowercase);
    let order = lang.pick(match subject.unit {
        _ if is_alphabet => ["alphabetically", "アルファベット"],
        Unit::Bytes => ["by byte value", "バイト値の"],
        _ => ["by character code", "文字コード"],
    });
    Some(tr!(
        lang,
        "Equal counts go {order}, so ‘{first}’ is before ‘{second}’.",
        "同数なら{order}順なので、「{first}」は「{second}」の前です。",
    ))
}

/// How to read a number, if it is written by its size.
pub fn notation(written: &str, lang: Lang) -> Option<String> {
    let (_, power) = written.split_once('e')?;
    Some(tr!(lang, "Here e{power} means × 10^{power}.", "e{power} は × 10^{power} のことです。"))
}

pub fn encoded(
    subject: &Subject,
    number: &Figure,
    all: &Figure,
    cost: &Cost,
    hints: Hints,
    lang: Lang,
) -> Telling {
    let (whole, about) = (number.fit(RESULT_DIGITS), about(all.is_rounded(), lang));
    let what = if number.is_rounded_in(RESULT_DIGITS) {
        let digits = grouped(number.digits());
        let key = if hints.has_keys {
            lang.pick([" Press v to see it.", "v で全桁を表示します。"])
        } else {
            ""
        };
        tr!(
            lang,
            "The message is a number of {digits} digits, about {number}.{key}",
            "符号値は {digits} 桁の数で、約 {number} です。{key}",
        )
    } else if number.is_rounded() {
        tr!(lang, "The message is number {whole}.", "符号値は {whole} です。")
    } else {
        let its = if all.is_rounded() { about } else { "its " };
        tr!(
            lang,
            "The message is number {number} of {its}{all} arrangements, counted from 0.",
            "このメッセージは {number} 番です (並べ方 {about}{all} 通りを 0 番から数えます)。",
        )
    };
    (what, Reason::End, sizes(subject, number, cost, lang))
}

/// What is stored, beside what the message took.
fn sizes(subject: &Subject, number: &Figure, cost: &Cost, lang: Lang) -> Vec<String> {
    let whole = cost.number + cost.table;
    let [bits, raw, table, total, gap] =
        [cost.number, cost.raw, cost.table, whole, whole.abs_diff(cost.raw)].map(grouped);
    let symbols: usize = subject.table.symbols().iter().map(Vec::len).sum();
    let counts = cost.table as usize / 8 - symbols;
    // A long number leaves no room for this.
    let packed = match counts < subject.distinct() && !number.is_rounded() {
        true => lang.pick([" (a few bits each)", " (1 つあたり数ビット)"]),
        false => "",
    };
    let [symbols, counts] = [symbols, counts].map(grouped);
    let (s, bytes) = (plural(cost.number as usize), grouped(subject.byte_len()));
    let parts = tr!(
        lang,
        "That number is the final accumulator, and fits in {bits} bit{s}. A decoder also needs the table: {symbols} bytes of symbols and {counts} of counts{packed}, or {table} bits.",
        "最後の累積値がこの符号値で、{bits} ビットに収まります。復号には頻度表も必要で、記号 {symbols} バイトと個数{packed} {counts} バイトで {table} ビットです。",
    );
    let utf8 = if subject.byte_len() == subject.len { "" } else { "UTF-8 " };
    let original = tr!(
        lang,
        "the message’s {bytes} {utf8}bytes ({raw} bits)",
        "元の {utf8}{bytes} バイト ({raw} ビット) ",
    );
    let verdict = match whole.cmp(&cost.raw) {
        Ordering::Less => tr!(
            lang,
            "So {total} bits are stored in all: {gap} fewer than {original}.",
            "合計は {total} ビットで、{original}より {gap} ビット短くなります。",
        ),
        Ordering::Equal => tr!(
            lang,
            "So {total} bits are stored in all: as many as {original}.",
            "合計は {total} ビットで、{original}と同じ長さです。",
        ),
        Ordering::Greater => tr!(
            lang,
            "So {total} bits are stored in all: {gap} more than {original}.",
            "合計は {total} ビットで、{original}より {gap} ビット長くなります。",
        ),
    };
    let longer = (whole > cost.raw && subject.len <= SHORT_MESSAGE).then(|| {
        tr!(
            lang,
            "A longer text usually saves bits, as its table hardly grows.",
            "長い文章なら頻度表の割合が減り、たいてい元より短くなります。",
        )
    });
    [parts, verdict].into_iter().chain(longer).collect()
}

pub fn fill(subject: &Subject, number: &Figure, hints: Hints, lang: Lang) -> Telling {
    let (s, len) = (subject.label(subject.filler()), subject.len);
    let all = if len == 2 { "both".into() } else { format!("all {len}") };
    let what = tr!(
        lang,
        "Fill {all} cells with ‘{s}’, the last symbol in the table.",
        "{len} 個のセルすべてを、頻度表の最後の記号「{s}」で埋めます。",
    );
    let about = about(number.is_rounded(), lang);
    let comma = if number.is_rounded() { "," } else { "" };
    let given = tr!(
        lang,
        "The decoder has only two things: the table, which counts each symbol, and the number{comma} {about}{number}, which says how the symbols are arranged.",
        "復号に使えるのは、記号ごとの個数を記した頻度表と、並べ方の番号である符号値 {about}{number} だけです。",
    );
    let first = subject.label(Symbol(0));
    let plan = match subject.distinct() {
        2 => tr!(
            lang,
            "It will write each ‘{first}’ over one ‘{s}’.",
            "これから「{s}」の上に「{first}」を書いていきます。",
        ),
        _ => tr!(
            lang,
            "It will write the other symbols over the ‘{s}’, rarest first.",
            "これから「{s}」の上に、ほかの記号を少ない順に書いていきます。",
        ),
    };
    let dots = hints.has_dots.then(|| {
        tr!(
            lang,
            "A dot marks each ‘{s}’ that may still be written over.",
            "点は、まだ上書きしていない印です。"
        )
    });
    let free =
        tr!(lang, "For now, every cell is free.", "最初は、どのセルも空きセルとして扱います。");
    let why = [Some(given), notation(&number.to_string(), lang), Some(plan), dots, Some(free)];
    (what, Reason::Start, why.into_iter().flatten().collect())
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
