use super::{EXAMPLE, Viewer};
use crate::{
    exercises::{
        question::Answer,
        quiz::{Idea, StepQuestion, leaks::tokens},
    },
    viewer::{Lens, modes::Mode},
};

impl Viewer {
    pub(super) fn question(&self) -> Option<&StepQuestion> {
        if let Mode::Quiz(quiz) = &self.mode { quiz.question() } else { None }
    }

    /// While a question is open, most keys would go into its answer.
    pub(super) fn close_question(&mut self) -> &mut Self {
        if self.question().is_some() { self.press("⎋") } else { self }
    }
}

#[test]
fn an_answer_is_nowhere_on_the_screen_before_it_is_given() {
    // The quiz is on before the step is reached, so that no earlier picture can tell either.
    let asked = [
        ("p:20⏎", "→s⏎", "35"),
        ("p:21⏎", "→", "311041"),
        ("p:14⏎", "→", "5940"),
        ("dp:6⏎", "→", "16"),
    ];
    for (start, ask, answer) in asked {
        // Pascal's triangle is a table to look things up in, so it may hold the answer unmarked.
        let has_answer = |viewer: &mut Viewer| {
            tokens(&viewer.screen().replace("= ", "=").replace(" 35 ", "")).contains(&answer)
        };
        assert!(has_answer(Viewer::new(EXAMPLE).press(&start.replace('p', "")).press("→")));
        for tabs in 0..8 {
            for (columns, rows) in [(80, 24), (200, 50)] {
                let mut viewer = Viewer::new(EXAMPLE);
                viewer.resize(columns, rows).press(&"⇥".repeat(tabs));
                let (mode, step) = start.split_once(':').unwrap();
                viewer.press(mode).close_question().press(":").press(step);
                assert!(!has_answer(&mut viewer), "{}", viewer.screen());
                assert!(!has_answer(viewer.press(ask).shows("Your answer")), "{}", viewer.screen());
                viewer.press(answer).press("⏎").shows("✓ Right");
            }
        }
    }
    Viewer::new(EXAMPLE).press(":12⏎p").shows("position · × 1 · · × · · ? · · ·");
    for words in ["skipped", "[ ]", "offset 2"] {
        Viewer::new(EXAMPLE).press("d:9⏎p").hides(words, Viewer::new(EXAMPLE).press("d:10⏎"));
    }
    let [mut asking, mut stepping] = [EXAMPLE; 2].map(Viewer::new);
    asking.resize(200, 50).press("dp").close_question().press(":8⏎");
    stepping.resize(200, 50).press("d:9⏎");
    for words in ["ways 15 to 20", "■■■┊", "Ours is way 16"] {
        asking.hides(words, &mut stepping);
    }
}

#[test]
fn a_slip_is_named_at_once_and_the_working_waits_for_the_second_try() {
    let cases = [
        (":12⏎p8⏎", "count the taken cells too", "8 - 2 = 6"),
        (":12⏎p7⏎", "counting from 1", "8 - 2 = 6"),
        (":12⏎p99⏎", "Not 99. Count the free cells", "8 - 2 = 6"),
        (":12⏎p6⏎⏎28⏎", "count the taken cells too", "C(6, 2) = 15: row 6, column 2"),
        (":13⏎p65⏎", "forget the combiner", "49 + combiner 132 × sum 16 = 2161"),
        (":14⏎p177⏎", "add instead of multiplying", "132 × 45 = 5940"),
        ("d:6⏎p52⏎", "give the quotient", "2356 = 52 × 45 + 16"),
        ("d:7⏎p7⏎", "is more than the sum", "C(6, 2) = 15 <= 16 < 21"),
        ("d:9⏎p8⏎", "give the index", "8 - 6 = 2"),
    ];
    for (keys, slip, working) in cases {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(keys).shows(slip).shows("Try again");
        viewer.lacks_until(working, "98⏎").shows("Not 98.");
    }
}

