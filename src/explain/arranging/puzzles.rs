//! The ladder of puzzles, and a puzzle for a friend.

use valli::BigUint;

use crate::{
    input::table::{self, Spelling},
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
    pub fn new(subject: &Subject, number: &BigUint) -> Self {
        let table = table::write(subject, Spelling::ForAnyShell);
        Self { number: number.to_string(), table, unit: subject.unit }
    }

    /// Double quotes are the only kind that sh, fish, PowerShell and `cmd.exe` all take off.
    pub fn command(&self) -> String {
        let bytes = if self.unit == Unit::Bytes { " --bytes" } else { "" };
        format!(r#"valli arrange --number {} --table "{}"{bytes}"#, self.number, self.table)
    }
}
