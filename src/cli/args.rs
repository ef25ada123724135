//! The command line.

use std::{ffi::OsString, path::PathBuf};

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use ratatui::layout::Size;

use crate::{
    input::{
        Charset, DEFAULT_MAX_LEN, Source,
        parse::{self, StepName, StepRange},
    },
    text::{Lang, Phrase},
    tui::Lens,
};

const EXAMPLES: &str = "\
Examples:
  valli                                  step through the worked example
  valli --text mississippi --decode      replay a decode
  valli notes.txt                        open a file
  valli --number 311041 --table i=1,o=1,d=2,e=4,h=4
  valli trace --sample pangram --format markdown
  valli snapshot --sample dna --step 9 --lens pascal -o slide.svg
  valli stats notes.txt --bytes          compare with other coders
  valli encode notes.txt                 write notes.txt.vli
  valli decode notes.txt.vli -o copy.txt";

/// A picture larger than this each way is surely a slip, and could take all the memory there is.
const LARGEST_SIDE: u16 = 1000;

/// Step through Valli encoding, which turns a message into its index among all arrangements of its symbols
#[derive(Parser)]
#[command(name = "valli", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub view: View,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Subcommand)]
pub enum Command {
    /// Open the viewer (the default)
    View(View),
    /// Print the steps as text, Markdown or JSON lines
    Trace(Trace),
    /// Draw one screen of the viewer as text or SVG
    Snapshot(Snapshot),
    /// Compare the size with raw, Huffman, range coding, ANS and the Shannon bound
    Stats(Stats),
    /// Write FILE.vli from the exact bytes of FILE
    Encode(Encode),
    /// Write FILE from FILE.vli
    Decode(Files),
    /// List the built-in samples
    Samples,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
#[command(next_help_heading = "General")]
pub struct Common {
    /// Count the exact bytes, not the characters of the text
    #[arg(long, global = true)]
    pub bytes: bool,
    /// The text's encoding, such as utf-8, shift_jis or windows-1252 [default: detected]
    #[arg(long, global = true, value_name = "NAME", value_parser = charset)]
    pub encoding: Option<Charset>,
    /// The longest message, in bytes
    #[arg(long, global = true, value_name = "N", default_value_t = DEFAULT_MAX_LEN, value_parser = max_len)]
    pub max_len: usize,
    /// The language [default: from the locale]
    #[arg(long, global = true)]
    pub lang: Option<Lang>,
}

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "Input")]
pub struct Input {
    /// A file, or - for stdin. A .vli file opens as a decode
    #[arg(group = "source", value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// The message itself
    #[arg(long, group = "source", value_name = "MESSAGE", allow_hyphen_values = true)]
    text: Option<OsString>,
    /// A built-in message; `valli samples` lists them
    #[arg(long, group = "source", value_name = "NAME")]
    sample: Option<String>,
    /// A number to decode: 311041, 311,041 or 0x4BF01
    #[arg(
        long,
        group = "source",
        value_name = "N",
        requires = "table",
        allow_negative_numbers = true
    )]
    number: Option<String>,
    /// Its table: i=1,o=1,d=2. Write \, \= \s \n \xFF for a comma, =, space, newline, byte
    #[arg(long, requires = "number", conflicts_with_all = ["file", "text", "sample"], allow_hyphen_values = true)]
    table: Option<String>,
}

impl Input {
    pub fn source(self) -> Option<Source> {
        let number =
            self.number.zip(self.table).map(|(number, table)| Source::Number { number, table });
        let text = self.text.map(|text| Source::Text(text.into_encoded_bytes()));
        number.or(text).or(self.sample.map(Source::Sample)).or(self.file.map(Source::File))
    }
}

#[derive(Args, Default, PartialEq)]
pub struct View {
    /// Replay the decode instead of the encode
    #[arg(long)]
    pub decode: bool,
    /// The step to show: a number from 0, or last
    #[arg(long, value_name = "N", value_parser = step)]
    pub step: Option<StepName>,
    /// The lens to show
    #[arg(long, value_name = "NAME")]
    pub lens: Option<Lens>,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Trace {
    /// Trace the decode instead of the encode
    #[arg(long)]
    pub decode: bool,
    /// How to write the steps
    #[arg(long, default_value = "text")]
    pub format: Format,
    /// Only these steps: N, A..B (both included) or last
    #[arg(long, value_name = "STEPS", default_value = "0..last")]
    pub steps: StepRange,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Text,
    Markdown,
    Json,
}

#[derive(Args)]
pub struct Snapshot {
    /// Columns and rows
    #[arg(long, value_name = "COLSxROWS", default_value = "100x30", value_parser = size)]
    pub size: Size,
    /// A file ending in .svg or .txt [default: text on stdout]
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Replace OUT if it exists
    #[arg(short, long)]
    pub force: bool,
    #[command(flatten)]
    pub view: View,
}

#[derive(Args)]
pub struct Stats {
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Encode {
    #[command(flatten)]
    pub files: Files,
    /// Write the checked form, which detects damage (the original tool cannot read it)
    #[arg(long)]
    pub checksum: bool,
}

#[derive(Args)]
pub struct Files {
    /// The input, or - for stdin. It is never changed or removed
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// The output, or - for stdout [default: named after FILE, or stdout for stdin]
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Replace the output if it exists
    #[arg(short, long)]
    pub force: bool,
}

fn english(problem: Phrase) -> String {
    problem.get(Lang::En).into()
}

fn step(typed: &str) -> Result<StepName, String> {
    StepName::parse(typed).map_err(english)
}

fn max_len(typed: &str) -> Result<usize, String> {
    Ok(parse::count(typed).map_err(english)?.min(u32::MAX as usize))
}

fn charset(label: &str) -> Result<Charset, &'static str> {
    Charset::named(label).ok_or(
        "try utf-8, utf-16le, utf-32be, shift_jis, euc-jp, windows-1252 or another WHATWG label",
    )
}

fn size(typed: &str) -> Result<Size, String> {
    let side = |side: &str| side.trim().parse().ok().filter(|&side| side <= LARGEST_SIDE);
    let size = typed
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some(Size::new(side(width)?, side(height)?)));
    size.ok_or(format!("write columns and rows, each up to {LARGEST_SIDE}, like 100x30"))
}
