//! Pascal's triangle, with `n` down and `k` across. Rows that matter are kept however far apart.

use std::{collections::BTreeSet, f64::consts::LOG10_2};

use ratatui::layout::Rect;
use valli::Kind;

use crate::{
    subject::Direction,
    text::tr,
    tui::{
        app::App,
        canvas::{BARE, Canvas, ROUND, SQUARE, Window},
        panels::{binomial, digits},
        theme::{ACCENT, CHANGED, CURRENT, FAINT, PLAIN},
    },
};

/// The columns for a decode's remarks on a row.
const REMARKS: usize = 17;
const WIDEST: usize = 13;

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) -> Option<String> {
    let (lang, facts, step) = (app.lang, &app.facts, &app.facts.step);
    let searching = facts.direction == Direction::Decode && step.k.is_some();
    // Between terms, the binomial that matters is the radix.
    let (n, k) = match (step.position.or(step.estimate), step.round) {
        (Some(position), _) => (position.0, facts.k),
        (None, Some(round)) => (round.remaining, round.count),
        (None, None) => (0, 0),
    };
    let bracketed = searching && step.position.is_some();
    let path = |k: usize| {
        app.stepper
            .machine()
            .cell(app.stepper.machine().occurrence(k)?)?
            .position
            .map(|position| position.0)
    };

    let height = usize::from(area.height).saturating_sub(1);
    let gutter = 1 + digits(facts.remaining).max(3);
    let room = usize::from(area.width).saturating_sub(gutter + if searching { REMARKS } else { 0 });
    let columns_for = |cell: usize| {
        let across = (room / cell).max(1);
        // An encode's path lies to the left of k, and a decode's to the right.
        let lead = if searching { 1 } else { across.saturating_sub(2) };
        let total = facts.remaining.max(k) + 1;
        let first = Window::of_rows(k.saturating_sub(lead.min(across - 1)), total, across).first;
        first..total.min(first + across)
    };
    // The narrowest cells that show every entry whole. Failing that, wide ones show magnitudes.
    let lowest = (n + height).min(facts.remaining);
    let fits = |&cell: &usize| {
        columns_for(cell)
            .all(|column| valli::binomial_bits(lowest, column) * LOG10_2 < (cell - 2) as f64)
    };
    let cell = (5..WIDEST).find(fits).unwrap_or(WIDEST);
    let columns = columns_for(cell);

    let wanted = [Some(n), bracketed.then_some(n + 1), step.estimate.map(|estimate| estimate.0)];
    let mut by_nearness: Vec<_> = columns.clone().collect();
    by_nearness.sort_by_key(|column| column.abs_diff(k));
    let nearby = (1..height)
        .flat_map(|d| [n.checked_sub(d), Some(n + d).filter(|&row| row <= facts.remaining)]);
    let mut rows = BTreeSet::new();
    for row in wanted.into_iter().chain(by_nearness.into_iter().map(path)).chain(nearby).flatten() {
        rows.extend((rows.len() < height).then_some(row));
    }

    let mut pen = canvas.pen(area, 0);
    pen.right("n\\k", gutter, FAINT);
    for column in columns.clone() {
        pen.entry(&column.to_string(), BARE, cell, if column == k { ACCENT } else { FAINT });
    }
    for (y, &row) in rows.iter().enumerate() {
        let gap = y > 0 && !rows.contains(&(row - 1));
        let mut pen = canvas.pen(area, y + 1);
        pen.put(if gap { "⋮" } else { " " }, FAINT).right(row.to_string(), gutter - 1, FAINT);
        for column in columns.clone() {
            let (marks, style) = match () {
                _ if (row, column) == (n, k) && step.round.is_some() => (SQUARE, CURRENT),
                _ if (row, column) == (n + 1, k) && bracketed => (SQUARE, CHANGED),
                _ if path(column) == Some(row) => (ROUND, ACCENT),
                _ if searching && column != k => (BARE, FAINT),
                _ => (BARE, PLAIN),
            };
            let blank = column > row && marks == BARE;
            pen.entry(
                &if blank { String::new() } else { binomial(row, column, cell - 2) },
                marks,
                cell,
                style,
            );
        }
        if bracketed && (n..=n + 1).contains(&row) {
            pen.put(
                if row == n {
                    tr!(lang, " <= sum", " <= 和")
                } else {
                    tr!(lang, " > sum", " > 和")
                },
                CHANGED,
            );
        }
        if step.estimate.is_some_and(|estimate| estimate.0 == row) {
            pen.put(tr!(lang, " ←estimate", " ←推定値"), ACCENT);
        }
    }
    let sum = if step.kind == Kind::Place { &facts.before } else { &facts.sum };
    Some(match (step.round, step.k) {
        _ if searching => {
            tr!(lang, "searching column {k} for the sum {sum}", "列 {k} で和 {sum} を探す")
        }
        (_, Some(_)) => tr!(lang, "the marked terms add up to {sum}", "印の項を足すと {sum}"),
        (Some(_), _) => tr!(lang, "the radix is C({n}, {k})", "基数は C({n}, {k})"),
        _ => {
            tr!(lang, "C(n, k): the ways to choose k of n", "C(n, k): n 個から k 個を選ぶ方法の数")
        }
    })
}
