//! A row of tiles, one for each cell, with its numbers above and below. The tour uses it too.

use valli::{Index, Symbol};

use super::{Shown, prose};
use crate::{
    explain::glossary::Word,
    text::{Text, digits, tr, width},
    viewer::{
        action::{BoardAction, StepAction},
        scene::CellMark,
    },
    web::{
        element::{Element, button, div, element, span},
        input::Command,
    },
};

pub const TAKEN: Text = ["taken", "使用済み"];

#[derive(Default)]
pub struct Tile {
    pub index: usize,
    pub label: String,
    /// Whose colour it has.
    pub symbol: Option<Symbol>,
    /// A class of `message.css`, and the same in words.
    pub look: &'static str,
    pub state: Option<Text>,
    /// As it is written, and its value if it has one.
    pub position: Option<(String, Option<usize>)>,
    pub mark: Option<CellMark>,
    pub is_in_span: bool,
}

pub fn row(shown: &Shown, name: String, tiles: Vec<Tile>, has_indexes: bool) -> Element {
    let has_positions = tiles.iter().any(|tile| tile.position.is_some());
    let has_numbers =
        tiles.iter().any(|tile| tile.position.as_ref().is_some_and(|(text, _)| text != "×"));
    let has_k = tiles.iter().any(|tile| matches!(tile.mark, Some(CellMark::K(_))));
    let digits = tiles.last().filter(|_| has_indexes).map_or(1, |tile| digits(tile.index));
    let columns = tiles.iter().map(|tile| width(&tile.label)).fold(digits, usize::max);
    let sizes = format!("--columns:{columns};--cells:{}", tiles.len());
    let list = element("ol")
        .named(name)
        .children(tiles.into_iter().map(|tile| item(shown, tile, has_indexes, has_positions)));
    let label = |word: Word| prose::term(word, shown.say(word.name()));
    div("cells")
        .set("style", sizes)
        .class_if(has_indexes, "indexed")
        .class_if(has_k, "keyed")
        .class_if(has_positions, "positioned")
        .children(has_indexes.then(|| label(Word::Index).class("above")))
        .child(list.id("cells").verbatim())
        .children(has_numbers.then(|| label(Word::Position).class("below")))
        .children(
            has_k.then(|| {
                prose::term(Word::K, shown.say(["corner: k", "角の数字: k"])).class("key")
            }),
        )
}

fn item(shown: &Shown, tile: Tile, has_indexes: bool, has_positions: bool) -> Element {
    let cursor = shown.app.content.message.cursor;
    let is_cursor = cursor.is_some_and(|cursor| cursor.index.0 == tile.index);
    let face = match cursor {
        Some(cursor) => {
            let action = if cursor.is_holding { BoardAction::PutDown } else { BoardAction::Grab };
            button(action(Index(tile.index)))
                .set("data-letter", tile.index.to_string())
                .set("tabindex", if is_cursor { "0" } else { "-1" })
                .state("aria-pressed", is_cursor && cursor.is_holding)
        }
        None if shown.has_steps() && shown.answer().is_none() => {
            element("span").set("role", "img").does(StepAction::GoToIndex(Index(tile.index)))
        }
        None => element("span").set("role", "img"),
    };
    let name = in_words(shown, &tile, has_indexes || cursor.is_some());
    let face = face.class("tile").class(tile.look).class_if(is_cursor, "cursor").named(name);
    // The tile's name has these numbers too.
    let number = |class, text| span(class, text).state("aria-hidden", true);
    let position = tile.position.map_or(String::new(), |(text, _)| text);
    let item = match shown.answer() {
        Some(answer) => {
            let offered = match answer.wants_letters {
                true => &tile.label,
                false if shown.has_steps() || shown.app.content.asks_for_position => &position,
                false => "",
            };
            shown.filling(element("li").does(Command::Remind), offered)
        }
        None => element("li"),
    };
    item.class(tile.symbol.map_or("plain".into(), |symbol| shown.hue(symbol)))
        .class_if(tile.is_in_span, "spanned")
        .children(has_indexes.then(|| number("index", tile.index.to_string())))
        .child(face.text(tile.label))
        .children(has_positions.then(|| number("position", position)))
        .children(tile.mark.map(|mark| number("mark", mark.text())))
}

fn in_words(shown: &Shown, tile: &Tile, has_index: bool) -> String {
    let (lang, index) = (shown.lang, tile.index);
    let label = if tile.label.is_empty() { shown.say(["empty", "空"]) } else { &tile.label };
    let position = tile.position.as_ref().and_then(|&(_, position)| position);
    let parts = [
        Some(label.into()),
        has_index.then(|| tr!(lang, "index {index}", "添字 {index}")),
        position.map(|position| tr!(lang, "position {position}", "位置 {position}")),
        tile.mark.map(|mark| match mark {
            CellMark::K(k) => format!("k = {k}"),
            CellMark::Skipped(count) => {
                tr!(lang, "offset {count} so far", "ここまでのオフセット {count}")
            }
            CellMark::Found => tr!(lang, "found", "見つけたセル"),
            CellMark::Estimated => tr!(lang, "estimated", "推定したセル"),
        }),
        tile.state.map(|state| shown.say(state).into()),
    ];
    Vec::from_iter(parts.into_iter().flatten()).join(shown.say([", ", "、"]))
}
