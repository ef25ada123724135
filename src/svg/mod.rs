//! A drawn screen as SVG: runs of cells, their colours, and their shapes.

mod drawing;
pub mod markup;
mod palette;
pub mod runs;
mod shapes;

pub use drawing::*;
pub use palette::{Ink, Theme};

/// One cell, in pixels.
pub const CELL_WIDTH: usize = 9;
pub const CELL_HEIGHT: usize = 20;
