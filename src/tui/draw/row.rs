//! A row of styled text that is built before it is placed, so that a picture can be centred.

use ratatui::style::Style;

use super::theme::PLAIN;
use crate::{text::width, viewer::action::Action};

/// For [`Row::entry`].
pub type Brackets = [&'static str; 2];
pub const BARE: Brackets = ["", ""];
pub const SQUARE: Brackets = ["[", "]"];
pub const ROUND: Brackets = ["(", ")"];

#[derive(Clone, Default)]
pub struct Row {
    pub spans: Vec<(String, Style)>,
    /// What a click does, by first column and width.
    pub links: Vec<(usize, usize, Action)>,
    pub width: usize,
}

impl Row {
    pub fn of(text: impl Into<String>, style: Style) -> Self {
        let mut row = Self::default();
        row.put(text, style);
        row
    }

    pub fn put(&mut self, text: impl Into<String>, style: Style) -> &mut Self {
        let text = text.into();
        self.width += width(&text);
        self.spans.push((text, style));
        self
    }

    pub fn skip(&mut self, columns: usize) -> &mut Self {
        self.put(" ".repeat(columns), PLAIN)
    }

    /// Skips to a column, unless it is past it already.
    pub fn to(&mut self, column: usize) -> &mut Self {
        self.skip(column.saturating_sub(self.width))
    }

    pub fn left(&mut self, text: impl Into<String>, columns: usize, style: Style) -> &mut Self {
        let end = self.width + columns;
        self.put(text, style).to(end)
    }

    pub fn right(&mut self, text: impl Into<String>, columns: usize, style: Style) -> &mut Self {
        let text = text.into();
        self.skip(columns.saturating_sub(width(&text))).put(text, style)
    }

    /// Right-aligned one short of the edge, so that it lines up with or without its brackets.
    pub fn entry(
        &mut self,
        text: &str,
        [open, close]: Brackets,
        columns: usize,
        style: Style,
    ) -> &mut Self {
        let trailing = usize::from(close.is_empty());
        let ours = style.remove_modifier(super::look::VERBATIM).not_crossed_out();
        self.skip(columns.saturating_sub(width(open) + width(text) + 1));
        self.put(open, ours).put(text, style).put(close, ours).skip(trailing)
    }

    /// A click on the next `columns` will do this action.
    pub fn link(&mut self, columns: usize, action: impl Into<Action>) -> &mut Self {
        self.links.push((self.width, columns, action.into()));
        self
    }

    pub fn append(&mut self, other: Self) -> &mut Self {
        for (column, columns, action) in other.links {
            self.links.push((self.width + column, columns, action));
        }
        self.spans.extend(other.spans);
        self.width += other.width;
        self
    }
}
