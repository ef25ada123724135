//! One entry for each place. `tests/browser/live-history.test.js` tries the same in a real history.

use super::Visitor;
use crate::web::input::{Command, Input};

const FRIENDS: &str = "arrange&number=24&table=b=1,n=2,a=3&lang=en";

#[test]
fn back_finds_the_step_and_the_lens_that_were_left_whatever_dialogs_were_open() {
    let mut visitor = Visitor::at("step=11");
    visitor.click("Menu").click("Close").click("position").press("Escape ArrowRight ArrowRight");
    visitor.click("Pascal").submit("message-form", "pepper");
    assert_eq!(visitor.behind, ["step=13&lens=pascal&lang=en"]);
    assert!(visitor.back().words("step").starts_with("Step 13 of 25"));
    assert_eq!(visitor.click("Menu").click("Close").forward().letters(), "pepper");
}

#[test]
fn each_mode_has_an_entry_and_back_brings_a_file_back() {
    let mut visitor = Visitor::at("");
    visitor.open_file("notes.txt", "pepper").press("ArrowRight a p ?");
    assert_eq!(visitor.behind.len(), 3);
    assert!(visitor.back().address.starts_with("arrange&own=") && !visitor.frame.has_dialog);
    assert_eq!(visitor.back().frame.title, "notes.txt · valli");
    assert!(visitor.words("step").starts_with("Step 1 "));
}

#[test]
fn back_returns_to_a_puzzle_from_its_decode_and_to_a_friends_from_the_tour() {
    let mut visitor = Visitor::at("puzzle=1");
    assert!(visitor.spell("noon").click("See its decode").back().words("card").contains("Solved"));
    let mut visitor = Visitor::at(FRIENDS);
    assert_eq!(visitor.spell("nnaaba").click("Tour").back().letters(), "nnaaba");
    assert_eq!(visitor.address, FRIENDS);
}

#[test]
fn back_opens_an_entry_in_its_own_language_and_leaves_its_address_alone() {
    for start in ["", "text=banana&lang=en"] {
        let mut visitor = Visitor::at(start);
        visitor.submit("message-form", "pepper").press("L").back();
        assert_eq!((&*visitor.frame.lang, &*visitor.address), ("en", start));
        assert_eq!(visitor.forward().frame.lang, "ja");
    }
}

#[test]
fn a_move_or_its_undoing_makes_no_entry_but_undoing_a_message_does() {
    let mut visitor = Visitor::at("arrange&text=banana");
    visitor.spell("ananab").press("x").send(Input::Undo).submit("message-form", "pepper");
    assert_eq!(visitor.behind, ["arrange&text=ananab&lang=en"]);
    assert_eq!(visitor.send(Input::Undo).back().letters(), "pepper");
}

#[test]
fn opening_the_same_message_again_makes_no_entry_and_nothing_to_undo() {
    assert!(Visitor::at("sample=dna").click("Samples").click("dna").behind.is_empty());
    let mut visitor = Visitor::at("arrange&text=banana");
    assert_eq!(visitor.spell("abnana").click("Tour").back().send(Input::Undo).letters(), "banana");
}

#[test]
fn a_message_that_is_left_by_the_click_that_sends_it_has_its_entry() {
    let mut visitor = Visitor::at("");
    visitor.page.run(Command::LoadText, &["pepper".into()]);
    assert_eq!(visitor.click("Tour").behind, ["", "text=pepper&lang=en"]);
}
