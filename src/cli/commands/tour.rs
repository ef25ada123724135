use clap::Args;

use super::view::{self, ViewArgs};
use crate::{
    cli::{
        Context, Failure,
        args::{InputArgs, needing_a_table},
    },
    viewer::action::{GeneralAction, ModeName},
};

#[derive(Args)]
#[command(mut_arg("number", needing_a_table))]
pub struct TourArgs {
    #[command(flatten)]
    pub input: InputArgs,
}

/// The input is what the viewer shows once the tour is left.
pub fn run(TourArgs { input }: TourArgs, context: Context) -> Result<(), Failure> {
    view::run_with(ViewArgs { input, ..ViewArgs::default() }, context, |viewer| {
        viewer.act(GeneralAction::Enter(ModeName::Tour));
        Ok(())
    })
}
