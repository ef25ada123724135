//! The keyboard of a Windows console. It sends a paste as keys, and only their speed gives it away.

use crossterm::event::{self as console, KeyCode, KeyModifiers, MouseButton, MouseEventKind};

use super::{alt_codes::KeysDown, wakeup::Wakeup};
use crate::{
    tui::{Event, Gesture},
    viewer::{Going, Key},
};

#[cfg(not(unix))]
pub fn listen(wakeups: std::sync::mpsc::Sender<Wakeup>) -> std::io::Result<()> {
    /// Shorter than the fastest key repeat.
    const BURST_GAP: std::time::Duration = std::time::Duration::from_millis(5);
    let mut keys_down = KeysDown::default();
    let mut read = move || {
        let mut burst = vec![console::read()?];
        while matches!(burst.last(), Some(console::Event::Key(_))) && console::poll(BURST_GAP)? {
            burst.push(console::read()?);
        }
        Ok(with_pastes(burst, &mut keys_down))
    };
    let forward = move || loop {
        match read() {
            Ok(burst) => burst.into_iter().for_each(|wakeup| _ = wakeups.send(wakeup)),
            Err(error) => return wakeups.send(Wakeup::Failed(error)),
        }
    };
    std::thread::Builder::new().spawn(forward).map(drop)
}

/// Events that came faster than anyone types, with each run of text made one paste.
fn with_pastes(burst: Vec<console::Event>, keys_down: &mut KeysDown) -> Vec<Wakeup> {
    let burst =
        Vec::from_iter(burst.into_iter().filter_map(|event| keys_down.without_releases(event)));
    let joined = |run: &[console::Event]| match run {
        [console::Event::Resize(..)] => Some(Wakeup::Look),
        [alone] => ours(alone).map(Wakeup::Event),
        _ => Some(Wakeup::Event(Event::Paste(run.iter().filter_map(text).collect()))),
    };
    burst.chunk_by(|a, b| text(a).is_some() && text(b).is_some()).filter_map(joined).collect()
}

fn text(event: &console::Event) -> Option<char> {
    match (ours(event)?, event) {
        (Event::Key(Key::Char(c)), _) => Some(c),
        (Event::Key(Key::Tab), _) => Some('\t'),
        // A pasted line feed comes as Control with Enter.
        (Event::Key(Key::Enter), console::Event::Key(key)) => {
            Some(if key.modifiers.contains(KeyModifiers::CONTROL) { '\n' } else { '\r' })
        }
        _ => None,
    }
}

fn ours(event: &console::Event) -> Option<Event> {
    match event {
        console::Event::Key(pressed) => {
            let held = |modifier| pressed.modifiers.contains(modifier);
            let key =
                key(pressed.code)?.chorded(held(KeyModifiers::CONTROL), held(KeyModifiers::ALT));
            key.map(Event::Key)
        }
        console::Event::Mouse(mouse) => {
            let gesture = match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => Gesture::Press,
                MouseEventKind::Drag(MouseButton::Left) => Gesture::Drag,
                MouseEventKind::Up(MouseButton::Left) => Gesture::Release,
                MouseEventKind::ScrollUp => Gesture::Wheel(Going::Back),
                MouseEventKind::ScrollDown => Gesture::Wheel(Going::On),
                _ => return None,
            };
            Some(Event::Mouse(gesture, (mouse.column, mouse.row).into()))
        }
        console::Event::Paste(text) => Some(Event::Paste(text.clone())),
        _ => None,
    }
}

