use std::time::Duration;

use proptest::prelude::*;

use super::{EXAMPLE, Viewer, key_code};
use crate::{
    tui::{Event, Gesture},
    viewer::{Going, Lens, dialogs::Dialog},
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
        "←→→→↑↓⏎⏎⇥⇤⇞⇟⌫⎋⎋[]gG:/ +-bcC13479jkJKdipvu,.<>L?s=界mmDrtaaxhzzZ".chars().collect();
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

/// Does one thing, and lets any slow work end. It draws no frame, unless the size has changed.
fn perform(viewer: &mut Viewer, act: &Act) {
    match act.clone() {
        Act::Key(key) => _ = viewer.tui.handle(Event::Key(key_code(key))),
        Act::Mouse(gesture, x, y) => _ = viewer.tui.handle(Event::Mouse(gesture, (x, y).into())),
        Act::Resize(width, height) => _ = viewer.resize(width, height),
        Act::Paste(text) => _ = viewer.tui.handle(Event::Paste(text)),
        Act::Wait(milliseconds) => _ = viewer.wait(Duration::from_millis(milliseconds)),
    }
    viewer.finish_work();
    viewer.app.dialog.take_if(|dialog| matches!(dialog, Dialog::Picker(_)));
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    /// One viewer draws after every event, and the other only after each burst.
    #[test]
    fn random_bursts_do_what_slow_typing_does_and_leak_no_control_character(
        text in "[abc]{0,30}|[a-z \\n\\x1b\\x9b]{0,300}|\\PC{0,20}",
        mode in prop::sample::select(vec!["", "a", "ap", "t", "p", "?"]),
        bursts in prop::collection::vec(prop::collection::vec(act(), 1..8), 0..30),
    ) {
        let (mut slow, mut quick) = (Viewer::new(&text), Viewer::new(&text));
        slow.press(mode);
        quick.press(mode);
        for burst in bursts {
            for act in &burst {
                perform(&mut quick, act);
                perform(&mut slow, act);
                prop_assert!(!slow.screen().chars().any(|c| c.is_control() && c != '\n'));
                prop_assert_eq!(&slow.app.facts.step, &slow.app.stepper.machine().current());
            }
            prop_assert_eq!(quick.screen(), slow.screen());
        }
    }
}

#[test]
fn a_click_right_behind_a_delete_finds_the_cells_as_they_now_are() {
    let mut viewer = Viewer::new("banana");
    // The right edge of the last cell, where there is none once the row is shorter.
    let (last, row) = (viewer.press("a").find("4         5").0 + 13, viewer.find("[b]").1);
    let burst = [
        Act::Key('x'),
        Act::Mouse(Gesture::Press, last, row),
        Act::Mouse(Gesture::Drag, last - 10, row),
    ];
    burst.iter().for_each(|act| perform(&mut viewer, act));
    Viewer::new("anana").press("a⏎").shows("◀n▶").press("⏎→⏎").shows("◀a▶");
    viewer.shows("ARRANGE anana").lacks("◀a▶").lacks("◀n▶");
}

#[test]
fn a_short_or_narrow_screen_is_whole_on_every_kind_of_step() {
    for text in [EXAMPLE, "bbbbbaaaa", &"the same few words ".repeat(20)] {
        let mut viewer = Viewer::new(text);
        for keys in "|]|→|]←←←|→|→|G|d|G[|→|→|→|→|G".split('|') {
            viewer.press(keys);
            for lens in Lens::ALL {
                for (width, height) in
                    [50, 80, 120].into_iter().flat_map(|w| (12..24).map(move |h| (w, h)))
                {
                    viewer.size = (width, height).into();
                    assert_is_whole(viewer.lens(lens));
                }
            }
        }
    }
}

/// The header has the step, the last row has a key, and nothing has written over the outer frame.
#[track_caller]
fn assert_is_whole(viewer: &mut Viewer) {
    let (buffer, step) = (viewer.buffer(), crate::text::grouped(viewer.app.step()));
    let screen = crate::tui::picture::text(&buffer);
    let (right, bottom) = (buffer.area.width - 1, buffer.area.height - 1);
    assert!(screen.lines().next().unwrap().contains(&format!("step {step} / ")), "{screen}");
    assert!(screen.lines().last().unwrap().contains("? help"), "{screen}");
    let side = |x: u16| String::from_iter((1..bottom).map(|y| buffer[(x, y)].symbol()));
    for (side, [top, joint, foot]) in [(side(0), ['╭', '├', '╰']), (side(right), ['╮', '┤', '╯'])]
    {
        let between = side.strip_prefix(top).and_then(|side| side.strip_suffix(foot));
        assert!(
            between.is_some_and(|side| side.chars().all(|c| c == '│' || c == joint)),
            "{screen}"
        );
    }
}
