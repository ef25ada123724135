//! The help: the keys, and then the glossary.

use crate::{
    explain::glossary,
    text::{Lang, width, wrap},
    tui::{
        draw::{
            Row,
            theme::{ACCENT, PLAIN, STRONG},
        },
        keys::Binding,
    },
};

/// The room between two columns.
const GAP: usize = 2;
/// The least width that has two columns of keys, and the most that the help takes.
const TWO_COLUMNS: usize = 100;
pub const WIDTH: u16 = 116;

pub fn rows(keys: &[Binding], lang: Lang, columns: usize) -> Vec<Row> {
    let mut rows = key_rows(keys, lang, columns);
    for (title, entries) in glossary::sections() {
        let entries: Vec<_> = entries
            .iter()
            .map(|&[term, meaning]| (lang.pick(term).into(), lang.pick(meaning)))
            .collect();
        rows.extend([Row::default(), Row::of(lang.pick(title), STRONG)]);
        rows.extend(defined(&entries, columns));
    }
    rows
}

fn key_rows(keys: &[Binding], lang: Lang, columns: usize) -> Vec<Row> {
    let entries: Vec<_> = keys
        .iter()
        .map(|binding| (binding.key_names().join(" "), lang.pick(binding.help)))
        .collect();
    if columns < TWO_COLUMNS {
        return defined(&entries, columns);
    }
    let (left, right) = entries.split_at(entries.len().div_ceil(2));
    let [mut rows, right] = [left, right].map(|entries| defined(entries, columns / 2 - GAP));
    rows.resize(rows.len().max(right.len()), Row::default());
    for (row, beside) in rows.iter_mut().zip(right) {
        row.to(columns / 2).append(beside);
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
