//! What the narration says, and that all of it is on the screen.

use rand::prelude::*;

use super::{EXAMPLE, Viewer};
use crate::{
    explain::{Narration, narrate},
    text::Lang,
    viewer::{Going, Lens, action::StepAction},
};

/// The whole narration is there in both languages, and the pane under it has not moved.
fn check_fit(viewer: &mut Viewer, rows: &mut Option<usize>) {
    // Beside the ledger the narration is at its longest, because it may say what Tab draws.
    viewer.lens(Lens::Ledger);
    for lang in [Lang::En, Lang::Ja] {
        viewer.lang(lang);
        let screen = viewer.screen();
        let narration = viewer
            .app
            .narration(viewer.app.audience, viewer.tui.map.tab_draws_ways(&viewer.app))
            .paragraph(lang);
        let inside: Vec<_> = screen
            .lines()
            .skip(2)
            .map_while(|row| row.split('│').nth(1).filter(|_| row.starts_with('│')))
            .collect();
        assert_eq!(inside.concat().replace(' ', ""), narration.replace(' ', ""), "in\n{screen}");
        assert_eq!(*rows.get_or_insert(inside.len()), inside.len());
    }
}

#[test]
fn every_step_of_a_short_message_fits() {
    let rng = &mut SmallRng::seed_from_u64(22);
    let mut random = |letters: &str, len| -> String {
        let letters: Vec<_> = letters.chars().collect();
        (0..len).map(|_| letters[rng.random_range(0..letters.len())]).collect()
    };
    let fixed = [
        EXAMPLE,
        "mississippi",
        "aabbab",
        "aaaabbbb",
        "ab",
        "aaabbbccc",
        "pack my box with five dozen liquor jugs",
        "aaa",
        "",
        "すもももももももものうち",
        "いろはにほへとちりぬるを",
        "あいあいあいあいあいいあ",
    ];
    let random = [
        random("ab", 21),
        random("あい", 21),
        random("abc", 12),
        random("\n\t語", 12),
        random("abcd\u{202e}", 45),
        random("abcd\n", 45),
    ];
    for text in fixed.into_iter().chain(random.iter().map(String::as_str)) {
        let (mut viewer, mut rows) = (Viewer::new(text), None);
        for start in ["→←", "d"] {
            viewer.press(start);
            for _ in 0..=viewer.app.last_step() {
                check_fit(&mut viewer, &mut rows);
                viewer.act(StepAction::Step(Going::On));
            }
        }
    }
}

#[test]
fn every_kind_of_step_fits_with_long_numbers() {
    let long = "a".repeat(300_000) + &"\u{202e}".repeat(100_000) + &"ab\u{202e}".repeat(30);
    let spread = "ab\u{202e}\u{202e}cccddd".repeat(20_000);
    let plain = |text: &str| text.replace('\u{202e}', "\n");
    for text in [&long, &spread, &plain(&long), &plain(&spread)] {
        let (mut viewer, mut rows) = (Viewer::new(text), None);
        let keys = "→←|]|→|]|→|→|←←←|←|←|←|]|←←←←|←|→→|→|→|G|d|]|→|→|]|→|→|→|→|G|←|←|←|←|←|←";
        for keys in keys.split('|') {
            check_fit(viewer.press(keys), &mut rows);
        }
    }
}

#[test]
fn the_longest_number_that_is_written_whole_fits() {
    // Every symbol differs, so the table is at its dearest. 80! has 119 digits.
    for first in ['!', 'ぁ'] {
        let mut viewer =
            Viewer::new(&String::from_iter((first..).take(80).collect::<Vec<_>>().iter().rev()));
        let last = (1..=80u32).product::<valli::BigUint>() - 1u32;
        viewer.press("G").reads(&last.to_string());
        check_fit(&mut viewer, &mut None);
    }
}

