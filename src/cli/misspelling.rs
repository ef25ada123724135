//! Slips that clap explains badly. In `valli encod FILE` the first word may be a file, so it never
//! takes it for a subcommand. For gzip's `-d` or `-9`, its tip is how to name a file that.

use std::env;

use clap::{
    CommandFactory,
    error::{ContextKind, ErrorKind},
};

use super::{
    Failure,
    commands::Cli,
    first_word::{FirstWord, refuses_a_word},
};
use crate::text::phrase;

pub fn instead_of(error: clap::Error) -> clap::Error {
    if let Some(message) = wrong_first_word(&error) {
        return Cli::command().error(ErrorKind::InvalidSubcommand, message);
    }
    match gzip_habit(&error) {
        Some(message) => Cli::command().error(ErrorKind::UnknownArgument, message),
        None => error,
    }
}

/// Words after a misspelt subcommand make a usage error, which blames them and not the slip.
fn wrong_first_word(error: &clap::Error) -> Option<String> {
    let word = FirstWord::unknown().filter(|_| error.use_stderr())?;
    let advice = match word.meant() {
        Some(meant) => format!("did you mean `valli {meant}`?"),
        None if refuses_a_word(error) => {
            "`valli --help` lists the subcommands, and a message goes in quotes after --text".into()
        }
        None => return None,
    };
    Some(format!("'{}' is no subcommand and no file; {advice}", word.typed))
}

fn gzip_habit(error: &clap::Error) -> Option<String> {
    let flag = error.get(ContextKind::InvalidArg)?.to_string();
    if error.kind() != ErrorKind::UnknownArgument || follows_an_option(&flag) {
        return None;
    }
    let matches = Cli::command().ignore_errors(true).try_get_matches().ok()?;
    let is_level = matches!(flag.as_bytes(), [b'-', b'0'..=b'9'] | b"--fast" | b"--best");
    let advice = match (matches.subcommand_name(), flag.as_str()) {
        (None | Some("encode" | "decode"), _) if is_level => {
            "there are no levels, and `valli encode FILE` always gives the same file"
        }
        (None | Some("encode" | "decode"), "-d" | "--decompress" | "--uncompress") => {
            "`valli decode FILE.vli` restores a file"
        }
        (None | Some("encode"), "-t" | "--test") => "`valli decode -t FILE.vli` tests a file",
        (None, "-c" | "--stdout" | "-f" | "--force" | "-k" | "--keep") => {
            "it goes after `valli encode` or `valli decode`"
        }
        (Some("view" | "trace" | "snapshot" | "export"), "-d") => "--decode shows the decode",
        _ => return None,
    };
    Some(format!("'{flag}' is no flag here; {advice}"))
}

/// The `-1` of `--step -1` is a bad value, and no flag.
fn follows_an_option(flag: &str) -> bool {
    let command = Cli::command();
    let options = command.get_arguments().filter(|option| option.get_action().takes_values());
    let options: Vec<_> = options.filter_map(|option| option.get_long()).collect();
    let words: Vec<_> = env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    words.windows(2).any(|pair| {
        pair[1].starts_with(flag) && options.contains(&pair[0].trim_start_matches("--"))
    })
}

/// A slip on its own is a file that is missing.
pub fn added_to(failure: Failure) -> Failure {
    match (failure, FirstWord::unknown().and_then(|word| word.meant())) {
        (Failure::Problem(problem), Some(meant)) => {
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