fn key(code: KeyCode) -> Option<Key> {
    Some(match code {
        KeyCode::Char(c) => Key::Char(c),
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Esc,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use crossterm::event::{KeyEvent, KeyEventKind};
    use proptest::prelude::*;

    use super::*;

    fn stroke(code: KeyCode, modifiers: KeyModifiers) -> [console::Event; 2] {
        [KeyEventKind::Press, KeyEventKind::Release]
            .map(|kind| console::Event::Key(KeyEvent::new_with_kind(code, modifiers, kind)))
    }

    fn events(burst: Vec<console::Event>) -> Vec<Event> {
        events_after(&mut KeysDown::default(), burst)
    }

    fn events_after(keys_down: &mut KeysDown, burst: Vec<console::Event>) -> Vec<Event> {
        let event = |wakeup| if let Wakeup::Event(event) = wakeup { Some(event) } else { None };
        with_pastes(burst, keys_down).into_iter().filter_map(event).collect()
    }

    #[test]
    fn one_key_arrows_and_chords_stay_keys_and_a_release_is_not_a_press() {
        let strokes = [
            stroke(KeyCode::Char('q'), KeyModifiers::NONE),
            stroke(KeyCode::Char('c'), KeyModifiers::CONTROL),
            stroke(KeyCode::Right, KeyModifiers::NONE),
            stroke(KeyCode::Right, KeyModifiers::NONE),
            stroke(KeyCode::Char('x'), KeyModifiers::ALT),
            stroke(
                KeyCode::Char('Ł'),
                KeyModifiers::CONTROL | KeyModifiers::ALT | KeyModifiers::SHIFT,
            ),
            stroke(KeyCode::PageDown, KeyModifiers::NONE),
        ];
        let keys =
            [Key::Char('q'), Key::Ctrl('c'), Key::Right, Key::Right, Key::Char('Ł'), Key::PageDown];
        assert_eq!(events(strokes.concat()), keys.map(Event::Key));
    }

    fn half(kind: KeyEventKind, c: char) -> console::Event {
        console::Event::Key(KeyEvent::new_with_kind(KeyCode::Char(c), KeyModifiers::NONE, kind))
    }

    #[test]
    fn an_alt_code_is_a_character_though_it_is_only_released() {
        let pasted = "“it’s” — 5 €€";
        let keys = pasted.chars().flat_map(|c| {
            let press = c.is_ascii().then(|| half(KeyEventKind::Press, c));
            press.into_iter().chain([half(KeyEventKind::Release, c)])
        });
        assert_eq!(events(keys.collect()), [Event::Paste(pasted.into())]);
        assert_eq!(events(vec![half(KeyEventKind::Release, 'é')]), [Event::Key(Key::Char('é'))]);
    }

    #[test]
    fn a_key_that_is_released_later_types_nothing_more() {
        // `↓` presses a key and `↑` releases it, and each event comes by itself.
        for (strokes, text) in [
            ("↓ф ↑ф ↑€", "ф€"),
            ("↓ф ↓ы ↑ф ↑ы ↑ф", "фыф"),
            ("↓ö ↓ö ↓Ö ↑Ö ↑—", "ööÖ—"),
            ("↓2 ↑é ↑’", "2’"),
            ("↑´ ↓é ↑e", "é"),
            ("↑k ↑a ↓か ↑か", "か"),
            ("↓😀 ↑€", "😀€"),
        ] {
            let mut keys_down = KeysDown::default();
            let typed = strokes.split(' ').flat_map(|stroke| {
                let kind = if stroke.starts_with('↓') {
                    KeyEventKind::Press
                } else {
                    KeyEventKind::Release
                };
                events_after(&mut keys_down, vec![half(kind, stroke.chars().last().unwrap())])
            });
            let keys = text.chars().map(|c| Event::Key(Key::Char(c)));
            assert_eq!(Vec::from_iter(typed), Vec::from_iter(keys), "{strokes}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(300))]

        #[test]
        fn text_that_comes_at_once_is_a_paste(pasted in "[qQ あ\r\t@]{2,20}") {
            let keys = pasted.chars().flat_map(|c| match c {
                '\r' => stroke(KeyCode::Enter, KeyModifiers::NONE),
                '\t' => stroke(KeyCode::Tab, KeyModifiers::NONE),
                '@' => stroke(KeyCode::Char(c), KeyModifiers::CONTROL | KeyModifiers::ALT),
                _ => stroke(KeyCode::Char(c), KeyModifiers::NONE),
            });
            prop_assert_eq!(events(keys.collect()), [Event::Paste(pasted)]);
        }
    }
}
