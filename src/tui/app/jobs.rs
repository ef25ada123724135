//! The work that the user is waiting for, and the background work that gives way to it.

use std::{path::PathBuf, sync::Arc, time::Duration};

use valli::{Error, Progress};

use super::{
    App, Scroll,
    host::{Host, Lane, Still},
    overview::{Overview, SHORT_MESSAGE},
    task::Task,
};
use crate::{
    explain::Facts,
    subject::Stepper,
    text::Phrase,
    tui::dialogs::{Dialog, Sheet},
};

/// Work that ends within this long is not worth flashing a progress bar for.
const MOMENT: Duration = Duration::from_millis(70);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

pub enum Outcome {
    /// The same message, at another step or going the other way.
    Moved(Stepper),
    /// Another message.
    Loaded(Stepper),
    /// What came of the open dialog's request: a message and its file, or where a file was saved.
    Opened(Result<Stepper, Phrase>, Option<PathBuf>),
    Saved(Result<Option<Phrase>, Phrase>),
    Sheet(Sheet),
}

pub struct Job {
    pub task: Task<Result<Outcome, Phrase>>,
    pub label: Phrase,
    /// The step that a jump is on its way to.
    pub target: Option<usize>,
    started: Duration,
}

#[derive(Default)]
pub struct Jobs {
    pub foreground: Option<Job>,
    pub background: Option<Task<Result<Overview, Error>>>,
}

impl Jobs {
    pub fn cancel(&mut self) -> bool {
        self.foreground.take().is_some()
    }

    /// How soon to show more progress. With no work, never.
    pub fn next_look(&self) -> Option<Duration> {
        (self.foreground.is_some() || self.background.is_some()).then_some(PROGRESS_INTERVAL)
    }
}

impl App {
    /// Who does the work on this message.
    pub(super) fn worker(&self) -> Arc<dyn Host> {
        if self.stepper.subject.len <= SHORT_MESSAGE { Arc::new(Still) } else { self.host.clone() }
    }

    /// Starts work on the current machine, in place of any that was under way.
    pub(super) fn begin(
        &mut self,
        label: Phrase,
        target: Option<usize>,
        work: impl FnOnce(&Stepper, &Progress) -> Result<Outcome, Phrase> + Send + 'static,
    ) {
        // The checkpoints that the background has made so far are kept.
        self.jobs = Jobs::default();
        let stepper = self.stepper.clone();
        let work = move |progress: &_| work(&stepper, progress);
        self.follow(Task::start(&*self.worker(), Lane::Cancellable, work), label, target);
    }

    /// Shows a task's progress until its outcome is there.
    pub(super) fn follow(
        &mut self,
        task: Task<Result<Outcome, Phrase>>,
        label: Phrase,
        target: Option<usize>,
    ) {
        self.playback.pause();
        self.jobs.foreground = Some(Job { task, label, target, started: self.host.now() });
        self.collect_foreground();
    }

    /// How long a host should hold back the next key, which may be meant for what this work
    /// brings. A jump holds none, so that a burst of them costs just the last.
    pub fn holds_keys(&self) -> Option<Duration> {
        self.moment(|job| job.target.is_none())
    }

    /// And the next frame. Once the overview is there, a jump ends in a moment too.
    pub fn holds_frame(&self) -> Option<Duration> {
        self.moment(|job| job.target.is_none() || self.overview.is_some())
    }

    fn moment(&self, is_worth_it: impl Fn(&&Job) -> bool) -> Option<Duration> {
        let job = self.jobs.foreground.as_ref().filter(is_worth_it)?;
        (job.started + MOMENT).checked_sub(self.host.now())
    }

    /// Takes any results that have come, and keeps the background going.
    pub fn collect(&mut self) {
        self.collect_foreground();
        if self.overview.is_some() || self.jobs.foreground.is_some() {
            return;
        }
        let (stepper, worker) = (self.stepper.clone(), self.worker());
        let task = self.jobs.background.get_or_insert_with(|| {
            Task::start(&*worker, Lane::Cancellable, move |progress| {
                Overview::new(&stepper, progress)
            })
        });
        if let Some(result) = task.result() {
            self.overview = result.ok();
            self.jobs.background = None;
        }
    }

    fn collect_foreground(&mut self) {
        if let Some(result) = self.jobs.foreground.as_ref().and_then(|job| job.task.result()) {
            self.jobs.foreground = None;
            self.accept(result);
        }
    }

    /// Puts another message on the screen, in place of any work on this one.
    pub fn switch_to(&mut self, stepper: Arc<Stepper>, overview: Option<Overview>) {
        self.jobs = Jobs::default();
        self.stepper = stepper;
        self.overview = overview;
        self.scroll.lens = 0;
        self.arrive();
    }

    fn accept(&mut self, result: Result<Outcome, Phrase>) {
        match result {
            Ok(Outcome::Moved(stepper)) => {
                self.stepper = Arc::new(stepper);
                self.arrive();
            }
            Ok(Outcome::Loaded(stepper)) => self.switch_to(Arc::new(stepper), None),
            Ok(Outcome::Opened(Err(problem), _) | Outcome::Saved(Err(problem))) => {
                self.complain(problem)
            }
            Ok(Outcome::Saved(Ok(notice))) => {
                self.dialog = None;
                self.notice = notice;
            }
            Ok(Outcome::Opened(Ok(stepper), origin)) => {
                self.origin = origin;
                self.is_revealed = false;
                self.dialog = None;
                self.accept(Ok(Outcome::Loaded(stepper)));
            }
            // It gives way to a dialog that was opened in the meantime.
            Ok(Outcome::Sheet(sheet)) => {
                _ = self.dialog.get_or_insert(Dialog::Values { sheet, first: 0 })
            }
            Err(problem) => self.notice = Some(problem),
        }
    }

    /// Brings everything up to date with the machine's step.
    pub(super) fn arrive(&mut self) {
        self.facts = Facts::new(&self.stepper);
        self.scroll = Scroll { lens: self.scroll.lens, ..Scroll::default() };
        self.moves += 1;
    }

    /// Shows a mistake where it was made, and changes nothing else.
    pub fn complain(&mut self, problem: Phrase) {
        *self.dialog.as_mut().and_then(Dialog::problem).unwrap_or(&mut self.notice) = Some(problem);
    }
}
