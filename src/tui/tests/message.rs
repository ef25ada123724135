//! The three views of the message.

use ratatui::style::Modifier;

use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    tui::{Gesture, Look},
    viewer::Going,
};

const PROSE: &str = include_str!("../../../assets/samples/prose.txt");

#[test]
fn shrunk_closes_up_over_taken_cells() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press(":13⏎m")
        .shows("symbol h d e h h e [d] e h e")
        .shows("position 0 1 2 3 4 5 6 7 8 9");
    viewer.click("11").is_at(21).press("G").shows("symbol h h h h │");
    viewer
        .press("d:10⏎")
        .shows("position 6 + offset 2 = index 8")
        .press("G")
        .shows("h i d e h o h e d e h e");
    let mut viewer = Viewer::sample("prose");
    viewer
        .press(&format!("mm{}{}↓", "]".repeat(25), "↑".repeat(9)))
        .shows("position 13 14")
        .press("↑")
        .shows("position 0 1 2");
}

#[test]
fn a_long_message_opens_as_a_page_when_there_is_room() {
    Viewer::sample("prose").shows("[page]").press("m").shows("[cells]").press("mm").shows("[page]");
    Viewer::new(EXAMPLE).resize(160, 45).shows("[cells]");
    // A page that is soon full passes the rest of its room on.
    Viewer::new(&"few words ".repeat(30)).resize(120, 40).shows("[page]").shows("Code ─");
    let mut viewer = Viewer::sample("prose");
    viewer.resize(160, 45).shows("[page]").shows("The Keeper of the Shelves");
    for keys in ["", ":900⏎", "d:4002⏎", "G"] {
        let shown = viewer.press(keys).tui.map.message.shown.len();
        assert!(shown >= 1400, "{shown} cells in\n{}", viewer.screen());
    }
}

#[test]
fn a_page_marks_the_cell_in_hand_and_fades_what_is_coded() {
    let mut viewer = Viewer::new("one two\nthree");
    // The table is \\n, space, h, n, o… so after two rounds the h at index 9 has position 7.
    viewer.press("mm/h⏎→").shows("▲ index 9, position 7, k 1");
    let ((x, y), pointer) = (viewer.find("three  "), viewer.find("▲"));
    assert_eq!(pointer, (x + 1, y + 1));
    let buffer = viewer.press("/r⏎").buffer();
    let (x, y) = viewer.find("three  ");
    assert!(
        buffer[(x + 1, y)].modifier.contains(Modifier::DIM)
            && !buffer[(x, y)].modifier.contains(Modifier::DIM)
    );
    viewer.click("hree  ").shows("index 9, position 7");
    viewer
        .press("D←")
        .shows("position 7 + offset 2 = index 9")
        .shows("···␣···↵")
        .press("G")
        .shows("one two");
}

#[test]
fn a_page_scrolls_by_its_own_lines_and_the_minimap_moves_it() {
    let mut viewer = Viewer::sample("prose");
    viewer.resize(100, 30).press("→←").shows("The Keeper of the Shelves");
    viewer.press("↓↓").lacks("The Keeper of the Shelves");
    assert_eq!(viewer.tui.map.message.shown.start, PROSE.find("\n\n").unwrap() + 2);
    viewer
        .mouse(Gesture::Wheel(Going::Back), (20, 9))
        .press("↑")
        .shows("The Keeper of the Shelves");
    viewer.press("⇟⇟⇟⇟⇟⇟⇟⇟⇟");
    assert_eq!(viewer.tui.map.message.shown.end, PROSE.trim_end().len());
    viewer.press("⎋").click("▇");
    assert!(viewer.tui.map.message.shown.contains(&PROSE.find('C').unwrap()));
}

#[test]
fn the_minimap_shows_where_the_symbol_is_dense() {
    let mut viewer = Viewer::new(&("b".repeat(600) + &"a".repeat(300)));
    viewer.press("m").shows(" a [·]···········▇▇▇▇▇▇ ");
    // Choosing the symbol brings its first cell into view.
    viewer.press("→").shows(" a ···········[·▇]▇▇▇▇▇ ");
    viewer.press("d").shows(" a [·]················· ");
}

#[test]
fn bytes_that_are_not_text_make_a_hex_dump() {
    let bytes = (0..=255).chain([0, 0]).collect();
    let mut viewer = Viewer::of(Source::Text(bytes), Look::FULL);
    viewer.shows("16 10 11 12 13 14 15 16 17 18 19 1a 1b 1c 1d 1e 1f │");
}
