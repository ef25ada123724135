//! What the user is doing, and what is to be shown. A key becomes an `Action`, which the mode
//! carries out on the `App`. Then the mode says what to show, as `Content`. There are no rows or
//! columns here: `tui` and `web` each lay it out in their own way.

pub mod action;
pub mod app;
pub mod content;
pub mod dialogs;
mod dispatch;
pub mod help;
mod history;
mod key;
mod keyboard;
pub mod keys;
mod labels;
mod lens;
pub mod modes;
#[cfg(any(test, feature = "page"))]
pub mod progress;
pub mod running_text;
pub mod scene;
pub mod table_row;

pub use action::Going;
pub use app::{App, Audience, host};
pub use dispatch::{Request, Viewer};
pub use key::Key;
pub use lens::{Lens, MessageView};
