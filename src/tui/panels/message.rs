//! The cells, in bands of four rows: index, symbol, position, and k or the count of skipped cells.

use ratatui::{layout::Rect, style::Style};
use valli::{Cell, Index, Kind, Position};

use super::digits;
use crate::{
    explain::{quiz::Reveal, values},
    subject::Direction,
    text::width,
    tui::{
        action::{Action, Region},
        app::App,
        canvas::{BARE, Canvas, Pen, ROUND, SQUARE, Window},
        layout::BAND_ROWS,
        theme::{ACCENT, ALERT, CHANGED, CURRENT, DONE, FAINT, PLAIN, SKIPPED, STRONG},
    },
};

/// The columns for the rows' names.
const GUTTER: usize = 9;
/// A short message spreads out to cells this wide.
const ROOMY: usize = 7;

/// The width of a cell, and how many fit in a band.
fn geometry(app: &App, panel_width: u16) -> (usize, usize) {
    let subject = &app.stepper.subject;
    let room = usize::from(panel_width).saturating_sub(GUTTER + 4);
    let needed = (subject.label_width + 2).max(digits(subject.len.saturating_sub(1)) + 1).max(4);
    let cell = needed.max((room / subject.len.max(1)).min(ROOMY));
    (cell, (room / cell).max(1))
}

/// How many bands the whole message takes.
pub fn bands(app: &App, panel_width: u16) -> usize {
    app.stepper.subject.len.div_ceil(geometry(app, panel_width).1)
}

/// The cell in hand, or else the one nearest to the work.
fn focus(app: &App) -> usize {
    let (facts, stepper) = (&app.facts, &app.stepper);
    let asked = app.cell_in_question().map(|(index, _)| index);
    let sought = || Some(cell_at(app, facts.step.position.or(facts.step.estimate)?));
    let latest = || stepper.machine().occurrence(facts.count);
    let from_right = facts.direction == Direction::Decode && facts.step.round.is_some();
    let edge = if from_right { stepper.subject.len.saturating_sub(1) } else { 0 };
    asked.or(facts.step.index).or_else(sought).or_else(latest).map_or(edge, |index| index.0)
}

/// The free cell at a position, before the machine has got as far as finding it.
fn cell_at(app: &App, position: Position) -> Index {
    let (mut low, mut high) = (0, app.stepper.subject.len);
    while low + 1 < high {
        let middle = low.midpoint(high);
        match app.stepper.machine().cell(Index(middle)) {
            Some(cell) if middle - cell.offset <= position.0 => low = middle,
            _ => high = middle,
        }
    }
    Index(low)
}

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lang, len) = (app.lang, app.stepper.subject.len);
    let inner = canvas.frame(area, lang.pick(["Message", "メッセージ"]));
    let (cell_width, per_band) = geometry(app, area.width);
    let bands = usize::from((inner.height + 1) / BAND_ROWS);
    let window = window(app, per_band, bands);
    canvas.map.message = window;
    canvas.map.regions.push((area, Region::Message));
    if len == 0 {
        canvas.pen(inner, 1).put(lang.pick(["(empty)", "(空)"]), FAINT);
    }

    let fourth =
        if app.facts.step.kind == Kind::Offset { ["skipped", "スキップ"] } else { ["k", "k"] };
    let names = [["index", "添字"], ["symbol", "記号"], ["position", "位置"], fourth];
    for (band, first) in (window.first..len).step_by(per_band).take(bands).enumerate() {
        let indexes = (first..first + per_band).map(Index);
        let cells: Vec<_> = indexes
            .filter_map(|i| Some((i, appearance(app, i, app.stepper.machine().cell(i)?))))
            .collect();
        for (row, name) in names.into_iter().enumerate() {
            let mut pen = canvas.pen(inner, band * usize::from(BAND_ROWS) + row);
            pen.left(lang.pick(name), GUTTER, FAINT);
            for (index, rows) in &cells {
                let (text, marks, style) = &rows[row];
                pen.link(cell_width, Action::GoToIndex(*index))
                    .entry(text, *marks, cell_width, *style);
            }
        }
    }
    if len > window.page {
        draw_minimap(app, canvas, area, window);
    }
    draw_underside(app, canvas, area, window);
}

/// One band slides cell by cell. Several keep their columns, and move by whole bands.
fn window(app: &App, per_band: usize, bands: usize) -> Window {
    let unit = if bands > 1 { per_band } else { 1 };
    let (total, page) = (app.stepper.subject.len.div_ceil(unit), per_band * bands / unit);
    // Skipped cells lie before the one in hand, so more of that side is shown.
    let followed = (focus(app) / unit).saturating_sub(page * 2 / 3);
    let rows =
        Window::of_rows(app.scroll.message.map_or(followed, |first| first / unit), total, page);
    Window {
        first: rows.first * unit,
        furthest: rows.furthest * unit,
        row: per_band,
        page: page * unit,
    }
}

