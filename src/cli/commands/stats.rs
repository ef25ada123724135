use std::io::{self, Write};

use clap::Args;
use serde_json::json;

use crate::{
    cli::{Context, Failure, args::Input, progress::with_bar},
    explain::sizes::{Sizes, WORD_BITS, caveats},
    subject::{Subject, Unit},
    text::{Lang, grouped, padded, padding, tr, wrap},
};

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
        "raw_bits": sizes.raw,
        "huffman_bits": sizes.huffman,
        "range_bits": sizes.range,
        "ans_bits": sizes.ans,
        "coder_word_bits": WORD_BITS,
        "shannon_bits": sizes.shannon,
        "number_bits": sizes.valli,
        "table_bits": sizes.table,
    });
    if let Some(total) = sizes.file_bytes() {
        object["table_bytes"] = json!(sizes.table / 8);
        object["vli_bytes"] = json!(total);
    }
    object.to_string()
}

fn as_table(subject: &Subject, sizes: &Sizes, lang: Lang) -> String {
    let (title, length, distinct) =
        (&subject.title, subject.unit.count(subject.len, lang), grouped(subject.distinct()));
    let row = |name: &str, figures: [String; 3]| {
        let figures: String = figures.iter().map(|figure| padding(figure, 13) + figure).collect();
        padded(name, 9) + &figures
    };
    let mut lines = vec![
        tr!(lang, "{title}: {length}, {distinct} distinct", "{title}: {length}、{distinct} 種類"),
        String::new(),
        row(
            lang.pick(["bits", "ビット"]),
            lang.pick([["code", "table", "total"], ["符号", "表", "合計"]]).map(Into::into),
        ),
    ];
    lines.extend(
        sizes
            .rows(lang)
            .map(|(name, code, table)| row(name, [code, table, code + table].map(grouped))),
    );
    lines.extend([String::new(), sizes.verdict(lang)]);
    if let Some(total) = sizes.file_bytes() {
        let (total, table) = (grouped(total), grouped(sizes.table / 8));
        lines.push(tr!(
            lang,
            "The .vli file has {total} bytes, of which the table takes {table}.",
            ".vli ファイルは {total} バイトで、そのうち表が {table} バイトです。",
        ));
    }
    lines.extend(caveats(lang).iter().flat_map(|caveat| wrap(caveat, 78)));
    lines.join("\n")
}
