//! The three views of the message.

use ratatui::style::Modifier;
use valli::Kind;

use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    text::grouped,
    tui::{Gesture, Look, SKIPPED_PAPER},
    viewer::{Going, Lens},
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
    viewer.shows("16 10 11 12 13 14 15 16 17 18 19 1A 1B 1C 1D 1E 1F │");
}

/// The characters on the screen that have this attribute.
fn with(viewer: &mut Viewer, modifier: Modifier) -> String {
    let cells = viewer.buffer().content.into_iter();
    cells.filter(|cell| cell.modifier.contains(modifier)).map(|it| it.symbol().to_owned()).collect()
}

#[test]
fn only_an_encode_strikes_a_cell_through_and_it_fades_the_cell_too() {
    let struck = |viewer: &mut Viewer| with(viewer, Modifier::CROSSED_OUT);
    for view in ["", "mm"] {
        let mut viewer = Viewer::new(EXAMPLE);
        assert_eq!(struck(viewer.press(view)), "");
        for (keys, coded) in [(":21⏎", "idod"), ("G", "ideoedee")] {
            assert_eq!(struck(viewer.press(keys)), coded);
            assert_eq!(with(&mut viewer, Modifier::CROSSED_OUT | Modifier::DIM), coded);
        }
        viewer.press("d");
        for _ in 0..29 {
            assert_eq!(struck(viewer.press("→")), "");
        }
    }
    // The newline and the space are coded first.
    assert_eq!(struck(Viewer::new("aa b\nbaa").press("mmG")), "␣bb");
}

#[test]
fn a_long_message_has_six_rows_and_a_pointer_on_every_step_about_a_cell() {
    for text in [PROSE.to_owned(), format!("\u{a0}{PROSE}")] {
        let mut viewer = Viewer::new(&text);
        viewer.lens(Lens::Ledger).press("d:6000⏎");
        for _ in 0..8 {
            let (top, strip) = (viewer.press("→").find("├ Message"), viewer.find("├ binomial"));
            assert_eq!(strip.1 - top.1 - 1, 6);
            let (x, y) = viewer.shows("├ Table").find("▲");
            assert!(viewer.buffer()[(x, y - 1)].modifier.contains(Modifier::REVERSED));
        }
    }
}

#[test]
fn the_margin_says_what_its_numbers_are() {
    let mut viewer = Viewer::new(&"one line of a song\n".repeat(40));
    viewer.press("d]]]]").shows("margin: index");
    while viewer.app.facts.step.kind != Kind::Offset {
        viewer.press("→");
    }
    viewer.shows("margin: cells skipped so far").lacks("margin: index");
    // There is room only for the count of what is above, so the margin is left empty.
    let (_, y) = viewer.resize(50, 12).shows("skipped above").lacks("margin").find("├ Message");
    assert!(viewer.screen().lines().nth(usize::from(y) + 1).unwrap().starts_with("│     "));
}

#[test]
fn skipped_cells_below_the_view_are_counted_too() {
    let mut viewer = Viewer::sample("prose");
    let offset = viewer.press("d:6002⏎").app.facts.step.index.unwrap().0
        - viewer.app.facts.step.position.unwrap().0;
    let buffer = viewer.press(&"⇞".repeat(20)).buffer();
    let lit = buffer.content.iter().filter(|cell| cell.bg == SKIPPED_PAPER).count();
    assert!(lit > 0);
    viewer.shows(&format!(" {} skipped below", grouped(offset - lit)));
}

#[test]
fn the_key_of_the_taken_cells_has_the_colour_of_their_bar() {
    let mut viewer = Viewer::sample("prose");
    let buffer = viewer.resize(120, 35).lens(Lens::Ways).press("d:6002⏎").shows("█ taken").buffer();
    let (key, bar) = (viewer.find("█ taken"), viewer.find("██"));
    assert_eq!(buffer[key].fg, buffer[bar].fg);
}

#[test]
fn an_estimate_that_has_no_cell_says_so() {
    // Six cells are free, so their positions are 0 to 5.
    for view in ["", "mm"] {
        Viewer::new("bookkeep")
            .press(view)
            .press("d:8⏎")
            .shows("estimate 6: past the last free cell");
    }
}
