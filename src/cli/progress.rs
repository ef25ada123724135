//! A progress bar for long work on the command line.

use std::{
    io::{self, IsTerminal, Write},
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

use valli::Progress;

/// Work that is over sooner than this shows no bar at all.
const TICK: Duration = Duration::from_millis(200);
/// Narrow enough not to wrap, because each bar is written over the last.
const COLUMNS: usize = 25;

/// Does long work with a progress bar on stderr, if that is a terminal.
pub fn with_bar<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !io::stderr().is_terminal() {
        return work(progress);
    }
    let (working, finished) = mpsc::channel::<()>();
    thread::scope(|scope| {
        let show_bar = move || {
            let (started, mut shown) = (Instant::now(), String::new());
            while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                shown = bar(progress.fraction(), started.elapsed());
                write!(io::stderr(), "\r{shown}").ok();
            }
            if !shown.is_empty() {
                write!(io::stderr(), "\r{}\r", " ".repeat(shown.len())).ok();
            }
        };
        // If no thread can be had, the work goes on without a bar.
        thread::Builder::new().spawn_scoped(scope, show_bar).ok();
        let _working = working;
        work(progress)
    })
}

fn bar(fraction: f64, elapsed: Duration) -> String {
    let done = "=".repeat((fraction * COLUMNS as f64) as usize);
    format!("[{done:COLUMNS$}] {:3.0}%  {}s", fraction * 100.0, elapsed.as_secs())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bar_fills_with_the_work() {
        let after_3_s = |fraction| bar(fraction, Duration::from_millis(3400));
        assert_eq!(after_3_s(0.0), "[                         ]   0%  3s");
        assert_eq!(after_3_s(0.4), "[==========               ]  40%  3s");
        assert_eq!(after_3_s(1.0), "[=========================] 100%  3s");
    }
}
