//! What a whole key or escape sequence from the terminal means.

use super::wakeup::Wakeup;
use crate::{
    tui::{Event, Gesture},
    viewer::{Going, Key},
};

/// The button in the older form of mouse report that means letting go.
const RELEASE: u32 = 3;

pub fn key(key: Key) -> Wakeup {
    Wakeup::Event(Event::Key(key))
}

/// A character that came alone, or with `alt` after an Escape.
pub fn character(c: char, alt: bool) -> Option<Wakeup> {
    match plain(c)? {
        // The Linux console's Shift-Tab.
        Key::Tab if alt => Some(key(Key::BackTab)),
        pressed => pressed.chorded(false, alt).map(key),
    }
}

fn plain(c: char) -> Option<Key> {
    Some(match c {
        // What is typed before raw mode begins has a line feed for Enter.
        '\r' | '\n' => Key::Enter,
        '\t' => Key::Tab,
        '\x7f' | '\x08' => Key::Backspace,
        '\x1b' => Key::Esc,
        '\x01'..='\x1a' => Key::Ctrl((c as u8 | 0x60).into()),
        _ if c.is_control() => return None,
        _ => Key::Char(c),
    })
}

/// `body` follows `ESC O`: a key of the keypad, or one that `ESC [` could have brought too.
pub fn keypad(body: &[u8], alt: bool) -> Option<Wakeup> {
    match *body.last()? {
        b'M' => character('\r', alt),
        b'X' => character('=', alt),
        // From `*` to `9`, each is sent as the letter 64 further on.
        letter @ b'j'..=b'y' => character((letter - 64).into(), alt),
        // rxvt's arrows with Control.
        letter @ b'a'..=b'd' => special_key(letter, 1)?.chorded(true, alt).map(key),
        _ => control(body, alt),
    }
}

/// `body` follows `ESC [`. What the viewer has no use for is `None`.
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
    let numbers: Vec<u32> =
        parameters.trim_start_matches('<').split(';').map(number).collect::<Option<_>>()?;
    let by_code = |code| plain(char::from_u32(code)?);
    match (last, &numbers[..]) {
        (b'M', &[button, column, row]) if is_mouse => mouse(button, column, row),
        (b'm', &[0, column, row]) if is_mouse => mouse(RELEASE, column, row),
        _ if is_mouse => None,
        (b'R', &[row, column]) => Some(Wakeup::Cursor { row: cell(row)?, column: cell(column)? }),
        // With extended keys on, a key that has a modifier comes by its code point.
        (b'u', &[code, held]) | (b'~', &[27, held, code]) => modified(by_code(code)?, held),
        (b'u', &[code]) if !parameters.is_empty() => by_code(code).map(key),
        (_, &[number]) => special_key(last, number)?.chorded(false, alt).map(key),
        (_, &[number, held]) => modified(special_key(last, number)?, held),
        _ => None,
    }
}

/// A terminal counts its rows and columns from 1.
fn cell(number: u32) -> Option<u16> {
    number.saturating_sub(1).try_into().ok()
}

fn special_key(last: u8, number: u32) -> Option<Key> {
    Some(match (last, number) {
        // rxvt sends small letters with Shift.
        (b'A', _) | (b'a', 1) => Key::Up,
        (b'B', _) | (b'b', 1) => Key::Down,
        (b'C', _) | (b'c', 1) => Key::Right,
        (b'D', _) | (b'd', 1) => Key::Left,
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
fn modified(pressed: Key, held: u32) -> Option<Wakeup> {
    let [shift, alt, ctrl, meta] = [1, 2, 4, 8].map(|bit| held.saturating_sub(1) & bit != 0);
    let pressed = match pressed {
        Key::Tab if shift => Key::BackTab,
        Key::Char(c) if shift && !ctrl => Key::Char(c.to_ascii_uppercase()),
        _ => pressed,
    };
    // Here Control with Alt is no AltGr.
    pressed.chorded(ctrl, (alt || meta) && !ctrl).map(key)
}

fn mouse(button: u32, column: u32, row: u32) -> Option<Wakeup> {
    const MODIFIER_BITS: u32 = 0b1_1100;
    let gesture = match button & !MODIFIER_BITS {
        0 => Gesture::Press,
        RELEASE => Gesture::Release,
        32 => Gesture::Drag,
        64 => Gesture::Wheel(Going::Back),
        65 => Gesture::Wheel(Going::On),
        _ => return None,
    };
    let at = (cell(column)?, cell(row)?);
    Some(Wakeup::Event(Event::Mouse(gesture, at.into())))
}
