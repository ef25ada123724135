//! A message broken into lines, at a cost that does not grow with its length.
//!
//! The message is cut into stretches, each of which starts a line and is laid out on its own. So a
//! line is the same wherever the view is, though the text before it is never read.

use std::ops::Range;

use valli::Symbol;

use crate::{
    explain::pictures::spelling::Spelled, subject::Subject, text::width,
    viewer::running_text::RunningText,
};

/// A stretch is about this many full lines.
const STRETCH_LINES: usize = 32;
/// A byte of a hex dump takes two digits and a space.
pub const HEX_COLUMNS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Piece {
    Newline,
    Space,
    /// Anything else, with its width in columns.
    Glyph(usize),
}

pub struct TextLayout<F> {
    pub len: usize,
    pub columns: usize,
    /// False if no cell can hold a newline, which saves searching for one.
    pub may_have_newlines: bool,
    /// What the cell at an index holds.
    pub piece: F,
}

/// The message as it stands at this step, in lines of so many columns.
pub fn text_layout(text: &RunningText, columns: usize) -> TextLayout<impl Fn(usize) -> Piece> {
    let facts = &text.scene.app.facts;
    let newline = facts.subject.find(b"\n").filter(|_| !text.is_hex);
    TextLayout {
        len: facts.subject.len,
        columns,
        may_have_newlines: newline.is_some_and(|newline| !facts.is_to_come(newline)),
        piece: |index| piece(text, index),
    }
}

/// The room that a cell's glyph takes. Far more cells are measured than drawn, so this makes no glyph.
pub fn piece(text: &RunningText, index: usize) -> Piece {
    let facts = &text.scene.app.facts;
    let cell = if text.is_hex { None } else { text.scene.cell(index) };
    let Some(cell) = cell else { return Piece::Glyph(HEX_COLUMNS) };
    match facts.subject.table.symbols()[cell.symbol.0][..] {
        [0x80..=0xff] if facts.subject.has_split_characters => {
            match text.spelling.at(index, cell.symbol) {
                Spelled::Text { cells, .. } if cells.start < index => Piece::Glyph(0),
                Spelled::Text { text, .. } => Piece::Glyph(width(&text)),
                _ => Piece::Glyph(1),
            }
        }
        _ if facts.is_unplaced(cell.symbol) => Piece::Glyph(1),
        [b'\n'] => Piece::Newline,
        [b' ' | b'\r'] => Piece::Space,
        [b'!'..=b'~'] => Piece::Glyph(1),
        _ => Piece::Glyph(width(&facts.subject.inline(cell.symbol))),
    }
}

/// About how many lines the whole message takes. It needs only the table, so no step changes it.
pub fn likely_lines(subject: &Subject, columns: usize) -> usize {
    let count = |symbol: Symbol| subject.table.counts()[symbol.0];
    let is_text = subject.is_text();
    let width_of = |symbol| match is_text {
        true if subject.has_split_characters => 1,
        true => width(&subject.inline(symbol)),
        false => HEX_COLUMNS,
    };
    let all: usize =
        (0..subject.distinct()).map(Symbol).map(|symbol| count(symbol) * width_of(symbol)).sum();
    // Each line may end in a row that is nearly empty, and ragged ends waste about an eighth.
    1 + subject.find(b"\n").map_or(0, count) + all * 9 / 8 / columns.max(1)
}

/// The cell to keep in view. A step that is about no cell shows the first that is not blank,
/// because blank lines could fill a short pane.
pub fn focus(text: &RunningText) -> usize {
    const SEARCHED: usize = 2000;
    let (scene, facts) = (text.scene, &text.scene.app.facts);
    if scene.focus > 0 || scene.in_hand.is_some() || facts.step.round.is_some() {
        return scene.focus;
    }
    let is_seen = |&index: &usize| matches!(piece(text, index), Piece::Glyph(_));
    (0..facts.subject.len.min(SEARCHED)).find(is_seen).unwrap_or(0)
}

