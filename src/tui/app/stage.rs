//! What the mode says of the screen. The panels draw this, and never ask which mode is on.

use valli::Index;

use crate::{
    explain::{glossary::Word, quiz::Reveal},
    tui::{dialogs::Field, keys::Binding},
};

#[derive(Default)]
pub struct Stage {
    /// In place of the narration.
    pub card: Option<Card>,
    /// Rows to choose from, in place of the first lens.
    pub exhibit: Vec<String>,
    /// For the header.
    pub status: Option<String>,
    /// For the footer and the help.
    pub keys: Vec<Binding>,
    pub hidden: Hidden,
}

#[derive(Default)]
pub struct Card {
    /// Without one, it stands under the line of pseudocode.
    pub title: Option<String>,
    pub paragraphs: Vec<(Tone, String)>,
    /// What the last row asks for, and what has been typed there.
    pub prompt: Option<(String, Option<Field>)>,
    /// It is about the step after the one on screen.
    pub looks_ahead: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Right,
    Wrong,
}

#[derive(Default)]
pub struct Hidden {
    /// Those that have not been introduced yet.
    pub words: Vec<Word>,
    /// Figures that the user is to work out.
    pub results: bool,
    /// Whatever a later step will find.
    pub future: bool,
    pub pictures: bool,
    /// The cell that a question is about, and how much of it may be shown.
    pub cell: Option<(Index, Reveal)>,
    /// Tabs, second pictures and whatever else a card does not speak of.
    pub extras: bool,
}

impl Stage {
    pub fn knows(&self, word: Word) -> bool {
        !self.hidden.words.contains(&word)
    }
}
