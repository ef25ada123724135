//! Who gets a key, a paste or a click: the open dialog, or else the mode.

use std::time::Duration;

use ratatui::{
    buffer::Buffer,
    layout::{Position, Size},
};

use super::{
    action::{Action, Region},
    app::{App, Audience},
    dialogs::Dialog,
    event::{Event, Gesture, Key},
    keys,
    modes::{Arranging, Mode, Quiz, Stepping, Tour},
    picture,
};
use crate::text::{Phrase, glyph, phrase};

/// Events in, screens out.
pub struct Viewer {
    pub app: App,
    pub mode: Mode,
    /// What the mouse went down on, while it stays down.
    grip: Option<Grip>,
}

#[derive(Clone, Copy)]
pub enum Grip {
    Timeline,
    /// A letter, in this row of the screen.
    Letter(u16),
}

/// What only the host can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Repaint,
    Suspend,
    Quit,
    /// Put what the open dialog shares on the clipboard.
    Copy,
    /// Hand over the [`picture`](Viewer::picture).
    Download,
}

impl Viewer {
    pub fn new(app: App) -> Self {
        let mut viewer = Self { app, mode: Mode::Stepping(Stepping), grip: None };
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
        if !self.mode.activity().follow(&mut self.app) {
            self.mode = Mode::Stepping(Stepping);
        }
        self.app.stage = self.mode.activity().stage(&self.app);
        if self.app.audience == Audience::Page {
            self.app.stage.keys =
                self.app.stage.keys.iter().copied().filter_map(keys::on_a_page).collect();
        }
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
            Action::Share => return Some(Request::Copy),
            Action::Tour => self.enter(|app| Ok(Mode::Tour(Tour::start(app)?.into()))),
            Action::Arrange => self.arrange(|_, _| {}),
            Action::Quiz if !matches!(self.mode, Mode::Quiz(_)) => {
                self.mode = Mode::Quiz(Quiz::start(&mut self.app).into())
            }
            Action::Quiz | Action::Leave => self.mode = Mode::Stepping(Stepping),
            Action::AskSave if self.app.audience == Audience::Page => {
                return Some(Request::Download);
            }
            Action::Save => {
                let screen = self.picture();
                self.app.save(screen);
            }
            action => self.app.act(action),
        }
        None
    }

    /// Arranging, once `prepare` has had the chance to set a puzzle.
    pub fn arrange(&mut self, prepare: impl FnOnce(&mut Arranging, &mut App)) {
        self.enter(|app| {
            let mut arranging = Arranging::start(app)?;
            prepare(&mut arranging, app);
            Ok(Mode::Arranging(arranging.into()))
        });
    }

    fn enter(&mut self, start: impl FnOnce(&mut App) -> Result<Mode, Phrase>) {
        match start(&mut self.app) {
            Ok(mode) => self.mode = mode,
            Err(problem) => self.app.notice = Some(problem),
        }
        self.refresh();
    }

    /// The command or link that the open dialog shows.
    pub fn shared(&self) -> Option<&str> {
        if let Some(Dialog::Share { text, .. }) = &self.app.dialog { Some(text) } else { None }
    }

    /// The screen behind any dialog, with no keys on it.
    pub fn picture(&mut self) -> Buffer {
        let dialog = self.app.dialog.take();
        let audience = std::mem::replace(&mut self.app.audience, Audience::Picture);
        let screen = self.screen(self.app.map.size);
        (self.app.audience, self.app.dialog) = (audience, dialog);
        screen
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
            (Some(Action::Page(going)), _) if !self.app.map.scrolls(Region::Message) => {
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

    pub fn grip_at(&self, at: Position) -> Option<Grip> {
        match self.app.map.click(at) {
            Some(Action::Grab(_)) => Some(Grip::Letter(at.y)),
            _ => (self.app.dialog.is_none() && self.app.map.timeline.contains(at))
                .then_some(Grip::Timeline),
        }
    }

    fn on_mouse(&mut self, gesture: Gesture, at: Position) -> Option<Action> {
        if gesture == Gesture::Press {
            self.app.notice = None;
            self.grip = self.grip_at(at);
        }
        let app = &mut self.app;
        let grip = if gesture == Gesture::Release { self.grip.take() } else { self.grip };
        match (gesture, grip, &mut app.dialog) {
            (Gesture::Press | Gesture::Drag, Some(Grip::Timeline), _) => {
                Some(Action::Seek(app.map.step_at(at.x, app.last_step())))
            }
            (Gesture::Drag, Some(Grip::Letter(y)), _) => {
                [at, Position { y, ..at }].into_iter().find_map(|at| match app.map.click(at) {
                    Some(Action::Grab(index)) => Some(Action::Carry(index)),
                    _ => None,
                })
            }
            (Gesture::Release, Some(Grip::Letter(_)), _) => Some(Action::Drop),
            (Gesture::Press, ..) => app.map.click(at),
            (Gesture::Wheel(going), _, Some(dialog)) => {
                dialog.scroll(Action::Scroll(Region::Message, going), app.map.dialog);
                None
            }
            (Gesture::Wheel(going), _, None) => match app.map.region(at) {
                Some(region) => Some(Action::Scroll(region, going)),
                None => app.map.timeline.contains(at).then_some(Action::Step(going)),
            },
            _ => None,
        }
    }
}
