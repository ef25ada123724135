//! The free cells closed up and spread out: cell by cell if they fit, and else as two bars to scale.

use crate::{
    explain::pictures::{
        captions::closing::{KEY, row_names},
        closing::{Closing, OpenCell},
    },
    text::digits,
    tui::draw::{
        BARE, ROUND, Row,
        theme::{self, FAINT, PLAIN, STRONG},
    },
    viewer::app::App,
};

/// The columns for the rows' names.
const GUTTER: usize = 9;
const LONGEST_BAR: usize = 56;

pub fn rows(app: &App, closing: &Closing, columns: usize) -> Vec<Row> {
    let mut names = row_names(closing).map(|name| Row::of(app.lang.pick(name), FAINT));
    for name in &mut names {
        name.to(GUTTER);
    }
    let (pitch, room) = (2 + app.facts.subject.label_width, columns.saturating_sub(GUTTER));
    if closing.cells.is_empty() || pitch * closing.cells.len() > room {
        return bars(app, closing, names, room);
    }
    let open = closing.cells.clone();
    let closed = open.iter().copied().filter(|cell| !cell.is_taken).collect();
    let [first, second]: [Vec<_>; 2] = if closing.closes { [open, closed] } else { [closed, open] };
    // The numbers go outside, so that the two rows of cells can be compared.
    let [above, below] = names;
    vec![
        numbers(above, &first, pitch),
        symbols(app, &first, pitch),
        symbols(app, &second, pitch),
        numbers(below, &second, pitch),
    ]
}

fn numbers(mut row: Row, cells: &[OpenCell], pitch: usize) -> Row {
    for (number, cell) in cells.iter().enumerate() {
        row.entry(&number.to_string(), BARE, pitch, if cell.is_sought { STRONG } else { FAINT });
    }
    row
}

fn symbols(app: &App, cells: &[OpenCell], pitch: usize) -> Row {
    let (subject, mut row) = (&app.facts.subject, Row::of(" ".repeat(GUTTER), PLAIN));
    for cell in cells {
        let brackets = if cell.is_taken { ROUND } else { BARE };
        match cell.symbol {
            _ if cell.is_sought => row.entry("●", BARE, pitch, STRONG),
            Some(symbol) => {
                row.entry(subject.label(symbol), brackets, pitch, theme::label(subject, symbol))
            }
            None => row.entry("·", BARE, pitch, FAINT),
        };
    }
    row
}

fn bars(
    app: &App,
    &Closing { free, taken, closes, .. }: &Closing,
    names: [Row; 2],
    room: usize,
) -> Vec<Row> {
    let all = free + taken;
    let length = room.saturating_sub(digits(all) + 2).clamp(2, LONGEST_BAR).min(all);
    // However few they are, cells that are there are seen.
    let scaled = (taken as f64 / all.max(1) as f64 * length as f64).ceil() as usize;
    let taken_columns = scaled.min(length - usize::from(free > 0));
    let (has_taken, taken_style) = ([closes, !closes], theme::current(&app.facts));
    let bar = |(mut row, has_taken): (Row, bool)| {
        row.put("░".repeat(length - taken_columns), PLAIN);
        row.put("█".repeat(if has_taken { taken_columns } else { 0 }), taken_style);
        row.put(if closes { "" } else { "●" }, STRONG).skip(1);
        row.put(if has_taken { all } else { free }.to_string(), STRONG);
        row
    };
    let mut key = Row::default();
    for ((mark, style), meaning) in [("░", PLAIN), ("█", taken_style)].into_iter().zip(KEY) {
        key.to(GUTTER).put(mark, style).skip(1).put(app.lang.pick(meaning), FAINT).skip(2);
    }
    names.into_iter().zip(has_taken).map(bar).chain([key]).collect()
}
