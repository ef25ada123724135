use super::style;
use crate::{
    exercises::exhibit::{Emphasis, Item, Tabulation},
    text::width,
    tui::draw::{BARE, ROUND, Row, SQUARE, theme::FAINT},
    viewer::app::App,
};

/// Brackets mark what is lit or chosen, so that neither rests on colour. Where a whole row is marked,
/// one sign at its start does instead.
pub fn rows(app: &App, Tabulation { heads, rows }: &Tabulation) -> Vec<Row> {
    let all = || [heads].into_iter().chain(rows);
    let widest =
        |column| all().filter_map(|row| row.get(column)).map(|item: &Item| width(&item.text)).max();
    let widths: Vec<_> = (0..heads.len()).filter_map(widest).collect();
    let is_marked_whole =
        |row: &[Item]| matches!(row[0].emphasis, Emphasis::Lit | Emphasis::Chosen);
    let has_signs = rows.iter().any(|row| is_marked_whole(row));
    let draw = |(at, items): (usize, &Vec<Item>)| {
        let mut row = Row::default();
        if has_signs {
            let sign = if items[0].emphasis == Emphasis::Chosen { "▶" } else { " " };
            row.put(sign, style(app, &items[0]));
        }
        for (item, columns) in items.iter().zip(&widths) {
            let brackets = match item.emphasis {
                _ if is_marked_whole(items) => BARE,
                Emphasis::Lit => ROUND,
                Emphasis::Chosen | Emphasis::Asked => SQUARE,
                Emphasis::Plain | Emphasis::Faint => BARE,
            };
            let is_plain_head = at == 0 && item.emphasis == Emphasis::Plain;
            row.entry(
                &item.text,
                brackets,
                columns + 2,
                if is_plain_head { FAINT } else { style(app, item) },
            );
        }
        row
    };
    all().enumerate().map(draw).collect()
}
