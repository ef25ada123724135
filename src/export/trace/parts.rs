//! What the text and the Markdown trace both say.

use std::collections::HashSet;

use valli::{Kind, Symbol};

use super::{Length, Style};
use crate::{
    explain::{Facts, Narration, Reason, ledger::LedgerLine, values::long_results, verdict},
    subject::{Direction, Stepper},
    text::{Lang, tr},
};

/// The columns that one long value may take.
const VALUE_COLUMNS: usize = 90;

/// A step of a full trace.
pub struct Told<'a> {
    pub facts: &'a Facts,
    pub line: LedgerLine,
    pub narration: Narration,
    pub long_results: Vec<String>,
    is_new_reason: bool,
}

impl<'a> Told<'a> {
    /// `given` has the reasons that the trace has given so far.
    pub fn new(
        facts: &'a Facts,
        line: LedgerLine,
        given: &mut HashSet<Reason>,
        lang: Lang,
    ) -> Self {
        let narration = Narration::new(facts, lang);
        // The last step is followed by the whole result.
        let is_last = facts.step.kind == Kind::Done;
        let long_results =
            if is_last { Vec::new() } else { long_results(facts, VALUE_COLUMNS, lang) };
        Self { is_new_reason: given.insert(narration.reason), facts, line, narration, long_results }
    }

    /// Why the step happens, unless an earlier step has said so.
    pub fn new_reason(&self) -> Option<&String> {
        self.is_new_reason.then_some(&self.narration.why)
    }
}

/// On step 0, the table as one line, and then any verdict on the number if no narration will give it.
pub fn opening(stepper: &Stepper, style: Style) -> Vec<String> {
    if stepper.machine().current().number > 0 {
        return Vec::new();
    }
    let (subject, lang) = (&stepper.subject, style.lang);
    let entry = |(row, count)| format!("{} {count}", subject.label(Symbol(row)));
    let table = (subject.len > 0).then(|| {
        let entries: Vec<_> = subject.table.counts().iter().enumerate().map(entry).collect();
        format!("{}: {}", lang.pick(["Table", "頻度表"]), entries.join(", "))
    });
    let verdict = (style.length == Length::Brief).then(|| verdict(&style.facts(stepper), lang));
    table.into_iter().chain(verdict.flatten()).collect()
}

/// The name of the last step's result and the whole of it, safe to print.
pub fn result(stepper: &Stepper, facts: &Facts, style: Style) -> (&'static str, String) {
    let name = style.lang.pick(["number", "符号値"]);
    match (&facts.figures.accumulator, &facts.step.accumulator) {
        (Some(written), _) if style.is_exact => (name, written.to_string()),
        (_, Some(number)) => (name, number.to_string()),
        _ => (style.lang.pick(["message", "メッセージ"]), running_text(stepper, usize::MAX)),
    }
}

/// The first cells as text.
pub fn running_text(stepper: &Stepper, most: usize) -> String {
    let cells = (0..most).map_while(|index| stepper.machine().cell(valli::Index(index)));
    let text = stepper.subject.text(&Vec::from_iter(cells.map(|cell| cell.symbol)));
    if stepper.subject.len > most { text + "…" } else { text }
}

pub fn heading(stepper: &Stepper, style: Style) -> String {
    let (subject, lang) = (&stepper.subject, style.lang);
    let title = stepper.name_with(|number| style.facts(stepper).figure(number.clone()), lang);
    let length = subject.unit.count(subject.len, lang);
    match stepper.direction() {
        Direction::Encode => {
            tr!(lang, "Encoding {title} ({length})", "{title} の符号化 ({length})")
        }
        Direction::Decode => tr!(lang, "Decoding {title} ({length})", "{title} の復号 ({length})"),
    }
}
