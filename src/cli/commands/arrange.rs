use std::io::{self, Write};

use clap::Args;
use valli::Progress;

use super::view::{self, ViewArgs};
use crate::{
    cli::{
        Context, Failure,
        args::{InputArgs, needing_a_table},
    },
    exercises::arranging::puzzles::Challenge,
    subject::Direction,
    viewer::{
        action::{GeneralAction, ModeName},
        modes::board::check_length,
    },
};

#[derive(Args)]
#[command(mut_arg("number", needing_a_table))]
pub struct ArrangeArgs {
    /// Print the command that gives this message to a friend as a puzzle
    #[arg(long)]
    pub share: bool,
    #[command(flatten)]
    pub input: InputArgs,
}

/// A number opens as a puzzle, since arranging its message would give that away.
pub fn run(ArrangeArgs { share, input }: ArrangeArgs, context: Context) -> Result<(), Failure> {
    if share {
        let stepper = context.load(input)?;
        check_length(stepper.subject.len)?;
        let challenge = Challenge::new(&stepper.subject, &*stepper.number(&Progress::default())?);
        return Ok(writeln!(io::stdout(), "{}", challenge.command())?);
    }
    view::run_with(ViewArgs { input, ..ViewArgs::default() }, context, |viewer| {
        check_length(viewer.app.facts.subject.len)?;
        let is_puzzle = viewer.app.facts.direction == Direction::Decode;
        let mode = if is_puzzle { ModeName::FriendsPuzzle } else { ModeName::Arranging };
        viewer.act(GeneralAction::Enter(mode));
        Ok(())
    })
}
