use valli::{Index, Symbol};

use super::{Fault, Swap};

/// Every arrangement of these counts, sorted by the definition of the order, so that each stands at
/// its number. Later symbols weigh more, and ways are compared from their rightmost cells.
fn list(counts: &[usize]) -> Vec<Vec<Symbol>> {
    let len: usize = counts.iter().sum();
    let spelled = |code: usize| {
        (0..len).map(|at| Symbol(code / counts.len().pow(at as u32) % counts.len())).collect()
    };
    let mut all: Vec<Vec<_>> = (0..counts.len().pow(len as u32)).map(spelled).collect();
    all.retain(|cells| {
        counts
            .iter()
            .enumerate()
            .all(|(row, &count)| cells.iter().filter(|cell| cell.0 == row).count() == count)
    });
    all.sort_by_key(|cells| Vec::from_iter((0..counts.len()).rev().map(|row| way(cells, row))));
    all
}

fn way(cells: &[Symbol], row: usize) -> Vec<bool> {
    cells.iter().rev().filter(|cell| cell.0 >= row).map(|cell| cell.0 == row).collect()
}

const TABLES: [&[usize]; 5] = [&[1, 1], &[3, 4], &[1, 2, 3], &[2, 2, 3], &[1, 1, 2, 3]];

#[test]
fn a_swap_changes_one_sum_by_one_binomial() {
    for counts in TABLES {
        let all = list(counts);
        for (number, cells) in all.iter().enumerate() {
            for left in 0..cells.len() - 1 {
                let mut after = cells.clone();
                after.swap(left, left + 1);
                let Some(swap) = Swap::new(cells, Index(left)) else {
                    assert_eq!(&after, cells);
                    continue;
                };
                let changed: Vec<_> =
                    (0..counts.len()).filter(|&row| way(cells, row) != way(&after, row)).collect();
                assert_eq!(changed, [swap.symbol.0]);
                // The combiner is how many arrangements agree on this symbol and the later ones.
                let agrees = |other: &&Vec<_>| {
                    (swap.symbol.0..counts.len()).all(|row| way(other, row) == way(cells, row))
                };
                let change =
                    all.iter().filter(agrees).count() * swap.binomial().exact().unwrap() as usize;
                assert_eq!(
                    all[if swap.is_rightwards { number + change } else { number - change }],
                    after
                );
            }
        }
    }
}

#[test]
fn doing_what_the_last_hint_says_solves_any_puzzle() {
    let all = list(&[1, 2, 3]);
    for (start, goal) in all.iter().flat_map(|start| all.iter().map(move |goal| (start, goal))) {
        let mut cells = start.clone();
        for _ in 0..30 {
            let Some(Fault { symbol, is, should_be, .. }) = Fault::find(&cells, goal) else {
                break;
            };
            let free: Vec<_> = (0..cells.len()).filter(|&at| cells[at] >= symbol).collect();
            cells.swap(free[is.0], free[should_be.0]);
            // Where it lands on its own kind, that one has to move first.
            if cells[free[is.0]] == symbol {
                let gap = (0..should_be.0).rev().find(|&at| cells[free[at]] != symbol).unwrap();
                cells.swap(free[is.0], free[gap]);
            }
        }
        assert_eq!(&cells, goal);
    }
}
