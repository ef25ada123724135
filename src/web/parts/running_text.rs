//! The message as text. Bytes that are not text are written in hexadecimal.

use valli::Index;

use super::Shown;
use crate::{
    explain::pictures::spelling::{Spelled, Spelling},
    viewer::{
        action::StepAction,
        scene::{Role, Scene},
    },
    web::{
        element::{Element, div, span},
        input::Command,
    },
};

pub fn text(shown: &Shown, scene: &Scene, indexes: &[usize]) -> Element {
    let (spelling, is_text) =
        (Spelling::new(&shown.app.stepper, &shown.app.facts), shown.app.facts.subject.is_text());
    let glyphs = indexes.iter().filter_map(|&index| glyph(scene, &spelling, index, is_text));
    div("text scrolls")
        .id("text")
        .verbatim()
        .set("role", "region")
        .set("tabindex", "0")
        .named(shown.say(["The message as text", "メッセージの本文"]))
        .children(joined(glyphs).into_iter().map(element))
}

/// Neighbouring cells that look alike.
struct Passage {
    first: Index,
    text: String,
    look: PassageLook,
    /// Each cell is one of the units that a script counts text in, so a click can tell them apart.
    is_countable: bool,
}

#[derive(PartialEq)]
struct PassageLook {
    class: &'static str,
    is_sought: bool,
    has_focus: bool,
}

/// An element for every cell would make a step slow.
fn joined(glyphs: impl Iterator<Item = Passage>) -> Vec<Passage> {
    let mut passages: Vec<Passage> = Vec::new();
    for glyph in glyphs {
        match passages.last_mut() {
            Some(last) if last.is_countable && glyph.is_countable && last.look == glyph.look => {
                last.text += &glyph.text;
            }
            _ => passages.push(glyph),
        }
    }
    passages
}

fn element(Passage { first, text, look, is_countable }: Passage) -> Element {
    let command = match is_countable {
        true => Command::GoToCellFrom(first),
        false => StepAction::GoToIndex(first).into(),
    };
    span(look.class, text)
        .class_if(look.is_sought, "sought")
        .set_if(look.has_focus, "aria-current", "true")
        .does(command)
}

/// A blank shows itself only when the step is about it.
fn glyph(scene: &Scene, spelling: &Spelling, index: usize, is_text: bool) -> Option<Passage> {
    let (facts, spelled) = (&scene.app.facts, spelling.at(index)?);
    let cells = match &spelled {
        // A character of several bytes is written once, at its first.
        Spelled::Text { cells, .. } if is_text && cells.start < index => return None,
        Spelled::Text { cells, .. } if is_text => cells.clone(),
        _ => index..index + 1,
    };
    let (has_focus, is_one_cell) = (cells.contains(&scene.focus), cells.len() == 1);
    let (cell, role) = scene.most_marked(cells)?;
    let is_lit = matches!(role, Role::InHand | Role::Current);
    let text: String = match (spelled, &facts.subject.table.symbols()[cell.symbol.0][..]) {
        (Spelled::Unplaced, _) => if is_text { "·" } else { "·· " }.into(),
        (_, [byte]) if !is_text => format!("{byte:02x} "),
        (Spelled::Part, _) => "░".into(),
        (_, [b'\n']) => if is_lit { "↵\n" } else { "\n" }.into(),
        (_, [b' ' | b'\r']) => if is_lit { "␣" } else { " " }.into(),
        (Spelled::Text { text, .. }, _) => text,
    };
    let class = match role {
        Role::InHand => "in-hand",
        Role::Current => "own",
        Role::Unplaced => "faded",
        Role::Taken if scene.fades_taken() => "faded",
        Role::Skipped | Role::Taken | Role::Free => "",
    };
    let look = PassageLook { class, is_sought: scene.sought == Some(Index(index)), has_focus };
    let is_countable = is_one_cell && text.encode_utf16().count() == 1;
    Some(Passage { first: Index(index), text, look, is_countable })
}
