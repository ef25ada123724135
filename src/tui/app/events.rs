//! Who gets a key, a paste or a click: the open dialog, the open question, or the key table.

use std::time::Duration;

use ratatui::layout::Position;

use super::{App, Request};
use crate::tui::{
    action::{Action, Region},
    dialogs::{Dialog, Entry},
    event::{Event, Gesture, Key},
    keys,
};

impl App {
    pub fn handle(&mut self, event: Event) -> Option<Request> {
        let action = match event {
            Event::Key(key) => self.on_key(key),
            Event::Mouse(gesture, at) => self.on_mouse(gesture, at),
            Event::Paste(text) => {
                self.on_paste(&text);
                None
            }
        };
        self.act(action?)
    }

    /// Does what has come due, and says how soon to be called again.
    pub fn tick(&mut self) -> Option<Duration> {
        let now = self.host.now();
        self.collect();
        self.play(now);
        self.jobs.next_look().into_iter().chain(self.playback.wait(now)).min()
    }

    fn on_key(&mut self, key: Key) -> Option<Action> {
        self.notice = None;
        if let Some(action) = keys::control(key) {
            return Some(action);
        }
        if key == Key::Esc {
            return Some(Action::Cancel);
        }
        let Some(dialog) = &mut self.dialog else {
            if self.tour.is_some() {
                return self.tour_key(key);
            }
            return if self.answer_key(key) { None } else { keys::action(key) };
        };
        if dialog.is_for_reading() {
            return match (keys::action(key), key) {
                (Some(Action::Help | Action::FullValues), _) | (_, Key::Enter) => {
                    Some(Action::Cancel)
                }
                (action @ Some(Action::Quit | Action::Language), _) => action,
                _ if matches!(dialog, Dialog::Score(_)) => Some(Action::Cancel),
                (action, _) => {
                    dialog.scroll(action?, self.map.dialog);
                    None
                }
            };
        }
        match key {
            Key::Enter => self.submit(),
            _ => dialog.edit(key),
        }
        None
    }

    /// Pasted text is never a command. With nowhere else to go, it becomes a message.
    fn on_paste(&mut self, text: &str) {
        if self.tour.is_some() {
            return self.tour_paste(text);
        }
        if self.dialog.is_none() && self.paste_answer(text) {
            return;
        }
        self.playback.pause();
        self.dialog.get_or_insert_with(|| Dialog::Entry(Entry::default())).paste(text);
    }

    fn on_mouse(&mut self, gesture: Gesture, at: Position) -> Option<Action> {
        let going = match gesture {
            Gesture::Wheel(going) => going,
            Gesture::Press | Gesture::Drag => {
                let pressed = gesture == Gesture::Press;
                if pressed {
                    self.notice = None;
                    self.dragging = self.dialog.is_none() && self.map.timeline.contains(at);
                }
                if self.dragging {
                    return Some(Action::Seek(self.map.step_at(at.x, self.last_step())));
                }
                return self.map.click(at).filter(|_| pressed);
            }
            _ => return None,
        };
        if let Some(dialog) = &mut self.dialog {
            dialog.scroll(Action::Scroll(Region::Message, going), self.map.dialog);
            return None;
        }
        match self.map.region(at) {
            Some(region) => Some(Action::Scroll(region, going)),
            None => self.map.timeline.contains(at).then_some(Action::Step(going)),
        }
    }
}
