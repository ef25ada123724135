//! Neighbouring cells that can be drawn in one go.

use ratatui::{
    buffer::{Buffer, Cell},
    style::Modifier,
};

use super::{
    palette::{Ink, Shade},
    shapes,
};
use crate::{text::width, tui::picture};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CellRun {
    pub row: usize,
    pub column: usize,
    pub columns: usize,
    pub text: String,
    pub spacing: Spacing,
    pub style: RunStyle,
}

/// What keeps a run's characters on their cells, whatever the font.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Spacing {
    /// One cell each, in any monospace font.
    Ascii,
    /// Kana and kanji, which are square in any font, and take two cells each.
    /// Punctuation is not among them, since browsers close it up.
    Square,
    /// One character, repeated, that we draw ourselves.
    Shape(char),
    /// One character of unknown width, centred on its cells.
    Lone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RunStyle {
    pub ink: Ink,
    pub paper: Ink,
    pub bold: bool,
    pub underlined: bool,
    pub struck: bool,
}

/// The runs of each row, which cover it from end to end.
pub fn rows(buffer: &Buffer) -> impl Iterator<Item = Vec<CellRun>> {
    picture::rows(buffer).enumerate().map(|(row, cells)| {
        let mut runs: Vec<CellRun> = Vec::new();
        for (column, cell) in cells {
            let text = cell.symbol();
            let (spacing, columns) = (Spacing::of(text), width(text).max(1));
            let style = RunStyle::of(cell, spacing);
            match runs.last_mut() {
                Some(run)
                    if (run.spacing, run.style) == (spacing, style) && spacing != Spacing::Lone =>
                {
                    run.text += text;
                    run.columns += columns;
                }
                _ => runs.push(CellRun { row, column, columns, text: text.into(), spacing, style }),
            }
        }
        runs
    })
}

impl Spacing {
    fn of(symbol: &str) -> Self {
        match symbol.parse() {
            Ok(' '..='~') => Self::Ascii,
            Ok('ぁ'..='ゖ' | 'ァ'..='ー' | '一'..='鿿') => Self::Square,
            Ok(glyph) if shapes::is_drawn(glyph) => Self::Shape(glyph),
            _ => Self::Lone,
        }
    }
}

impl RunStyle {
    /// For its text, in a style sheet.
    pub fn classes(self) -> String {
        self.ink.class() + if self.bold { " bold" } else { "" }
    }

    fn of(cell: &Cell, spacing: Spacing) -> Self {
        let has = |modifier| cell.modifier.contains(modifier);
        let mut ink = Ink::named(cell.fg).unwrap_or(Ink::TEXT);
        let mut paper = Ink::named(cell.bg).unwrap_or(Ink::PAGE);
        if has(Modifier::DIM) {
            let is_shape = matches!(spacing, Spacing::Shape(_));
            ink = ink.in_shade(if is_shape { Shade::Faded } else { Shade::Muted });
        }
        if has(Modifier::REVERSED) {
            std::mem::swap(&mut ink, &mut paper);
        }
        let [bold, underlined, struck] =
            [Modifier::BOLD, Modifier::UNDERLINED, Modifier::CROSSED_OUT].map(has);
        Self { ink, paper, bold, underlined, struck }
    }
}
