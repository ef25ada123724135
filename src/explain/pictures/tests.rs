//! Every picture's model, against lists that are written out in full and sorted by the stated order.

use valli::{Kind, Symbol};

use super::{
    estimate::{Derivation, SearchRow},
    grid::NumberGrid,
    neighbours::{Neighbours, shift},
    triangle::Triangle,
    ways::{Listing, RowKind, WayCell, WayRow, Ways},
};
use crate::{
    explain::{Amount, Facts},
    input::{self, Options, Source},
    subject::{Direction, Stepper},
};

/// Every row of `len` letters out of the first `letters`.
fn words(len: usize, letters: usize) -> Vec<Vec<usize>> {
    let digits = |number: usize| {
        (0..len).map(|place| number / letters.pow(place as u32) % letters).collect()
    };
    (0..letters.pow(len as u32)).map(digits).collect()
}

/// The ways to choose `count` of `free` cells, each from the right, so that sorting gives the order.
fn all_ways(free: usize, count: usize) -> Vec<Vec<usize>> {
    let chosen =
        |word: Vec<usize>| (0..free).rev().filter(|&cell| word[cell] == 1).collect::<Vec<_>>();
    let mut ways: Vec<_> =
        words(free, 2).into_iter().map(chosen).filter(|way| way.len() == count).collect();
    ways.sort();
    ways
}

fn way_of(message: &[Symbol], symbol: Symbol) -> Vec<usize> {
    let free: Vec<_> = message.iter().filter(|&&cell| cell >= symbol).collect();
    (0..free.len()).rev().filter(|&position| *free[position] == symbol).collect()
}

/// A message, with all arrangements of its table in order: the last symbol's way counts most.
struct Case {
    encoder: Stepper,
    message: Vec<Symbol>,
    list: Vec<Vec<Symbol>>,
    number: usize,
}

fn for_each_case(check: impl Fn(&Case)) {
    let mut lists = std::collections::HashMap::new();
    for word in (0..=7).flat_map(|len| words(len, 3)) {
        let text = word.iter().map(|&letter| b"abc"[letter]).collect();
        let encoder = input::load(Source::Text(text), Options::default()).unwrap();
        let (message, counts) = (encoder.cells(), encoder.subject.table.counts().to_vec());
        let list = lists.entry(counts).or_insert_with_key(|counts| {
            let fits = |word: &Vec<usize>| {
                (0..)
                    .zip(counts)
                    .all(|(row, &count)| word.iter().filter(|&&cell| cell == row).count() == count)
            };
            let all = words(message.len(), counts.len().max(1)).into_iter().filter(fits);
            let mut list: Vec<Vec<_>> =
                all.map(|word| word.into_iter().map(Symbol).collect()).collect();
            list.sort_by_key(|other| {
                (0..counts.len()).rev().map(|row| way_of(other, Symbol(row))).collect::<Vec<_>>()
            });
            list
        });
        let number = list.iter().position(|other| *other == message).unwrap();
        check(&Case { encoder, message, list: list.clone(), number });
    }
}

fn for_each_step(check: impl Fn(&Case, &Stepper, &Facts)) {
    for_each_case(|case| {
        for direction in [Direction::Encode, Direction::Decode] {
            let mut stepper = case.encoder.in_direction(direction, &Default::default()).unwrap();
            loop {
                check(case, &stepper, &Facts::new(&stepper));
                if !stepper.machine_mut().step() {
                    break;
                }
            }
        }
    });
}

/// A row says nothing that is untrue of any way among its ranks.
fn assert_true_of(row: &WayRow, ways: &[Vec<usize>], later: &[usize]) {
    for way in &ways[row.ranks.start as usize..row.ranks.end as usize] {
        for (position, mark) in row.cells.iter().enumerate() {
            let is_held = way.contains(&position) || later.contains(&position);
            assert!(
                *mark != if is_held { WayCell::Empty } else { WayCell::Symbol },
                "{row:?} for {way:?}"
            );
        }
    }
}

