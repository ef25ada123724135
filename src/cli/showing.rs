//! The flags that choose what a screen shows.

use clap::Args;

use crate::viewer::{App, Lens, MessageView};

#[derive(Args, Clone, Copy, Default, PartialEq)]
pub struct Showing {
    /// The lens to show; auto is the picture that explains each step [default: ledger]
    #[arg(long, value_name = "NAME")]
    pub lens: Option<Lens>,
    /// How to show the message [default: cells if they all fit, or else a page]
    #[arg(long, value_name = "VIEW")]
    pub message: Option<MessageView>,
}

impl Showing {
    pub fn apply(self, app: &mut App) {
        app.lens = self.lens.unwrap_or_default();
        app.view = self.message;
    }
}
