//! Standard input as the input, when the command line names none.

use std::io::{self, BufRead, IsTerminal};

use same_file::Handle;

use super::say;
use crate::{
    input::Source,
    text::{Lang, tr},
};

/// Whether it is a pipe or a file, rather than a terminal, `/dev/null` or closed.
pub fn is_redirected() -> bool {
    #[cfg(unix)]
    {
        use rustix::fs::{FileType, fstat};
        // Rust opens /dev/null in place of a closed stdin.
        let kind = fstat(io::stdin()).map(|stat| FileType::from_raw_mode(stat.st_mode));
        if matches!(kind, Ok(FileType::CharacterDevice) | Err(_)) {
            return false;
        }
    }
    !io::stdin().is_terminal()
}

/// Stdin, if it brings anything. Programs often start others with a pipe that they leave empty.
pub fn source(lang: Lang) -> Option<Source> {
    if !is_redirected() {
        return None;
    }
    if is_slow() {
        say(&tr!(
            lang,
            "waiting for the message on stdin; if you did not mean to pipe one, name an input or add </dev/null",
            "標準入力からのメッセージを待っています。使わないなら、入力を指定するか </dev/null を付けてください"
        ));
    }
    if !is_file() && io::stdin().lock().fill_buf().is_ok_and(<[u8]>::is_empty) {
        return None;
    }
    Some(Source::File("-".into()))
}

/// Nobody redirects a file by accident, so an empty one is the empty message.
fn is_file() -> bool {
    let metadata = Handle::stdin().and_then(|stdin| stdin.as_file().metadata());
    // Windows may call a pipe a file.
    cfg!(unix) && metadata.is_ok_and(|file| file.is_file())
}

/// Waits a while for the first byte or the end.
#[cfg(unix)]
fn is_slow() -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    let patience = Timespec { tv_sec: 2, tv_nsec: 0 };
    poll(&mut [PollFd::new(&io::stdin(), PollFlags::IN)], Some(&patience)) == Ok(0)
}

/// Only Unix has `poll`, so elsewhere the wait goes unannounced.
#[cfg(not(unix))]
fn is_slow() -> bool {
    false
}
