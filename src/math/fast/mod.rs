//! All of one symbol's terms at once: `rank` and `unrank`, built on `run` and `tail`.

mod rank;
mod run;
mod tail;
mod unrank;

pub use rank::rank;
pub use tail::Checkpoints;
pub use unrank::unrank;
