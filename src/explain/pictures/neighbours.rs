//! The arrangements just before and after a message, found without any big arithmetic.
//!
//! The first symbol is the lowest digit of the number. So the next arrangement moves that symbol
//! on by one; when it has reached the right edge, it returns to the left and the carry moves the
//! second symbol.

use std::collections::BTreeSet;

use valli::{Index, Symbol};

use crate::text::{Phrase, phrase};

/// How many neighbours are kept on each side.
const REACH: isize = 10;
/// How many cells are kept on each side of a cell that moves.
const CONTEXT: usize = 100;

/// Steps to the next or previous arrangement, and says where the symbol that moved has gone.
/// At the end of the list it returns `None`.
pub fn shift(message: &mut [Symbol], counts: &[usize], forwards: bool) -> Option<Index> {
    // The symbols that have run to the edge, in table order, are the digits that wrap around.
    let (mut wrapped, mut edge) = (0, 0);
    let from_edge = |i: usize| message[if forwards { message.len() - 1 - i } else { i }];
    while counts.get(wrapped).is_some_and(|&n| (edge..edge + n).all(|i| from_edge(i).0 == wrapped))
    {
        edge += counts[wrapped];
        wrapped += 1;
    }
    if wrapped == counts.len() {
        return None;
    }
    let (len, symbol) = (message.len(), Symbol(wrapped));
    if forwards {
        let moved = move_on(&mut message[..len - edge], symbol);
        message.rotate_right(edge);
        message[..edge].reverse();
        Some(Index(edge + moved))
    } else {
        let moved = move_back(&mut message[edge..], symbol);
        message.rotate_left(edge);
        message[len - edge..].reverse();
        Some(Index(moved))
    }
}

/// Why [`shift`] went no further.
pub fn at_the_end(forwards: bool) -> Phrase {
    match forwards {
        true => phrase!("This is the last arrangement.", "これが最後の並べ方です。"),
        false => phrase!("This is the first arrangement.", "これが最初の並べ方です。"),
    }
}

fn run(cells: &[Symbol], holds: impl Fn(Symbol) -> bool) -> usize {
    cells.iter().take_while(|&&cell| holds(cell)).count()
}

/// The last of the symbol's first block moves one cell right, and the rest go to the left edge.
fn move_on(cells: &mut [Symbol], symbol: Symbol) -> usize {
    let start = run(cells, |cell| cell != symbol);
    let last = start + run(&cells[start..], |cell| cell == symbol) - 1;
    cells.swap(last, last + 1);
    cells[..last].rotate_left(start);
    last + 1
}

/// The inverse of [`move_on`].
fn move_back(cells: &mut [Symbol], symbol: Symbol) -> usize {
    let packed = run(cells, |cell| cell == symbol);
    let mover = packed + run(&cells[packed..], |cell| cell != symbol);
    cells.swap(mover - 1, mover);
    cells[..mover - 1].rotate_left(packed);
    mover - 1
}

/// A stretch of the list of arrangements, with only the cells around those that change.
pub struct Neighbours {
    /// The indexes of the cells that are kept, in order.
    pub kept: Vec<usize>,
    /// In the order of their numbers.
    pub rows: Vec<Neighbour>,
}

pub struct Neighbour {
    /// How far along the list it is from the message.
    pub distance: isize,
    /// The symbol that moved, coming from the row that is one nearer the message, and where to.
    pub moved: Option<(Symbol, Index)>,
    /// One for each index that is kept.
    pub cells: Vec<Symbol>,
}

impl Neighbours {
    pub fn new(message: &[Symbol], counts: &[usize]) -> Self {
        let mut kept: BTreeSet<_> = (0..message.len().min(CONTEXT)).collect();
        walk(message, counts, |_, Index(moved), _| {
            kept.extend(moved.saturating_sub(CONTEXT)..message.len().min(moved + CONTEXT));
        });
        let kept = Vec::from_iter(kept);
        let sample = |cells: &[Symbol]| kept.iter().map(|&index| cells[index]).collect();
        let mut rows = vec![Neighbour { distance: 0, moved: None, cells: sample(message) }];
        walk(message, counts, |distance, moved, cells| {
            rows.push(Neighbour {
                distance,
                moved: Some((cells[moved.0], moved)),
                cells: sample(cells),
            });
        });
        rows.sort_by_key(|row| row.distance);
        Self { kept, rows }
    }

    /// At most `height` rows around the message, and which of the kept cells to show, so that no two
    /// rows look alike. A cell takes one of `across` places, and so does each gap between cells.
    pub fn window(&self, height: usize, across: usize) -> (Vec<&Neighbour>, BTreeSet<usize>) {
        let mut by_nearness: Vec<_> = self.rows.iter().collect();
        by_nearness.sort_by_key(|row| row.distance.abs());
        let (mut rows, mut shown) = (Vec::<&Neighbour>::new(), BTreeSet::new());
        if self.kept.len() <= across {
            shown.extend(0..self.kept.len());
        }
        for row in by_nearness.into_iter().take(height) {
            match self.telling_apart(row, &rows, &shown).filter(|more| self.places(more) <= across)
            {
                Some(more) => shown = more,
                None => break,
            }
            rows.push(row);
        }
        rows.sort_by_key(|row| row.distance);

        // The room that is left goes to the cells nearest those.
        let needed = if shown.is_empty() { vec![0] } else { Vec::from_iter(shown.iter().copied()) };
        let nearby = (0..across)
            .flat_map(|d| needed.iter().flat_map(move |&at| [at.saturating_sub(d), at + d]));
        for at in nearby.filter(|&at| at < self.kept.len()) {
            if shown.insert(at) && self.places(&shown) > across {
                shown.remove(&at);
                break;
            }
        }
        (rows, shown)
    }

    /// `shown`, with the cell that moved and a cell in which `row` differs from each of `others`.
    fn telling_apart(
        &self,
        row: &Neighbour,
        others: &[&Neighbour],
        shown: &BTreeSet<usize>,
    ) -> Option<BTreeSet<usize>> {
        let mut shown = shown.clone();
        shown.extend(row.moved.and_then(|(_, index)| self.kept.binary_search(&index.0).ok()));
        for other in others {
            let differs = |at: &usize| row.cells[*at] != other.cells[*at];
            if !shown.iter().any(differs) {
                shown.insert((0..self.kept.len()).find(differs)?);
            }
        }
        Some(shown)
    }

    fn places(&self, shown: &BTreeSet<usize>) -> usize {
        shown.len() + shown.iter().filter(|&&at| self.has_gap_before(at, shown)).count()
    }

    /// Whether cells are left out just before this one.
    pub fn has_gap_before(&self, at: usize, shown: &BTreeSet<usize>) -> bool {
        let previous = shown.range(..at).next_back();
        self.kept[at] != previous.map_or(0, |&previous| self.kept[previous] + 1)
    }
}

/// Visits each neighbour with its distance and the cell that moved, from the message outwards.
fn walk(message: &[Symbol], counts: &[usize], mut visit: impl FnMut(isize, Index, &[Symbol])) {
    for sign in [-1, 1] {
        let mut other = message.to_vec();
        for distance in 1..=REACH {
            let Some(moved) = shift(&mut other, counts, sign > 0) else { break };
            visit(sign * distance, moved, &other);
        }
    }
}
