use std::fs;

use super::{EXAMPLE, Viewer, key_code};
use crate::{
    input::{Charset, Options, Source},
    tui::{Event, Look},
    viewer::Key,
};

#[test]
fn a_typed_message_can_be_edited() {
    Viewer::new(EXAMPLE).press("ié界😀←⌫q→!⏎").shows("symbol é q 😀 !").shows("4 characters");
}

#[test]
fn pasted_text_is_never_a_command() {
    let mut viewer = Viewer::new(EXAMPLE);
    assert_eq!(viewer.tui.handle(Event::Paste("q\rd".into())), None);
    viewer.shows(r"q\nd").shows("ENCODE hidehohedehe").press("⏎").shows(r"symbol q \n d");
}

#[test]
fn a_mistake_keeps_what_was_typed_and_what_was_loaded() {
    let mut viewer = Viewer::new("abc");
    viewer.press("→i⇥415800⏎i=1,o=1,d=2,e=4,h=4⏎").shows("the largest is 415799");
    viewer.shows("415800").shows("h=4").shows("ENCODE abc").is_at(1);
    viewer.press("↑⌫⌫⌫⌫⌫⌫311,041⏎G").shows("symbol h i d e h o h e d e h e");
    viewer.press(":30⏎").shows("the steps are 0 to 29").shows("▶ 30").press("⌫⏎").is_at(3);
}

#[test]
fn escape_keeps_a_draft_until_it_is_loaded() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("ia long draft").shows("a long draft").press("⎋").lacks("a long draft");
    viewer.press("→o⎋i").shows("Message a long draft").shows("Ctrl-U");
    viewer.press("!").shows("a long draft!").lacks("Ctrl-U");
    viewer.press("⇥9⇥a=1,b=2⏎").shows("the largest is 2").press("⎋i").lacks("the largest is 2");
    viewer.shows("▶ Table a=1,b=2").press("↑⌫2⏎G").shows("symbol b b a");
    viewer.press("i").lacks("a long draft").lacks("a=1,b=2").shows("▶ Message");
    viewer.press("⇥⎋i").shows("▶ Message").lacks("Ctrl-U");
}

#[test]
fn a_paste_on_the_main_screen_does_not_join_the_draft() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("idraft⎋").event(Event::Paste("abc".into())).press("⏎").shows("ENCODE abc");
    viewer.press("i").shows("Message draft");
}

#[test]
fn the_picker_filters_browses_and_survives_a_bad_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("inner")).unwrap();
    fs::write(folder.path().join("inner/good one.txt"), "banana\n").unwrap();
    fs::write(folder.path().join("inner/bad.vli"), [3]).unwrap();

    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("o").shows("pangram").press("MISS").lacks("pangram");
    viewer.press("⏎").shows("ENCODE mississippi");
    viewer
        .press("o")
        .event(Event::Paste(folder.path().display().to_string()))
        .press("⏎")
        .shows("inner/");
    viewer
        .press("⏎bad⏎")
        .shows("bad.vli: not a .vli file, or a damaged one: the table is cut off")
        .shows("▶ bad")
        .shows("ENCODE mississippi");
    viewer.press("⌫⌫⌫../inner/go").shows("▶ good one.txt").lacks("bad.vli");
    viewer
        .press("⌫⌫nowhere⏎")
        .shows("no such file")
        .press("⎋ogood")
        .click("good one")
        .shows("symbol b a n a n a");
}

#[test]
fn the_full_values_have_every_digit() {
    let mut viewer = Viewer::sample("prose");
    let text = include_bytes!("../../../assets/samples/prose.txt").trim_ascii_end();
    let number = valli::encode(text).1.to_string();
    viewer.press("Gv").event(Event::Key(Key::End)).shows(&number[(number.len() - 1) / 76 * 76..]);
    viewer.event(Event::Key(Key::Home)).shows("combiner 3,395 digits");
    viewer.press("⎋").shows(&format!("e{}", number.len() - 1));
}

#[test]
fn the_encoding_named_for_the_first_input_is_not_applied_to_later_ones() {
    let options = Options { charset: Charset::named("windows-1252"), ..Options::default() };
    let mut viewer = Viewer::unsettled(Source::Text(b"\x80".into()), options, Look::FULL);
    viewer.press("uu").shows("symbol €").press("icafé⏎uu").shows("symbol c a f é");
}

#[test]
fn slow_work_and_dialogs_leave_each_other_alone() {
    let source = Source::Number {
        number: format!("0x{}", "7".repeat(200_000)),
        table: "a=500000,b=500000".into(),
    };
    let mut viewer = Viewer::unsettled(source, Options::default(), Look::FULL);
    // These keys come without waiting for the work that they start.
    let hurry = |viewer: &mut Viewer, keys: &str| {
        keys.chars().for_each(|key| _ = viewer.tui.handle(Event::Key(key_code(key))));
    };
    hurry(&mut viewer, "G???⎋←");
    viewer.shows("step 1,999,999 / 2,000,000").press("g");
    hurry(&mut viewer, "v");
    viewer.app.dialog = None;
    hurry(&mut viewer, "ityped");
    viewer.shows("Message typed");
}

#[test]
fn a_path_dropped_on_the_main_screen_is_offered_as_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my notes.txt");
    fs::write(&path, "banana").unwrap();
    let path = path.display();
    for dropped in [format!("'{path}' "), path.to_string()] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.event(Event::Paste(dropped.clone())).shows("▶ my notes.txt").shows("ENCODE hide");
        viewer.press("⏎").shows("symbol b a n a n a");
        if cfg!(unix) {
            Viewer::new(EXAMPLE).press(&dropped).press("⏎⏎").shows("symbol b a n a n a");
        }
    }
    Viewer::new(EXAMPLE).event(Event::Paste("Cargo.toml".into())).shows("Type a message");
}
