//! Slow work, off the drawing thread.

use std::{
    panic,
    sync::{
        Arc, Mutex,
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use valli::Progress;

/// Work on another thread. Dropping it cancels the work, and never waits.
pub struct Task<T> {
    progress: Arc<Progress>,
    result: Receiver<T>,
}

impl<T> Task<T> {
    pub fn fraction(&self) -> f64 {
        self.progress.fraction()
    }

    pub fn wait(&self, timeout: Duration) -> Option<T> {
        match self.result.recv_timeout(timeout) {
            // The work has panicked and said why, and no result will ever come.
            Err(RecvTimeoutError::Disconnected) => panic::resume_unwind(Box::new(())),
            result => result.ok(),
        }
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// Runs its tasks one at a time, so a burst of jumps costs no more memory than one.
#[derive(Default)]
pub struct Worker {
    turn: Arc<Mutex<()>>,
}

impl Worker {
    pub fn spawn<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Progress) -> T + Send + 'static,
    ) -> Task<T> {
        let (turn, progress) = (self.turn.clone(), Arc::<Progress>::default());
        let (sender, result) = mpsc::channel();
        let task = Task { progress: progress.clone(), result };
        thread::spawn(move || {
            let _turn = turn.lock();
            // A task that was dropped while it waited is not started.
            if Arc::strong_count(&progress) > 1 {
                sender.send(work(&progress)).ok();
            }
        });
        task
    }
}
