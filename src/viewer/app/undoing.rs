//! Whatever replaces the user's message can be undone, back to the same file and step.

use std::{path::PathBuf, sync::Arc};

use valli::{BigUint, Index, Progress, Symbol};

use super::{
    App,
    jobs::{Outcome, Walk},
};
use crate::{
    subject::{Direction, Stepper, Subject},
    text::{Phrase, phrase},
    viewer::{action::Going, history::Undoable},
};

/// The user's message as it once was. It has no machine, because on a book the checkpoints of one
/// take a hundred times as much memory as the text.
#[derive(Clone)]
pub struct Version {
    subject: Arc<Subject>,
    given: MachineInput,
    step: usize,
    origin: Option<PathBuf>,
    opened: usize,
    cursor: Option<Index>,
}

/// What the machine started from.
#[derive(Clone)]
enum MachineInput {
    /// Each cell's row of the table.
    Message(Arc<[u32]>),
    Number(Arc<BigUint>),
}

impl Version {
    fn stepper(&self, progress: &Progress) -> Result<Stepper, Phrase> {
        let subject = self.subject.clone();
        let start = match &self.given {
            MachineInput::Message(rows) => {
                let message = Vec::from_iter(rows.iter().map(|&row| Symbol(row as usize)));
                Stepper::encoding(subject, &message)
            }
            MachineInput::Number(number) => {
                Stepper::decoding(subject, &self.subject.table, BigUint::clone(number))?
            }
        };
        Ok(start.at(self.step, progress)?)
    }
}

impl Undoable for Version {
    fn bytes(&self) -> usize {
        4 * self.subject.len + subject_bytes(&self.subject)
    }

    /// A message that was opened or typed is harder to get back than a rearrangement of it.
    fn is_precious(&self) -> bool {
        !self.subject.is_rearranged
    }
}

/// Roughly how much memory a subject keeps.
pub fn subject_bytes(subject: &Subject) -> usize {
    const FIXED: usize = 1000;
    const FOR_EACH_SYMBOL: usize = 130;
    let saved = subject.saved.as_ref().map_or(0, |saved| saved.bytes.len());
    FIXED + FOR_EACH_SYMBOL * subject.distinct() + saved
}

impl App {
    fn version(&self) -> Result<Version, Phrase> {
        // Each direction has what it started from at hand, so there is no slow work here.
        let (own, progress) = (self.own_message(), Progress::default());
        let given = match own.direction() {
            Direction::Encode => MachineInput::Message(
                own.message(&progress)?.iter().map(|cell| cell.0 as u32).collect(),
            ),
            Direction::Decode => MachineInput::Number(own.number(&progress)?),
        };
        Ok(Version {
            subject: own.subject.clone(),
            given,
            step: own.machine().current().number,
            origin: self.origin.clone(),
            opened: self.opened,
            cursor: self.bookmarks.cursor,
        })
    }

    /// Replaces the user's message, in a way that can be undone.
    pub fn change_message(&mut self, stepper: Stepper) -> Result<(), Phrase> {
        self.history.record(self.version()?);
        self.set_own_message(stepper);
        Ok(())
    }

    /// The same, for a message that is not a change to the one before.
    pub fn open_message(&mut self, stepper: Stepper, file: Option<PathBuf>) -> Result<(), Phrase> {
        self.change_message(stepper)?;
        (self.origin, self.bookmarks.cursor, self.is_revealed) = (file, None, false);
        self.opened += 1;
        Ok(())
    }

    pub fn can_undo(&self) -> bool {
        self.history.after(1, Going::Back).is_ok()
    }

    /// Starts an undo or a redo. The history changes only once that has worked, so it can be cancelled.
    pub fn undo(&mut self, going: Going) -> Result<(), Phrase> {
        let distance = self.jobs.walked(Walk::History) + if going == Going::On { 1 } else { -1 };
        if distance == 0 {
            self.jobs.cancel();
            return Ok(());
        }
        let (times, going) =
            (distance.unsigned_abs(), if distance > 0 { Going::On } else { Going::Back });
        let version = self.history.after(times, going)?.clone();
        let label = phrase!("Bringing the message back", "メッセージを復元中");
        self.begin_on(version.subject.len, label, None, move |progress| {
            Ok(Outcome::Undone(times, going, version.stepper(progress)?))
        });
        self.jobs.set_walk(Walk::History, distance);
        Ok(())
    }

    pub(super) fn finish_undo(
        &mut self,
        times: usize,
        going: Going,
        stepper: Stepper,
    ) -> Result<(), Phrase> {
        let present = self.version()?;
        let version = (0..times).try_fold(present, |left, _| self.history.exchange(going, left))?;
        (self.origin, self.bookmarks.cursor) = (version.origin, version.cursor);
        self.opened = version.opened;
        self.set_own_message(stepper);
        Ok(())
    }
}
