//! The comparison in words, for the lens and for `stats` alike.

use std::cmp::Ordering;

use super::{Cost, Sizes, WORD_BITS};
use crate::{
    subject::Subject,
    text::{Lang, decimal, grouped, tr},
};

/// One coder's line of the comparison.
pub struct Coder {
    pub name: &'static str,
    pub bits: f64,
    /// The bits of table that it needs.
    pub table: u64,
    /// A bound is no real file, so it need not be whole.
    pub is_bound: bool,
}

impl Coder {
    pub fn show(&self, bits: f64) -> String {
        if self.is_bound { decimal(bits) } else { grouped(bits as u64) }
    }
}

/// Valli comes last.
pub fn coders(sizes: &Sizes, lang: Lang) -> [Coder; 6] {
    let cost = &sizes.cost;
    let coder = |name, bits: u64, table| Coder {
        name: lang.pick(name),
        bits: bits as f64,
        table,
        is_bound: false,
    };
    [
        coder(["raw", "元のまま"], cost.raw, 0),
        coder(["Huffman", "ハフマン"], sizes.huffman.bits, sizes.huffman_table),
        coder(["range", "レンジ"], sizes.range, cost.table),
        coder(["ANS", "ANS"], sizes.ans, cost.table),
        Coder {
            bits: cost.entropy,
            is_bound: true,
            ..coder(["Shannon", "シャノン"], 0, cost.table)
        },
        coder(["Valli", "Valli"], cost.number, cost.table),
    ]
}

/// `log2(12! / (1! 1! 2! 4! 4!))`, leaving out middle counts that do not fit.
pub fn formula(subject: &Subject, columns: usize) -> String {
    let counts = subject.table.counts();
    let factorials = |counts: &[usize]| {
        counts.iter().map(|count| format!("{count}!")).collect::<Vec<_>>().join(" ")
    };
    let with = |shown: usize| {
        let below = match counts.len() {
            0 => "1".into(),
            all if shown >= all => factorials(counts),
            all => format!(
                "{} … {}",
                factorials(&counts[..shown / 2]),
                factorials(&counts[all - shown.div_ceil(2)..])
            ),
        };
        format!("log2({}! / ({below}))", subject.len)
    };
    let mut forms = (2..=counts.len().min(columns / 3)).rev().map(with);
    forms.find(|form| form.chars().count() <= columns).unwrap_or_else(|| with(2))
}

/// What the [`formula`] comes to.
pub fn result(cost: &Cost, lang: Lang) -> String {
    let (arrangements, bits) = (cost.arrangements.fit(12), decimal(cost.arrangements.bits()));
    let stored = grouped(cost.number);
    let log = if cost.arrangements.exact().is_some() {
        format!("= log2 {arrangements} ")
    } else {
        String::new()
    };
    tr!(lang, "{log}= {bits} bits, stored in {stored}", "{log}= {bits} ビット、保存は {stored}")
}

/// Why Valli is under the Shannon bound, if it is.
pub fn reason(cost: &Cost, lang: Lang) -> Option<String> {
    cost.is_under_shannon().then(|| {
        tr!(
            lang,
            "Valli is under the Shannon bound only because it uses the exact counts, and not just the odds.",
            "シャノン限界を下回れるのは、確率だけでなく正確な個数を使うからです。",
        )
    })
}

/// Whether it pays once the table is counted.
pub fn verdict(cost: &Cost, lang: Lang) -> String {
    let total = cost.number + cost.table;
    let gap = total.abs_diff(cost.raw);
    let (gap, bits) = (grouped(gap), if gap == 1 { "bit" } else { "bits" });
    match total.cmp(&cost.raw) {
        Ordering::Less => tr!(
            lang,
            "With its table, Valli saves {gap} {bits}.",
            "頻度表を含めて {gap} ビット短くなります。"
        ),
        Ordering::Equal => tr!(
            lang,
            "With its table, Valli saves nothing.",
            "頻度表を含めると長さは変わりません。"
        ),
        Ordering::Greater => tr!(
            lang,
            "With its table, Valli is {gap} {bits} longer than raw.",
            "頻度表を含めると元より {gap} ビット長くなります。"
        ),
    }
}

/// What a fair reading of the other coders needs.
pub fn caveat(lang: Lang) -> String {
    tr!(
        lang,
        "Huffman’s table holds code lengths. Shannon, range and ANS get the counts too, but use them only as odds. Range and ANS are measured with a library called constriction. It writes {WORD_BITS} bits at a time, which weighs on short messages.",
        "ハフマン符号の表は符号長です。シャノン限界、レンジ符号、ANS は、頻度表を確率としてだけ使います。レンジ符号と ANS は、符号化ライブラリ constriction で実際に符号化した値です。{WORD_BITS} ビット単位で書き出すため、短いメッセージでは不利です。",
    )
}

/// The heads of the table of symbols.
pub fn symbol_heads(lang: Lang) -> [&'static str; 4] {
    lang.pick([
        ["symbol", "count", "Huffman", "Valli, bits each"],
        ["記号", "個数", "ハフマン", "Valli (ビット/個)"],
    ])
}
