//! The comparison in words, for the lens and for `stats` alike.

use super::{Cost, verdict::SLACK};
use crate::{
    subject::Subject,
    text::{Lang, decimal, grouped, tr},
};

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
    let bound = decimal(cost.entropy);
    cost.is_under_shannon().then(|| tr!(
        lang,
        "The Shannon bound, {bound}, is for fixed odds. Counting each symbol down gives better odds: see the Odds lens.",
        "シャノン限界 {bound} は確率を固定した場合の値です。残りの個数を使えば確率の積は上がります (「確率」レンズ)。",
    ))
}

/// The footnote to an ideal figure.
pub fn ideal(lang: Lang) -> String {
    tr!(
        lang,
        "* ideal: real ones add up to {SLACK} bits",
        "* 理論値。実際は最大 {SLACK} ビット増える"
    )
}

/// What a fair reading of the other coders needs.
pub fn caveat(lang: Lang) -> String {
    tr!(
        lang,
        "Fixed odds are those of arithmetic coding or ANS, given Valli’s table. The adaptive coder learns the counts as it goes, and stores only the symbols and the length. Huffman’s table holds code lengths.",
        "固定確率は、Valli と同じ頻度表を使う算術符号や ANS です。適応型は個数を学習しながら進み、記号と長さだけを別に保存します。ハフマン符号の表は符号長です。",
    )
}

/// The heads of the table of symbols.
pub fn symbol_heads(lang: Lang) -> [&'static str; 4] {
    lang.pick([
        ["symbol", "count", "Huffman", "Valli, bits each"],
        ["記号", "個数", "ハフマン", "Valli (ビット/個)"],
    ])
}
