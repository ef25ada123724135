//! The real terminal: the event loop, and handing the terminal back whatever happens.

#[cfg(any(test, not(unix)))]
mod alt_codes;
#[cfg(any(test, not(unix)))]
mod console;
mod desktop;
mod gnu_screen;
mod modes;
#[cfg(unix)]
mod parser;
mod probe;
mod screen;
#[cfg(unix)]
mod sequences;
#[cfg(unix)]
mod unix;
mod wakeup;

use std::{
    collections::VecDeque,
    io::{self, Write},
    mem,
    sync::{
        Arc,
        mpsc::{self, Receiver, Sender},
    },
    time::{Duration, Instant},
};

#[cfg(unix)]
use signal_hook::consts::{SIGCONT, SIGTSTP, SIGWINCH};

#[cfg(not(unix))]
use self::console::listen;
#[cfg(unix)]
use self::unix::listen;
use self::{desktop::Desktop, screen::Screen, wakeup::Wakeup};
use crate::{
    tui::{Event, Saver, Tui},
    viewer::{Key, Request, host::Host},
};

/// A burst of keys is drawn once, or at this interval if it goes on.
const BURST: Duration = Duration::from_millis(30);

/// No signal says that a running job has come to the foreground, so it looks this often.
const BACKGROUND: Duration = Duration::from_millis(200);

pub struct Terminal {
    pub host: Arc<dyn Host>,
    saver: Saver,
    sender: Sender<Wakeup>,
    wakeups: Receiver<Wakeup>,
}

impl Terminal {
    pub fn new(saver: Saver) -> Self {
        let (sender, wakeups) = mpsc::channel();
        Self { host: Arc::new(Desktop::new(&sender)), saver, sender, wakeups }
    }

    /// With `probe_widths`, a terminal that draws our frames too wide gets them in ASCII.
    pub fn run(self, mut tui: Tui, probe_widths: bool) -> io::Result<()> {
        // There the mouse costs the Escape key, so it is taken only if the user asks for it.
        tui.mouse &= !gnu_screen::is_around();
        modes::restore_on_panic();
        listen(self.sender)?;
        let mut shared = None;
        let outcome = event_loop(&mut tui, self.saver, &self.wakeups, probe_widths, &mut shared);
        modes::leave();
        // Here it can be selected, even if it is longer than the screen.
        if let Some(command) = shared {
            writeln!(io::stdout(), "{command}").ok();
        }
        // Freeing a book's worth of checkpoints would only delay the exit.
        mem::forget(tui);
        match outcome? {
            Some(signal) => signal_hook::low_level::emulate_default_handler(signal),
            None => Ok(()),
        }
    }
}

/// Returns the signal that ended it, if one did. `shared` keeps what was last copied.
fn event_loop(
    tui: &mut Tui,
    saver: Saver,
    wakeups: &Receiver<Wakeup>,
    mut probe_widths: bool,
    shared: &mut Option<String>,
) -> io::Result<Option<i32>> {
    let (mut screen, mut held) = (None, VecDeque::new());
    loop {
        if screen.is_none() && !modes::is_in_background() {
            screen = Some(Screen::open()?);
            if mem::take(&mut probe_widths) {
                probe::ask(&mut tui.look)?;
            }
        }
        let mut timeout = Some(BACKGROUND);
        if let Some(screen) = &mut screen {
            let next = tui.tick();
            let hold = if held.is_empty() {
                tui.viewer.app.holds_frame()
            } else {
                tui.viewer.app.holds_keys().or(Some(Duration::ZERO))
            };
            if hold.is_none() {
                screen.draw(tui)?;
            }
            timeout = hold.or(next);
        }
        let released = if tui.viewer.app.holds_keys().is_none() {
            mem::take(&mut held)
        } else {
            VecDeque::new()
        };
        for wakeup in released.into_iter().map(Wakeup::Event).chain(wait(wakeups, timeout)) {
            let request = match wakeup {
                Wakeup::Event(event @ Event::Key(Key::Ctrl('c'))) => tui.handle(event),
                Wakeup::Event(event)
                    if !held.is_empty() || tui.viewer.app.holds_keys().is_some() =>
                {
                    held.push_back(event);
                    None
                }
                Wakeup::Event(event) => tui.handle(event),
                Wakeup::Look => None,
                #[cfg(not(unix))]
                Wakeup::Failed(error) => return Err(error),
                #[cfg(unix)]
                Wakeup::Cursor { row, column } => {
                    probe::answer(&mut tui.look, row, column).then_some(Request::Repaint)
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
                Some(Request::Repaint) => screen.iter_mut().for_each(Screen::forget),
                Some(Request::Copy) => {
                    *shared = tui.viewer.shared().map(String::from);
                    shared.as_deref().into_iter().for_each(modes::copy);
                    // A terminal that cannot copy so much may have printed some of it.
                    screen.iter_mut().for_each(Screen::forget);
                }
                Some(Request::Suspend) => {
                    modes::suspend();
                    screen = None;
                }
                Some(Request::Save) => tui.save(saver),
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
