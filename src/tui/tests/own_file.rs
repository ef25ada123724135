//! What someone sees of a file of their own, and what keeps their place in it.

use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    tui::{Event, Look},
    viewer::{Key, Lens, Request},
};

const VERSE: &str = "The kettle hums a winter tune,\nThe window holds a paper moon,\n\
                     A spoon lies sleeping in a cup,\nAnd no one wants to wash it up.";

fn file(name: &str, text: &str) -> Viewer {
    let mut viewer = Viewer::of(Source::Upload(name.into(), text.into()), Look::FULL);
    viewer.lens(Lens::default());
    viewer
}

#[test]
fn a_verse_whose_cells_do_not_fit_opens_whole_as_a_page() {
    for (columns, rows) in [(80, 24), (120, 35)] {
        let mut viewer = file("verse.txt", &format!("{VERSE}\n"));
        viewer.resize(columns, rows).shows("[page]").shows("final newline dropped");
        for keys in ["", "→→"] {
            VERSE.lines().fold(viewer.press(keys), |viewer, line| viewer.shows(line));
        }
        viewer.shows("index 124, position 124, k 1");
    }
}

#[test]
fn blank_lines_at_the_start_do_not_leave_the_pane_empty() {
    let mut viewer = file("book.txt", &("\n".repeat(6) + &format!("{VERSE}\n").repeat(30)));
    for keys in ["", "G", "dG"] {
        viewer.press(keys);
        assert!(viewer.tui.map.message.shown.contains(&6), "{}", viewer.screen());
    }
    viewer.press("↑↑↑↑↑↑");
    assert_eq!(viewer.tui.map.message.shown.start, 0);
}

#[test]
fn a_text_keeps_its_own_line_breaks() {
    for (length, columns, rows) in [(72, 80, 24), (72, 120, 35), (80, 120, 35)] {
        let line = format!("{}end", &"a few words ".repeat(9)[..length - 3]);
        // The first lines are short, as a title is.
        let book =
            "title\n".repeat(400) + &format!("{line}Z\n")[1..] + &format!("{line}\n").repeat(400);
        let mut viewer = file("book.txt", &book);
        viewer.resize(columns, rows).press("/Z⏎").shows(&line).shows("endZ");
    }
}

#[test]
fn choosing_a_symbol_brings_its_first_cell_into_view() {
    let text = format!("{}x{}x", "a b ".repeat(900), "b a ".repeat(900));
    for view in ["", "m"] {
        let mut viewer = Viewer::new(&text);
        viewer.press(view).press("→").shows("Choose a symbol");
        assert!(viewer.tui.map.message.shown.contains(&3600));
    }
}

#[test]
fn the_first_step_has_the_table_that_it_speaks_of() {
    for (columns, rows) in [(60, 24), (80, 24), (100, 30), (120, 35)] {
        for mut viewer in [Viewer::sample("prose"), Viewer::new(VERSE), Viewer::new(EXAMPLE)] {
            viewer.lens(Lens::Ledger).resize(columns, rows).shows("├ Table").shows("count");
        }
    }
}

#[test]
fn a_border_has_running_text_only_if_there_is_room_to_read_it() {
    let mut viewer = Viewer::sample("prose");
    viewer.press("m").shows("[cells] (m to change) ─ The Keeper of the");
    viewer.resize(52, 24).shows("[cells] (m to change) ──");
}

#[test]
fn each_direction_keeps_its_step_until_the_message_changes() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":13⏎d").is_at(0).press("d").is_at(13).press("d→→d").is_at(13).press("d").is_at(2);
    viewer.press("t⎋d").is_at(13).press("dibanana⏎d").is_at(0);
}

#[test]
fn the_other_unit_keeps_the_step_only_if_the_run_is_the_same() {
    Viewer::new(EXAMPLE).press(":13⏎u").shows("12 bytes").is_at(13).press("du").is_at(0);
    Viewer::new(EXAMPLE).press("d:9⏎uu").shows("12 characters").shows("DECODE").is_at(9);
    Viewer::new("café crème").press(":5⏎u").shows("12 bytes").is_at(0);
}

#[test]
fn a_key_that_changes_the_message_says_so_and_offers_to_undo_it() {
    for (key, now) in [(".", "next"), (",", "previous"), ("<", "first"), (">", "last")] {
        let notice = format!("The message is now the {now} arrangement. Press z to undo.");
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.shows(EXAMPLE).press(key).shows(&notice).lacks(EXAMPLE).press("z").shows(EXAMPLE);
    }
    Viewer::new(EXAMPLE).press("u").shows("Each cell is now a byte. Press z to undo.");
}

#[test]
fn a_decode_is_headed_by_its_number_or_its_file() {
    for mut viewer in [Viewer::new(EXAMPLE), Viewer::sample(EXAMPLE)] {
        viewer.shows(EXAMPLE).press("d").shows("DECODE number 311041 · 12").lacks(EXAMPLE);
    }
    file("word.txt", EXAMPLE).press("d").shows("DECODE word.txt").press(".").shows("number 311042");
}

#[test]
fn a_number_is_carried_from_the_full_values_to_a_decode() {
    let number = valli::encode(VERSE.as_bytes()).1.to_string();
    let mut viewer = Viewer::new(VERSE);
    viewer.press("Gv").shows("Press c to copy the number");
    assert_eq!(viewer.tui.handle(Event::Key(Key::Char('c'))), Some(Request::Copy));
    assert_eq!(viewer.shows("Copied").shared(), Some(&*number));

    // The same digits, as a selection of the screen's rows has them.
    let (screen, (_, first)) = (viewer.screen(), viewer.find(&number[..70]));
    let rows = screen.lines().skip(first.into()).take(2);
    let selected = Vec::from_iter(rows).join("\r");
    viewer.press("⎋<i⇥").event(Event::Paste(selected)).press("⏎⏎G").shows("DECODE");
    VERSE.lines().fold(&mut viewer, |viewer, line| viewer.shows(line));
}
