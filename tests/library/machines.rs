use proptest::prelude::*;
use valli::{Decoder, Encoder, Error, Index, Kind, Machine, Progress, Symbol, Table};

use crate::{
    definition::{self, State},
    seeded,
    shapes::Shape,
};

pub fn decoder(message: &[u8]) -> Decoder {
    Decoder::new(&Table::tally(message).0, definition::number(message)).unwrap()
}

pub fn assert_follows(mut machine: impl Machine + Clone, expected: &[State]) {
    assert_eq!(machine.plan().last() + 1, expected.len());
    let mut seeker = machine.clone();
    assert!(!machine.back());
    for (number, state) in expected.iter().enumerate() {
        assert_eq!(&State::of(&machine), state, "stepping to {number}");
        assert_eq!(machine.plan().kind(number).map(Kind::name), Some(state.kind));
        assert_eq!(machine.step(), number + 1 < expected.len());
    }
    for (number, state) in expected.iter().enumerate().rev() {
        assert_eq!(&State::of(&machine), state, "going back to {number}");
        assert_eq!(machine.back(), number > 0);
    }
    for (number, state) in expected.iter().enumerate() {
        seeker.seek(number).unwrap();
        assert_eq!(&State::of(&seeker), state, "seeking {number}");
        let (mut on, mut back) = (seeker.clone(), seeker.clone());
        assert!(!on.step() || State::of(&on) == expected[number + 1], "on from {number}");
        assert!(!back.back() || State::of(&back) == expected[number - 1], "back from {number}");

        let step = seeker.current();
        if let (Kind::Term | Kind::Place, Some(round), Some(k)) = (step.kind, step.round, step.k) {
            assert_eq!(seeker.plan().handling(round.symbol, k), Some(number));
        }
    }
    assert!(matches!(seeker.seek(expected.len()), Err(Error::NoSuchStep { .. })));
}

fn assert_both_follow_the_definition(message: &[u8]) {
    assert_follows(Encoder::new(message), &definition::encode(message));
    let counts: Vec<_> = definition::table(message).iter().map(|entry| entry.0).collect();
    assert_follows(decoder(message), &definition::decode(&counts, &definition::number(message)));
}

#[test]
fn known_traps_follow_the_definition() {
    for message in ["", "a", "aaaaa", "ab", "mississippi", "aabbab", "aaaabbbb", "bbbbaaaa"] {
        assert_both_follow_the_definition(message.as_bytes());
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn step_back_and_seek_all_follow_the_definition(
        message in (1..7u8).prop_flat_map(|letters| prop::collection::vec(0..letters, 0..140)),
    ) {
        assert_both_follow_the_definition(&message);
    }
}

#[test]
fn a_decoder_walks_to_both_ends_from_wherever_its_first_seek_lands() {
    let message = b"hidehohedehe";
    let counts: Vec<_> = definition::table(message).iter().map(|entry| entry.0).collect();
    let expected = definition::decode(&counts, &definition::number(message));
    for start in 0..expected.len() {
        let mut machine = decoder(message);
        machine.seek(start).unwrap();
        for state in expected[start..].iter() {
            assert_eq!(&State::of(&machine), state, "on from {start}");
            machine.step();
        }
        for state in expected.iter().rev() {
            assert_eq!(&State::of(&machine), state, "back, after a seek to {start}");
            machine.back();
        }
    }
}

/// Walks `stretch` steps from each of twelve places, and compares the far end with a seek.
fn assert_seek_equals_stepping(mut machine: impl Machine + Clone, stretch: usize) {
    let last = machine.plan().last();
    // The first pass seeks with few checkpoints; the last step makes them all for the second.
    for start in (0..12).map(|i| (last - stretch) * (i % 6) / 5) {
        machine.seek(start).unwrap();
        let (from, mut walker) = (machine.current(), machine.clone());
        (0..stretch).for_each(|_| assert!(walker.step()));
        machine.seek(start + stretch).unwrap();
        assert!(State::of(&walker) == State::of(&machine), "{start} + {stretch}");
        (0..stretch).for_each(|_| assert!(machine.back()));
        assert!(machine.current() == from, "back to {start}");
    }
}

#[test]
fn seek_equals_stepping_on_messages_long_enough_for_checkpoints() {
    for (shape, len) in
        [(Shape::HalfAndHalf, 200_000), (Shape::Prose, 20_000), (Shape::LongRuns, 20_000)]
    {
        let message = shape.message(len, 4);
        let (table, number) = valli::encode(&message);
        assert_seek_equals_stepping(Encoder::new(&message), 300);
        assert_seek_equals_stepping(Decoder::new(&table, number).unwrap(), 300);
    }
}

#[test]
fn an_encoder_knows_every_coded_cell_and_a_decoder_those_it_has_placed() {
    // The table is m, p, i, s, and s is never coded.
    let cells: [&[usize]; 5] = [&[0], &[8, 9], &[1, 4, 7, 10], &[], &[]];
    let (mut encoder, mut decoder) = (Encoder::new(b"mississippi"), decoder(b"mississippi"));
    let mut placed = Vec::new();
    for _ in 0..=decoder.plan().last() {
        let step = decoder.current();
        placed.extend(step.index.filter(|_| step.kind == Kind::Place));
        for (row, cells) in cells.iter().enumerate() {
            for k in 0..6usize {
                let cell = k.checked_sub(1).and_then(|i| cells.get(i)).map(|&cell| Index(cell));
                assert_eq!(encoder.cell_of(Symbol(row), k), cell);
                assert_eq!(decoder.cell_of(Symbol(row), k), cell.filter(|c| placed.contains(c)));
            }
        }
        encoder.step();
        decoder.step();
    }
    assert_eq!(placed.len(), 7);

    // Going back hides them again, and so does a seek that knows the whole message.
    let mut seeker = decoder.clone();
    seeker.seek(decoder.plan().last()).unwrap();
    while decoder.back() {
        seeker.seek(decoder.current().number).unwrap();
        for (row, k) in (0..3).flat_map(|row| (1..=cells[row].len()).map(move |k| (row, k))) {
            let is_placed =
                decoder.plan().handling(Symbol(row), k) <= Some(decoder.current().number);
            let cell = is_placed.then_some(Index(cells[row][k - 1]));
            assert_eq!([&decoder, &seeker].map(|m| m.cell_of(Symbol(row), k)), [cell; 2]);
        }
    }
}

#[test]
fn a_cancelled_seek_leaves_the_machine_where_it_was() {
    let progress = Progress::default();
    progress.cancel();
    let machines: [Box<dyn Machine>; 2] =
        [Box::new(Encoder::new(b"mississippi")), Box::new(decoder(b"mississippi"))];
    for mut machine in machines {
        machine.seek(3).unwrap();
        let before = machine.current();
        assert_eq!(machine.seek_with(15, &progress), Err(Error::Cancelled));
        assert_eq!(machine.current(), before);
    }
}