#[test]
fn the_order_question_has_the_answer_that_the_library_gives() {
    for step in [0, 5, 10, 16] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(&format!(":{step}⏎p")).shows("Which comes first");
        viewer.press("5⏎").shows("Type 1 or 2");
        let question = viewer.question().unwrap();
        // With 0 for the symbol and a last cell of filler, the number is the way's rank.
        let rank = |row: &String| {
            let cells = row.split_whitespace().skip(1).map(|cell| cell == ".").chain([true]);
            valli::encode(&cells.collect::<Vec<_>>()).1
        };
        assert_eq!(
            question.question.answer == Answer::Number(1),
            rank(&question.choices[0]) < rank(&question.choices[1])
        );
        let wrong =
            if question.question.answer == Answer::Number(1) { "⌫2⏎" } else { "⌫1⏎" };
        viewer.lacks_until("Try again", wrong);
    }
}

#[test]
fn a_whole_quiz_asks_about_every_idea_and_ends_with_a_summary() {
    let mut viewer = Viewer::new(EXAMPLE);
    let mut ideas = Vec::new();
    for start in ["p", "⎋d"] {
        viewer.press(start);
        while viewer.app.dialog.is_none() {
            let Some((idea, answer)) =
                viewer.question().map(|question| (question.idea, question.question.answer.clone()))
            else {
                viewer.press("→");
                continue;
            };
            ideas.push(idea);
            viewer
                .is_unclipped()
                .press(if idea == Idea::Combiner { "1⏎" } else { "" })
                .press(&format!("{answer}⏎"));
        }
    }
    assert_eq!(ideas.iter().filter(|&&idea| idea == Idea::Position).count(), 3);
    viewer
        .shows("which way comes first 4/4")
        .shows("the size of a block 8/8")
        .shows("where a sum falls 4/4");
    viewer
        .shows("the combiner multiplies 0/3 2 2 2")
        .shows("Worth another look: the combiner multiplies");
}

#[test]
fn a_step_with_a_long_answer_asks_nothing() {
    Viewer::sample("prose")
        .press("G←←←←p")
        .hides("Your answer", Viewer::new(EXAMPLE).press("G←←←←p"))
        .press("→")
        .shows("Add combiner × sum to the accumulator");
}

#[test]
fn only_s_skips_and_the_cell_stays_marked_for_its_verdict() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press(":12⏎p→⏎")
        .shows("Type a number first")
        .shows("Your answer")
        .press("6⏎")
        .shows("✓ Right");
    viewer
        .shows("h e [d] e h e")
        .shows("× · · 6 ·")
        .press("→s")
        .shows("score 1/1, 1 skipped")
        .is_at(13);
    Viewer::new(EXAMPLE).resize(50, 12).press("p→").shows("needs more rows");
    viewer.press("→").resize(50, 12).shows("Your answer").lacks("needs more rows");
    viewer.close_question().press("g→").shows("needs more rows");
}

#[test]
fn the_footer_offers_the_quiz_where_the_main_keys_leave_room() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.shows("t tour").resize(90, 24).shows("p quiz").press("→").shows("p quiz");
    viewer.resize(110, 24).press("G").shows("p quiz").press("L").shows("p クイズ");
}

#[test]
fn a_short_pane_still_lists_every_choice() {
    let mut viewer = Viewer::new("bbbbaabbbb");
    viewer
        .resize(80, 18)
        .press("d:1⏎p")
        .shows("This question needs more rows")
        .resize(80, 20)
        .shows("C(1, 2) = 0")
        .shows("C(5, 2) = 10")
        .shows("C(6, 2) = 15");
}

#[test]
fn nothing_typed_as_an_answer_is_a_command() {
    Viewer::new(EXAMPLE)
        .press(":12⏎p6⏎⏎1.5⏎")
        .shows("is a whole number")
        .lacks_until("Right", "⎋15⏎");
    for answer in ["4.290", "4,290", "4 290", "４。２９０"] {
        let mut viewer = Viewer::new("bookkeeper");
        viewer.press(":18⏎p→").shows("Your answer").press(answer).press("⏎");
        viewer.shows("ENCODE bookkeeper").lacks("whole number").shows("4290");
        assert!(viewer.app.breakpoints.is_empty());
    }
}

