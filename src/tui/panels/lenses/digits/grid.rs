//! The numbers in rows. The full rows before the message's cell are what the multiplication counts.

use ratatui::{layout::Rect, style::Style};
use valli::{Kind, Symbol};

use super::odometer::expansion;
use crate::{
    explain::{Amount, pictures::grid::Grid},
    subject::Direction,
    text::{tr, width},
    tui::{
        app::App,
        draw::{
            Canvas, Row,
            theme::{self, FAINT, PLAIN, STRONG},
        },
        panels::prose,
    },
};

/// The columns for a long figure.
const FIGURE: usize = 10;
/// The sentences under the grid.
const LEGEND_ROWS: usize = 2;
const WIDEST_RECTANGLE: usize = 64;

pub fn draw(app: &App, grid: &Grid, canvas: &mut Canvas, area: Rect) {
    let (columns, height) = (usize::from(area.width), usize::from(area.height));
    let is_roomy = height > 13;
    let room = height.saturating_sub(1 + LEGEND_ROWS + 2 * usize::from(is_roomy)).max(1);
    let mut rows = listed(app, grid, columns, room)
        .unwrap_or_else(|| rectangle(app, grid, columns, room.min(16)));
    rows.insert(0, prose::line(app, &axes(app, grid), FAINT));
    rows.extend(is_roomy.then(Row::default));
    rows.extend(legend(app, grid, columns));
    canvas.centre(area, &rows, columns.min(46));
}

fn axes(app: &App, grid: &Grid) -> String {
    let (lang, s, subject) = (app.lang, app.facts.label(), &app.facts.subject);
    let (across, down) = (grid.columns.fit(FIGURE - 1), grid.rows.fit(FIGURE - 1));
    match (app.facts.direction, app.facts.symbol().0) {
        (Direction::Encode, 0) => tr!(
            lang,
            "↓ {down} ways for ‘{s}’   → nothing earlier",
            "↓ 「{s}」の {down} 通り   → 前の記号なし"
        ),
        (Direction::Encode, 1) => {
            let first = subject.label(Symbol(0));
            tr!(
                lang,
                "↓ {down} ways for ‘{s}’   → {across} for ‘{first}’",
                "↓ 「{s}」の {down} 通り   → 「{first}」の {across} 通り"
            )
        }
        (Direction::Encode, _) => tr!(
            lang,
            "↓ {down} ways for ‘{s}’  → {across} for all before",
            "↓ 「{s}」の {down} 通り → 前の記号 {across} 通り"
        ),
        (Direction::Decode, _) if app.facts.is_last_round() => tr!(
            lang,
            "→ {across} ways for ‘{s}’   ↓ nothing later",
            "→ 「{s}」の {across} 通り   ↓ 後の記号なし"
        ),
        (Direction::Decode, _) => tr!(
            lang,
            "→ {across} ways for ‘{s}’  ↓ {down} for all after",
            "→ 「{s}」の {across} 通り ↓ 後の記号 {down} 通り"
        ),
    }
}

/// The styles of the full rows, and of the cells before the message's in its own row.
fn styles(app: &App) -> (Style, Style) {
    let (subject, symbol) = (&app.facts.subject, app.facts.symbol());
    let colour = |row: usize| theme::colour(subject, Symbol(row));
    match app.facts.direction {
        Direction::Encode => (colour(symbol.0), colour(symbol.0.saturating_sub(1))),
        Direction::Decode => (colour(symbol.0 + 1), colour(symbol.0)),
    }
}

/// A mark for each number, leaving out rows far from the message's. `None` if a row is too wide.
fn listed(app: &App, grid: &Grid, columns: usize, height: usize) -> Option<Vec<Row>> {
    let (across, down) = (grid.columns.exact()?, grid.rows.exact()?);
    let gutter = 2 + width(&(down - 1).to_string());
    let ranges = 2 * width(&(across.checked_mul(down)? - 1).to_string()) + 3;
    let cell = (columns.checked_sub(gutter + 1 + ranges)? / usize::try_from(across).ok()?).min(2);
    let own = grid.cell.and_then(|(row, column)| row.exact().zip(column.exact()));
    if cell == 0 || (height < 5 && down > height as u64) {
        return None;
    }
    let (full, part) = styles(app);
    let row = |number: Option<u64>| {
        let Some(number) = number else {
            return Row::default().right("⋮", gutter, FAINT).clone();
        };
        let is_own = own.is_some_and(|(row, _)| row == number);
        let mut row = Row::of(if is_own { "▶" } else { " " }, STRONG);
        row.right(number.to_string(), gutter - 1, if is_own { full.bold() } else { FAINT }).skip(1);
        for column in 0..across {
            let (mark, style) = match own {
                Some(own) if (number, column) == own => ("●", STRONG),
                Some(own) if (number, column) < own => ("■", if is_own { part } else { full }),
                _ => ("·", FAINT),
            };
            row.right(mark, cell, style);
        }
        let (first, last) = (number * across, (number + 1) * across - 1);
        if !app.content.hides_future {
            row.skip(2).put(
                if first == last { first.to_string() } else { format!("{first}–{last}") },
                if is_own { PLAIN } else { FAINT },
            );
        }
        row
    };
    Some(
        kept_rows(down, own.map_or(0, |(row, _)| row), height as u64)
            .into_iter()
            .map(row)
            .collect(),
    )
}

