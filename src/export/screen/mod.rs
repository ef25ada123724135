//! A screen of the viewer as a drawing: runs of cells, their colours, and their shapes.

pub mod markup;
mod palette;
pub mod runs;
mod shapes;
pub mod svg;

pub use palette::{Ink, Theme};

/// One cell, in pixels.
pub const CELL_WIDTH: usize = 9;
pub const CELL_HEIGHT: usize = 20;
