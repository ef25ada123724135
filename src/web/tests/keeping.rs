//! What a reload keeps, and what is never kept.

use std::collections::BTreeMap;

use proptest::{collection::vec, prelude::*, sample::select};

use super::Visitor;
use crate::{seeded, web::input::Input};

#[test]
fn a_reload_in_the_tour_keeps_the_answers_the_message_the_theme_and_the_language() {
    let mut visitor = Visitor::at("text=banana&step=3");
    visitor.click("Tour").send(Input::Visit("valli.html#tour=1.9".into()));
    visitor.submit("answer-form", "6").click("Menu").click("Dark").click("日本語").press("Escape");
    let mut again = visitor.reload();
    assert_eq!(again.words("answer-form"), visitor.words("answer-form"));
    assert_ne!(again.words("panes"), Visitor::at("tour=1.9&lang=ja").words("panes"));
    assert!(again.frame.is_dark && again.frame.lang == "ja");
    assert_eq!(again.press("Escape").address, "text=banana&step=3&lang=ja");
}

#[test]
fn a_reload_in_a_puzzle_keeps_its_letters_even_after_a_change_of_language() {
    let mut visitor = Visitor::at("puzzle=3");
    assert_eq!(visitor.letters(), "bnnaaa");
    visitor.click("b, index 0").click("a, index 4").press("L");
    assert_eq!(visitor.reload().letters(), "nnaaba");
}

#[test]
fn a_reload_in_the_quiz_keeps_the_score_even_on_a_message_too_long_for_the_address() {
    let mut visitor = Visitor::at("");
    visitor.send(Input::Paste("ab".repeat(1500))).press("p Enter Enter");
    while !visitor.words("main-button").contains("Show me") {
        visitor.click("Next");
    }
    visitor.click("Show me");
    let again = visitor.reload();
    assert!(again.words("whereabouts").contains("1 skipped"), "{}", again.words("whereabouts"));
    assert_eq!(again.words("step"), visitor.words("step"));
}

#[test]
fn nothing_of_an_opened_file_is_kept_or_put_in_the_address() {
    let (mut visitor, mut typed) = (Visitor::at(""), Visitor::at("text=ZZQZQ"));
    visitor.open_file("diary.txt", "ZZQZQ");
    for keys in [
        "ArrowRight",
        "p Enter s Escape Escape",
        "a Enter ArrowRight Enter",
        "p",
        "Escape Escape t",
    ] {
        let [of_file, of_text] = [&mut visitor, &mut typed].map(|visitor| {
            visitor.press(keys);
            format!("{:?} {}", visitor.storage, visitor.address)
        });
        assert!(of_text.contains(['Z', 'Q']), "{of_text}");
        assert!(!of_file.contains(['Z', 'Q']) && !of_file.contains("diary"), "{of_file}");
    }
    assert!(visitor.storage.contains_key("visit"));
}

#[test]
fn nothing_is_kept_until_something_is_done_and_the_menu_clears_it_all() {
    let mut visitor = Visitor::at("tour=1.3");
    assert!(visitor.storage.is_empty());
    visitor.click("Show me").click("Next");
    assert_eq!(visitor.storage.len(), 2);
    assert!(visitor.storage.values().all(|record| record.starts_with(r#"{"version":1,"#)));
    let before = visitor.storage.clone();
    assert_eq!(visitor.click("Menu").click("Clear my progress").storage, before);
    assert_eq!(visitor.click("Keep them").storage, before);
    visitor.click("Menu").click("Clear my progress").click("Clear them");
    assert_eq!(visitor.storage, BTreeMap::new());
    assert_eq!(visitor.click("Tour").address, "tour=1.1&lang=en");
}

#[test]
fn a_record_that_is_damaged_or_from_a_later_version_is_passed_over() {
    let dark = |record: &str| Visitor::with("", [("settings", record.into())].into()).frame.is_dark;
    assert!(dark(r#"{"version":1,"is_dark":true,"unknown":0}"#));
    assert!(!dark(r#"{"version":2,"is_dark":true}"#) && !dark(r#"{"version":1,"is_d"#));
    let beyond = r#"{"version":1,"has_visited":true,"card":[9,99],"puzzle":77}"#;
    let mut visitor = Visitor::with("", [("settings", beyond.into())].into());
    assert_eq!(visitor.click("Tour").address, "tour=1.1&lang=en");
    assert!(visitor.click("Puzzles").address.starts_with("puzzle="));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn wherever_keys_lead_the_address_opens_the_same_place(
        start in select(&["", "text=%E3%81%99%E3%82%82%E3%82%82", "number=37&table=a=1,b=2,c=3", "sample=dna&bytes", "text="][..]),
        keys in vec(select(Vec::from_iter("ArrowRight End ] d D n u . > z L a t p Escape Enter x ArrowUp".split(' '))), 0..12),
    ) {
        let mut visitor = Visitor::at(start);
        visitor.press(&keys.join(" "));
        let again = Visitor::at(&visitor.address);
        prop_assert_eq!(again.frame.address.as_ref(), Some(&visitor.address));
        prop_assert_eq!(again.page.mode(), visitor.page.mode());
        if visitor.page.viewer.app.content.activity.is_none() {
            prop_assert_eq!(again.words("values"), visitor.words("values"));
        }
    }
}
