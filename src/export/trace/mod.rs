//! The steps, written as they are run.

mod json;
mod markdown;
mod parts;
mod text;

use std::io::{self, Write};

use crate::{subject::Stepper, text::Lang};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Markdown,
    Json,
}

/// Writes the step that the machine is on, and all after it up to `last`.
pub fn write(
    out: &mut impl Write,
    mut stepper: Stepper,
    last: usize,
    format: Format,
    lang: Lang,
) -> io::Result<()> {
    let start = stepper.machine().current().number;
    for step in start..=last {
        let first = step == start;
        if !first {
            stepper.machine_mut().step();
        }
        match format {
            Format::Json => json::write(out, &stepper)?,
            Format::Text => text::write(out, &stepper, first, lang)?,
            Format::Markdown => markdown::write(out, &stepper, first, lang)?,
        }
    }
    out.flush()
}
