//! What every panel draws with.

pub mod canvas;
pub mod layout;
pub mod look;
pub mod row;
pub mod screen_map;
pub mod theme;
