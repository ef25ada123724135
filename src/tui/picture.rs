//! A screen without a terminal, drawn by the same code as the live one.

use ratatui::{
    buffer::{Buffer, Cell},
    layout::{Rect, Size},
};

use super::{App, modes::Stepping, panels};
use crate::text::width;

/// The step that the app is on, outside any mode.
pub fn screen(app: &mut App, size: Size) -> Buffer {
    app.content = Stepping::opening(app).content(app);
    draw(app, size)
}

pub(super) fn draw(app: &mut App, size: Size) -> Buffer {
    let mut buffer = Buffer::empty(Rect::new(0, 0, size.width, size.height));
    app.map = panels::draw(app, &mut buffer);
    if app.map.awaits_overview {
        // Nothing starts the overview for a still picture until a lens asks for it.
        app.prepare_overview();
        if app.overview.is_some() {
            return draw(app, size);
        }
    }
    buffer
}

/// One lens alone, without a frame. It has a column of margin on each side.
#[cfg(any(test, feature = "page"))]
pub fn lens(app: &App, lens: super::Lens, size: Size) -> (Buffer, super::draw::ScreenMap) {
    let mut buffer = Buffer::empty(Rect::new(0, 0, size.width, size.height));
    let map = panels::draw_lens(app, lens, &mut buffer);
    (buffer, map)
}

/// Each row's cells with their columns, less those that a wide character covers.
pub fn rows(buffer: &Buffer) -> impl Iterator<Item = Vec<(usize, &Cell)>> {
    buffer.content.chunks(usize::from(buffer.area.width).max(1)).map(|row| {
        let next = |&(x, cell): &(usize, &Cell)| {
            let x = x + width(cell.symbol()).max(1);
            Some((x, row.get(x)?))
        };
        std::iter::successors(row.first().map(|cell| (0, cell)), next).collect()
    })
}

pub fn joined(cells: &[(usize, &Cell)]) -> String {
    cells.iter().map(|(_, cell)| cell.symbol()).collect()
}

pub fn text(buffer: &Buffer) -> String {
    rows(buffer).map(|row| joined(&row).trim_end().to_owned() + "\n").collect()
}
