//! What users of gzip expect.

use std::{fs, process::Stdio};

use super::{EXAMPLE_VLI, folder_with, names};
use crate::{Run, command, feed, valli_in};

#[test]
fn several_files_go_on_after_a_bad_one() {
    let folder = folder_with("a", b"hidehohedehe");
    fs::write(folder.path().join("b"), "banana").unwrap();
    valli_in(&folder, &["encode", "-k", "a", "missing", "b"]).refuses("missing: no such file");
    assert_eq!(names(&folder), ["a", "a.vli", "b", "b.vli"]);

    fs::remove_file(folder.path().join("b")).unwrap();
    valli_in(&folder, &["decode", "--keep", "a.vli", "b.vli"]).refuses("a: already exists");
    assert_eq!(fs::read(folder.path().join("b")).unwrap(), b"banana");
    assert_eq!(valli_in(&folder, &["decode", "-c", "a.vli", "b.vli"]).text(), "hidehohedehebanana");
}

#[test]
fn one_vli_file_may_go_to_stdout_and_several_may_not() {
    let folder = folder_with("a", b"hidehohedehe");
    assert_eq!(valli_in(&folder, &["encode", "-ck", "a"]).bytes(), EXAMPLE_VLI);
    for rest in ["-c a a", "-o - a a", "-o out a a", "-o /dev/stdout a a", "- -", "-c -o out a"] {
        let args: Vec<_> = ["encode"].into_iter().chain(rest.split(' ')).collect();
        let run = valli_in(&folder, &args).0;
        assert_eq!((run.status.code(), run.stdout.len()), (Some(2), 0), "{rest}");
    }
    assert_eq!(names(&folder), ["a"]);
}

#[test]
fn one_input_is_never_replaced_by_the_output_of_another() {
    let folder = folder_with("a", b"new");
    fs::write(folder.path().join("a.vli"), "precious").unwrap();
    valli_in(&folder, &["encode", "-f", "a", "a.vli"]).refuses("also one of the inputs");
    assert_eq!(fs::read(folder.path().join("a.vli")).unwrap(), b"precious");
}

#[test]
#[cfg(target_os = "linux")]
fn links_do_not_lead_two_vli_files_into_one_stream() {
    let folder = folder_with("a", b"hidehohedehe");
    fs::write(folder.path().join("b"), "banana").unwrap();
    for name in ["a.vli", "b.vli"] {
        std::os::unix::fs::symlink("/dev/stdout", folder.path().join(name)).unwrap();
    }
    let run = valli_in(&folder, &["encode", "a", "b"]);
    assert!(run.stderr().contains("cannot share one stream"));
    assert_eq!((run.0.status.code(), &run.0.stdout[..]), (Some(1), EXAMPLE_VLI));
}

#[test]
fn a_test_writes_nothing_and_says_when_there_is_no_checksum() {
    let mut checked = feed(&mut command(&["encode", "--checksum"]), b"hidehohedehe").bytes();
    let folder = folder_with("checked", &checked);
    *checked.last_mut().unwrap() ^= 1;
    fs::write(folder.path().join("damaged.vli"), checked).unwrap();
    fs::write(folder.path().join("plain.vli"), EXAMPLE_VLI).unwrap();

    let sound = valli_in(&folder, &["decode", "-t", "checked"]);
    assert_eq!(sound.text() + &sound.stderr(), "");
    let plain = valli_in(&folder, &["decode", "-t", "plain.vli"]);
    assert!(plain.text().is_empty());
    assert!(plain.stderr().contains("plain.vli: it decodes, but has no checksum to test"));
    valli_in(&folder, &["decode", "-t", "damaged.vli", "checked"]).refuses("damaged.vli: ");
    assert_eq!(names(&folder), ["checked", "damaged.vli", "plain.vli"]);
}

#[test]
fn a_pipe_needs_no_dash() {
    assert_eq!(feed(&mut command(&["encode"]), b"hidehohedehe").bytes(), EXAMPLE_VLI);
    assert_eq!(feed(&mut command(&["decode"]), EXAMPLE_VLI).text(), "hidehohedehe");
    let empty = feed(&mut command(&["encode"]), b"").bytes();
    assert_eq!(feed(&mut command(&["decode"]), &empty).text(), "");
    if cfg!(unix) {
        let nothing = Run(command(&["encode"]).stdin(Stdio::null()).output().unwrap());
        assert_eq!(nothing.0.status.code(), Some(2));
    }
}

#[cfg(unix)]
#[test]
fn a_pipe_from_the_shell_needs_a_name_for_its_output() {
    let folder = folder_with("h", b"hidehohedehe");
    let bash = |script| {
        let mut bash = std::process::Command::new("bash");
        bash.args(["-c", script, crate::VALLI]).env("LC_ALL", "C").current_dir(&folder);
        Run(bash.output().unwrap())
    };
    bash("\"$0\" encode <(cat h)").refuses("name one with -o");
    bash("\"$0\" encode /dev/stdin < h").refuses("name one with -o");
    assert_eq!(bash("\"$0\" encode <(cat h) -o out && cat out").bytes(), EXAMPLE_VLI);
}

#[test]
fn the_null_device_takes_an_output_without_force() {
    let folder = folder_with("a", b"hidehohedehe");
    valli_in(&folder, &["encode", "a", "-o", if cfg!(windows) { "NUL" } else { "/dev/null" }])
        .bytes();
    assert_eq!(names(&folder), ["a"]);
}

/// Node gives its children sockets where a shell gives pipes.
#[cfg(unix)]
#[test]
fn a_standard_stream_that_is_a_socket_can_be_named() {
    use std::{
        io::Read,
        os::{fd::OwnedFd, unix::net::UnixStream},
        process::Command,
    };

    let folder = folder_with("a", b"hidehohedehe");
    type Connect = fn(&mut Command, OwnedFd) -> &mut Command;
    let cases: [(_, Connect); 3] = [
        ("/dev/stdout", Command::stdout),
        ("/dev/fd/1", Command::stdout),
        ("/dev/stderr", Command::stderr),
    ];
    for (name, connect) in cases {
        let (mut ours, theirs) = UnixStream::pair().unwrap();
        let args = ["encode", "a", "-o", name];
        feed(connect(command(&args).current_dir(&folder), theirs.into()), b"").bytes();
        let mut received = Vec::new();
        ours.read_to_end(&mut received).unwrap();
        assert_eq!(received, EXAMPLE_VLI, "{name}");
    }
}
