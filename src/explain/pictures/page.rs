//! A message broken into lines, at a cost that does not grow with its length.
//!
//! The message is cut into stretches, each of which starts a line and is laid out on its own. So a
//! line is the same wherever the view is, though the text before it is never read.

use std::ops::Range;

/// A stretch is about this many full lines.
const STRETCH_LINES: usize = 32;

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
