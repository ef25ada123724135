//! The whole message in one row: how dense the current symbol is, with the part in view in brackets.

use std::ops::Range;

use valli::Index;

use crate::{
    tui::draw::{
        Row,
        theme::{self, FAINT, PLAIN, STRONG},
    },
    viewer::{action::ScreenAction, app::App},
};

const HEIGHTS: [&str; 8] = ["·", "▁", "▂", "▃", "▄", "▅", "▆", "▇"];
const LEAST_COLUMNS: usize = 16;

pub fn row(app: &App, shown: &Range<usize>, room: usize) -> Option<Row> {
    let (subject, round) = (&app.facts.subject, app.facts.round?);
    let columns = room
        .checked_sub(subject.label_width + 5)
        .filter(|&columns| columns >= LEAST_COLUMNS)?
        .min(subject.len);
    let start =
        |column: usize| (column as u64 * subject.len as u64).div_ceil(columns as u64) as usize;
    let before = |index| app.stepper.count_before(round.symbol, Index(index));
    let edges: Vec<_> = (0..=columns).map(|column| before(start(column))).collect();
    let counts: Vec<_> = edges.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let most = counts.iter().copied().max().unwrap_or(0).max(1);

    let mut row = Row::of(" ", PLAIN);
    row.put(subject.label(round.symbol), theme::label(subject, round.symbol).bold()).skip(1);
    for (column, count) in counts.into_iter().enumerate() {
        let cells = start(column)..start(column + 1);
        if cells.contains(&shown.start) {
            row.put("[", STRONG);
        }
        let style = if count == 0 { FAINT } else { theme::colour(subject, round.symbol) };
        row.link(1, ScreenAction::Show(Index(cells.start.midpoint(cells.end))));
        row.put(HEIGHTS[(count * (HEIGHTS.len() - 1)).div_ceil(most)], style);
        if cells.contains(&shown.end.saturating_sub(1)) {
            row.put("]", STRONG);
        }
    }
    row.skip(1);
    Some(row)
}
