//! Some keys with their actions, their line in the help and their place in the footer.

use crate::{
    text::Text,
    viewer::{
        Key::{self, Char},
        action::{
            Action::{self, Arrange, Board, Step, Tour},
            ArrangeAction, BoardAction,
            Going::Back,
            StepAction, TourAction,
        },
    },
};

#[derive(Clone, Copy)]
pub struct Binding {
    pub keys: &'static [(Key, Action)],
    pub help: Text,
    pub offer: Option<Offer>,
}

/// A binding's place in the footer.
#[derive(Clone, Copy)]
pub struct Offer {
    pub word: Text,
    /// 0 matters most. When room is short, the highest is left out first.
    pub priority: u8,
    /// It is the thing to do next, so it comes first and stands out.
    pub is_urged: bool,
}

pub(super) const fn bind(
    keys: &'static [(Key, Action)],
    english: &'static str,
    japanese: &'static str,
) -> Binding {
    Binding { keys, help: [english, japanese], offer: None }
}

impl Binding {
    pub const fn offer(self, priority: u8, word: Text) -> Self {
        Self { offer: Some(Offer { word, priority, is_urged: false }), ..self }
    }

    /// In the footer, under its action's label.
    pub(super) const fn labelled(self, priority: u8) -> Self {
        self.offer(priority, self.keys[0].1.label().expect("checked as the table is compiled"))
    }

    /// The same words in the help, for another mode's action.
    pub(super) const fn with_keys(self, keys: &'static [(Key, Action)]) -> Self {
        Self { keys, ..self }
    }

    /// Whether it can stay a command while an answer is being typed.
    pub fn types_nothing(&self) -> bool {
        !self.keys.iter().any(|(key, _)| matches!(key, Char(_)))
    }

    pub fn unoffered(self) -> Self {
        Self { offer: None, ..self }
    }

    /// The same place in the footer, under another word.
    pub fn called(self, word: Text) -> Self {
        Self { offer: self.offer.map(|offer| Offer { word, ..offer }), ..self }
    }

    pub const fn urged(self, word: Text) -> Self {
        Self { offer: Some(Offer { word, priority: 0, is_urged: true }), ..self }
    }

    /// The keys that the footer names: the first, or a pair that go back and on.
    pub fn named(&self) -> &'static [(Key, Action)] {
        let is_pair = matches!(
            self.keys[0].1,
            Step(StepAction::Step(_) | StepAction::Symbol(_))
                | Tour(TourAction::Chapter(Back))
                | Board(BoardAction::Cursor(_))
                | Arrange(ArrangeAction::Count(_))
        );
        &self.keys[..=usize::from(is_pair)]
    }

    /// What a click on its place in the footer does.
    pub fn action(&self) -> Action {
        self.named()[self.named().len() - 1].1
    }

    pub fn key_names(&self) -> Vec<String> {
        self.keys.iter().map(|(key, _)| key.to_string()).collect()
    }
}
