//! Draws text on the screen. Text is cut at the edge of its area, and whatever can be clicked is
//! noted in the screen map.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Position, Rect},
    style::Style,
    symbols::merge::MergeStrategy,
    widgets::{Block, BorderType, Clear, Widget},
};
use unicode_segmentation::UnicodeSegmentation;

use super::{
    layout::{centred, inside},
    look::VERBATIM,
    row::Row,
    screen_map::{ScreenMap, Scroll, Window},
    theme::{FAINT, PLAIN, STRONG},
};
use crate::{
    text::{padding, width},
    viewer::{Audience, action::Action},
};

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub scroll: Scroll,
    pub map: ScreenMap,
    /// Who the screen is for, which decides the keys, the tabs and the dialogs that it has.
    pub audience: Audience,
}

impl<'a> Canvas<'a> {
    /// Writes along one row of an area.
    pub fn pen(&mut self, area: Rect, row: usize) -> Pen<'_, 'a> {
        let inside = row < usize::from(area.height);
        let y = area.y + if inside { row as u16 } else { 0 };
        Pen { canvas: self, x: area.x, y, end: if inside { area.right() } else { area.x } }
    }

    /// Writes rows from the top left of an area.
    pub fn rows(&mut self, area: Rect, rows: &[Row]) {
        for (y, row) in rows.iter().enumerate().take(area.height.into()) {
            self.pen(area, y).row(row);
        }
    }

    /// Writes rows in the middle of an area. They count as at least `columns` wide, so that a
    /// picture stays still while its words change.
    pub fn centre(&mut self, area: Rect, rows: &[Row], columns: usize) {
        let columns = rows.iter().map(|row| row.width).fold(columns, usize::max);
        let side = |cells: usize| u16::try_from(cells).unwrap_or(u16::MAX);
        self.rows(centred(area, side(columns), side(rows.len())), rows);
    }

    /// Arrows in the right margin show that there are rows above or below the view.
    pub fn mark_more(&mut self, area: Rect, window: Window) {
        let margin = Rect { x: area.right(), width: 1, ..area };
        if window.first > 0 {
            self.pen(margin, 0).put("↑", FAINT);
        }
        if window.first < window.furthest {
            self.pen(margin, window.page.saturating_sub(1)).put("↓", FAINT);
        }
    }

    /// Draws a border, joined to any that it touches.
    pub fn outline(&mut self, frame: Rect, style: Style) {
        let block = Block::bordered().border_type(BorderType::Rounded);
        let block = block.border_style(Style::reset().patch(style));
        block.merge_borders(MergeStrategy::Fuzzy).render(frame, self.buffer);
    }

    /// Writes a title on a frame, and returns the room inside it.
    pub fn title(&mut self, frame: Rect, title: &str) -> Rect {
        self.border(frame, 0).put(format!(" {title} "), STRONG);
        inside(frame)
    }

    /// Draws a frame on top of the screen. Everything behind it fades and can no longer be clicked.
    pub fn popup(&mut self, area: Rect, title: &str) -> Rect {
        // Half of a wide character would hide the left border.
        for y in area.top()..area.bottom() {
            let before = area.x.checked_sub(1).and_then(|x| self.buffer.cell_mut((x, y)));
            if let Some(cell) = before.filter(|cell| width(cell.symbol()) > 1) {
                cell.reset();
            }
        }
        for cell in &mut self.buffer.content {
            let verbatim = cell.modifier & VERBATIM;
            cell.set_style(Style::reset().patch(FAINT).add_modifier(verbatim));
        }
        Clear.render(area, self.buffer);
        self.map.clicks.clear();
        self.map.popup = Some(area);
        self.outline(area, PLAIN);
        self.title(area, title)
    }

    /// Writes on the top (row 0) or the bottom border of a frame.
    pub fn border(&mut self, frame: Rect, row: usize) -> Pen<'_, 'a> {
        self.pen(frame.inner(Margin::new(1, 0)), row)
    }

    /// Writes a popup's keys at the right of its bottom border.
    pub fn caption(&mut self, frame: Rect, text: &str, style: Style) {
        if !self.audience.has_footer() {
            return;
        }
        let text = format!(" {text} ");
        let mut pen = self.border(frame, usize::from(frame.height).saturating_sub(1));
        pen.skip(pen.room().saturating_sub(width(&text) + 1)).put(text, style);
    }
}

pub struct Pen<'c, 'a> {
    canvas: &'c mut Canvas<'a>,
    x: u16,
    y: u16,
    end: u16,
}

impl Pen<'_, '_> {
    pub fn room(&self) -> usize {
        (self.end - self.x).into()
    }

    pub fn skip(&mut self, columns: usize) -> &mut Self {
        self.x += columns.min(self.room()) as u16;
        self
    }

    /// Text that does not fit ends in an ellipsis.
    pub fn put(&mut self, text: impl AsRef<str>, style: Style) -> &mut Self {
        let (text, room) = (text.as_ref(), self.room());
        if room > 0 {
            let cut = width(text.trim_end()) > room;
            let style = Style::reset().patch(style);
            self.write(text, self.end - u16::from(cut), style);
            if cut {
                self.write("…", self.end, style.remove_modifier(VERBATIM));
                self.x = self.end;
            }
        }
        self
    }

    /// ratatui's `set_stringn` would do, but it gives half-width voiced kana a column too many.
    fn write(&mut self, text: &str, end: u16, style: Style) {
        for cluster in text.graphemes(true).filter(|cluster| !cluster.contains(char::is_control)) {
            let columns = width(cluster);
            if columns > usize::from(end - self.x) {
                break;
            }
            for column in 0..columns {
                let Some(cell) = self.canvas.buffer.cell_mut((self.x, self.y)) else { return };
                cell.reset();
                if column == 0 {
                    cell.set_symbol(cluster).set_style(style);
                }
                self.x += 1;
            }
        }
    }

    pub fn row(&mut self, row: &Row) -> &mut Self {
        let start = self.x;
        for &(column, columns, action) in &row.links {
            self.skip(column).link(columns, action);
            self.x = start;
        }
        for (text, style) in &row.spans {
            self.put(text, *style);
        }
        self
    }

    /// Writes a row against the right edge, if it fits.
    pub fn at_right(&mut self, row: &Row) {
        if let Some(gap) = self.room().checked_sub(row.width) {
            self.skip(gap).row(row);
        }
    }

    pub fn left(&mut self, text: impl AsRef<str>, columns: usize, style: Style) -> &mut Self {
        self.put(&text, style).put(padding(text.as_ref(), columns), PLAIN)
    }

    /// A click on the next `columns` will do this action.
    pub fn link(&mut self, columns: usize, action: impl Into<Action>) -> &mut Self {
        let area = Rect::new(self.x, self.y, columns.min(self.room()) as u16, 1);
        self.canvas.map.clicks.push((area, action.into()));
        self
    }

    pub fn cursor(&mut self) -> &mut Self {
        self.canvas.map.cursor = (self.room() > 0).then_some(Position::new(self.x, self.y));
        self
    }
}
