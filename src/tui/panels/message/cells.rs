//! The cells, in bands of four rows: index, symbol, position, and k or the count of skipped cells.

use ratatui::{layout::Rect, style::Style};
use valli::Cell;

use super::{in_hand_style, slots::Slots};
use crate::{
    explain::glossary::Word,
    text::{digits, width},
    tui::draw::{
        BARE, Canvas, ROUND, Row, SQUARE,
        theme::{self, CODED, FAINT, PLAIN, SKIPPED, STRONG, TYPED},
    },
    viewer::{
        app::App,
        scene::{CellMark, Role, Scene, ShownPosition},
    },
};

/// A band has four rows, and a blank one divides it from the next.
const BAND_ROWS: usize = 5;
/// A box round each symbol takes two more.
const BOXED_ROWS: usize = 6;
/// The columns for the rows' names.
const GUTTER: usize = 9;
/// How far a short message spreads out, in columns beside each label.
const ROOMY: usize = 9;

struct Geometry {
    cell: usize,
    per_band: usize,
    /// The part of a cell that its box takes, if it is wide enough for one.
    boxed: Option<usize>,
}

impl Geometry {
    fn new(app: &App, frame_width: u16) -> Self {
        let (len, label) = (app.facts.subject.len, app.facts.subject.label_width);
        let room = usize::from(frame_width).saturating_sub(GUTTER + 4);
        let least = (label + 2).max(digits(len.saturating_sub(1)) + 1);
        // Cells crowd together only if that brings them all into view.
        let needed = if least * len <= room { least } else { least.max(4) };
        let cell = needed.max((room / len.max(1)).min(label + ROOMY));
        let per_band = (room / cell).max(1);
        // An even margin keeps the label in the middle.
        let boxed = (cell >= label + 4 && len <= per_band).then(|| cell - (cell - label) % 2);
        Self { cell, per_band, boxed }
    }
}

/// How many bands the whole message takes.
fn bands(app: &App, frame_width: u16) -> usize {
    app.facts.subject.len.div_ceil(Geometry::new(app, frame_width).per_band)
}

/// How many bands are in view in so many rows. One is, even if it has to do without some of its rows.
fn bands_in(rows: u16) -> usize {
    ((usize::from(rows) + 1) / BAND_ROWS).max(1)
}

pub fn all_fit(app: &App, frame_width: u16, rows: u16) -> bool {
    bands(app, frame_width) <= bands_in(rows)
}

/// The rows that show the whole message at its best.
pub fn rows_for_all(app: &App, frame_width: u16) -> u16 {
    let is_boxed = Geometry::new(app, frame_width).boxed.is_some();
    let rows = if is_boxed { BOXED_ROWS } else { bands(app, frame_width).max(1) * BAND_ROWS - 1 };
    rows.try_into().unwrap_or(u16::MAX)
}

pub fn draw(scene: &Scene, canvas: &mut Canvas, area: Rect, shrunk: bool) {
    let (app, height) = (scene.app, usize::from(area.height));
    let mut geometry = Geometry::new(app, area.width + 4);

    geometry.boxed = geometry.boxed.filter(|_| height >= BOXED_ROWS);
    let slots =
        Slots { scene, shrunk: shrunk && !scene.is_decoded(), scrolled: canvas.scroll.message };

    let (window, lines) = slots.window(geometry.per_band, bands_in(area.height));
    canvas.map.message = lines;
    let in_view: Vec<_> =
        (window.first..slots.count()).take(window.page).map(|slot| slots.index(slot)).collect();
    let mut rows = Vec::new();
    for indexes in in_view.chunks(geometry.per_band) {
        rows.extend((!rows.is_empty()).then(Row::default));
        rows.extend(in_order(band(scene, indexes, &geometry), &geometry, shrunk, area.height));
    }
    canvas.centre(
        area,
        &rows,
        GUTTER + geometry.cell * geometry.per_band.min(app.facts.subject.len),
    );
}

