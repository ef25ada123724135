//! The viewer's state, and what each action does to it.

mod every_digit;
pub mod host;
mod jobs;
mod loading;
mod moving;
pub mod overview;
mod playback;
mod saving;
mod set_aside;
mod task;
mod undoing;
mod viewing;

use std::{collections::HashSet, path::PathBuf, sync::Arc};

use valli::{Index, Kind};

#[cfg(any(test, feature = "page"))]
pub use self::playback::SPEEDS;
use self::{
    host::{Host, Still},
    jobs::Jobs,
    playback::Playback,
    set_aside::SetAside,
    undoing::Version,
};
pub use self::{playback::Speed, undoing::subject_bytes, viewing::Audience};
use super::{
    Lens, MessageView,
    action::StepAction,
    app::overview::Overview,
    content::Content,
    dialogs::{Dialog, Goal, MessageForm, Prompt},
    history::History,
};
use crate::{
    exercises::{achievements::Achievements, arranging::puzzles::BegunPuzzles, tour::CardNumber},
    explain::{Facts, pseudocode},
    input::Options,
    subject::Stepper,
    text::{Lang, Phrase, phrase},
};

pub struct App {
    pub stepper: Arc<Stepper>,
    /// The current step, ready to draw.
    pub facts: Facts,
    pub overview: Option<Overview>,
    pub lang: Lang,
    pub audience: Audience,
    pub lens: Lens,
    /// `None` leaves the choice to the room there is.
    pub view: Option<MessageView>,
    /// The step on which the other direction was left.
    other_step: usize,
    /// Whether a decode may show the neighbours in full.
    pub is_revealed: bool,
    /// Goes up whenever there is something new to see. A front end that was scrolled away then comes back.
    pub arrivals: usize,
    pub breakpoints: HashSet<Kind>,
    pub playback: Playback,
    /// What the mode wants shown.
    pub content: Content,
    /// The user's message, while the tour or a board has the screen.
    set_aside: Option<SetAside>,
    history: History<Version>,
    /// Where the tour, Arrange and the puzzles were left.
    pub bookmarks: Bookmarks,
    pub achievements: Achievements,
    /// How many messages have been opened or typed since the first, less those that were undone.
    pub opened: usize,
    pub dialog: Option<Dialog>,
    /// What was typed for a message or a number, and then closed without being loaded.
    draft: MessageForm,
    /// Shown in the footer until the next key.
    pub notice: Option<Phrase>,
    pub jobs: Jobs,
    pub host: Arc<dyn Host>,
    /// The file that the message came from.
    pub origin: Option<PathBuf>,
    pub options: Options,
    /// Where the picker opens.
    folder: PathBuf,
}

/// What came of an action, of playing, or of slow work.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Happened {
    /// The same message is at another step, or going the other way.
    NewStep,
    NewMessage,
}

#[derive(Default)]
pub struct Bookmarks {
    /// The card that was open last. Without one, the tour goes on from where the work stopped.
    pub card: Option<CardNumber>,
    /// Where the cursor was in Arrange.
    pub cursor: Option<Index>,
    pub puzzles: BegunPuzzles,
    /// The solution of the last one, until it is solved.
    pub friends_puzzle: Option<Stepper>,
}

impl App {
    pub fn new(stepper: Stepper, options: Options, lang: Lang) -> Self {
        let mut app = Self {
            facts: Facts::new(&stepper),
            stepper: Arc::new(stepper),
            overview: None,
            lang,
            audience: Audience::Terminal,
            lens: Lens::default(),
            view: None,
            other_step: 0,
            is_revealed: false,
            arrivals: 0,
            breakpoints: HashSet::new(),
            playback: Playback::default(),
            content: Content::default(),
            set_aside: None,
            history: History::default(),
            bookmarks: Bookmarks::default(),
            achievements: Achievements::default(),
            opened: 0,
            dialog: None,
            draft: MessageForm::default(),
            notice: None,
            jobs: Jobs::default(),
            host: Arc::new(Still),
            origin: None,
            options,
            folder: ".".into(),
        };
        app.warn_of_damage();
        app
    }

