//! The viewer. A key becomes an `Action`, the `App` carries it out, and `panels` draw the `App`.

mod action;
mod app;
mod canvas;
mod dialogs;
mod keys;
mod layout;
mod lens;
mod look;
mod overview;
mod panels;
pub mod picture;
mod row;
mod screen_map;
pub mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod worker;

pub use app::{App, Audience, Saving};
pub use layout::SMALLEST;
pub use lens::{Lens, MessageView};
pub use look::{Look, Repertoire};
