//! What the viewer needs from the terminal or the browser: a clock, a way to run slow work, and files.

use std::time::Duration;

use crate::{exercises::arranging::puzzles::Challenge, input::folder::Disk, text::Lang};

pub type Work = Box<dyn FnOnce() + Send>;

#[derive(Clone, Copy)]
pub enum Lane {
    /// One at a time, so that a burst of jumps costs no more memory than one.
    Cancellable,
    /// For work that cannot be cancelled, and so must not hold up the next jump.
    Uncancellable,
}

pub trait Host: Send + Sync {
    /// The time since any fixed moment.
    fn now(&self) -> Duration {
        Duration::ZERO
    }

    fn run(&self, _: Lane, work: Work) {
        work();
    }

    fn disk(&self) -> Disk {
        Disk::Absent
    }

    /// What to send a friend.
    fn invitation(&self, challenge: &Challenge, _: Lang) -> String {
        challenge.command()
    }
}

/// For a picture: no time passes, work is done at once, and there are no files.
pub struct Still;

impl Host for Still {}
