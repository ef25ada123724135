//! Everything written for others to read.

pub mod svg;
pub mod trace;
