//! `valli encod FILE`: the first word may be a file, so clap never takes it for a subcommand.

use std::path::Path;

use clap::{
    CommandFactory,
    error::{ContextKind, ContextValue, ErrorKind},
};

use super::{Failure, commands::Cli};
use crate::text::phrase;

/// Words after the slip make a usage error, which blames them and not the slip.
pub fn instead_of(error: clap::Error) -> clap::Error {
    match find() {
        Some((typed, meant)) if error.use_stderr() => {
            let message =
                format!("'{typed}' is no subcommand and no file; did you mean `valli {meant}`?");
            Cli::command().error(ErrorKind::InvalidSubcommand, message)
        }
        _ => error,
    }
}

/// A slip on its own is a file that is missing.
pub fn added_to(failure: Failure) -> Failure {
    match (failure, find()) {
        (Failure::Problem(problem), Some((_, meant))) => {
            let [english, japanese] = problem.0;
            phrase!(
                "{english}, or did you mean `valli {meant}`?",
                "{japanese}。または `valli {meant}` の誤りではありませんか"
            )
            .into()
        }
        (failure, _) => failure,
    }
}

/// The first word of the command line and the subcommand that it is close to, unless it is a file.
fn find() -> Option<(String, String)> {
    // With FILE made a flag, clap has only subcommands to match the word against.
    let without_file = Cli::command().mut_arg("file", |file| file.long("file"));
    let error = without_file.try_get_matches().err()?;
    let typed = error.get(ContextKind::InvalidSubcommand)?.to_string();
    let ContextValue::Strings(close) = error.get(ContextKind::SuggestedSubcommand)? else {
        return None;
    };
    // The closest comes last. `hello` is more likely a message than a slip for `help`.
    let closest = close.last().filter(|&name| name != "help")?;
    (!Path::new(&typed).exists() && !typed.contains(['.', '/'])).then(|| (typed, closest.clone()))
}
