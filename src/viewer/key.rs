//! A key, in a form that is the same on every host.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Char(char),
    Ctrl(char),
    Enter,
    Esc,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    WordLeft,
    WordRight,
    WordDelete,
}

impl Key {
    /// The key that this becomes when Control or Alt is held. Most such chords are ignored.
    pub fn chorded(self, ctrl: bool, alt: bool) -> Option<Self> {
        Some(match self {
            _ if !ctrl && !alt => self,
            // Windows reports AltGr, which some layouts need for [ and ], as both.
            Self::Char(_) if ctrl && alt => self,
            Self::Char(c) if ctrl => Self::Ctrl(c),
            // A Mac's Terminal sends these for Option with an arrow.
            Self::Char('b') => Self::WordLeft,
            Self::Char('f') => Self::WordRight,
            Self::Ctrl(_) | Self::Esc | Self::Enter => self,
            Self::Left => Self::WordLeft,
            Self::Right => Self::WordRight,
            Self::Backspace => Self::Ctrl('w'),
            Self::Delete => Self::WordDelete,
            _ => return None,
        })
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Char(' ') => "Space",
            Self::Char(c) => return write!(f, "{c}"),
            Self::Left => "←",
            Self::Right => "→",
            Self::Up => "↑",
            Self::Down => "↓",
            Self::PageUp => "PgUp",
            Self::PageDown => "PgDn",
            Self::BackTab => "Shift-Tab",
            other => return write!(f, "{other:?}"),
        })
    }
}
