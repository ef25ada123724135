//! The tour, the quiz and saving, in a pseudo-terminal.

use std::fs;

use crate::{
    VALLI,
    pty::{self, Pty},
};

const RIGHT: &str = "\x1b[C";

fn viewer(args: &[&str]) -> Pty {
    Pty::spawn(pty::command(VALLI, args), 80, 24)
}

#[test]
fn the_tour_can_be_walked_to_its_end_in_both_languages() {
    // By hand: bbaab before abbba; C(1, 1) + C(4, 2); 12 × 11; and C(7, 2) <= 25 < C(8, 2).
    let answers = [(3, "2"), (6, "7"), (8, "132"), (10, "7")];
    for (lang, tour, step) in [("en", "Tour", "step"), ("ja", "ツアー", "ステップ")] {
        let mut pty = viewer(&["tour", "--lang", lang]);
        for card in 1..15 {
            pty.expect(&format!("{tour} {card}/15"));
            if let Some((_, answer)) = answers.iter().find(|(number, _)| *number == card) {
                let has_verdict = |screen: &str, mark| {
                    screen.lines().nth(6).is_some_and(|line| line.contains(mark))
                };
                pty.send("0\r").frame("a hint", |screen| has_verdict(screen, '✗'));
                pty.send(answer).send("\r").frame("praise", |screen| has_verdict(screen, '✓'));
            }
            pty.send(RIGHT);
        }
        pty.expect(&format!("{tour} 15/15")).send("banana\r").expect("banana ·");
        // The table is b 1, n 2, a 3, and the n are at positions 1 and 3: 0 + 6 × (1 + 3).
        pty.send("G").expect(&format!("{step} 12 / 12")).expect(" 24 ").send("q");
        assert!(pty.exit().success());
        pty.assert_restored();
    }
}

#[test]
fn the_quiz_plays_through_the_worked_example() {
    let mut pty = viewer(&[]);
    pty.expect("p quiz").send("p");
    // Each turn is the keys that reach a question, words from it, the answers, and the response.
    let turns = [
        ("", "before ‘i’ is coded", "1\r", "Right."),
        ("\r", "1st ‘i’ is at position 1", "1\r", "Right."),
        ("\r\r\r\r", "before ‘o’ is coded", "1\r2\r", "Right."),
        ("\r", "1st ‘o’ is at index 5", "5\r5\r", "That uses the index"),
        ("\r", "How large is its block", "4\r", "Right."),
        ("\r", "new accumulator", "5\r5\r", "forgets the combiner"),
        ("\r", "ways have they together", "132\r", "Right."),
        ("\r\r", "before ‘d’ is coded", "2\r", "Right."),
        ("\r", "1st ‘d’", "1\r", "Right."),
        ("\r", "2nd ‘d’", "7\r7\r", "counting from 1"),
        ("\r", "How large is its block", "15\r", "Right."),
        ("\r", "new accumulator", "2161\r", "Right."),
        ("\r", "ways have they together", "5940\r", "Right."),
        ("\r\r", "before ‘e’ is coded", "s", "Skipped."),
        ("\r", "1st ‘e’", "1\r", "Right."),
        ("\r", "2nd ‘e’", "6\r", "Right."),
        ("\r", "3rd ‘e’", "11\r12\r", "Not 12. C(5, 3)"),
        ("\r", "4th ‘e’", "7\r", "Right."),
        ("\r", "How large is its block", "35\r", "Right."),
        ("\r", "new accumulator", "311041\r", "Right."),
        ("\r", "ways have they together", "415800\r", "Right."),
    ];
    for (keys, question, answers, response) in turns {
        pty.send(keys).expect(question).expect("Your answer:").send(answers).expect(response);
    }
    pty.send("\r\r").expect("idea by idea").expect("step 25 / 25").expect("score 15/20, 1 skipped");
}

#[test]
fn e_saves_the_screen_or_the_player_and_asks_before_it_replaces() {
    let folder = tempfile::tempdir().unwrap();
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    fs::write(folder.path().join("a.txt"), "my notes").unwrap();
    let mut command = pty::command(VALLI, &["--step", "13"]);
    command.cwd(folder.path());
    let mut pty = Pty::spawn(command, 80, 24);

    pty.expect("step 13 /").send("ea.png\r").expect("end the name in .svg");
    pty.send("\x7f\x7f\x7ftxt\r").expect("That file exists");
    assert_eq!(read("a.txt"), "my notes");
    pty.send("\r").expect("Saved a.txt in ");
    assert!(read("a.txt").contains("C(6, 2) = 15") && !read("a.txt").contains("Save as"));
    pty.send("eplayer.html\r").expect("Saved player.html in ");
    assert!(read("player.html").contains("<script"));
}
