//! The steps, written as they are run.

mod json;
mod markdown;
mod parts;
mod text;

use std::{
    cell::LazyCell,
    collections::HashSet,
    io::{self, Write},
};

use self::parts::{Told, result};
use super::markdown::escape;
use crate::{
    explain::{Detail, Facts, ledger},
    subject::Stepper,
    text::Lang,
};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Markdown,
    Json,
}

/// How much a trace says of each step.
#[derive(Clone, Copy, PartialEq)]
pub enum Length {
    /// Only its line of the ledger. JSON has no such form.
    Brief,
    Full,
}

#[derive(Clone, Copy)]
pub struct Style {
    pub format: Format,
    pub length: Length,
    /// No number is rounded. JSON never rounds one.
    pub is_exact: bool,
    pub lang: Lang,
}

impl Style {
    pub fn facts(self, stepper: &Stepper) -> Facts {
        if self.is_exact { Facts::exact(stepper) } else { Facts::new(stepper) }
    }
}

/// Writes the step that the machine is on, and all after it up to `last`.
pub fn write(
    out: &mut impl Write,
    mut stepper: Stepper,
    last: usize,
    style: Style,
) -> io::Result<()> {
    let Style { format, length, lang, .. } = style;
    match format {
        Format::Json => {}
        Format::Text => text::write_heading(out, &stepper, style)?,
        Format::Markdown => markdown::write_heading(out, &stepper, style)?,
    }
    let start = stepper.machine().current().number;
    let mut reasons = HashSet::new();
    for step in start..=last {
        if step > start {
            stepper.machine_mut().step();
        }
        if format == Format::Json {
            json::write(out, &stepper)?;
            continue;
        }
        // A brief trace that rounds needs only the ledger's line.
        let facts = LazyCell::new(|| style.facts(&stepper));
        for mut line in ledger::lines(&stepper, step..=step, lang) {
            if style.is_exact {
                write_out_together(&facts);
                line.make_exact(&facts, lang);
            }
            let mut told = |line| Told::new(&facts, line, &mut reasons, lang);
            match (format, length) {
                (Format::Markdown, Length::Brief) => {
                    markdown::write_brief(out, &stepper.subject, &line)
                }
                (Format::Markdown, Length::Full) => {
                    markdown::write_step(out, &stepper, &told(line), lang)
                }
                (_, Length::Brief) => {
                    text::write_brief(out, &stepper.subject, &line, step == start)
                }
                (_, Length::Full) => text::write_step(out, &stepper, &told(line), style),
            }?;
        }
        if step == stepper.machine().plan().last() {
            let (name, whole) = result(&stepper, &facts, style);
            match format {
                Format::Markdown => writeln!(out, "\n**{name}**: {}", escape(&whole)),
                _ => writeln!(out, "\n{name}: {whole}"),
            }?;
        }
    }
    out.flush()
}

/// A book's numbers take seconds to write out, so a step that has two of them does both at once.
fn write_out_together(facts: &Facts) {
    const LONG: usize = 20_000;
    let [one, other] = match &facts.detail {
        Detail::Accumulate { accumulator: change, .. }
        | Detail::Combine { combiner: change, .. }
        | Detail::Split { number: change, .. } => [&change.before, &change.after],
        Detail::Encoded { number, arrangements, .. } => [number, arrangements],
        _ => return,
    };
    if one.digits().min(other.digits()) > LONG {
        super::both(|| one.to_string(), || other.to_string());
    }
}
