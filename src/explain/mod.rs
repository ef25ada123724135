//! What a step means, as data and words. The viewer, the traces and the quiz all start here.

mod amount;
pub mod arranging;
mod facts;
pub mod glossary;
mod narration;
pub mod pictures;
pub mod pseudocode;
pub mod quiz;
pub mod sizes;
pub mod tour;
pub mod values;
pub mod worked;

pub use amount::Amount;
pub use facts::{Change, Detail, Facts, Located};
pub use narration::{Topic, mentions, narrate};
