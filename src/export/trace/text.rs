use std::io::{self, Write};

use super::{
    Style,
    parts::{Told, heading, opening},
};
use crate::{
    explain::ledger::LedgerLine,
    subject::{Stepper, Subject},
    text::{padded, wrap},
};

const COLUMNS: usize = 72;
const LABEL_COLUMNS: usize = 18;
const INDENT: &str = "        ";

pub fn write_heading(out: &mut impl Write, stepper: &Stepper, style: Style) -> io::Result<()> {
    writeln!(out, "{}", heading(stepper, style))?;
    opening(stepper, style).iter().try_for_each(|line| writeln!(out, "{line}"))
}

pub fn write_brief(
    out: &mut impl Write,
    subject: &Subject,
    line: &LedgerLine,
    is_spaced: bool,
) -> io::Result<()> {
    let gap = if is_spaced { "\n" } else { "" };
    let label = format!("{}{}", if line.is_heading { "" } else { "  " }, line.label);
    let message = line.message_text(subject).filter(|text| !text.is_empty());
    let message = message.map_or(String::new(), |text| format!("   {text}"));
    writeln!(
        out,
        "{gap}{:>4}  {} {}{message}",
        line.step,
        padded(&label, LABEL_COLUMNS),
        line.formula
    )
}

pub fn write_step(
    out: &mut impl Write,
    stepper: &Stepper,
    told: &Told,
    style: Style,
) -> io::Result<()> {
    write_brief(out, &stepper.subject, &told.line, true)?;
    // A number that was broken across lines could not be searched for or copied.
    let lines = |text: &String| {
        let has_long_number =
            || text.split(|c: char| !c.is_ascii_digit()).any(|run| run.len() > COLUMNS);
        if style.is_exact && has_long_number() { vec![text.clone()] } else { wrap(text, COLUMNS) }
    };
    let sentences = [&told.narration.what].into_iter().chain(told.new_reason());
    for line in sentences.flat_map(lines).chain(told.long_results.clone()) {
        writeln!(out, "{INDENT}{line}")?;
    }
    Ok(())
}
