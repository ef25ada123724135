use super::{EXAMPLE, Viewer};

#[test]
fn an_answer_is_nowhere_on_the_screen_while_it_is_asked() {
    let asked = [(":20⏎ps⏎", "35"), (":21⏎p", "311041"), ("d:6⏎p", "16")];
    for (keys, answer) in asked {
        for tabs in 0..5 {
            for (columns, rows) in [(80, 24), (200, 50)] {
                let mut viewer = Viewer::new(EXAMPLE);
                viewer
                    .resize(columns, rows)
                    .press(&"⇥".repeat(tabs))
                    .press(keys)
                    .shows("Your answer")
                    .lacks(answer);
                viewer.press(answer).press("⏎").shows("Right.");
            }
        }
    }
    Viewer::new(EXAMPLE).press(":12⏎p").shows("position · × 1 · · × · · ? · · ·");
    Viewer::new(EXAMPLE).press("d:9⏎p").lacks("skipped").lacks("[ ]").lacks("offset 2");
}

#[test]
fn the_usual_slips_are_named_with_the_working() {
    let cases = [
        (":12⏎p8⏎", "That uses the index", "8 - 2 = 6"),
        (":12⏎p7⏎", "counting from 1", "8 - 2 = 6"),
        (":12⏎p6⏎⏎28⏎", "That uses the index", "C(6, 2) = (6×5) / (2×1) = 15"),
        (":13⏎p65⏎", "forgets the combiner", "49 + combiner 132 × sum 16 = 2161"),
        ("d:6⏎p52⏎", "That is the quotient", "2356 = 52 × 45 + 16"),
        ("d:9⏎p8⏎", "That is the index", "8 - 6 = 2"),
    ];
    for (keys, slip, working) in cases {
        Viewer::new(EXAMPLE).press(keys).shows(slip).shows(working);
    }
    Viewer::new(EXAMPLE).press(":12⏎p99⏎").shows("Not 99. The position is");
}

#[test]
fn a_step_with_a_long_answer_asks_nothing() {
    Viewer::sample("prose")
        .press("G←←←←p")
        .lacks("Your answer")
        .press("→")
        .shows("is the digit for");
}

#[test]
fn only_s_skips_and_the_cell_stays_marked_for_its_verdict() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press(":12⏎p→⏎")
        .shows("press s to skip")
        .shows("Your answer")
        .press("6→")
        .shows("Right.");
    viewer
        .shows("h e [d] e h e")
        .shows("× · · 6 ·")
        .press("→s")
        .shows("score 1/1, 1 skipped")
        .is_at(13);
    viewer.press("→").resize(50, 12).shows("needs more rows");
}
