//! The stored records of other releases.

use serde_json::{Value, json};

use super::Visitor;
use crate::web::input::Input;

/// The settings and the visit, as that release wrote them.
fn released(release: &str) -> [String; 2] {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/released");
    let read = |name| std::fs::read_to_string(format!("{folder}/{release}/valli.{name}.json"));
    ["settings", "visit"].map(|name| read(name).unwrap())
}

fn with_records(address: &str, [settings, visit]: [String; 2]) -> Visitor {
    Visitor::with(address, [("settings", settings), ("visit", visit)].into())
}

fn stored(visitor: &Visitor, name: &str) -> Value {
    serde_json::from_str(&visitor.storage[name]).unwrap()
}

#[test]
fn records_that_do_not_say_what_was_solved_open_at_the_same_card_and_puzzle() {
    let [settings, visit] = released("63a39c3");
    let with = |address, visit: &str| with_records(address, [settings.clone(), visit.into()]);
    assert!(with("tour=1.6", &visit).words("card").starts_with("The method 6/18"));
    assert!(with("", "").click("Tour").words("card").starts_with("The method 6/18"));
    assert!(with("", "").click("Puzzles").words("card").starts_with("Puzzle 3/6"));

    let half_done = visit
        .replace("1.6", "1.17")
        .replace("[0,5]", "[0,16]")
        .replace(r#"found":0"#, r#"found":2"#);
    assert!(with("tour=1.17", &half_done).words("answer-form").starts_with("Sum for ‘c’"));
    let in_puzzle = r#"{"version":1,"address":"puzzle=3&lang=ja","own":"","exercises":null,"letters":[1,1,2,2,0,2],"is_puzzle_japanese":false,"is_quiz":false}"#;
    assert_eq!(with("puzzle=3&lang=ja", in_puzzle).letters(), "nnaaba");
    let in_quiz = format!(
        r#"{{"version":1,"address":"","own":"text={}&step=2","is_quiz":true}}"#,
        "ab".repeat(1500)
    );
    let mut visitor = with("", &in_quiz);
    let Visitor { address, page, .. } = &visitor;
    assert!(address.starts_with("own=") && address.ends_with("&step=2&quiz&lang=en"), "{address}");
    assert_eq!(page.viewer.app.facts.subject.len, 3000);
    assert!(!visitor.click("Tour").reload().address.contains("quiz"));
}

#[test]
fn records_that_say_what_was_solved_open_whole() {
    let mut visitor = with_records("puzzle=2&lang=en", released("7d4eb88"));
    // In mamma, row 0 of the table is ‘a’ and row 1 is ‘m’.
    assert_eq!(visitor.letters(), "ammma");
    let menu = visitor.click("Menu").words("dialog");
    assert!(menu.contains("1 of 18 solved") && menu.contains("1 of 6 solved"), "{menu}");
    assert_eq!(visitor.click("Close").click("Tour").address, "tour=1.7&lang=en");
    assert!(visitor.click("Back").words("reply").starts_with("The answer is 20."));
    assert!(visitor.click("Back").words("reply").starts_with("✓ Right: 15."));
    let [settings, _] = released("7d4eb88");
    assert_eq!(visitor.storage["settings"].trim(), settings.trim());
}

#[test]
fn a_long_text_that_was_stored_as_number_one_still_opens() {
    let unwritten = json!({"number": 1, "address": format!("text={}", "ab".repeat(1500))});
    let visit = json!({"version": 1, "unwritten": unwritten}).to_string();
    let visitor = with_records("own=1&step=2&lang=en", [String::new(), visit]);
    assert_eq!(visitor.page.viewer.app.facts.subject.len, 3000);
    assert_eq!(visitor.address, "own=1&step=2&lang=en");
}

#[test]
fn rewriting_a_record_keeps_the_fields_that_this_release_does_not_know() {
    let begun = json!({"card": [0, 8], "found": 1, "tries": [], "was_shown": false, "hints": 2});
    let settings = json!({"version": 1, "has_visited": true, "stars": [3], "begun": [begun]});
    let visit = json!({"version": 1, "zoom": 2, "unwritten": {"number": 0, "name": "x"}});
    let mut visitor = with_records("tour=1.8", [&settings, &visit].map(Value::to_string));
    visitor.submit("answer-form", "5").click("Steps");
    let (settings, visit) = (stored(&visitor, "settings"), stored(&visitor, "visit"));
    assert_eq!(settings["solved_cards"], json!([[0, 7]]));
    assert_eq!([&settings["stars"], &settings["begun"]], [&json!([3]), &json!([begun])]);
    assert_eq!([&visit["zoom"], &visit["unwritten"]["name"]], [&json!(2), &json!("x")]);

    visitor.send(Input::Stored(r#"{"version":1,"stars":[4]}"#.into())).click("Menu").click("Dark");
    assert_eq!(stored(&visitor, "settings")["stars"], json!([4]));
}

#[test]
fn a_record_of_a_later_version_is_left_as_it_is() {
    let later = r#"{"version":2,"stars":[3]}"#;
    let mut visitor = with_records("tour=1.8", [later.into(), String::new()]);
    assert_eq!(visitor.submit("answer-form", "5").bar(), "0.056");
    assert_eq!(visitor.storage["settings"], later);
}
