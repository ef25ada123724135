//! The viewer. A key becomes an `Action`, the `App` carries it out, and `panels` draw the `App`.

mod action;
pub use action::Going;
mod app;
mod dialogs;
mod draw;
pub mod event;
mod keys;
mod lens;
mod panels;
pub mod picture;
#[cfg(test)]
mod tests;

pub use app::{App, Audience, Request, Saving, host};
pub use draw::{
    layout::SMALLEST,
    look::{Look, Repertoire},
};
pub use lens::{Lens, MessageView};
