//! The encode and the decode, one step at a time.
//!
//! `step` and `back` do one step's arithmetic on the machine's own registers. `seek` rebuilds the
//! registers with the fast path, from a `Solution` that all clones and turns of a machine share.

mod decoder;
mod encoder;
mod milestones;
mod plan;
mod solution;
mod step;

use num_bigint::BigUint;

pub use decoder::Decoder;
pub use encoder::Encoder;
pub use plan::Plan;
pub use step::{Cell, Kind, Step};

use crate::{Error, Index, Progress, Symbol};

/// What [`Encoder`] and [`Decoder`] have in common. A new machine has just done step 0.
///
/// Clones share what their seeks have worked out. So once any clone has been to the last step,
/// on another thread perhaps, every seek is quick. [`Encoder::to_decoder`] and
/// [`Decoder::to_encoder`] share it with the other direction too.
///
/// [`step`](Self::step), [`back`](Self::back) and [`current`](Self::current) never wait for such
/// work, so a thread that reads keys may call them.
pub trait Machine: sealed::Sealed {
    /// Which step does what.
    fn plan(&self) -> &Plan;

    /// The step just done, with the values it left.
    fn current(&self) -> Step;

    /// Does the next step. At the end it does nothing, and returns `false`.
    fn step(&mut self) -> bool;

    /// Undoes the current step. At step 0 it does nothing, and returns `false`.
    fn back(&mut self) -> bool;

    /// Gives exactly the state that stepping to `step` would.
    fn seek(&mut self, step: usize) -> Result<(), Error> {
        self.seek_with(step, &Progress::default())
    }

    /// [`seek`](Self::seek), with progress. On an error the machine stays where it was.
    fn seek_with(&mut self, step: usize, progress: &Progress) -> Result<(), Error>;

    /// One cell of the message as it stands now, or `None` past the end.
    fn cell(&self, index: Index) -> Option<Cell>;

    /// The cell of the current symbol's `k`-th occurrence, once it has been added or placed.
    fn occurrence(&self, k: usize) -> Option<Index>;

    /// The cell of a symbol's `k`-th occurrence, if it is known. An encoder knows them all, and a
    /// decoder those that it has placed. The table's last symbol has none.
    fn cell_of(&self, symbol: Symbol, k: usize) -> Option<Index>;

    /// A symbol's whole sum, once it has been accumulated or split off.
    fn digit(&self, symbol: Symbol) -> Option<&BigUint>;
}

mod sealed {
    /// Keeps [`Machine`](super::Machine) free to gain methods.
    pub trait Sealed {}
    impl Sealed for super::Encoder {}
    impl Sealed for super::Decoder {}
}
