//! The triangle, with `n` down and `k` across, and the current symbol's terms marked.

use ratatui::{layout::Rect, style::Style};

use crate::{
    explain::{
        Amount,
        pictures::{triangle::Triangle, ways::Ways},
    },
    text::tr,
    tui::{
        app::App,
        draw::{
            BARE, Brackets, Canvas, ROUND, Row, SQUARE,
            theme::{self, ACCENT, FAINT, PLAIN, STRONG},
        },
        panels::{digits, lenses::heading},
    },
};

/// The columns for a decode's remarks on a row.
const REMARKS: usize = 10;

pub fn draw(app: &App, ways: &Ways, canvas: &mut Canvas, area: Rect) {
    let (facts, lang) = (&app.facts, app.lang);
    let is_bracketed = ways.search.is_some() && facts.step.position.is_some();
    let gutter = gutter(ways.round.remaining);
    let room = usize::from(area.width)
        .saturating_sub(gutter + if ways.search.is_some() { REMARKS } else { 0 });
    let triangle = Triangle::new(ways, facts, room, usize::from(area.height).saturating_sub(2));
    let (n, k) = triangle.focus;
    let has_focus = facts.step.round.is_some();
    let mark = |entry: (usize, usize)| match entry {
        _ if !has_focus => (BARE, PLAIN),
        _ if entry == (n, k) => (SQUARE, theme::current(facts).bold().reversed()),
        _ if entry == (n + 1, k) && is_bracketed => (SQUARE, STRONG),
        _ if triangle.terms.contains(&entry) => (ROUND, theme::current(facts).bold()),
        (_, column) => (BARE, if column == k { PLAIN } else { FAINT }),
    };
    let mut rows = rows(&triangle, "n\\k", gutter, mark);
    for (row, &line) in rows[1..].iter_mut().zip(&triangle.rows).filter(|_| is_bracketed) {
        if line == n {
            row.put(lang.pick([" <= sum", " ≦ 二項和"]), STRONG);
        } else if line == n + 1 {
            row.put(lang.pick([" > sum", " > 二項和"]), STRONG);
        }
    }
    let caption = match (ways.search, facts.step.k, &facts.figures.sum) {
        (Some(search), Some(_), _) => {
            let sum = search.sum.fit(12);
            tr!(lang, "searching column {k} for the sum {sum}", "列 {k} で二項和 {sum} を探す")
        }
        (None, Some(_), Some(sum)) => {
            tr!(lang, "the marked terms add up to {sum}", "印の項を足すと {sum}")
        }
        _ if has_focus => tr!(lang, "the radix is C({n}, {k})", "基数は C({n}, {k})"),
        _ => {
            tr!(lang, "C(n, k): the ways to choose k of n", "C(n, k): n 個から k 個を選ぶ方法の数")
        }
    };
    let area = heading(app, canvas, area, &caption);
    canvas.centre(area, &rows, 0);
}

/// With nothing marked, for the user to look things up in.
pub fn draw_plain(app: &App, near: (usize, usize), canvas: &mut Canvas, area: Rect) {
    let (free, height) = (app.facts.subject.len.max(near.0), usize::from(area.height));
    let room = usize::from(area.width).saturating_sub(gutter(free));
    let triangle = Triangle::plain(near, free, room, height.saturating_sub(1));
    let mut rows = rows(&triangle, "C", gutter(free), |_| (BARE, PLAIN));
    let rule = app.lang.pick(["each = above + above left", "各値 = 上 + 左上"]);
    rows.extend((rows.len() < height).then(|| Row::of(rule, FAINT)));
    canvas.centre(area, &rows, 0);
}

fn gutter(free: usize) -> usize {
    1 + digits(free).max(3)
}

fn rows(
    triangle: &Triangle,
    corner: &str,
    gutter: usize,
    mark: impl Fn((usize, usize)) -> (Brackets, Style),
) -> Vec<Row> {
    let (cell, heads) = (triangle.cell_width, ACCENT.not_bold());
    let mut header = Row::default();
    header.right(corner, gutter - 1, FAINT).put("│", FAINT);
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
