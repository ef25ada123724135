//! The comparison in words, for the lens and for `stats` alike.

use valli::Symbol;

use super::{
    Cost, bits_each,
    coders::Huffman,
    verdict::{Coder, Method, SLACK, bits},
};
use crate::{
    subject::{Subject, Unit},
    text::{Lang, Text, decimal, grouped, tr},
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
    let (exact, stored) = (decimal(cost.arrangements.bits()), bits(cost.number, lang));
    let log = match cost.arrangements.exact() {
        Some(_) => format!("= log2 {} ", cost.arrangements.fit(12)),
        None => String::new(),
    };
    tr!(lang, "{log}= {exact}, rounded up to {stored}", "{log}= {exact}、切り上げて {stored}")
}

/// What introduces the [`formula`].
pub const FORMULA_TITLE: Text = [
    "The number needs log2 of the count of arrangements:",
    "符号値のビット数は、並べ方の総数の log2 です。",
];

/// Why Valli is under the Shannon bound, if it is.
pub fn reason(cost: &Cost, lang: Lang) -> Option<String> {
    let bound = decimal(cost.entropy);
    cost.is_under_shannon().then(|| tr!(
        lang,
        "That is under the Shannon bound of {bound} bits, but it breaks no law. The bound is for fixed odds. Valli knows how many of each symbol are still to come, which gives better odds.",
        "これはシャノン限界の {bound} ビットより短いですが、矛盾ではありません。シャノン限界は、確率を固定した場合の値です。Valli は各記号の残り個数がわかるので、より高い確率で予測できます。",
    ))
}

/// What a coder is, and what it makes of this message.
pub fn introduction(coder: &Coder, subject: &Subject, lang: Lang) -> String {
    let size = coder.rounded(lang);
    match coder.method {
        Method::Original => original(&size, subject, lang),
        Method::Huffman => tr!(
            lang,
            "Huffman coding gives each symbol its own string of bits, shorter for the common symbols. With a table of their lengths, it needs {size}.",
            "ハフマン符号は、記号ごとにビット列を決め、多い記号ほど短くします。ビット列の長さの表と合わせて {size}です。",
        ),
        Method::FixedOdds => tr!(
            lang,
            "An arithmetic or ANS coder with fixed odds gives a symbol the same chance in every cell. With Valli’s table, it would need about {size}.",
            "固定確率の算術符号や ANS は、どのセルでも同じ確率を使います。Valli と同じ頻度表と合わせて、約 {size}です。",
        ),
        Method::Adaptive => tr!(
            lang,
            "An adaptive coder, which learns the counts as it reads, would need about {size}. Its table holds only the symbols and the length.",
            "適応型算術符号は、読みながら記号の個数を覚えていきます。表には記号と長さだけあればよく、合わせて約 {size}です。",
        ),
        Method::Valli => {
            let (number, table) = (bits(coder.code as u64, lang), bits(coder.table, lang));
            tr!(
                lang,
                "Valli needs {number} for the number, and {table} for the table of symbols and counts.",
                "Valli は、符号値に {number}、頻度表に {table}を使います。",
            )
        }
    }
}

/// Text is counted as UTF-8 however it was saved, so its size may not be that of its file.
fn original(size: &str, subject: &Subject, lang: Lang) -> String {
    let bytes = Unit::Bytes.count(subject.byte_len(), lang);
    let mut sentence = match subject.unit {
        Unit::Bytes => tr!(
            lang,
            "The original is {bytes}, which is {size}.",
            "元のメッセージは {bytes}、つまり {size}です。",
        ),
        Unit::Characters => tr!(
            lang,
            "The original, counted as UTF-8, is {bytes}, which is {size}.",
            "元のメッセージは、UTF-8 で数えると {bytes}、つまり {size}です。",
        ),
    };
    let input = subject.saved.as_ref().map(|saved| saved.bytes.len());
    if let Some(input) = input.filter(|&input| input != subject.byte_len()) {
        let input = Unit::Bytes.count(input, lang);
        sentence += &tr!(lang, " The input itself is {input}.", "入力そのものは {input}です。");
    }
    sentence
}

/// The footnote to an ideal size.
pub fn ideal(lang: Lang) -> String {
    tr!(
        lang,
        "* These two sizes are ideal. A real coder writes up to {SLACK} bits more.",
        "* この 2 つは理論値です。実際には最大 {SLACK} ビット長くなります。",
    )
}

/// What the marks of the bars stand for.
pub const BAR_KEY: Text = ["■ code  □ table  * ideal size", "■ 符号  □ 表  * 理論値"];
pub const SHORTEST_KEY: Text = ["  ◀ shortest", "  ◀ 最も短い"];

/// How to reach a topic that is out of view.
pub fn more(topic: Text, scrolls: bool, lang: Lang) -> String {
    let topic = lang.pick(topic);
    if scrolls {
        tr!(lang, "↓ Press j for {topic}.", "↓ j キーで続きへ: {topic}")
    } else {
        tr!(lang, "The Sizes tab has {topic}.", "続きは「サイズ」タブへ: {topic}")
    }
}

pub fn bits_title(total: u64, lang: Lang) -> String {
    let total = bits(total, lang);
    tr!(lang, "The {total} that Valli stores, part by part:", "Valli が保存する {total}の内訳:")
}

pub fn bytes_title(total: usize, lang: Lang) -> String {
    let total = Unit::Bytes.count(total, lang);
    tr!(lang, "The {total} of the .vli file:", ".vli ファイル ({total}) の内訳:")
}

/// What introduces the table of symbols.
pub const SYMBOLS_TITLE: Text = [
    "What each coder spends on one cell of each symbol:",
    "記号 1 個あたりに使うビットは、次のとおりです。",
];

pub fn symbol_heads(lang: Lang) -> [&'static str; 4] {
    lang.pick([
        ["symbol", "count", "Huffman’s code", "Valli’s bits"],
        ["記号", "個数", "ハフマン符号", "Valli のビット数"],
    ])
}

/// One row under the [`symbol_heads`].
pub fn symbol_row(subject: &Subject, huffman: &Huffman, symbol: Symbol) -> [String; 4] {
    [
        subject.label(symbol).into(),
        grouped(subject.table.counts()[symbol.0]),
        huffman.codeword(symbol),
        decimal(bits_each(subject, symbol)),
    ]
}
