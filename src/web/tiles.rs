//! Which cells are on the page when the message is shown as tiles.

use super::input::Surroundings;
use crate::{
    text::digits,
    viewer::{MessageView, scene::Scene},
};

/// How many tiles a wide page or a board has at once.
const MOST_TILES: usize = 48;
/// More rows than this would push the narration off a phone's screen.
const PHONE_ROWS: usize = 2;

pub struct Tiles<'a> {
    scene: &'a Scene<'a>,
    is_shrunk: bool,
    pub most: usize,
}

impl<'a> Tiles<'a> {
    pub fn new(scene: &'a Scene, view: MessageView, surroundings: Surroundings) -> Self {
        let subject = &scene.app.facts.subject;
        // In ems with its gap, as `message.css` has it.
        let columns = subject.label_width.max(digits(subject.len.saturating_sub(1)));
        let tile = f64::max(1.5, columns as f64 * 0.5 + 0.375) + 0.125;
        let in_a_row = ((surroundings.content_width() + 0.125) / tile) as usize;
        let most = match surroundings.is_wide() || scene.app.content.activity.is_some() {
            true => MOST_TILES,
            false => (PHONE_ROWS * in_a_row).clamp(1, MOST_TILES),
        };
        Self { scene, is_shrunk: view == MessageView::Shrunk && !scene.is_decoded(), most }
    }

    /// Those of these cells that have a tile.
    fn among(&self, indexes: std::ops::Range<usize>) -> impl DoubleEndedIterator<Item = usize> {
        indexes.filter(|&index| {
            !self.is_shrunk || self.scene.cell(index).is_some_and(|cell| cell.position.is_some())
        })
    }

    /// The indexes of the cells on the page.
    pub fn indexes(&self, first_cell: usize) -> Vec<usize> {
        let first = first_cell.min(self.furthest_cell());
        self.among(first..self.scene.app.facts.subject.len).take(self.most).collect()
    }

    /// The first cell of the last pageful. It is 0 if the whole message fits.
    pub fn furthest_cell(&self) -> usize {
        let mut from_the_end = self.among(0..self.scene.app.facts.subject.len).rev();
        let first = from_the_end.nth(self.most - 1);
        first.filter(|_| from_the_end.next().is_some()).unwrap_or(0)
    }

    /// The first cell of a view that has the step's own cell in it: this one, if that will do.
    pub fn following(&self, first_cell: usize) -> usize {
        let (focus, indexes) = (self.scene.focus, self.indexes(first_cell));
        if indexes.first().is_some_and(|&first| first <= focus) && indexes.last() >= Some(&focus) {
            return first_cell;
        }
        self.among(0..focus).rev().take(self.most / 2).last().unwrap_or(focus)
    }
}
