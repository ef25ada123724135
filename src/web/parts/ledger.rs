//! The calculation so far, a line for each step. A click on a line goes to its step.

use valli::Progress;

use super::{Shown, long_list};
use crate::{
    explain::{
        ledger::{self, LedgerLine},
        quotations,
    },
    viewer::{Lens, action::StepAction},
    web::{
        element::{Element, Node, element, span},
        viewport::LongList,
    },
};

/// At least this many lines are on the page at once.
const LINES: usize = 24;
/// The oldest leave this many at a time. If one left at every step, all the others would have to move.
const LEAVING: usize = 8;
/// A ledger of more steps than this would be a waste of paper.
const MOST_PRINTED: usize = 400;

pub fn so_far(shown: &Shown) -> Element {
    let (app, total) = (shown.app, shown.app.step() + 1);
    let steps =
        shown.page.viewport.rows(LongList::Ledger, app.step(), total, LINES + total % LEAVING);
    let lines = ledger::lines(&app.stepper, steps.start..=steps.end - 1, shown.lang);
    long_list::part(
        shown,
        LongList::Ledger,
        Lens::Ledger.name(),
        table(shown, &lines, true),
        steps,
        total,
    )
}

/// A short message's ledger to its last step, whichever tab is in front. The quiz keeps the future back.
pub fn for_printing(shown: &Shown) -> Option<Element> {
    let app = shown.app;
    if !shown.page.is_printing || !shown.has_steps() || app.last_step() > MOST_PRINTED {
        return None;
    }
    let last = if app.content.hides_future { app.step() } else { app.last_step() };
    let stepper = app.stepper.at(last, &Progress::default()).ok()?;
    let section = element("section").id("printed").class("pane");
    let section = section.child(element("h3").text(shown.say(Lens::Ledger.name())));
    Some(section.child(table(shown, &ledger::lines(&stepper, 0..=last, shown.lang), false)))
}

fn table(shown: &Shown, lines: &[LedgerLine], is_on_screen: bool) -> Element {
    let subject = &shown.app.facts.subject;
    let row = |line: &LedgerLine| {
        let message = line.message_text(subject).map(|text| span("left", text));
        let row = element("tr")
            .class(line.symbol.map_or("plain".into(), |symbol| shown.hue(symbol)))
            .class_if(line.is_heading, "heading")
            .set_if(line.step == shown.app.step(), "aria-current", "step")
            .child(element("th").set("scope", "row").children(label(shown, line)))
            .child(
                element("td").verbatim().child(span("", &line.formula)).text(" ").children(message),
            );
        // With an id, a line is left alone as those around it come and go.
        match is_on_screen {
            true => row.id(format!("line-{}", line.step)).does(StepAction::Seek(line.step)),
            false => row,
        }
    };
    element("table").class("ledger").child(element("tbody").children(lines.iter().map(row)))
}

/// The symbol that it quotes has its colour.
fn label(shown: &Shown, line: &LedgerLine) -> Vec<Node> {
    let (subject, text) = (&shown.app.facts.subject, &line.label);
    let symbol = subject.label(line.symbol.unwrap_or(subject.filler()));
    let Some(quoted) = quotations(text, symbol).next() else {
        return vec![Node::Text(text.clone())];
    };
    let [before, after] =
        [&text[..quoted.start], &text[quoted.end..]].map(|part| Node::Text(part.into()));
    vec![before, span("symbol", symbol).verbatim().into(), after]
}
