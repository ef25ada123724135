//! A program in a pseudo-terminal, with a terminal emulator reading its output.
#![allow(clippy::unwrap_used)]
#![allow(
    dead_code,
    reason = "the unit tests, the program's tests and the benchmark each use a part"
)]

use std::{
    io::{Read, Write},
    num::NonZero,
    sync::{Arc, Condvar, Mutex},
    thread,
    time::{Duration, Instant},
};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};

/// Only a hang takes this long. No test measures time.
pub const PATIENCE: Duration = Duration::from_secs(120);

pub struct Seen {
    pub parser: vt100::Parser,
    pub raw: Vec<u8>,
    closed: bool,
}

pub struct Pty {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    seen: Arc<(Mutex<Seen>, Condvar)>,
    cooked: String,
}

fn side(cells: u16) -> NonZero<u16> {
    NonZero::new(cells).unwrap()
}

pub fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { cols, rows, ..PtySize::default() }
}

/// A command that sees a colour terminal and an English UTF-8 locale.
pub fn command(program: &str, args: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(args);
    command.cwd(std::env::current_dir().unwrap());
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    for name in ["LANGUAGE", "NO_COLOR", "STY", "TMUX"] {
        command.env_remove(name);
    }
    command
}

impl Pty {
    pub fn spawn(command: CommandBuilder, cols: u16, rows: u16) -> Self {
        let pair = native_pty_system().openpty(size(cols, rows)).unwrap();
        let cooked = format!("{:?}", pair.master.get_termios());
        let child = pair.slave.spawn_command(command).unwrap();
        let seen = Seen {
            parser: vt100::Parser::new(side(rows), side(cols), 0),
            raw: Vec::new(),
            closed: false,
        };
        let seen = Arc::new((Mutex::new(seen), Condvar::new()));
        let (mut reader, shared) = (pair.master.try_clone_reader().unwrap(), seen.clone());
        thread::spawn(move || {
            let mut bytes = [0; 1 << 14];
            // The end can be reported just ahead of a program's last words, so it must come twice.
            let mut read = |bytes: &mut [u8]| reader.read(bytes).ok().filter(|&count| count > 0);
            while let Some(count) = read(&mut bytes).or_else(|| read(&mut bytes)) {
                let mut seen = shared.0.lock().unwrap();
                seen.parser.process(&bytes[..count]);
                seen.raw.extend(&bytes[..count]);
                shared.1.notify_all();
            }
            shared.0.lock().unwrap().closed = true;
            shared.1.notify_all();
        });
        Self {
            child,
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            seen,
            cooked,
        }
    }

    pub fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Puts on the screen what another program might write there.
    pub fn scribble(&mut self, output: &str) {
        self.seen.0.lock().unwrap().parser.process(output.as_bytes());
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.seen.0.lock().unwrap().parser.screen_mut().set_size(side(rows), side(cols));
        self.master.resize(size(cols, rows)).unwrap();
        self
    }

    pub fn look<T>(&self, read: impl FnOnce(&Seen) -> T) -> T {
        read(&self.seen.0.lock().unwrap())
    }

    pub fn text(&self) -> String {
        self.look(|seen| seen.parser.screen().contents())
    }

    pub fn raw(&self) -> String {
        self.look(|seen| String::from_utf8_lossy(&seen.raw).into())
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, ready: impl Fn(&Seen) -> bool) -> &mut Self {
        let waiting = |seen: &mut Seen| !ready(seen) && !seen.closed;
        let (seen, _) =
            self.seen.1.wait_timeout_while(self.seen.0.lock().unwrap(), PATIENCE, waiting).unwrap();
        let (found, screen) = (ready(&seen), seen.parser.screen().contents());
        drop(seen);
        assert!(found, "never saw {what:?}; the screen is:\n{screen}");
        self
    }

    /// Waits until a whole frame of the viewer satisfies `ready`.
    #[track_caller]
    pub fn frame(&mut self, what: &str, ready: impl Fn(&str) -> bool) -> &mut Self {
        // Every frame ends by hiding the cursor or by placing it.
        self.until(what, |seen| {
            let screen = seen.parser.screen();
            let (row, column) = screen.cursor_position();
            let placed = format!("\x1b[?25h\x1b[{};{}H", row + 1, column + 1);
            (seen.raw.ends_with(b"\x1b[?25l") || seen.raw.ends_with(placed.as_bytes()))
                && ready(&screen.contents())
        })
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        self.frame(text, |screen| screen.contains(text))
    }

    /// For output that is not the viewer's.
    #[track_caller]
    pub fn expect_line(&mut self, text: &str) -> &mut Self {
        self.until(text, |seen| seen.parser.screen().contents().contains(text))
    }

    #[track_caller]
    pub fn exit(&mut self) -> ExitStatus {
        self.until("the end of the output", |seen| seen.closed);
        self.child.wait().unwrap()
    }

    #[track_caller]
    pub fn assert_restored(&self) {
        let screen = self.look(|seen| seen.parser.screen().clone());
        assert!(self.raw().contains("\x1b[?1049h"), "the viewer never took the screen");
        assert!(!screen.alternate_screen(), "main screen");
        assert!(!screen.hide_cursor(), "cursor");
        assert!(!screen.bracketed_paste(), "bracketed paste");
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert_eq!(format!("{:?}", self.master.get_termios()), self.cooked, "cooked mode");
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            self.child.kill().ok();
        }
    }
}

#[track_caller]
pub fn eventually(what: &str, mut ready: impl FnMut() -> bool) {
    let started = Instant::now();
    while !ready() {
        assert!(started.elapsed() < PATIENCE, "{what} never happened");
        thread::sleep(Duration::from_millis(10));
    }
}
