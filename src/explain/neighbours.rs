//! The arrangements just before and after a message, found without any big arithmetic.
//!
//! The first symbol is the lowest digit of the number. So the next arrangement moves that symbol
//! on by one; when it has reached the right edge, it returns to the left and the carry moves the
//! second symbol.

use valli::Symbol;

/// How many neighbours are kept on each side.
const REACH: isize = 10;
/// How many cells of each are kept.
const WINDOW: usize = 200;

/// Steps to the next or previous arrangement. At the end of the list it returns `false`.
pub fn shift(message: &mut [Symbol], counts: &[usize], forwards: bool) -> bool {
    // The symbols that have run to the edge, in table order, are the digits that wrap around.
    let (mut wrapped, mut edge) = (0, 0);
    let from_edge = |i: usize| message[if forwards { message.len() - 1 - i } else { i }];
    while counts.get(wrapped).is_some_and(|&n| (edge..edge + n).all(|i| from_edge(i).0 == wrapped))
    {
        edge += counts[wrapped];
        wrapped += 1;
    }
    if wrapped == counts.len() {
        return false;
    }
    let (len, symbol) = (message.len(), Symbol(wrapped));
    if forwards {
        move_on(&mut message[..len - edge], symbol);
        message.rotate_right(edge);
        message[..edge].reverse();
    } else {
        move_back(&mut message[edge..], symbol);
        message.rotate_left(edge);
        message[len - edge..].reverse();
    }
    true
}

fn run(cells: &[Symbol], holds: impl Fn(Symbol) -> bool) -> usize {
    cells.iter().take_while(|&&cell| holds(cell)).count()
}

/// The last of the symbol's first block moves one cell right, and the rest go to the left edge.
fn move_on(cells: &mut [Symbol], symbol: Symbol) {
    let start = run(cells, |cell| cell != symbol);
    let last = start + run(&cells[start..], |cell| cell == symbol) - 1;
    cells.swap(last, last + 1);
    cells[..last].rotate_left(start);
}

/// The inverse of [`move_on`].
fn move_back(cells: &mut [Symbol], symbol: Symbol) {
    let packed = run(cells, |cell| cell == symbol);
    let mover = packed + run(&cells[packed..], |cell| cell != symbol);
    cells.swap(mover - 1, mover);
    cells[..mover - 1].rotate_left(packed);
}

/// A stretch of the list of arrangements, through a window on the cells that change.
pub struct Neighbours {
    /// The index of the window's first cell.
    pub start: usize,
    /// The first index at which an adjacent arrangement differs.
    pub change: usize,
    /// Each arrangement's distance from the message, in order, with its cells.
    pub rows: Vec<(isize, Vec<Symbol>)>,
}

impl Neighbours {
    pub fn new(message: &[Symbol], counts: &[usize]) -> Self {
        let first_change = |forwards| {
            let mut other = message.to_vec();
            shift(&mut other, counts, forwards);
            other.iter().zip(message).position(|(a, b)| a != b)
        };
        let change = first_change(true).or_else(|| first_change(false)).unwrap_or(0);
        let start = change.saturating_sub(WINDOW / 2);
        let window = |cells: &[Symbol]| cells[start..].iter().take(WINDOW).copied().collect();
        let mut rows = vec![(0, window(message))];
        for sign in [-1, 1] {
            let mut other = message.to_vec();
            let side = (1..=REACH).map_while(|distance| {
                shift(&mut other, counts, sign > 0).then(|| (sign * distance, window(&other)))
            });
            rows.extend(side);
        }
        rows.sort();
        Self { start, change, rows }
    }
}

#[cfg(test)]
mod tests {
    use valli::Table;

    use super::*;

    #[test]
    fn shifting_visits_the_arrangements_in_the_order_of_their_numbers() {
        for counts in [&[][..], &[3], &[1, 1], &[2, 3], &[1, 1, 1, 1], &[1, 2, 2, 3]] {
            let table = Table::from_counts((0..).map(Symbol).zip(counts.iter().copied())).unwrap();
            let all: Vec<_> =
                (0u32..).map_while(|n| valli::decode(&table, &n.into()).ok()).collect();
            for (number, message) in all.iter().enumerate() {
                for (forwards, expected) in [(true, number + 1), (false, number.wrapping_sub(1))] {
                    let mut moved = message.clone();
                    let found = shift(&mut moved, counts, forwards).then_some(&moved);
                    assert_eq!(found, all.get(expected));
                }
            }
        }
    }
}
