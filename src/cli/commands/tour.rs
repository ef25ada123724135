use clap::Args;

use super::view::{self, View};
use crate::{
    cli::{Context, Failure, args::Input},
    tui::action::{GeneralAction, ModeName},
};

#[derive(Args)]
pub struct Tour {
    #[command(flatten)]
    pub input: Input,
}

/// The input is what the viewer shows once the tour is left.
pub fn run(Tour { input }: Tour, context: Context) -> Result<(), Failure> {
    view::run_with(View { input, ..View::default() }, context, |viewer| {
        viewer.act(GeneralAction::Enter(ModeName::Tour));
        Ok(())
    })
}
