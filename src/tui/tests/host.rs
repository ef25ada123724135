use std::{sync::Mutex, time::Duration};

use crate::{
    input::folder::Disk,
    viewer::host::{Host, Lane, Work},
};

/// A host whose time passes, and whose slow work is done, only when a test says so.
#[derive(Default)]
pub struct Bench {
    pub now: Mutex<Duration>,
    queue: Mutex<Vec<Work>>,
}

impl Bench {
    /// Returns whether there was any.
    pub fn work(&self) -> bool {
        let queue = std::mem::take(&mut *self.queue.lock().unwrap());
        queue.into_iter().map(|work| work()).count() > 0
    }
}

impl Host for Bench {
    fn now(&self) -> Duration {
        *self.now.lock().unwrap()
    }

    fn run(&self, _: Lane, work: Work) {
        self.queue.lock().unwrap().push(work);
    }

    fn disk(&self) -> Disk {
        Disk::Real
    }
}
