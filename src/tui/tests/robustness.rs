use std::time::Duration;

use proptest::prelude::*;

use super::{EXAMPLE, Viewer};
use crate::tui::{
    Going, Lens,
    event::{Event, Gesture},
};

#[test]
fn no_size_panics_on_any_screen_or_popup() {
    let widths = [0, 1, 2, 7, 49, 50, 51, 72, 73, 79, 80, 117, 131, 400];
    for text in ["", EXAMPLE, &"長い\u{202e}message ".repeat(40)] {
        let lenses =
            ["", "]→⇥", "]→→⇥⇥L", "⇥⇥⇥", "⇥⇥⇥⇥", "u⇤", "d]→→→⇥", "d]]]→→", "]→m", "d]→→mm"];
        for keys in lenses.into_iter().chain([
            "]p",
            "?",
            "v",
            "iab",
            "o",
            ":x⏎",
            "/",
            "e",
            "t⇟⇟⇟⇟⇟⇟⇟",
            "t]→→→→→",
            "t]]→→→→→→",
            "a⏎→",
            "ac",
            "apph",
            "t⇟⇟⇟⇟⇟⇟⇟⇟⇟⇟⇟⇟",
            "psp",
        ]) {
            let mut viewer = Viewer::new(text);
            viewer.press(keys);
            for (width, height) in
                widths.into_iter().flat_map(|w| (0..27).chain([33, 35, 50]).map(move |h| (w, h)))
            {
                viewer.size = (width, height).into();
                let screen = viewer.screen();
                let small = width < 50 || height < 12;
                assert!(width < 7 || height < 3 || small == screen.contains("50×12"), "{screen}");
            }
        }
    }
}

#[derive(Clone, Debug)]
enum Act {
    Key(char),
    Mouse(Gesture, u16, u16),
    Resize(u16, u16),
    Paste(String),
    Wait(u64),
}

fn act() -> impl Strategy<Value = Act> {
    // The picker is left out, because it would wander over this machine's files.
    let keys: Vec<_> =
        "←→→→↑↓⏎⏎⇥⇤⇞⇟⌫⎋⎋[]gG:/ +-bcC13479jkJKdipvu,.<>L?s=界mmDrtaaxh".chars().collect();
    let kinds = vec![
        Gesture::Press,
        Gesture::Drag,
        Gesture::Release,
        Gesture::Wheel(Going::Back),
        Gesture::Wheel(Going::On),
    ];
    prop_oneof![
        12 => prop::sample::select(keys).prop_map(Act::Key),
        4 => (prop::sample::select(kinds), 0..130u16, 0..45u16).prop_map(|(kind, x, y)| Act::Mouse(kind, x, y)),
        1 => (30..220u16, 8..60u16).prop_map(|(width, height)| Act::Resize(width, height)),
        1 => any::<String>().prop_map(Act::Paste),
        2 => (0..3000u64).prop_map(Act::Wait),
    ]
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn random_use_neither_panics_nor_leaks_a_control_character(
        text in "[abc]{0,30}|[a-z \\n\\x1b\\x9b]{0,300}|\\PC{0,20}",
        acts in prop::collection::vec(act(), 0..120),
    ) {
        let mut viewer = Viewer::new(&text);
        for act in acts {
            match act {
                Act::Key(key) => viewer.press(&key.to_string()),
                Act::Mouse(kind, x, y) => viewer.mouse(kind, (x, y)),
                Act::Resize(width, height) => viewer.resize(width, height),
                Act::Paste(text) => viewer.event(Event::Paste(text)),
                Act::Wait(milliseconds) => viewer.wait(Duration::from_millis(milliseconds)),
            };
            viewer.app.dialog.take_if(|dialog| matches!(dialog, crate::tui::dialogs::Dialog::Picker(_)));
            prop_assert!(!viewer.screen().chars().any(|c| c.is_control() && c != '\n'));
            prop_assert_eq!(&viewer.app.facts.step, &viewer.app.stepper.machine().current());
        }
    }
}

#[test]
fn no_short_or_narrow_screen_panics_on_any_kind_of_step() {
    for text in [EXAMPLE, "bbbbbaaaa", &"the same few words ".repeat(20)] {
        let mut viewer = Viewer::new(text);
        for keys in "|]|→|]←←←|→|→|G|d|G[|→|→|→|→|G".split('|') {
            viewer.press(keys);
            for lens in Lens::ALL {
                for (width, height) in
                    [50, 80, 120].into_iter().flat_map(|w| (12..24).map(move |h| (w, h)))
                {
                    viewer.size = (width, height).into();
                    assert_eq!(viewer.lens(lens).screen().lines().count(), usize::from(height));
                }
            }
        }
    }
}