fn band(scene: &Scene, indexes: &[usize], geometry: &Geometry) -> [Row; 6] {
    let (app, lang) = (scene.app, scene.app.lang);
    let fourth = if scene.is_offsetting() { ["skipped", "飛ばす"] } else { Word::K.name() };
    let fourth = if app.facts.step.round.is_some() { fourth } else { ["", ""] };
    let names =
        [Word::Index.name(), ["", ""], ["symbol", "記号"], ["", ""], Word::Position.name(), fourth];
    let mut rows = names.map(|name| Row::of(lang.pick(name), FAINT));
    // Every row's text ends in the same column as the symbol.
    let margin = geometry.boxed.map_or(0, |boxed| (boxed - app.facts.subject.label_width) / 2 - 1);
    let inner = geometry.boxed.unwrap_or(geometry.cell) - margin;
    for (place, &index) in indexes.iter().enumerate() {
        let Some(cell) = scene.cell(index) else { continue };
        let role = scene.role(index, cell);
        for row in &mut rows {
            row.to(GUTTER + place * geometry.cell).link(geometry.cell, scene.click(index));
        }
        let [index_row, top, symbol_row, bottom, position_row, fourth_row] = &mut rows;
        let lit = theme::current(&app.facts).bold();
        index_row.entry(
            &index.to_string(),
            BARE,
            inner,
            if role == Role::InHand { lit } else { FAINT },
        );
        let (position, style) = position(scene, index, cell);
        position_row.entry(&position, BARE, inner, style);
        fourth_row.append(underneath(scene, index, cell, inner, geometry.cell));

        let (label, brackets, style, edge) = symbol(scene, cell, role);
        let Some(boxed) = geometry.boxed else {
            symbol_row.entry(label, brackets, inner, style);
            continue;
        };
        let [upper_left, across, upper_right, side, lower_left, lower_right] =
            if role == Role::InHand {
                ["┏", "━", "┓", "┃", "┗", "┛"]
            } else {
                ["╭", "─", "╮", "│", "╰", "╯"]
            };
        top.put([upper_left, &across.repeat(boxed - 2), upper_right].concat(), edge);
        symbol_row
            .put(side, edge)
            .entry(label, brackets, inner - 1, style)
            .skip(margin - 1)
            .put(side, edge);
        bottom.put([lower_left, &across.repeat(boxed - 2), lower_right].concat(), edge);
    }
    rows
}

/// The rows of a band that there is room for, from the top.
fn in_order(band: [Row; 6], geometry: &Geometry, shrunk: bool, height: u16) -> Vec<Row> {
    let [indices, top, symbols, bottom, positions, marks] = band;
    // Once the cells have closed up, it is the position that numbers them.
    let (above, under) = if shrunk { (positions, indices) } else { (indices, positions) };
    match height {
        _ if geometry.boxed.is_some() => vec![above, top, symbols, bottom, under, marks],
        ..3 if !shrunk => vec![symbols, under],
        _ => vec![above, symbols, under, marks],
    }
}

/// The label with its brackets and style, and the style of its box.
fn symbol<'a>(
    scene: &'a Scene,
    cell: Cell,
    role: Role,
) -> (&'a str, [&'static str; 2], Style, Style) {
    let facts = &scene.app.facts;
    let label = facts.subject.label(cell.symbol);
    let (style, colour) =
        (theme::label(&facts.subject, cell.symbol), theme::colour(&facts.subject, cell.symbol));
    match role {
        Role::InHand => {
            let cursor = scene.app.content.message.cursor;
            let brackets = if cursor.is_some_and(|cursor| cursor.is_holding) {
                ["◀", "▶"]
            } else {
                SQUARE
            };
            let edge = if cursor.is_some() { colour } else { theme::current(facts) };
            (
                if scene.is_offsetting() { " " } else { label },
                brackets,
                in_hand_style(scene, cell.symbol).patch(TYPED),
                edge,
            )
        }
        Role::Sought => (label, SQUARE, style.dim(), theme::current(facts)),
        Role::Skipped => (label, ROUND, SKIPPED.patch(TYPED), PLAIN),
        Role::Unplaced => (label, ["·", ""], style.dim(), FAINT),
        Role::Coded => (label, BARE, style.patch(CODED), colour.dim()),
        Role::Current | Role::Placed | Role::Recovered | Role::AtRest => {
            (label, BARE, style.bold(), colour)
        }
        Role::Free => (label, BARE, style, FAINT),
    }
}

fn position(scene: &Scene, index: usize, cell: Cell) -> (String, Style) {
    let style = match scene.position(index, cell) {
        ShownPosition::Taken => FAINT,
        _ if scene.is_lit(index) => theme::current(&scene.app.facts).bold(),
        _ => PLAIN,
    };
    (scene.position_text(index, cell), style)
}

/// Its k or its count among the skipped cells, on the line that marks the block's span.
fn underneath(scene: &Scene, index: usize, cell: Cell, inner: usize, columns: usize) -> Row {
    let (lit, mark) = (theme::current(&scene.app.facts), scene.mark(index, cell));
    let text = mark.map_or(String::new(), CellMark::text);
    let style = match mark {
        Some(CellMark::Skipped(_)) => STRONG,
        Some(_) if scene.is_offsetting() => lit,
        _ => lit.bold(),
    };
    let (line, line_style) = match (scene.is_in_span(index), cell.position) {
        (true, Some(_)) => ("━", lit),
        (true, None) => ("╌", FAINT),
        (false, _) => (" ", PLAIN),
    };
    let mut row = Row::of(line.repeat((inner - 1).saturating_sub(width(&text))), line_style);
    row.put(text, style);
    row.put(line.repeat(columns.saturating_sub(row.width)), line_style);
    row
}
