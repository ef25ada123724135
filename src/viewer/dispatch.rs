//! The viewer gives each action to whoever carries it out, and keeps track of the mode.

use std::{mem, sync::Arc, time::Duration};

use super::{
    action::{Action, ArrangeAction, DialogAction, GeneralAction, Going, ModeName, StepAction},
    app::{App, Audience, Happened},
    dialogs::{Dialog, Goal, Prompt},
    modes::{Arranging, Mode, Puzzle, Quiz, Stepping, Then, Tour},
};
use crate::{exercises::quiz::QuizProgress, input::Source, subject::Subject, text::Phrase};

/// Actions in, content out.
pub struct Viewer {
    pub app: App,
    pub mode: Mode,
    /// A puzzle that was left, with the moves made so far.
    unsolved: Option<Box<Puzzle>>,
    /// A quiz that was left without being ended, and the message that it was about.
    interrupted: Option<(QuizProgress, Arc<Subject>)>,
}

/// What only the host can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Repaint,
    Suspend,
    Quit,
    /// Put what the open dialog shares on the clipboard.
    Copy,
    /// Save a picture of the screen.
    Save,
}

impl Viewer {
    pub fn new(app: App) -> Self {
        let mode = Mode::Stepping(Stepping::opening(&app));
        let mut viewer = Self { mode, app, unsolved: None, interrupted: None };
        viewer.refresh();
        viewer
    }

    /// Does what has come due, and says how soon to be called again.
    pub fn tick(&mut self) -> Option<Duration> {
        let now = self.app.host.now();
        self.collect();
        let played = self.app.play(now);
        self.follow(played);
        self.app.jobs.next_look().into_iter().chain(self.app.playback.wait(now)).min()
    }

    /// Takes the results of any slow work that has ended.
    pub fn collect(&mut self) {
        let happened = self.app.collect();
        self.follow(happened);
    }

    /// Asks the mode what it wants shown. Every action ends with this, so only a caller that changes
    /// the app in another way has to.
    pub fn refresh(&mut self) {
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
        match self.app.finish_job() {
            None => self.refresh(),
            happened => self.follow(happened),
        }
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
            // The front end's action, or another mode's, such as a click on the table in Arrange.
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
                return Ok(Some(Request::Save));
            }
            GeneralAction::AskSave => self.app.open(Dialog::Prompt(Prompt::new(Goal::Save))),
            GeneralAction::Save => return Ok(Some(Request::Save)),
            GeneralAction::Language => self.app.switch_language(),
            GeneralAction::Help => self.app.open(Dialog::Help),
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
            DialogAction::Copy => {
                let Some(Dialog::Values(values)) = &mut self.app.dialog else { return None };
                values.is_copied = true;
                return Some(Request::Copy);
            }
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
        let subject = app.own_message().subject.clone();
        let mut mode = match name {
            ModeName::Stepping => {
                app.bring_back();
                Mode::Stepping(Stepping::default())
            }
            ModeName::Quiz => {
                app.bring_back();
                Mode::Quiz(Quiz::start(app, self.interrupted.take()).into())
            }
            ModeName::Tour => Mode::Tour(Tour::start(app)?.into()),
            ModeName::Arranging => Mode::Arranging(Arranging::start(app)?.into()),
            ModeName::Puzzle => Mode::Puzzle(match self.unsolved.take() {
                Some(puzzle) => puzzle,
                None => Puzzle::of_ladder(app.achievements.puzzle, app.lang, app)?.into(),
            }),
            ModeName::FriendsPuzzle => {
                let puzzle = Puzzle::of_friend(app)?;
                Mode::Puzzle(self.as_it_was_left(puzzle))
            }
        };
        if let Mode::Puzzle(puzzle) = &mut mode {
            puzzle.show(&mut self.app);
        }
        match mem::replace(&mut self.mode, mode) {
            Mode::Puzzle(left) => self.unsolved = Some(left).filter(|puzzle| !puzzle.is_solved()),
            Mode::Quiz(left) => self.interrupted = Some((left.progress, subject)),
            _ => {}
        }
        Ok(())
    }

    fn as_it_was_left(&mut self, puzzle: Puzzle) -> Box<Puzzle> {
        self.unsolved.take_if(|left| left.is_same_as(&puzzle)).unwrap_or(puzzle.into())
    }

    /// Makes this the puzzle that is entered next.
    #[cfg(any(test, feature = "page"))]
    pub fn choose_puzzle(&mut self, puzzle: Puzzle) {
        self.unsolved = Some(self.as_it_was_left(puzzle));
    }

    /// Leaves the exercises, and forgets all that was done in them.
    #[cfg(any(test, feature = "page"))]
    pub fn forget_exercises(&mut self) {
        self.act(GeneralAction::Enter(ModeName::Stepping));
        (self.unsolved, self.interrupted) = (None, None);
        (self.app.achievements, self.app.bookmarks) = Default::default();
    }

    /// Loads another message, as the dialogs do.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "a terminal loads by its dialogs"))]
    pub fn open(&mut self, source: Source) {
        self.app.load(source);
        self.settle();
    }

    fn follow(&mut self, happened: Option<Happened>) {
        if let Some(happened) = happened {
            let then = self.mode.follow(&mut self.app, happened);
            self.go_on(then);
            self.refresh();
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

    /// The command, the link or the number that the open dialog shows.
    pub fn shared(&self) -> Option<&str> {
        match self.app.dialog.as_ref()? {
            Dialog::Share(text) => Some(text),
            Dialog::Values(values) => Some(&values.to_copy()?.digits),
            _ => None,
        }
    }
}
