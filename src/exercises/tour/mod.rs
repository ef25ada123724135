//! The tour: its cards as they are written in `assets/tour`, and one card as it is being done.

mod example;
mod exhibits;
mod lesson;
mod questions;
mod script;

#[cfg(test)]
pub use self::script::{CardScript, CardWording};
pub use self::{
    lesson::{CardProgress, Lesson, Reply},
    script::{CardNumber, TourScript, script},
};
