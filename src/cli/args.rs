//! The arguments that several subcommands share.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
};

use clap::{Arg, Args, ValueHint};
use ratatui::layout::Size;

use crate::{
    input::{
        Charset, DEFAULT_MAX_LEN, HIGHEST_MAX_LEN, Source,
        parse::{self, StepName},
    },
    text::{Lang, Phrase},
};

/// A picture larger than this each way is surely a slip, and could take all the memory there is.
const LARGEST_SIDE: u16 = 1000;
pub const INPUT_HEADING: &str = "Input";

#[derive(Args)]
#[command(next_help_heading = "General")]
pub struct Common {
    /// Take each byte as a symbol, instead of each character
    #[arg(long, global = true)]
    pub bytes: bool,
    /// The text's encoding, such as utf-8, shift_jis or windows-1252 [default: detected]
    #[arg(long, global = true, value_name = "NAME", value_parser = charset)]
    pub encoding: Option<Charset>,
    /// Refuse a message of more than this many bytes
    #[arg(long, global = true, value_name = "N", default_value_t = DEFAULT_MAX_LEN, value_parser = max_len)]
    pub max_len: usize,
    /// The language [default: from the locale]
    #[arg(long, global = true)]
    pub lang: Option<Lang>,
    /// Draw frames and marks in ASCII, for a terminal that draws them two columns wide
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Ignore the mouse, so that you can select text with it
    #[arg(long, global = true)]
    pub no_mouse: bool,
}

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = INPUT_HEADING)]
pub struct InputArgs {
    /// A file, or - for stdin. A .vli file opens as a decode [default: piped stdin, or the worked example]
    #[arg(group = "source", value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Use this text as the message
    #[arg(long, group = "source", value_name = "MESSAGE", allow_hyphen_values = true)]
    text: Option<OsString>,
    /// A built-in message; `valli samples` lists them
    #[arg(long, group = "source", value_name = "NAME")]
    sample: Option<String>,
    /// A number to decode, written like 311041, 311,041 or 0x4BF01. With a message in place of --table, the first step says where it departs from that message's number
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    number: Option<String>,
    /// The table that goes with --number, such as i=1,o=1,d=2. As a symbol, a space is \s, a newline is \n, a byte is like \xFF, and a comma or = needs \ before it
    #[arg(long, requires = "number", conflicts_with_all = ["file", "text", "sample"], allow_hyphen_values = true)]
    table: Option<String>,
}

impl InputArgs {
    pub fn is_named(&self) -> bool {
        *self != Self::default()
    }

    /// The file that the message may come from, where `-` is stdin.
    pub fn path(&self) -> Option<&Path> {
        let has_no_file = self.text.is_some() || self.sample.is_some() || self.table.is_some();
        (!has_no_file).then(|| self.file.as_deref().unwrap_or(Path::new("-")))
    }

    /// Takes out a number that has no table of its own, and so goes with the message.
    pub fn take_number_to_compare(&mut self) -> Option<String> {
        self.number.take_if(|_| self.table.is_none())
    }

    pub fn source(self) -> Option<Source> {
        let number =
            self.number.zip(self.table).map(|(number, table)| Source::Number { number, table });
        let text = self.text.map(|text| Source::Text(text.into_encoded_bytes()));
        number.or(text).or(self.sample.map(Source::Sample)).or(self.file.map(Source::File))
    }
}

/// `--number` for a subcommand that has no first step on which to compare it with a message.
pub fn needing_a_table(number: Arg) -> Arg {
    number
        .requires("table")
        .conflicts_with_all(["file", "text", "sample"])
        .help("A number to decode, written like 311041, 311,041 or 0x4BF01")
}

fn english(problem: Phrase) -> String {
    problem.get(Lang::En).into()
}

pub fn step(typed: &str) -> Result<StepName, String> {
    StepName::parse(typed).map_err(english)
}

pub fn size(typed: &str) -> Result<Size, String> {
    let side = |side: &str| side.trim().parse().ok().filter(|&side| side <= LARGEST_SIDE);
    let size = typed
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some(Size::new(side(width)?, side(height)?)));
    size.ok_or(format!("write columns and rows, each up to {LARGEST_SIDE}, like 100x30"))
}

fn max_len(typed: &str) -> Result<usize, String> {
    Ok(parse::count(typed).map_err(english)?.min(HIGHEST_MAX_LEN))
}

fn charset(label: &str) -> Result<Charset, &'static str> {
    if Charset::is_retired(label) {
        return Err("this encoding cannot be read; convert the file with iconv first");
    }
    Charset::named(label).ok_or(
        "try utf-8, utf-16le, utf-32be, shift_jis, euc-jp, windows-1252 or another WHATWG label",
    )
}
