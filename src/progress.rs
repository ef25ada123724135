use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use crate::Error;

/// Lets another thread watch long work, or stop it.
#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicUsize,
    total: AtomicUsize,
    cancelled: AtomicBool,
}

impl Progress {
    /// How much of the work is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        (self.done.load(Relaxed) as f64 / self.total.load(Relaxed).max(1) as f64).min(1.0)
    }

    /// Makes the work return [`Error::Cancelled`] soon.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// Begins work of this many parts. An encode or a decode has one for each cell to code.
    pub fn start(&self, parts: usize) {
        self.done.store(0, Relaxed);
        self.total.store(parts, Relaxed);
    }

    /// Counts more parts as done. Fails once the work has been cancelled.
    pub fn advance(&self, parts: usize) -> Result<(), Error> {
        self.done.fetch_add(parts, Relaxed);
        if self.cancelled.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}
