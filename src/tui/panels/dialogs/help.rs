//! The help: the keys, and then the glossary.

use crate::{
    explain::glossary,
    text::{Lang, Text, width, wrap},
    tui::draw::{
        Row,
        theme::{ACCENT, PLAIN, STRONG},
    },
    viewer::{help, keys::Binding},
};

/// The room between two columns.
const GAP: usize = 2;
pub const WIDTH: u16 = 96;

pub fn rows(keys: &[Binding], lang: Lang, columns: usize) -> Vec<Row> {
    let key = |binding: &Binding| (binding.key_names().join(" "), lang.pick(binding.help));
    let term = |&[term, meaning]: &[Text; 2]| (lang.pick(term).into(), lang.pick(meaning));
    let keys = help::sections(keys).into_iter();
    let keys = keys.map(|(title, keys)| (title, Vec::from_iter(keys.iter().map(key))));
    let terms =
        glossary::sections().map(|(title, terms)| (title, terms.iter().map(term).collect()));
    let mut rows = Vec::new();
    for (title, entries) in keys.chain(terms) {
        rows.extend((!rows.is_empty()).then(Row::default));
        rows.push(Row::of(lang.pick(title), STRONG));
        rows.extend(defined(&entries, columns));
    }
    rows
}

/// Each name, with what it means wrapped beside it.
fn defined(entries: &[(String, &str)], columns: usize) -> Vec<Row> {
    let indent = GAP + entries.iter().map(|(name, _)| width(name)).max().unwrap_or(0);
    let mut rows = Vec::new();
    for (name, meaning) in entries {
        let mut row = Row::of(name, ACCENT);
        for line in wrap(meaning, columns.saturating_sub(indent)) {
            row.to(indent).put(line, PLAIN);
            rows.push(std::mem::take(&mut row));
        }
    }
    rows
}
