//! The tour, the quiz and the puzzles, and how an answer is read.

pub mod achievements;
pub mod arranging;
pub mod exhibit;
pub mod question;
pub mod quiz;
pub mod tour;
