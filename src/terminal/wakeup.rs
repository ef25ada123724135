use crate::tui::Event;

/// Everything that wakes the event loop. Each comes from a thread that sleeps until it has news.
#[derive(Debug)]
pub enum Wakeup {
    Event(Event),
    /// Slow work has ended, or the screen has changed its size.
    Look,
    /// The terminal's answer to a query, counted from 0.
    #[cfg(unix)]
    Cursor {
        row: u16,
        column: u16,
    },
    #[cfg(unix)]
    Signal(i32),
    #[cfg(not(unix))]
    Failed(std::io::Error),
}
