//! What the mode says of the screen. The panels draw this, and never ask which mode is on.

use valli::Index;

use crate::{
    explain::{
        Amount,
        glossary::Word,
        quiz::Reveal,
        tour::sheet::{Entry, Sheet},
    },
    text::Text,
    tui::{Lens, dialogs::Field, keys::Binding},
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
    pub detour: Option<Detour>,
    pub hand: Option<Hand>,
    /// Every symbol's sum, whatever the step.
    pub sums: Option<Vec<Amount>>,
    /// In place of the table.
    pub sheet: Option<Worked>,
    /// The only lenses on offer, with first the one that `auto` stands for. Empty for the usual.
    pub lenses: Vec<Lens>,
    /// Pascal's triangle is a plain table, with this entry in view.
    pub look_up: Option<(usize, usize)>,
}

/// The mode is not about a step, so this takes the place of the direction and the timeline.
pub struct Detour {
    pub name: Text,
    /// From 0 to 1.
    pub progress: f64,
}

#[derive(Clone, Copy)]
pub struct Hand {
    pub index: Index,
    pub is_holding: bool,
}

pub struct Worked {
    pub sheet: Sheet,
    pub known: Vec<Entry>,
    pub asked: Option<Entry>,
    /// The number is shown before it has been explained.
    pub is_numbered: bool,
}

#[derive(Default)]
pub struct Card {
    /// Without one, it stands under the line of pseudocode.
    pub title: Option<String>,
    pub paragraphs: Vec<(Tone, String)>,
    /// What the last row asks for, and what has been typed there.
    pub prompt: Option<(String, Option<Field>)>,
    /// The answer is a word, and not a number.
    #[cfg_attr(
        not(feature = "page"),
        expect(dead_code, reason = "only a phone has two keyboards")
    )]
    pub wants_letters: bool,
    /// Keys to choose from, each with what it leads to.
    pub choices: Vec<(Binding, Text)>,
    /// It is about the step after the one on screen.
    pub looks_ahead: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Strong,
    Right,
    Wrong,
}

#[derive(Default)]
pub struct Hidden {
    /// Those that have not been introduced yet.
    pub words: Vec<Word>,
    /// Whatever a later step will find.
    pub future: bool,
    /// All but a plain triangle.
    pub pictures: bool,
    /// The message itself.
    pub letters: bool,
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
