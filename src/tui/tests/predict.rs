use super::{EXAMPLE, Viewer};

#[test]
fn an_answer_is_nowhere_on_the_screen_while_it_is_asked() {
    let asked = [(":20⏎p⏎⏎", "35"), (":21⏎p", "311041"), ("d:6⏎p", "16"), ("d:15⏎p⏎⏎", "35")];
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
        (":12⏎p8⏎", "That uses the index", "Index 8 - 2 removed before it = position 6"),
        (":12⏎p7⏎", "counting from 1", "position 6"),
        (":12⏎p6⏎⏎28⏎", "That uses the index", "C(6, 2) = (6×5) / (2×1) = 15"),
        (":13⏎p65⏎", "forgets the combiner", "49 + combiner 132 × sum 16 = 2161"),
        ("d:6⏎p52⏎", "That is the quotient", "2356 = 52 × 45 + 16"),
        ("d:9⏎p8⏎", "That is the index", "8 - 6 = 2"),
    ];
    for (keys, slip, working) in cases {
        Viewer::new(EXAMPLE).press(keys).shows(slip).shows(working);
    }
    Viewer::new(EXAMPLE).press(":12⏎p99⏎").shows("Not 99. Index 8");
}

#[test]
fn a_step_with_a_long_answer_asks_nothing() {
    Viewer::sample("prose")
        .press("G←←←←p")
        .lacks("Your answer")
        .press("→")
        .shows("is the digit for");
}
