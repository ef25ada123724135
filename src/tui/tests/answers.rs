//! Typing an answer, in the quiz and the tour alike, and what is kept of both.

use super::{EXAMPLE, Viewer};
use crate::{
    exercises::quiz::Idea,
    tui::Event,
    viewer::{Key, content::CardPrompt},
};

impl Viewer {
    /// Replaces all that is in the answer box.
    pub(super) fn set_answer(&mut self, text: &str) {
        self.mode.typing().into_iter().for_each(|typing| typing.clear());
        self.tui.handle(Event::Paste(text.into()));
    }

    fn typed(&self) -> Option<&str> {
        match &self.app.content.card.as_ref()?.prompt {
            CardPrompt::Answer(answer) => Some(answer.typed.text()),
            _ => None,
        }
    }
}

/// The quiz asks for 49 + 132 × 16, and the tour for 1 × 5 + 6 × 7.
fn quiz() -> Viewer {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":13⏎p");
    viewer
}

fn tour() -> Viewer {
    Viewer::at_card(1, 14)
}

#[test]
fn a_formula_is_worked_out_and_shown_with_its_value() {
    tour().press("5+42⏎").shows("✓ Right: 5+42 = 47.");
    tour().press("５＋６ｘ７⏎").shows("= 47.").shows("✓");
    tour().press("47.0⏎").shows("✓ Right: 47.");
    tour().press("-47⏎").shows("✗ Not -47.");
    quiz().press("[49] + 132 x (C(6, 2) + 2/2)⏎").shows("= 2161.").shows("score 1/1");
    quiz().press("5+42⏎").shows("✗ 5+42 = 47, which is not the answer.");
    Viewer::at_card(1, 10).press("ＲｅＰ⏎").shows("✓ Right: rep.");
}

#[test]
fn what_cannot_be_read_costs_no_try_and_stays_to_be_mended() {
    let mut viewer = quiz();
    viewer.press("21k61⏎⏎⏎").shows("‘k’ cannot be read").is_unclipped();
    viewer.hides("Try again", quiz().press("1⏎"));
    viewer.press("←←⌫⏎").shows("✓ Right: 2161.").shows("score 1/1");
    tour().press("46⏎").shows("✗");
    Viewer::at_card(1, 16).press("49/6⏎").shows("remainder of that division").lacks("✗");
    tour().press("1.5⏎").shows("comes to 1.5").lacks("✗");
}

#[test]
fn a_formula_from_the_question_or_its_hint_is_asked_for_its_value() {
    Viewer::at_card(1, 5).press("14⏎").shows("✗").press("15⏎").shows("✓");
    Viewer::at_card(1, 5).press("C(6,2)⏎").shows("the value of C(6,2)?").lacks("✓").lacks("✗");
    Viewer::new(EXAMPLE).press(":12⏎p6⏎⏎C(6,2)⏎").shows("✓ Right: C(6,2) = 15.");
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":12⏎p6⏎⏎99⏎").shows("That is C(6, 2)").press("C(6,2)⏎").shows("the value of");
    viewer.is_unclipped().press("=15⏎").shows("✓ Right: 15.");
}

#[test]
fn every_character_goes_into_the_answer_unless_the_footer_names_it_as_a_key() {
    let word = || Viewer::at_card(1, 10);
    for (start, wants_letters) in [(quiz as fn() -> Viewer, false), (tour, false), (word, true)] {
        for language in [crate::text::Lang::En, crate::text::Lang::Ja] {
            let mut viewer = start();
            viewer.lang(language);
            let footer = viewer.screen().lines().last().unwrap().to_owned();
            let named: Vec<_> =
                footer.split("  ").filter_map(|offer| offer.split_whitespace().next()).collect();
            for c in (' '..='~').chain("×÷あＣ（ー「、".chars()) {
                viewer.tui.handle(Event::Key(Key::Char('1')));
                viewer.tui.handle(Event::Key(Key::Char(c)));
                assert_eq!(viewer.typed(), Some(&*format!("1{c}")));
                viewer.set_answer("");
                if !named.contains(&&*c.to_string()) || (wants_letters && c.is_alphabetic()) {
                    viewer.tui.handle(Event::Key(Key::Char(c)));
                    assert_eq!(viewer.typed(), Some(&*c.to_string()), "{footer}");
                    viewer.set_answer("");
                }
            }
        }
    }
}

