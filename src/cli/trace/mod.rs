//! The steps, written as they are run.

mod json;
mod markdown;
mod text;

use std::io::{self, BufWriter, Write};

use valli::Kind;

use super::{
    Context, Failure,
    args::{Format, Trace},
    direction,
    progress::with_bar,
};
use crate::{
    explain::{Facts, values},
    input::{Direction, Stepper},
    text::{Lang, tr},
};

/// The columns that one value may take in a line of working.
const VALUE_COLUMNS: usize = 90;

pub fn run(args: Trace, context: Context) -> Result<(), Failure> {
    let stepper = context.load(args.input)?;
    let direction = direction(&stepper, args.decode);
    let steps = args.steps.resolve(stepper.last_step(direction)?)?;
    let mut stepper =
        with_bar(|progress| stepper.turned(direction, progress)?.at(*steps.start(), progress))?;

    let (out, lang) = (&mut BufWriter::new(io::stdout().lock()), context.lang);
    for step in steps.clone() {
        let first = step == *steps.start();
        if !first {
            stepper.step();
        }
        match args.format {
            Format::Json => json::write(out, &stepper)?,
            Format::Text => text::write(out, &stepper, first, lang)?,
            Format::Markdown => markdown::write(out, &stepper, first, lang)?,
        }
    }
    Ok(out.flush()?)
}

/// What this step worked out, in one line.
fn working(facts: &Facts, lang: Lang) -> String {
    let (kind, Facts { index, position, k, .. }) = (facts.step.kind, facts);
    let cell = match kind {
        Kind::Term => Some(tr!(
            lang,
            "index {index}, position {position}, k {k}",
            "添字 {index}、位置 {position}、k {k}"
        )),
        Kind::Estimate | Kind::Verify => values::estimate(facts, lang),
        _ => values::offset(facts, lang),
    };
    let shown = |value: &values::Value| {
        kind != Kind::Done && value.number.is_some() && (value.changed || facts.step.number == 0)
    };
    let values = values::values(facts).into_iter().filter(shown);
    let values =
        values.map(|value| format!("{} {}", lang.pick(value.name), value.fit(VALUE_COLUMNS, lang)));
    cell.into_iter().chain(values).collect::<Vec<_>>().join("; ")
}

/// On the last step, the name of the result and the whole of it, safe to print.
fn result(stepper: &Stepper, facts: &Facts, lang: Lang) -> Option<(&'static str, String)> {
    match (facts.step.kind, facts.direction) {
        (Kind::Done, Direction::Encode) => {
            Some((lang.pick(["number", "数"]), facts.step.accumulator.as_ref()?.to_string()))
        }
        (Kind::Done, Direction::Decode) => {
            Some((lang.pick(["message", "メッセージ"]), running_text(stepper, usize::MAX)))
        }
        _ => None,
    }
}

/// The first cells as text.
fn running_text(stepper: &Stepper, most: usize) -> String {
    let cells = (0..most).map_while(|index| stepper.cell(valli::Index(index)));
    let text: String = cells.map(|cell| stepper.subject.inline(cell.symbol)).collect();
    if stepper.subject.len > most { text + "…" } else { text }
}

fn heading(stepper: &Stepper, lang: Lang) -> String {
    let subject = &stepper.subject;
    let (title, length) = (&subject.title, subject.unit.count(subject.len, lang));
    match stepper.direction() {
        Direction::Encode => {
            tr!(lang, "Encoding {title} ({length})", "{title} の符号化 ({length})")
        }
        Direction::Decode => tr!(lang, "Decoding {title} ({length})", "{title} の復号 ({length})"),
    }
}
