//! A list of which only some rows are on the page, with a button at each end that has more beyond it.

use std::ops::Range;

use super::Shown;
use crate::{
    text::Text,
    web::{
        element::{Element, div},
        input::Command,
        viewport::LongList,
    },
};

pub fn part(
    shown: &Shown,
    list: LongList,
    name: Text,
    table: Element,
    rows: Range<usize>,
    total: usize,
) -> Element {
    let more = |id, words, first| {
        shown.button(words, Command::ShowRowsFrom(list, first)).id(id).class("more")
    };
    let earlier =
        more("earlier", ["Earlier rows", "前の行"], rows.start.saturating_sub(rows.len()));
    div("scrolls")
        .id(if list == LongList::Ledger { "ledger" } else { "table" })
        .set("role", "group")
        .named(shown.say(name))
        .set("tabindex", "0")
        .children((rows.start > 0).then_some(earlier))
        .child(table.named(shown.say(name)))
        .children((rows.end < total).then(|| more("later", ["Later rows", "後の行"], rows.end)))
}
