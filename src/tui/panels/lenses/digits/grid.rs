//! The numbers in rows. The full rows before the message's are what the multiplication counts.

use crate::{
    explain::{Amount, pictures::grid::NumberGrid},
    text::{tr, width},
    tui::draw::{
        BARE, Row, SQUARE,
        theme::{self, FAINT, PLAIN, STRONG},
    },
    viewer::app::App,
};

/// The columns for a long figure.
const FIGURE: usize = 10;
const MOST_ROWS: usize = 12;
const LONGEST_LINE: usize = 56;
/// A row's line must be this long to be worth giving up room to the numbers at its ends.
const SHORTEST_LINE: usize = 16;

/// Each row has every number if they fit, or else a dot for each, or else a line from first to last.
pub fn rows(app: &App, grid: &NumberGrid, columns: usize, height: usize) -> Vec<Row> {
    let kept = grid.kept_rows(height.min(MOST_ROWS));
    let name = |row: Amount| {
        let row = row.fit(FIGURE);
        tr!(app.lang, "row {row}", "行 {row}")
    };
    let widest_name = kept.iter().flatten().map(|&row| width(&name(row))).max().unwrap_or(0);
    let gutter = if grid.rows == Amount::Exact(1) { 0 } else { widest_name + 4 };
    let room = columns.saturating_sub(gutter);
    // In a quiz, the numbers of the rows would give the next answer away.
    let ends = |row: Amount| grid.ends(row).filter(|_| !app.content.hides_future);
    let digits = kept.iter().flatten().filter_map(|&row| ends(row)).map(|(_, last)| last).max();
    let digits = digits.map(|last| width(&last.to_string()));
    let digits = digits.filter(|digits| 2 * (digits + 1) + SHORTEST_LINE <= room);

    let line = |number: Option<Amount>| {
        let mut row = Row::default();
        let Some(number) = number else {
            row.right("⋮", gutter - 2, FAINT);
            return row;
        };
        let own = grid.cell.filter(|&(own, _)| own == number).map(|(_, column)| column);
        if gutter > 0 {
            let style = if own.is_some() { theme::current(&app.facts).bold() } else { FAINT };
            row.left(if own.is_some() { "▶" } else { "" }, 2, STRONG);
            row.right(name(number), widest_name, style).skip(2);
        }
        row.append(match ends(number).zip(digits) {
            Some((ends, digits)) => numbered(grid, own, ends, digits, room),
            None => unnumbered(grid, own, None, room),
        });
        row
    };
    kept.into_iter().map(line).collect()
}

/// A row whose numbers are short enough to show. `own` is the message's column, if it is in this row.
fn numbered(
    grid: &NumberGrid,
    own: Option<Amount>,
    (first, last): (u64, u64),
    digits: usize,
    room: usize,
) -> Row {
    let (mut row, style) = (Row::default(), if own.is_some() { PLAIN } else { FAINT });
    let own_number = own.and_then(Amount::exact).map(|column| first + column);
    if last - first < (room / (digits + 2)) as u64 {
        for number in first..=last {
            let (brackets, style) =
                if own_number == Some(number) { (SQUARE, STRONG) } else { (BARE, style) };
            row.entry(&number.to_string(), brackets, digits + 2, style);
        }
    } else {
        row.right(first.to_string(), digits, style).skip(1);
        row.append(unnumbered(grid, own, own_number, room - 2 * (digits + 1)));
        row.skip(1).put(last.to_string(), style);
    }
    row
}

/// A dot for each number, or a line for them all. The message's is marked, and named if there is room.
fn unnumbered(grid: &NumberGrid, own: Option<Amount>, number: Option<u64>, room: usize) -> Row {
    let mut row = Row::default();
    if let Some(count) = grid.columns.exact().filter(|&count| count <= room.div_ceil(2) as u64) {
        for column in 0..count {
            let is_own = own == Some(Amount::Exact(column));
            row.skip(usize::from(column > 0));
            row.put(if is_own { "●" } else { "·" }, if is_own { STRONG } else { FAINT });
        }
        return row;
    }
    let length = room.clamp(1, LONGEST_LINE);
    let Some(column) = own else { return Row::of("─".repeat(length), FAINT) };
    let before = ((column.share_of(grid.columns) * length as f64) as usize).min(length - 1);
    let after = length - before - 1;
    let name = number.map_or(String::new(), |number| format!(" {number} "));
    let [left, right] = match name.len() {
        columns if columns < after => ["", &name],
        columns if columns < before => [&name, ""],
        _ => ["", ""],
    };
    row.put("─".repeat(before - left.len()), PLAIN).put(left, STRONG).put("●", STRONG);
    row.put(right, STRONG).put("─".repeat(after - right.len()), PLAIN);
    row
}
