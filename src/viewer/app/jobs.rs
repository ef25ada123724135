//! Slow work. The foreground job is what the user is waiting for, such as a jump. The background
//! task works out the overview, and runs only while there is no foreground job.

use std::{path::PathBuf, sync::Arc, time::Duration};

use valli::{Error, Progress};

use super::{
    App, Happened,
    host::{Host, Lane, Still},
    overview::{Overview, SHORT_MESSAGE},
    task::Task,
};
use crate::{
    explain::Facts,
    subject::{Direction, Doubt, Stepper},
    text::Phrase,
    viewer::{
        action::Going,
        dialogs::{Dialog, FullValues},
    },
};

/// Work that ends within this long is not worth flashing a progress bar for.
const MOMENT: Duration = Duration::from_millis(70);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

pub enum Outcome {
    /// The same message, at another step or going the other way.
    Moved(Stepper),
    /// Another message, and what the user is to be told of it.
    Changed(Stepper, Phrase),
    /// The message that so many undos or redos have brought back.
    Undone(usize, Going, Stepper),
    /// What came of the open dialog's request: a message and its file, or where a file was saved.
    Opened(Result<Stepper, Phrase>, Option<PathBuf>),
    Saved(Result<Phrase, Phrase>),
    FullValues {
        values: FullValues,
        is_update: bool,
    },
}

pub struct Job {
    pub task: Task<Result<Outcome, Phrase>>,
    pub label: Phrase,
    /// The step that a jump is on its way to.
    pub target: Option<usize>,
    /// How far it is going, on or back, if it is a walk.
    walk: Option<(Walk, isize)>,
    started: Duration,
}

/// A row of messages along which each press of a key goes one further.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Walk {
    History,
    Neighbours,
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

    /// How far the job under way is going. A key that replaces it adds to that, so that no press is lost.
    pub(super) fn walked(&self, along: Walk) -> isize {
        match self.foreground.as_ref().and_then(|job| job.walk) {
            Some((walk, distance)) if walk == along => distance,
            _ => 0,
        }
    }

    pub(super) fn set_walk(&mut self, along: Walk, distance: isize) {
        if let Some(job) = &mut self.foreground {
            job.walk = Some((along, distance));
        }
    }

    /// How soon the progress bar needs drawing again, if there is any work.
    pub fn next_look(&self) -> Option<Duration> {
        (self.foreground.is_some() || self.background.is_some()).then_some(PROGRESS_INTERVAL)
    }
}

impl App {
    /// Work on a short message is done at once. The host runs the rest.
    pub(super) fn worker(&self, len: usize) -> Arc<dyn Host> {
        if len <= SHORT_MESSAGE { Arc::new(Still) } else { self.host.clone() }
    }

    /// Starts work on the current machine, in place of any that was under way.
    pub(super) fn begin(
        &mut self,
        label: Phrase,
        target: Option<usize>,
        work: impl FnOnce(&Stepper, &Progress) -> Result<Outcome, Phrase> + Send + 'static,
    ) {
        let stepper = self.stepper.clone();
        self.begin_on(stepper.subject.len, label, target, move |progress| work(&stepper, progress));
    }

    /// The same, for work on any message of `len` cells.
    pub(super) fn begin_on(
        &mut self,
        len: usize,
        label: Phrase,
        target: Option<usize>,
        work: impl FnOnce(&Progress) -> Result<Outcome, Phrase> + Send + 'static,
    ) {
        // The checkpoints that the background has made so far are kept.
        self.jobs = Jobs::default();
        self.wait_for(Task::start(&*self.worker(len), Lane::Cancellable, work), label, target);
    }

    /// Shows a task's progress until its outcome is there.
    pub(super) fn wait_for(
        &mut self,
        task: Task<Result<Outcome, Phrase>>,
        label: Phrase,
        target: Option<usize>,
    ) {
        self.playback.pause();
        self.jobs.foreground =
            Some(Job { task, label, target, walk: None, started: self.host.now() });
    }

    /// How long the host should wait before it passes on the next key. A key that is typed just
    /// after opening a file is meant for that file. After a jump there is no wait, so that the
    /// next jump can replace it.
    pub fn holds_keys(&self) -> Option<Duration> {
        self.moment(|job| job.target.is_none())
    }

