use std::{
    io::{self, IsTerminal},
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::Duration,
};

use indicatif::{ProgressBar, ProgressStyle};
use valli::Progress;

/// Work that is over sooner than this shows no bar at all.
const TICK: Duration = Duration::from_millis(200);
const STEPS: u64 = 1000;

/// Does long work with a progress bar on stderr, if that is a terminal.
pub fn with_bar<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !io::stderr().is_terminal() {
        return work(progress);
    }
    let (working, finished) = mpsc::channel::<()>();
    thread::scope(|scope| {
        let show_bar = move || {
            let style = ProgressStyle::with_template("[{bar:40}] {percent:>3}%  {elapsed}");
            let style =
                style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
            let mut bar = None;
            while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                let bar =
                    bar.get_or_insert_with(|| ProgressBar::new(STEPS).with_style(style.clone()));
                bar.set_position((progress.fraction() * STEPS as f64) as u64);
            }
            bar.inspect(ProgressBar::finish_and_clear);
        };
        // If no thread can be had, the work goes on without a bar.
        thread::Builder::new().spawn_scoped(scope, show_bar).ok();
        let _working = working;
        work(progress)
    })
}
