//! Arguments in, exit status out, and one file for each subcommand.

mod args;
mod commands;
mod environment;
mod first_word;
mod locale;
mod misspelling;
mod output;
mod progress;
mod save;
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
    args::InputArgs,
    commands::{
        Cli, CliCommand,
        view::{self, ViewArgs},
    },
};
use crate::{
    input::{self, Options, Source},
    subject::{Direction, Doubt, Stepper, Unit},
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
    /// The result goes where the user does not see it at once.
    writes_a_file: bool,
}

impl Context {
    /// Loads the input, and says on stderr how it was read.
    fn load(self, input: InputArgs) -> Result<Stepper, Failure> {
        let is_named = input.is_named();
        let source = self.source(input)?;
        let is_unnamed_stdin = !is_named && source.file().is_some();
        let stepper = input::load(source, self.options)?;
        // In a shell's `while read` loop, stdin is the rest of the loop's own input.
        if is_unnamed_stdin && self.writes_a_file {
            say(self.lang.pick([
                "the message came from stdin; if that was not meant, name an input or add </dev/null",
                "標準入力をメッセージとして読みました。意図と違うなら、入力を指定するか </dev/null を付けてください",
            ]));
        }
        let warning = stepper.subject.doubt.and_then(Doubt::warning);
        for note in stepper.subject.notes.iter().chain(&warning) {
            say(note.get(self.lang));
        }
        Ok(stepper)
    }

    /// The input that is named, or else what stdin brings, or else the worked example.
    fn source(self, mut input: InputArgs) -> Result<Source, Failure> {
        let number = input.take_number_to_compare();
        match (input.source().or_else(|| stdin::source(self.lang)), number) {
            (Some(message), Some(number)) => {
                Ok(Source::Compared { number, message: message.into() })
            }
            (Some(source), None) => Ok(source),
            (None, Some(_)) => {
                Err(usage("--number needs --table, or a message to compare it with"))
            }
            (None, None) => {
                if stdin::is_redirected() {
                    say(self.lang.pick([
                        "stdin is empty, so the worked example is used instead",
                        "標準入力が空のため、基本の例をメッセージにします",
                    ]));
                }
                Ok(Source::example())
            }
        }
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
    threads::start(matches!(
        command,
        None | Some(CliCommand::View(_) | CliCommand::Tour(_) | CliCommand::Arrange(_))
    ));
    let unit = if common.bytes { Unit::Bytes } else { Unit::Characters };
    let lang = common.lang.unwrap_or_else(environment::language);
    let context = Context {
        options: Options {
            unit,
            charset: common.encoding,
            country: environment::country(lang),
            max_len: common.max_len,
            ascii: false,
        },
        lang,
        ascii_marks: common.ascii,
        mouse: !common.no_mouse,
        writes_a_file: output::stdout_is_a_file(),
    };
    let outcome = match command {
        None => view::run(view, context).map_err(misspelling::added_to),
        Some(_) if view != ViewArgs::default() => {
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