#[test]
fn a_question_of_the_quiz_is_whole_with_its_hint_and_a_remark() {
    for start in ["p", "dp", "Lp", "Ldp"] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(start);
        while viewer.app.dialog.is_none() {
            if viewer.question().is_some() {
                viewer.press("99⏎#⏎");
                for (_, text) in viewer.app.content.card.as_ref().unwrap().paragraphs.clone() {
                    viewer.reads(&text);
                }
                for choice in viewer.question().unwrap().choices.clone() {
                    viewer.reads(&choice);
                }
                // Where the answer is 1 or 2, 99 is no answer at all, and so is not wrong.
                let is_choice = viewer.question().unwrap().idea == Idea::Order;
                let verdict = match is_choice {
                    true => ["Skipped", "スキップしました"],
                    false => ["Your first answer was wrong", "最初の答えは不正解でした"],
                };
                viewer.set_answer("");
                viewer.press("s").shows(verdict[usize::from(start.starts_with('L'))]);
            }
            viewer.press(if viewer.app.dialog.is_none() { "⏎" } else { "" });
        }
    }
}

#[test]
fn a_paste_goes_into_the_answer_and_too_long_a_one_is_refused() {
    tour().event(Event::Paste("5 + 42\r\n".into())).press("⏎").shows("✓");
    let mut viewer = tour();
    viewer.event(Event::Paste(format!("47{}1", " ".repeat(100_000)))).press("⏎").shows("too long");
    assert!(viewer.typed().unwrap().len() <= 200);
    viewer.set_answer("47");
    viewer.press("⏎").shows("✓");
}

#[test]
fn escape_closes_the_question_and_then_ends_the_quiz() {
    let mut viewer = quiz();
    viewer.shows("Your answer").press("⎋").lacks("Your answer");
    viewer.shows("score 0/0").press("⎋").lacks("score");
    let mut viewer = quiz();
    viewer.press("2161⏎").shows("score 1/1");
    viewer.press("⎋").shows("idea by idea").press("⏎").lacks("score 1/1");
}

#[test]
fn escape_first_empties_the_box_and_an_arrow_never_skips() {
    for mut viewer in [quiz(), tour()] {
        assert_eq!(viewer.press("12⎋→").typed(), Some(""));
        assert_eq!(viewer.press("⎋").typed(), None);
    }
}

#[test]
fn a_skip_does_not_wipe_out_a_wrong_answer() {
    quiz().press("s").shows("Skipped").shows("1 skipped");
    quiz()
        .press("65⏎s")
        .shows("Your first answer was wrong.")
        .lacks("Skipped")
        .shows("score 0/1")
        .lacks("1 skipped");
}

#[test]
fn progress_outlives_a_reload() {
    let reload = |before: &mut Viewer, mut after: Viewer| {
        let saved = serde_json::to_string(&before.app.achievements).unwrap();
        after.take_achievements(serde_json::from_str(&saved).unwrap());
        after
    };
    let mut viewer = reload(Viewer::at_card(1, 17).press("acn⏎7⏎"), Viewer::at_card(1, 17));
    viewer.shows("Sum for ‘c’").shows("a 2 7");
    reload(Viewer::at_card(1, 1).press("→⏎→⏎"), Viewer::at_card(1, 1)).shows("p p e").shows("next");
    reload(Viewer::at_card(2, 1).press("40⏎"), Viewer::at_card(2, 1)).shows("40 9880");
    reload(Viewer::at_card(1, 18).press("3⏎⎋"), Viewer::new(EXAMPLE))
        .press("t")
        .shows("Sum for ‘d’:");
}

#[test]
fn progress_that_fits_no_card_does_no_harm() {
    let saved = r#"{"card": [9, 99],
        "begun": [{"card": [1, 0], "found": 4000000000, "tries": [4000000000]}]}"#;
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.take_achievements(serde_json::from_str(saved).unwrap());
    viewer.press("t").shows("The method 1/").press("]").shows("Right: 50.");
}

#[test]
fn a_solved_card_comes_back_with_its_reason_and_can_be_tried_again() {
    let mut viewer = Viewer::at_card(1, 8);
    let solved = viewer.press("5⏎").shows("Right: 5.").screen();
    viewer.press("⏎").lacks("Right: 5.").press("←");
    assert_eq!(viewer.screen(), solved);
    viewer.press("r").lacks("Right: 5.").press("5⏎").shows("Right: 5.");
}
