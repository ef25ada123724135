//! Drawing that cannot leave its area, and that notes what the mouse can hit as it goes.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Position, Rect},
    style::Style,
    symbols::merge::MergeStrategy,
    widgets::{Block, Clear, Widget},
};

use super::{
    action::{Action, Region},
    theme::{ACCENT, FAINT, PLAIN},
};
use crate::text::{padding, width};

/// What the last frame put where.
#[derive(Default)]
pub struct ScreenMap {
    pub clicks: Vec<(Rect, Action)>,
    pub regions: Vec<(Rect, Region)>,
    pub timeline: Rect,
    pub cursor: Option<Position>,
    pub panes: usize,
    pub message: Window,
    pub table: Window,
    pub lens: Window,
    pub dialog: Window,
}

/// The part of something long that is in view, in that thing's own units.
#[derive(Clone, Copy, Default)]
pub struct Window {
    pub first: usize,
    /// The furthest that `first` can go.
    pub furthest: usize,
    pub row: usize,
    pub page: usize,
}

impl Window {
    pub fn of_rows(first: usize, total: usize, page: usize) -> Self {
        let furthest = total.saturating_sub(page);
        Self { first: first.min(furthest), furthest, row: 1, page }
    }

    /// The one with `focus` in the middle.
    pub fn around(focus: usize, total: usize, page: usize) -> Self {
        Self::of_rows(focus.saturating_sub(page / 2), total, page)
    }
}

impl ScreenMap {
    /// What was drawn last is on top.
    pub fn click(&self, at: Position) -> Option<Action> {
        self.clicks.iter().rev().find(|(area, _)| area.contains(at)).map(|&(_, action)| action)
    }

    pub fn region(&self, at: Position) -> Option<Region> {
        self.regions.iter().find(|(area, _)| area.contains(at)).map(|&(_, region)| region)
    }

    /// The step, of `0..=last`, at a column of the timeline.
    pub fn step_at(&self, x: u16, last: usize) -> usize {
        let span = u64::from(self.timeline.width.max(2) - 1);
        let along = u64::from(x.saturating_sub(self.timeline.x)).min(span);
        ((along * last as u64 + span / 2) / span) as usize
    }
}

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub map: ScreenMap,
}

impl<'a> Canvas<'a> {
    /// Writes along one row of an area.
    pub fn pen(&mut self, area: Rect, row: usize) -> Pen<'_, 'a> {
        let inside = row < usize::from(area.height);
        let y = area.y + if inside { row as u16 } else { 0 };
        Pen { canvas: self, x: area.x, y, end: if inside { area.right() } else { area.x } }
    }

    /// Draws a border, joined to any it touches, and returns the room inside it.
    pub fn frame(&mut self, area: Rect, title: &str) -> Rect {
        let block = Block::bordered().border_style(FAINT).merge_borders(MergeStrategy::Exact);
        block.render(area, self.buffer);
        if !title.is_empty() {
            self.border(area, 0).put(format!(" {title} "), ACCENT);
        }
        area.inner(Margin::new(2, 1))
    }

    /// A frame in front of all else, which fades and stops answering to the mouse.
    pub fn popup(&mut self, area: Rect, title: &str) -> Rect {
        // Half of a wide character would hide the left border.
        for y in area.top()..area.bottom() {
            let before = area.x.checked_sub(1).and_then(|x| self.buffer.cell_mut((x, y)));
            if let Some(cell) = before.filter(|cell| width(cell.symbol()) > 1) {
                cell.reset();
            }
        }
        self.buffer
            .content
            .iter_mut()
            .for_each(|cell| _ = cell.set_style(Style::reset().patch(FAINT)));
        Clear.render(area, self.buffer);
        self.map.clicks.clear();
        self.frame(area, title)
    }

    /// Writes on the top (row 0) or the bottom border of a frame.
    pub fn border(&mut self, frame: Rect, row: usize) -> Pen<'_, 'a> {
        self.pen(frame.inner(Margin::new(1, 0)), row)
    }

    /// Writes at the right of a frame's bottom border.
    pub fn caption(&mut self, frame: Rect, text: &str, style: Style) {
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
            let (style, buffer) = (Style::reset().patch(style), &mut *self.canvas.buffer);
            self.x = buffer.set_stringn(self.x, self.y, text, room - usize::from(cut), style).0;
            if cut {
                buffer.set_stringn(self.x, self.y, "…", 1, style);
                self.x = self.end;
            }
        }
        self
    }

    pub fn left(&mut self, text: impl AsRef<str>, columns: usize, style: Style) -> &mut Self {
        self.put(&text, style).put(padding(text.as_ref(), columns), PLAIN)
    }

    pub fn right(&mut self, text: impl AsRef<str>, columns: usize, style: Style) -> &mut Self {
        self.put(padding(text.as_ref(), columns), PLAIN).put(text, style)
    }

    /// Right-aligned one short of the edge, so that it lines up with or without its brackets.
    pub fn entry(
        &mut self,
        text: &str,
        marks: [&str; 2],
        columns: usize,
        style: Style,
    ) -> &mut Self {
        let [open, close] = marks;
        let trailing = usize::from(close.is_empty());
        self.right(format!("{open}{text}{close}"), columns - trailing, style).skip(trailing)
    }

    /// Makes the next `columns` answer to a click.
    pub fn link(&mut self, columns: usize, action: Action) -> &mut Self {
        let area = Rect::new(self.x, self.y, columns.min(self.room()) as u16, 1);
        self.canvas.map.clicks.push((area, action));
        self
    }

    pub fn cursor(&mut self) -> &mut Self {
        self.canvas.map.cursor = (self.room() > 0).then_some(Position::new(self.x, self.y));
        self
    }
}

/// For [`Pen::entry`].
pub const BARE: [&str; 2] = ["", ""];
pub const SQUARE: [&str; 2] = ["[", "]"];
pub const ROUND: [&str; 2] = ["(", ")"];
