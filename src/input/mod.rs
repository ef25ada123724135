//! From a file, a pipe, typed text, a sample or a number to a machine at step 0.

mod charset;
mod detect;
pub mod dropped;
pub mod file;
pub mod folder;
pub mod names;
pub mod number;
pub mod parse;
pub mod samples;
pub mod table;
mod text;

use std::path::{Path, PathBuf};

pub use charset::Charset;
pub use detect::Country;
use unicode_segmentation::UnicodeSegmentation;
use valli::{Progress, Table, vli};

use crate::{
    subject::{Saved, Stepper, Subject, TITLE_COLUMNS, Unit},
    text::{Phrase, Text, glyph, grouped, phrase},
};

pub const DEFAULT_MAX_LEN: usize = 1 << 20;
/// The most that `--max-len` can allow.
pub const HIGHEST_MAX_LEN: usize = u32::MAX as usize;

const IS_PAGE: bool = cfg!(target_family = "wasm");

/// What to do about a message that is over the limit.
fn remedy(max_len: usize) -> Text {
    if IS_PAGE {
        ["the terminal version can open longer ones", "端末版ならもっと長くても開けます"]
    } else if max_len < HIGHEST_MAX_LEN {
        ["--max-len raises the limit", "上限は --max-len で変更できます"]
    } else {
        ["the limit cannot be raised any further", "上限はこれ以上引き上げられません"]
    }
}

pub enum Source {
    /// `-` is standard input.
    File(PathBuf),
    /// A file that a browser has handed over, or as much of it as [`most_bytes`] and one more.
    #[cfg(any(test, feature = "page"))]
    Upload(PathBuf, Vec<u8>),
    Text(Vec<u8>),
    Sample(String),
    Number {
        number: String,
        table: String,
    },
    /// A number to decode with the table of a message, and to compare with that message's own.
    Compared {
        number: String,
        message: Box<Source>,
    },
}

impl Source {
    pub fn file(&self) -> Option<PathBuf> {
        match self {
            Self::File(path) => Some(path.clone()),
            Self::Compared { message, .. } => message.file(),
            #[cfg(any(test, feature = "page"))]
            Self::Upload(name, _) => Some(name.clone()),
            _ => None,
        }
    }

    pub fn example() -> Self {
        Self::Sample(samples::SAMPLES[0].name.into())
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub unit: Unit,
    pub charset: Option<Charset>,
    /// Helps to guess an encoding.
    pub country: Option<Country>,
    /// The longest message, in bytes.
    pub max_len: usize,
    /// Label the symbols in ASCII only.
    pub ascii: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            unit: Unit::Characters,
            charset: None,
            country: None,
            max_len: DEFAULT_MAX_LEN,
            ascii: false,
        }
    }
}

/// A number or a `.vli` file gives a decode, and anything else an encode.
pub fn load(source: Source, options: Options) -> Result<Stepper, Phrase> {
    match source {
        Source::File(path) => {
            let bytes = file::read(&path, most_bytes(options), options.max_len);
            load_file(&path, bytes.map_err(|error| error.suggest_text(&path))?, options)
        }
        #[cfg(any(test, feature = "page"))]
        Source::Upload(name, bytes) if bytes.len() > most_bytes(options) => {
            Err(too_long(options.max_len).about(&file::short_name(&name)))
        }
        #[cfg(any(test, feature = "page"))]
        Source::Upload(name, bytes) => load_file(&name, bytes, options),
        Source::Text(bytes) => {
            let title = glyph::excerpt(&String::from_utf8_lossy(&bytes), TITLE_COLUMNS);
            load_saved(
                title,
                Saved { bytes, is_file: false, encoding: options.charset.map(Charset::name) },
                options,
            )
        }
        Source::Sample(name) => {
            let sample = samples::find(&name)?;
            let saved = Saved { bytes: sample.text().into(), is_file: false, encoding: None };
            load_saved(name, saved, options)
        }
        Source::Number { number, table } => number::with_table(&number, &table, options),
        Source::Compared { number, message } => {
            number::compared_with(&load(*message, options)?, &number, options, &Progress::default())
        }
    }
}

/// No longer file can hold a message within the limit.
pub fn most_bytes(options: Options) -> usize {
    // Text shrinks when it is read: most of all CRLF in UTF-32, from eight bytes to one.
    let slack = if options.unit == Unit::Characters { 8 } else { 1 };
    file::longest_vli(options.max_len).saturating_mul(slack)
}

fn load_file(path: &Path, bytes: Vec<u8>, options: Options) -> Result<Stepper, Phrase> {
    let title = file::short_name(path);
    let checked = options.unit == Unit::Characters && vli::Form::of(&bytes) == vli::Form::Checked;
    if !checked && !file::has_vli_extension(path) {
        return load_saved(
            title.clone(),
            Saved { bytes, is_file: true, encoding: options.charset.map(Charset::name) },
            options,
        )
        .map_err(|e| e.about(&title));
    }
    let (file, doubt) = file::parse_vli(&bytes, options.max_len).map_err(|e| e.about(&title))?;
    let table = owned(&file.table, |&byte| vec![byte])?;
    let mut subject = Subject::new(title, Unit::Bytes, table, options.ascii);
    (subject.doubt, subject.is_named_by_file) = (doubt, true);
    Ok(Stepper::decoding(subject.into(), &file.table, file.number)?)
}

pub fn load_saved(title: String, saved: Saved, options: Options) -> Result<Stepper, Phrase> {
    let (text, notes) = match options.unit {
        Unit::Characters => text::read(&saved, options.country)?,
        Unit::Bytes => (None, Vec::new()),
    };
    if text.as_ref().map_or(saved.bytes.len(), String::len) > options.max_len {
        return Err(too_long(options.max_len));
    }
    let (table, message) = match &text {
        Some(text) if !text.is_ascii() => {
            let (table, message) = Table::tally(&text.graphemes(true).collect::<Vec<_>>());
            (owned(&table, |&cluster| cluster.into())?, message)
        }
        // With CRLF gone, each byte of ASCII is a character.
        _ => {
            let (table, message) =
                Table::tally(text.as_ref().map_or(&saved.bytes[..], |text| text.as_bytes()));
            (owned(&table, |&byte| vec![byte])?, message)
        }
    };
    let unit = if text.is_some() { Unit::Characters } else { Unit::Bytes };
    let mut subject = Subject::new(title, unit, table, options.ascii);
    subject.notes = notes;
    subject.is_named_by_file = saved.is_file;
    subject.saved = Some(saved);
    Ok(Stepper::encoding(subject.into(), &message))
}

/// The same table, with each symbol as its bytes.
fn owned<S>(table: &Table<S>, bytes: fn(&S) -> Vec<u8>) -> Result<Table<Vec<u8>>, valli::Error> {
    Table::from_counts(table.symbols().iter().map(bytes).zip(table.counts().iter().copied()))
}

pub fn too_long(max_len: usize) -> Phrase {
    let (limit, [english, japanese]) = (grouped(max_len), remedy(max_len));
    phrase!(
        "the message is longer than the limit of {limit} bytes; {english}",
        "メッセージが上限の {limit} バイトを超えています。{japanese}",
    )
}
