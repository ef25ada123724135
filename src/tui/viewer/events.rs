//! Turns a key, a paste or a click into an action. The open dialog gets it first, and else the mode.

use ratatui::layout::{Position, Size};

use super::{Request, Viewer};
use crate::{
    text::{glyph, phrase},
    tui::{
        action::{Action, BoardAction, Region, StepAction, ViewAction},
        dialogs::Dialog,
        event::{Event, Gesture, Key},
        keys,
    },
};

#[derive(Clone, Copy)]
pub enum Grip {
    Timeline,
    /// A letter, in this row of the screen.
    Letter(u16),
}

impl Viewer {
    pub fn handle(&mut self, event: Event) -> Option<Request> {
        let action = match event {
            Event::Key(key) => self.on_key(key),
            Event::Mouse(gesture, at) => self.on_mouse(gesture, at),
            Event::Paste(text) => {
                self.on_paste(&text);
                None
            }
        };
        let Some(action) = action else {
            self.refresh();
            return None;
        };
        self.act(action)
    }

    /// Events can come in a burst, with no frame between them. So before a click or a scroll is
    /// looked up in the screen map, this draws the frame that the user would have seen.
    fn update_map(&mut self) {
        if self.is_map_stale && self.app.map.size != Size::ZERO {
            self.screen(self.app.map.size);
        }
    }

    fn on_key(&mut self, key: Key) -> Option<Action> {
        self.app.notice = None;
        if let Some(action) = keys::control(key) {
            return Some(action.into());
        }
        if key == Key::Esc && self.app.cancel() {
            return None;
        }
        let action = keys::action(&self.app.content.keys, key);
        let is_reading = self.app.dialog.as_ref().map(Dialog::is_for_reading);
        if is_reading.unwrap_or(matches!(action, Some(Action::View(_)))) {
            self.update_map();
        }
        if let Some(dialog) = &mut self.app.dialog {
            return dialog.on_key(key, self.app.map.dialog);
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
        match (action, key) {
            // A presenter's clicker sends these.
            (Some(Action::View(ViewAction::Page(going))), _)
                if !self.app.map.scrolls(Region::Message) =>
            {
                return Some(StepAction::Step(going).into());
            }
            (None, Key::Char(c)) if c.is_alphabetic() && !keys::on_keyboard(c).is_ascii() => {
                let c = glyph::printable(&c.to_string());
                self.app.notice = Some(phrase!(
                    "‘{c}’ is not a command. Switch the keyboard to Latin letters.",
                    "「{c}」はコマンドではありません。半角英数の入力に切り替えてください。"
                ));
            }
            _ => {}
        }
        action
    }

    /// Pasted text is never a command. With nowhere else to go, it becomes a message.
    fn on_paste(&mut self, text: &str) {
        if let Some(dialog) = &mut self.app.dialog {
            dialog.paste(text);
        } else if !self.mode.paste(text) && !self.app.offer_file(text) {
            self.app.ask_for_message();
            self.on_paste(text);
        }
    }

    fn grip_at(&self, at: Position) -> Option<Grip> {
        match self.app.map.click(at) {
            Some(Action::Board(BoardAction::Grab(_))) => Some(Grip::Letter(at.y)),
            _ => (self.app.dialog.is_none() && self.app.map.timeline.contains(at))
                .then_some(Grip::Timeline),
        }
    }

    fn on_mouse(&mut self, gesture: Gesture, at: Position) -> Option<Action> {
        self.update_map();
        if gesture == Gesture::Press {
            self.app.notice = None;
            self.grip = self.grip_at(at);
        }
        let app = &mut self.app;
        let grip = if gesture == Gesture::Release { self.grip.take() } else { self.grip };
        match (gesture, grip, &mut app.dialog) {
            (Gesture::Press | Gesture::Drag, Some(Grip::Timeline), _) => {
                Some(StepAction::Seek(app.map.step_at(at.x, app.last_step())).into())
            }
            (Gesture::Drag, Some(Grip::Letter(y)), _) => {
                [at, Position { y, ..at }].into_iter().find_map(|at| match app.map.click(at) {
                    Some(Action::Board(BoardAction::Grab(index))) => {
                        Some(BoardAction::Carry(index).into())
                    }
                    _ => None,
                })
            }
            (Gesture::Release, Some(Grip::Letter(_)), _) => Some(BoardAction::Drop.into()),
            (Gesture::Press, ..) => app.map.click(at),
            (Gesture::Wheel(going), _, Some(dialog)) => {
                dialog.scroll(going, 1, app.map.dialog);
                None
            }
            (Gesture::Wheel(going), _, None) => match app.map.region(at) {
                Some(region) => Some(ViewAction::Scroll(region, going).into()),
                None => app.map.timeline.contains(at).then_some(StepAction::Step(going).into()),
            },
            _ => None,
        }
    }
}
