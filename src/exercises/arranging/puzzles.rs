//! The ladder of puzzles, and a puzzle for a friend.

use valli::BigUint;

use crate::{
    input::table::{self, Escaping},
    subject::{Subject, Unit},
    text::Text,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PuzzleKind {
    /// The user's own number is in view.
    Make,
    /// It is not, so the wanted one has to be decoded.
    Crack,
}

/// From two symbols to four, with a word in each language.
pub const LADDER: [(PuzzleKind, Text); 6] = [
    (PuzzleKind::Make, ["noon", "きつつき"]),
    (PuzzleKind::Crack, ["mamma", "もくもく"]),
    (PuzzleKind::Make, ["banana", "しんぶんし"]),
    (PuzzleKind::Crack, ["tattoo", "かたたたき"]),
    (PuzzleKind::Make, ["coffee", "あたたかい"]),
    (PuzzleKind::Crack, ["little", "ささやかな"]),
];

/// What a friend needs, as it is written after `--number` and `--table`.
pub struct Challenge {
    pub number: String,
    pub table: String,
    pub unit: Unit,
}

impl Challenge {
    pub fn new(subject: &Subject, number: &BigUint) -> Self {
        let table = table::write(subject, Escaping::ForAnyShell);
        Self { number: number.to_string(), table, unit: subject.unit }
    }

    /// Double quotes are the only kind that sh, fish, PowerShell and `cmd.exe` all take off.
    pub fn command(&self) -> String {
        let bytes = if self.unit == Unit::Bytes { " --bytes" } else { "" };
        format!(r#"valli arrange --number {} --table "{}"{bytes}"#, self.number, self.table)
    }
}
