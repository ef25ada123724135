//! The lines of the message that are in view, in a box that scrolls through them all.

use std::ops::Range;

use valli::Index;

use super::Shown;
use crate::{
    viewer::{action::StepAction, running_text::Glyph, scene::Role},
    web::{
        element::{Element, Node, div, span},
        input::Command,
        text_box::TextBox,
    },
};

pub fn text(shown: &Shown, text_box: &TextBox, lines: &[Range<usize>], scrolls: bool) -> Element {
    let TextBox { rows, margin_digits, all_lines, .. } = *text_box;
    // The count of lines is a guess, and must leave room to scroll if there is more to see.
    let all_lines = if scrolls { all_lines.max(rows + 1) } else { rows };
    let in_view = div("in-view").children(lines.iter().map(|cells| line(text_box, cells)));
    div("text scrolls")
        .id("text")
        .class_if(text_box.text.scene.is_offsetting(), "offsetting")
        .verbatim()
        .set("role", "region")
        .set("tabindex", "0")
        .set("style", format!("--rows:{rows};--lines:{all_lines};--digits:{margin_digits}"))
        .named(shown.say(["The message as text", "メッセージの本文"]))
        .child(div("all-lines").child(in_view))
}

fn line(TextBox { text, .. }: &TextBox, cells: &Range<usize>) -> Element {
    let margin = text.margin(cells).map_or(String::new(), |number| number.to_string());
    let nodes = |passage| {
        let gap = text.is_hex.then(|| Node::Text(" ".into()));
        [Node::Element(element(passage))].into_iter().chain(gap)
    };
    let passages = joined(text.glyphs(cells.clone()));
    div("line").set("data-margin", margin).children(passages.into_iter().flat_map(nodes))
}

/// Neighbouring cells that look alike.
struct Passage {
    first: Index,
    text: String,
    class: &'static str,
    /// Each cell is one of the units that a script counts text in, so a click can tell them apart.
    is_countable: bool,
}

/// An element for every cell would make a step slow.
fn joined(glyphs: impl Iterator<Item = Glyph>) -> Vec<Passage> {
    let mut passages: Vec<Passage> = Vec::new();
    for Glyph { text, cells, role, .. } in glyphs {
        let (class, is_countable) =
            (class(role), cells.len() == 1 && text.encode_utf16().count() == 1);
        match passages.last_mut() {
            Some(last) if last.is_countable && is_countable && last.class == class => {
                last.text += &text;
            }
            _ => passages.push(Passage { first: Index(cells.start), text, class, is_countable }),
        }
    }
    passages
}

fn class(role: Role) -> &'static str {
    match role {
        Role::InHand | Role::Sought => "in-hand",
        Role::Current => "own underlined",
        Role::Placed => "own",
        Role::Skipped => "skipped",
        Role::Coded => "coded",
        Role::Unplaced => "unplaced",
        Role::Free | Role::AtRest | Role::Recovered => "",
    }
}

fn element(Passage { first, text, class, is_countable }: Passage) -> Element {
    let command = match is_countable {
        true => Command::GoToCellFrom(first),
        false => StepAction::GoToIndex(first).into(),
    };
    span(class, text).does(command)
}