#[test]
fn every_step_fits_beside_the_pseudocode_and_on_a_phone() {
    for (width, height) in [(100, 30), (120, 35), (52, 35), (200, 50)] {
        let (mut viewer, mut rows) = (Viewer::new("mississippi"), None);
        for start in ["→←", "d"] {
            viewer.resize(width, height).press(start);
            for _ in 0..=viewer.app.last_step() {
                check_fit(&mut viewer, &mut rows);
                viewer.act(StepAction::Step(Going::On));
            }
        }
    }
}

#[test]
fn what_happened_comes_first_with_its_whole_formula_on_one_row() {
    let mut viewer = Viewer::new(EXAMPLE);
    for (keys, formula) in [
        (":14⏎", "49 + 132 × 16 = 2161"),
        ("G", "The message is number 311041"),
        ("d:15⏎", "⌊(52 × 4!)^(1/4)⌋ + 2 = 5 + 2 = 7"),
        ("G", "The message is back: ‘hidehohedehe’"),
    ] {
        let (x, y) = viewer.press(keys).find(formula);
        assert!(y < 4 && viewer.buffer()[(x, y)].modifier.contains(ratatui::style::Modifier::BOLD));
        assert!(Narration::new(&viewer.app.facts, Lang::En).what.contains(formula));
    }
}

#[test]
fn an_estimate_says_what_each_part_of_its_formula_is() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("d:14⏎").reads("Ways are sorted by their last ‘e’, so we find that first");
    viewer
        .press("→")
        .reads("take the 4th root of 52 × 4!, round it down, and add 2")
        .reads("the largest n for which C(n, 4) = n(n-1)(n-2)(n-3) ÷ 4! is at most 52")
        .reads("is 52 × 4! = 1248")
        .reads("Its 4th root, 5.94, is near the middle of the 4 factors, which is n-1.5")
        .reads("So n is about 5.94 + 1.5. A guess will do, so we round 5.94 down to 5 and 1.5 up to 2.");
    viewer
        .press(":19⏎")
        .reads("So n is about 4.67 + 1. A guess will do, so we round 4.67 down to 4.");
}

#[test]
fn the_heading_names_a_line_only_while_the_pseudocode_is_in_view() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":13⏎").lens(Lens::Code).shows("line 3 ▶ for its k-th cell");
    viewer.lens(Lens::Auto).shows("Count the ways before ours").lacks("line 3");
    viewer.lens(Lens::Ledger).resize(200, 50).shows("line 3 ▶ for its k-th cell");
}

#[test]
fn the_strip_has_the_formula_in_the_same_order() {
    Viewer::new(EXAMPLE).lens(Lens::Digits).press(":14⏎").shows("│ 49 + 132 × 16 = 2161 │");
}

#[test]
fn it_holds_at_its_edges() {
    Viewer::sample("sorted")
        .press(":3⏎")
        .reads("C(1, 2) is 0 because we cannot choose 2 cells out of 1");
    Viewer::new("aaaabbbb")
        .press("d:2⏎")
        .reads("That leaves only the 2 that we add: half the count of ‘a’ still to place");
    Viewer::new("aabbab").press("d:3⏎").reads("The estimate 3 is too low, and position 4 is right");
    Viewer::new(EXAMPLE)
        .press("→")
        .shows("First is ‘i’")
        .press(":12⏎")
        .reads("Moving only this ‘d’ to that cell");
    Viewer::new("ab").press(":5⏎").shows("leaves 1 free cell.").press("→").reads("fits in 1 bit.");
    Viewer::new("").press("L").shows("空のメッセージ");
    for (text, keys) in [("", ""), ("", "d"), ("aaa", ""), ("aaa", "d")] {
        let mut viewer = Viewer::new(text);
        let first = narrate(&viewer.press(keys).app.facts, Lang::En);
        assert_ne!(first, narrate(&viewer.press("→").app.facts, Lang::En));
        assert_eq!(first.contains("run-length"), !text.is_empty());
    }
}

#[test]
fn the_narration_offers_tab_only_where_it_would_draw_the_ways() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Ledger).press("→").reads("in a list (Tab draws them)").press("⇥");
    assert_eq!(viewer.tui.map.lenses, [Lens::Ways]);
    viewer.reads("in a list:").lens(Lens::Digits).reads("in a list:");
}
