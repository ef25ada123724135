//! Which lines of the message are in the box when it is shown as text.
//!
//! The lines are broken here and not by the browser. So the page knows what is in view, and can
//! say what is not.

use std::ops::Range;

use super::input::Surroundings;
use crate::{
    text::digits,
    tui::text_layout::{self, HEX_COLUMNS, likely_lines, text_layout},
    viewer::{Going, running_text::RunningText, scene::Scene},
};

const ROWS: usize = 6;
/// Paper cannot scroll.
const PRINTED_ROWS: usize = 24;
/// In ems: the box's padding and its scroll bar, and one digit of the margin.
const EDGES: f64 = 2.25;
const MARGIN_DIGIT: f64 = 0.45;

pub struct TextBox<'a> {
    pub text: RunningText<'a>,
    pub rows: usize,
    pub margin_digits: usize,
    /// About how many lines there are in all.
    pub all_lines: usize,
    columns: usize,
}

impl<'a> TextBox<'a> {
    pub fn new(scene: &'a Scene, surroundings: Surroundings, is_printing: bool) -> Self {
        let (text, subject) = (RunningText::new(scene), &scene.app.facts.subject);
        let margin_digits = digits(subject.len);
        let ems = surroundings.content_width() - EDGES - MARGIN_DIGIT * margin_digits as f64;
        let (room, group) = (surroundings.characters_in(ems), 4 * HEX_COLUMNS);
        // A hex dump needs no room for its last space. In text, a space may hang past a line's end.
        let columns = if text.is_hex { (room + 1) / group * group } else { room.saturating_sub(1) };
        let columns = columns.max(group);
        let all_lines = likely_lines(subject, columns);
        let rows = all_lines.min(if is_printing { PRINTED_ROWS } else { ROWS });
        Self { text, rows, margin_digits, all_lines, columns }
    }

    /// The lines around a cell, and which of them holds it.
    fn around(&self, index: usize) -> (Vec<Range<usize>>, usize) {
        let (lines, holder, _) = text_layout(&self.text, self.columns).around(index, 2 * self.rows);
        (lines, holder)
    }

    /// The start of the line that is at the top, if the box is scrolled as near to `line` as it goes.
    fn top(&self, lines: &[Range<usize>], line: usize) -> usize {
        lines.get(line.min(lines.len().saturating_sub(self.rows))).map_or(0, |line| line.start)
    }

    /// The lines in view, from the one that holds this cell.
    pub fn lines(&self, first_cell: usize) -> Vec<Range<usize>> {
        let (mut lines, holder) = self.around(first_cell);
        let top = self.top(&lines, holder);
        lines.retain(|line| line.start >= top);
        lines.truncate(self.rows);
        lines
    }

    /// The first cell of the last boxful. It is 0 if the whole message fits.
    pub fn furthest_cell(&self) -> usize {
        self.top(&self.around(usize::MAX).0, usize::MAX)
    }

    /// The first cell of a view that has the step's own cell in it: this one, if that will do.
    pub fn following(&self, first_cell: usize) -> usize {
        let (lines, holder) = self.around(text_layout::focus(&self.text));
        let highest = self.top(&lines, (holder + 1).saturating_sub(self.rows));
        match lines.get(holder) {
            Some(line) if (highest..line.end).contains(&first_cell) => first_cell,
            _ => self.top(&lines, holder.saturating_sub(self.rows / 2)),
        }
    }

    /// The first cell in view after scrolling by so many lines.
    pub fn scrolled(&self, first_cell: usize, going: Going, distance: usize) -> usize {
        let (lines, holder) = self.around(first_cell);
        let furthest = lines.len().saturating_sub(self.rows);
        self.top(&lines, going.moved(holder.min(furthest), distance, furthest))
    }
}
