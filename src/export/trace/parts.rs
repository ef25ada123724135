//! What the text and the Markdown trace both say.

use std::collections::HashSet;

use valli::{Kind, Symbol};

use crate::{
    explain::{Facts, Narration, Reason, ledger::LedgerLine, values::long_results},
    subject::{Direction, Stepper},
    text::{Lang, tr},
};

/// The columns that one long value may take.
const VALUE_COLUMNS: usize = 90;

/// A step of a full trace.
pub struct Told {
    pub facts: Facts,
    pub line: LedgerLine,
    pub narration: Narration,
    pub long_results: Vec<String>,
    is_new_reason: bool,
}

impl Told {
    /// `given` has the reasons that the trace has given so far.
    pub fn new(
        stepper: &Stepper,
        line: LedgerLine,
        given: &mut HashSet<Reason>,
        lang: Lang,
    ) -> Self {
        let facts = Facts::new(stepper);
        let narration = Narration::new(&facts, lang);
        // The last step is followed by the whole result.
        let is_last = facts.step.kind == Kind::Done;
        let long_results =
            if is_last { Vec::new() } else { long_results(&facts, VALUE_COLUMNS, lang) };
        Self { is_new_reason: given.insert(narration.reason), facts, line, narration, long_results }
    }

    /// Why the step happens, unless an earlier step has said so.
    pub fn new_reason(&self) -> Option<&String> {
        self.is_new_reason.then_some(&self.narration.why)
    }
}

/// On step 0, the table as one line.
pub fn table(stepper: &Stepper, lang: Lang) -> Option<String> {
    let subject = &stepper.subject;
    let entry = |(row, count)| format!("{} {count}", subject.label(Symbol(row)));
    (stepper.machine().current().number == 0 && subject.len > 0).then(|| {
        let entries: Vec<_> = subject.table.counts().iter().enumerate().map(entry).collect();
        format!("{}: {}", lang.pick(["Table", "頻度表"]), entries.join(", "))
    })
}

/// On the last step, the name of the result and the whole of it, safe to print.
pub fn result(stepper: &Stepper, lang: Lang) -> Option<(&'static str, String)> {
    let step = stepper.machine().current();
    match (step.kind, stepper.direction()) {
        (Kind::Done, Direction::Encode) => {
            Some((lang.pick(["number", "符号値"]), step.accumulator.as_ref()?.to_string()))
        }
        (Kind::Done, Direction::Decode) => {
            Some((lang.pick(["message", "メッセージ"]), running_text(stepper, usize::MAX)))
        }
        _ => None,
    }
}

/// The first cells as text.
pub fn running_text(stepper: &Stepper, most: usize) -> String {
    let cells = (0..most).map_while(|index| stepper.machine().cell(valli::Index(index)));
    let text = stepper.subject.text(&Vec::from_iter(cells.map(|cell| cell.symbol)));
    if stepper.subject.len > most { text + "…" } else { text }
}

pub fn heading(stepper: &Stepper, lang: Lang) -> String {
    let subject = &stepper.subject;
    let (title, length) = (stepper.name(lang), subject.unit.count(subject.len, lang));
    match stepper.direction() {
        Direction::Encode => {
            tr!(lang, "Encoding {title} ({length})", "{title} の符号化 ({length})")
        }
        Direction::Decode => tr!(lang, "Decoding {title} ({length})", "{title} の復号 ({length})"),
    }
}
