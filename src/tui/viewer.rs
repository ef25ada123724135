//! Who gets a key, a paste or a click: the open dialog, or else the mode.

use std::time::Duration;

use ratatui::{
    buffer::Buffer,
    layout::{Position, Size},
};

use super::{
    action::{
        Action, ArrangeAction, BoardAction, DialogAction, GeneralAction, Going, ModeName, Region,
        StepAction, ViewAction,
    },
    app::{App, Audience, Happened},
    dialogs::{Dialog, Goal, Prompt},
    event::{Event, Gesture, Key},
    keys,
    modes::{Arranging, Mode, Puzzle, Quiz, Stepping, Then, Tour},
    picture,
};
use crate::{
    input::Source,
    text::{Phrase, glyph, phrase},
};

/// Events in, screens out.
pub struct Viewer {
    pub app: App,
    pub mode: Mode,
    /// What the mouse went down on, while it stays down.
    grip: Option<Grip>,
    /// Whether anything may have changed since the last frame was drawn.
    is_map_stale: bool,
    /// A puzzle that was left, with the moves made so far.
    unsolved: Option<Box<Puzzle>>,
}

#[derive(Clone, Copy)]
enum Grip {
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
        let mut viewer = Self {
            mode: Mode::Stepping(Stepping::opening(&app)),
            app,
            grip: None,
            is_map_stale: true,
            unsolved: None,
        };
        viewer.refresh();
        viewer
    }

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

    /// Does what has come due, and says how soon to be called again.
    pub fn tick(&mut self) -> Option<Duration> {
        let now = self.app.host.now();
        self.collect();
        let played = self.app.play(now);
        self.follow(played);
        self.refresh();
        self.app.jobs.next_look().into_iter().chain(self.app.playback.wait(now)).min()
    }

    /// Takes the results of any slow work that has ended.
    pub fn collect(&mut self) {
        let happened = self.app.collect();
        self.follow(happened);
    }

    pub fn screen(&mut self, size: Size) -> Buffer {
        self.refresh();
        self.is_map_stale = false;
        picture::draw(&mut self.app, size)
    }

    /// Events can come in a burst, with no frame between them. So before a click or a scroll is
    /// looked up in the screen map, this draws the frame that the user would have seen.
    fn update_map(&mut self) {
        if self.is_map_stale && self.app.map.size != Size::ZERO {
            self.screen(self.app.map.size);
        }
    }

    /// Asks the mode what it wants shown.
    pub(super) fn refresh(&mut self) {
        self.is_map_stale = true;
        self.app.content = self.mode.content(&self.app);
    }

    pub fn act(&mut self, action: impl Into<Action>) -> Option<Request> {
        let request = self.dispatch(action.into()).unwrap_or_else(|problem| {
            self.app.complain(problem);
            None
        });
        self.settle();
        request
    }

    /// A job on a short message ends at once, so its outcome is taken before the next event.
    fn settle(&mut self) {
        let happened = self.app.finish_job();
        self.follow(happened);
        self.refresh();
    }

    /// Gives an action to whoever carries it out.
    fn dispatch(&mut self, action: Action) -> Result<Option<Request>, Phrase> {
        let app = &mut self.app;
        let then = match (action, &mut self.mode) {
            (Action::General(action), _) => return self.act_in_any_mode(action),
            (Action::Dialog(action), _) => return Ok(self.act_in_dialog(action)),
            (Action::View(action), _) => {
                app.change_view(action);
                Then::Stay
            }
            (Action::Step(action), Mode::Stepping(stepping)) => stepping.act(app, action),
            (Action::Step(action), Mode::Quiz(quiz)) => quiz.step(app, action),
            (Action::Quiz(action), Mode::Quiz(quiz)) => quiz.act(app, action),
            (Action::Tour(action), Mode::Tour(tour)) => tour.act(app, action),
            (Action::Board(action), Mode::Tour(tour)) => tour.move_letter(app, action),
            (Action::Board(action), Mode::Arranging(arranging)) => {
                arranging.move_letter(app, action)?
            }
            (Action::Arrange(action), Mode::Arranging(arranging)) => arranging.act(app, action)?,
            (Action::Board(action), Mode::Puzzle(puzzle)) => puzzle.move_letter(app, action),
            (Action::Puzzle(action), Mode::Puzzle(puzzle)) => puzzle.act(app, action)?,
            (Action::Step(StepAction::Neighbour(distance)), Mode::Arranging(arranging)) => {
                arranging.count(app, distance)?
            }
            // Another mode's action, such as a click on the table in Arrange.
            _ => Then::Stay,
        };
        self.go_on(then);
        Ok((action == ArrangeAction::Share.into()).then_some(Request::Copy))
    }

    fn act_in_any_mode(&mut self, action: GeneralAction) -> Result<Option<Request>, Phrase> {
        match action {
            GeneralAction::Enter(name) => self.enter(name)?,
            GeneralAction::Undo => self.mode.undo(&mut self.app, Going::Back)?,
            GeneralAction::Redo => self.mode.undo(&mut self.app, Going::On)?,
            GeneralAction::AskMessage => self.app.ask_for_message(),
            GeneralAction::AskFile => self.app.ask_for_file(),
            GeneralAction::AskSave if self.app.audience == Audience::Page => {
                return Ok(Some(Request::Download));
            }
            GeneralAction::AskSave => self.app.open(Dialog::Prompt(Prompt::new(Goal::Save))),
            GeneralAction::Save => {
                let screen = self.picture();
                self.app.save(screen);
            }
            GeneralAction::Language => self.app.switch_language(),
            GeneralAction::Help => self.app.open(Dialog::Help { first: 0 }),
            GeneralAction::Mouse => self.app.toggle_mouse(),
            GeneralAction::Repaint => return Ok(Some(Request::Repaint)),
            GeneralAction::Suspend => return Ok(Some(Request::Suspend)),
            GeneralAction::Quit => return Ok(Some(Request::Quit)),
        }
        Ok(None)
    }

    fn act_in_dialog(&mut self, action: DialogAction) -> Option<Request> {
        let is_sent = match action {
            DialogAction::Submit => true,
            DialogAction::Choose(row) => self.app.dialog.as_mut()?.choose(row),
            DialogAction::Close => {
                self.app.cancel();
                false
            }
        };
        let typed = if is_sent { self.app.submit() } else { None };
        self.act(typed?)
    }

    /// If the new mode cannot start, the old one stays.
    fn enter(&mut self, name: ModeName) -> Result<(), Phrase> {
        let app = &mut self.app;
        let mut mode = match name {
            ModeName::Stepping => {
                app.bring_back();
                Mode::Stepping(Stepping::default())
            }
            ModeName::Quiz => {
                app.bring_back();
                Mode::Quiz(Quiz::start(app).into())
            }
            ModeName::Tour => Mode::Tour(Tour::start(app)?.into()),
            ModeName::Arranging => Mode::Arranging(Arranging::start(app)?.into()),
            ModeName::Puzzle => Mode::Puzzle(match self.unsolved.take() {
                Some(puzzle) => puzzle,
                None => Puzzle::of_ladder(app.bookmarks.puzzle, app)?.into(),
            }),
            ModeName::FriendsPuzzle => Mode::Puzzle(Puzzle::of_friend(app)?.into()),
        };
        if let Mode::Puzzle(puzzle) = &mut mode {
            puzzle.show(app);
        }
        if let Mode::Puzzle(left) = std::mem::replace(&mut self.mode, mode) {
            self.unsolved = Some(left).filter(|puzzle| !puzzle.is_solved());
        }
        Ok(())
    }

    /// The next puzzle is then the one in the bookmarks.
    #[cfg(any(test, feature = "page"))]
    pub fn forget_unsolved_puzzle(&mut self) {
        self.unsolved = None;
    }

    /// Loads another message, as the dialogs do.
    #[cfg_attr(not(feature = "page"), allow(dead_code))]
    pub fn open(&mut self, source: Source) {
        self.app.load(source);
        self.settle();
    }

    fn follow(&mut self, happened: Option<Happened>) {
        if let Some(happened) = happened {
            let then = self.mode.follow(&mut self.app, happened);
            self.go_on(then);
        }
    }

    fn go_on(&mut self, then: Then) {
        let entered = match then {
            Then::Stay => Ok(()),
            Then::Leave => self.enter(ModeName::Stepping),
            Then::Enter(name) => self.enter(name),
        };
        if let Err(problem) = entered {
            self.app.notice = Some(problem);
            self.go_on(Then::Leave);
        }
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
        self.refresh();
        screen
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
