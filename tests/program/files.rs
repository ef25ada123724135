//! `encode` and `decode`.

mod habits;
#[cfg(unix)]
mod metadata;
#[cfg(target_os = "linux")]
mod sharing;
#[cfg(unix)]
mod signals;

use std::fs;

use tempfile::TempDir;

use crate::{command, feed, valli_in, vectors::vectors};

const EXAMPLE_VLI: &[u8] = b"\x03\xa9\x02hedoi\x04\xbf\x01";

fn folder_with(name: &str, bytes: &[u8]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), bytes).unwrap();
    folder
}

fn names(folder: &TempDir) -> Vec<String> {
    let entries = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<_> = entries.collect();
    names.sort();
    names
}

#[test]
fn every_vector_goes_both_ways_through_pipes() {
    for vector in vectors() {
        assert_eq!(
            feed(&mut command(&["encode", "-"]), &vector.message).bytes(),
            vector.vli,
            "{}",
            vector.name
        );
        assert_eq!(feed(&mut command(&["decode", "-"]), &vector.vli).bytes(), vector.message);
        let checked = feed(&mut command(&["encode", "-", "--checksum"]), &vector.message).bytes();
        assert_eq!((&checked[..4], &checked[8..]), (&b"\xffVL\x01"[..], &vector.vli[..]));
        assert_eq!(feed(&mut command(&["decode", "-"]), &checked).bytes(), vector.message);
    }
}

#[test]
fn outputs_are_named_after_inputs_and_replaced_only_by_force() {
    let folder = folder_with("a.txt", b"hidehohedehe");
    let read = |name: &str| fs::read(folder.path().join(name)).unwrap();
    valli_in(&folder, &["encode", "a.txt"]).bytes();
    assert_eq!((read("a.txt"), read("a.txt.vli")), (b"hidehohedehe".into(), EXAMPLE_VLI.into()));

    fs::write(folder.path().join("a.txt"), "newer").unwrap();
    valli_in(&folder, &["decode", "a.txt.vli"]).refuses("a.txt: already exists; --force");
    assert_eq!(read("a.txt"), b"newer");
    valli_in(&folder, &["decode", "a.txt.vli", "--force"]).bytes();
    assert_eq!(read("a.txt"), b"hidehohedehe");
    assert_eq!(names(&folder), ["a.txt", "a.txt.vli"]);

    valli_in(&folder, &["encode", "a.txt", "-o", "b"]).bytes();
    valli_in(&folder, &["decode", "b"]).refuses("name the output with -o");
    let replay = valli_in(&folder, &["trace", "a.txt.vli", "--format", "json"]).json();
    assert_eq!(replay["message_hex"], "68696465686f686564656865");
}

