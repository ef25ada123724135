//! All of one symbol's terms at once: `rank` and `unrank`, built on `ratio`, `run` and `tail`.

mod checkpoints;
mod rank;
mod ratio;
mod run;
mod tail;
mod term;
mod unrank;

pub use checkpoints::Checkpoints;
pub use rank::{Ranked, rank};
pub use unrank::unrank;
