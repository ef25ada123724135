//! The calculation so far, with the current step at the bottom.

use ratatui::{layout::Rect, style::Style};

use crate::{
    explain::{
        ledger::{self, LedgerLine},
        quotations,
    },
    subject::Subject,
    text::{width, wrap},
    tui::{
        draw::{
            Canvas, Row, Window,
            theme::{self, FAINT, PLAIN, STRONG, TYPED},
        },
        panels::footer,
    },
    viewer::{action::StepAction, app::App},
};

/// The columns for the mark of the current line, and those that a group is indented by.
const MARK: usize = 2;
const INDENT: usize = 2;
/// Where a formula starts on a row of its own.
const RUN_OVER: usize = MARK + 2 * INDENT;
/// How far past the start of the formulas the messages stand, if there is room.
const MESSAGE_COLUMN: usize = 15;
/// Where the words beside an offered key start.
const OFFER_COLUMN: usize = 15;
/// A message up to this long has short labels, and mostly short numbers.
const SHORT: usize = 99;

/// The width of a frame in which hardly a line takes two rows.
pub fn wanted_columns(subject: &Subject) -> u16 {
    if subject.len <= SHORT { 55 } else { 78 }
}

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    // The mark stands in the margin.
    let area = Rect { x: area.x - 1, width: area.width + 2, ..area };
    let (height, back) = (usize::from(area.height), canvas.scroll.ledger.min(app.step()));
    let last = app.step() - back;
    let lines = ledger::lines(&app.stepper, (last + 1).saturating_sub(height)..=last, app.lang);
    let column = formula_column(app, &lines);
    let (mut rows, mut first) = (Vec::new(), last);
    for line in lines.iter().rev() {
        let own = rows_of(app, line, column, area.width.into());
        if !rows.is_empty() && rows.len() + own.len() > height {
            break;
        }
        rows.splice(..0, own);
        first = line.step;
    }
    let offers = offers(app, area.width.into());
    if canvas.audience.has_controls() && !offers.is_empty() && rows.len() + offers.len() <= height {
        rows.extend((rows.len() + offers.len() < height).then(Row::default));
        rows.extend(offers);
    }
    canvas.rows(area, &rows);
    canvas.map.lens = Window { first, furthest: back + first, page: height };
}

/// The ledger is still empty as the program starts, so the ways to go on stand in it, if they fit.
fn offers(app: &App, columns: usize) -> Vec<Row> {
    let offers = app.content.welcome.iter().flat_map(|welcome| &welcome.offers);
    let rows = offers.filter_map(|(binding, text)| {
        let mut row = Row::of(" ", PLAIN);
        row.append(footer::row(binding, binding.offer?, app.lang));
        row.to(OFFER_COLUMN).put(app.lang.pick(*text), PLAIN);
        Some(row).filter(|row| row.width <= columns)
    });
    rows.collect()
}

/// Past the longest label. A short message's column is the same on every step.
fn formula_column(app: &App, lines: &[LedgerLine]) -> usize {
    let usual = app.lang.pick([13, 15]) + app.facts.subject.label_width;
    let label_end = |line: &LedgerLine| indent(line) + width(&line.label);
    MARK + lines.iter().map(label_end).fold(usual + 1, usize::max) + 1
}

fn indent(line: &LedgerLine) -> usize {
    if line.is_heading { 0 } else { INDENT }
}

/// One row, or more if the formula does not fit beside its label.
fn rows_of(app: &App, line: &LedgerLine, column: usize, columns: usize) -> Vec<Row> {
    let subject = &app.facts.subject;
    let is_current = line.step == app.step();
    let colour = line.symbol.map_or(PLAIN, |symbol| theme::colour(subject, symbol));
    let (label_style, style) = match (is_current, line.is_heading) {
        (true, _) => (colour.bold(), STRONG),
        (false, true) => (colour.bold(), PLAIN),
        (false, false) => (FAINT, PLAIN),
    };
    let mut row = Row::of(if is_current { "▶ " } else { "  " }, label_style);
    row.skip(indent(line)).append(label(app, line, label_style));

    let mut rows = Vec::new();
    let length = width(&line.formula);
    if row.width + 1 + length <= columns {
        row.to(column.min(columns - length)).put(&line.formula, style);
    } else {
        for part in wrap(&line.formula, columns.saturating_sub(RUN_OVER)) {
            rows.push(std::mem::take(&mut row));
            row.to(RUN_OVER).put(part, style);
        }
    }
    let message = message(subject, line);
    // Messages line up, so that one can be compared with the last.
    if let Some(latest) = columns.checked_sub(message.width).filter(|&at| at >= row.width + 2) {
        row.skip(2).to(latest.min(column + MESSAGE_COLUMN)).append(message);
    }
    rows.push(row);
    for row in &mut rows {
        row.links.push((0, usize::MAX, StepAction::Seek(line.step).into()));
    }
    rows
}

/// The symbol that it quotes is the user's text.
fn label(app: &App, line: &LedgerLine, style: Style) -> Row {
    let subject = &app.facts.subject;
    let (text, symbol) = (&line.label, line.symbol.unwrap_or(subject.filler()));
    let Some(quoted) = quotations(text, subject.label(symbol)).next() else {
        return Row::of(text, style);
    };
    let mut row = Row::of(&text[..quoted.start], style);
    row.put(&text[quoted.clone()], theme::label(subject, symbol).bold());
    row.put(&text[quoted.end..], style);
    row
}

/// Each cell in its symbol's colour, unless a character is spelled by several cells.
fn message(subject: &Subject, line: &LedgerLine) -> Row {
    let (Some(cells), Some(text)) = (&line.message, line.message_text(subject)) else {
        return Row::default();
    };
    let mut row = Row::default();
    for &symbol in cells {
        row.put(subject.inline(symbol), theme::label(subject, symbol));
    }
    if row.width == width(&text) { row } else { Row::of(text, TYPED) }
}
