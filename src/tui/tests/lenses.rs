//! What the lenses show, against values worked out by hand or by other means.

mod legibility;
mod pictures;

use super::{EXAMPLE, Viewer};
use crate::viewer::Lens;

#[test]
fn auto_follows_the_step_until_a_lens_is_pinned() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .shows("[Why: Neighbours]")
        .press("→")
        .shows("[Why: Ways]")
        .press("→")
        .shows("[Why: Ways]");
    viewer
        .shows("Count the ways before ours")
        .press("→")
        .shows("[Why: Digits]")
        .press("G")
        .shows("[Why: Sizes]");
    viewer
        .press("d:8⏎")
        .shows("[Why: Pascal]")
        .press("→")
        .shows("[Why: Pascal]")
        .press("→")
        .shows("[Why: Ways]");
    viewer.press("⇥⇥⇥").shows("[Digits]").press("→").shows("[Digits]");
    viewer.press("⇥⇥⇥⇥⇥⇥").shows("[Why:");
    // Fast play holds one picture.
    viewer.press(":8⏎++ ").shows("[Why: Ways]");
}

#[test]
fn ways_lists_a_block_for_each_term_and_marks_its_span() {
    let mut viewer = Viewer::new(EXAMPLE);
    // Where rows are few, a block has one line for all its ways.
    viewer.press(":13⏎").shows("ways 0–14 ░░ 2 here ░ · · · · + C(6, 2) = 15");
    viewer
        .resize(80, 27)
        .shows("0 d d · · · · · · · · ┐ C(6, 2) = 15")
        .shows("14 · · · · d d · · · · ┘");
    viewer
        .shows("15 d · · · · · d · · · ─ C(1, 1) = 1")
        .shows("▶ way 16 · d · · · · d · · · ◀ ours");
    viewer.shows("k ━━━━━╌╌╌╌╌━━━1━━━━━━━━━━━╌╌╌╌╌━━━━━━━━━━ 2");
    viewer.press("←").shows("to be counted").lacks("= 15");
    viewer
        .press("d:11⏎")
        .shows("▶ ways 15–20 ░░ 1 here ░ d · · · ◀ C(6, 2) ≤ 16")
        .shows("d · · C(7, 2) > 16");
}

#[test]
fn a_large_pane_draws_every_way_and_a_book_gets_bars() {
    let mut viewer = Viewer::new(EXAMPLE);
    // The last C(7, 3) = 35 ways have a cell at position 7.
    viewer.resize(120, 40).press(":21⏎").shows(&format!("│ 7 {} │", "█".repeat(35)));
    viewer.shows("C(7, 4) = 35").shows("C(5, 3) = 10").shows("C(4, 2) = 6").shows("way 52");
    // C(99, 50) is half of C(100, 50).
    let mut viewer = Viewer::new(&"ba".repeat(50));
    viewer.press(":51⏎").shows("▶C(99, 50) ███").shows("50%");
}

#[test]
fn pascal_lights_the_terms_and_brackets_the_sum() {
    let mut viewer = Viewer::new(EXAMPLE);
    // The e's are at positions 1, 4, 5 and 7.
    viewer
        .lens(Lens::Pascal)
        .press(":21⏎")
        .shows("1│ 1 (1) 0")
        .shows("4⋮ 1 4 (6) 4 1")
        .shows("5│ 1 5 10 (10) 5 1");
    viewer.shows("7⋮ 1 7 21 35 [35] 21").shows("add up to the sum, 52");
    let mut viewer = Viewer::sample("aabbab");
    viewer
        .lens(Lens::Pascal)
        .press("d5c")
        .shows("4 6 [4] 1 0 0 ≤ sum")
        .shows("5 10 [10] 5 1 0 > sum");
}

