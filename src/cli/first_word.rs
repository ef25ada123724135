//! What was meant by a first word that is no subcommand and no file.

use std::{env, ffi::OsString, path::Path};

use clap::{
    Arg, CommandFactory,
    error::{ContextKind, ErrorKind},
};

use super::commands::Cli;
use crate::input::file;

/// What other programs, and compressors most of all, call our commands.
const HABITS: [(&str, &str); 7] = [
    ("encode", "compress deflate pack zip gzip archive create add a c e cf czf cvf"),
    (
        "decode",
        "decompress uncompress inflate unpack unzip gunzip extract expand restore d e x xf xzf xvf",
    ),
    ("decode -t", "test verify check t"),
    ("decode -c", "cat zcat"),
    ("stats", "info list l"),
    ("tour", "tutorial"),
    ("--version", "version"),
];

/// The Jaro similarity from which a word counts as a slip. `hello` and `help` fall just short.
const CLOSE: f64 = 0.8;
/// A shorter habit must be typed exactly, or `text` would be a slip for `test`.
const LONG_HABIT: usize = 6;

pub struct FirstWord {
    pub typed: String,
    before: Vec<OsString>,
    after: Vec<OsString>,
}

impl FirstWord {
    /// `None` if the word is a subcommand, is a file, or looks like the name of one.
    pub fn unknown() -> Option<Self> {
        // With FILE made a flag, clap has only subcommands to match the word against.
        let without_file = Cli::command().mut_arg("file", |file| file.long("file"));
        let error = without_file.try_get_matches().err()?;
        let typed = error.get(ContextKind::InvalidSubcommand)?.to_string();
        if file::is_standard_stream(typed.as_ref())
            || Path::new(&typed).exists()
            || typed.contains(['.', '/'])
        {
            return None;
        }
        let words = Vec::from_iter(env::args_os());
        let at = (1..words.len()).find(|&at| words[at] == *typed)?;
        Some(Self { typed, before: words[..at].into(), after: words[at + 1..].into() })
    }

    /// What to write in its place, so that the rest of the command line makes sense.
    pub fn meant(&self) -> Option<String> {
        let names_a_vli = self.after.iter().any(|word| file::has_vli_extension(word.as_ref()));
        let ranked = self.candidates().into_iter().filter_map(|(meant, likeness)| {
            let error = self.error_with(&meant);
            // A wrong flag is a second slip, but a word too many shows that the guess is wrong.
            if error.as_ref().is_some_and(refuses_a_word) {
                return None;
            }
            let suits_the_file = meant.starts_with("decode") == names_a_vli;
            // An exact word wins, then a line that needs no other change, and then the closest.
            Some(((likeness == 1.0, error.is_none(), likeness, suits_the_file), meant))
        });
        ranked.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|best| best.1)
    }

    /// Each subcommand or flag that the word may stand for, and how alike they are, up to 1.
    fn candidates(&self) -> Vec<(String, f64)> {
        let (command, typed) = (Cli::command(), self.typed.to_lowercase());
        let mut found = Vec::new();
        let mut consider = |word: &str, meant: &str, allows_a_slip: bool| {
            let likeness = strsim::jaro(&typed, word);
            if typed == word || (allows_a_slip && likeness >= CLOSE) {
                found.push((meant.to_owned(), likeness));
            }
        };
        for subcommand in command.get_subcommands() {
            consider(subcommand.get_name(), subcommand.get_name(), true);
        }
        // With nothing after it, a letter or a word such as `text` is more likely a message.
        let is_alone = self.after.is_empty();
        for (meant, words) in HABITS {
            for word in words.split(' ').filter(|word| word.len() > 1 || !is_alone) {
                consider(word, meant, word.len() >= LONG_HABIT);
            }
        }
        for flag in command.get_arguments().filter_map(Arg::get_long).filter(|_| !is_alone) {
            consider(flag, &format!("--{flag}"), false);
        }
        found
    }

    fn error_with(&self, meant: &str) -> Option<clap::Error> {
        let meant = Vec::from_iter(meant.split(' ').map(OsString::from));
        let words = [&self.before[..], &meant, &self.after].concat();
        Cli::command().try_get_matches_from(words).err().filter(clap::Error::use_stderr)
    }
}

/// Whether the error is about a word that stands by itself, and not about a flag or its value.
pub fn refuses_a_word(error: &clap::Error) -> bool {
    let blamed = error.get(ContextKind::InvalidArg).map(ToString::to_string).unwrap_or_default();
    match error.kind() {
        ErrorKind::InvalidSubcommand => true,
        ErrorKind::UnknownArgument | ErrorKind::InvalidValue => !blamed.starts_with('-'),
        _ => false,
    }
}
