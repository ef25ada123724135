//! What the viewer is handed in a terminal: the clock, threads and the disk.

use std::{
    sync::mpsc::{self, SendError, Sender},
    thread,
    time::{Duration, Instant},
};

use super::wakeup::Wakeup;
use crate::{
    input::folder::Disk,
    viewer::host::{Host, Lane, Work},
};

pub struct Desktop {
    started: Instant,
    lanes: [Sender<Work>; 2],
}

impl Desktop {
    pub(super) fn new(wakeups: &Sender<Wakeup>) -> Self {
        let lane = || {
            let ((lane, queue), wakeups) = (mpsc::channel::<Work>(), wakeups.clone());
            let serve = move || {
                for work in queue {
                    work();
                    wakeups.send(Wakeup::Look).ok();
                }
            };
            thread::Builder::new().spawn(serve).ok();
            lane
        };
        Self { started: Instant::now(), lanes: [lane(), lane()] }
    }
}

impl Host for Desktop {
    fn now(&self) -> Duration {
        self.started.elapsed()
    }

    /// Where no thread could be had, it is done on the spot.
    fn run(&self, lane: Lane, work: Work) {
        if let Err(SendError(work)) = self.lanes[lane as usize].send(work) {
            work();
        }
    }

    fn disk(&self) -> Disk {
        Disk::Real
    }
}
