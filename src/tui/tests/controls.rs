use std::time::Duration;

use super::{EXAMPLE, Look, Viewer};
use crate::{
    tui::{Event, Gesture, picture},
    viewer::{Going, Key, Lens, Request},
};

impl Viewer {
    /// Lets this many seconds go by, a second at a time.
    fn pass(&mut self, seconds: u64) -> &mut Self {
        self.wait(Duration::ZERO);
        (1..seconds).fold(self, |viewer, _| viewer.wait(Duration::from_secs(1)))
    }
}

#[test]
fn keys_move_by_step_by_symbol_and_to_the_ends() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("←[").is_at(0).press("→l").is_at(2).press("h").is_at(1);
    viewer.press("]").is_at(6).press("]→").is_at(12).press("[").is_at(11).press("[").is_at(6);
    viewer.press("G→]").is_at(25).press("[").is_at(17).press("g").is_at(0);
    viewer.press("d").shows("DECODE").shows("311041").press("Gd").shows("ENCODE").is_at(0);
}

#[test]
fn continue_stops_at_breakpoints_in_both_directions() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .lens(Lens::Code)
        .press("4")
        .shows("●4")
        .press("c")
        .is_at(3)
        .press("cc")
        .is_at(14)
        .press("C")
        .is_at(8);
    viewer
        .press("→bc")
        .is_at(14)
        .press("c")
        .is_at(15)
        .press("45c")
        .is_at(25)
        .shows("There is no breakpoint");
}

#[test]
fn play_stops_at_a_breakpoint_and_at_the_end_and_then_nothing_wakes_it() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(" ").pass(2).is_at(2).press(" ").pass(9).is_at(2);
    viewer.press("6 ").pass(9).is_at(5).press("6++++++++ ").pass(1).is_at(25);
    assert_eq!(viewer.tick(), None);
}

#[test]
fn find_goes_to_a_round_or_to_the_step_for_an_index() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press("/d⏎")
        .is_at(11)
        .press("/9⏎")
        .is_at(20)
        .press("/0⏎")
        .is_at(20)
        .shows("no step handles it");
    viewer.press("/12⏎").shows("must be below 12").press("⎋d/9⏎").is_at(22);
    Viewer::new("0 0010").press("/1⏎").is_at(6).press("/#1⏎").is_at(2).press("/\\s⏎").is_at(1);
}

#[test]
fn the_mouse_reaches_cells_rows_lenses_and_the_timeline() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .click("8    9")
        .is_at(13)
        .click("e        4")
        .is_at(17)
        .click("Code")
        .click("combiner ×=")
        .shows("●5");
    viewer
        .press("g")
        .click("+6 more")
        .click("Digits")
        .shows("is one digit")
        .click("132")
        .is_at(11)
        .click("ENCODE")
        .shows("DECODE");
    viewer.mouse(Gesture::Press, (78, 22)).is_at(29);
    viewer.mouse(Gesture::Drag, (0, 3)).is_at(0);
    viewer.mouse(Gesture::Wheel(Going::On), (9, 22)).is_at(1);
}

#[test]
fn the_message_and_the_table_scroll_and_a_step_brings_them_back() {
    let mut viewer = Viewer::sample("prose");
    viewer
        .press("m→←↓")
        .shows("index 13 14")
        .mouse(Gesture::Wheel(Going::On), (20, 10))
        .shows("index 26 27");
    viewer.press("⇞↑↑").shows("index 0 1").press("⇟→").shows("symbol h e ␣ b o x . ␣ C");
    // The rarest symbols are C, F and H.
    viewer.shows("▶ C 1").press("JJ").lacks("│ F 1").shows("│ H 1");
    viewer.mouse(Gesture::Wheel(Going::Back), (5, 18)).shows("│ F 1").lacks("▶ C 1");
}

#[test]
fn nothing_wraps_past_65535_cells_or_steps() {
    let mut viewer = Viewer::new(&("a".repeat(70_000) + &"b".repeat(70_001) + "a"));
    viewer
        .press("m:70002⏎")
        .shows("step 70,002 / 70,006")
        .shows("C(140001, 70001)")
        .shows("140000 140001");
    viewer.mouse(Gesture::Press, (78, 22)).is_at(70_006);
}

#[test]
fn the_message_follows_the_position_being_sought() {
    let mut viewer = Viewer::new(&format!("ba{}a{}", "c".repeat(500), "c".repeat(500)));
    viewer.press("md4c").shows("estimate 501").shows("500 501 502");
}

#[test]
fn capital_d_goes_to_the_matching_step_and_back() {
    // The steps are those of the traces in tests/fixtures: term and place, accumulate and split.
    for (encode, decode) in [
        (2, 3),
        (12, 13),
        (13, 11),
        (21, 18),
        (18, 28),
        (3, 1),
        (14, 7),
        (22, 14),
        (0, 29),
        (25, 0),
    ] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(&format!(":{encode}⏎D")).shows("DECODE").is_at(decode);
        viewer.press("D").shows("ENCODE").is_at(encode);
    }
    Viewer::new(EXAMPLE).press("d:8⏎D").is_at(13).press("→→D").is_at(7);
}

#[test]
fn turning_keeps_the_overview() {
    let mut viewer = Viewer::sample("prose");
    for key in ['d', 'D', 'd'] {
        viewer.tui.handle(Event::Key(Key::Char(key)));
        assert!(viewer.app.overview.is_some());
    }
}

#[test]
fn a_still_waits_for_the_overview_only_if_it_shows_it() {
    for (lens, is_needed) in [(Lens::Auto, false), (Lens::Sizes, true)] {
        let mut viewer = Viewer::sample("prose");
        viewer.press(":3⏎").lens(lens).app.overview = None;
        let screen = picture::text(&picture::screen(&mut viewer.app, Look::FULL, (80, 24).into()));
        assert_eq!(
            (viewer.app.overview.is_some(), screen.contains("Huffman")),
            (is_needed, is_needed)
        );
    }
}

#[test]
fn full_width_keys_are_commands_but_stay_themselves_in_a_message() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("ｌｌｈ").is_at(1).press("？").shows("glossary").press("⎋\u{3000}");
    assert!(viewer.app.playback.is_playing());
    assert_eq!(viewer.tui.handle(Event::Key(Key::Char('ｑ'))), Some(Request::Quit));
    viewer.press("ｉｑq⏎").shows("symbol ｑ q");
}

#[test]
fn an_input_methods_punctuation_is_its_keys_and_other_letters_are_explained() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("」」").is_at(6).press("「").is_at(1).press("。").shows("hdiehohedehe");
    viewer.press("、").shows("hidehohedehe").press("・").shows("Go to a symbol").press("⎋");
    viewer.press("й").shows("‘й’ is not a command").press("い").shows("‘い’ is not a command");
}

#[test]
fn the_page_keys_step_when_there_is_nothing_to_scroll() {
    Viewer::new(EXAMPLE).press("⇟⇟⇟⇞").is_at(2);
    Viewer::sample("prose").press("m⇟").is_at(0).shows("index 13 14");
}

#[test]
fn a_frame_draws_the_content_that_the_key_left_and_does_not_build_it_again() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("→").app.content.status = Some("left by the key".into());
    viewer.wait(Duration::ZERO).shows("left by the key").press("→").lacks("left by the key");
}