type Entry = (String, [&'static str; 2], Style);

fn appearance(app: &App, index: Index, cell: Cell) -> [Entry; 4] {
    let (facts, step) = (&app.facts, &app.facts.step);
    let (decoding, taken) = (facts.direction == Direction::Decode, cell.position.is_none());
    let in_question = app.cell_in_question();
    let current = match in_question {
        Some((asked, reveal)) => asked == index && reveal != Reveal::Nothing,
        None => step.index == Some(index),
    };
    let offsetting = step.kind == Kind::Offset;
    let skipped = offsetting && taken && index.0 < facts.index;
    let in_round = step.round.is_some() && cell.symbol == facts.symbol && !taken;

    let (marks, style) = match () {
        _ if current => (SQUARE, CURRENT),
        _ if skipped => (ROUND, SKIPPED),
        _ if facts.is_unplaced(cell.symbol) => (["·", ""], FAINT),
        _ if in_round => (BARE, ACCENT),
        _ if taken && decoding => (BARE, DONE),
        _ if taken => (BARE, FAINT),
        _ => (BARE, STRONG),
    };
    // In predict mode, a position that may yet be asked for is not given away.
    let known = cell.k.is_some() || in_question == Some((index, Reveal::CellAndPosition));
    let withheld = app.predict.is_some() && !decoding && !known;
    let position = match cell.position {
        None => "×".into(),
        Some(_) if withheld => if current { "?" } else { "·" }.into(),
        Some(position) => position.0.to_string(),
    };
    let (fourth, fourth_style) = match (offsetting, cell.k) {
        (true, _) if current => ("▲".into(), CHANGED),
        (true, _) if skipped => ((cell.offset + 1).to_string(), ALERT),
        (false, Some(k)) => (k.to_string(), if current { CHANGED } else { ACCENT }),
        _ => (String::new(), PLAIN),
    };
    let number_style = |quiet: bool| {
        if current {
            CHANGED
        } else if quiet {
            FAINT
        } else {
            PLAIN
        }
    };
    [
        (index.0.to_string(), BARE, number_style(true)),
        (
            if current && offsetting { " " } else { facts.subject.label(cell.symbol) }.into(),
            marks,
            style,
        ),
        (position, BARE, number_style(taken)),
        (fourth, BARE, fourth_style),
    ]
}

/// The whole message along the top border: `█` is in view, and `●` is where the work is.
fn draw_minimap(app: &App, canvas: &mut Canvas, area: Rect, window: Window) {
    let len = app.stepper.subject.len as u64;
    let columns = u64::from(area.width / 3).min(len);
    let column = |index: usize| (index as u64).min(len - 1) * columns / len;
    let (in_view, work) =
        (column(window.first)..=column(window.first + window.page - 1), column(focus(app)));
    let mut pen = canvas.border(area, 0);
    pen.skip(pen.room().saturating_sub(columns as usize + 3)).put(" ", PLAIN);
    for x in 0..columns {
        let (mark, style) = match (in_view.contains(&x), x == work) {
            (true, _) => ("█", ACCENT),
            (_, true) => ("●", CHANGED),
            _ => ("░", FAINT),
        };
        pen.link(1, Action::Show(Index((x * len / (columns - 1).max(1)) as usize)))
            .put(mark, style);
    }
    pen.put(" ", PLAIN);
}

/// The bottom border: the offset's sum, or how the input was read, or the text around the cells.
fn draw_underside(app: &App, canvas: &mut Canvas, area: Rect, window: Window) {
    let (lang, subject) = (app.lang, &app.stepper.subject);
    let mut pen = canvas.border(area, usize::from(area.height) - 1);
    let whole = subject.len <= window.page;
    if let Some(sum) = values::offset(&app.facts, lang) {
        pen.skip(GUTTER).put(format!(" {sum} "), CHANGED);
    } else if !subject.notes.is_empty() && (whole || app.step() == 0) {
        let notes: Vec<_> = subject.notes.iter().map(|note| note.get(lang)).collect();
        pen.put(format!(" {} ", notes.join(lang.pick(["; ", "、"]))), ACCENT);
    } else if !whole {
        let centre = app.scroll.message.map_or(focus(app), |_| window.first + window.page / 2);
        draw_running_text(app, pen.put(" ", PLAIN), centre);
    }
}

/// Few cells of a book fit in a band, so this gives them their sentence.
fn draw_running_text(app: &App, pen: &mut Pen, centre: usize) {
    let (subject, step) = (&app.stepper.subject, &app.facts.step);
    let text = |index: usize| {
        let symbol = app.stepper.machine().cell(Index(index))?.symbol;
        Some(if app.facts.is_unplaced(symbol) { "·".into() } else { subject.inline(symbol) })
    };
    let mut room = pen.room() / 2;
    let fits = |&index: &usize| {
        room = room.saturating_sub(text(index).map_or(0, |text| width(&text)));
        room > 0
    };
    let first = (0..centre).rev().take_while(fits).last().unwrap_or(centre);
    for (index, text) in (first..).map_while(|index| Some((Index(index), text(index)?))) {
        if width(&text) >= pen.room() {
            break;
        }
        let style = if step.index == Some(index) { CURRENT } else { PLAIN };
        pen.link(width(&text), Action::GoToIndex(index)).put(text, style);
    }
    pen.put(" ", PLAIN);
}
