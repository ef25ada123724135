//! The work that the user is waiting for, and the background work that gives way to it.

use std::{
    path::PathBuf,
    sync::Arc,
    time::{Duration, Instant},
};

use valli::{Error, Progress};

use super::{App, Scroll};
use crate::{
    explain::Facts,
    subject::Stepper,
    text::Phrase,
    tui::{
        app::{
            overview::Overview,
            worker::{Task, Worker},
        },
        dialogs::{Dialog, Sheet},
    },
};

/// Work on a message up to this long is over in a moment, so waiting beats flashing a progress bar.
const SHORT_MESSAGE: usize = 20_000;
const MOMENT: Duration = Duration::from_millis(90);

pub enum Outcome {
    /// The same message, at another step or going the other way.
    Moved(Stepper),
    /// Another message.
    Loaded(Stepper),
    /// What came of the open dialog's request: a message and its file, or where a file was saved.
    Opened(Result<Stepper, Phrase>, Option<PathBuf>),
    Saved(Result<Phrase, Phrase>),
    Sheet(Sheet),
}

pub struct Job {
    pub task: Task<Result<Outcome, Phrase>>,
    pub label: Phrase,
    /// The step that a jump is on its way to.
    pub target: Option<usize>,
    started: Instant,
}

impl Job {
    fn new(task: Task<Result<Outcome, Phrase>>, label: Phrase, target: Option<usize>) -> Self {
        Self { task, label, target, started: Instant::now() }
    }
}

#[derive(Default)]
pub struct Jobs {
    worker: Worker,
    /// For work that cannot be cancelled, and so must not hold up the next jump.
    aside: Worker,
    /// No later frame will come, so a screen must wait for whatever it shows.
    pub is_still: bool,
    pub foreground: Option<Job>,
    pub background: Option<Task<Result<Overview, Error>>>,
}

impl Jobs {
    pub fn cancel(&mut self) -> bool {
        self.foreground.take().is_some()
    }

    fn drop_all(&mut self) {
        self.foreground = None;
        self.background = None;
    }

    /// How soon to look for a result. With no work, never.
    pub fn next_look(&self) -> Option<Duration> {
        match (&self.foreground, &self.background) {
            (Some(_), _) => Some(Duration::from_millis(8)),
            (_, Some(_)) => Some(Duration::from_millis(100)),
            _ => None,
        }
    }
}

impl App {
    /// Starts work on the current machine, in place of any that was under way.
    pub(super) fn begin(
        &mut self,
        label: Phrase,
        target: Option<usize>,
        work: impl FnOnce(&Stepper, &Progress) -> Result<Outcome, Phrase> + Send + 'static,
    ) {
        self.playback.pause();
        // The checkpoints that the background has made so far are kept.
        self.jobs.drop_all();
        let stepper = self.stepper.clone();
        let task = self.jobs.worker.spawn(move |progress| work(&stepper, progress));
        self.jobs.foreground = Some(Job::new(task, label, target));
        self.collect(self.patience());
    }

    /// The same for work that cannot be cancelled.
    pub(super) fn begin_aside(
        &mut self,
        label: Phrase,
        work: impl FnOnce() -> Result<Outcome, Phrase> + Send + 'static,
    ) {
        self.playback.pause();
        self.jobs.foreground = Some(Job::new(self.jobs.aside.spawn(|_| work()), label, None));
        self.collect(MOMENT);
    }

    fn patience(&self) -> Duration {
        if self.stepper.subject.len <= SHORT_MESSAGE { MOMENT } else { Duration::ZERO }
    }

    /// How long a frame is held back. Once the overview is there, a jump ends in a moment too.
    /// That wait comes only now, so that a burst of jumps costs just the last.
    pub(super) fn patience_before_drawing(&self) -> Duration {
        let job = self.jobs.foreground.as_ref().filter(|_| self.overview.is_some());
        job.map_or(Duration::ZERO, |job| MOMENT.saturating_sub(job.started.elapsed()))
    }

    /// Takes any results that arrive in time, and keeps the background going.
    pub(super) fn collect(&mut self, mut timeout: Duration) {
        self.collect_foreground(timeout);
        if self.overview.is_some() || self.jobs.foreground.is_some() {
            return;
        }
        if self.jobs.background.is_none() {
            let stepper = self.stepper.clone();
            self.jobs.background =
                Some(self.jobs.worker.spawn(move |progress| Overview::new(&stepper, progress)));
            timeout = self.patience();
        }
        if let Some(result) = self.jobs.background.as_ref().and_then(|task| task.wait(timeout)) {
            self.overview = result.ok();
            self.jobs.background = None;
        }
    }

    fn collect_foreground(&mut self, timeout: Duration) {
        if let Some(result) = self.jobs.foreground.as_ref().and_then(|job| job.task.wait(timeout)) {
            self.jobs.foreground = None;
            self.accept(result);
        }
    }

    /// Waits for the step that has been asked for, for a picture that has no later frame.
    pub fn settle(&mut self) {
        self.jobs.is_still = true;
        while self.jobs.foreground.is_some() {
            self.collect_foreground(MOMENT);
        }
        self.jobs.background = None;
    }

    /// Waits for the overview too.
    pub fn finish_overview(&mut self) {
        while self.jobs.foreground.is_some() || self.overview.is_none() {
            self.collect(MOMENT);
        }
    }

    /// Puts another message on the screen, in place of any work on this one.
    pub(super) fn switch_to(&mut self, stepper: Arc<Stepper>, overview: Option<Overview>) {
        self.jobs.drop_all();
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
                self.notice = Some(notice);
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
        self.forget_question();
        if self.step() == self.last_step() {
            self.show_score();
        }
    }

    /// Shows a mistake where it was made, and changes nothing else.
    pub(super) fn complain(&mut self, problem: Phrase) {
        *self.dialog.as_mut().and_then(Dialog::problem).unwrap_or(&mut self.notice) = Some(problem);
    }
}
