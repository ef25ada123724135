//! What a step means, as data and words. The viewer, the traces and the quiz all start here.

mod amount;
mod bounds;
mod facts;
pub mod formula;
pub mod glossary;
pub mod ledger;
mod narration;
pub mod pictures;
pub mod pseudocode;
pub mod sizes;
pub mod values;
pub mod worked;

pub use amount::Amount;
pub use bounds::Bounds;
pub use facts::{Change, Detail, Facts, Located};
#[cfg(any(test, feature = "page"))]
pub use narration::uses;
pub use narration::{
    Hints, Narration, Reason, Topic, mentions, narrate, quotations, reading_time, verdict,
};