#[test]
fn pascal_derives_the_estimate_and_lists_the_tries() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("d:15⏎").shows("n-3 n-2 n-1 n").shows("to 52 × 4! = 1248");
    viewer
        .resize(80, 27)
        .shows("Take its 4th root, 5.94, as their average")
        .shows("5.94 down to 5 and 1.5 up to 2.")
        .hides("try 1", Viewer::new(EXAMPLE).resize(80, 27).press("d:16⏎"));
    viewer.resize(120, 35).shows("○ estimate");
    let mut viewer = Viewer::sample("aabbab");
    viewer.press("d4c").shows("try 1: fits").shows("try 2: fits ✓").shows("try 3: too big");
}

#[test]
fn shortened_numbers_are_rounded_and_no_sum_equals_its_radix() {
    // C(100, 50) = 100891344545564193334812497256, and the last way's rank is one less.
    let mut viewer = Viewer::new(&("b".repeat(50) + &"a".repeat(50)));
    viewer
        .lens(Lens::Pascal)
        .press("→")
        .shows("[1.01e29]")
        .resize(120, 35)
        .press("G")
        .shows("1.01e29 <radix");
    let mut viewer = Viewer::new(&("c".repeat(200) + &"b".repeat(100) + &"a".repeat(90)));
    viewer.resize(80, 28).press("d→").shows("sum <radix").shows("column just under 1.50e90");
    // Python's math.comb(1925, 83) is 1.7088…e147.
    Viewer::sample("prose").press(":900⏎").shows("d 83 1.71e147");
}

#[test]
fn digits_go_in_during_an_encode_and_come_out_during_a_decode() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.resize(130, 37).lens(Lens::Digits).press(":13⏎").shows("sum [1] [4] [?] [?]").press("→");
    viewer.shows("sum [1] [4] [16] [?]").shows("49 + 132 × 16 = 2161");
    viewer.shows("radix 12 11 45 70").shows("combiner 1 12 132 5940");
    // log2 of 12, 11, 45 and 70, and each over log2 415800 = 18.665.
    viewer.shows("bits 3.6 3.5 5.5 6.1").shows("% of bits 19.2 18.5 29.4 32.8");
    viewer.press("d").shows("sum [?] [?] [?] [?]").press(":4⏎").shows("sum [1] [4] [?] [?]");
}

#[test]
fn the_grid_is_read_forwards_and_backwards() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press(":8⏎")
        .shows("▶ row 4 48 · ● · · · · · · · · · · 59")
        .shows("row 4, column 1: 1 + 12 × 4 = 49");
    viewer
        .resize(80, 27)
        .press("→")
        .shows("row 10 120 ·")
        .shows("· 131")
        .shows("counts them all: 12 × 11 = 132");
    viewer.press("d→").shows("▶ row 25920 311040 · ● ·").shows("311041 is in row 25920");
}

#[test]
fn neighbours_can_be_watched_instead() {
    for turn in ["", "d"] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer
            .lens(Lens::Neighbours)
            .press(turn)
            .press("G")
            .shows("311040 [i] h d e")
            .shows("311042 h d [i] e");
        // The carry moves o, and shifts every other cell.
        viewer.shows("311039 h d e [o] h h e d e h e i");
        viewer
            .press(".")
            .shows("▶ 311042")
            .shows("symbol h d i e h o")
            .click("311040")
            .shows("symbol i h d e");
        viewer
            .press(">")
            .shows("▶ 415799")
            .shows("symbol h h h h e e e e d d o i")
            .press(".")
            .shows("is the last");
        viewer.press("<").shows("▶ 0 i o d d").press(",").shows("is the first");
        assert_eq!(viewer.app.step(), viewer.app.last_step());
    }
}

