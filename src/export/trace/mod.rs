//! The steps, written as they are run.

mod json;
mod markdown;
mod parts;
mod text;

use std::{
    collections::HashSet,
    io::{self, Write},
};

use self::parts::Told;
use crate::{explain::ledger, subject::Stepper, text::Lang};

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

/// Writes the step that the machine is on, and all after it up to `last`.
pub fn write(
    out: &mut impl Write,
    mut stepper: Stepper,
    last: usize,
    format: Format,
    length: Length,
    lang: Lang,
) -> io::Result<()> {
    match (format, length) {
        (Format::Json, _) => {}
        (Format::Text, _) => text::write_heading(out, &stepper, lang)?,
        (Format::Markdown, Length::Brief) => markdown::write_brief_heading(out, &stepper, lang)?,
        (Format::Markdown, Length::Full) => markdown::write_heading(out, &stepper, lang)?,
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
        for line in ledger::lines(&stepper, step..=step, lang) {
            let mut told = |line| Told::new(&stepper, line, &mut reasons, lang);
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
                (_, Length::Full) => text::write_step(out, &stepper, &told(line)),
            }?;
        }
    }
    match format {
        Format::Json => {}
        Format::Text => text::write_result(out, &stepper, lang)?,
        Format::Markdown => markdown::write_result(out, &stepper, lang)?,
    }
    out.flush()
}
