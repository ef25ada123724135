//! A system that refuses threads, and the priority of those it gives.

use std::{
    fs,
    os::unix::{fs::PermissionsExt, process::CommandExt},
    process::{Command, Stdio},
};

use rustix::process::{Pid, getpriority_process};

use crate::{
    VALLI, command, feed,
    pty::{self, Pty},
};

/// Long enough for every part of the arithmetic to want another thread.
fn message() -> Vec<u8> {
    (0..60_000u64).map(|i| b'a' + (i * i % 1009 % 26) as u8).collect()
}

#[test]
fn it_carries_on_with_fewer_threads_or_none() {
    // Root has no limit, and another user may not reach the build's folder.
    let folder = tempfile::tempdir().unwrap();
    fs::set_permissions(&folder, fs::Permissions::from_mode(0o755)).unwrap();
    let copy = folder.path().join("valli");
    // In a process of its own, since one that another test starts could inherit the open copy.
    assert!(Command::new("cp").arg(VALLI).arg(&copy).status().unwrap().success());
    let limited = |limit: usize, args: &[&str], stdin: &[u8]| {
        let mut shell = Command::new("bash");
        shell.args(["-c", &format!("ulimit -u {limit}; exec \"$0\" \"$@\"")]).arg(&copy).args(args);
        shell.env("RAYON_NUM_THREADS", "64").env("LC_ALL", "C.UTF-8").current_dir(&folder);
        shell.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        if rustix::process::geteuid().is_root() {
            shell.uid(54_321);
        }
        feed(&mut shell, stdin).bytes()
    };
    let message = message();
    let coded = feed(&mut command(&["encode"]), &message).bytes();
    for limit in [1, 2, 3, 40] {
        assert!(limited(limit, &["encode"], &message) == coded, "{limit}");
        assert!(limited(limit, &["decode"], &coded) == message, "{limit}");
        // These seek, and count the arrangements.
        for args in [&["stats"][..], &["trace", "--decode", "--steps", "5000"]] {
            let expected = feed(&mut command(args), &message).bytes();
            assert!(limited(limit, args, &message) == expected, "{args:?} {limit}");
        }
    }
}

#[test]
fn a_progress_bar_without_a_thread_is_left_out() {
    let mut encode = pty::command("sh", &["-c", "printf abc | \"$0\" encode >/dev/null", VALLI]);
    // No thread can have a stack this large.
    encode.env("RUST_MIN_STACK", (usize::MAX / 4).to_string());
    let mut pty = Pty::spawn(encode, 80, 24);
    assert!(pty.exit().success(), "{}", pty.text());
}

#[test]
fn the_viewers_pool_gives_way_to_drawing() {
    let mut viewer = pty::command(VALLI, &[]);
    viewer.env("RAYON_NUM_THREADS", "3");
    let mut pty = Pty::spawn(viewer, 80, 24);
    pty.expect("step 0 /");
    let niceness = |thread| getpriority_process(Pid::from_raw(thread)).ok();
    let drawing = niceness(pty.pid() as i32).unwrap();
    let threads = fs::read_dir(format!("/proc/{}/task", pty.pid())).unwrap();
    let threads =
        threads.map(|entry| entry.unwrap().file_name().to_str().unwrap().parse().unwrap());
    assert_eq!(drawing, getpriority_process(None).unwrap());
    // Tests that run at the lowest priority leave none lower.
    let lower = threads.filter(|&thread| niceness(thread) > Some(drawing)).count();
    assert!(lower >= 3 || drawing == 19, "{lower}");
}
