use std::io::{self, Write};

use clap::Args;
use serde_json::json;
use valli::Symbol;

use crate::{
    cli::{Context, Failure, args::Input, progress::with_bar},
    explain::sizes::{Sizes, WORD_BITS, bits_each, words},
    subject::{Subject, Unit},
    text::{Lang, decimal, grouped, padded, padding, tr, wrap},
};

const COLUMNS: usize = 78;
/// The most symbols that are listed one by one.
const LISTED: usize = 256;

#[derive(Args)]
pub struct Stats {
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub input: Input,
}

pub fn run(args: Stats, context: Context) -> Result<(), Failure> {
    let stepper = context.load(args.input)?;
    let subject = &stepper.subject;
    let sizes = with_bar(|progress| {
        // Only the size of the .vli file needs the number itself.
        let number = (subject.unit == Unit::Bytes).then(|| stepper.number(progress)).transpose()?;
        Ok::<_, valli::Error>(Sizes::new(subject, &stepper.message(progress)?, number.as_deref()))
    })?;
    let report =
        if args.json { as_json(subject, &sizes) } else { as_table(subject, &sizes, context.lang) };
    Ok(writeln!(io::stdout(), "{report}")?)
}

fn as_json(subject: &Subject, sizes: &Sizes) -> String {
    let mut object = json!({
        "unit": if subject.unit == Unit::Bytes { "bytes" } else { "characters" },
        "length": subject.len,
        "distinct": subject.distinct(),
        "raw_bits": sizes.cost.raw,
        "huffman_bits": sizes.huffman.bits,
        "range_bits": sizes.range,
        "ans_bits": sizes.ans,
        "coder_word_bits": WORD_BITS,
        "shannon_bits": sizes.cost.shannon(),
        "number_bits": sizes.cost.number,
        "table_bits": sizes.cost.table,
        "entropy_bits": sizes.cost.entropy,
        "arrangements_bits": sizes.cost.arrangements.bits(),
        "huffman_table_bits": sizes.huffman_table,
    });
    if let Some(total) = sizes.file_bytes() {
        object["table_bytes"] = json!(sizes.cost.table / 8);
        object["vli_bytes"] = json!(total);
    }
    object.to_string()
}

fn as_table(subject: &Subject, sizes: &Sizes, lang: Lang) -> String {
    let (title, length) = (subject.name(lang), subject.unit.count(subject.len, lang));
    let (distinct, cost) = (grouped(subject.distinct()), &sizes.cost);
    let mut lines = vec![
        tr!(lang, "{title}: {length}, {distinct} distinct", "{title}: {length}、{distinct} 種類"),
        String::new(),
        words::formula(subject, COLUMNS),
        words::result(cost, lang),
        String::new(),
        row(lang.pick([["bits", "code", "table", "total"], ["ビット", "符号", "表", "合計"]])),
    ];
    for coder in words::coders(sizes, lang) {
        let total = coder.show(coder.bits + coder.table as f64);
        lines.push(row([coder.name, &coder.show(coder.bits), &grouped(coder.table), &total]));
    }
    lines.extend([String::new(), words::verdict(cost, lang)]);
    if let Some(total) = sizes.file_bytes() {
        let (total, table) = (grouped(total), grouped(cost.table / 8));
        lines.push(tr!(
            lang,
            "The .vli file has {total} bytes, of which the table takes {table}.",
            ".vli ファイルは {total} バイトで、そのうち頻度表が {table} バイトです。",
        ));
    }
    for remark in words::reason(cost, lang).into_iter().chain([words::caveat(lang)]) {
        lines.extend(wrap(&remark, COLUMNS));
    }
    lines.extend(symbols(subject, sizes, lang));
    lines.join("\n")
}

/// Each symbol's Huffman codeword, beside what Valli spends on one occurrence.
fn symbols(subject: &Subject, sizes: &Sizes, lang: Lang) -> Vec<String> {
    if subject.distinct() == 0 {
        return Vec::new();
    }
    let mut lines = vec![String::new(), row(words::symbol_heads(lang))];
    let left_out = subject.distinct().saturating_sub(LISTED);
    if left_out > 0 {
        let left_out = grouped(left_out);
        lines.push(tr!(
            lang,
            "(the rarest {left_out} are left out)",
            "(少ない方の {left_out} 種類は省略)"
        ));
    }
    for symbol in (left_out..subject.distinct()).map(Symbol) {
        let count = grouped(subject.table.counts()[symbol.0]);
        let each = decimal(bits_each(subject, symbol));
        lines.push(row([subject.label(symbol), &count, &sizes.huffman.codeword(symbol), &each]));
    }
    lines
}

fn row([name, figures @ ..]: [&str; 4]) -> String {
    let figures = figures.map(|figure| format!(" {}{figure}", padding(figure, 20)));
    padded(name, 9) + &figures.concat()
}