impl<F: Fn(usize) -> Piece> TextLayout<F> {
    /// The lines around `index`: at least `reach` on each side, if there are that many. Also gives
    /// which of them holds it, and how far that is from the start of its stretch.
    pub fn around(&self, index: usize, reach: usize) -> (Vec<Range<usize>>, usize, usize) {
        let index = index.min(self.len.saturating_sub(1));
        let mut first = index / self.stretch_len();
        if self.start_of(first) > index {
            first -= 1;
        }
        let (mut lines, mut next) = (self.stretch(first), first + 1);
        let within = lines.partition_point(|line| line.end <= index);
        let mut holder = within;
        while holder < reach && first > 0 {
            first -= 1;
            let earlier = self.stretch(first);
            holder += earlier.len();
            lines.splice(0..0, earlier);
        }
        while lines.len() <= holder + reach && next * self.stretch_len() < self.len {
            lines.extend(self.stretch(next));
            next += 1;
        }
        (lines, holder, within)
    }

    fn stretch_len(&self) -> usize {
        self.columns.max(1) * STRETCH_LINES
    }

    /// A stretch starts after a newline if one comes soon, or else after a space.
    fn start_of(&self, stretch: usize) -> usize {
        let even = (stretch * self.stretch_len()).min(self.len);
        let after = |piece, reach: usize| {
            (even..self.len.min(even + reach))
                .find(|&index| (self.piece)(index) == piece)
                .map(|index| index + 1)
        };
        if stretch == 0 {
            return 0;
        }
        after(Piece::Newline, if self.may_have_newlines { self.stretch_len() / 2 } else { 0 })
            .or_else(|| after(Piece::Space, self.columns))
            .unwrap_or(even)
    }

    /// A newline or a space may hang one column past the edge.
    fn stretch(&self, stretch: usize) -> Vec<Range<usize>> {
        let (first, end) = (self.start_of(stretch), self.start_of(stretch + 1));
        let mut start = first;
        let (mut lines, mut used) = (Vec::new(), 0);
        // Where the last word began, and the columns before it.
        let mut word = None;
        for index in first..end {
            let piece = (self.piece)(index);
            let (width, edge) = match piece {
                Piece::Glyph(width) => (width, self.columns),
                _ => (1, self.columns + 1),
            };
            while used + width > edge && index > start {
                let (cut, columns) = word.take().unwrap_or((index, used));
                lines.push(start..cut);
                start = cut;
                used -= columns;
            }
            used += width;
            if piece == Piece::Space {
                word = Some((index + 1, used));
            } else if piece == Piece::Newline {
                lines.push(start..index + 1);
                start = index + 1;
                used = 0;
                word = None;
            }
        }
        if start < end {
            lines.push(start..end);
        }
        lines
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_page_has_the_same_lines_wherever_it_is_opened() {
        let text = format!(
            "{}\n\n{}{}",
            "one two three\nfour ".repeat(90),
            "x".repeat(900),
            " 界界界界界界界".repeat(99)
        );
        let chars: Vec<_> = text.chars().collect();
        let piece = |index: usize| match chars[index] {
            '\n' => Piece::Newline,
            ' ' => Piece::Space,
            c => Piece::Glyph(if c == '界' { 2 } else { 1 }),
        };
        let page = TextLayout { len: chars.len(), columns: 11, may_have_newlines: true, piece };
        let (all, ..) = page.around(0, chars.len());
        let lines: Vec<String> =
            all.iter().map(|line| chars[line.clone()].iter().collect()).collect();
        assert_eq!(lines.concat(), text);
        assert_eq!(lines[..4], ["one two ", "three\n", "four one ", "two three\n"]);
        assert!(lines.iter().all(|line| line.trim_end().len() - line.matches('界').count() <= 11
            && !line.trim_end().contains('\n')));
        for index in 0..chars.len() {
            let (near, holder, _) = page.around(index, 5);
            let found = all.iter().position(|line| line.contains(&index)).unwrap();
            assert_eq!(near, all[found - holder..][..near.len()]);
            assert!(holder >= found.min(5));
        }
    }
}
