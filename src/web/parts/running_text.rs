//! The message as text. Bytes that are not text are written in hexadecimal.

use valli::{Index, Kind};

use super::Shown;
use crate::{
    explain::pictures::spelling::{Spelled, Spelling},
    subject::Direction,
    tui::{
        action::StepAction,
        scene::{Role, Scene},
    },
    web::element::{Element, div, span},
};

pub fn text(shown: &Shown, scene: &Scene, indexes: &[usize]) -> Element {
    let (spelling, is_text) =
        (Spelling::new(&shown.app.stepper, &shown.app.facts), shown.app.facts.subject.is_text());
    div("text scrolls")
        .id("text")
        .set("role", "region")
        .set("tabindex", "0")
        .named(shown.say(["The message as text", "メッセージの本文"]))
        .children(indexes.iter().filter_map(|&index| glyph(scene, &spelling, index, is_text)))
}

/// A blank shows itself only when the step is about it.
fn glyph(scene: &Scene, spelling: &Spelling, index: usize, is_text: bool) -> Option<Element> {
    let (facts, spelled) = (&scene.app.facts, spelling.at(index)?);
    let cells = match &spelled {
        // A character of several bytes is written once, at its first.
        Spelled::Text { cells, .. } if is_text && cells.start < index => return None,
        Spelled::Text { cells, .. } if is_text => cells.clone(),
        _ => index..index + 1,
    };
    let has_focus = cells.contains(&scene.focus);
    let (cell, role) = scene.most_marked(cells)?;
    let is_lit = matches!(role, Role::InHand | Role::Current);
    let text = match (spelled, &facts.subject.table.symbols()[cell.symbol.0][..]) {
        (Spelled::Unplaced, _) => if is_text { "·" } else { "·· " }.into(),
        (_, [byte]) if !is_text => format!("{byte:02x} "),
        (Spelled::Part, _) => "░".into(),
        (_, [b'\n']) => if is_lit { "↵\n" } else { "\n" }.into(),
        (_, [b' ' | b'\r']) => if is_lit { "␣" } else { " " }.into(),
        (Spelled::Text { text, .. }, _) => text,
    };
    let is_fading = facts.direction == Direction::Encode && facts.step.kind != Kind::Done;
    let class = match role {
        Role::InHand => "in-hand",
        Role::Current => "own",
        Role::Unplaced => "faded",
        Role::Taken if is_fading => "faded",
        Role::Skipped | Role::Taken | Role::Free => "",
    };
    let glyph = span(class, text).does(StepAction::GoToIndex(Index(index)));
    Some(glyph.class_if(scene.sought == Some(Index(index)), "sought").set_if(
        has_focus,
        "aria-current",
        "true",
    ))
}
