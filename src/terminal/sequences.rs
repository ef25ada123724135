//! What a whole key or escape sequence from the terminal means.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use super::wakeups::Wakeup;

pub fn key(code: KeyCode, modifiers: KeyModifiers) -> Wakeup {
    Wakeup::Event(Event::Key(KeyEvent::new(code, modifiers)))
}

/// A character that came alone, or with `alt` after an Escape.
pub fn character(c: char, alt: bool) -> Option<Wakeup> {
    let code = match c {
        // What is typed before raw mode begins has a line feed for Enter.
        '\r' | '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        '\x7f' => KeyCode::Backspace,
        // Alt is left out, since Control with Alt means AltGr.
        '\x01'..='\x1a' => {
            return Some(key(KeyCode::Char((c as u8 | 0x60).into()), KeyModifiers::CONTROL));
        }
        _ if c.is_control() => return None,
        _ => KeyCode::Char(c),
    };
    Some(key(code, if alt { KeyModifiers::ALT } else { KeyModifiers::NONE }))
}

/// `body` follows `ESC [` or `ESC O`. What the viewer has no use for is `None`.
pub fn control(body: &[u8]) -> Option<Wakeup> {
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
        (_, &[number]) => Some(key(special_key(last, number)?, KeyModifiers::NONE)),
        (_, &[number, held]) => Some(key(special_key(last, number)?, modifiers(held))),
        _ => None,
    }
}

fn special_key(last: u8, number: u16) -> Option<KeyCode> {
    Some(match (last, number) {
        (b'A', _) => KeyCode::Up,
        (b'B', _) => KeyCode::Down,
        (b'C', _) => KeyCode::Right,
        (b'D', _) => KeyCode::Left,
        (b'Z', _) => KeyCode::BackTab,
        (b'H', _) | (b'~', 1 | 7) => KeyCode::Home,
        (b'F', _) | (b'~', 4 | 8) => KeyCode::End,
        (b'~', 3) => KeyCode::Delete,
        (b'~', 5) => KeyCode::PageUp,
        (b'~', 6) => KeyCode::PageDown,
        _ => return None,
    })
}

/// xterm sends one more than a set of bits. The last is Meta, which on a Mac is Option.
fn modifiers(held: u16) -> KeyModifiers {
    let bits = [KeyModifiers::SHIFT, KeyModifiers::ALT, KeyModifiers::CONTROL, KeyModifiers::ALT];
    let is_held = |bit: usize| held.saturating_sub(1) >> bit & 1 == 1;
    bits.into_iter().enumerate().filter(|&(bit, _)| is_held(bit)).map(|(_, key)| key).collect()
}

fn mouse(button: u16, column: u16, row: u16) -> Option<Wakeup> {
    const MODIFIER_BITS: u16 = 0b1_1100;
    let kind = match button & !MODIFIER_BITS {
        0 => MouseEventKind::Down(MouseButton::Left),
        32 => MouseEventKind::Drag(MouseButton::Left),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        _ => return None,
    };
    let (column, row) = (column.saturating_sub(1), row.saturating_sub(1));
    Some(Wakeup::Event(Event::Mouse(MouseEvent {
        kind,
        column,
        row,
        modifiers: KeyModifiers::NONE,
    })))
}
