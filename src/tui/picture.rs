//! A screen without a terminal, drawn by the same code as the live one.

use ratatui::{
    buffer::{Buffer, Cell},
    layout::{Rect, Size},
};

use super::{Look, Scroll, draw::ScreenMap, panels};
use crate::{
    text::width,
    viewer::{App, Audience, modes::Stepping},
};

/// The step that the app is on, outside any mode. The overview is worked out only if it is shown.
pub fn screen(app: &mut App, look: Look, size: Size) -> Buffer {
    app.content = Stepping::opening(app).content(app);
    let (first, map) = draw(app, app.audience, Scroll::default(), look, size);
    if !map.awaits_overview {
        return first;
    }
    app.prepare_overview();
    draw(app, app.audience, Scroll::default(), look, size).0
}

/// The screen behind any dialog, with no keys on it.
pub fn without_keys(app: &App, scroll: Scroll, look: Look, size: Size) -> Buffer {
    draw(app, Audience::Picture, scroll, look, size).0
}

pub(super) fn draw(
    app: &App,
    audience: Audience,
    scroll: Scroll,
    look: Look,
    size: Size,
) -> (Buffer, ScreenMap) {
    let mut buffer = Buffer::empty(Rect::new(0, 0, size.width, size.height));
    let map = panels::draw(app, audience, scroll, &mut buffer);
    look.apply(&mut buffer);
    (buffer, map)
}

/// One lens alone, without a frame. It has a column of margin on each side.
#[cfg(any(test, feature = "page"))]
pub fn lens(app: &App, lens: crate::viewer::Lens, size: Size) -> (Buffer, ScreenMap) {
    let mut buffer = Buffer::empty(Rect::new(0, 0, size.width, size.height));
    let map = panels::draw_lens(app, lens, &mut buffer);
    Look::FULL.apply(&mut buffer);
    (buffer, map)
}

/// The Sizes lens as two drawings, its bars and its details, for a page to put its words between.
#[cfg(any(test, feature = "page"))]
pub fn sizes(
    app: &App,
    sizes: &crate::explain::sizes::picture::Sizes,
    columns: u16,
) -> [Buffer; 2] {
    panels::sizes_apart::drawings(app, sizes, columns).map(|mut buffer| {
        Look::FULL.apply(&mut buffer);
        buffer
    })
}

pub fn whole_rows(buffer: &Buffer) -> impl Iterator<Item = &[Cell]> {
    buffer.content.chunks(usize::from(buffer.area.width).max(1))
}

/// A row's cells with their columns, less those that a wide character covers.
pub fn uncovered(row: &[Cell]) -> impl Iterator<Item = (usize, &Cell)> {
    std::iter::successors(row.first().map(|cell| (0, cell)), |&(x, cell)| {
        let x = x + width(cell.symbol()).max(1);
        Some((x, row.get(x)?))
    })
}

pub fn rows(buffer: &Buffer) -> impl Iterator<Item = Vec<(usize, &Cell)>> {
    whole_rows(buffer).map(|row| uncovered(row).collect())
}

pub fn joined(cells: &[(usize, &Cell)]) -> String {
    cells.iter().map(|(_, cell)| cell.symbol()).collect()
}

pub fn text(buffer: &Buffer) -> String {
    rows(buffer).map(|row| joined(&row).trim_end().to_owned() + "\n").collect()
}
