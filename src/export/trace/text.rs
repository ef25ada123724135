use std::io::{self, Write};

use valli::Symbol;

use super::parts::{heading, result};
use crate::{
    explain::{Facts, narrate, pseudocode::step_name, values::working},
    subject::Stepper,
    text::{Lang, padded, wrap},
};

const COLUMNS: usize = 72;
const NAME_COLUMNS: usize = 10;
const INDENT: &str = "      ";

pub fn write(out: &mut impl Write, stepper: &Stepper, first: bool, lang: Lang) -> io::Result<()> {
    let (facts, subject) = (Facts::new(stepper), &stepper.subject);
    if first {
        writeln!(out, "{}", heading(stepper, lang))?;
    }
    if facts.step.number == 0 {
        let entry = |(row, count)| format!("{} {count}", subject.label(Symbol(row)));
        let entries: Vec<_> = subject.table.counts().iter().enumerate().map(entry).collect();
        writeln!(out, "{}: {}", lang.pick(["Table", "頻度表"]), entries.join(", "))?;
    }
    let line = format!(
        "{:>4}  {}  {}",
        facts.step.number,
        padded(step_name(facts.step.kind, lang), NAME_COLUMNS),
        working(&facts, lang)
    );
    writeln!(out, "\n{}", line.trim_end())?;
    for line in wrap(&narrate(&facts, lang), COLUMNS) {
        writeln!(out, "{INDENT}{line}")?;
    }
    result(stepper, &facts, lang).map_or(Ok(()), |(name, whole)| writeln!(out, "\n{name}: {whole}"))
}