    /// How long the host should wait before it draws, so that quick work shows no progress bar.
    /// A jump is quick once the overview is there.
    pub fn holds_frame(&self) -> Option<Duration> {
        self.moment(|job| job.target.is_none() || self.overview.is_some())
    }

    fn moment(&self, is_worth_it: impl Fn(&&Job) -> bool) -> Option<Duration> {
        let job = self.jobs.foreground.as_ref().filter(is_worth_it)?;
        (job.started + MOMENT).checked_sub(self.host.now())
    }

    /// Takes any results that have come, and keeps the background going.
    pub fn collect(&mut self) -> Option<Happened> {
        let happened = self.finish_job();
        self.prepare_overview();
        happened
    }

    pub fn prepare_overview(&mut self) {
        if self.overview.is_some() || self.jobs.foreground.is_some() {
            return;
        }
        let (stepper, worker) = (self.stepper.clone(), self.worker(self.stepper.subject.len));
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

    /// Takes the outcome of the foreground job, if it has ended.
    pub fn finish_job(&mut self) -> Option<Happened> {
        let happened = self.take_outcome();
        if self.jobs.foreground.is_none() && self.are_values_stale() {
            self.write_out_values();
            self.take_outcome();
        }
        happened
    }

    fn take_outcome(&mut self) -> Option<Happened> {
        let result = self.jobs.foreground.as_ref()?.task.result()?;
        self.jobs.foreground = None;
        result.and_then(|outcome| self.accept(outcome)).unwrap_or_else(|problem| {
            self.notice = Some(problem);
            None
        })
    }

    /// Puts another message on the screen, in place of any work on this one.
    pub fn switch_to(&mut self, stepper: Arc<Stepper>, overview: Option<Overview>) {
        self.jobs = Jobs::default();
        self.stepper = stepper;
        self.overview = overview;
        self.arrive();
    }

    fn accept(&mut self, outcome: Outcome) -> Result<Option<Happened>, Phrase> {
        match outcome {
            Outcome::Moved(stepper) => {
                if stepper.direction() != self.facts.direction {
                    self.other_step = self.step();
                }
                self.stepper = Arc::new(stepper);
                self.arrive();
                return Ok(Some(Happened::NewStep));
            }
            Outcome::Changed(stepper, notice) => {
                self.change_message(stepper)?;
                self.notice = Some(notice);
            }
            Outcome::Undone(times, going, stepper) => self.finish_undo(times, going, stepper)?,
            Outcome::Opened(Ok(stepper), origin) => {
                self.open_message(stepper, origin)?;
                self.dialog = None;
            }
            Outcome::Opened(Err(problem), _) | Outcome::Saved(Err(problem)) => {
                self.complain(problem);
                return Ok(None);
            }
            Outcome::Saved(Ok(notice)) => {
                (self.dialog, self.notice) = (None, Some(notice));
                return Ok(None);
            }
            Outcome::FullValues { values, is_update } => {
                self.show_values(values, is_update);
                return Ok(None);
            }
        }
        Ok(Some(Happened::NewMessage))
    }

    /// Brings everything up to date with the machine's step.
    pub(super) fn arrive(&mut self) {
        self.facts = Facts::new(&self.stepper);
        self.arrivals += 1;
        self.warn_of_damage();
    }

    /// A file that looks cut short says so as its decode begins, and again beside the result.
    pub(super) fn warn_of_damage(&mut self) {
        let Some(warning) = self.stepper.subject.doubt.and_then(Doubt::warning) else { return };
        let is_at_an_end = [0, self.last_step()].contains(&self.step());
        if is_at_an_end && self.stepper.direction() == Direction::Decode {
            self.notice = Some(warning);
        } else {
            self.notice.take_if(|notice| *notice == warning);
        }
    }

    /// Shows a mistake in the open dialog, or else in the footer.
    pub fn complain(&mut self, problem: Phrase) {
        *self.dialog.as_mut().and_then(Dialog::problem).unwrap_or(&mut self.notice) = Some(problem);
    }
}
