//! Arguments in, exit status out, and one file for each subcommand.

mod args;
mod commands;
mod environment;
mod locale;
mod misspelling;
mod output;
mod progress;
mod showing;
mod signals;
mod stdin;
mod threads;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use clap::{CommandFactory, Parser, error::ErrorKind};

use self::{
    args::{Cli, Input},
    commands::{
        Command,
        view::{self, View},
    },
};
use crate::{
    input::{self, Options, Source},
    subject::{Direction, Stepper, Unit},
    text::{Lang, Phrase, glyph, phrase},
    tui::{Look, Repertoire},
};

enum Failure {
    /// Exit status 1.
    Problem(Phrase),
    /// Exit status 1, for problems that the user has been told of already.
    Reported,
    /// Exit status 2.
    Usage(clap::Error),
    /// The reader has all it wants, which is no error.
    ClosedPipe,
}

impl From<Phrase> for Failure {
    fn from(problem: Phrase) -> Self {
        Self::Problem(problem)
    }
}

impl From<valli::Error> for Failure {
    fn from(error: valli::Error) -> Self {
        Self::Problem(error.into())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => {
                phrase!("cannot write the output: {error}", "出力を書き込めません: {error}").into()
            }
        }
    }
}

/// What the general options and the environment settle for every subcommand.
#[derive(Clone, Copy)]
struct Context {
    options: Options,
    lang: Lang,
    /// `--ascii` was given.
    ascii_marks: bool,
    mouse: bool,
}

impl Context {
    /// Loads the input, and says on stderr how it was read.
    fn load(self, input: Input) -> Result<Stepper, Failure> {
        let stepper = input::load(self.source(input), self.options)?;
        for note in &stepper.subject.notes {
            say(note.get(self.lang));
        }
        Ok(stepper)
    }

    /// The input that is named, or else what stdin brings, or else the worked example.
    fn source(self, input: Input) -> Source {
        input.source().or_else(|| stdin::source(self.lang)).unwrap_or_else(Source::example)
    }

    /// For a screen on this terminal.
    fn look(self) -> Look {
        self.with_marks(environment::look(self.lang))
    }

    /// For a screen in a file, where the locale has no say.
    fn file_look(self) -> Look {
        self.with_marks(Look::FULL)
    }

    fn with_marks(self, mut look: Look) -> Look {
        if self.ascii_marks && look.repertoire == Repertoire::Unicode {
            look.repertoire = Repertoire::AsciiMarks;
        }
        look
    }
}

pub fn run() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) => return refuse(&misspelling::instead_of(error)),
    };
    signals::prepare();
    let Cli { command, view, common } = cli;
    threads::start(matches!(command, None | Some(Command::View(_) | Command::Tour(_))));
    let unit = if common.bytes { Unit::Bytes } else { Unit::Characters };
    let lang = common.lang.unwrap_or_else(environment::language);
    let context = Context {
        options: Options {
            unit,
            charset: common.encoding,
            region: environment::region(lang),
            max_len: common.max_len,
            ascii: false,
        },
        lang,
        ascii_marks: common.ascii,
        mouse: !common.no_mouse,
    };
    let outcome = match command {
        None => view::run(view, context).map_err(misspelling::added_to),
        Some(_) if view != View::default() => {
            Err(usage("put the input and its flags after the subcommand"))
        }
        Some(command) => command.run(context),
    };
    match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(Failure::Reported) => ExitCode::FAILURE,
        Err(Failure::Usage(error)) => refuse(&error),
        Err(Failure::Problem(problem)) => {
            say(problem.get(context.lang));
            ExitCode::FAILURE
        }
    }
}

/// Unlike `eprintln!`, this does not panic when stderr has gone.
fn say(line: &str) {
    writeln!(io::stderr(), "valli: {line}").ok();
}

fn usage(message: &str) -> Failure {
    Failure::Usage(Cli::command().error(ErrorKind::MissingRequiredArgument, message))
}

/// clap quotes the arguments that it refuses, and they may hold escape sequences.
fn refuse(error: &clap::Error) -> ExitCode {
    if !error.use_stderr() {
        error.print().ok();
        return ExitCode::SUCCESS;
    }
    for line in error.render().to_string().lines() {
        writeln!(io::stderr(), "{}", glyph::printable(line)).ok();
    }
    ExitCode::from(2)
}

fn direction(stepper: &Stepper, decode: bool) -> Direction {
    if decode { Direction::Decode } else { stepper.direction() }
}
