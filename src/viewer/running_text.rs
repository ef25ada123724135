//! How each cell reads when the message is shown as text, or as a hex dump if it is not text.

use std::ops::Range;

use valli::Symbol;

use super::scene::{Role, Scene};
use crate::{
    explain::pictures::spelling::{Spelled, Spelling},
    text::Text,
};

/// One character of the text, or one byte of a hex dump.
pub struct Glyph {
    pub text: String,
    /// It is the user's own text, and not a mark of ours.
    pub is_typed: bool,
    /// There are several if they are the bytes of one character.
    pub cells: Range<usize>,
    /// Those of the cell that the step has most to do with.
    pub role: Role,
    pub symbol: Symbol,
}

pub struct RunningText<'a> {
    pub scene: &'a Scene<'a>,
    pub spelling: Spelling<'a>,
    pub is_hex: bool,
}

impl<'a> RunningText<'a> {
    pub fn new(scene: &'a Scene) -> Self {
        let app = scene.app;
        let spelling = Spelling::new(&app.stepper, &app.facts);
        Self { scene, spelling, is_hex: !app.facts.subject.is_text() }
    }

    /// The glyphs that begin in these cells.
    pub fn glyphs(&self, cells: Range<usize>) -> impl DoubleEndedIterator<Item = Glyph> {
        cells.filter_map(|index| self.glyph(index))
    }

    fn glyph(&self, index: usize) -> Option<Glyph> {
        let (scene, facts) = (self.scene, &self.scene.app.facts);
        let marked = |index| scene.cell(index).map(|cell| (scene.role(index, cell), cell.symbol));
        let (role, symbol) = marked(index)?;
        let spelled = self.spelling.at(index, symbol);
        let cells = match &spelled {
            Spelled::Text { cells, .. } if !self.is_hex => cells.clone(),
            _ => index..index + 1,
        };
        if cells.start < index {
            return None;
        }
        let (role, symbol) =
            cells.clone().skip(1).filter_map(marked).fold((role, symbol), Ord::min);

        let bytes = &facts.subject.table.symbols()[symbol.0][..];
        let ends_line = !self.is_hex && matches!(bytes, b"\n" | b"\r");
        // A line through the end of a line would look like a dash.
        let role = if ends_line && role == Role::Coded { Role::Free } else { role };
        // A blank can neither be counted nor fade, so it has a mark unless it is plain.
        let is_plain = matches!(role, Role::Free | Role::AtRest | Role::Recovered);
        let ours = |mark: &str| (mark.to_owned(), false);
        let (text, is_typed) = match (spelled, bytes) {
            _ if self.is_hex && facts.is_unplaced(symbol) => ours("··"),
            (_, [byte]) if self.is_hex => ours(&format!("{byte:02X}")),
            (Spelled::Unplaced, _) => ours("·"),
            (Spelled::Part, _) => ours("░"),
            (_, b"\n" | b"\r" | b" ") if is_plain => ours(" "),
            (_, b"\n") => ours("↵"),
            (_, b"\r" | b" ") => ours("␣"),
            (Spelled::Text { text, .. }, _) => (text, true),
        };
        Some(Glyph { text, is_typed, cells, role, symbol })
    }

    /// The number beside a line: its first index, or the cells that an offset has skipped by its end.
    pub fn margin(&self, line: &Range<usize>) -> Option<usize> {
        match self.scene.offset_end() {
            Some(end) => self.scene.skipped_before(line.end).filter(|_| line.start <= end.0),
            // A blank line is left blank.
            None => (line.len() > 1).then_some(line.start),
        }
    }

    /// Which of the two that is.
    pub fn margin_key(&self) -> Text {
        // A character that is lit then counts for each of its bytes.
        let counts_bytes = self.scene.app.facts.subject.has_split_characters;
        match self.scene.is_offsetting() {
            true if counts_bytes => ["margin: bytes skipped so far", "左端: 飛ばしたバイトの累計"],
            true => ["margin: cells skipped so far", "左端: 飛ばしたセルの累計"],
            false => ["margin: index", "左端: 添字"],
        }
    }

    /// What `░` means, if there can be any.
    pub fn part_key(&self) -> Option<Text> {
        let facts = &self.scene.app.facts;
        (facts.subject.has_split_characters && facts.is_decoding() && !self.is_hex)
            .then_some(["░ part of a character", "░: 文字の一部"])
    }
}
