//! The triangle, with `n` down and `k` across, and the current symbol's terms marked.

use ratatui::{layout::Rect, style::Style};

use crate::{
    explain::{
        Amount,
        pictures::{captions, triangle::Triangle, ways::Ways},
    },
    text::digits,
    tui::{
        draw::{
            BARE, Brackets, Canvas, ROUND, Row, SQUARE,
            theme::{self, ACCENT, FAINT, PLAIN, STRONG},
        },
        panels::lenses::captioned::Captioned,
    },
    viewer::app::App,
};

/// The columns for a decode's remarks on a row.
const REMARKS: usize = 10;
/// The heads of the columns, and two rows of entries.
const LEAST_ROWS: usize = 3;
const ROWS_TO_LOOK_UP: usize = 8;

pub fn draw(app: &App, ways: &Ways, canvas: &mut Canvas, area: Rect) {
    let (facts, lang) = (&app.facts, app.lang);
    let is_bracketed = ways.search.is_some() && facts.step.position.is_some();
    let gutter = gutter(ways.round.remaining);
    let room = usize::from(area.width)
        .saturating_sub(gutter + if ways.search.is_some() { REMARKS } else { 0 });
    let captioned = Captioned::new(app, &captions::pascal::triangle(ways, lang), area, LEAST_ROWS);
    let triangle = Triangle::new(ways, facts, room, captioned.rows.saturating_sub(1));
    let (n, k) = triangle.focus;
    let has_focus = facts.step.round.is_some();
    let mark = |entry: (usize, usize)| match entry {
        _ if !has_focus => (BARE, PLAIN),
        _ if entry == (n, k) => (SQUARE, theme::current(facts).bold().reversed()),
        _ if entry == (n + 1, k) && is_bracketed => (SQUARE, STRONG),
        _ if triangle.terms.contains(&entry) => (ROUND, theme::current(facts).bold()),
        (_, column) => (BARE, if column == k { PLAIN } else { FAINT }),
    };
    let mut rows = rows(&triangle, gutter, mark);
    for (row, &line) in rows[1..].iter_mut().zip(&triangle.rows).filter(|_| is_bracketed) {
        if line == n {
            row.put(lang.pick([" ≤ sum", " ≦ 二項和"]), STRONG);
        } else if line == n + 1 {
            row.put(lang.pick([" > sum", " > 二項和"]), STRONG);
        }
    }
    captioned.draw(canvas, area, rows);
}

/// With nothing marked, for the user to look things up in.
pub fn draw_plain(app: &App, near: (usize, usize), canvas: &mut Canvas, area: Rect) {
    let free = app.facts.subject.len.max(near.0);
    let room = usize::from(area.width).saturating_sub(gutter(free));
    // The entries are what a question needs, so they have the rows before the caption does.
    let caption = captions::pascal::plain_triangle(app.lang);
    let captioned = Captioned::new(app, &caption, area, (free + 2).min(ROWS_TO_LOOK_UP));
    let triangle = Triangle::plain(near, free, room, captioned.rows.saturating_sub(1));
    captioned.draw(canvas, area, rows(&triangle, gutter(free), |_| (BARE, PLAIN)));
}

fn gutter(free: usize) -> usize {
    1 + digits(free).max(3)
}

fn rows(
    triangle: &Triangle,
    gutter: usize,
    mark: impl Fn((usize, usize)) -> (Brackets, Style),
) -> Vec<Row> {
    let (cell, heads) = (triangle.cell_width, ACCENT.not_bold());
    let mut header = Row::default();
    header.right("n\\k", gutter - 1, FAINT).put("│", FAINT);
    for column in triangle.columns.clone() {
        header.entry(&column.to_string(), BARE, cell, heads.underlined());
    }
    let mut rows = vec![header];
    for &line in &triangle.rows {
        let has_gap = rows.len() > 1 && !triangle.rows.contains(&(line - 1));
        let mut row = Row::default();
        row.right(line.to_string(), gutter - 1, heads).put(if has_gap { "⋮" } else { "│" }, FAINT);
        for column in triangle.columns.clone() {
            let (brackets, style) = mark((line, column));
            // Beyond the triangle's edge there are too few cells, so no ways.
            let style = if column > line && brackets == BARE { FAINT } else { style };
            row.entry(&Amount::binomial(line, column).fit(cell - 2), brackets, cell, style);
        }
        rows.push(row);
    }
    rows
}
