//! Cuts the terminal's bytes into keys and escape sequences.
//!
//! The parsers of crossterm, termina and terminput drop keypad keys, or let the rest of a sequence
//! that they do not know through as keys. This one finds the end of every sequence by its shape
//! (ECMA-48, section 5). Only after a silence does it matter how the bytes were cut into reads.

#[cfg(test)]
mod tests;

use std::{mem, time::Duration};

use super::{sequences, wakeup::Wakeup};
use crate::{tui::Event, viewer::Key};

const ESC: u8 = 0x1b;
const CTRL_C: u8 = 3;
const INTRODUCERS: &[u8] = b"[O]P_^X";
const PASTE_START: &[u8] = b"200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// Escape is a key and also begins every sequence, and only a pause tells which.
const SHORT_PAUSE: Duration = Duration::from_millis(50);
/// A slow connection can pause for this long inside a sequence.
const LONG_PAUSE: Duration = Duration::from_millis(500);
/// Nobody types a chord and another key within this long.
const BETWEEN_KEYS: Duration = Duration::from_millis(200);
const STALLED_PASTE: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Parser {
    state: State,
    found: Vec<Wakeup>,
}

#[derive(Default)]
enum State {
    #[default]
    Idle,
    /// The first bytes of a character in UTF-8.
    Character {
        bytes: Vec<u8>,
        alt: bool,
    },
    /// Some terminals send Alt with an arrow as a second Escape before the arrow's sequence.
    Escape {
        doubled: bool,
    },
    /// An Escape has gone out as the key, but the rest of a sequence may yet follow it.
    AfterEscape {
        recent: bool,
    },
    /// What came next could begin that rest, or be a key such as `[`.
    Doubtful {
        introducer: u8,
        recent: bool,
    },
    /// After an Escape and an introducer, which may also be Alt with a key such as `]`.
    Introduced {
        introducer: u8,
        doubled: bool,
        recent: bool,
    },
    /// After `ESC [` or `ESC O`.
    Control {
        introducer: u8,
        body: Vec<u8>,
        doubled: bool,
    },
    /// A report that runs on to a terminator, such as the answer to a query for a colour.
    Report,
    Paste(Vec<u8>),
    /// A paste has gone quiet without its end, and only these last bytes have not been passed on.
    Stalled(Vec<u8>),
}

