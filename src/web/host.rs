//! What the viewer is handed in a browser: a clock, a queue in place of threads, and no disk.

use std::{mem, sync::Mutex, time::Duration};

use super::address::Place;
use crate::{
    exercises::arranging::puzzles::Challenge,
    text::Lang,
    viewer::host::{Host, Lane, Work},
};

/// What a program cannot work out for itself.
#[derive(Clone, Copy)]
pub struct Sources {
    pub clock: fn() -> Duration,
    /// From 0 up to 1.
    pub random: fn() -> f64,
}

pub struct Browser {
    /// The page's own address, without a place.
    page: String,
    sources: Sources,
    /// There is one thread, so work waits here until the page has shown that it is busy.
    queue: Mutex<Vec<Work>>,
}

impl Browser {
    pub fn new(page: &str, sources: Sources) -> Self {
        Self { page: page.into(), sources, queue: Mutex::default() }
    }

    /// Nine random digits, so that two tabs need not know of each other to keep their ids apart.
    pub fn new_id(&self) -> usize {
        (1e8 + 9e8 * (self.sources.random)()) as usize
    }

    pub fn is_busy(&self) -> bool {
        self.queue.lock().is_ok_and(|queue| !queue.is_empty())
    }

    pub fn work(&self) {
        let waiting = self.queue.lock().map(|mut queue| mem::take(&mut *queue));
        waiting.into_iter().flatten().for_each(|work| work());
    }
}

impl Host for Browser {
    fn now(&self) -> Duration {
        (self.sources.clock)()
    }

    fn run(&self, _: Lane, work: Work) {
        if let Ok(mut queue) = self.queue.lock() {
            queue.push(work);
        }
    }

    fn invitation(&self, challenge: &Challenge, lang: Lang) -> String {
        format!("{}#{}", self.page, Place::of_challenge(challenge, lang))
    }
}
