use std::sync::{Arc, LazyLock};

use valli::{BigUint, Error, Progress};

use crate::{
    explain::{pictures::neighbours::Neighbours, sizes::picture::Sizes},
    subject::Stepper,
    text::last_digits,
};

/// What the lenses show of the message as a whole. It is worked out in the background.
pub struct Overview {
    /// Arranging makes an overview at every move, and seldom shows this part.
    pub sizes: LazyLock<Sizes, Box<dyn FnOnce() -> Sizes + Send>>,
    pub neighbours: Neighbours,
    number: Arc<BigUint>,
    last_digits: isize,
}

/// Work on a message up to this long is over within a frame, and the library does it without its
/// pool of threads. So it is done on the spot.
pub const SHORT_MESSAGE: usize = 10_000;
const SHOWN: isize = 100_000;

impl Overview {
    /// Going to the last step also leaves the checkpoints that make later jumps quick.
    pub fn new(stepper: &Stepper, progress: &Progress) -> Result<Self, Error> {
        let (number, message) = (stepper.number(progress)?, stepper.message(progress)?);
        let (subject, whole) = (stepper.subject.clone(), number.clone());
        let arrangements = subject.table.arrangements();
        let overview = Self {
            neighbours: Neighbours::new(&message, subject.table.counts()),
            last_digits: last_digits(&number) as isize,
            number,
            sizes: LazyLock::new(Box::new(move || {
                Sizes::new(&subject, &message, &whole, &arrangements)
            })),
        };
        // For a long message, that is too slow to leave to the drawing thread.
        if stepper.subject.len > SHORT_MESSAGE {
            LazyLock::force(&overview.sizes);
        }
        Ok(overview)
    }

    /// The number of the arrangement at this distance, or its last digits.
    pub fn number_at(&self, distance: isize) -> String {
        match i32::try_from(&*self.number) {
            Ok(number) => (i64::from(number) + distance as i64).to_string(),
            Err(_) => format!("…{:05}", (self.last_digits + distance).rem_euclid(SHOWN)),
        }
    }
}
