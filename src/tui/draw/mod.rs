//! What every panel draws with.

mod canvas;
pub mod layout;
pub mod look;
mod row;
mod screen_map;
pub mod theme;

pub use self::{
    canvas::{Canvas, Pen},
    row::{BARE, Brackets, ROUND, Row, SQUARE},
    screen_map::{Lines, ScreenMap, Scroll, Window},
};
