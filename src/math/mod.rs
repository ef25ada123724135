//! Arithmetic that knows nothing of messages.
//!
//! `binomial`, `estimate` and `radix` are the plain arithmetic of the method: read those first.
//! `fast` does all of one symbol's terms at once, and `big` multiplies and divides for everyone.

pub mod big;
mod binomial;
mod estimate;
mod fast;
pub mod radix;

pub use binomial::{Binomial, binomial, binomial_bits};
pub use estimate::estimate;
pub use fast::{Checkpoints, Ranked, rank, unrank};

/// A cell's place, from 0, among the cells that no earlier symbol has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(pub usize);
