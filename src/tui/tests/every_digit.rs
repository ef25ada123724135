//! Every digit is within reach while stepping: in the strip where there is room, and else under `v`.

use std::time::Duration;

use valli::BigUint;

use super::{EXAMPLE, Viewer, key_code, strip::Strip};
use crate::{
    explain::values::values,
    text::Lang,
    tui::Event,
    viewer::{Key, Request},
};

/// The numbers of this sentence were worked out from the definition, in Python.
const SENTENCE: &str = "we met at the old mill to see the otters";
const NUMBER: &str = "278621229441565108031924232071527";
const ARRANGEMENTS: &str = "307346643521131889549242368000000";

#[test]
fn a_sentence_is_never_rounded_where_there_is_room() {
    let mut viewer = Viewer::new(SENTENCE);
    for start in ["→←", "d"] {
        viewer.resize(120, 35).press(start);
        for _ in 0..viewer.app.last_step() {
            let strip = Strip::read(&viewer.press("→").screen());
            assert!(
                strip.values.iter().all(|value| !value.contains(['e', '≈'])),
                "{:?}",
                strip.values
            );
        }
    }
    viewer.press("d").shows(&format!("│ {ARRANGEMENTS} │ {NUMBER} │"));
}

#[test]
fn a_value_is_rounded_only_for_lack_of_room_and_never_beside_a_longer_whole_one() {
    let mut viewer = Viewer::new(SENTENCE);
    for columns in [50, 54, 61, 80, 100] {
        for lang in [Lang::En, Lang::Ja] {
            viewer.lang(lang);
            viewer.resize(columns, 24).press("g");
            for _ in 0..viewer.app.last_step() {
                let strip = Strip::read(&viewer.press("→").screen());
                let digits = values(&viewer.app.facts)
                    .map(|value| value.number.map_or(0, |number| number.to_string().len()));
                let is_rounded =
                    |place: &usize| strip.values[*place].rsplit(' ').next().unwrap().contains('e');
                let lacks_room = |place: usize| {
                    digits[place] + 3 > strip.place.2[place + 1] - strip.place.2[place]
                };
                let shortest_cramped =
                    (0..4).filter(|&it| lacks_room(it)).map(|it| digits[it]).min();
                // The binomial has a rule of its own.
                for (place, &digits) in digits.iter().enumerate().skip(1) {
                    let must_round = shortest_cramped.is_some_and(|shortest| digits >= shortest);
                    assert_eq!(is_rounded(&place), must_round, "{}", viewer.screen());
                }
            }
        }
    }
}

#[test]
fn a_narrow_binomial_keeps_its_formula() {
    // The 8th ‘a’ is at position 104, and C(104, 8) = 257575523205.
    let mut viewer = Viewer::new(&format!("{}{}a", "a".repeat(7), "b".repeat(97)));
    viewer.resize(120, 35).press(":9⏎").shows("│ C(104, 8) = 257575523205 │");
    viewer.resize(68, 24).shows("│ C(104, 8) ≈ 2.58e11 │");
}

#[test]
fn a_result_that_is_whole_is_not_called_approximate() {
    // Every sum is 0, and by ‘q’ the combiner is 26!/10! = 111136315345735680000.
    let mut viewer = Viewer::new("abcdefghijklmnopqrstuvwxyz");
    viewer.press("/q⏎→→").reads("0 + 1.11e20 × 0 = 0.");
    assert_eq!(Strip::read(&viewer.screen()).values[3], "0");
    viewer.resize(160, 30).shows("│ 0 + 111136315345735680000 × 0 = 0 │");
}

#[test]
fn the_footer_offers_v_just_while_the_strip_rounds() {
    let mut viewer = Viewer::new(SENTENCE);
    viewer.press("G←").shows("v all digits").press("g→").lacks("v all digits");
}

#[test]
fn the_stepping_keys_work_while_the_values_are_open() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":13⏎v→").is_at(14).shows("Full values at step 14");
    viewer
        .shows("accumulator 4 digits, changed by this step")
        .press("]")
        .shows("values at step 17");
    viewer
        .press("hh")
        .shows("values at step 15")
        .event(Event::Key(Key::End))
        .shows("values at step 25");
    viewer.press("g").shows("values at step 0").press("d→").shows("number left 5 digits");
    // In the quiz, a step would ask its question behind the dialog.
    viewer.press("⎋pv→").is_at(1).shows("values at step 1");
}

#[test]
fn the_values_open_on_the_one_that_changed_and_at_the_end_on_the_number() {
    let mut viewer = Viewer::sample("prose");
    let text = include_bytes!("../../../assets/samples/prose.txt").trim_ascii_end();
    let start = &valli::encode(text).1.to_string()[..76];
    viewer.press("Gv").shows("number 3,393 digits").shows(start);
    for (keys, changed) in [("←←", "combiner"), ("←", "accumulator"), ("←", "sum")] {
        let screen = viewer.press(keys).screen();
        let heading = screen.lines().find(|row| row.contains("changed by this step")).unwrap();
        assert!(heading.starts_with(&format!("│ {changed}  ")), "{screen}");
    }
    viewer.press("dG").shows("number 3,393 digits").shows(start);
}

#[test]
fn a_long_messages_values_catch_up_with_quick_steps_and_stay_closed_once_closed() {
    let mut viewer = Viewer::new(&"abbccc".repeat(2000));
    let hurry = |viewer: &mut Viewer, keys: &str| {
        keys.chars().for_each(|key| _ = viewer.tui.handle(Event::Key(key_code(key))));
    };
    hurry(viewer.press("v"), "→→→→");
    viewer.shows("Full values at step 4");
    hurry(&mut viewer, "→⎋");
    viewer.is_at(5).lacks("Full values");
}

#[test]
fn a_decode_copies_the_whole_number_and_its_advice_works_as_written() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press("i⇥77⎋d:9⏎v")
        .shows("Press c to copy the number. To decode it, press i and Tab, and paste.");
    assert_eq!(viewer.tui.handle(Event::Key(Key::Char('c'))), Some(Request::Copy));
    assert_eq!(viewer.shared().unwrap().parse(), Ok(BigUint::from(311_041u32)));
    viewer
        .press("i⇥")
        .event(Event::Paste("311041".into()))
        .press("⏎⏎")
        .shows("DECODE number 311041")
        .is_at(0);
    // Half an encode has no number to decode.
    viewer.press("d:15⏎v").shows("Press c to copy the accumulator.").lacks("To decode it");
}

#[test]
fn at_the_slowest_speed_a_step_stays_until_it_is_read() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("-").shows("as long as it takes to read").press(" ").wait(Duration::ZERO).is_at(1);
    viewer.shows("▶ reading pace");
    for step in 1..4 {
        let columns = crate::explain::narrate(&viewer.app.facts, Lang::En).chars().count() as u64;
        viewer.wait(Duration::from_millis(1199 + 40 * columns)).is_at(step);
        viewer.wait(Duration::from_millis(1)).is_at(step + 1);
    }
    // A faster speed does not wait for the slow step to end.
    viewer.press("+").wait(Duration::from_secs(1)).is_at(5);
}
