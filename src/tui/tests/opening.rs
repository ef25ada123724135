//! The file that was meant is opened, and what was assumed about it is said.

use std::{fs, path::Path};

use tempfile::TempDir;
use unicode_normalization::UnicodeNormalization;
use valli::vli::{self, Form};

use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    text::Lang,
    tui::{Event, Look},
    viewer::dialogs::Dialog,
};

const PROSE: &str = include_str!("../../../assets/samples/prose.txt");

/// Each file holds its own place in the list, so that the message shows which was opened.
fn folder_of(names: &[&str]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (place, name) in names.iter().enumerate() {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, place.to_string()).unwrap();
    }
    folder
}

fn picker_in(folder: &Path) -> Viewer {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("o").event(Event::Paste(folder.display().to_string())).press("⏎");
    viewer
}

fn listed(viewer: &Viewer) -> Vec<&str> {
    let Some(Dialog::Picker(picker)) = &viewer.app.dialog else { panic!("no picker") };
    picker.matches().map(|(name, _)| name.as_str()).collect()
}

fn typed(viewer: &Viewer) -> &str {
    let Some(Dialog::Picker(picker)) = &viewer.app.dialog else { panic!("no picker") };
    picker.filter.text()
}

#[test]
fn the_picker_offers_a_whole_name_then_a_beginning_then_any_part() {
    let folder = folder_of(&["OLD-README.md", "README.md", "README.md.bak", "readme.md.d/x"]);
    let mut viewer = picker_in(folder.path());
    assert_eq!(
        listed(viewer.press("readme.md")),
        ["README.md", "readme.md.d/", "README.md.bak", "OLD-README.md"]
    );
    viewer.press("⏎").shows("ENCODE README.md").shows("symbol 1");
}

#[test]
fn the_picker_matches_a_name_as_it_is_read_however_it_is_stored() {
    let decomposed =
        ["résumé", "データ", "한글", "ΟΔΟΣ", "été/x"].map(|name| name.nfd().collect::<String>());
    let mut names = Vec::from_iter(decomposed.iter().map(String::as_str));
    names.extend(["ｶﾞｲﾄﾞ", "at 9\u{202f}AM"]);
    let folder = folder_of(&names);
    for (place, typed) in
        ["RÉSUMÉ", "データ", "한글", "οδος", "été/x", "ガイド", "9 am"].iter().enumerate()
    {
        picker_in(folder.path()).press(typed).press("⏎").shows(&format!("symbol {place}"));
    }
    assert_eq!(listed(picker_in(folder.path()).press("한")), ["한글"]);
}

#[cfg(target_os = "linux")]
#[test]
fn of_names_that_read_alike_the_picker_opens_the_closest() {
    let names = ["E\u{301}", "e\u{301}", "Ô", "O\u{302}"];
    let folder = folder_of(&names);
    for (place, typed) in ["É", "é", names[2], names[3]].iter().enumerate() {
        picker_in(folder.path()).press(typed).press("⏎").shows(&format!("symbol {place}"));
    }
}

#[test]
fn a_name_is_found_without_its_accents() {
    let names = ["İzmir.txt", "Diyarbakır", "Łódź", "Tromsø", "Ελλάδα", "e\u{301}te\u{301}/x"];
    let folder = folder_of(&names);
    for (place, typed) in
        ["izmir", "DIYARBAKIR", "lodz", "tromso", "ΕΛΛΑΔΑ", "ete/x"].iter().enumerate()
    {
        picker_in(folder.path()).press(typed).press("⏎").shows(&format!("symbol {place}"));
    }
}

#[test]
fn a_name_with_the_accents_that_were_typed_comes_first() {
    let folder = folder_of(&["cote", "côte", "côté.txt", "cotes", "カキ", "ガキ"]);
    let found = |typed| listed(picker_in(folder.path()).press(typed)).join(" ");
    assert_eq!(found("cote"), "cote côte cotes côté.txt");
    assert!(found("côte").starts_with("côte "));
    assert!(found("côté").starts_with("côté.txt "));
    // The voicing of a kana is no accent.
    assert_eq!(found("カキ"), "カキ");
}

#[test]
fn tab_completes_a_path_as_far_as_the_names_agree() {
    let names = ["notes/week1.txt", "notes/Week2.txt", "notes/old-week3.txt", "my-notes", "é/x"];
    let folder = folder_of(&names);
    let mut viewer = picker_in(folder.path());
    assert_eq!(typed(viewer.press("no⇥")), "");
    assert_eq!(typed(viewer.press("w⇥")), "week");
    assert_eq!(typed(viewer.press("⇥")), "week");
    assert_eq!(typed(viewer.press("2⇥")), "Week2.txt");
    viewer.press("⇥⏎").shows("ENCODE Week2.txt");
    for (keys, place) in [("e⇥⇥⏎", 4), ("notes/..⇥my⇥⏎", 3), ("notes/3⇥⏎", 2), ("notes/w↓⇥⏎", 1)]
    {
        picker_in(folder.path()).press(keys).shows(&format!("symbol {place}"));
    }
    assert_eq!(typed(picker_in(folder.path()).press("nowhere⇥")), "nowhere");
    fs::create_dir(folder.path().join("empty")).unwrap();
    assert_eq!(listed(picker_in(folder.path()).press("em⇥⇥")), ["../"]);
    assert_eq!(typed(picker_in(folder.path()).press("notes/w↓⇥")), "Week2.txt");
}

