//! The one table of keys. Each mode takes its own from it, and those feed dispatch, the footer and
//! the help. A test holds the docs to it.

mod binding;
mod exercises;
mod general;
mod stepping;

pub use self::{
    binding::{Binding, Offer},
    exercises::*,
    general::*,
    stepping::*,
};
use super::{
    Key::{self, Char},
    action::{Action, GeneralAction},
};
use crate::text::narrow;

/// The keys that work everywhere, even while typing.
pub fn control(key: Key) -> Option<GeneralAction> {
    match key {
        Key::Ctrl('c') => Some(GeneralAction::Quit),
        Key::Ctrl('z') => Some(GeneralAction::Suspend),
        Key::Ctrl('l') => Some(GeneralAction::Repaint),
        _ => None,
    }
}

pub fn action(bindings: &[Binding], key: Key) -> Option<Action> {
    let pressed = if let Char(c) = key { Char(on_keyboard(c)) } else { key };
    let mut keys = bindings.iter().flat_map(|binding| binding.keys);
    keys.find(|(key, _)| *key == pressed).map(|&(_, action)| action)
}

/// The key that a Japanese input method makes this character from.
pub fn on_keyboard(c: char) -> char {
    match c {
        '「' | '｢' => '[',
        '」' | '｣' => ']',
        '、' | '､' => ',',
        '。' | '｡' => '.',
        '・' | '･' => '/',
        'ー' | 'ｰ' | '−' => '-',
        _ => narrow(c),
    }
}
