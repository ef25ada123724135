use std::io::{self, Write};

use clap::Args;
use serde_json::json;
use valli::Symbol;

use crate::{
    cli::{
        Context, Failure,
        args::{InputArgs, needing_a_table},
        progress::with_bar,
    },
    explain::sizes::{
        Cost,
        coders::{self, Huffman, WORD_BITS},
        stored::Stored,
        words,
    },
    subject::{Subject, Unit},
    text::{Lang, grouped, padded, padding, plural, tr, wrap},
};

const COLUMNS: usize = 78;
/// The most symbols that are listed one by one.
const LISTED: usize = 256;

#[derive(Args)]
#[command(mut_arg("number", needing_a_table))]
pub struct StatsArgs {
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub input: InputArgs,
}

struct Measurements {
    cost: Cost,
    /// What constriction's range and ANS coders really write.
    streams: (u64, u64),
    file_bytes: Option<usize>,
}

pub fn run(args: StatsArgs, context: Context) -> Result<(), Failure> {
    let stepper = context.load(args.input)?;
    let subject = &stepper.subject;
    let sizes = with_bar(|progress| {
        // Only the size of the .vli file needs the number itself.
        let number = (subject.unit == Unit::Bytes).then(|| stepper.number(progress)).transpose()?;
        let cost = Cost::new(subject, &subject.table.arrangements());
        Ok::<_, valli::Error>(Measurements {
            cost,
            streams: coders::stream_bits(subject.table.counts(), &stepper.message(progress)?)
                .unwrap_or_default(),
            file_bytes: number.and_then(|number| Stored::new(subject, &cost, &number).file_bytes()),
        })
    })?;
    let report =
        if args.json { as_json(subject, &sizes) } else { as_table(subject, &sizes, context.lang) };
    Ok(writeln!(io::stdout(), "{report}")?)
}

fn as_json(subject: &Subject, sizes: &Measurements) -> String {
    let mut object = json!({
        "unit": if subject.unit == Unit::Bytes { "bytes" } else { "characters" },
        "length": subject.len,
        "distinct": subject.distinct(),
        "raw_bits": sizes.cost.raw,
        "huffman_bits": sizes.cost.huffman,
        "range_bits": sizes.streams.0,
        "ans_bits": sizes.streams.1,
        "coder_word_bits": WORD_BITS,
        "shannon_bits": sizes.cost.shannon(),
        "number_bits": sizes.cost.number,
        "table_bits": sizes.cost.table,
        "entropy_bits": sizes.cost.entropy,
        "arrangements_bits": sizes.cost.arrangements.bits(),
        "huffman_table_bits": sizes.cost.huffman_table,
        "adaptive_bits": sizes.cost.adaptive.0 + sizes.cost.adaptive.1 as f64,
    });
    if let Some(total) = sizes.file_bytes {
        object["table_bytes"] = json!(sizes.cost.table / 8);
        object["vli_bytes"] = json!(total);
    }
    object.to_string()
}

fn as_table(subject: &Subject, sizes: &Measurements, lang: Lang) -> String {
    let (title, length) = (subject.name(lang), subject.unit.count(subject.len, lang));
    let (distinct, s, cost) =
        (grouped(subject.distinct()), plural(subject.distinct()), &sizes.cost);
    let mut lines = vec![tr!(
        lang,
        "{title}: {length}, {distinct} different symbol{s}",
        "{title}: {length}、記号は {distinct} 種類",
    )];
    lines.extend(
        [cost.against_raw(lang), cost.shortest(lang)].iter().flat_map(|s| wrap(s, COLUMNS)),
    );
    lines.push(String::new());
    lines.push(row(
        lang.pick([["in bits", "code", "table", "total"], ["ビット数", "符号", "表", "合計"]])
    ));
    for coder in cost.coders() {
        let (code, total) = (coder.show(coder.code), coder.show(coder.total()));
        lines.push(row([lang.pick(coder.method.label()), &code, &grouped(coder.table), &total]));
    }
    lines.push(words::ideal(lang));

    let introductions = cost.coders().map(|coder| words::introduction(&coder, subject, lang));
    for text in introductions.into_iter().chain(file_size(sizes, lang)) {
        lines.extend(paragraph(&text));
    }
    lines.extend(paragraph(lang.pick(words::FORMULA_TITLE)));
    lines.extend([words::formula(subject, COLUMNS), words::result(cost, lang)]);
    for text in words::reason(cost, lang).into_iter().chain([real_coders(sizes, lang)]) {
        lines.extend(paragraph(&text));
    }
    lines.extend(symbols(subject, lang));
    lines.join("\n")
}

/// Its lines, after a blank one.
fn paragraph(text: &str) -> Vec<String> {
    [vec![String::new()], wrap(text, COLUMNS)].concat()
}

fn file_size(sizes: &Measurements, lang: Lang) -> Option<String> {
    let (total, table) = (grouped(sizes.file_bytes?), grouped(sizes.cost.table / 8));
    Some(tr!(
        lang,
        "The .vli file has {total} bytes, of which the table takes {table}.",
        ".vli ファイルは {total} バイトで、そのうち頻度表が {table} バイトです。",
    ))
}

fn real_coders(sizes: &Measurements, lang: Lang) -> String {
    let (range, ans) = (grouped(sizes.streams.0), grouped(sizes.streams.1));
    tr!(
        lang,
        "Two real coders with fixed odds, from the constriction library, were run on this message. Without the table, its range coder wrote {range} bits and its ANS coder {ans}. Both write only whole {WORD_BITS}-bit words.",
        "ライブラリ constriction で実際に固定確率の符号化をすると、頻度表を除いて、レンジ符号は {range} ビット、ANS は {ans} ビットでした。どちらも {WORD_BITS} ビット単位で書き出します。",
    )
}

/// Each symbol's Huffman codeword, beside what Valli spends on one occurrence.
fn symbols(subject: &Subject, lang: Lang) -> Vec<String> {
    if subject.distinct() == 0 {
        return Vec::new();
    }
    let mut lines = paragraph(lang.pick(words::SYMBOLS_TITLE));
    lines.push(row(words::symbol_heads(lang)));
    let left_out = subject.distinct().saturating_sub(LISTED);
    if left_out > 0 {
        let left_out = grouped(left_out);
        lines.push(tr!(
            lang,
            "(the rarest {left_out} are left out)",
            "(少ない方の {left_out} 種類は省略)"
        ));
    }
    let huffman = Huffman::new(subject.table.counts());
    for symbol in (left_out..subject.distinct()).map(Symbol) {
        let entries = words::symbol_row(subject, &huffman, symbol);
        lines.push(row(entries.each_ref().map(String::as_str)));
    }
    lines
}

fn row([name, figures @ ..]: [&str; 4]) -> String {
    let figures = figures.map(|figure| format!(" {}{figure}", padding(figure, 20)));
    padded(name, 11) + &figures.concat()
}
