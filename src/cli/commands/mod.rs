//! The whole command line, and a thin file for each subcommand with its own arguments.

mod arrange;
mod completions;
mod convert;
mod export;
mod man;
mod samples;
mod snapshot;
mod stats;
mod tour;
mod trace;
pub mod view;
mod worksheet;

use clap::{CommandFactory, Parser, Subcommand};

use super::{Context, Failure, args::Common};

const EXAMPLES: &str = "\
Examples:
  valli                                  step through the worked example
  valli tour                             learn the method by doing it
  valli arrange --text banana            move the letters, and watch the number
  valli --text mississippi --decode      replay a decode
  valli notes.txt                        open a file
  valli --number 311041 --table i=1,o=1,d=2,e=4,h=4
  valli trace --sample pangram --format markdown
  valli snapshot --sample dna --step 9 --lens pascal -o slide.svg
  valli export -o lesson.html            write a player for any browser
  valli worksheet --format html > sheet.html
  valli stats notes.txt --bytes          compare with other coders
  valli encode notes.txt                 write notes.txt.vli
  valli decode notes.txt.vli -o copy.txt";

/// Step through Valli encoding, which turns a message into one number: its place in the list of all arrangements of its symbols
#[derive(Parser)]
#[command(name = "valli", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<CliCommand>,
    #[command(flatten)]
    pub view: view::ViewArgs,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Subcommand)]
pub enum CliCommand {
    /// Open the viewer (the default)
    View(view::ViewArgs),
    /// Learn to do the method by hand, one card at a time
    Tour(tour::TourArgs),
    /// Move the letters and watch the number, or solve puzzles
    Arrange(arrange::ArrangeArgs),
    /// Print the steps as text, Markdown or JSON lines
    Trace(trace::TraceArgs),
    /// Draw one screen of the viewer as text or SVG
    Snapshot(snapshot::SnapshotArgs),
    /// Write an HTML player, an SVG animation, an asciicast or a folder of slides
    Export(export::ExportArgs),
    /// Write exercises to do by hand, or their answers. It reads stdin only if FILE is -
    Worksheet(worksheet::WorksheetArgs),
    /// Compare Valli's size with the original's, and with Huffman and arithmetic coding
    Stats(stats::StatsArgs),
    /// Encode the exact bytes of FILE into FILE.vli
    Encode(convert::EncodeArgs),
    /// Decode FILE.vli back into FILE
    Decode(convert::DecodeArgs),
    /// List the built-in samples
    Samples,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page, in roff; `valli man > valli.1`, and then `man ./valli.1` shows it
    Man,
}

impl CliCommand {
    pub(super) fn run(self, context: Context) -> Result<(), Failure> {
        match self {
            Self::View(args) => view::run(args, context),
            Self::Tour(args) => tour::run(args, context),
            Self::Arrange(args) => arrange::run(args, context),
            Self::Trace(args) => trace::run(args, context),
            Self::Snapshot(args) => snapshot::run(args, context),
            Self::Export(args) => export::run(args, context),
            Self::Worksheet(args) => worksheet::run(args, context),
            Self::Stats(args) => stats::run(args, context),
            Self::Encode(args) => convert::encode(args, context),
            Self::Decode(args) => convert::decode(args, context),
            Self::Samples => samples::run(context.lang),
            Self::Completions { shell } => completions::run(shell, Cli::command()),
            Self::Man => man::run(Cli::command()),
        }
    }
}
