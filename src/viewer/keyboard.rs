//! What a key or a paste means just now. The open dialog gets it first, and else the mode.

use super::{
    Key, Viewer,
    action::Action,
    dialogs::{Dialog, MessageForm},
    keys,
};
use crate::text::{glyph, phrase};

impl Viewer {
    /// `None` if the key was typed into a box, or means nothing.
    pub fn on_key(&mut self, key: Key) -> Option<Action> {
        let was_playing = self.app.playback.is_playing();
        let action = self.read_key(key);
        if action.is_none() || was_playing != self.app.playback.is_playing() {
            self.refresh();
        }
        action
    }

    fn read_key(&mut self, key: Key) -> Option<Action> {
        self.app.notice = None;
        if let Some(action) = keys::control(key) {
            return Some(action.into());
        }
        if key == Key::Esc && self.app.cancel() {
            return None;
        }
        let action = keys::action(&self.app.content.keys, key);
        // Home and End go to the ends of a long number first.
        let scrolls = matches!(key, Key::Home | Key::End);
        if !scrolls && action.is_some_and(|action| self.app.passes_dialog(action)) {
            return action;
        }
        if let Some(dialog) = &mut self.app.dialog {
            return dialog.on_key(key);
        }
        if let Some(typing) = self.mode.typing() {
            if key == Key::Esc && !typing.is_empty() {
                typing.clear();
                return None;
            }
            if action.is_none() {
                typing.type_key(key);
                return None;
            }
        }
        if let (None, Key::Char(c)) = (action, key)
            && c.is_alphabetic()
            && !keys::on_keyboard(c).is_ascii()
        {
            let c = glyph::printable(&c.to_string());
            self.app.notice = Some(phrase!(
                "‘{c}’ is not a command. Switch the keyboard to Latin letters.",
                "「{c}」はコマンドではありません。半角英数の入力に切り替えてください。"
            ));
        }
        action
    }

    /// Pasted text is never a command. With nowhere else to go, it becomes a message.
    pub fn on_paste(&mut self, text: &str) {
        if let Some(dialog) = &mut self.app.dialog {
            dialog.paste(text);
        } else if !self.mode.paste(text) && !self.app.offer_file(text) {
            // It is a whole message, so it must not join a draft.
            self.app.open(Dialog::MessageForm(MessageForm::default()));
            return self.on_paste(text);
        }
        self.refresh();
    }
}
