//! On Windows, a character that is typed or pasted by an Alt code comes as a release with no press.

use crossterm::event::{Event, KeyCode, KeyEventKind};
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// The characters whose keys are down. A key may be released long after it was pressed.
#[derive(Default)]
pub struct KeysDown(Vec<char>);

impl KeysDown {
    /// Drops a key's release, and makes an Alt code a press. Any other event stays as it is.
    pub fn without_releases(&mut self, event: Event) -> Option<Event> {
        let Event::Key(key) = event else { return Some(event) };
        match (key.kind, key.code) {
            (KeyEventKind::Release, KeyCode::Char(c)) => {
                let is_alt_code = !self.release(c) && !may_lack_a_press(c);
                is_alt_code.then(|| Event::Key(key.code.into()))
            }
            (KeyEventKind::Release, _) => None,
            (_, KeyCode::Char(c)) => {
                self.press(c);
                Some(event)
            }
            _ => Some(event),
        }
    }

    fn press(&mut self, c: char) {
        // crossterm reports no release for a character of two UTF-16 units.
        if c.len_utf16() == 1 && self.place_of(c).is_none() {
            self.0.push(c);
        }
    }

    /// Returns whether a key was down. If Shift or AltGr has changed since, it has another character.
    fn release(&mut self, c: char) -> bool {
        let place = self.place_of(c).or(self.0.len().checked_sub(1));
        place.map(|place| self.0.remove(place)).is_some()
    }

    fn place_of(&self, c: char) -> Option<usize> {
        self.0.iter().position(|down| down.to_lowercase().eq(c.to_lowercase()))
    }
}

/// The press of a plain key may have gone to an input method or to the shell, and that of an accent
/// to the letter after it.
fn may_lack_a_press(c: char) -> bool {
    c.is_ascii() || c == 'ˇ' || c.general_category() == GeneralCategory::ModifierSymbol
}
