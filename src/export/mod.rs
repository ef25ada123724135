//! Everything written for others to read.

mod json;
mod markdown;
pub mod screen;
pub mod trace;
pub mod worksheet;
