//! The message at this step, or as much of it as is in view, with what is said about it.

use std::ops::Range;

use super::{
    Shown,
    cells::{self, TAKEN, Tile},
    prose, running_text,
};
use crate::{
    text::{Text, grouped, tr},
    viewer::{
        MessageView,
        scene::{Role, Scene, ShownPosition},
    },
    web::{
        element::{Element, div, element, span},
        input::Command,
        text_box::TextBox,
        tiles::Tiles,
        viewport,
    },
};

const UNPLACED: Text = ["not yet decoded", "未復号"];

pub fn section(shown: &Shown) -> Element {
    let scene = Scene::new(shown.app);
    match viewport::view(&scene, shown.page.surroundings) {
        _ if shown.app.facts.subject.len == 0 => {
            let words = shown.say(["The message is empty.", "メッセージは空です。"]);
            let empty = element("p").class("caption").text(words);
            div("message").child(empty).child(caption(shown, &scene, None))
        }
        MessageView::Page => as_text(shown, &scene),
        view => as_tiles(shown, &scene, view),
    }
}

fn as_text(shown: &Shown, scene: &Scene) -> Element {
    let page = shown.page;
    let text_box = TextBox::new(scene, page.surroundings, page.is_printing);
    let (lines, furthest) = (text_box.lines(page.viewport.first_cell), text_box.furthest_cell());
    let cells = lines.first().zip(lines.last()).map_or(0..0, |(first, last)| first.start..last.end);
    let aside = match scene.skipped_out_of_view(&cells, MessageView::Page) {
        Some(words) => Some(span("strong", words).id("unseen")),
        None => text_box.text.part_key().map(|key| span("", shown.say(key))),
    };
    let key = element("p").class("text-key").child(span("", shown.say(text_box.text.margin_key())));
    div("message")
        .child(key.children(aside))
        .child(running_text::text(shown, &text_box, &lines, furthest > 0))
        .child(caption(shown, scene, scene.remark()))
        .children(slider(shown, &cells, furthest))
}

fn as_tiles(shown: &Shown, scene: &Scene, view: MessageView) -> Element {
    let tiles = Tiles::new(scene, view, shown.page.surroundings);
    let indexes = tiles.indexes(shown.page.viewport.first_cell);
    let cells = indexes.first().zip(indexes.last()).map_or(0..0, |(&first, &last)| first..last + 1);
    let row = indexes.iter().filter_map(|&index| tile(scene, index)).collect();
    let name = shown.say(["The message’s cells", "メッセージのセル"]);
    div("message")
        .child(cells::row(shown, name.into(), row, true))
        .child(caption(shown, scene, scene.skipped_out_of_view(&cells, view).or(scene.caption())))
        .children(slider(shown, &cells, tiles.furthest_cell()))
}

/// It is there even when empty, so that what is below it holds still.
fn caption(shown: &Shown, scene: &Scene, words: Option<String>) -> Element {
    let words = words.or(scene.notes()).unwrap_or_default();
    element("p").class("caption").children(prose::coloured(shown, &words))
}

fn tile(scene: &Scene, index: usize) -> Option<Tile> {
    let (facts, cell) = (&scene.app.facts, scene.cell(index)?);
    let has_cursor = scene.app.content.message.cursor.is_some();
    let role = scene.role(index, cell);
    let taken = cell.position.is_none().then_some(TAKEN);
    let (look, state) = match role {
        Role::InHand if has_cursor => ("own", taken),
        Role::InHand => ("in-hand", Some(["this step’s cell", "このステップのセル"])),
        Role::Sought => ("unplaced sought", Some(UNPLACED)),
        Role::Skipped => ("skipped", taken),
        Role::Unplaced => ("unplaced", Some(UNPLACED)),
        Role::Current | Role::Placed | Role::AtRest => ("own", taken),
        Role::Coded => ("taken", taken),
        Role::Recovered => ("placed", taken),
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
fn slider(shown: &Shown, cells: &Range<usize>, furthest: usize) -> Option<Element> {
    if furthest == 0 {
        return None;
    }
    let (first, last) = (grouped(cells.start), grouped(cells.end.checked_sub(1)?));
    let all = grouped(shown.app.facts.subject.len);
    let words =
        tr!(shown.lang, "Cells {first} to {last} of {all}", "全 {all} セル中 {first}〜{last}");
    let slider = element("input")
        .id("part")
        .set("type", "range")
        .named(shown.say(["The part of the message in view", "メッセージの表示範囲"]))
        .set("max", furthest.to_string())
        .set("value", shown.page.viewport.first_cell.min(furthest).to_string())
        .set("aria-valuetext", words.clone())
        .does(Command::ScrollMessage);
    Some(div("part").child(span("caption", words)).child(slider))
}
