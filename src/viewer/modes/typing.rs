//! An answer as it is being typed, in the quiz or the tour.

use crate::{
    exercises::question::{LONGEST_ANSWER, Question},
    viewer::{
        Key,
        content::{AnswerBox, CardPrompt},
        dialogs::Field,
        keys::{Binding, WHILE_BOX_IS_EMPTY},
    },
};

/// The box holds more than an answer may have. So whatever overflows it is refused as too long,
/// and is never marked on what is left of it.
const ROOM: usize = 2 * LONGEST_ANSWER;

#[derive(Default)]
pub struct Typing(Field);

impl Typing {
    pub fn text(&self) -> &str {
        self.0.text()
    }

    pub fn is_empty(&self) -> bool {
        self.text().is_empty()
    }

    pub fn clear(&mut self) {
        *self = Self::default();
    }

    fn room(&self) -> usize {
        ROOM.saturating_sub(self.text().chars().count())
    }

    pub fn type_key(&mut self, key: Key) {
        if self.room() > 0 || !matches!(key, Key::Char(_) | Key::Ctrl('y')) {
            self.0.edit(key);
        }
    }

    pub fn paste(&mut self, text: &str) {
        let one_line =
            text.chars().map(|c| if c.is_whitespace() && c.is_control() { ' ' } else { c });
        self.0.paste(&one_line.take(self.room()).collect::<String>());
    }

    pub fn prompt(&self, label: String, question: &Question) -> CardPrompt {
        let wants_letters = question.wants_letters();
        CardPrompt::Answer(AnswerBox { label, typed: self.0.clone(), wants_letters })
    }

    /// The keys that are commands only until typing starts: a mode's own, and then the usual ones.
    /// Where the answer is letters, no letter is one.
    pub fn keys_while_empty(&self, own: &[Binding], question: &Question) -> Vec<Binding> {
        let has_letter = |binding: &Binding| {
            binding.keys.iter().any(|(key, _)| matches!(key, Key::Char(c) if c.is_alphabetic()))
        };
        let mut keys = [own, WHILE_BOX_IS_EMPTY].concat();
        keys.retain(|binding| {
            self.is_empty() && !(question.wants_letters() && has_letter(binding))
        });
        keys
    }
}
