//! A screen that has only a card and what it shows. The card takes the rows that it needs. Its
//! exhibits go under it, one above another, or with the last beside the others.

mod cells;
mod table;

use ratatui::{
    layout::{Margin, Rect},
    style::Style,
};

use super::{footer, header, narration, prose, timeline};
use crate::{
    exercises::exhibit::{Body, Emphasis, Exhibit, Item},
    text::width,
    tui::draw::{
        Canvas, Row,
        layout::{inside, take_right, take_rows},
        theme::{self, ACCENT, BADGE, FAINT, PLAIN},
    },
    viewer::app::App,
};

/// The columns that a frame and its margins take.
const FRAME: usize = 4;
/// The blank rows that an exhibit may have, before the rest is left to the last one.
const SLACK: usize = 2;

struct Pane<'a> {
    exhibit: &'a Exhibit,
    frame: Rect,
    rows: Vec<Row>,
}

pub fn draw(app: &App, canvas: &mut Canvas) {
    let screen = canvas.buffer.area;
    let line = |y| Rect { y, height: 1, ..screen }.inner(Margin::new(1, 0));
    let footer_rows = u16::from(canvas.audience.has_footer());
    let mut body = Rect { y: screen.y + 1, height: screen.height - 1 - footer_rows, ..screen };
    let (whole, card_rows) = (body, narration::card_rows(app, screen.width));
    let card = if card_rows + 4 <= body.height { take_rows(&mut body, card_rows) } else { whole };
    let panes = if card == whole { None } else { arranged(app, body) };

    // Borders are shared, so all are drawn before anything is written on one.
    for pane in panes.iter().flatten() {
        canvas.outline(pane.frame, FAINT);
    }
    narration::draw_frame(app, canvas, if panes.is_some() { card } else { whole });
    narration::draw(app, canvas, if panes.is_some() { card } else { whole });
    for Pane { exhibit, frame, rows } in panes.iter().flatten() {
        canvas.title(*frame, &exhibit.title);
        canvas.centre(inside(*frame), rows, 0);
    }
    header::draw(app, canvas, line(screen.y));
    timeline::draw(app, canvas, line(whole.bottom() - 1));
    footer::draw(
        app,
        canvas,
        Rect { height: footer_rows, ..line(whole.bottom()) },
        panes.is_some(),
    );
}

/// `None` if there is no room for the whole of every exhibit.
fn arranged(app: &App, area: Rect) -> Option<Vec<Pane<'_>>> {
    let exhibits = &app.content.exhibits[..];
    let side_by_side = || {
        let (last, others) = exhibits
            .split_last()
            .filter(|(last, others)| last.is_reference && !others.is_empty())?;
        let columns = columns_for(last, &rows(app, last, area.width.into()));
        let columns = u16::try_from(columns).ok().filter(|&columns| columns < area.width)?;
        let mut left = area;
        let right = take_right(&mut left, columns.max(area.width * 2 / 5));
        let mut panes = stacked(app, others, left)?;
        panes.extend(stacked(app, std::slice::from_ref(last), right)?);
        Some(panes)
    };
    side_by_side().or_else(|| stacked(app, exhibits, area))
}

fn stacked<'a>(app: &App, exhibits: &'a [Exhibit], mut area: Rect) -> Option<Vec<Pane<'a>>> {
    let columns = usize::from(area.width);
    let drawn: Vec<_> =
        exhibits.iter().map(|exhibit| (exhibit, rows(app, exhibit, columns))).collect();
    if drawn.iter().any(|(exhibit, rows)| columns_for(exhibit, rows) > columns) {
        return None;
    }
    let needed: usize = drawn.iter().map(|(_, rows)| rows.len() + 1).sum();
    let spare = (usize::from(area.height).checked_sub(needed + 1)? / exhibits.len()).min(SLACK);
    let pane = |(at, (exhibit, rows)): (usize, (_, Vec<Row>))| {
        let is_last = at + 1 == exhibits.len();
        let frame = if is_last { area } else { take_rows(&mut area, (rows.len() + spare) as u16) };
        Pane { exhibit, frame, rows }
    };
    Some(drawn.into_iter().enumerate().map(pane).collect())
}

/// The width of the frame that would hold these rows and their title.
fn columns_for(exhibit: &Exhibit, rows: &[Row]) -> usize {
    FRAME + rows.iter().map(|row| row.width).fold(width(&exhibit.title), usize::max)
}

/// Cells and lines wrap to fit a frame of this width. A table cannot.
fn rows(app: &App, exhibit: &Exhibit, frame_width: usize) -> Vec<Row> {
    let columns = frame_width.saturating_sub(FRAME).max(1);
    match &exhibit.body {
        Body::Cells(cells) => cells::rows(app, cells, columns),
        Body::Table(table) => table::rows(app, table),
        Body::Lines(lines) => lines.iter().flat_map(|line| wrapped(app, line, columns)).collect(),
    }
}

fn wrapped(app: &App, line: &str, columns: usize) -> Vec<Row> {
    if line.contains(' ') {
        return prose::lines(app, line, columns, usize::MAX, PLAIN);
    }
    // A message with no spaces in it is cut into equal parts.
    let letters: Vec<char> = line.chars().collect();
    let each = letters.len().div_ceil(letters.len().div_ceil(columns).max(1)).max(1);
    letters.chunks(each).map(|part| Row::of(String::from_iter(part), PLAIN)).collect()
}

fn style(app: &App, item: &Item) -> Style {
    let own = item.symbol.map_or(PLAIN, |symbol| theme::label(&app.facts.subject, symbol).bold());
    match item.emphasis {
        Emphasis::Plain => own,
        Emphasis::Faint => FAINT,
        Emphasis::Lit => ACCENT,
        Emphasis::Chosen => own.bold().reversed(),
        Emphasis::Asked => BADGE,
    }
}
