//! The threads that wait for signals and for the keyboard.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, IsTerminal, Read},
    os::fd::AsFd,
    sync::mpsc::{self, Receiver, RecvTimeoutError, Sender},
    thread,
    time::Duration,
};

use nix::sys::signal::{SigSet, Signal};
use signal_hook::{consts::*, iterator::Signals};

use super::{parser::Parser, wakeup::Wakeup};

/// How soon a job in the background tries the keyboard again.
const RETRY: Duration = Duration::from_millis(50);

pub fn listen(wakeups: Sender<Wakeup>) -> io::Result<()> {
    let endings = [SIGTERM, SIGHUP, SIGINT, SIGQUIT, SIGTSTP];
    let heeded = endings.into_iter().filter(|&signal| !is_ignored(signal));
    let mut signals = Signals::new(heeded.chain([SIGCONT, SIGWINCH]))?;
    let on_signal = wakeups.clone();
    thread::Builder::new().spawn(move || {
        signals.forever().try_for_each(|signal| on_signal.send(Wakeup::Signal(signal)))
    })?;

    let keyboard = if io::stdin().is_terminal() {
        io::stdin().as_fd().try_clone_to_owned()?.into()
    } else {
        File::open("/dev/tty")?
    };
    // macOS cannot poll a terminal, so one thread blocks on it and another keeps the time.
    let (sender, reads) = mpsc::channel();
    thread::Builder::new().spawn(move || read_until_hangup(keyboard, &sender))?;
    thread::Builder::new().spawn(move || {
        parse(&reads, &wakeups);
        // SIGHUP itself does not always come.
        wakeups.send(Wakeup::Signal(SIGHUP))
    })?;
    Ok(())
}

/// Whether whoever started the program asked it to ignore this. Only Linux tells safe Rust.
fn is_ignored(signal: i32) -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok())
        .is_some_and(|mask| mask >> (signal - 1) & 1 == 1)
}

fn read_until_hangup(mut keyboard: File, reads: &Sender<Vec<u8>>) {
    // A read from the background now fails, where it would have stopped the whole program.
    SigSet::from(Signal::SIGTTIN).thread_block().ok();
    let mut buffer = [0; 4096];
    loop {
        match keyboard.read(&mut buffer) {
            Ok(0) => return,
            Ok(count) => _ = reads.send(buffer[..count].to_vec()),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(_) if rustix::termios::tcgetpgrp(&keyboard).is_ok() => thread::sleep(RETRY),
            Err(_) => return,
        }
    }
}

fn parse(reads: &Receiver<Vec<u8>>, wakeups: &Sender<Wakeup>) {
    let mut parser = Parser::default();
    loop {
        let found = match reads.recv_timeout(parser.patience().unwrap_or(Duration::MAX)) {
            Ok(bytes) => parser.feed(&bytes),
            Err(RecvTimeoutError::Timeout) => parser.pause(),
            Err(RecvTimeoutError::Disconnected) => return,
        };
        for wakeup in found {
            wakeups.send(wakeup).ok();
        }
    }
}