#[test]
fn tab_never_makes_enter_open_another_file() {
    let folder = folder_of(&["report.txt", "report.txt.bak", "old-report.txt", "straße", "strasz"]);
    for keys in ["rep", "report.txt", "port", "rep↓", "rep↓↓", "stras", "", "↓"] {
        let opened = |last| picker_in(folder.path()).press(keys).press(last).screen();
        assert_eq!(opened("⇥⏎"), opened("⏎"), "{keys}");
    }
}

#[test]
fn going_up_lands_on_the_folder_that_was_left() {
    let mut names = Vec::from_iter((1..=30).map(|week| format!("week{week}/day/x")));
    names.push(".hidden/x".into());
    let folder = folder_of(&Vec::from_iter(names.iter().map(String::as_str)));
    let inside = |name| picker_in(&folder.path().join(name));
    inside("week25").press("↑⏎").shows("▶ week25/").press("⌫↓").shows("▶ week26/");
    inside("week25").press("../").shows("▶ week25/").press("week3/").shows("▶ day/");
    inside("week25/day").event(Event::Paste("../../".into())).shows("▶ week25/");
    inside(".hidden").press("../").shows("▶ .hidden/");
}

#[test]
fn the_picker_lists_numbers_by_their_value() {
    let names =
        ["ch1", "ch2", "ch03", "ch10", "ch10-9", "ch10-11", "été", "fin", "第２章", "第１０章"];
    let folder = folder_of(&names);
    assert_eq!(listed(&picker_in(folder.path()))[1..], names);
}

#[test]
fn a_book_pasted_as_a_name_is_refused_with_the_cause_in_view() {
    for sentence in ["It was a long story, ", "長い長い物語"] {
        let book = sentence.repeat(300_000 / sentence.len());
        for (width, height) in [(80, 24), (50, 12)] {
            let mut viewer = Viewer::new(EXAMPLE);
            viewer.resize(width, height).press("o").event(Event::Paste(book.clone())).press("⏎");
            let Some(Dialog::Picker(picker)) = &viewer.app.dialog else { panic!("no picker") };
            let problem = picker.problem.as_ref().unwrap().get(Lang::En).to_owned();
            assert!(problem.len() < 300 && problem.contains('…'), "{problem}");
            viewer.reads(problem.split_once(": ").unwrap().1);
        }
    }
}

fn vli_file(form: Form, keep: fn(usize) -> usize) -> Source {
    let (table, number) = valli::encode(PROSE.as_bytes());
    let bytes = vli::write(&table, &number, form).unwrap();
    Source::Upload("story.vli".into(), bytes[..keep(bytes.len())].into())
}

#[test]
fn a_file_that_is_cut_short_warns_at_both_ends_and_never_says_that_the_message_is_back() {
    const WARNING: &str =
        "Warning: the file may be cut short. Its number is very small for its table.";
    let half = || vli_file(Form::Plain, |len| len / 2);
    Viewer::of(vli_file(Form::Plain, |len| len), Look::FULL).press("G").shows("is back");
    let mut opened_later = Viewer::new(EXAMPLE);
    opened_later.open(half());
    for mut viewer in [Viewer::of(half(), Look::FULL), opened_later] {
        viewer.shows(WARNING).press("→").lacks(WARNING);
        viewer.press("G").shows(WARNING).lacks("is back").shows("symbols in another order.");
        assert!(viewer.app.notice.is_some());
        viewer.press("←").lacks(WARNING).press("→").shows(WARNING);
        viewer.press("←uG").shows(WARNING).press("L").reads("同じ記号の別の並べ方になります。");
        // A neighbour is no longer what the file holds.
        viewer.press("L.G").shows("is back").lacks(WARNING).lacks("checksum");
    }
}

#[test]
fn only_a_plain_file_ends_by_saying_that_it_has_no_checksum() {
    let mut plain = Viewer::of(vli_file(Form::Plain, |len| len), Look::FULL);
    let mut half = Viewer::of(vli_file(Form::Plain, |len| len / 2), Look::FULL);
    plain.lacks_until("checksum", "G").shows("is back").hides("cut short", half.press("G"));
    plain.shows("The file has no checksum, so damage to it could go unnoticed.");
    plain.press("L").reads("壊れていても気づけないことがあります。");
    let mut checked = Viewer::of(vli_file(Form::Checked, |len| len), Look::FULL);
    checked.press("G").shows("is back").lacks("checksum");
}

#[test]
fn a_table_that_claims_too_much_may_be_damaged_unless_its_checksum_is_right() {
    let mut viewer = Viewer::new(EXAMPLE);
    let table = valli::Table::from_counts([(b'a', 5_000_000)]).unwrap();
    let file =
        |form| Source::Upload("a.vli".into(), vli::write(&table, &0u8.into(), form).unwrap());
    viewer.open(file(Form::Plain));
    viewer.shows("may be damaged, or not a .vli file");
    viewer.open(file(Form::Checked));
    viewer.shows("the message is longer than the limit").lacks("damaged");
}

#[test]
fn a_table_that_is_reordered_says_by_what_rule() {
    let decode = |table: &str| {
        Viewer::of(Source::Number { number: "1".into(), table: table.into() }, Look::FULL)
    };
    decode("i=1,o=1,d=2,h=4,e=4")
        .shows("table reordered (rarest first, ties by code point): 'e' goes before 'h'");
    decode("i=1,o=1,d=2,e=4,h=4").lacks("reordered");
    decode("a=2,b=1").shows("'b' goes before 'a'");
    decode("d=2,i=1,h=4,e=4").shows("'e' goes before 'h'");
    decode(r"\xFF=1,a=1").shows("ties by byte value): 'a' goes before 'FF'");
}
