//! Who gets a key, a paste or a click: the open dialog, or else the mode.

use std::time::Duration;

use ratatui::{
    buffer::Buffer,
    layout::{Position, Size},
};

use super::{
    action::{Action, Region},
    app::{App, Audience},
    event::{Event, Gesture, Key},
    keys,
    modes::{Mode, Quiz, Stepping, Tour},
    picture,
};
use crate::text::{glyph, phrase};

/// Events in, screens out.
pub struct Viewer {
    pub app: App,
    pub(super) mode: Mode,
    /// The mouse went down on the timeline.
    is_scrubbing: bool,
}

/// What only the host can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Repaint,
    Suspend,
    Quit,
}

impl Viewer {
    pub fn new(app: App) -> Self {
        let mut viewer =
            Self { app, mode: Mode::Stepping(Stepping { is_new: true }), is_scrubbing: false };
        viewer.refresh();
        viewer
    }

    pub fn handle(&mut self, event: Event) -> Option<Request> {
        let action = match event {
            Event::Key(key) => self.on_key(key),
            Event::Mouse(gesture, at) => self.on_mouse(gesture, at),
            Event::Paste(text) => self.on_paste(&text),
        };
        let request = action.and_then(|action| self.act(action));
        self.refresh();
        request
    }

    /// Does what has come due, and says how soon to be called again.
    pub fn tick(&mut self) -> Option<Duration> {
        let now = self.app.host.now();
        self.app.collect();
        self.app.play(now);
        self.refresh();
        self.app.jobs.next_look().into_iter().chain(self.app.playback.wait(now)).min()
    }

    pub fn screen(&mut self, size: Size) -> Buffer {
        self.refresh();
        picture::draw(&mut self.app, size)
    }

    fn refresh(&mut self) {
        self.mode.activity().follow(&mut self.app);
        self.app.stage = self.mode.activity().stage(&self.app);
    }

    pub fn act(&mut self, action: Action) -> Option<Request> {
        let action = match action {
            Action::Cancel if self.app.cancel() => return None,
            Action::Submit | Action::Choose(_) if self.app.dialog.is_some() => {
                self.app.submit(action)?
            }
            _ => action,
        };
        match self.mode.activity().act(&mut self.app, action)? {
            Action::Repaint => return Some(Request::Repaint),
            Action::Suspend => return Some(Request::Suspend),
            Action::Quit => return Some(Request::Quit),
            Action::Tour => self.mode = Mode::Tour(Tour::start(&mut self.app).into()),
            Action::Quiz if !matches!(self.mode, Mode::Quiz(_)) => {
                self.mode = Mode::Quiz(Quiz::start(&mut self.app))
            }
            Action::Quiz | Action::Leave => self.mode = Mode::Stepping(Stepping::default()),
            Action::Save => self.save(),
            action => self.app.act(action),
        }
        None
    }

    fn save(&mut self) {
        let dialog = self.app.dialog.take();
        let audience = std::mem::replace(&mut self.app.audience, Audience::Picture);
        let screen = self.screen(self.app.map.size);
        (self.app.audience, self.app.dialog) = (audience, dialog);
        self.app.save(screen);
    }

    fn on_key(&mut self, key: Key) -> Option<Action> {
        self.app.notice = None;
        if let Some(action) = keys::control(key) {
            return Some(action);
        }
        if let Some(dialog) = &mut self.app.dialog {
            return dialog.on_key(key, self.app.map.dialog);
        }
        let action = keys::action(&self.app.stage.keys, key);
        match (action, key) {
            // A presenter's clicker sends these.
            (Some(Action::Page(going)), _) if self.app.map.message.starts.len() < 2 => {
                return Some(Action::Step(going));
            }
            (Some(_), _) => {}
            (None, Key::Char(c)) if c.is_alphabetic() && !keys::on_keyboard(c).is_ascii() => {
                let c = glyph::printable(&c.to_string());
                self.app.notice = Some(phrase!(
                    "‘{c}’ is no command: switch the keyboard to Latin letters.",
                    "「{c}」はコマンドではありません。半角英数の入力に切り替えてください。"
                ));
            }
            (None, Key::Char(c)) => self.mode.activity().type_key(Key::Char(keys::on_keyboard(c))),
            (None, _) => self.mode.activity().type_key(key),
        }
        action
    }

    /// Pasted text is never a command. With nowhere else to go, it becomes a message.
    fn on_paste(&mut self, text: &str) -> Option<Action> {
        if let Some(dialog) = &mut self.app.dialog {
            dialog.paste(text);
        } else if !self.mode.activity().paste(text) && !self.app.offer_file(text) {
            self.app.act(Action::AskMessage);
            return self.on_paste(text);
        }
        None
    }

    fn on_mouse(&mut self, gesture: Gesture, at: Position) -> Option<Action> {
        let app = &mut self.app;
        if gesture == Gesture::Press {
            app.notice = None;
            self.is_scrubbing = app.dialog.is_none() && app.map.timeline.contains(at);
        }
        match (gesture, &mut app.dialog) {
            (Gesture::Press | Gesture::Drag, _) if self.is_scrubbing => {
                Some(Action::Seek(app.map.step_at(at.x, app.last_step())))
            }
            (Gesture::Press, _) => app.map.click(at),
            (Gesture::Wheel(going), Some(dialog)) => {
                dialog.scroll(Action::Scroll(Region::Message, going), app.map.dialog);
                None
            }
            (Gesture::Wheel(going), None) => match app.map.region(at) {
                Some(region) => Some(Action::Scroll(region, going)),
                None => app.map.timeline.contains(at).then_some(Action::Step(going)),
            },
            _ => None,
        }
    }
}
