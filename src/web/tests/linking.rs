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

    assert!(has_long_text(&visitor.click("Arrange").reload()));
    assert!(has_long_text(visitor.back()) && has_long_text(visitor.forward()));
}

#[test]
fn back_from_a_sample_finds_the_long_text_even_after_a_reload() {
    let mut visitor = with_long_text();
    visitor.click("Samples").click("dna");
    assert!(has_long_text(visitor.reload().back()));

    visitor.send(Input::Paste("next ".repeat(500))).back().back();
    assert!(visitor.words("notice").contains("this tab does not have it"));
}

#[test]
fn the_link_to_one_tabs_text_never_opens_anothers() {
    let (first, mut second) = (with_long_text(), Visitor::at(""));
    second.send(Input::Paste("next ".repeat(500))).follow_link(&first.address);
    assert!(second.words("notice").contains("this tab does not have it"));
}

#[test]
fn a_long_text_and_its_rearrangement_each_have_their_own_address() {
    let mut visitor = with_long_text();
    visitor.click("Arrange");
    for _ in 0..3 {
        visitor.send(Input::Grab(0)).send(Input::Carry(4)).send(Input::Drop);
    }
    assert!(visitor.letters().starts_with("g␣lonlong"));
    assert!(visitor.back().words("text").starts_with("long long"));
    assert!(visitor.forward().letters().starts_with("g␣lonlong"));
    assert_eq!(visitor.words("notice"), "");
}

#[test]
fn a_text_that_is_gone_is_said_to_be_in_the_links_language_and_without_its_address() {
    let address = "own=7&step=2&lang=ja";
    for visitor in [&Visitor::at(address), Visitor::at("").follow_link(address)] {
        let notice = visitor.words("notice");
        assert!(
            notice.starts_with("このリンクのメッセージは") && !notice.contains("own"),
            "{notice}"
        );
        assert_eq!(visitor.address, address);
    }
    assert!(Visitor::at("step=99&lang=ja").words("notice").contains("は開けません"));
}

#[test]
fn a_friends_long_puzzle_has_a_link_and_does_not_say_otherwise() {
    let mut sender = Visitor::at("arrange&sample=prose");
    let link = sender.click("Challenge").by_id("link").get("value").unwrap().to_owned();
    let address = link.split_once('#').unwrap().1;
    let mut friend = with_long_text();
    for friend in [&Visitor::at(address), friend.follow_link(address)] {
        assert!(friend.words("card").starts_with("From a friend"));
        assert_eq!((&*friend.words("notice"), &*friend.address), ("", address));
    }
    assert!(has_long_text(friend.back()));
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
        let mut visitor = Visitor::at("");
        assert_eq!(
            visitor.follow_link(address).spell("nnaaba").back().forward().letters(),
            "nnaaba"
        );
    }
}

#[test]
fn back_forward_and_a_reload_keep_the_score_but_ending_the_quiz_does_not() {
    let mut visitor = Visitor::at("step=12");
    visitor
        .click("Quiz")
        .submit("answer-form", "6")
        .click("Next")
        .submit("answer-form", "15")
        .click("Next");
    visitor.submit("answer-form", "65").back().forward();
    for mut visitor in [visitor.reload(), visitor] {
        assert!(visitor.words("whereabouts").contains("score 2/2"));
        assert!(visitor.words("reply").contains("forget the combiner"));
        assert!(visitor.submit("answer-form", "2161").words("whereabouts").contains("score 2/3"));
        visitor.click("End quiz").click("Close").click("Quiz");
        assert!(!visitor.words("whereabouts").contains("2/3"));
    }
}

#[test]
fn a_link_has_its_senders_language() {
    let mut sender = Visitor::in_locale("ja-JP", "text=banana", BTreeMap::new());
    assert_eq!(Visitor::at(&sender.address).frame.lang, "ja");
    let link = sender.press("a c").by_id("link").get("value").unwrap().to_owned();
    assert_eq!(Visitor::at(link.split_once('#').unwrap().1).frame.lang, "ja");
    assert_eq!(sender.follow_link("text=abc&lang=en").frame.lang, "en");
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