impl Parser {
    /// The result of one read.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Wakeup> {
        self.state = match mem::take(&mut self.state) {
            // The rest of a sequence that is this late comes in one piece.
            State::Introduced { recent: false, .. } if bytes.len() == 1 => State::Idle,
            State::Paste(_) if bytes == [CTRL_C] => State::Idle,
            State::Stalled(kept) if is_a_key(&kept, bytes) => State::Idle,
            State::Stalled(kept) => State::Paste(kept),
            state => state,
        };
        for &byte in bytes {
            let state = mem::take(&mut self.state);
            self.state = self.next(state, byte);
        }
        if let State::Doubtful { recent: false, .. } = self.state {
            return self.pause();
        }
        mem::take(&mut self.found)
    }

    /// How long a silence counts as a [`pause`](Self::pause), if one would change anything.
    pub fn patience(&self) -> Option<Duration> {
        match self.state {
            State::Escape { .. } => Some(SHORT_PAUSE),
            State::Introduced { recent: true, .. } | State::Report => Some(BETWEEN_KEYS),
            State::AfterEscape { recent: true } | State::Doubtful { .. } => Some(LONG_PAUSE),
            State::Paste(_) => Some(STALLED_PASTE),
            _ => None,
        }
    }

    pub fn pause(&mut self) -> Vec<Wakeup> {
        self.state = match mem::take(&mut self.state) {
            State::Escape { doubled } => {
                self.escape_key();
                if doubled {
                    self.escape_key();
                }
                State::AfterEscape { recent: true }
            }
            State::AfterEscape { .. } => State::AfterEscape { recent: false },
            State::Doubtful { introducer, .. } => self.next(State::Idle, introducer),
            State::Introduced { introducer, doubled, .. } => {
                State::Introduced { introducer, doubled, recent: false }
            }
            State::Report => State::Idle,
            State::Paste(mut bytes) => {
                let kept = bytes.split_off(whole_part(&bytes));
                self.pasted(&bytes);
                State::Stalled(kept)
            }
            state => state,
        };
        mem::take(&mut self.found)
    }

    fn next(&mut self, state: State, byte: u8) -> State {
        match state {
            State::Idle if byte == ESC => State::Escape { doubled: false },
            State::Idle => self.character(vec![byte], false),
            State::Character { mut bytes, alt } if matches!(byte, 0x80..=0xbf) => {
                bytes.push(byte);
                self.character(bytes, alt)
            }
            State::Escape { doubled } => self.after_escape(byte, doubled),
            State::AfterEscape { recent } if INTRODUCERS.contains(&byte) => {
                State::Doubtful { introducer: byte, recent }
            }
            State::Doubtful { introducer, .. } => {
                let is_sequence = goes_on(introducer, byte);
                let start =
                    if is_sequence { State::Escape { doubled: false } } else { State::Idle };
                let state = self.next(start, introducer);
                self.next(state, byte)
            }
            State::Introduced { introducer: introducer @ (b'[' | b'O'), doubled, .. }
                if byte.is_ascii_graphic() =>
            {
                self.control(introducer, Vec::new(), byte, doubled)
            }
            State::Introduced { .. } if byte.is_ascii_graphic() => State::Report,
            State::Control { introducer, body, doubled } if byte >= b' ' => {
                self.control(introducer, body, byte, doubled)
            }
            State::Report if byte == 0x07 => State::Idle,
            // Its other terminator, `ESC \`, comes out as a chord that means nothing.
            State::Report if !byte.is_ascii_control() => State::Report,
            State::Paste(bytes) => self.paste(bytes, byte),
            // What came before is cut short, so Ctrl-C always gets through.
            _ => self.next(State::Idle, byte),
        }
    }

    fn character(&mut self, bytes: Vec<u8>, alt: bool) -> State {
        match str::from_utf8(&bytes) {
            Ok(text) => self.found.extend(text.chars().flat_map(|c| sequences::character(c, alt))),
            Err(error) if error.error_len().is_none() => return State::Character { bytes, alt },
            Err(_) => {}
        }
        State::Idle
    }

    fn after_escape(&mut self, byte: u8, doubled: bool) -> State {
        if doubled && !matches!(byte, b'[' | b'O') {
            self.escape_key();
        }
        match byte {
            ESC => State::Escape { doubled: true },
            _ if INTRODUCERS.contains(&byte) => {
                State::Introduced { introducer: byte, doubled, recent: true }
            }
            b'\\' => State::Idle,
            _ => self.character(vec![byte], true),
        }
    }

    fn control(&mut self, introducer: u8, mut body: Vec<u8>, byte: u8, doubled: bool) -> State {
        body.push(byte);
        let is_whole = match &body[..] {
            _ if introducer == b'O' => byte >= b'@',
            // Three break the shape: the old mouse report, Linux's F1 to F5, and rxvt's Shift.
            [b'M', values @ ..] => values.len() == 3,
            [b'[', rest @ ..] => rest.len() == 1,
            [number @ .., b'$'] => !number.is_empty() && number.iter().all(u8::is_ascii_digit),
            _ => byte >= b'@',
        };
        if !is_whole {
            return State::Control { introducer, body, doubled };
        }
        if introducer == b'O' {
            self.found.extend(sequences::keypad(&body, doubled));
            return State::Idle;
        }
        // Alt does not come this way with the mouse or a paste, so it was the Escape key.
        if doubled && (matches!(body[0], b'<' | b'M') || body == PASTE_START) {
            self.escape_key();
        }
        self.found.extend(sequences::control(&body, doubled));
        if body == PASTE_START { State::Paste(Vec::new()) } else { State::Idle }
    }

    fn paste(&mut self, mut bytes: Vec<u8>, byte: u8) -> State {
        bytes.push(byte);
        let Some(text) = bytes.strip_suffix(PASTE_END) else { return State::Paste(bytes) };
        self.pasted(text);
        State::Idle
    }

    fn pasted(&mut self, bytes: &[u8]) {
        let paste = Event::Paste(String::from_utf8_lossy(bytes).into());
        self.found.extend((!bytes.is_empty()).then_some(Wakeup::Event(paste)));
    }

    fn escape_key(&mut self) {
        self.found.push(sequences::key(Key::Esc));
    }
}

/// Whether a terminal sends sequences that begin so. `[` and `]` are also keys, so they need care.
fn goes_on(introducer: u8, byte: u8) -> bool {
    match introducer {
        b'[' => byte.is_ascii_digit() || b"<>?ABCDFHIMOZ".contains(&byte),
        b']' => byte.is_ascii_digit(),
        _ => matches!(byte, b'!'..=b'Z'),
    }
}

/// How much of a stalled paste is neither the start of its end nor part of a character.
fn whole_part(bytes: &[u8]) -> usize {
    let is_unfinished = |tail: &[u8]| {
        PASTE_END.starts_with(tail)
            || str::from_utf8(tail).is_err_and(|e| e.valid_up_to() == 0 && e.error_len().is_none())
    };
    (bytes.len().saturating_sub(PASTE_END.len())..bytes.len())
        .find(|&at| is_unfinished(&bytes[at..]))
        .unwrap_or(bytes.len())
}

/// After a stall, text is still the paste's, so it can never be a command. What a person would press
/// to get out, such as Enter, Escape or an arrow, comes alone.
fn is_a_key(kept: &[u8], read: &[u8]) -> bool {
    match read {
        [byte] => byte.is_ascii_control(),
        [ESC, ..] => {
            kept.is_empty() && !PASTE_END.starts_with(&read[..read.len().min(PASTE_END.len())])
        }
        _ => false,
    }
}
