use std::io::{self, Write};

use super::parts::{Told, heading, result, table};
use crate::{
    explain::ledger::LedgerLine,
    subject::{Stepper, Subject},
    text::{Lang, padded, wrap},
};

const COLUMNS: usize = 72;
const LABEL_COLUMNS: usize = 18;
const INDENT: &str = "        ";

pub fn write_heading(out: &mut impl Write, stepper: &Stepper, lang: Lang) -> io::Result<()> {
    writeln!(out, "{}", heading(stepper, lang))?;
    table(stepper, lang).map_or(Ok(()), |table| writeln!(out, "{table}"))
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

pub fn write_step(out: &mut impl Write, stepper: &Stepper, told: &Told) -> io::Result<()> {
    write_brief(out, &stepper.subject, &told.line, true)?;
    let sentences = [&told.narration.what].into_iter().chain(told.new_reason());
    for line in sentences.flat_map(|text| wrap(text, COLUMNS)).chain(told.long_results.clone()) {
        writeln!(out, "{INDENT}{line}")?;
    }
    Ok(())
}

pub fn write_result(out: &mut impl Write, stepper: &Stepper, lang: Lang) -> io::Result<()> {
    result(stepper, lang).map_or(Ok(()), |(name, whole)| writeln!(out, "\n{name}: {whole}"))
}
