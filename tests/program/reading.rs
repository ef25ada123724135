//! Text as people save it.

use std::{
    fs,
    process::{Command, Stdio},
};

use crate::{Run, command, feed, last_step, valli};

const SAVED: &str = "tests/fixtures/saved-as";

#[test]
fn a_text_gives_one_number_however_it_was_saved() {
    let expected = fs::read_to_string(format!("{SAVED}/expected-numbers.json")).unwrap();
    let expected: serde_json::Map<_, _> = serde_json::from_str(&expected).unwrap();
    assert_eq!(expected.len(), 17);
    let in_japan =
        [("ja_JP.UTF-8", None), ("ja_JP.eucJP", Some("--lang=en")), ("C", Some("--lang=ja"))];
    let elsewhere = [("C.UTF-8", None), ("en_US.UTF-8", None), ("de_DE.UTF-8", None)];
    for (name, number) in expected {
        let elsewhere = if name.starts_with("ja-locale") { &[][..] } else { &elsewhere };
        for (locale, flag) in in_japan.iter().chain(elsewhere) {
            let mut trace = command(&["trace", "--format", "json", &format!("{SAVED}/{name}")]);
            let run = feed(trace.env("LC_ALL", locale).args(flag), b"");
            assert_eq!(run.json()["number"], number, "{name} under {locale}");
        }
    }
    let piped = feed(&mut command(&["trace", "-", "--format", "json"]), b"hidehohedehe\n");
    assert_eq!(piped.json()["number"], "311041");
    assert!(piped.stderr().contains("final newline dropped"));
}

#[test]
fn with_no_input_named_a_pipe_or_a_redirected_file_is_the_message() {
    let file = || fs::File::open(format!("{SAVED}/french-utf8.txt")).unwrap();
    for subcommand in ["trace", "snapshot", "stats"] {
        let piped = |args: &[&str]| feed(&mut command(args), b"banana").text();
        assert_eq!(piped(&[subcommand]), piped(&[subcommand, "-"]));
        let redirected = |args: &[&str]| Run(command(args).stdin(file()).output().unwrap()).text();
        assert_eq!(redirected(&[subcommand]), redirected(&[subcommand, "-"]));
    }
    assert_eq!(feed(&mut command(&["stats", "--json"]), b"banana").json()["length"], 6);
    let named = feed(&mut command(&["stats", "--json", "--text", "ab"]), b"banana");
    assert_eq!(named.json()["length"], 2);
}

#[test]
fn a_message_from_an_unnamed_stdin_is_owned_up_to_when_the_result_is_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let says_so = |command: &mut Command| {
        let run = feed(command.current_dir(&folder), b"2\n3\n");
        run.bytes();
        run.stderr().contains("the message came from stdin")
    };
    assert!(says_so(&mut command(&["snapshot", "-o", "a.txt"])));
    assert!(says_so(&mut command(&["export", "-o", "a.cast"])));
    for subcommand in ["trace", "snapshot", "stats"] {
        assert!(says_so(command(&[subcommand]).stdout(tempfile::tempfile().unwrap())));
    }
    assert!(!says_so(&mut command(&["snapshot", "-", "-o", "b.txt"])));
    assert!(!says_so(&mut command(&["snapshot", "--text", "ab", "-o", "c.txt"])));
    // Windows may call a pipe a file.
    assert!(cfg!(windows) || !says_so(&mut command(&["snapshot"])));
}

#[test]
fn with_nothing_on_stdin_the_worked_example_stands_in() {
    let args = ["trace", "--format", "json"];
    let null = Run(command(&args).stdin(Stdio::null()).output().unwrap());
    assert_eq!(null.json()["number"], "311041");
    let empty = valli(&args);
    assert_eq!(empty.json()["number"], "311041");
    assert!(empty.stderr().contains("stdin is empty"));
    assert_eq!(valli(&["stats", "--json", "-"]).json()["length"], 0);
    if cfg!(unix) {
        let empty_file =
            command(&["stats", "--json"]).stdin(tempfile::tempfile().unwrap()).output();
        assert_eq!(Run(empty_file.unwrap()).json()["length"], 0);
        let closed = ["-c", "exec \"$0\" trace --format json <&-", crate::VALLI];
        let closed = Run(Command::new("sh").args(closed).output().unwrap());
        assert_eq!(closed.json()["number"], "311041");
        assert_eq!(null.stderr() + &closed.stderr(), "");
    }
}

