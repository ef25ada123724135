//! What reaches the screen, as a terminal emulator measures it.

use unicode_width::UnicodeWidthChar;

use super::{start, viewer};
use crate::{
    VALLI,
    pty::{self, Pty},
};

const QUERY: &str = "\x1b[6n";

/// Sends Ctrl-L, and returns what was written for it.
fn repaint(pty: &mut Pty) -> String {
    let start = pty.look(|seen| seen.raw.len());
    pty.send("\x0c").until("the repaint", |seen| seen.raw.len() > start).expect("step");
    pty.look(|seen| String::from_utf8_lossy(&seen.raw[start..]).into())
}

fn viewer_in(locale: &str, args: &[&str]) -> Pty {
    let mut command = pty::command(VALLI, args);
    command.env("LC_ALL", locale);
    start(command)
}

/// The characters that Unicode lets a terminal draw in either width.
fn ambiguous(screen: &str) -> String {
    screen.chars().filter(|c| c.width() != c.width_cjk()).collect()
}

#[test]
fn ctrl_l_paints_over_stray_output_without_clearing() {
    let mut pty = viewer(&[]);
    let before = pty.text();
    for row in 1..=24 {
        pty.scribble(&format!("\x1b[{row}H{}", "junk".repeat(20)));
    }
    assert!(!pty.text().contains("step 0 /"));
    let written = repaint(&mut pty);
    assert!(pty.text() == before, "{}", pty.text());
    assert!(!written.contains("\x1b[2J") && !written.contains("?1049"));
}

#[test]
fn half_width_voiced_kana_leave_nothing_behind() {
    let mut pty = viewer(&["--text", "ｶﾞaﾊﾟaa"]);
    for step in 1..=8 {
        let stepped = pty.send("\x1b[C").expect(&format!("step {step} /")).text();
        pty.scribble("\x1b[2J");
        repaint(&mut pty);
        assert_eq!(stepped, pty.text());
        // A gap or a cut would part a mark from its letter.
        assert_eq!(stepped.matches('ﾞ').count(), stepped.matches("ｶﾞ").count(), "{stepped}");
    }
}

/// Each of these kana is one column by EastAsianWidth.txt, as each of these letters is.
#[test]
fn half_width_voiced_kana_are_laid_out_like_two_letters() {
    let screen = |text| viewer(&["--text", text]).send("ll").expect("step 2 /").text();
    assert_eq!(screen("aｶﾞa").replace("ｶﾞ", "^A"), screen("a\x01a"));
}

#[test]
fn ascii_marks_keep_the_users_text() {
    let screen = viewer(&["--ascii", "--text", "すもも"]).text();
    assert_eq!((ambiguous(&screen).as_str(), screen.contains("すもも")), ("", true));
}

#[test]
fn an_east_asian_terminal_is_asked_once_how_wide_it_draws() {
    // The first frame comes with no answer.
    let mut wide = viewer_in("ko_KR.UTF-8", &[]);
    assert_ne!(ambiguous(&wide.text()), "");
    wide.send("\x1b[2;11R").frame("ASCII frames", |screen| ambiguous(screen).is_empty());
    repaint(&mut wide);
    assert_eq!(wide.raw().matches(QUERY).count(), 1);

    let mut narrow = viewer_in("zh_CN.UTF-8", &[]);
    assert_ne!(ambiguous(&narrow.send("\x1b[2;6Rl").expect("step 1 /").text()), "");

    let mut japanese = pty::command(VALLI, &[]);
    japanese.env("LC_ALL", "ja_JP.UTF-8");
    assert!(Pty::spawn(japanese, 80, 24).expect("hidehohedehe").raw().contains(QUERY));
    assert!(!viewer_in("en_US.UTF-8", &[]).raw().contains(QUERY));
    assert!(!viewer_in("ko_KR.UTF-8", &["--ascii"]).raw().contains(QUERY));
}
