//! The triangle, with `n` down and `k` across, and the current symbol's terms marked.

use ratatui::layout::Rect;

use crate::{
    explain::{
        Amount,
        pictures::{triangle::Triangle, ways::Ways},
    },
    text::tr,
    tui::{
        app::App,
        draw::{
            canvas::Canvas,
            row::{BARE, ROUND, Row, SQUARE},
            theme::{self, FAINT, PLAIN, STRONG},
        },
        panels::{digits, lenses::heading},
    },
};

/// The columns for a decode's remarks on a row.
const REMARKS: usize = 10;

pub fn draw(app: &App, ways: &Ways, canvas: &mut Canvas, area: Rect) {
    let (facts, lang) = (&app.facts, app.lang);
    let is_bracketed = ways.search.is_some() && facts.step.position.is_some();
    let gutter = 1 + digits(ways.round.remaining).max(3);
    let room = usize::from(area.width)
        .saturating_sub(gutter + if ways.search.is_some() { REMARKS } else { 0 });
    let triangle = Triangle::new(ways, facts, room, usize::from(area.height).saturating_sub(2));
    let ((n, k), cell) = (triangle.focus, triangle.cell_width);
    // The tour uses the triangle as a plain table, before the radix has a name.
    let has_focus = facts.step.round.is_some() && !app.stage.hidden.extras;
    let lit = theme::current(facts).bold();

    let mut header = Row::default();
    header.right("n\\k", gutter, FAINT);
    for column in triangle.columns.clone() {
        header.entry(
            &column.to_string(),
            BARE,
            cell,
            if column == k && has_focus { lit } else { FAINT },
        );
    }
    let mut rows = vec![header];
    for &line in &triangle.rows {
        let has_gap = rows.len() > 1 && !triangle.rows.contains(&(line - 1));
        let mut row = Row::of(if has_gap { "⋮" } else { " " }, FAINT);
        row.right(line.to_string(), gutter - 1, if line == n && has_focus { lit } else { FAINT });
        for column in triangle.columns.clone() {
            let (brackets, style) = if (line, column) == (n, k) && has_focus {
                (SQUARE, lit.reversed())
            } else if (line, column) == (n + 1, k) && is_bracketed {
                (SQUARE, STRONG)
            } else if triangle.terms.contains(&(line, column)) {
                (ROUND, theme::term(ways.facts, ways.round, column).bold())
            } else {
                (BARE, if column == k || !has_focus { PLAIN } else { FAINT })
            };
            let is_blank = column > line && brackets == BARE;
            let text =
                if is_blank { String::new() } else { Amount::binomial(line, column).fit(cell - 2) };
            row.entry(&text, brackets, cell, style);
        }
        if is_bracketed && (n..=n + 1).contains(&line) {
            row.put(
                lang.pick(if line == n {
                    [" <= sum", " <= 二項和"]
                } else {
                    [" > sum", " > 二項和"]
                }),
                STRONG,
            );
        }
        rows.push(row);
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