#[cfg(unix)]
#[test]
fn the_input_is_never_the_output() {
    let folder = folder_with("in", b"precious");
    let input = folder.path().join("in");
    std::os::unix::fs::symlink("in", folder.path().join("soft")).unwrap();
    fs::hard_link(&input, folder.path().join("hard")).unwrap();
    for output in ["in", "./in", "soft", "hard"] {
        valli_in(&folder, &["encode", "in", "--force", "-o", output])
            .refuses("the output is the input");
    }
    let mut redirected = command(&["encode", "-", "--force", "-o", "in"]);
    redirected.current_dir(&folder).stdin(fs::File::open(&input).unwrap());
    crate::Run(redirected.output().unwrap()).refuses("the output is the input");
    assert_eq!(fs::read(input).unwrap(), b"precious");
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_old_output_and_no_partial_file() {
    let folder = folder_with("in", "the quick and the slow ".repeat(400).as_bytes());
    fs::write(folder.path().join("in.vli"), "old").unwrap();
    let mut limited = std::process::Command::new("sh");
    limited
        .args(["-c", "ulimit -f 1; exec \"$0\" encode in --force", crate::VALLI])
        .env("LC_ALL", "C");
    crate::Run(limited.current_dir(&folder).output().unwrap()).refuses("cannot write");
    assert_eq!(names(&folder), ["in", "in.vli"]);
    assert_eq!(fs::read(folder.path().join("in.vli")).unwrap(), b"old");
}

#[cfg(unix)]
#[test]
fn an_output_is_as_private_as_its_input_or_the_file_that_it_replaces() {
    use std::os::unix::fs::PermissionsExt;

    let folder = folder_with("in", b"secret");
    fs::set_permissions(folder.path().join("in"), fs::Permissions::from_mode(0o600)).unwrap();
    valli_in(&folder, &["encode", "in"]).bytes();
    let mode = || fs::metadata(folder.path().join("in.vli")).unwrap().permissions().mode() & 0o777;
    assert_eq!(mode(), 0o600);
    feed(command(&["encode", "-", "-o", "in.vli", "--force"]).current_dir(&folder), b"piped")
        .bytes();
    assert_eq!(mode(), 0o600);
}

#[cfg(unix)]
#[test]
fn an_output_through_a_link_leaves_the_link() {
    let folder = folder_with("in", b"hidehohedehe");
    let path = |name| folder.path().join(name);
    std::os::unix::fs::symlink("real", path("link")).unwrap();
    let mut redirected = command(&["encode", "in", "-o", "link"]);
    redirected.current_dir(&folder).stdout(fs::File::create(path("real")).unwrap());
    crate::Run(redirected.output().unwrap()).bytes();
    assert_eq!(fs::read(path("real")).unwrap(), EXAMPLE_VLI);

    valli_in(&folder, &["encode", "in", "-o", "link", "--force", "--checksum"]).bytes();
    assert!(path("link").is_symlink() && fs::read(path("real")).unwrap().starts_with(b"\xffVL"));
    valli_in(&folder, &["encode", "in", "-o", "nowhere/out"]).refuses("its folder does not exist");
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let cases: [(&[u8], &str); 3] = [
        (&EXAMPLE_VLI[..5], "the table is cut off"),
        (&EXAMPLE_VLI[..8], "the number is missing"),
        (b"\xffVL\x07", "unknown version 7; it needs a newer valli"),
    ];
    for (bytes, cause) in cases {
        let folder = folder_with("x.vli", bytes);
        valli_in(&folder, &["decode", "x.vli"]).refuses(cause);
        valli_in(&folder, &["trace", "x.vli"]).refuses(cause);
        assert_eq!(names(&folder), ["x.vli"]);
    }
    feed(&mut command(&["decode", "-"]), b"\x1f\xff\xff\xff\xff\xff")
        .refuses("claims a message longer than the limit");
}

#[test]
fn a_plain_file_that_looks_cut_short_decodes_with_a_warning() {
    let long = vectors().into_iter().find(|vector| vector.name == "255 byte values").unwrap();
    let run = feed(&mut command(&["decode", "-"]), &long.vli[..long.vli.len() - 9]);
    assert_eq!(run.bytes().len(), long.message.len());
    assert!(run.stderr().contains("may be cut short"));
}

#[test]
fn the_limit_is_one_mebibyte_unless_raised() {
    let bytes = vec![b'a'; (1 << 20) + 1];
    feed(&mut command(&["encode", "-"]), &bytes[1..]).bytes();
    feed(&mut command(&["encode", "-"]), &bytes).refuses("limit of 1,048,576 bytes");
    let coded = feed(&mut command(&["encode", "-", "--max-len", "2,000,000"]), &bytes).bytes();
    feed(&mut command(&["decode", "-"]), &coded).refuses("--max-len raises the limit");
    assert!(feed(&mut command(&["decode", "-", "--max-len", "1048577"]), &coded).bytes() == bytes);
}

#[test]
fn at_the_highest_limit_nobody_is_told_to_raise_it() {
    for (limit, remedy) in [
        ("4294967294", "--max-len raises the limit"),
        ("4294967295", "the limit cannot be raised any further"),
        ("99999999999", "the limit cannot be raised any further"),
    ] {
        let args = ["--max-len", limit, "--number", "0", "--table", "a=4294967296"];
        feed(&mut command(&args), b"").refuses(remedy);
    }
}
