//! A link opens what its sender saw, and nothing goes without a word.

use std::collections::BTreeMap;

use super::Visitor;
use crate::web::input::{Errand, Input};

fn with_long_text() -> Visitor {
    let mut visitor = Visitor::at("");
    visitor.send(Input::Paste("long ".repeat(401)));
    visitor
}

fn has_long_text(visitor: &Visitor) -> bool {
    visitor.page.viewer.app.own_message().subject.len == 2005
}

#[test]
fn a_long_text_stays_with_its_tab_and_its_link_says_that_it_is_not_in_it() {
    let mut visitor = with_long_text();
    assert!(visitor.words("notice").contains("A link cannot hold this message"));
    let again = visitor.press("ArrowRight ArrowRight").reload();
    assert!(has_long_text(&again) && again.words("step").starts_with("Step 2 of"));
    assert_eq!(again.words("notice"), "");
    assert!(visitor.new_tab(&visitor.address).words("notice").contains("a link cannot hold"));

    let arranging = visitor.click("Arrange").address.clone();
    assert!(has_long_text(&visitor.reload()));
    assert!(has_long_text(visitor.send(Input::CloseTo(0)).return_to(&arranging)));
}

#[test]
fn back_from_a_sample_finds_the_long_text_even_after_a_reload() {
    let mut visitor = with_long_text();
    let (address, opened) = (visitor.address.clone(), visitor.frame.opened);
    visitor.click("Samples").click("dna");
    assert_eq!(visitor.frame.opened, opened + 1);
    assert!(has_long_text(visitor.reload().return_to(&address)));

    visitor.send(Input::Paste("next ".repeat(500))).return_to(&address);
    assert!(visitor.words("notice").contains("this tab does not have it"));
}

#[test]
fn a_file_is_said_not_to_be_kept_when_it_is_opened_and_when_it_is_gone() {
    let mut visitor = Visitor::at("");
    assert!(visitor.open_file("a.txt", "banana").words("notice").contains("A file is not kept"));
    assert!(visitor.reload().words("notice").contains("Open or paste it again"));
    assert!(visitor.click("Tour").reload().words("notice").contains("has to be opened again"));
}

#[test]
fn back_and_forward_keep_the_moves_in_a_puzzle() {
    for address in ["puzzle=3", "arrange&number=24&table=b=1,n=2,a=3"] {
        let mut visitor = Visitor::at(address);
        let address = visitor.spell("nnaaba").address.clone();
        assert_eq!(visitor.send(Input::CloseTo(0)).return_to(&address).letters(), "nnaaba");
    }
}

#[test]
fn back_forward_and_a_reload_keep_the_score_but_ending_the_quiz_does_not() {
    let mut visitor = Visitor::at("step=12&quiz");
    visitor.submit("answer-form", "6").click("Next").submit("answer-form", "15").click("Next");
    let address = visitor.submit("answer-form", "65").address.clone();
    visitor.send(Input::CloseTo(0)).return_to(&address);
    for mut visitor in [visitor.reload(), visitor] {
        assert!(visitor.words("whereabouts").contains("score 2/2"));
        assert!(visitor.words("reply").contains("forget the combiner"));
        assert!(visitor.submit("answer-form", "2161").words("whereabouts").contains("score 2/3"));
        visitor.click("End quiz").click("Close").click("Quiz");
        assert!(!visitor.words("whereabouts").contains("2/3"));
    }
}

#[test]
fn a_link_has_its_senders_language_but_back_does_not_change_it() {
    let mut sender = Visitor::in_locale("ja-JP", "text=banana", BTreeMap::new());
    assert_eq!(Visitor::at(&sender.address).frame.lang, "ja");
    let link = sender.press("a c").by_id("link").get("value").unwrap().to_owned();
    assert_eq!(Visitor::at(link.split_once('#').unwrap().1).frame.lang, "ja");
    assert_eq!(sender.return_to("text=abc&lang=en").frame.lang, "ja");
}

#[test]
fn a_link_to_a_puzzle_opens_the_same_word_after_a_change_of_language() {
    let mut sender = Visitor::at("puzzle=2");
    let friend = Visitor::at(&sender.press("L").address);
    assert_eq!((friend.letters(), &*friend.frame.lang), (sender.letters(), "ja"));
}

#[test]
fn a_link_has_the_tab_of_each_pane() {
    for (start, tabs) in [
        ("step=9", &["Pascal", "Ledger"][..]),
        ("step=9", &["Table"]),
        ("step=9", &["Code", "Pascal"]),
        ("arrange", &["Pascal"]),
    ] {
        let mut sender = Visitor::at(start);
        tabs.iter().for_each(|tab| _ = sender.click(tab));
        assert_eq!(Visitor::at(&sender.address).words("panes"), sender.words("panes"), "{tabs:?}");
    }
    assert!(Visitor::at("lens=pascal").frame.errands.contains(&Errand::Reveal("pane")));
}
