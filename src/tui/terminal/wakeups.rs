//! Everything that wakes the event loop, each on a thread that sleeps until it has news.

use std::{
    io,
    sync::mpsc::{self, Receiver},
    thread,
};

use crossterm::event::{self, Event, MouseEventKind};

pub enum Wakeup {
    Event(io::Result<Event>),
    #[cfg(unix)]
    Signal(i32),
}

pub fn listen() -> io::Result<Receiver<Wakeup>> {
    let (sender, receiver) = mpsc::channel();
    #[cfg(unix)]
    unix::listen(sender.clone())?;
    // This sets up crossterm's reader now, so that it misses no resize.
    event::poll(std::time::Duration::ZERO)?;
    thread::spawn(move || {
        loop {
            let event = event::read();
            let idle =
                matches!(&event, Ok(Event::Mouse(mouse)) if mouse.kind == MouseEventKind::Moved);
            let failed = event.is_err();
            if (!idle && sender.send(Wakeup::Event(event)).is_err()) || failed {
                return;
            }
        }
    });
    Ok(receiver)
}

#[cfg(unix)]
mod unix {
    use std::{
        io::{self, IsTerminal},
        sync::mpsc::Sender,
        thread,
        time::Duration,
    };

    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::{consts::*, iterator::Signals};

    use super::Wakeup;

    pub fn listen(sender: Sender<Wakeup>) -> io::Result<()> {
        let mut signals = Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT, SIGTSTP, SIGCONT])?;
        let on_signal = sender.clone();
        thread::spawn(move || {
            signals.forever().try_for_each(|signal| on_signal.send(Wakeup::Signal(signal)))
        });
        thread::spawn(move || {
            wait_for_hangup();
            sender.send(Wakeup::Signal(SIGHUP))
        });
        Ok(())
    }

    /// SIGHUP does not always come, and crossterm's reader spins on a closed terminal.
    fn wait_for_hangup() {
        let stdout = io::stdout();
        while stdout.is_terminal() {
            let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
            if poll(&mut watched, None).is_ok() && watched[0].revents().contains(PollFlags::HUP) {
                return;
            }
            // A signal broke the wait, or this system cannot poll a terminal.
            thread::sleep(Duration::from_millis(250));
        }
    }
}
