//! The message at this step, or as much of it as is in view, with what is said about it.

use super::{
    Shown,
    cells::{self, TAKEN, Tile},
    prose, running_text,
};
use crate::{
    subject::Direction,
    text::{grouped, tr},
    viewer::{
        MessageView,
        scene::{Role, Scene, ShownPosition},
    },
    web::{
        element::{Element, div, element, span},
        input::Command,
        viewport,
    },
};

pub fn section(shown: &Shown) -> Element {
    let (app, scene) = (shown.app, Scene::new(shown.app));
    let indexes = shown.page.viewport.cells(app);
    let (body, caption) = match viewport::view(app) {
        _ if app.facts.subject.len == 0 => {
            let words = shown.say(["The message is empty.", "メッセージは空です。"]);
            (element("p").class("caption").text(words), None)
        }
        MessageView::Page => (running_text::text(shown, &scene, &indexes), scene.remark()),
        MessageView::Cells | MessageView::Shrunk => {
            let tiles = indexes.iter().filter_map(|&index| tile(&scene, index)).collect();
            let name = shown.say(["The message’s cells", "メッセージのセル"]);
            (cells::row(shown, name.into(), tiles, true), scene.caption())
        }
    };
    let caption = caption.or(scene.notes()).unwrap_or_default();
    div("message")
        .child(body)
        .child(element("p").class("caption").children(prose::coloured(shown, &caption)))
        .children(slider(shown, &indexes))
}

fn tile(scene: &Scene, index: usize) -> Option<Tile> {
    let (facts, cell) = (&scene.app.facts, scene.cell(index)?);
    let has_cursor = scene.app.content.message.cursor.is_some();
    let role = scene.role(index, cell);
    let taken = cell.position.is_none().then_some(TAKEN);
    let (look, state) = match role {
        Role::InHand if has_cursor => ("own", taken),
        Role::InHand => ("in-hand", Some(["this step’s cell", "このステップのセル"])),
        Role::Skipped => ("skipped", taken),
        Role::Unplaced => ("unplaced", Some(["not yet decoded", "未復号"])),
        Role::Current => ("own", None),
        Role::Taken | Role::Free if scene.is_at_rest() => ("own", taken),
        Role::Taken if facts.direction == Direction::Encode => ("taken", taken),
        Role::Taken => ("placed", taken),
        Role::Free => ("free", None),
    };
    // A decode's cell holds the filler until its symbol is placed, but takes that symbol's colour at once.
    let is_steps_own = role == Role::InHand && !has_cursor;
    let is_blank = is_steps_own && scene.is_offsetting();
    let position = match scene.position(index, cell) {
        ShownPosition::Known(position) => Some(position.0),
        ShownPosition::Taken | ShownPosition::Withheld => None,
    };
    Some(Tile {
        index,
        label: if is_blank { "" } else { facts.subject.label(cell.symbol) }.into(),
        symbol: Some(if is_steps_own { facts.symbol() } else { cell.symbol }),
        look,
        state,
        position: Some((scene.position_text(index, cell), position)),
        mark: scene.mark(index, cell),
        is_in_span: scene.is_in_span(index) && cell.position.is_some(),
    })
}

/// It moves through a message that is too long to have on the page at once.
fn slider(shown: &Shown, indexes: &[usize]) -> Option<Element> {
    let furthest = Some(viewport::furthest_cell(shown.app)).filter(|&furthest| furthest > 0)?;
    let (first, last) = (grouped(indexes.first()?), grouped(indexes.last()?));
    let all = grouped(shown.app.facts.subject.len);
    let words =
        tr!(shown.lang, "Cells {first} to {last} of {all}", "全 {all} セル中 {first}〜{last}");
    let slider = element("input")
        .set("type", "range")
        .named(shown.say(["The part of the message in view", "メッセージの表示範囲"]))
        .set("max", furthest.to_string())
        .set("value", indexes[0].to_string())
        .set("aria-valuetext", words.clone())
        .does(Command::ScrollMessage);
    Some(div("part").child(span("caption", words)).child(slider))
}
