//! The viewer. The mode turns a key into an `Action`, and carries it out on the `App`. Then it
//! sets a `Stage`, and `panels` draw the `App` as that allows.

mod action;
pub use action::{Action, Going};
mod app;
pub mod dialogs;
mod draw;
pub mod event;
pub mod keys;
mod lens;
pub mod modes;
mod panels;
mod viewer;
pub use viewer::{Request, Viewer};
pub mod picture;
#[cfg(test)]
mod tests;

pub use app::{App, Audience, Saving, host};
pub use draw::{
    layout::SMALLEST,
    look::{Look, Repertoire},
};
pub use lens::{Lens, MessageView};
