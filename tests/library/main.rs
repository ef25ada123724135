//! The library, through its public API.
#![allow(clippy::unwrap_used)]

mod codec;
mod definition;
mod machines;
#[path = "../support/shapes.rs"]
mod shapes;
#[path = "../support/vectors.rs"]
mod vectors;
mod vli;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2024), failure_persistence: None, ..Config::default() }
}
