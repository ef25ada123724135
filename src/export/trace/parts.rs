//! What the text and the Markdown trace both say.

use valli::Kind;

use crate::{
    explain::Facts,
    subject::{Direction, Stepper},
    text::{Lang, tr},
};

/// On the last step, the name of the result and the whole of it, safe to print.
pub fn result(stepper: &Stepper, facts: &Facts, lang: Lang) -> Option<(&'static str, String)> {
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
pub fn running_text(stepper: &Stepper, most: usize) -> String {
    let cells = (0..most).map_while(|index| stepper.machine().cell(valli::Index(index)));
    let text: String = cells.map(|cell| stepper.subject.inline(cell.symbol)).collect();
    if stepper.subject.len > most { text + "…" } else { text }
}

pub fn heading(stepper: &Stepper, lang: Lang) -> String {
    let subject = &stepper.subject;
    let (title, length) = (subject.name(lang), subject.unit.count(subject.len, lang));
    match stepper.direction() {
        Direction::Encode => {
            tr!(lang, "Encoding {title} ({length})", "{title} の符号化 ({length})")
        }
        Direction::Decode => tr!(lang, "Decoding {title} ({length})", "{title} の復号 ({length})"),
    }
}