#[test]
fn a_viewer_without_a_terminal_does_not_wait_for_an_idle_pipe() {
    let mut child = command(&["view"]).spawn().unwrap();
    let _still_open = child.stdin.take();
    Run(child.wait_with_output().unwrap()).refuses("needs a terminal");
}

#[test]
fn a_guess_is_named_and_can_be_overridden() {
    let file = format!("{SAVED}/japanese-shift-jis.txt");
    assert!(last_step(&[&file]).stderr().contains("guessed Shift_JIS (use --encoding if"));
    assert!(valli(&["snapshot", &file, "--size", "80x24"]).text().contains("guessed Shift_JIS"));
    assert!(!last_step(&[&file, "--encoding", "sjis"]).stderr().contains("guessed"));
    last_step(&[&file, "--encoding", "utf-8"]).refuses("not valid UTF-8");

    let args = ["trace", "-", "--decode", "--format", "json", "--encoding", "koi8-r"];
    assert_eq!(feed(&mut command(&args), b"\xc4\xc1").json()["message"], "да");
}

#[test]
fn jis_characters_with_two_readings_are_pointed_out() {
    let trace = |encoding, bytes| {
        feed(&mut command(&["trace", "--decode", "--format=json", "--encoding", encoding]), bytes)
    };
    // 〜 − ‖ ¢, as iconv writes them.
    let saved: [(&str, &[u8]); 3] = [
        ("ms_kanji", b"\x81\x60\x81\x7c\x81\x61\x81\x91"),
        ("euc-jp", b"\xa1\xc1\xa1\xdd\xa1\xc2\xa1\xf1"),
        ("iso2022jp", b"\x1b$B!A!]!B!q\x1b(B"),
    ];
    for (encoding, bytes) in saved {
        let run = trace(encoding, bytes);
        assert_eq!(run.json()["message"], "～－∥￠");
        assert!(run.stderr().contains("JIS 〜−‖¢ read as ～－∥￠"), "{encoding}");
    }
    assert_eq!(trace("utf-8", "～－∥￠".as_bytes()).stderr(), "");
    assert_eq!(trace("ms_kanji", b"\x93\xfa").stderr(), "");
}

#[test]
fn bytes_are_never_altered_and_what_is_not_text_says_so() {
    let args = ["trace", "-", "--decode", "--format", "json"];
    let exact = feed(command(&args).arg("--bytes"), b"\xef\xbb\xbfa\r\n");
    assert_eq!(
        (exact.json()["message_hex"].as_str(), exact.stderr().as_str()),
        (Some("efbbbf610d0a"), "")
    );
    let binary = feed(&mut command(&args), b"\0\x01\x02\r\n");
    assert_eq!(binary.json()["message_hex"], "0001020d0a");
    assert!(binary.stderr().contains("not text, so opened as bytes"));
}

#[cfg(target_os = "linux")]
#[test]
fn any_file_name_works() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};

    let folder = tempfile::tempdir().unwrap();
    let names: [(&[u8], &str); 3] =
        [("a é.txt".as_bytes(), "a é.txt"), (b"caf\xe9", r"caf\xe9"), (b"\x1b[2J", "^[[2J")];
    for (name, shown) in names {
        let path = folder.path().join(OsStr::from_bytes(name));
        fs::write(&path, "ba").unwrap();
        assert!(feed(command(&["trace"]).arg(&path), b"").text().contains(shown));
        feed(command(&["encode"]).arg(&path), b"").bytes();
        assert!(folder.path().join(OsStr::from_bytes(&[name, b".vli"].concat())).exists());
    }
}

#[cfg(unix)]
#[test]
fn an_endless_input_is_refused() {
    for args in [&["trace", "-"][..], &["encode", "-"], &["decode", "-"]] {
        let endless = fs::File::open("/dev/zero").unwrap();
        Run(command(args).stdin(endless).output().unwrap()).refuses("longer than the limit");
    }
}
