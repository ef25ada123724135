//! The ledger on the screen, and the tabs around it.

use super::{EXAMPLE, Viewer};
use crate::{
    explain::ledger,
    input::Source,
    text::Lang,
    tui::{Colours, Gesture, Look, Repertoire},
    viewer::{Going, Lens},
};

fn example() -> Viewer {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Ledger);
    viewer
}

#[test]
fn the_ledger_keeps_the_steps_so_far_and_marks_the_current_one() {
    let mut viewer = example();
    viewer.press(":14⏎").shows("[Ledger]").shows("remove ‘o’ 10 left hdehhedehe");
    viewer.shows("2nd ‘d’ at 6 sum 1 + C(6, 2) = 16").shows("▶ accumulator 49 + 132 × 16 = 2161");
    viewer.lacks_until("5940", "→").shows("▶ combiner 132 × C(10, 2) = 5940");
    viewer.press("←").lacks("5940");
    viewer.press("d:11⏎").shows("▶ place 2nd ‘d’ 16 - 15 = 1 hihhhohhdhhh");
}

#[test]
fn one_tab_leads_to_the_picture_and_every_tab_is_shown_whole_in_its_turn() {
    for lang in [Lang::En, Lang::Ja] {
        for (width, height) in [(80, 24), (52, 35), (100, 30)] {
            let mut viewer = example();
            viewer.lang(lang);
            viewer.resize(width, height).press(":14⏎");
            for lens in Lens::ALL {
                viewer.shows(&format!("[{}", lang.pick(lens.name()))).press("⇥");
            }
        }
    }
    example().press(":14⏎⇥").shows("[Why: Digits]");
    example().click("+6 more").shows("[Ways]");
}

#[test]
fn a_larger_screen_has_the_ledger_and_the_picture() {
    for (width, height) in [(100, 32), (120, 35), (200, 50)] {
        let mut viewer = example();
        viewer.resize(width, height).press(":14⏎");
        viewer.shows("▶ Digits").shows("1st ‘i’ at 1 sum 0 + C(1, 1) = 1").shows("Table");
    }
}

#[test]
fn it_scrolls_and_a_click_goes_to_a_line() {
    let mut viewer = example();
    let first_line = "message 12 cells";
    viewer
        .resize(80, 27)
        .press("G")
        .shows("▶ number")
        .lacks_until("1st ‘i’", &"k".repeat(40))
        .shows(first_line)
        .lacks("▶ number");
    viewer.press("j").lacks(first_line);
    let line = viewer.find("1st ‘o’ at 4");
    viewer.mouse(Gesture::Wheel(Going::Back), line).shows(first_line).is_at(25);
    viewer.click("1st ‘o’ at 4").is_at(7).shows("▶ 1st ‘o’ at 4");
    viewer.press("Gkkk→←").shows("▶ remove ‘e’");
}

#[test]
fn in_a_quiz_it_stops_before_the_question() {
    let mut viewer = example();
    viewer.resize(100, 32).press(":13⏎p").shows("Your answer");
    viewer.shows("▶ 2nd ‘d’ at 6 sum 1 + C(6, 2) = 16").lacks_until("2161", "s");
}

#[test]
fn no_line_is_cut_short() {
    let book = "the quick brown fox jumps over the lazy dog. ".repeat(300);
    for text in [EXAMPLE, "the quick brown fox jumps over it.", "すもももももももものうち", &book]
    {
        for size in [(80, 24), (80, 26), (100, 30)] {
            let mut viewer = Viewer::new(text);
            viewer.lens(Lens::Ledger).resize(size.0, size.1);
            // At 80×24 a book leaves the ledger four rows, which one line can nearly fill.
            let earlier = usize::from(size.1 > 24 || text != book);
            for keys in "]|]|→|]←←←|→|→|G|←←|d|]|]|→|→|→|→|G|←←←←←".split('|')
            {
                viewer.press(keys);
                for lang in [Lang::En, Lang::Ja] {
                    viewer.lang(lang);
                    let (step, screen) = (viewer.app.step(), viewer.screen());
                    let inside_last_pane = |row: &str| row.rsplit('│').nth(1).map(str::to_owned);
                    let pane: String = screen.lines().filter_map(inside_last_pane).collect();
                    for line in ledger::lines(
                        &viewer.app.stepper,
                        step.saturating_sub(earlier)..=step,
                        lang,
                    ) {
                        let whole = (line.label + &line.formula).replace(' ', "");
                        assert!(pane.replace(' ', "").contains(&whole), "no {whole} in\n{screen}");
                    }
                }
            }
        }
    }
}

#[test]
fn in_ascii_our_marks_change_and_the_users_do_not() {
    let look = Look { colours: Colours::None, repertoire: Repertoire::AsciiMarks };
    let mut viewer = Viewer::of(Source::Text("×÷×÷÷".into()), look);
    viewer.lens(Lens::Ledger).press("dG").shows("The message is back: '×÷×÷÷'.");
    viewer.shows("place 2nd '×' 1 - 1 = 0 ÷÷×÷÷").shows("C(2, 2) = 1 <=1 < 3");
    viewer.press("k").shows("[(1 x 2!)^(1/2)] + 1 = 2");
}
