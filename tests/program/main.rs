//! The real binary, run as a user would run it.
#![allow(clippy::unwrap_used)]

mod arguments;
mod checking;
mod exports;
mod files;
#[cfg(unix)]
mod friends;
mod layers;
#[cfg(unix)]
mod learning;
mod man;
mod manual;
mod pictures;
#[cfg(unix)]
#[path = "../support/pty.rs"]
mod pty;
mod reading;
mod stats;
#[cfg(unix)]
mod terminal;
#[cfg(target_os = "linux")]
mod threads;
mod traces;
#[path = "../support/vectors.rs"]
mod vectors;
mod worksheets;

use std::{
    ffi::OsStr,
    io::Write,
    path::Path,
    process::{Command, Output, Stdio},
};

use serde_json::Value;

const VALLI: &str = env!("CARGO_BIN_EXE_valli");
const TABLE: &str = "i=1,o=1,d=2,e=4,h=4";

fn command(args: &[impl AsRef<OsStr>]) -> Command {
    let mut command = Command::new(VALLI);
    command
        .args(args)
        .env("LC_ALL", "C.UTF-8")
        .env_remove("LANGUAGE")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

struct Run(Output);

fn feed(command: &mut Command, stdin: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    // It may refuse without reading.
    child.stdin.take().unwrap().write_all(stdin).ok();
    Run(child.wait_with_output().unwrap())
}

fn valli(args: &[&str]) -> Run {
    feed(&mut command(args), b"")
}

fn valli_in(folder: impl AsRef<Path>, args: &[&str]) -> Run {
    feed(command(args).current_dir(folder), b"")
}

impl Run {
    fn stderr(&self) -> String {
        String::from_utf8(self.0.stderr.clone()).unwrap()
    }

    #[track_caller]
    fn bytes(&self) -> Vec<u8> {
        assert!(self.0.status.success(), "{}", self.stderr());
        self.0.stdout.clone()
    }

    #[track_caller]
    fn text(&self) -> String {
        String::from_utf8(self.bytes()).unwrap()
    }

    #[track_caller]
    fn json(&self) -> Value {
        serde_json::from_str(self.text().lines().last().unwrap()).unwrap()
    }

    /// One line on stderr that names the cause, status 1, and no output.
    #[track_caller]
    fn refuses(&self, cause: &str) {
        let stderr = self.stderr();
        assert!(
            stderr.contains(cause) && stderr.lines().count() == 1,
            "wanted {cause:?}, got {stderr:?}"
        );
        assert_eq!((self.0.status.code(), self.0.stdout.len()), (Some(1), 0));
    }
}

fn last_step(input: &[&str]) -> Run {
    valli(&[&["trace", "--format", "json", "--steps", "last"], input].concat())
}
