//! Progress is what was solved, and only clearing it takes anything away.

use super::Visitor;
use crate::web::input::Input;

const WORDS: [&str; 6] = ["noon", "mamma", "banana", "tattoo", "coffee", "little"];

#[test]
fn a_solved_card_comes_back_solved_after_a_restart_too_and_can_be_tried_again() {
    let mut visitor = Visitor::at("tour=1.8");
    let solved = visitor.submit("answer-form", "5").words("reply");
    assert!(solved.starts_with("✓ Right: 5.") && solved.len() > 40, "{solved}");
    assert_eq!(visitor.click("Next").click("Back").words("reply"), solved);

    let mut later = visitor.new_tab("tour=1.8");
    assert_eq!(later.words("reply"), solved);
    assert_eq!(later.click("Try again").words("reply"), "");
    assert!(later.click("Show me").click("Menu").words("dialog").contains("1 of 18 solved"));
}

#[test]
fn a_card_whose_answer_was_shown_is_not_solved() {
    let mut visitor = Visitor::at("tour=1.8");
    assert_eq!(visitor.click("Show me").bar(), "0.000");
    assert!(visitor.new_tab("tour=1.8").words("reply").starts_with("The answer is 5."));
    assert_eq!(visitor.click("Try again").submit("answer-form", "5").bar(), "0.056");
}

#[test]
fn a_half_done_card_keeps_its_answers_over_a_restart() {
    let mut visitor = Visitor::at("tour=1.17");
    visitor.submit("answer-form", "acn").submit("answer-form", "7");
    let later = visitor.new_tab("tour");
    assert_eq!(later.address, "tour=1.17&lang=en");
    assert!(later.words("answer-form").starts_with("Sum for ‘c’"));
}

#[test]
fn solved_puzzles_fill_the_bar_and_skipped_ones_do_not() {
    let mut skipper = Visitor::at("puzzle");
    assert_eq!(skipper.press("p p p p p").bar(), "0.000");

    let mut visitor = Visitor::at("puzzle");
    for word in WORDS {
        visitor.spell(word).click("Next");
    }
    let mut later = visitor.new_tab("puzzle");
    assert_eq!((later.bar(), &*later.letters()), ("1.000", "little"));
    assert!(later.words("card").contains("6/6") && later.words("card").contains("Solved"));
    assert_ne!(later.click("Restart").letters(), "little");
    assert!(later.click("Menu").words("dialog").contains("Puzzles 6 of 6 solved"));
}

#[test]
fn looking_at_an_earlier_card_or_puzzle_does_not_lose_the_place() {
    let mut visitor = Visitor::at("tour=1.8");
    visitor.submit("answer-form", "5").click("Next").click("Back").click("Back").click("Back");
    visitor.click("Puzzles").spell("noon").click("Next").spell("mamma");
    for address in ["tour=1.1", "puzzle=1"] {
        visitor = visitor.new_tab(address);
        visitor.click("Menu").click("Close");
    }
    assert_eq!(visitor.new_tab("tour").address, "tour=1.9&lang=en");
    assert_eq!(visitor.new_tab("puzzle").address, "puzzle=3&lang=en");
}

#[test]
fn a_second_tab_adds_to_what_the_first_has_stored() {
    let (mut first, mut second) = (Visitor::at("tour=1.8"), Visitor::at("puzzle"));
    first.submit("answer-form", "5").click("Menu").click("Dark");
    second.send(Input::Stored(first.storage["settings"].clone())).spell("noon");
    let mut later = second.new_tab("");
    let menu = later.click("Menu").words("dialog");
    assert!(menu.contains("1 of 18 solved") && menu.contains("1 of 6 solved"), "{menu}");
    assert!(later.frame.is_dark);
}

#[test]
fn every_control_for_the_puzzles_leads_to_the_six_past_a_friends() {
    let ways: [fn(&mut Visitor) -> &mut Visitor; 4] = [
        |visitor| visitor.click("Puzzles"),
        |visitor| visitor.click("Menu").click("Puzzles"),
        |visitor| visitor.click("Tour").click("Puzzles"),
        |visitor| visitor.click("Arrange").press("p"),
    ];
    for way in ways {
        let mut visitor = Visitor::at("arrange&number=24&table=b=1,n=2,a=3");
        assert!(way(visitor.spell("nnaaba")).words("card").starts_with("Puzzle 1/6"));
        while !visitor.behind.is_empty() {
            visitor.back();
        }
        assert_eq!(visitor.letters(), "nnaaba");
    }
}

#[test]
fn a_puzzle_that_is_skipped_or_left_keeps_its_moves_over_a_reload() {
    let mut visitor = Visitor::at("puzzle=3");
    visitor.spell("nnaaba").press("p").click("Steps");
    assert_eq!(visitor.reload().follow_link("puzzle=3").letters(), "nnaaba");
    assert_eq!(visitor.new_tab("puzzle=3").letters(), "bnnaaa");
}

#[test]
fn the_quiz_sums_up_its_own_answers_and_no_others() {
    let mut visitor = Visitor::at("step=12&quiz");
    visitor.submit("answer-form", "6").click("Next").submit("answer-form", "99").click("End quiz");
    let summary = visitor.words("dialog");
    assert!(summary.contains("1 of 2 right") && !summary.contains("Every answer"), "{summary}");

    let mut visitor = Visitor::at("step=12&quiz");
    visitor.submit("answer-form", "6").click("Steps").submit("message-form", "aaa").click("Quiz");
    assert!(!visitor.click("End quiz").frame.has_dialog);
}
