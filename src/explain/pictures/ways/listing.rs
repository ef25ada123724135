//! Ways that are few enough to be numbered exactly, and written out.

use std::ops::Range;

use super::{BlockState, Ways};
use crate::explain::worked::{choose, largest_that_fits};

/// With no more free cells than this, every count fits a word.
const MOST_CELLS: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    pub k: usize,
    pub position: usize,
    pub ranks: Range<u64>,
    pub state: BlockState,
}

impl Block {
    pub fn size(&self) -> u64 {
        self.ranks.end - self.ranks.start
    }
}

pub struct Listing {
    pub free: usize,
    pub count: usize,
    pub total: u64,
    /// Those that are known, in the order of their ranks: from the last term down.
    pub blocks: Vec<Block>,
    /// The rank of the message's own way.
    pub own: Option<u64>,
    /// In a decode: the term reached, and the ways whose cells left of it would give the message away.
    hidden: Option<(usize, Range<u64>)>,
}

impl Listing {
    pub fn new(ways: &Ways) -> Option<Self> {
        let (free, count) = (ways.round.remaining, ways.count);
        if free > MOST_CELLS {
            return None;
        }
        let mut blocks = Vec::new();
        let mut counted = 0;
        for k in (1..=count).rev() {
            let Some(position) = ways.position(k) else { break };
            let ranks = counted..counted + choose(position, k);
            counted = ranks.end;
            blocks.push(Block { k, position, ranks, state: ways.state(k) });
        }
        let mut listing =
            Self { free, count, total: choose(free, count), blocks, own: None, hidden: None };
        if listing.blocks.len() == count {
            listing.own = Some(counted);
        } else if ways.is_decoding() {
            let k = ways.search.map_or(count, |search| search.k);
            let level = listing.rank_above(k);
            listing.own = ways.search.and_then(|search| Some(level + search.sum.exact()?));
            listing.hidden = Some((k, counted..level + choose(ways.limit(k)?, k)));
        }
        Some(listing)
    }

    /// The first rank of the ways that agree with the message in all terms after the `k`-th.
    fn rank_above(&self, k: usize) -> u64 {
        self.blocks.iter().filter(|block| block.k > k).map(Block::size).sum()
    }

    /// The positions of the way with this rank, from the right, less any that must stay hidden.
    pub fn way(&self, rank: u64) -> Vec<usize> {
        let lowest = match &self.hidden {
            Some((k, ranks)) if ranks.contains(&rank) => *k,
            _ => 1,
        };
        let mut rest = rank;
        let mut positions = Vec::new();
        for k in (lowest..=self.count).rev() {
            let position = largest_that_fits(rest, k);
            rest -= choose(position, k);
            positions.push(position);
        }
        positions
    }

    pub fn block_of(&self, rank: u64) -> Option<&Block> {
        self.blocks.iter().find(|block| block.ranks.contains(&rank))
    }

    /// Whether the way with this rank is the message's own, and may be shown as such.
    pub fn is_own(&self, rank: u64) -> bool {
        self.hidden.is_none() && self.own == Some(rank)
    }
}
