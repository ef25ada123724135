//! Comparing file names as a person reads them, and not by their bytes.

use unicode_normalization::UnicodeNormalization;

/// Enough digits for any number that fits in 64 bits.
const DIGITS: usize = 20;

/// How well a name fits what was typed. The best comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    SameBytes,
    /// A Mac stores `é` as `e` and an accent, and a keyboard types it as one character.
    SameLetters,
    WholeName,
    Beginning,
    Part,
}

/// A name, or what was typed to find one.
pub struct Name {
    exact: String,
    /// Without its differences of case, of width, and of how accents are stored.
    folded: String,
}

impl Name {
    pub fn new(name: &str) -> Self {
        // Only upper case makes the two forms of a Greek sigma one.
        Self { exact: name.into(), folded: name.nfkc().flat_map(char::to_uppercase).collect() }
    }

    /// A folder's name is whole with or without its `/`.
    pub fn fit(&self, typed: &Self) -> Option<Fit> {
        // A search takes as long as what was typed, which may be a whole book.
        if typed.folded.len() > self.folded.len() {
            return None;
        }
        let [exact, typed_exact, folded, typed_folded] =
            [&self.exact, &typed.exact, &self.folded, &typed.folded]
                .map(|name| name.trim_end_matches('/'));
        Some(match self.folded.find(&typed.folded)? {
            0 if exact == typed_exact => Fit::SameBytes,
            0 if exact.nfc().eq(typed_exact.nfc()) => Fit::SameLetters,
            0 if folded == typed_folded => Fit::WholeName,
            0 => Fit::Beginning,
            _ => Fit::Part,
        })
    }
}

/// Sorts `ch2` before `ch10`, and `é` beside `e`.
pub fn sort_key(name: &str) -> String {
    let letters: Vec<_> = name.nfkd().flat_map(char::to_lowercase).collect();
    let padded = |run: &[char]| match String::from_iter(run) {
        number if run[0].is_ascii_digit() => format!("{number:0>DIGITS$}"),
        other => other,
    };
    letters.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()).map(padded).collect()
}
