//! The ladder of puzzles, and a puzzle for a friend.

use serde::{Deserialize, Serialize};
use valli::{BigUint, Symbol};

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

/// What tells a puzzle from any other, without giving its answer away.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PuzzleName {
    pub rung: Option<usize>,
    /// Every digit of it.
    pub number: String,
    pub table: String,
}

/// The puzzles whose letters have been moved.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct BegunPuzzles(Vec<BegunPuzzle>);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct BegunPuzzle {
    #[serde(flatten)]
    name: PuzzleName,
    /// By their rows in the table.
    letters: Vec<usize>,
}

impl BegunPuzzles {
    pub fn letters(&self, name: &PuzzleName) -> Option<Vec<Symbol>> {
        let begun = self.0.iter().find(|begun| begun.name == *name)?;
        Some(begun.letters.iter().copied().map(Symbol).collect())
    }

    /// Without letters, the puzzle is forgotten.
    pub fn keep(&mut self, name: &PuzzleName, letters: Option<&[Symbol]>) {
        self.0.retain(|begun| begun.name != *name);
        self.0.extend(letters.map(|letters| BegunPuzzle {
            name: name.clone(),
            letters: letters.iter().map(|letter| letter.0).collect(),
        }));
    }
}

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
