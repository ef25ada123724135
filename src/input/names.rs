//! Comparing file names as a person reads them, and not by their bytes.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

/// Enough digits for any number that fits in 64 bits.
const DIGITS: usize = 20;

/// How well a name fits what was typed. The best comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    SameBytes,
    /// A Mac stores `é` as `e` and an accent, and a keyboard types it as one character.
    SameLetters,
    WholeName,
    /// What was typed has no accents, and the name does.
    WholeWithoutAccents,
    Beginning,
    BeginningWithOtherAccents,
    Part,
    PartWithOtherAccents,
}

/// A name, or what was typed to find one.
pub struct Name {
    exact: String,
    /// Without its differences of case, of width, and of how accents are stored.
    folded: String,
    /// The same, without its accents.
    bare: String,
}

impl Name {
    pub fn new(name: &str) -> Self {
        // Only upper case makes the two forms of a Greek sigma one.
        let folded: String = name.nfkc().flat_map(char::to_uppercase).collect();
        let bare = folded.nfd().filter_map(without_accent).nfc().collect();
        Self { exact: name.into(), folded, bare }
    }

    pub fn as_str(&self) -> &str {
        &self.exact
    }

    pub fn begins_with(&self, typed: &Self) -> bool {
        self.bare.starts_with(&typed.bare)
    }

    /// A folder's name is whole with or without its `/`.
    pub fn fit(&self, typed: &Self) -> Option<Fit> {
        // A search takes as long as what was typed, which may be a whole book.
        if typed.bare.len() > self.bare.len() || !self.bare.contains(&typed.bare) {
            return None;
        }
        let [exact, typed_exact, folded, typed_folded, bare] =
            [&self.exact, &typed.exact, &self.folded, &typed.folded, &self.bare]
                .map(|name| name.trim_end_matches('/'));
        Some(match self.folded.find(&typed.folded) {
            Some(0) if exact == typed_exact => Fit::SameBytes,
            Some(0) if exact.nfc().eq(typed_exact.nfc()) => Fit::SameLetters,
            Some(0) if folded == typed_folded => Fit::WholeName,
            _ if bare == typed_folded => Fit::WholeWithoutAccents,
            Some(0) => Fit::Beginning,
            _ if self.begins_with(typed) => Fit::BeginningWithOtherAccents,
            Some(_) => Fit::Part,
            None => Fit::PartWithOtherAccents,
        })
    }

    /// The longest beginning of this name that all the others have too.
    pub fn shared_beginning(&self, others: &[&Self]) -> Self {
        let ends = self.exact.grapheme_indices(true).map(|(at, letter)| at + letter.len());
        let mut beginnings = ends.rev().map(|end| Self::new(&self.exact[..end]));
        let shared = beginnings.find(|start| others.iter().all(|other| other.begins_with(start)));
        shared.unwrap_or_else(|| Self::new(""))
    }
}

/// For a capital letter, or a mark that has been parted from its letter.
fn without_accent(c: char) -> Option<char> {
    Some(match c {
        // Other marks, such as the voicing of a kana or an Indic vowel, make another letter.
        '\u{300}'..='\u{36f}' => return None,
        // Unicode does not part a stroke from its letter.
        'Đ' => 'D',
        'Ħ' => 'H',
        'Ł' => 'L',
        'Ø' => 'O',
        _ => c,
    })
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