#[test]
fn each_block_is_the_earlier_ways_that_first_differ_at_its_term() {
    for_each_step(|case, stepper, facts| {
        let Some(ways) = Ways::new(stepper.machine(), facts, true) else { return };
        let listing = Listing::new(&ways).unwrap();
        let (all, own) =
            (all_ways(ways.round.remaining, ways.count), way_of(&case.message, ways.round.symbol));
        assert_eq!(listing.total, all.len() as u64);
        if facts.step.kind != Kind::Fill {
            assert_eq!(all[listing.own.unwrap() as usize], own);
        }
        if facts.direction == Direction::Encode || facts.step.kind == Kind::Done {
            assert_eq!(listing.blocks.len(), ways.count);
        }
        for (later, block) in listing.blocks.iter().enumerate() {
            let ties = |way: &&Vec<usize>| way[..later] == own[..later];
            let earlier = (0..).zip(&all).filter(|(_, way)| ties(way) && way[later] < own[later]);
            assert_eq!(
                Vec::from_iter(block.ranks.clone()),
                Vec::from_iter(earlier.map(|(rank, _)| rank))
            );

            let level = ways.ties(block.k).unwrap();
            let same = all.iter().filter(ties).filter(|way| way[later] == own[later]).count();
            assert_eq!(level.all, Amount::Exact(all.iter().filter(ties).count() as u64));
            assert_eq!(
                level.split,
                Some((Amount::Exact(block.size()), Amount::Exact(same as u64)))
            );
        }
        for (rank, way) in (0..).zip(&all) {
            assert!(way.starts_with(&listing.way(rank)) && !listing.way(rank).is_empty());
        }
    });
}

#[test]
fn rows_fit_and_are_true_of_the_ways_that_they_stand_for() {
    for_each_step(|case, stepper, facts| {
        let Some(ways) = Ways::new(stepper.machine(), facts, true) else { return };
        let (listing, own) =
            (Listing::new(&ways).unwrap(), way_of(&case.message, ways.round.symbol));
        if let Some(search) = ways.search {
            let (later, first) = own.split_at(ways.count - search.k);
            let all = all_ways(ways.round.remaining, search.k);
            assert_eq!(all[search.sum.exact().unwrap() as usize], first);
            let rows = listing.candidates(search, 3);
            rows.iter().for_each(|row| assert_true_of(row, &all, later));
            let holder =
                rows.iter().find(|row| row.ranks.contains(&search.sum.exact().unwrap())).unwrap();
            assert_eq!(holder.kind, RowKind::Candidate { position: first[0] });
            return;
        }
        let all = all_ways(ways.round.remaining, ways.count);
        for height in [2, 5, 8, 36] {
            let rows = listing.rows(height);
            assert!(rows.len() <= height && rows.is_sorted_by_key(|row| row.ranks.start));
            rows.iter().for_each(|row| assert_true_of(row, &all, &[]));
            assert_eq!(
                rows.iter().any(|row| row.kind == RowKind::Own),
                facts.step.kind != Kind::Fill
            );
        }
        assert_eq!(
            listing.rows(36).iter().filter(|row| row.ranks.end == row.ranks.start + 1).count(),
            all.len()
        );
    });
}

#[test]
fn a_decode_shows_no_cell_left_of_the_one_that_it_has_reached() {
    for_each_step(|_, stepper, facts| {
        let Some(ways) = Ways::new(stepper.machine(), facts, true) else { return };
        let (Some(search), Some(listing)) = (ways.search, Listing::new(&ways)) else { return };
        assert_eq!(listing.way(listing.own.unwrap()).len(), ways.count - search.k + 1);
        assert_eq!(ways.position(search.k - 1), None);
    });
}

#[test]
fn the_grid_holds_the_number_at_its_row_and_column() {
    for_each_step(|case, stepper, facts| {
        let (Some(grid), Some(round)) = (NumberGrid::new(stepper, facts), facts.round) else {
            return;
        };
        // The arrangements that agree with the first in all later ways are those of the earlier symbols.
        let ways_before = |row: usize| {
            let later = |message: &[Symbol]| {
                (row..3).map(|row| way_of(message, Symbol(row))).collect::<Vec<_>>()
            };
            case.list.iter().filter(|other| later(other) == later(&case.list[0])).count()
        };
        let (before, through) = (ways_before(round.symbol.0), ways_before(round.symbol.0 + 1));
        let (rows, columns, number) = match facts.direction {
            Direction::Encode => (through / before, before, case.number % through),
            Direction::Decode => {
                (case.list.len() / through, through / before, case.number / before)
            }
        };
        let exact = |count: usize| Amount::Exact(count as u64);
        let is_known =
            !matches!(facts.step.kind, Kind::Table | Kind::Pick | Kind::Term | Kind::Fill);
        let cell = is_known.then(|| (exact(number / columns), exact(number % columns)));
        assert_eq!(grid, NumberGrid { rows: exact(rows), columns: exact(columns), cell });
    });
}