/// The first row, the last, and those around `focus`, with `None` for each gap.
fn kept_rows(total: u64, focus: u64, height: u64) -> Vec<Option<u64>> {
    if total <= height {
        return (0..total).map(Some).collect();
    }
    let first = focus.saturating_sub(height / 2).min(total - height);
    let mut rows: Vec<_> = (first..first + height).map(Some).collect();
    if first > 0 {
        rows.splice(..2, [Some(0), None]);
    }
    if first + height < total {
        rows.splice(rows.len() - 2.., [None, Some(total - 1)]);
    }
    rows
}

fn rectangle(app: &App, grid: &Grid, columns: usize, height: usize) -> Vec<Row> {
    let height = grid.rows.exact().map_or(height, |rows| rows.min(height as u64) as usize);
    let last = grid.rows.exact().map_or(grid.rows, |rows| Amount::Exact(rows - 1)).fit(FIGURE);
    let gutter = 2 + width(&last);
    let length = columns.saturating_sub(gutter + 1).clamp(1, WIDEST_RECTANGLE);
    let length = grid.columns.exact().map_or(length, |columns| columns.min(length as u64) as usize);
    let scaled = |part: Amount, whole: Amount, size: usize| {
        ((part.share_of(whole) * size as f64 + 1e-9) as usize).min(size - 1)
    };
    let own = grid.cell.map(|(row, column)| {
        (scaled(row, grid.rows, height), scaled(column, grid.columns, length), row)
    });
    let (full, part) = styles(app);
    let row = |y: usize| {
        let mut row = Row::default();
        let edge = if y == 0 {
            "0"
        } else if y + 1 == height {
            &last
        } else {
            ""
        };
        match own {
            Some((own_y, x, number)) if y == own_y => {
                row.put("▶", STRONG).right(number.fit(FIGURE), gutter - 1, full.bold()).skip(1);
                row.put("■".repeat(x), part).put("●", STRONG).put("·".repeat(length - x - 1), FAINT)
            }
            Some((own_y, ..)) if y < own_y => {
                row.right(edge, gutter, FAINT).skip(1).put("■".repeat(length), full)
            }
            _ => row.right(edge, gutter, FAINT).skip(1).put("·".repeat(length), FAINT),
        };
        row
    };
    (0..height).map(row).collect()
}

fn legend(app: &App, grid: &Grid, columns: usize) -> [Row; LEGEND_ROWS] {
    let (lang, kind) = (app.lang, app.facts.step.kind);
    let (across, down, all) =
        (grid.columns.fit(FIGURE), grid.rows.fit(FIGURE), (grid.columns * grid.rows).fit(FIGURE));
    let Some(((row, column), number)) = grid.cell.zip(grid.number()) else {
        let text = lang.pick(["the sum will choose the row", "二項和が決まると、行が決まる"]);
        return [prose::line(app, text, FAINT), Row::default()];
    };
    let (row, column, number) = (row.fit(FIGURE), column.fit(FIGURE), number.fit(FIGURE));
    // A column is always less than the width, also when both round alike.
    let column = if column == across { format!("<{column}") } else { column };
    let rows = if row == "1" { "row" } else { "rows" };
    let place = tr!(
        lang,
        "● {number} = {row} full {rows} of {across}, + {column}",
        "● {number} = {across} × {row} + {column} (行 {row}、列 {column})"
    );
    let place = if width(&place) <= columns {
        place
    } else {
        format!("● {number} = {row} × {across} + {column}")
    };
    let (text, style) = match (app.facts.direction, kind) {
        (Direction::Decode, _) => (
            tr!(
                lang,
                "row: the quotient; column: the remainder, or sum",
                "商が行番号、余り (二項和) が列番号"
            ),
            PLAIN,
        ),
        (_, Kind::Accumulate) => {
            (expansion(app).filter(|sum| width(sum) <= columns).unwrap_or_default(), FAINT)
        }
        _ => (
            tr!(
                lang,
                "{down} rows in all: the combiner is now {all}",
                "全部で {down} 行: 結合係数は {all} に"
            ),
            PLAIN,
        ),
    };
    [
        Row::of(place, if matches!(kind, Kind::Accumulate | Kind::Split) { STRONG } else { FAINT }),
        prose::line(app, &text, style),
    ]
}
