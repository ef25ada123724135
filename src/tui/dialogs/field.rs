use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use tui_input::{Input, backend::crossterm::EventHandler};

use crate::text::with_line_feeds;

/// One line of text being edited.
#[derive(Default)]
pub struct Field(Input);

impl Field {
    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The text before the cursor, and the text from it on.
    pub fn halves(&self) -> (&str, &str) {
        let text = self.text();
        text.split_at(text.char_indices().nth(self.0.cursor()).map_or(text.len(), |(at, _)| at))
    }

    pub fn edit(&mut self, key: KeyEvent) {
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        let modifiers = match key.code {
            // This is how Windows reports AltGr, and tui-input knows it only without Shift.
            KeyCode::Char(_) if key.modifiers.contains(alt_gr) => KeyModifiers::NONE,
            // On a Mac it is Option that moves by a word.
            KeyCode::Left | KeyCode::Right if key.modifiers == KeyModifiers::ALT => {
                KeyModifiers::CONTROL
            }
            _ => key.modifiers,
        };
        self.0.handle_event(&Event::Key(KeyEvent { modifiers, ..key }));
    }

    /// All at once, since inserting a book letter by letter is quadratic.
    pub fn paste(&mut self, text: &str) {
        // Terminals send a pasted newline as a carriage return.
        let text = with_line_feeds(text);
        let (before, after) = self.halves();
        let cursor = self.0.cursor() + text.chars().count();
        self.0 = Input::new([before, &text, after].concat()).with_cursor(cursor);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn alt_gr_types_with_or_without_shift() {
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        let mut field = Field::default();
        field.edit(KeyEvent::new(KeyCode::Char('Ł'), alt_gr | KeyModifiers::SHIFT));
        field.edit(KeyEvent::new(KeyCode::Char('ó'), alt_gr));
        field.edit(KeyEvent::new(KeyCode::Char('x'), KeyModifiers::ALT));
        assert_eq!(field.text(), "Łó");
    }
}
