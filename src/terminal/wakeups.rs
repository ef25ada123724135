//! Everything that wakes the event loop, each on a thread that sleeps until it has news.

use std::{
    io,
    sync::mpsc::{self, Receiver},
};

use crossterm::event::Event;

pub enum Wakeup {
    Event(Event),
    /// The terminal's answer to a query, counted from 0.
    #[cfg(unix)]
    Cursor {
        row: u16,
        column: u16,
    },
    #[cfg(unix)]
    Signal(i32),
    #[cfg(not(unix))]
    Failed(io::Error),
}

pub fn listen() -> io::Result<Receiver<Wakeup>> {
    let (sender, receiver) = mpsc::channel();
    #[cfg(unix)]
    super::unix::listen(sender)?;
    #[cfg(not(unix))]
    std::thread::spawn(move || {
        read_console(&sender).or_else(|error| sender.send(Wakeup::Failed(error)))
    });
    Ok(receiver)
}

#[cfg(not(unix))]
fn read_console(sender: &mpsc::Sender<Wakeup>) -> io::Result<()> {
    use crossterm::event;

    /// Shorter than the fastest key repeat.
    const BURST_GAP: std::time::Duration = std::time::Duration::from_millis(5);
    loop {
        let mut burst = vec![event::read()?];
        while burst.last().is_some_and(|last| matches!(last, Event::Key(_)))
            && event::poll(BURST_GAP)?
        {
            burst.push(event::read()?);
        }
        // The console reports every motion, asked or not.
        burst.retain(|event| !matches!(event, Event::Mouse(mouse) if mouse.kind == event::MouseEventKind::Moved));
        for event in super::bursts::with_pastes(burst) {
            sender.send(Wakeup::Event(event)).ok();
        }
    }
}
