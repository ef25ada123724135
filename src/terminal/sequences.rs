//! What a whole key or escape sequence from the terminal means.

use super::wakeup::Wakeup;
use crate::tui::{
    Going,
    event::{Event, Gesture, Key},
};

pub fn key(key: Key) -> Wakeup {
    Wakeup::Event(Event::Key(key))
}

/// A character that came alone, or with `alt` after an Escape.
pub fn character(c: char, alt: bool) -> Option<Wakeup> {
    plain(c)?.chorded(false, alt).map(key)
}

fn plain(c: char) -> Option<Key> {
    Some(match c {
        // What is typed before raw mode begins has a line feed for Enter.
        '\r' | '\n' => Key::Enter,
        '\t' => Key::Tab,
        '\x7f' => Key::Backspace,
        '\x01'..='\x1a' => Key::Ctrl((c as u8 | 0x60).into()),
        _ if c.is_control() => return None,
        _ => Key::Char(c),
    })
}

/// `body` follows `ESC [` or `ESC O`. What the viewer has no use for is `None`.
pub fn control(body: &[u8], alt: bool) -> Option<Wakeup> {
    if let &[b'M', button, column, row] = body {
        // Terminals without the newer form send each value as one byte.
        let [button, column, row] = [button, column, row].map(|byte| byte.wrapping_sub(32).into());
        return mouse(button, column, row);
    }
    let (&last, parameters) = body.split_last()?;
    let parameters = str::from_utf8(parameters).ok()?;
    let is_mouse = parameters.starts_with('<');
    let number = |text: &str| if text.is_empty() { Some(1) } else { text.parse().ok() };
    let numbers: Vec<u16> =
        parameters.trim_start_matches('<').split(';').map(number).collect::<Option<_>>()?;
    match (last, &numbers[..]) {
        (b'M', &[button, column, row]) if is_mouse => mouse(button, column, row),
        _ if is_mouse => None,
        (b'R', &[row, column]) => {
            Some(Wakeup::Cursor { row: row.checked_sub(1)?, column: column.checked_sub(1)? })
        }
        (_, &[number]) => special_key(last, number)?.chorded(false, alt).map(key),
        (_, &[number, held]) => modified(special_key(last, number)?, held),
        _ => None,
    }
}

fn special_key(last: u8, number: u16) -> Option<Key> {
    Some(match (last, number) {
        (b'A', _) => Key::Up,
        (b'B', _) => Key::Down,
        (b'C', _) => Key::Right,
        (b'D', _) => Key::Left,
        (b'Z', _) => Key::BackTab,
        (b'H', _) | (b'~', 1 | 7) => Key::Home,
        (b'F', _) | (b'~', 4 | 8) => Key::End,
        (b'~', 3) => Key::Delete,
        (b'~', 5) => Key::PageUp,
        (b'~', 6) => Key::PageDown,
        _ => return None,
    })
}

/// xterm sends one more than a set of bits. The last is Meta, which on a Mac is Option.
fn modified(pressed: Key, held: u16) -> Option<Wakeup> {
    let [_shift, alt, ctrl, meta] = [1, 2, 4, 8].map(|bit| held.saturating_sub(1) & bit != 0);
    pressed.chorded(ctrl, alt || meta).map(key)
}

fn mouse(button: u16, column: u16, row: u16) -> Option<Wakeup> {
    const MODIFIER_BITS: u16 = 0b1_1100;
    let gesture = match button & !MODIFIER_BITS {
        0 => Gesture::Press,
        32 => Gesture::Drag,
        64 => Gesture::Wheel(Going::Back),
        65 => Gesture::Wheel(Going::On),
        _ => return None,
    };
    let at = (column.saturating_sub(1), row.saturating_sub(1));
    Some(Wakeup::Event(Event::Mouse(gesture, at.into())))
}
