use super::{EXAMPLE, Viewer};
use crate::{
    export::screen::{Theme, svg},
    tui::event::{Event, Gesture, Key},
};

fn arranging(text: &str) -> Viewer {
    let mut viewer = Viewer::new(text);
    viewer.press("a");
    viewer
}

#[test]
fn a_held_letter_swaps_and_one_line_says_why() {
    for (cursor, message, number, why) in [
        (1, "hdiehohedehe", 311042, "‘i’ went right: sum +C(1, 0) = +1, so number +1 × 1 = +1."),
        (5, "hidehhoedehe", 311053, "‘o’ went right: sum +C(4, 0) = +1, so number +1 × 12 = +12."),
        (
            8,
            "hidehoheedhe",
            311833,
            "‘d’ went right: sum +C(6, 1) = +6, so number +6 × 132 = +792.",
        ),
        (7, "hidehohdeehe", 310381, "‘d’ went left: sum -C(5, 1) = -5, so number -5 × 132 = -660."),
    ] {
        let mut viewer = arranging(EXAMPLE);
        viewer
            .press(&"→".repeat(cursor))
            .shows("311041 = 1×1 + 4×12 + 16×132 + 52×5940")
            .press("⏎→");
        viewer.shows(message).shows(&format!("Number {number} of 415800")).shows(why);
        viewer.press("⏎→u").shows("Number 311041").press("u").shows("Nothing to undo");
    }
}

#[test]
fn the_mouse_drags_a_letter() {
    let mut viewer = arranging("banana");
    let ((x, y), (to, _)) = (viewer.find("[b]"), viewer.find("5   "));
    viewer.mouse(Gesture::Press, (x, y)).shows("◀b▶").mouse(Gesture::Drag, (to, y + 9));
    viewer.mouse(Gesture::Release, (to, y + 9)).shows("ananab").shows("Number 29 ").shows("[b]");
}

#[test]
fn the_number_turns_and_letters_come_and_go() {
    let mut viewer = arranging("aab");
    viewer
        .press("↑")
        .shows("last arrangement")
        .press("↓")
        .shows("aba")
        .press("↓")
        .shows("Number 0 of 3")
        .press("←");
    viewer.press("aa界⏎").shows("ba界aa").shows("of 20 arrangements").shows("longer than raw");
    viewer
        .press("xx")
        .shows("baa")
        .shows("of 3 ")
        .press("xxxx⏎←↑")
        .shows("(empty)")
        .press("uuu")
        .shows("baa");
    viewer.press("⎋").shows("ENCODE baa").is_at(0).press("G").shows("number 0 of 3");
}

#[test]
fn a_message_that_is_not_changed_or_too_long_stays_as_it_was() {
    let mut viewer = Viewer::sample("prose");
    let before = viewer.press("d:77⏎").screen();
    assert_eq!(viewer.press("a→→p→⏎→⏎⎋⎋").screen(), before);
    let long = "ab".repeat(5001);
    arranging(&long)
        .shows("Too long to arrange: 10,002 cells, and the most is 10,000")
        .shows("ENCODE");
    arranging(&long[..10_000]).press("ac⏎").shows("Too long to arrange").shows("▶ c");
    arranging("ab")
        .event(Event::Paste(long))
        .press("⏎")
        .shows("Too long to arrange")
        .shows("ENCODE abab");
    arranging("ab").press("inoon⏎").shows("ARRANGE noon").shows("Number 3 of 6");
}

#[test]
fn a_carry_is_one_undo_and_escape_puts_the_letter_back() {
    let mut viewer = arranging("banana");
    viewer
        .press("⏎→→→⏎")
        .shows("anabna")
        .press("p⎋u")
        .shows("banana")
        .press("⏎→→⎋")
        .shows("ARRANGE banana");
    viewer.event(Event::Key(Key::End)).press("as⏎").shows("bananas");
}

#[test]
fn a_friends_puzzle_is_not_lost_by_leaving_it() {
    let mut viewer = Viewer::new("abb");
    viewer.arrange(|arranging, app| arranging.challenge(app));
    viewer.shows("crack number 0").lacks("Solved").press("p").shows("From a friend");
    viewer.press("⎋").lacks("From a friend").press("p").shows("From a friend");
}

#[test]
fn hints_come_in_stages_from_the_present_arrangement() {
    // tattoo has ‘a’ at 1 and ‘o’ at 3 and 4: 1 + 6 × (3 + 6).
    let mut viewer = arranging(EXAMPLE);
    viewer
        .press("pppp")
        .shows("crack number 55")
        .lacks("tattoo")
        .lacks("Number 0")
        .press("↑x")
        .shows("aoottt");
    viewer
        .press("h")
        .shows("‘o’ next: its sum is too low")
        .press("h")
        .reads("The remainder at ‘o’ is 9");
    viewer.press("h").shows("the 2nd ‘o’ belongs at position 4, not 1");
    viewer
        .press("→→⏎→→→⏎")
        .lacks("belongs")
        .press("h")
        .shows("the 1st ‘o’ belongs at position 3, not 0");
    viewer.press("←←←←⏎→→→⏎h").shows("‘a’ next").press("←←←←⏎→").lacks("Solved").press("⏎");
    viewer
        .shows("Solved: 55 is tattoo")
        .press("d")
        .shows("DECODE")
        .shows("number 55")
        .press("ap")
        .shows("Puzzle 5/6");
}

#[test]
fn the_picture_in_the_readme_is_current() {
    let mut viewer = arranging(EXAMPLE);
    let drawn = svg::still(&viewer.resize(100, 30).press("→→→→→→→→⏎→").buffer(), Theme::Dark);
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/arrange.svg");
    if std::env::var_os("REDRAW").is_some() {
        std::fs::write(path, &drawn).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == drawn, "run REDRAW=1 cargo test readme");
}
