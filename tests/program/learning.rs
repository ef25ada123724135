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

const LEFT: &str = "\x1b[D";

/// The keys that carry the letters of `from` into the order of `to`, with the cursor on cell 0.
fn moves(from: &str, to: &str) -> String {
    let (mut cells, mut cursor, mut keys) = (Vec::from_iter(from.chars()), 0, String::new());
    for (at, wanted) in to.chars().enumerate() {
        let found = at + cells[at..].iter().position(|&cell| cell == wanted).unwrap();
        if found > at {
            keys += &format!("{}\r{}\r", RIGHT.repeat(found - cursor), LEFT.repeat(found - at));
            cells[at..=found].rotate_right(1);
            cursor = at;
        }
    }
    keys
}

#[test]
fn every_chapter_can_be_walked_in_both_languages() {
    // Each was worked by hand. cancan is 7 + 15 × 1, and deemed is 3 + 6 × 6. The
    // sizes are from Python's exact factorials and the layout of a `.vli` table.
    let chapters = [
        "pep>ppe|eeppp>ppepe|6|2|15|20|24|5|6 4 2|rep|10|60|perppe>eprppe|47|42|1\
            |acn 7 1 15 22|3 6 3 4 0 deemed",
        "50|9|50|29|28|22",
        "9|48|76|9482|60|abababba>abababab",
    ];
    for (lang, step) in [("en", "step 0 /"), ("ja", "ステップ 0 /")] {
        let mut pty = viewer(&["tour", "--lang", lang]);
        let right = |answer: &str| match lang {
            "en" => format!("✓ Right: {answer}."),
            _ => format!("({answer})。"),
        };
        for cards in chapters.map(|chapter| Vec::from_iter(chapter.split('|'))) {
            for (number, card) in (1..).zip(&cards) {
                pty.expect(&format!(" {number}/{} ", cards.len()));
                if let Some((from, to)) = card.split_once('>') {
                    pty.send(&moves(from, to)).expect(&right(to));
                }
                for answer in card.split(' ').filter(|answer| !answer.contains('>')) {
                    pty.send(if answer.starts_with(char::is_alphabetic) { "zq\r" } else { "79\r" })
                        .frame("a reply", |screen| screen.contains('✗') || screen.contains("79079"))
                        .send(answer)
                        .send("\r")
                        .expect(&right(answer));
                }
                pty.send("\r");
            }
        }
        pty.expect(step).send("q");
        assert!(pty.exit().success());
        pty.assert_restored();
    }
}

#[test]
fn every_puzzle_can_be_solved_in_both_languages() {
    // The first arrangement, the word, and its number, worked by hand.
    let ladders = [
        (
            "en",
            "nnoo noon 3|aammm mamma 7|bnnaaa banana 24|aoottt tattoo 55|coeeff coffee 150|eilltt little 101",
        ),
        (
            "ja",
            "ききつつ きつつき 3|くくもも もくもく 4|ぶししんん しんぶんし 17|かきたたた かたたたき 15|あいかたた あたたかい 55|かなやささ ささやかな 58",
        ),
    ];
    for (lang, ladder) in ladders {
        let mut pty = viewer(&["arrange", "--lang", lang]);
        pty.expect("311041").send("p");
        for (rung, puzzle) in (1..).zip(ladder.split('|')) {
            let [start, word, number] = puzzle.split(' ').collect::<Vec<_>>()[..] else { panic!() };
            pty.expect(&format!(" {rung}/6: ")).expect(start).expect(&format!(" {number} "));
            assert!(!pty.text().contains(word));
            pty.send("hhh").send(&moves(start, word)).expect("✓").expect(word);
            pty.send(if rung < 6 { "\r" } else { "dG" });
        }
        pty.expect(if lang == "en" { "The message is back" } else { "元に戻" });
    }
}

#[test]
fn a_friend_is_sent_a_puzzle_and_solves_it() {
    let mut pty = viewer(&["arrange", "--text", "banana"]);
    pty.expect("Number 24").send("c").expect(r#"valli arrange --number 24 --table "b=1,n=2,a=3""#);
    let mut pty = viewer(&["arrange", "--number", "24", "--table", "b=1,n=2,a=3"]);
    assert!(!pty.expect("crack number 24").raw().contains("banana"));
    pty.send(&moves("bnnaaa", "banana")).expect("Solved");
    crate::valli(&["arrange", "--text", &"ab".repeat(5001)]).refuses("Too long to arrange");
}

#[test]
fn the_quiz_plays_through_the_worked_example() {
    let mut pty = viewer(&[]);
    pty.expect("t tour").send("p");
    // Each turn is the keys that reach a question, words from it, the answers, and the response.
    let turns = [
        ("", "before ‘i’ is coded", "1\r", "✓ Right"),
        ("\r", "1st ‘i’ is at position 1", "1\r", "✓ Right"),
        ("\r\r\r\r", "before ‘o’ is coded", "1\r2\r", "✓ Right"),
        ("\r", "1st ‘o’ is at index 5", "5\r5\r", "count the taken cells too"),
        ("\r", "How large is its block", "4\r", "✓ Right"),
        ("\r", "new accumulator", "5\r5\r", "forget the combiner"),
        ("\r", "ways have they together", "132\r", "✓ Right"),
        ("\r\r", "before ‘d’ is coded", "2\r", "✓ Right"),
        ("\r", "1st ‘d’", "1\r", "✓ Right"),
        ("\r", "2nd ‘d’", "7\r7\r", "counting from 1"),
        ("\r", "How large is its block", "15\r", "✓ Right"),
        ("\r", "new accumulator", "2161\r", "✓ Right"),
        ("\r", "ways have they together", "5940\r", "✓ Right"),
        ("\r\r", "before ‘e’ is coded", "s", "Skipped."),
        ("\r", "1st ‘e’", "1\r", "✓ Right"),
        ("\r", "2nd ‘e’", "6\r", "✓ Right"),
        ("\r", "3rd ‘e’", "11\r12\r", "Not 12. C(5, 3)"),
        ("\r", "4th ‘e’", "7\r", "✓ Right"),
        ("\r", "How large is its block", "35\r", "✓ Right"),
        ("\r", "new accumulator", "311041\r", "✓ Right"),
        ("\r", "ways have they together", "415800\r", "✓ Right"),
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
    assert!(read("a.txt").contains("1 + 15 = 16") && !read("a.txt").contains("Save as"));
    pty.send("eplayer.html\r").expect("Saved player.html in ");
    assert!(read("player.html").contains("<script"));
}
