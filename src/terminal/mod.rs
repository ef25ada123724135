//! The real terminal: the event loop, and handing the terminal back whatever happens.

#[cfg(any(test, not(unix)))]
mod bursts;
mod modes;
#[cfg(unix)]
mod parser;
mod probe;
mod screen;
#[cfg(unix)]
mod sequences;
#[cfg(unix)]
mod unix;
mod wakeups;

use std::{
    io, mem,
    sync::mpsc::Receiver,
    time::{Duration, Instant},
};

#[cfg(unix)]
use signal_hook::consts::{SIGCONT, SIGTSTP, SIGWINCH};

use self::{screen::Screen, wakeups::Wakeup};
use crate::tui::{App, Request};

/// A burst of keys is drawn once, or at this interval if it goes on.
const BURST: Duration = Duration::from_millis(30);

/// No signal says that a running job has come to the foreground, so it looks this often.
const BACKGROUND: Duration = Duration::from_millis(200);

/// With `probe_widths`, a terminal that draws our frames too wide gets them in ASCII.
pub fn run(mut app: App, probe_widths: bool) -> io::Result<()> {
    modes::restore_on_panic();
    let wakeups = wakeups::listen()?;
    let outcome = event_loop(&mut app, &wakeups, probe_widths);
    modes::leave();
    // Freeing a book's worth of checkpoints would only delay the exit.
    mem::forget(app);
    match outcome? {
        Some(signal) => signal_hook::low_level::emulate_default_handler(signal),
        None => Ok(()),
    }
}

/// Returns the signal that ended it, if one did.
fn event_loop(
    app: &mut App,
    wakeups: &Receiver<Wakeup>,
    mut probe_widths: bool,
) -> io::Result<Option<i32>> {
    let mut screen = None;
    loop {
        if screen.is_none() && !modes::is_in_background() {
            screen = Some(Screen::open()?);
            if mem::take(&mut probe_widths) {
                probe::ask(app)?;
            }
        }
        let mut timeout = Some(BACKGROUND);
        if let Some(screen) = &mut screen {
            timeout = app.tick(Instant::now());
            screen.draw(app)?;
        }
        for wakeup in wait(wakeups, timeout) {
            let request = match wakeup {
                Wakeup::Event(event) => app.handle(event),
                #[cfg(not(unix))]
                Wakeup::Failed(error) => return Err(error),
                #[cfg(unix)]
                Wakeup::Cursor { row, column } => {
                    probe::answer(app, row, column).then_some(Request::Repaint)
                }
                #[cfg(unix)]
                Wakeup::Signal(SIGWINCH) => Some(Request::Repaint),
                #[cfg(unix)]
                Wakeup::Signal(SIGTSTP) => Some(Request::Suspend),
                #[cfg(unix)]
                Wakeup::Signal(SIGCONT) => {
                    // After a stop that could not be caught, the shell may have used the screen.
                    screen = None;
                    None
                }
                #[cfg(unix)]
                Wakeup::Signal(signal) => return Ok(Some(signal)),
            };
            match request {
                Some(Request::Quit) => return Ok(None),
                Some(Request::Repaint) => {
                    if let Some(screen) = &mut screen {
                        screen.forget();
                    }
                }
                Some(Request::Suspend) => {
                    modes::suspend();
                    screen = None;
                }
                None => {}
            }
        }
    }
}

/// The next wakeup, and the burst that follows it.
fn wait(wakeups: &Receiver<Wakeup>, timeout: Option<Duration>) -> impl Iterator<Item = Wakeup> {
    let first = wakeups.recv_timeout(timeout.unwrap_or(Duration::MAX)).ok();
    let woken = Instant::now();
    let more =
        std::iter::from_fn(move || (woken.elapsed() < BURST).then(|| wakeups.try_recv().ok())?);
    first.into_iter().chain(more)
}
