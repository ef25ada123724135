use std::sync::{
    Arc,
    mpsc::{self, Receiver},
};

use valli::Progress;

use super::host::{Host, Lane};

/// Slow work that a host has been handed. Dropping it cancels the work, and nothing waits for it.
pub struct Task<T> {
    progress: Arc<Progress>,
    result: Receiver<T>,
}

impl<T: Send + 'static> Task<T> {
    pub fn start(
        host: &dyn Host,
        lane: Lane,
        work: impl FnOnce(&Progress) -> T + Send + 'static,
    ) -> Self {
        let (progress, (sender, result)) = (Arc::<Progress>::default(), mpsc::channel());
        let task = Self { progress: progress.clone(), result };
        let work = move || {
            // A task that was dropped while it waited is not started.
            if Arc::strong_count(&progress) > 1 {
                sender.send(work(&progress)).ok();
            }
        };
        host.run(lane, Box::new(work));
        task
    }

    pub fn fraction(&self) -> f64 {
        self.progress.fraction()
    }

    pub fn result(&self) -> Option<T> {
        self.result.try_recv().ok()
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}
