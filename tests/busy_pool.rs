//! Steps while every thread of the pool is taken. That would stall other tests, so it has a
//! process of its own.
#![allow(clippy::unwrap_used)]

#[allow(dead_code)]
#[path = "support/shapes.rs"]
mod shapes;

use std::{
    sync::{Arc, Barrier, mpsc},
    thread,
    time::Duration,
};

use shapes::Shape;
use valli::{Encoder, Machine, Progress, Symbol};

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

fn block_the_pool_for_good() {
    let all_blocked = Arc::new(Barrier::new(rayon::current_num_threads() + 1));
    let blocked = all_blocked.clone();
    rayon::spawn_broadcast(move |_| {
        blocked.wait();
        loop {
            thread::park();
        }
    });
    all_blocked.wait();
}

/// Copies of a machine, each a few steps before the start of a round: early, midway and late.
fn before_borders(machine: impl Machine + Clone + Send + 'static) -> [Box<dyn Machine + Send>; 3] {
    [1, 128, 250].map(|row| {
        let mut copy = machine.clone();
        copy.seek(machine.plan().start(Symbol(row)) - 8).unwrap();
        Box::new(copy) as _
    })
}

fn walk_there_and_back(machine: &mut dyn Machine) {
    let mut passed = Vec::new();
    for _ in 0..16 {
        passed.push(machine.current());
        assert!(machine.step());
    }
    while let Some(step) = passed.pop() {
        assert!(machine.back() && machine.current() == step);
    }
}

#[test]
fn steps_never_wait_for_the_pool() {
    // Long enough for products that a seek would share out.
    let encoder = Encoder::new(&Shape::AllBytes.message(100_000, 1));
    let decoder = encoder.to_decoder(&Progress::default()).unwrap();
    let mut machines = [before_borders(encoder), before_borders(decoder)];
    block_the_pool_for_good();

    let (done, finished) = mpsc::channel();
    thread::spawn(move || {
        for machine in machines.as_flattened_mut() {
            walk_there_and_back(&mut **machine);
        }
        // All the work on a short message stays on its thread too.
        let short = Shape::AllBytes.message(10_000, 1);
        let (table, number) = valli::encode(&short);
        assert!(number < table.arrangements() && valli::decode(&table, &number).unwrap() == short);
        before_borders(Encoder::new(&short).to_decoder(&Progress::default()).unwrap());
        done.send(()).unwrap();
    });
    assert_eq!(finished.recv_timeout(PATIENCE), Ok(()));
}
