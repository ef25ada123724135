use std::sync::Arc;

use valli::{BigUint, Error, Progress};

use crate::{
    explain::{
        pictures::neighbours::Neighbours,
        sizes::{
            Cost,
            coders::Huffman,
            curve::{self, Point},
            stored::Stored,
        },
    },
    subject::Stepper,
};

/// What the lenses show of the message as a whole. It is worked out in the background.
pub struct Overview {
    pub cost: Cost,
    pub huffman: Huffman,
    pub stored: Stored,
    /// Bits for each symbol, as more and more of the message is coded.
    pub curve: Vec<Point>,
    pub pays_from: Option<usize>,
    pub neighbours: Neighbours,
    number: Arc<BigUint>,
    last_digits: isize,
}

const SHOWN: isize = 100_000;

impl Overview {
    /// Going to the last step also leaves the checkpoints that make later jumps quick.
    pub fn new(stepper: &Stepper, progress: &Progress) -> Result<Self, Error> {
        let (number, message) = (stepper.number(progress)?, stepper.message(progress)?);
        let subject = &stepper.subject;
        let cost = Cost::new(subject, &subject.table.arrangements());
        Ok(Self {
            cost,
            huffman: Huffman::new(subject.table.counts()),
            stored: Stored::new(subject, &cost, &number),
            curve: curve::points(subject, &message),
            pays_from: curve::pays_from(subject, &message),
            neighbours: Neighbours::new(&message, subject.table.counts()),
            last_digits: (&*number % SHOWN as u32).try_into().unwrap_or(0),
            number,
        })
    }

    /// The number of the arrangement at this distance, or its last digits.
    pub fn number_at(&self, distance: isize) -> String {
        match i32::try_from(&*self.number) {
            Ok(number) => (i64::from(number) + distance as i64).to_string(),
            Err(_) => format!("…{:05}", (self.last_digits + distance).rem_euclid(SHOWN)),
        }
    }
}
