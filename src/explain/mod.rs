//! What a step means, in words and figures. The viewer, the traces and the quiz all start here.

mod facts;
mod narration;
pub mod neighbours;
pub mod pseudocode;
pub mod quiz;
pub mod sizes;
pub mod values;

pub use facts::Facts;
pub use narration::narrate;
