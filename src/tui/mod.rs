//! The viewer. A key becomes an `Action`, which the mode carries out on the `App`. Then the mode
//! says what to show, as `Content`, and `panels` draw that.

pub mod action;
mod app;
pub mod content;
pub mod dialogs;
mod draw;
pub mod event;
#[cfg(any(test, feature = "page"))]
pub mod exercises;
mod help;
mod history;
pub mod keys;
mod labels;
mod lens;
pub mod modes;
mod panels;
pub mod picture;
pub mod scene;
pub mod table_row;
#[cfg(test)]
mod tests;
mod viewer;

pub use action::Going;
pub use app::{App, Audience, Saving, host};
pub use draw::{
    layout::SMALLEST,
    look::{Look, Repertoire},
};
pub use lens::{Lens, MessageView};
pub use viewer::{Request, Viewer};
#[cfg(any(test, feature = "page"))]
pub use {app::SPEEDS, draw::theme::hue_number, panels::current_line};
