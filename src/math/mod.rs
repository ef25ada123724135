//! Arithmetic that knows nothing of messages.
//!
//! `binomial` and `estimate` are the plain arithmetic of single steps. `rank` and `unrank` are the
//! fast path for all of one symbol's terms, built on `run` and `tail`. `radix` joins and splits the
//! symbols' sums, and `big` multiplies and divides for everyone.

pub mod big;
mod binomial;
mod division;
mod estimate;
mod fft;
pub mod radix;
mod rank;
mod run;
mod tail;
mod unrank;

pub use binomial::{Binomial, binomial, binomial_bits};
pub use estimate::estimate;
pub use rank::rank;
pub use tail::Checkpoints;
pub use unrank::unrank;

/// A cell's place, from 0, among the cells that no earlier symbol has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(pub usize);