#[test]
fn the_summary_stays_until_it_is_closed() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":12⏎p6⏎p4.2d").shows("idea by idea").press("⏎").lacks("idea by idea");
    assert!(viewer.shows("ENCODE hidehohedehe").is_at(12).app.breakpoints.is_empty());
}

#[test]
fn a_wrong_try_is_remembered_and_a_question_counts_once() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":13⏎p65⏎⎋→").shows("Try again").press("2161⏎").shows("score 0/1");
    viewer.press("←→2161⏎").shows("✓ Right").shows("score 0/1");
    viewer.press("iabb⏎→1⏎2⏎").shows("/2");
}

#[test]
fn pascals_triangle_is_there_to_look_a_block_up_in() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press(":20⏎ps⏎")
        .shows("How large is its block")
        .shows("[Why: Pascal]")
        .shows("7│ 1 7 21 35 35 21");
    viewer.hides("[35]", Viewer::new(EXAMPLE).lens(Lens::Pascal).press(":21⏎"));
    viewer.press("⇥⇥").shows("[Ways]").shows("Hidden until you answer");
    Viewer::sample("sorted").press(":2⏎p").shows("1│ 1 1 0 0");
}

#[test]
fn a_wrong_answer_that_is_left_counts_in_the_summary_which_has_a_total() {
    for leave in ["p", "⎋G"] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(":12⏎p6⏎⏎99⏎").press(leave).shows("you got 1 of 2 right on the first try");
        viewer.shows("Worth another look: the size of a block");
        viewer.hides("Every answer was right", Viewer::new(EXAMPLE).press(":12⏎p6⏎p"));
    }
    Viewer::new(EXAMPLE).press(":12⏎p99⏎p").shows("0 of 1").press("L").shows("全 1 問のうち、0 問");
}

#[test]
fn a_quiz_that_asked_nothing_has_no_summary() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":12⏎p6⏎G").shows("Every answer was right").press("⏎iaaa⏎G");
    viewer.lacks("Every answer was right").press("p").lacks("Every answer was right");
    Viewer::new(EXAMPLE).press(":12⏎p6⏎iaaa⏎G").shows("score 1/1").lacks("Every answer was right");
}

#[test]
fn a_second_go_starts_a_new_score() {
    for again in ["G⏎", "g"] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(":13⏎p65⏎66⏎").shows("score 0/1").press(again).press(":13⏎→2161⏎");
        viewer.shows("score 1/1").press("→5940⏎").shows("score 2/2");
        viewer.press("←→5940⏎").shows("score 2/2").reads("has been counted already");
    }
}

#[test]
fn the_positions_to_choose_from_all_exist_and_include_the_answer() {
    let (mut viewer, mut asked) = (Viewer::new("mississippi"), 0);
    viewer.press("dp");
    // Every k above 1 is asked about: one for ‘p’ among 10 free cells, and three for ‘i’ among 8.
    let free = [10, 8, 8, 8];
    while viewer.app.dialog.is_none() {
        if let Some(question) = viewer.question().filter(|asked| asked.idea == Idea::WhichBlock) {
            let position = |choice: &String| choice[2..choice.find(',').unwrap()].parse().unwrap();
            let positions: Vec<usize> = question.choices.iter().map(position).collect();
            assert!(positions.iter().all(|&n| n < free[asked]), "{positions:?}");
            assert!(positions.iter().any(|&n| Answer::number(n) == question.question.answer));
            asked += 1;
        }
        let key = if viewer.question().is_some() { "s" } else { "→" };
        viewer.press(key);
    }
    assert_eq!(asked, free.len());
}

#[test]
fn the_total_can_be_scrolled_to_in_a_low_window() {
    let mut viewer = Viewer::new(EXAMPLE);
    for start in ["p", "⎋d"] {
        viewer.press(start);
        while viewer.app.dialog.is_none() {
            let key = if viewer.question().is_some() { "s" } else { "→" };
            viewer.press(key);
        }
    }
    viewer.resize(66, 12).lacks_until("In all, you got 0 of", "↓↓↓");
}
