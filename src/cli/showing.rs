//! The flags that choose what a screen shows.

use clap::Args;

use crate::tui::{App, Lens};

#[derive(Args, Clone, Copy, Default, PartialEq)]
pub struct Showing {
    /// The lens to show
    #[arg(long, value_name = "NAME")]
    pub lens: Option<Lens>,
}

impl Showing {
    pub fn apply(self, app: &mut App) {
        app.lens = self.lens.unwrap_or(Lens::Code);
    }
}
