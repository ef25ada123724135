//! Signals that arrive while files are being written.

use std::{
    fs,
    io::Read,
    os::unix::process::ExitStatusExt,
    process::{Child, Command, ExitStatus, Stdio},
    thread,
    time::Duration,
};

use rustix::process::{Pid, Signal, kill_process};
use tempfile::TempDir;

use super::{EXAMPLE_VLI, folder_with, names};
use crate::{VALLI, pty::eventually};

const FILES: usize = 100;

/// With so many small files, it spends most of its time in the final write of one.
fn encode_many(setup: &str, last_input: &str) -> (TempDir, Child) {
    let folder = folder_with("0", b"hidehohedehe");
    for name in 1..FILES {
        fs::write(folder.path().join(name.to_string()), "hidehohedehe").unwrap();
    }
    let script = format!("{setup}; echo; exec \"$0\" encode * {last_input}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script, VALLI]).current_dir(&folder);
    let mut child = shell.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    (folder, child)
}

fn pester(mut child: Child, signal: Signal) -> ExitStatus {
    while child.try_wait().unwrap().is_none() {
        kill_process(Pid::from_child(&child), signal).unwrap();
        thread::sleep(Duration::from_micros(200));
    }
    child.wait().unwrap()
}

#[test]
fn an_ignored_signal_stays_ignored() {
    for (name, signal) in [("HUP", Signal::HUP), ("INT", Signal::INT)] {
        let (folder, child) = encode_many(&format!("trap '' {name}"), "");
        assert!(pester(child, signal).success(), "{name}");
        assert_eq!(names(&folder).len(), 2 * FILES);
    }
}

#[test]
fn any_other_ends_the_work_and_leaves_only_whole_files() {
    // Stdin stays open, so only the signal can end this.
    let (folder, child) = encode_many(":", "-");
    eventually("the first output", || folder.path().join("0.vli").exists());
    assert_eq!(pester(child, Signal::TERM).signal(), Some(Signal::TERM.as_raw()));
    for name in names(&folder).iter().filter(|name| name.contains('.')) {
        assert!(name.ends_with(".vli"), "{name}");
        assert_eq!(fs::read(folder.path().join(name)).unwrap(), EXAMPLE_VLI);
    }
}
