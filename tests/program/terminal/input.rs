//! What real keyboards, mice and desktops send.

use std::{fs, os::unix::fs::MetadataExt};

use vt100::MouseProtocolMode;

use super::{shell, start, viewer};
use crate::pty::{Pty, eventually};

#[test]
fn no_part_of_an_escape_sequence_is_a_command() {
    let mut pty = viewer(&[]);
    let before = pty.send("l").expect("step 1 /").text();
    let sequences =
        ["\x1b\x1b[<35;12;7M", "\x1b\x1b[A", "\x1b[>41;379;0c", "\x1b]11;rgb:dd/cc/bb\x07"];
    for sequence in sequences {
        pty.send(sequence).send("l").expect("step 2 / 25").send("h").expect("step 1 / 25");
        assert_eq!(pty.text(), before, "{sequence:?}");
    }
    // Here the Escape has long been taken for the key when the rest arrives.
    pty.send("i").expect("Type a message").send("\x1b");
    pty.frame("no dialog", |screen| !screen.contains("Type a message"));
    pty.send("[<35;12;7Ml").expect("step 2 / 25").send("h").expect("step 1 / 25");
    assert_eq!(pty.text(), before);
}

#[test]
fn option_left_moves_by_a_word_and_keeps_the_text() {
    viewer(&[]).send("ione three\x1b\x1b[Dtwo ").expect("one two three");
}

#[test]
fn the_mouse_can_be_released_and_plain_motion_is_never_asked_for() {
    let becomes = |pty: &mut Pty, mode| {
        pty.until("the mouse's mode", |seen| seen.parser.screen().mouse_protocol_mode() == mode);
    };
    let mut pty = viewer(&[]);
    becomes(&mut pty, MouseProtocolMode::ButtonMotion);
    becomes(pty.send("M"), MouseProtocolMode::None);
    becomes(pty.send("M"), MouseProtocolMode::ButtonMotion);
    assert!(!pty.raw().contains("?1003h"));

    let mut pty = viewer(&["--no-mouse"]);
    assert!(!pty.raw().contains("?1000h"));
    becomes(pty.send("M"), MouseProtocolMode::ButtonMotion);
}

#[test]
fn a_piped_message_needs_no_dash() {
    start(shell("echo banana | \"$0\"")).expect("stdin").send("l").expect("step 1 /");
    let mut pty = Pty::spawn(shell("{ read line < /dev/tty; echo $line; } | \"$0\""), 80, 24);
    pty.expect_line("waiting for the message on stdin").send("banana\n").expect("6 characters");
}

#[test]
fn the_picker_takes_a_dropped_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("my notes")).unwrap();
    fs::write(folder.path().join("my notes/it's.txt"), "banana").unwrap();
    let root = folder.path().display();
    for dropped in [
        format!(r"'{root}/my notes/it'\''s.txt' "),
        format!(r#""{root}/my notes/it's.txt""#),
        format!(r"{root}/my\ notes/it\'s.txt "),
        format!("file://{root}/my%20notes/it%27s.txt"),
    ] {
        for sent in [format!("\x1b[200~{dropped}\x1b[201~"), dropped] {
            viewer(&[]).send(&format!("o{sent}\r")).expect("6 characters").expect("it's.txt");
        }
    }
}

#[test]
fn commands_and_numbers_work_with_an_input_method_on() {
    let mut pty = viewer(&[]);
    pty.send("ｌ").expect("step 1 /").send("：１２\r").expect("step 12 /");
    pty.send("＋＋＋＋\u{3000}").expect("step 25 /").send("ｑ");
    assert!(pty.exit().success());
}

#[test]
fn what_the_viewer_saves_is_as_private_as_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = shell("umask 022; echo banana > in; chmod 600 in; exec \"$0\" < in");
    command.cwd(folder.path());
    let mut pty = start(command);
    pty.send("e\x15out.txt\r");
    let saved = folder.path().join("out.txt");
    eventually("the save", || saved.exists());
    assert_eq!(saved.metadata().unwrap().mode() & 0o777, 0o600);
}

#[test]
fn keypad_enter_and_a_paste_without_an_end_cost_no_keys() {
    let mut pty = viewer(&[]);
    pty.send(":\x1bOq\x1bOr\x1bOMlll").expect("step 15 /");
    pty.send("\x1b[200~abq").expect("abq").send("\r").expect("3 characters");
    pty.send("\x1b[200~q").expect("Type a message").send("\x03");
    assert!(pty.exit().success());
}

#[test]
fn without_an_alternate_screen_the_prompt_comes_under_the_picture() {
    let mut pty = viewer(&[]);
    pty.send("l").expect("step 1 /").send("q").exit();
    let mut plain = vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0);
    plain.process(pty.raw().replace("\x1b[?1049h", "").replace("\x1b[?1049l", "").as_bytes());
    assert_eq!(plain.screen().cursor_position(), (23, 0));
    assert_eq!(plain.screen().rows(0, 80).last().unwrap().trim(), "");
}

#[test]
fn a_copy_repaints_what_the_terminal_printed_of_it() {
    let mut pty = viewer(&[]);
    pty.send("Gv").expect("Press c to copy").scribble("\x1b[1;1Hstray");
    assert!(pty.text().contains("stray"));
    assert!(!pty.send("c").expect("Copied").text().contains("stray"));
}
