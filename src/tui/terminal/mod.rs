//! The real terminal: the event loop, and handing the terminal back whatever happens.

mod modes;
mod wakeups;

use std::{
    io::{self, BufWriter, Stdout},
    mem::ManuallyDrop,
    sync::mpsc::Receiver,
    time::{Duration, Instant},
};

use ratatui::{Terminal, backend::CrosstermBackend};

use self::wakeups::Wakeup;
use super::{
    app::{App, Request},
    panels,
};

/// Never dropped, since its `Drop` prints to stderr on failure, and that panics once the terminal
/// has closed. [`modes::leave`] does its job.
type Screen = ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>;

/// A burst of keys is drawn once, or at this interval if it goes on.
const BURST: Duration = Duration::from_millis(30);

/// No signal says that a running job has come to the foreground, so it looks this often.
const BACKGROUND: Duration = Duration::from_millis(200);

pub fn run(mut app: App) -> io::Result<()> {
    modes::restore_on_panic();
    let wakeups = wakeups::listen()?;
    let outcome = event_loop(&mut app, &wakeups);
    modes::leave();
    // Freeing a book's worth of checkpoints would only delay the exit.
    std::mem::forget(app);
    match outcome? {
        Some(signal) => signal_hook::low_level::emulate_default_handler(signal),
        None => Ok(()),
    }
}

fn open() -> io::Result<Screen> {
    modes::leave();
    modes::enter()?;
    Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout())))
        .map(ManuallyDrop::new)
}

/// Returns the signal that ended it, if one did.
fn event_loop(app: &mut App, wakeups: &Receiver<Wakeup>) -> io::Result<Option<i32>> {
    let mut screen = None;
    loop {
        if screen.is_none() && !modes::is_in_background() {
            screen = Some(open()?);
        }
        let timeout = match &mut screen {
            Some(screen) => advance(app, screen)?,
            None => Some(BACKGROUND),
        };
        let first = match timeout {
            Some(timeout) => wakeups.recv_timeout(timeout).ok(),
            None => Some(wakeups.recv().map_err(io::Error::other)?),
        };
        let woken = Instant::now();
        let more =
            std::iter::from_fn(|| (woken.elapsed() < BURST).then(|| wakeups.try_recv().ok())?);
        for wakeup in first.into_iter().chain(more) {
            let request = match wakeup {
                Wakeup::Event(event) => app.handle(event?),
                #[cfg(unix)]
                Wakeup::Signal(signal_hook::consts::SIGCONT) => {
                    // After a stop that could not be caught, the shell may have used the screen.
                    screen = None;
                    None
                }
                #[cfg(unix)]
                Wakeup::Signal(signal_hook::consts::SIGTSTP) => Some(Request::Suspend),
                #[cfg(unix)]
                Wakeup::Signal(signal) => return Ok(Some(signal)),
            };
            match request {
                Some(Request::Quit) => return Ok(None),
                Some(Request::Repaint) => screen = None,
                Some(Request::Suspend) => {
                    modes::suspend();
                    screen = None;
                }
                None => {}
            }
        }
    }
}

/// Brings the app and the screen up to date, and says how soon to do so again.
fn advance(app: &mut App, screen: &mut Screen) -> io::Result<Option<Duration>> {
    let timeout = app.tick(Instant::now());
    screen.draw(|frame| {
        app.map = panels::draw(app, frame.buffer_mut());
        app.map.cursor.inspect(|&at| frame.set_cursor_position(at));
    })?;
    Ok(timeout)
}
