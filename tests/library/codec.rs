use std::collections::BTreeMap;

use proptest::prelude::*;
use valli::{BigUint, Error, Progress, Table};

use crate::{definition, seeded, shapes::Shape, vectors::vectors};

fn assert_matches_definition<S: Ord + std::hash::Hash + Copy>(message: &[S], what: &str) {
    let (table, number) = valli::encode(message);
    assert!(number == definition::number(message), "the number of {what}");
    assert!(valli::decode(&table, &number).unwrap() == message, "the decode of {what}");
}

#[test]
fn every_vector_has_its_number() {
    for vector in vectors() {
        assert_eq!(definition::number(&vector.message).to_string(), vector.number);
        assert_matches_definition(&vector.message, &vector.name);
    }
}

#[test]
fn short_messages_take_every_number_of_their_table_once() {
    let mut numbers: BTreeMap<Vec<(usize, u32)>, Vec<BigUint>> = BTreeMap::new();
    for len in 0..=7 {
        for code in 0..3u32.pow(len) {
            let message: Vec<u32> = (0..len).map(|i| code / 3u32.pow(i) % 3).collect();
            let (table, number) = valli::encode(&message);
            assert_eq!(valli::decode(&table, &number).unwrap(), message);
            numbers.entry(definition::table(&message)).or_default().push(number);
        }
    }
    assert_eq!(numbers.len(), 120);
    for (entries, mut numbers) in numbers {
        let table = Table::from_counts(entries.iter().map(|&(count, s)| (s, count))).unwrap();
        numbers.sort();
        assert_eq!(numbers, (0..numbers.len()).map(BigUint::from).collect::<Vec<_>>());
        assert_eq!(table.arrangements(), numbers.len().into());
        assert_eq!(valli::decode(&table, &numbers.len().into()), Err(Error::NumberOutOfRange));
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    /// These lengths cross the limits for word-by-word runs, transforms and one coarse search.
    #[test]
    fn the_fast_path_equals_the_definition(
        shape in prop::sample::select(&Shape::ALL[..]),
        scale in 0.0..15.0f64,
        seed: u64,
    ) {
        let len = scale.exp2() as usize;
        assert_matches_definition(&shape.message(len, seed), &format!("{shape:?} {len}"));
    }

    /// A block of one symbol puts the sum so near a boundary that coarse searches must give up.
    #[test]
    fn blocks_among_noise_decode_exactly(
        pieces in prop::collection::vec((0..4u8, 0.0..12.0f64), 1..12),
        seed: u64,
    ) {
        let piece = |&(kind, scale): &(u8, f64)| match kind {
            0 | 1 => vec![b'a' + kind; scale.exp2() as usize],
            _ => Shape::HalfAndHalf.message(scale.exp2() as usize, seed),
        };
        assert_matches_definition(&pieces.iter().flat_map(piece).collect::<Vec<_>>(), "blocks");
    }
}

#[test]
fn a_sum_long_enough_for_nested_coarse_searches_equals_the_definition() {
    assert_matches_definition(&Shape::HalfAndHalf.message(280_000, 1), "two symbols");
}

#[test]
fn gaps_too_wide_for_floating_point_equal_the_definition() {
    assert_matches_definition(&Shape::OneRare.message(300_000, 2), "one rare symbol");
    let distinct: Vec<_> = (0..6000u32).map(|i| i * i % 4001).collect();
    assert_matches_definition(&distinct, "thousands of symbols");
}

#[test]
fn the_first_and_last_numbers_are_the_sorted_messages() {
    let table = Table::from_counts([('a', 9000), ('b', 20_000), ('c', 30_000)]).unwrap();
    let sorted = "a".repeat(9000) + &"b".repeat(20_000) + &"c".repeat(30_000);
    let decoded = |number| valli::decode(&table, &number).map(String::from_iter);
    assert!(decoded(table.arrangements() - 1u32) == Ok(sorted.chars().rev().collect()));
    assert!(decoded(BigUint::ZERO) == Ok(sorted));
    assert_eq!(decoded(table.arrangements()), Err(Error::NumberOutOfRange));
}

#[test]
fn bad_tables_are_refused() {
    assert_eq!(Table::from_counts([('a', 1), ('b', 2), ('a', 3)]), Err(Error::RepeatedSymbol));
    assert_eq!(Table::from_counts([('a', 0)]), Err(Error::ZeroCount));
    let huge = Table::from_counts([('a', usize::MAX), ('b', usize::MAX)]);
    assert!(matches!(huge, Err(Error::TooLong { .. })));
}

#[test]
fn progress_reaches_one_and_can_cancel() {
    let (message, progress) = (Shape::Prose.message(5000, 3), Progress::default());
    let (table, number) = valli::encode_with(&message, &progress).unwrap();
    assert_eq!(progress.fraction(), 1.0);
    let progress = Progress::default();
    valli::decode_with(&table, &number, &progress).unwrap();
    assert_eq!(progress.fraction(), 1.0);
    progress.cancel();
    assert_eq!(valli::encode_with(&message, &progress), Err(Error::Cancelled));
    assert_eq!(valli::decode_with(&table, &number, &progress), Err(Error::Cancelled));
}
