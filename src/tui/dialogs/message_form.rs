use super::Field;
use crate::{input::Source, text::Phrase, tui::event::Key};

const MESSAGE: usize = 0;
const NUMBER: usize = 1;
const TABLE: usize = 2;

/// A message to encode, or a number and a table to decode.
#[derive(Default)]
pub struct MessageForm {
    pub fields: [Field; 3],
    pub focus: usize,
    pub problem: Option<Phrase>,
}

impl MessageForm {
    pub fn edit(&mut self, key: Key) {
        let count = self.fields.len();
        match key {
            Key::Tab | Key::Down => self.focus = (self.focus + 1) % count,
            Key::BackTab | Key::Up => self.focus = (self.focus + count - 1) % count,
            _ => self.fields[self.focus].edit(key),
        }
    }

    /// What to load. A number with no table yet moves on to the table instead.
    pub fn submit(&mut self) -> Option<Source> {
        let text = |field: usize| self.fields[field].text().to_owned();
        match self.focus {
            MESSAGE => Some(Source::Text(text(MESSAGE).into())),
            NUMBER if text(TABLE).is_empty() => {
                self.focus = TABLE;
                None
            }
            _ => Some(Source::Number { number: text(NUMBER), table: text(TABLE) }),
        }
    }
}
