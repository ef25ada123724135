//! The viewer. A key becomes an `Action`, the `App` carries it out, and `panels` draw the `App`.

mod action;
mod app;
mod dialogs;
mod draw;
mod keys;
mod lens;
mod panels;
pub mod picture;
#[cfg(test)]
mod tests;

pub use app::{App, Audience, Request, Saving};
pub use draw::{
    layout::SMALLEST,
    look::{Look, Repertoire},
};
pub use lens::{Lens, MessageView};