#[test]
fn neighbours_differ_on_the_screen() {
    Viewer::sample("japanese")
        .resize(80, 27)
        .press("→←")
        .shows("11760 う も[す]も")
        .shows("11761 も[う]す も");
    // Here the carry changes both ends of a message that is too long to show.
    let mut viewer = Viewer::new(&format!("b{}a", "c".repeat(999)));
    viewer.resize(80, 27).press("→←").lens(Lens::Neighbours).shows("[b]").shows("…");
    let screen = viewer.screen().replace(['[', ']', ' '], "");
    let rows = screen.lines().skip(16).take(9).map(|line| line.rsplit('│').nth(1).unwrap_or(line));
    let looks: std::collections::HashSet<_> =
        rows.map(|row| row.replace(|c: char| c.is_ascii_digit() || c == '▶', "")).collect();
    assert_eq!(looks.len(), 9, "{screen}");
}

#[test]
fn a_decode_keeps_its_message_back_until_asked() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Neighbours).shows("▶ 311041 h i d e").shows("[o]");
    viewer.press("d").shows("▶ 311041 not decoded yet").lacks("h i d e");
    viewer.press(":4⏎").shows("▶ 311041 · i · · · · · · · · · ·").lacks("[o]");
    viewer.press("r").shows("▶ 311041 h i d e h o");
}

#[test]
fn neither_a_title_nor_an_earlier_reveal_gives_a_decode_away() {
    Viewer::new(EXAMPLE).shows(EXAMPLE).press("dr").lens(Lens::Neighbours).shows("h i d e");
    let mut viewer = Viewer::new("abc");
    viewer.lens(Lens::Neighbours).press("ri⇥311041⏎i=1,o=1,d=2,e=4,h=4⏎").lacks("h i d e");
    viewer.press(".,").shows("▶ 311041").lacks(EXAMPLE);
}

#[test]
fn ways_that_have_no_room_are_still_accounted_for() {
    // Ours is way 4, and each of the ways 0 to 3 is a block of its own.
    let mut viewer = Viewer::new("baaaabbbb");
    viewer.press(":4⏎").shows("way 1 a a a · a · · · · + C(3, 3) = 1");
    viewer.shows("ways 2–3 ⋮ ─ 2 more").shows("way 4 · a a a a · · · · ◀ ours");
    Viewer::new(EXAMPLE).press(":21⏎").shows("+ C(7, 4) = 35").shows("ways 35–51 ⋮ ─ 17 more");
}

#[test]
fn a_large_screen_has_the_plots() {
    for (columns, rows) in [(120, 35), (160, 45), (200, 50)] {
        for lens in [Lens::Auto, Lens::Pascal] {
            Viewer::new(EXAMPLE)
                .resize(columns, rows)
                .lens(lens)
                .press("d:16⏎")
                .shows("● position");
        }
        for lens in [Lens::Auto, Lens::Sizes] {
            Viewer::new(EXAMPLE).resize(columns, rows).lens(lens).press("G").shows("Valli + table");
        }
    }
}

#[test]
fn nothing_in_a_picture_misleads() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":20⏎").shows("3 here").press("→").shows("4 here");
    viewer.resize(120, 35).shows("d ■■ 2").shows("e ■■■■ 4");
    // Every term of ‘e’ has the colour of ‘e’.
    let (buffer, own) = (viewer.buffer(), viewer.find("e ■"));
    for term in ["C(7, 4) = 35", "C(5, 3) = 10", "C(4, 2) = 6", "C(1, 1) = 1"] {
        assert_eq!(buffer[viewer.find(term)].fg, buffer[own].fg);
    }
    Viewer::new("abb").resize(200, 50).shows("a ■");
    Viewer::new(&("a".repeat(9) + &"b".repeat(20))).resize(200, 50).shows("b ━━━").lacks("a ■");
    viewer.press("d:14⏎").shows("So the number, 52, is itself the sum");
    let mut viewer = Viewer::sample("prose");
    viewer.resize(160, 45).press("dG[→→→").shows("offset");
    let red =
        viewer.buffer().content.iter().filter(|cell| cell.fg == ratatui::style::Color::Red).count();
    assert!(red < 300, "{red}");
}
