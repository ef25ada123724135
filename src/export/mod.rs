//! Everything written for others to read.

pub mod screen;
pub mod trace;
