use super::{EXAMPLE, Viewer};
use crate::{
    svg::{self, Theme},
    tui::{Event, Gesture},
    viewer::Key,
};

fn arranging(text: &str) -> Viewer {
    let mut viewer = Viewer::new(text);
    viewer.press("a");
    viewer
}

#[test]
fn a_held_letter_swaps_and_the_card_says_why() {
    for (from_i, message, number, why) in [
        (
            0,
            "hdiehohedehe",
            311042,
            "‘i’ moved right past ‘d’: C(1, 1) = 1 became C(2, 1) = 2, so its sum grew by 1. Its combiner is 1, so the number grew by 1 × 1 = 1.",
        ),
        (
            4,
            "hidehhoedehe",
            311053,
            "‘o’ moved right past ‘h’: C(4, 1) = 4 became C(5, 1) = 5, so its sum grew by 1. Its combiner is 12, so the number grew by 12 × 1 = 12.",
        ),
        (
            7,
            "hidehoheedhe",
            311833,
            "‘d’ moved right past ‘e’: C(6, 2) = 15 became C(7, 2) = 21, so its sum grew by 6. Its combiner is 132, so the number grew by 132 × 6 = 792.",
        ),
        (
            6,
            "hidehohdeehe",
            310381,
            "‘d’ moved left past ‘e’: C(6, 2) = 15 became C(5, 2) = 10, so its sum fell by 5. Its combiner is 132, so the number fell by 132 × 5 = 660.",
        ),
    ] {
        let mut viewer = arranging(EXAMPLE);
        viewer
            .press(&"→".repeat(from_i))
            .shows("1×1 + 12×4 + 132×16 + 5940×52 = 311041")
            .press("⏎→");
        viewer.shows(message).shows(&format!("Number {number} of 415800")).reads(why);
        viewer.press("⏎→u").shows("Number 311041").press("u").shows("nothing to undo");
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
fn a_move_of_several_cells_is_explained_as_a_whole() {
    let mut viewer = arranging("banana");
    viewer.press("→→→→⏎").event(Event::Key(Key::Home)).shows("nbanaa").shows("Number 7 ");
    viewer
        .reads(
            "‘n’ moved 4 cells left, so the sum for ‘b’ grew by 1, and the sum for ‘n’ fell by 3.",
        )
        .reads("by its combiner, so the number fell by 17, from 24 to 7.");
    viewer.press("L").reads(
        "「n」の二項和は 3 減りました。それぞれに結合係数が掛かるので、符号値は 17 減りました",
    );
}

#[test]
fn a_letter_that_is_put_down_is_explained_from_where_it_was_picked_up() {
    let mut dragged = arranging("banana");
    let (x, y) = dragged.find("[b]");
    let end = dragged.find("5   ").0;
    dragged.mouse(Gesture::Press, (x, y));
    (x..=end).for_each(|x| _ = dragged.mouse(Gesture::Drag, (x, y)));
    dragged.mouse(Gesture::Release, (end, y));
    for viewer in [&mut dragged, arranging("banana").press("⏎→→→→→⏎")] {
        viewer.reads("‘b’ moved 5 cells right").reads("the number grew by 5, from 24 to 29.");
    }
    arranging("banana").press("⏎→→←⏎").reads("‘b’ moved right past ‘a’");
}

#[test]
fn a_long_number_shows_what_a_move_changes() {
    let text = "pack my box with five dozen liquor jugs";
    let number = valli::encode(text.as_bytes()).1;
    let mut viewer = arranging(text);
    viewer.shows("Number 1.72e40 of").shows(&number.to_string()).shows("▶ ours").shows("+1");
    viewer.press("↓").shows(&(number + 1u32).to_string());
}

#[test]
fn the_number_turns_and_letters_come_and_go() {
    let mut viewer = arranging("aab");
    viewer
        .press("↓")
        .shows("last arrangement")
        .press("↑")
        .shows("aba")
        .press("↑")
        .shows("Number 0 of 3")
        .press("←");
    viewer
        .press("aa界⏎")
        .shows("ba界aa")
        .shows("of 20 arrangements")
        .shows("5 more than the original");
    viewer
        .press("xx")
        .shows("baa")
        .shows("of 3 ")
        .press("xxxx⏎←↑")
        .shows("(empty)")
        .press("uuu")
        .shows("baa");
    viewer.press("⎋").shows("ENCODE baa").is_at(0).press("G").shows("number 0 of its 3");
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
fn the_cursor_opens_on_a_coded_letter_and_up_goes_to_the_row_above() {
    let mut viewer = arranging(EXAMPLE);
    viewer.shows("[i]").shows("positions for ‘i’");
    viewer.press("←").shows("[h]").shows("‘h’ fills the rest");
    assert!(viewer.find("311040").1 < viewer.find("311042").1);
    viewer.press("↑").shows("Number 311040").press("↓↓").shows("Number 311042");
}

#[test]
fn the_size_is_mentioned_only_when_it_changes() {
    let mut viewer = arranging(EXAMPLE);
    let mentions_bits = |viewer: &mut Viewer| {
        let card = viewer.app.content.card.as_ref().unwrap();
        card.paragraphs.iter().any(|(_, text)| text.contains("bits"))
    };
    assert!(!mentions_bits(&mut viewer));
    assert!(!mentions_bits(viewer.press("⏎→⏎")));
    assert!(mentions_bits(viewer.press("x")));
    assert!(!mentions_bits(viewer.press("↑")));
}

#[test]
fn the_picture_in_the_readme_is_current() {
    let mut viewer = arranging(EXAMPLE);
    let drawn = svg::still(&viewer.resize(100, 30).press("→→→→→→→⏎→").buffer(), Theme::Dark);
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/arrange.svg");
    if std::env::var_os("REDRAW").is_some() {
        std::fs::write(path, &drawn).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == drawn, "run REDRAW=1 cargo test readme");
}