#[test]
fn the_search_shows_its_real_root_and_ends_on_the_entries_around_the_sum() {
    for_each_step(|case, stepper, facts| {
        let (Some(ways), Some(k)) = (Ways::new(stepper.machine(), facts, true), facts.step.k)
        else {
            return;
        };
        let own = way_of(&case.message, ways.round.symbol);
        let position = own[own.len() - k];
        if facts.step.position.is_some() {
            let triangle = Triangle::new(&ways, facts, 60, 8);
            assert!(triangle.focus == (position, k) && triangle.rows.contains(&position));
            assert!(
                triangle
                    .terms
                    .iter()
                    .all(|&(n, k)| own[own.len() - k] == n && triangle.rows.contains(&n))
            );
        }
        let Some(derivation) = Derivation::new(facts).filter(|_| facts.step.kind == Kind::Verify)
        else {
            return;
        };
        let rank =
            all_ways(ways.round.remaining, k).iter().position(|way| own.ends_with(way)).unwrap();
        let product = rank * (1..=k).product::<usize>();
        assert_eq!(derivation.product, Amount::Exact(product as u64));
        assert!((derivation.root - (product as f64).powf(1.0 / k as f64)).abs() <= 0.01);
        assert_eq!(derivation.root as usize + k / 2, derivation.estimate);
        let entries = derivation.entries(5, ways.round.remaining);
        assert!(entries.contains(&SearchRow::At { n: derivation.estimate, turn: Some(1) }));
        for wanted in [position, position + 1] {
            assert!(
                entries.iter().any(
                    |entry| matches!(entry, SearchRow::At { n, turn: Some(_) } if *n == wanted)
                )
            );
        }
    });
}

#[test]
fn a_long_correction_keeps_its_first_and_last_tries() {
    let sum = Amount::ZERO;
    let derivation =
        Derivation { k: 9, sum, product: sum, root: 0.0, estimate: 100, position: Some(150) };
    let at = |n, turn| SearchRow::At { n, turn: Some(turn) };
    assert_eq!(
        derivation.entries(5, 200),
        [at(100, 1), at(101, 2), SearchRow::Gap(48), at(150, 51), at(151, 52)]
    );
}

#[test]
fn neighbours_follow_the_list_mark_what_moved_and_never_look_alike() {
    for_each_case(|case| {
        let counts = case.encoder.subject.table.counts();
        for (forwards, number) in [(true, case.number + 1), (false, case.number.wrapping_sub(1))] {
            let mut moved = case.message.clone();
            assert_eq!(shift(&mut moved, counts, forwards).map(|_| &moved), case.list.get(number));
        }
        let neighbours = Neighbours::new(&case.message, counts);
        for row in &neighbours.rows {
            let at = |distance| &case.list[case.number.checked_add_signed(distance).unwrap()];
            assert_eq!(row.cells, *at(row.distance));
            let nearer = at(row.distance - row.distance.signum());
            let moved = (0..counts.len())
                .map(Symbol)
                .rfind(|&symbol| way_of(nearer, symbol) != way_of(&row.cells, symbol));
            assert_eq!(row.moved.map(|(symbol, _)| symbol), moved);
            if let Some((symbol, index)) = row.moved {
                let position = row.cells[..index.0].iter().filter(|&&cell| cell >= symbol).count();
                assert!(
                    row.cells[index.0] == symbol && !way_of(nearer, symbol).contains(&position)
                );
            }
        }
        for across in [3, 5, 7] {
            let (rows, shown) = neighbours.window(9, across);
            let looks: std::collections::HashSet<Vec<_>> =
                rows.iter().map(|row| shown.iter().map(|&at| row.cells[at]).collect()).collect();
            assert!(looks.len() == rows.len() && shown.len() <= across);
            assert!(across < 7 || rows.len() == case.list.len().min(9));
        }
    });
}

#[test]
fn a_grid_keeps_the_messages_row_and_marks_every_gap() {
    for (rows, height) in (1..14u64).flat_map(|rows| (3..9).map(move |height| (rows, height))) {
        for own in 0..rows {
            let cell = Some((Amount::Exact(own), Amount::ZERO));
            let grid = NumberGrid { rows: Amount::Exact(rows), columns: Amount::Exact(7), cell };
            let kept = grid.kept_rows(height);
            assert!(kept.len() <= height && kept.contains(&Some(Amount::Exact(own))));
            // Reading down, a row follows the one before it unless a gap stands between them.
            let (mut next, mut after_gap) = (0, false);
            for line in &kept {
                if let Some(row) = line.and_then(Amount::exact) {
                    assert_eq!(row > next, after_gap, "{kept:?}");
                    assert_eq!(grid.ends(Amount::Exact(row)), Some((7 * row, 7 * row + 6)));
                    next = row + 1;
                }
                after_gap = line.is_none();
            }
            assert_eq!(next < rows, after_gap, "{kept:?}");
        }
    }
}
