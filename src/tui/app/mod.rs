//! The viewer's state, and what each action does to it.

pub mod host;
mod jobs;
mod loading;
mod moving;
pub mod overview;
mod playback;
mod saving;
pub mod stage;
mod task;
mod viewing;

use std::{collections::HashSet, path::PathBuf, sync::Arc};

use valli::Kind;

use self::{
    host::{Host, Still},
    jobs::Jobs,
    playback::Playback,
    stage::Stage,
    viewing::Scroll,
};
pub use self::{
    saving::Saving,
    viewing::{Aside, Audience},
};
use super::{
    Lens, MessageView,
    action::{Action, Region},
    app::overview::Overview,
    dialogs::{Dialog, Entry, Goal, Picker, Prompt},
    draw::{ScreenMap, look::Look},
};
use crate::{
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
    pub look: Look,
    /// Whether the viewer takes the mouse. Otherwise the terminal has it, to select text.
    pub mouse: bool,
    pub audience: Audience,
    pub lens: Lens,
    /// `None` leaves the choice to the room there is.
    pub view: Option<MessageView>,
    /// Whether a decode may show the neighbours in full.
    pub is_revealed: bool,
    pub scroll: Scroll,
    pub breakpoints: HashSet<Kind>,
    pub playback: Playback,
    pub stage: Stage,
    /// How often the step or the message has changed.
    pub moves: usize,
    /// Where the tour and the puzzles were left.
    pub bookmarks: Bookmarks,
    pub dialog: Option<Dialog>,
    /// Shown in the footer until the next key.
    pub notice: Option<Phrase>,
    pub jobs: Jobs,
    /// What the last frame put where.
    pub map: ScreenMap,
    pub host: Arc<dyn Host>,
    /// The file that the message came from.
    pub origin: Option<PathBuf>,
    pub options: Options,
    /// Where the picker opens.
    folder: PathBuf,
}

#[derive(Default)]
pub struct Bookmarks {
    /// The chapter and the card.
    pub card: (usize, usize),
    /// A card that was left half done, and how many of its entries had been found.
    pub found: Option<((usize, usize), usize)>,
    pub puzzle: usize,
}

impl App {
    pub fn new(stepper: Stepper, options: Options, lang: Lang, look: Look) -> Self {
        Self {
            facts: Facts::new(&stepper),
            stepper: Arc::new(stepper),
            overview: None,
            lang,
            look,
            mouse: true,
            audience: Audience::Terminal,
            lens: Lens::Auto,
            view: None,
            is_revealed: false,
            scroll: Scroll::default(),
            breakpoints: HashSet::new(),
            playback: Playback::default(),
            stage: Stage::default(),
            moves: 0,
            bookmarks: Bookmarks::default(),
            dialog: None,
            notice: None,
            jobs: Jobs::default(),
            map: ScreenMap::default(),
            host: Arc::new(Still),
            origin: None,
            options,
            folder: ".".into(),
        }
    }

    pub fn step(&self) -> usize {
        self.facts.step.number
    }

    pub fn last_step(&self) -> usize {
        self.stepper.machine().plan().last()
    }

    /// Carries out what means the same in every mode that allows it.
    pub fn act(&mut self, action: Action) {
        match action {
            Action::Step(going) => self.step_once(going),
            Action::Symbol(going) => self.next_symbol(going),
            Action::End(going) => self.jump(going.moved(0, usize::MAX, self.last_step())),
            Action::Continue(going) => self.run_to_breakpoint(going),
            Action::Seek(step) => self.jump(step),
            Action::GoToIndex(index) => self.go_to_index(index),
            Action::GoToSymbol(symbol) => self.go_to_symbol(symbol),
            Action::PlayPause => self.play_or_pause(),
            Action::Speed(going) => self.change_speed(going),
            Action::Breakpoint(line) => self.toggle_breakpoint(line),
            Action::Turn => self.start_at(self.facts.direction.opposite(), 0),
            Action::Mirror => self.mirror(),
            Action::SwitchUnit => self.switch_unit(),
            Action::Neighbour(distance) => self.watch_neighbour(distance),
            Action::EndOfList(going) => self.watch_end_of_list(going),
            Action::Scroll(region, going) => self.scroll_by(region, going, 1),
            Action::Page(going) => self.scroll_by(Region::Message, going, self.map.message.page),
            Action::Show(index) => {
                self.scroll.message =
                    Some(index.0.saturating_sub(self.map.message.shown.len() / 2));
            }
            Action::CycleView => self.view = Some(self.view.unwrap_or(self.map.view).next()),
            Action::ShowView(view) => self.view = Some(view),
            Action::Reveal => self.toggle_reveal(),
            Action::CycleLens(going) => self.cycle_lens(going),
            Action::ShowLens(lens) => self.show_lens(lens),
            Action::Language => self.switch_language(),
            Action::AskStep => self.open(Dialog::Prompt(Prompt::new(Goal::Step))),
            Action::AskFind => self.open(Dialog::Prompt(Prompt::new(Goal::Find))),
            Action::AskMessage => self.open(Dialog::Entry(Entry::default())),
            Action::AskFile => {
                self.open(Dialog::Picker(Picker::new(self.host.disk(), &self.folder)))
            }
            Action::AskLetters => self.open(Dialog::Prompt(Prompt::new(Goal::Letters))),
            Action::AskSave => self.open(Dialog::Prompt(Prompt::new(Goal::Save))),
            Action::FullValues => self.write_out_values(),
            Action::Help => self.open(Dialog::Help { first: 0 }),
            Action::Cancel => self.scroll = Scroll::default(),
            Action::Mouse => self.toggle_mouse(),
            _ => {}
        }
    }

    fn open(&mut self, dialog: Dialog) {
        self.playback.pause();
        self.dialog = Some(dialog);
    }

    /// Stops the foremost thing that is going on, and returns whether there was one.
    pub fn cancel(&mut self) -> bool {
        self.playback.pause();
        if self.dialog.take_if(|dialog| dialog.is_for_reading()).is_some() {
            return true;
        }
        if self.jobs.cancel() {
            self.notice = Some(phrase!("Cancelled.", "中止しました。"));
            return true;
        }
        self.dialog.take().is_some()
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
                "Breakpoint on line {line} cleared.",
                "手順 {line} のブレークポイントを外しました。"
            )
        } else {
            self.breakpoints.insert(kind);
            phrase!(
                "Breakpoint on line {line}: play stops there.",
                "手順 {line} にブレークポイントを置きました。再生はそこで止まります。",
            )
        });
    }

    fn switch_language(&mut self) {
        if !self.look.is_ascii_only() {
            self.lang = self.lang.pick([Lang::Ja, Lang::En]);
        } else {
            self.notice = Some(phrase!(
                "Japanese needs a UTF-8 locale.",
                "日本語には UTF-8 のロケールが必要です。"
            ));
        }
    }
}
