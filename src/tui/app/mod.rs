//! The viewer's state, and what each action does to it.

mod events;
mod jobs;
mod loading;
mod moving;
mod playback;
mod predict;

use std::{collections::HashSet, path::PathBuf, sync::Arc};

use valli::Kind;

use self::jobs::Jobs;
use self::{playback::Playback, predict::Predict};
use super::{
    action::{Action, Lens, Region, Way},
    canvas::{ScreenMap, Window},
    dialogs::{Dialog, Entry, Goal, Picker, Prompt},
    look::Look,
    overview::Overview,
};
use crate::{
    explain::{Facts, pseudocode},
    input::Options,
    subject::{Direction, Stepper},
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
    pub lens: Lens,
    pub scroll: Scroll,
    pub breakpoints: HashSet<Kind>,
    pub playback: Playback,
    pub predict: Option<Predict>,
    pub dialog: Option<Dialog>,
    /// Shown in the footer until the next key.
    pub notice: Option<Phrase>,
    pub jobs: Jobs,
    /// What the last frame put where.
    pub map: ScreenMap,
    options: Options,
    /// Where the picker opens.
    folder: PathBuf,
    dragging: bool,
}

/// Where the user has scrolled to. `None` follows the current step.
#[derive(Default)]
pub struct Scroll {
    pub message: Option<usize>,
    pub table: Option<usize>,
    pub lens: usize,
}

/// What only the terminal's owner can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Repaint,
    Suspend,
    Quit,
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
            lens: Lens::Code,
            scroll: Scroll::default(),
            breakpoints: HashSet::new(),
            playback: Playback::default(),
            predict: None,
            dialog: None,
            notice: None,
            jobs: Jobs::default(),
            map: ScreenMap::default(),
            options,
            folder: std::env::current_dir().unwrap_or_else(|_| ".".into()),
            dragging: false,
        }
    }

    pub fn step(&self) -> usize {
        self.facts.step.number
    }

    pub fn last_step(&self) -> usize {
        self.stepper.machine().plan().last()
    }

    fn act(&mut self, action: Action) -> Option<Request> {
        match action {
            Action::Step(way) => self.step_once(way),
            Action::Symbol(way) => self.next_symbol(way),
            Action::End(way) => self.jump(way.moved(0, usize::MAX, self.last_step())),
            Action::Continue(way) => self.run_to_breakpoint(way),
            Action::Seek(step) => self.jump(step),
            Action::GoToIndex(index) => self.go_to_index(index),
            Action::GoToSymbol(symbol) => self.go_to_symbol(symbol),
            Action::PlayPause => self.play_or_pause(),
            Action::Speed(way) => self.change_speed(way),
            Action::Breakpoint(line) => self.toggle_breakpoint(line),
            Action::Turn => match self.stepper.direction() {
                Direction::Encode => self.start_at(Direction::Decode, 0),
                Direction::Decode => self.start_at(Direction::Encode, 0),
            },
            Action::SwitchUnit => self.switch_unit(),
            Action::Neighbour(distance) => self.watch_neighbour(distance),
            Action::EndOfList(way) => self.watch_end_of_list(way),
            Action::Scroll(region, way) => self.scroll_by(region, way, |window| window.row),
            Action::Page(way) => self.scroll_by(Region::Message, way, |window| window.page),
            Action::Show(index) => {
                self.scroll.message = Some(index.0.saturating_sub(self.map.message.page / 2));
            }
            Action::CycleLens(way) => {
                let lenses = Lens::cycle(self.map.panes).len();
                let ahead = if way == Way::On { 1 } else { lenses - 1 };
                self.show_lens(self.lens.onwards(self.map.panes).nth(ahead).unwrap_or(self.lens));
            }
            Action::ShowLens(lens) => self.show_lens(lens),
            Action::Predict => self.toggle_predict(),
            Action::Language => self.switch_language(),
            Action::AskStep => self.open(Dialog::Prompt(Prompt::new(Goal::Step))),
            Action::AskFind => self.open(Dialog::Prompt(Prompt::new(Goal::Find))),
            Action::AskMessage => self.open(Dialog::Entry(Entry::default())),
            Action::AskFile => self.open(Dialog::Picker(Picker::new(self.folder.clone()))),
            Action::FullValues => self.write_out_values(),
            Action::Help => self.open(Dialog::Help { first: 0 }),
            Action::Choose(row) => self.choose(row),
            Action::Cancel => self.cancel(),
            Action::Mouse => self.toggle_mouse(),
            Action::Repaint => return Some(Request::Repaint),
            Action::Suspend => return Some(Request::Suspend),
            Action::Quit => return Some(Request::Quit),
        }
        None
    }

    fn open(&mut self, dialog: Dialog) {
        self.playback.pause();
        self.dialog = Some(dialog);
    }

    /// Stops the foremost thing that is going on.
    fn cancel(&mut self) {
        self.playback.pause();
        if self.dialog.take_if(|dialog| dialog.is_for_reading()).is_some() {
            return;
        }
        if self.jobs.cancel() {
            self.notice = Some(phrase!("Cancelled.", "中止しました。"));
        } else if self.dialog.take().is_none() {
            self.predict.iter_mut().for_each(Predict::forget_step);
            self.scroll = Scroll::default();
        }
    }

    fn show_lens(&mut self, lens: Lens) {
        (self.lens, self.scroll.lens) = (lens, 0);
    }

    fn scroll_by(&mut self, region: Region, way: Way, distance: fn(Window) -> usize) {
        let moved = |window: Window, from: Option<usize>| {
            let from = from.unwrap_or(window.first).min(window.furthest);
            way.moved(from, distance(window), window.furthest)
        };
        match region {
            Region::Message => {
                self.scroll.message = Some(moved(self.map.message, self.scroll.message))
            }
            Region::Table => self.scroll.table = Some(moved(self.map.table, self.scroll.table)),
            Region::Lens => self.scroll.lens = moved(self.map.lens, Some(self.scroll.lens)),
        }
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
                "{line} 行目のブレークポイントを外しました。"
            )
        } else {
            self.breakpoints.insert(kind);
            phrase!(
                "Breakpoint on line {line} of the code: c runs on to it, and C runs back.",
                "コードの {line} 行目にブレークポイントを置きました。c で次へ、C で前へ。",
            )
        });
    }

    fn toggle_mouse(&mut self) {
        self.mouse = !self.mouse;
        self.notice = Some(if self.mouse {
            phrase!("The viewer has the mouse again.", "マウスをビューアーに戻しました。")
        } else {
            phrase!(
                "The mouse now selects text; M takes it back.",
                "マウスで文字を選択できます。M で元に戻します。"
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
