use std::{
    io::{self, Write},
    panic, process,
    sync::atomic::{AtomicBool, Ordering::SeqCst},
};

use base64::{Engine, engine::general_purpose::STANDARD};
use crossterm::{
    cursor::{MoveTo, Show},
    event::{DisableBracketedPaste, EnableBracketedPaste},
    execute, queue,
    style::{Attribute, Print, SetAttribute},
    terminal::{
        self, Clear, ClearType, DisableLineWrap, EnableLineWrap, EnterAlternateScreen,
        LeaveAlternateScreen,
    },
};

use super::gnu_screen;
use crate::text::width;

/// ECMA-48's switch for terminals that reorder right-to-left text, which would shuffle the cells.
const KEEP_ORDER: &str = "\x1b[8l";
const REORDER: &str = "\x1b[8h";

static ENTERED: AtomicBool = AtomicBool::new(false);

pub fn enter() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    ENTERED.store(true, SeqCst);
    execute!(io::stdout(), EnterAlternateScreen)
}

/// Without wrapping, a row that the terminal draws too wide cannot spoil the next.
pub fn set_for_drawing(out: &mut impl Write) -> io::Result<()> {
    queue!(out, SetAttribute(Attribute::Reset), Print(KEEP_ORDER), DisableLineWrap)?;
    // The viewer works without this, and old Windows consoles lack it.
    queue!(out, EnableBracketedPaste).ok();
    Ok(())
}

/// Lets the terminal wrap a line itself, from the start of a row. It then copies the line in one
/// piece, where it would put a line break after each row that we had placed.
pub fn write_wrapping(out: &mut impl Write, row: u16, line: &str, columns: u16) -> io::Result<()> {
    // The spaces that were drawn there would be copied too.
    for covered in (row..).take(width(line).div_ceil(columns.into())) {
        queue!(out, MoveTo(0, covered), Clear(ClearType::CurrentLine))?;
    }
    queue!(out, MoveTo(0, row), EnableLineWrap, Print(line), DisableLineWrap)
}

/// Presses, drags and the wheel. crossterm would ask for every motion as well.
#[cfg(unix)]
pub fn take_mouse(out: &mut impl Write, take: bool) {
    let switch = if take { 'h' } else { 'l' };
    write!(out, "\x1b[?1000{switch}\x1b[?1002{switch}\x1b[?1006{switch}").ok();
}

#[cfg(not(unix))]
pub fn take_mouse(out: &mut impl Write, take: bool) {
    use crossterm::event::{DisableMouseCapture, EnableMouseCapture};
    if take { queue!(out, EnableMouseCapture) } else { queue!(out, DisableMouseCapture) }.ok();
}

/// Asks the terminal to put text on the clipboard. One that will not simply ignores this.
pub fn copy(text: &str) {
    let request = format!("\x1b]52;c;{}\x07", STANDARD.encode(text));
    execute!(io::stdout(), Print(gnu_screen::passed_through(request))).ok();
}

/// Tries every part, since the terminal may have gone.
pub fn leave() {
    if ENTERED.swap(false, SeqCst) {
        let mut out = io::stdout();
        take_mouse(&mut out, false);
        queue!(out, DisableBracketedPaste).ok();
        queue!(out, SetAttribute(Attribute::Reset), Print(REORDER), EnableLineWrap).ok();
        // Where there is no alternate screen the picture stays, and the prompt takes its last row.
        let last_row = terminal::size().map_or(0, |(_, rows)| rows.saturating_sub(1));
        queue!(out, MoveTo(0, last_row), Clear(ClearType::CurrentLine)).ok();
        execute!(out, LeaveAlternateScreen, Show).ok();
    }
    // In the background the shell has put its own mode back, and this would stop the program.
    if !is_in_background() {
        terminal::disable_raw_mode().ok();
    }
}

/// Stops the whole job, as Ctrl-Z would outside raw mode, and returns when it is continued.
pub fn suspend() {
    leave();
    #[cfg(unix)]
    {
        use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
        // If this job leads the terminal, there is no shell that could continue it.
        if getsid(None).is_ok_and(|leader| leader != getpgrp()) {
            kill_current_process_group(Signal::STOP).ok();
        }
    }
}

/// Taking the terminal from the background would stop the program, deaf even to `kill`.
pub fn is_in_background() -> bool {
    #[cfg(unix)]
    return rustix::termios::tcgetpgrp(io::stdout())
        .is_ok_and(|job| job != rustix::process::getpgrp());
    #[cfg(not(unix))]
    false
}

/// A panic on any thread ends the program, with its message on a usable terminal.
pub fn restore_on_panic() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        // Holding stdout keeps the drawing thread from painting over the report.
        let _stdout = io::stdout().lock();
        leave();
        report(info);
        process::exit(101);
    }));
}

#[cfg(all(test, unix))]
mod tests {
    use portable_pty::CommandBuilder;

    use crate::pty::Pty;

    /// The test runs itself again inside a pseudo-terminal, and panics there.
    #[test]
    fn a_panic_on_another_thread_gives_the_terminal_back() {
        const INSIDE: &str = "VALLI_TEST_PANIC";
        if std::env::var_os(INSIDE).is_some() {
            super::restore_on_panic();
            super::enter().unwrap();
            std::thread::spawn(|| panic!("on purpose")).join().ok();
            return;
        }
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_on_another_thread", "--nocapture"]);
        command.env(INSIDE, "1");
        let mut pty = Pty::spawn(command, 80, 24);
        assert_eq!(pty.exit().exit_code(), 101);
        pty.assert_restored();
        assert!(pty.text().contains("on purpose"));
    }
}
