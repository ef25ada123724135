use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run and every machine.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2024), failure_persistence: None, ..Config::default() }
}
