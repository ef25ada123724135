//! The library, through its public API.
#![allow(clippy::unwrap_used)]

mod by_hand;
mod codec;
mod definition;
mod machines;
mod released;
#[path = "../support/seeded.rs"]
mod seeded;
#[path = "../support/shapes.rs"]
mod shapes;
mod turning;
#[path = "../support/vectors.rs"]
mod vectors;
mod vli;

use seeded::seeded;
