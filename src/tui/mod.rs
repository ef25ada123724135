//! The viewer. A key becomes an `Action`, the `App` carries it out, and `panels` draw the `App`.

mod action;
mod app;
mod canvas;
mod dialogs;
mod keys;
mod layout;
mod look;
mod overview;
mod panels;
pub mod picture;
pub mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod worker;

pub use action::Lens;
pub use app::App;
pub use look::{Look, Repertoire};
