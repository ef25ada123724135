//! A listing in the rows there are. A block that has one row shows the pattern that its ways share.

use std::ops::Range;

use super::{Block, BlockState, Listing, Sought};
use crate::explain::worked::{choose, largest_that_fits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WayCell {
    Symbol,
    Empty,
    /// The ways of this row differ here.
    Varies,
    /// Not decoded yet.
    Unknown,
}

#[derive(Debug, PartialEq, Eq)]
pub struct WayRow {
    pub ranks: Range<u64>,
    /// One for each free cell, or none if the row stands for ways that are left out.
    pub cells: Vec<WayCell>,
    pub kind: RowKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RowKind {
    /// Row `line` of the `lines` that a block has.
    Block {
        block: Block,
        line: usize,
        lines: usize,
    },
    Own,
    /// The blocks just before the message's own way, when they have no room for a row each.
    LeftOut,
    /// Ways in no block.
    Other,
    /// In a decode, all the ways whose `k`-th cell is at this position.
    Candidate {
        position: usize,
    },
}

/// Ways that follow one another, and the rows that they get.
struct Group<'a> {
    block: Option<&'a Block>,
    ranks: Range<u64>,
    lines: usize,
}

impl Group<'_> {
    /// Takes rows from `spare`, up to `lines` in all. Two would leave no row for the gap.
    fn grow(&mut self, lines: usize, spare: &mut usize) {
        let size = usize::try_from(self.ranks.end - self.ranks.start).unwrap_or(usize::MAX);
        let lines = lines.min(size).min(self.lines + *spare);
        if lines > self.lines && (lines != 2 || size == 2 || self.block.is_none()) {
            *spare -= lines - self.lines;
            self.lines = lines;
        }
    }
}

impl Listing {
    /// The blocks, the message's own way and the ways after it, in at most `height` rows.
    pub fn rows(&self, height: usize) -> Vec<WayRow> {
        let is_current = |block: &Block| block.state == BlockState::Current;
        let mut blocks: Vec<_> =
            self.blocks.iter().filter(|block| block.size() > 0 || is_current(block)).collect();
        let room = height.saturating_sub(1);
        let current = blocks.iter().position(|block| is_current(block)).unwrap_or(blocks.len());
        blocks.drain(..current.saturating_sub(room / 2).min(blocks.len().saturating_sub(room)));
        // Blocks that have no room must not seem to be missing, so one row stands for them.
        let has_gap = blocks.len() > room && room > 1 && self.own.is_some();
        if has_gap && is_current(blocks[room - 1]) {
            blocks.remove(0);
        }
        blocks.truncate(room - usize::from(has_gap));
        let gap = blocks.last().zip(self.own).filter(|_| has_gap).map(|(last, own)| WayRow {
            ranks: last.ranks.end..own,
            cells: Vec::new(),
            kind: RowKind::LeftOut,
        });

        let mut groups: Vec<_> = blocks
            .into_iter()
            .map(|block| Group { block: Some(block), ranks: block.ranks.clone(), lines: 1 })
            .collect();
        let mut later =
            Group { block: None, ranks: self.own.map_or(0, |own| own + 1)..self.total, lines: 0 };
        let taken = groups.len() + usize::from(has_gap) + usize::from(self.own.is_some());
        let mut spare = height.saturating_sub(taken);
        if let Some(group) = groups.iter_mut().find(|group| group.block.is_some_and(is_current)) {
            group.grow(3, &mut spare);
        }
        later.grow(1, &mut spare);
        for lines in 2..=height {
            for group in groups.iter_mut().rev() {
                group.grow(lines, &mut spare);
            }
            later.grow(lines, &mut spare);
        }

        let mut rows: Vec<_> = groups.iter().flat_map(|group| self.write_out(group)).collect();
        rows.extend(gap);
        rows.extend(self.own.map(|own| self.row(own, RowKind::Own)));
        rows.extend(self.write_out(&later));
        rows.truncate(height);
        rows
    }

    fn write_out(&self, &Group { block, ref ranks, lines }: &Group) -> Vec<WayRow> {
        let kind = |line| {
            block.map_or(RowKind::Other, |block| RowKind::Block {
                block: block.clone(),
                line,
                lines,
            })
        };
        let size = ranks.end - ranks.start;
        if let Some(block) = block.filter(|_| lines == 1 && size != 1) {
            let mut cells = self.later_cells(block.k);
            cells[..block.position].fill(WayCell::Varies);
            return vec![WayRow { ranks: ranks.clone(), cells, kind: kind(0) }];
        }
        let is_whole = lines as u64 == size || lines == 1;
        let gap = if is_whole { lines } else { lines / 2 };
        let row = |line: usize| {
            let from_end = ranks.end - (lines - line) as u64;
            if line < gap {
                self.row(ranks.start + line as u64, kind(line))
            } else if line == gap {
                WayRow {
                    ranks: ranks.start + line as u64..from_end + 1,
                    cells: Vec::new(),
                    kind: kind(line),
                }
            } else {
                self.row(from_end, kind(line))
            }
        };
        (0..lines).map(row).collect()
    }

    fn row(&self, rank: u64, kind: RowKind) -> WayRow {
        let positions = self.way(rank);
        let mut cells = vec![WayCell::Empty; self.free];
        if let Some(&leftmost) = positions.last().filter(|_| positions.len() < self.count) {
            cells[..leftmost].fill(WayCell::Unknown);
        }
        for position in positions {
            cells[position] = WayCell::Symbol;
        }
        WayRow { ranks: rank..rank + 1, cells, kind }
    }

    /// Only the message's own cells after the `k`-th.
    fn later_cells(&self, k: usize) -> Vec<WayCell> {
        let mut cells = vec![WayCell::Empty; self.free];
        for block in self.blocks.iter().filter(|block| block.k > k) {
            cells[block.position] = WayCell::Symbol;
        }
        cells
    }

    /// A row for each position that the `k`-th cell could have, around the one that holds the sum.
    /// Ranks are among the ways to place `k` cells, as the sum is.
    pub fn candidates(&self, Sought { k, sum }: Sought, height: usize) -> Vec<WayRow> {
        let limit = self
            .blocks
            .iter()
            .find(|block| block.k == k + 1)
            .map_or(self.free, |block| block.position);
        let holder = largest_that_fits(sum.exact().unwrap_or(0), k);
        let first = holder.saturating_sub(height / 2).min(limit.saturating_sub(height)).max(k - 1);
        let row = |position| {
            let mut cells = self.later_cells(k);
            if k > 1 {
                cells[..position].fill(WayCell::Unknown);
            }
            cells[position] = WayCell::Symbol;
            WayRow {
                ranks: choose(position, k)..choose(position + 1, k),
                cells,
                kind: RowKind::Candidate { position },
            }
        };
        (first..limit).take(height).map(row).collect()
    }
}
