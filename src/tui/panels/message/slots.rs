use valli::Position;

use crate::{
    tui::draw::{Lines, Window},
    viewer::scene::{Scene, cell_at},
};

/// The bands on each side of the view that one burst of keys can scroll to.
const SCROLL_REACH: usize = 40;

/// The places in a band: every cell, or only the free ones.
pub struct Slots<'a> {
    pub scene: &'a Scene<'a>,
    pub shrunk: bool,
    /// The index that the user has scrolled to.
    pub scrolled: Option<usize>,
}

impl Slots<'_> {
    pub fn index(&self, slot: usize) -> usize {
        if self.shrunk { cell_at(self.scene.app, Position(slot)).0 } else { slot }
    }

    fn slot(&self, index: usize) -> usize {
        let index = index.min(self.scene.app.facts.subject.len - 1);
        index - self.scene.cell(index).filter(|_| self.shrunk).map_or(0, |cell| cell.offset)
    }

    pub fn count(&self) -> usize {
        let last = self.scene.app.facts.subject.len - 1;
        let is_gone =
            self.shrunk && self.scene.cell(last).is_some_and(|cell| cell.position.is_none());
        self.slot(last) + usize::from(!is_gone)
    }

    /// One band slides cell by cell. Several keep their columns, and move by whole bands.
    pub fn window(&self, per_band: usize, bands: usize) -> (Window, Lines) {
        let unit = if bands > 1 { per_band } else { 1 };
        let (total, page) = (self.count().div_ceil(unit), per_band * bands / unit);
        // Skipped cells and the block's span lie before the one in hand, so more of that side is shown.
        let followed = (self.slot(self.scene.focus) / unit).saturating_sub(page * 2 / 3);
        let first = self.scrolled.map_or(followed, |index| self.slot(index) / unit);
        let rows = Window::of_rows(first, total, page);
        let window =
            Window { first: rows.first * unit, furthest: rows.furthest * unit, page: page * unit };

        let start = |band: usize| {
            (window.first + band * per_band)
                .saturating_sub(SCROLL_REACH * per_band)
                .min(window.furthest)
        };
        let mut starts: Vec<_> = (0..=2 * SCROLL_REACH).map(start).collect();
        starts.dedup();
        let last = (window.first + window.page).min(self.count()) - 1;
        let lines = Lines {
            starts: starts.into_iter().map(|slot| self.index(slot)).collect(),
            page: bands,
            shown: self.index(window.first)..self.index(last) + 1,
        };
        (window, lines)
    }
}
