//! The part of Pascal's triangle that a step needs. Rows that matter are kept however far apart.

use std::{collections::BTreeSet, f64::consts::LOG10_2, ops::Range};

use super::ways::{BlockState, Ways};
use crate::explain::Facts;

const CELL_WIDTHS: Range<usize> = 5..13;

pub struct Triangle {
    /// The entry in hand, as `(n, k)`.
    pub focus: (usize, usize),
    pub rows: BTreeSet<usize>,
    pub columns: Range<usize>,
    pub cell_width: usize,
    /// The terms in view that are in the sum, as `(n, k)`.
    pub terms: Vec<(usize, usize)>,
}

impl Triangle {
    pub fn new(ways: &Ways, facts: &Facts, width: usize, height: usize) -> Self {
        let (step, free) = (&facts.step, ways.round.remaining);
        // Between terms, the binomial that matters is the radix.
        let term = step.position.or(step.estimate).zip(step.k);
        let (n, k) = term.map_or((free, ways.round.count), |(position, k)| (position.0, k));

        // An encode's terms lie to the left of k, and a decode's to the right.
        let mut triangle = Self::columns_around((n, k), free, ways.search.is_some(), width, height);
        let columns = &triangle.columns;
        let counted = columns
            .clone()
            .filter(|&k| (1..=ways.count).contains(&k) && ways.state(k) != BlockState::Waiting);
        let mut terms: Vec<_> = counted.filter_map(|k| Some((ways.position(k)?, k))).collect();
        terms.sort_by_key(|&(_, column)| column.abs_diff(k));

        let above = (ways.search.is_some() && term.is_some()).then_some(n + 1);
        triangle.add_rows(above.into_iter().chain(terms.iter().map(|&(row, _)| row)), free, height);
        Self { terms, ..triangle }
    }

    /// A plain table to look things up in, down to row `free`.
    pub fn plain(focus: (usize, usize), free: usize, width: usize, height: usize) -> Self {
        let mut triangle = Self::columns_around(focus, free, false, width, height);
        triangle.add_rows([].into_iter(), free, height);
        triangle
    }

    fn columns_around(
        (n, k): (usize, usize),
        free: usize,
        looks_right: bool,
        width: usize,
        height: usize,
    ) -> Self {
        let columns_for = |cell_width: usize| {
            let across = (width / cell_width).max(1);
            let lead = if looks_right { 1 } else { across.saturating_sub(2) };
            let first =
                k.saturating_sub(lead.min(across - 1)).min((free + 1).saturating_sub(across));
            first..(free + 1).min(first + across)
        };
        // The narrowest cells that show every entry whole. Failing that, wide ones show magnitudes.
        let lowest = (n + height).min(free);
        let fits = |&cell_width: &usize| {
            columns_for(cell_width).all(|column| {
                valli::binomial_bits(lowest, column) * LOG10_2 < (cell_width - 2) as f64
            })
        };
        let cell_width = CELL_WIDTHS.into_iter().find(fits).unwrap_or(CELL_WIDTHS.end);
        let columns = columns_for(cell_width);

        Self { focus: (n, k), rows: BTreeSet::new(), columns, cell_width, terms: Vec::new() }
    }

    fn add_rows(&mut self, wanted: impl Iterator<Item = usize>, free: usize, height: usize) {
        let n = self.focus.0;
        let nearby = (1..height)
            .flat_map(|d| [n.checked_sub(d), Some(n + d).filter(|&row| row <= free)])
            .flatten();
        for row in [n].into_iter().chain(wanted).chain(nearby) {
            if self.rows.len() < height {
                self.rows.insert(row);
            }
        }
    }
}