    pub fn step(&self) -> usize {
        self.facts.step.number
    }

    pub fn last_step(&self) -> usize {
        self.stepper.machine().plan().last()
    }

    /// Only a single step happens at once. All else starts a job, and `collect` says what came of it.
    pub fn run(&mut self, action: StepAction) -> Option<Happened> {
        match action {
            StepAction::Step(going) => return self.step_once(going),
            StepAction::Symbol(going) => self.next_symbol(going),
            StepAction::End(going) => self.jump(going.moved(0, usize::MAX, self.last_step())),
            StepAction::Continue(going) => self.run_to_breakpoint(going),
            StepAction::Seek(step) => self.jump(step),
            StepAction::GoToIndex(index) => self.go_to_index(index),
            StepAction::GoToSymbol(symbol) => self.go_to_symbol(symbol),
            StepAction::AskStep => self.open(Dialog::Prompt(Prompt::new(Goal::Step))),
            StepAction::AskFind => self.open(Dialog::Prompt(Prompt::new(Goal::Find))),
            StepAction::Play if self.playback.is_playing() => {}
            StepAction::Play | StepAction::PlayPause => self.play_or_pause(),
            StepAction::Pause => self.playback.pause(),
            StepAction::Speed(going) => self.change_speed(going),
            StepAction::Breakpoint(line) => self.toggle_breakpoint(line),
            StepAction::Start(direction) if direction == self.stepper.direction() => self.jump(0),
            StepAction::Start(_) => self.switch_direction(|_, _| 0),
            StepAction::SwitchDirection => self.switch_direction_back(),
            StepAction::SwitchDirectionHere => self.switch_direction_here(),
            StepAction::SwitchUnit => self.switch_unit(),
            StepAction::Neighbour(distance) => self.watch_neighbour(distance),
            StepAction::EndOfList(going) => self.watch_end_of_list(going),
        }
        None
    }

    pub fn open(&mut self, dialog: Dialog) {
        self.playback.pause();
        self.dialog = Some(dialog);
    }

    /// Closes the open dialog or stops the job, and returns whether there was either.
    pub fn cancel(&mut self) -> bool {
        self.playback.pause();
        if self.dialog.take_if(|dialog| dialog.is_for_reading()).is_some() {
            return true;
        }
        if self.jobs.cancel() {
            self.notice = Some(phrase!("Cancelled.", "中止しました。"));
            return true;
        }
        let Some(closed) = self.dialog.take() else { return false };
        if let Dialog::MessageForm(form) = closed {
            self.draft = form.into_draft();
        }
        true
    }

    fn toggle_breakpoint(&mut self, line: Option<usize>) {
        let lines = pseudocode::lines(self.stepper.direction());
        let current = || lines.iter().position(|line| line.0 == self.facts.step.kind);
        let Some((line, &(kind, _))) =
            line.or_else(current).and_then(|line| Some((line + 1, lines.get(line)?)))
        else {
            return;
        };
        self.notice = Some(if self.breakpoints.remove(&kind) {
            phrase!(
                "The breakpoint on line {line} of the code is cleared.",
                "コードの手順 {line} のブレークポイントを外しました。"
            )
        } else {
            self.breakpoints.insert(kind);
            phrase!(
                "Breakpoint set: play will stop at line {line} of the code.",
                "コードの手順 {line} にブレークポイントを置きました。再生はそこで止まります。",
            )
        });
    }

    pub fn switch_language(&mut self) {
        if !self.options.ascii {
            self.lang = self.lang.pick([Lang::Ja, Lang::En]);
        } else {
            self.notice = Some(phrase!(
                "Japanese needs a UTF-8 locale.",
                "日本語には UTF-8 のロケールが必要です。"
            ));
        }
    }
}
