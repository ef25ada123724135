//! A machine that was handed its work equals one that started from nothing.

use std::thread;

use proptest::prelude::*;
use valli::{Encoder, Error, Machine, Progress, Table};

use crate::{
    definition::{self, State},
    machines::{assert_follows, decoder},
    seeded,
    shapes::Shape,
};

/// Seeks the last step, and cancels once this share of the work is done.
fn cancel_partway(machine: &(impl Machine + Clone + Send), share: f64) {
    let (mut seeker, progress) = (machine.clone(), Progress::default());
    thread::scope(|scope| {
        let seek = scope.spawn(|| seeker.seek_with(seeker.plan().last(), &progress));
        while progress.fraction() < share && !seek.is_finished() {
            thread::yield_now();
        }
        progress.cancel();
    });
}

/// Seeks both to each place, and then compares them over a few steps on and back.
fn assert_same(mut handed: impl Machine, mut fresh: impl Machine, places: &[f64]) {
    assert_eq!(handed.plan().last(), fresh.plan().last());
    assert!(State::of(&handed) == State::of(&fresh), "at the start");
    for place in places.iter().chain(&[1.0]) {
        let step = (place * fresh.plan().last() as f64) as usize;
        handed.seek(step).unwrap();
        fresh.seek(step).unwrap();
        assert!(State::of(&handed) == State::of(&fresh), "at {step}");
        for on in [true; 6].into_iter().chain([false; 12]) {
            if on {
                assert_eq!(handed.step(), fresh.step());
            } else {
                assert_eq!(handed.back(), fresh.back());
            }
            assert!(handed.current() == fresh.current(), "near {step}");
        }
    }
}

fn assert_turns_equal_fresh_machines(message: &[u8], share: f64, places: &[f64]) {
    let progress = &Progress::default();
    let (table, number) = valli::encode(message);
    let fresh_decoder = || valli::Decoder::new(&table, number.clone()).unwrap();

    let first = Encoder::new(message);
    cancel_partway(&first, share);
    let turned = first.to_decoder(progress).unwrap();
    assert_same(turned.to_encoder(progress).unwrap(), Encoder::new(message), places);
    assert_same(turned, fresh_decoder(), places);

    let first = fresh_decoder();
    cancel_partway(&first, share);
    let turned = first.to_encoder(progress).unwrap();
    assert_same(turned.to_decoder(progress).unwrap(), fresh_decoder(), places);
    assert_same(turned, Encoder::new(message), places);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_turned_machine_follows_the_definition_at_every_step(
        message in (1..30u8).prop_flat_map(|letters| prop::collection::vec(0..letters, 0..90)),
        reached in 0.0..=1.0f64,
    ) {
        let (mut encoder, mut decoder) = (Encoder::new(&message), decoder(&message));
        for machine in [&mut encoder as &mut dyn Machine, &mut decoder] {
            machine.seek((reached * machine.plan().last() as f64) as usize).unwrap();
        }
        let (table, symbols) = Table::tally(&message);
        let decode = definition::decode(table.counts(), &definition::number(&message));
        assert_follows(encoder.to_decoder(&Progress::default()).unwrap(), &decode);
        let turned = decoder.to_encoder(&Progress::default()).unwrap();
        assert_eq!(turned.message(), symbols);
        assert_follows(turned, &definition::encode(&message));
    }

    #[test]
    fn work_that_was_cancelled_partway_is_handed_over_intact(
        shape in prop::sample::select(&Shape::ALL[..]),
        len in 0..12_000usize,
        seed: u64,
        share in 0.0..1.0f64,
        places in prop::collection::vec(0.0..1.0f64, 3),
    ) {
        assert_turns_equal_fresh_machines(&shape.message(len, seed), share, &places);
    }
}

#[test]
fn checkpoints_made_in_one_direction_serve_the_other() {
    let message = Shape::HalfAndHalf.message(200_000, 5);
    assert_turns_equal_fresh_machines(&message, 0.5, &[0.2, 0.45, 0.7, 0.95]);
}

#[test]
fn a_turn_can_be_cancelled() {
    let progress = Progress::default();
    progress.cancel();
    assert_eq!(Encoder::new(b"mississippi").to_decoder(&progress).err(), Some(Error::Cancelled));
    assert_eq!(decoder(b"mississippi").to_encoder(&progress).err(), Some(Error::Cancelled));
}

#[test]
fn messages_with_nothing_to_code_turn_too() {
    for message in ["", "a", "aaaaa"] {
        assert_turns_equal_fresh_machines(message.as_bytes(), 0.0, &[]);
    }
}
