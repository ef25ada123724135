use std::sync::LazyLock;

use valli::{Error, Progress};

use crate::{
    explain::{pictures::neighbours::Neighbours, sizes::picture::Sizes},
    subject::Stepper,
    text::{Figure, Lang},
};

/// What the lenses show of the message as a whole. It is worked out in the background.
pub struct Overview {
    /// Arranging makes an overview at every move, and seldom shows this part.
    pub sizes: LazyLock<Sizes, Box<dyn FnOnce() -> Sizes + Send>>,
    pub neighbours: Neighbours,
    /// The message's number, if it is short enough to write whole.
    number: Option<u64>,
}

/// Work on a message up to this long is over within a frame, and the library does it without its
/// pool of threads. So it is done on the spot.
pub const SHORT_MESSAGE: usize = 10_000;

impl Overview {
    /// Going to the last step also leaves the checkpoints that make later jumps quick.
    pub fn new(stepper: &Stepper, progress: &Progress) -> Result<Self, Error> {
        let (number, message) = (stepper.number(progress)?, stepper.message(progress)?);
        let subject = stepper.subject.clone();
        let arrangements = subject.table.arrangements();
        let overview = Self {
            neighbours: Neighbours::new(&message, subject.table.counts()),
            number: Figure::new(&number).short(),
            sizes: LazyLock::new(Box::new(move || {
                Sizes::new(&subject, &message, &number, &arrangements)
            })),
        };
        // For a long message, that is too slow to leave to the drawing thread.
        if stepper.subject.len > SHORT_MESSAGE {
            LazyLock::force(&overview.sizes);
        }
        Ok(overview)
    }

    /// The number of the arrangement at this distance. Long numbers would all round alike, so they
    /// are given by how far they are from ours.
    pub fn number_at(&self, distance: isize, lang: Lang) -> String {
        match self.number {
            Some(number) => number.saturating_add_signed(distance as i64).to_string(),
            None if distance == 0 => lang.pick(["ours", "符号値"]).into(),
            None => format!("{distance:+}"),
        }
    }
}
