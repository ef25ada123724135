//! The ladder of puzzles, and a puzzle for a friend.

use valli::{BigUint, Symbol};

use crate::{
    subject::{Subject, Unit},
    text::Text,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// The user's own number is in view.
    Make,
    /// It is not, so the wanted one has to be decoded.
    Crack,
}

/// From two symbols to four, with a word in each language.
pub const LADDER: [(Kind, Text); 6] = [
    (Kind::Make, ["noon", "きつつき"]),
    (Kind::Crack, ["mamma", "もくもく"]),
    (Kind::Make, ["banana", "しんぶんし"]),
    (Kind::Crack, ["tattoo", "かたたたき"]),
    (Kind::Make, ["coffee", "あたたかい"]),
    (Kind::Crack, ["little", "ささやかな"]),
];

/// What a friend needs, as it is written after `--number` and `--table`.
pub struct Challenge {
    pub number: String,
    pub table: String,
    pub unit: Unit,
}

impl Challenge {
    /// All but letters and digits are spelled by their codes. Then nothing in the table means
    /// anything inside double quotes, in any shell.
    pub fn new(subject: &Subject, number: &BigUint) -> Self {
        let entry = |(row, (symbol, count)): (usize, (&Vec<u8>, &usize))| {
            let label = subject.label(Symbol(row));
            let spelled: String = match str::from_utf8(symbol) {
                Ok(text) if text == label && text.chars().all(char::is_alphanumeric) => text.into(),
                Ok(" ") => r"\s".into(),
                Ok(text) if !text.is_ascii() => {
                    text.chars().flat_map(char::escape_unicode).collect()
                }
                _ => symbol.iter().map(|byte| format!(r"\x{byte:02X}")).collect(),
            };
            format!("{spelled}={count}")
        };
        let entries: Vec<_> = subject
            .table
            .symbols()
            .iter()
            .zip(subject.table.counts())
            .enumerate()
            .map(entry)
            .collect();
        Self { number: number.to_string(), table: entries.join(","), unit: subject.unit }
    }

    /// Double quotes are the only kind that sh, fish, PowerShell and `cmd.exe` all take off.
    pub fn command(&self) -> String {
        let bytes = if self.unit == Unit::Bytes { " --bytes" } else { "" };
        format!(r#"valli arrange --number {} --table "{}"{bytes}"#, self.number, self.table)
    }
}
