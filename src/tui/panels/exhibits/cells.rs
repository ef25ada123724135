use valli::Index;

use super::style;
use crate::{
    exercises::exhibit::WordCell,
    text::width,
    tui::draw::{
        BARE, ROUND, Row, SQUARE,
        theme::{FAINT, PLAIN},
    },
    viewer::{action::BoardAction, app::App},
};

const CELL: usize = 4;
/// A longer word has one column for each cell, and only every tenth position.
const SHORT_WORD: usize = 10;

pub fn rows(app: &App, cells: &[WordCell], columns: usize) -> Vec<Row> {
    if cells.len() > SHORT_WORD {
        let tens = cells.len().div_ceil(10);
        let bands = tens.div_ceil((columns / 11).max(1));
        return cells
            .chunks(10 * tens.div_ceil(bands))
            .flat_map(|band| narrow_band(app, band))
            .collect();
    }
    let names =
        [["position", "位置"], ["letter", "文字"], ["k", "k"]].map(|name| app.lang.pick(name));
    let [mut positions, mut letters, mut ks] = names.map(|name| {
        let mut row = Row::default();
        row.left(name, width(names[0]).max(width(names[1])), FAINT);
        row
    });
    for (index, cell) in cells.iter().enumerate() {
        let cursor = app.content.message.cursor;
        let (brackets, style) = match cursor.filter(|cursor| cursor.index == Index(index)) {
            Some(cursor) if cursor.is_holding => (SQUARE, style(app, &cell.letter).reversed()),
            Some(_) => (ROUND, style(app, &cell.letter)),
            None => (BARE, style(app, &cell.letter)),
        };
        if cursor.is_some() {
            letters.link(CELL, BoardAction::Grab(Index(index)));
        }
        letters.entry(letter(cell), brackets, CELL, style);
        let position = cell.position.map(|position| position.to_string());
        let position = position.unwrap_or_else(|| if cell.is_taken { "×" } else { "" }.into());
        positions.entry(&position, BARE, CELL, if cell.is_taken { FAINT } else { PLAIN });
        ks.entry(&cell.k.map_or(String::new(), |k| k.to_string()), BARE, CELL, PLAIN);
    }
    let has_positions = cells.iter().any(|cell| cell.is_taken || cell.position.is_some());
    let legend = Row::of(app.lang.pick(["× is a taken cell", "× は使用済みのセル"]), FAINT);
    let has_taken = cells.iter().any(|cell| cell.is_taken);
    let has_ks = cells.iter().any(|cell| cell.k.is_some());
    [
        has_positions.then_some(positions),
        Some(letters),
        has_ks.then_some(ks),
        has_taken.then_some(legend),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn narrow_band(app: &App, cells: &[WordCell]) -> [Row; 2] {
    let (mut positions, mut letters) = (Row::default(), Row::default());
    for ten in cells.chunks(10) {
        positions
            .to(letters.width)
            .put(ten[0].position.map_or(String::new(), |at| at.to_string()), FAINT);
        for cell in ten {
            letters.put(letter(cell), style(app, &cell.letter));
        }
        letters.skip(1);
    }
    [positions, letters]
}

fn letter(cell: &WordCell) -> &str {
    if cell.letter.text.is_empty() { "_" } else { &cell.letter.text }
}
