use proptest::{collection::vec, prelude::*, sample::select};

use valli::vli::{self, Form};

use super::Visitor;
use crate::{
    seeded,
    web::input::{Errand, Input, Surroundings},
};

#[test]
fn a_step_has_its_words_its_cells_its_values_and_its_ledger() {
    let visitor = Visitor::at("step=19");
    assert!(
        visitor.words("words").contains("C(4, 2)") && visitor.words("words").contains("1 + 6 = 7")
    );
    assert!(visitor.words("values").contains("5940") && visitor.words("values").contains("2161"));
    assert!(visitor.words("line-14").contains("49 + 132 × 16 = 2161"));
    let has_number = |visitor: &Visitor| visitor.words("ledger").contains("311041");
    assert!(has_number(&Visitor::at("step=last")) && !has_number(&visitor));
    let names = Vec::from_iter(
        visitor.by_id("cells").all().iter().filter_map(|cell| cell.get("aria-label")),
    );
    assert_eq!(names[2], "i, index 1, taken");
    assert_eq!(names[8], "e, index 7, position 4, k = 2, this step’s cell");
}

#[test]
fn a_letter_moves_by_a_drag_by_two_taps_or_by_keys_and_each_is_one_undo() {
    let mut visitor = Visitor::at("arrange&text=banana");
    for input in [Input::Grab(0), Input::Carry(1), Input::Carry(2), Input::Drop] {
        visitor.send(input);
    }
    assert_eq!(visitor.letters(), "anbana");
    assert_eq!(visitor.click("b, index 2").click("a, index 5").letters(), "ananab");
    assert_eq!(visitor.press("Enter ArrowLeft Enter").letters(), "ananba");
    assert_eq!(visitor.send(Input::Undo).send(Input::Undo).letters(), "anbana");
    assert_eq!(visitor.send(Input::Redo).address, "arrange&text=ananab&lang=en");
}

#[test]
fn an_address_that_cannot_be_read_stays_until_the_user_moves_on() {
    let mut visitor = Visitor::at("txet=banana");
    assert!(visitor.words("notice").contains("#txet=banana"));
    assert_eq!(visitor.press("? Escape").address, "txet=banana");
    assert_eq!(visitor.press("ArrowRight").address, "step=1&lang=en");
}

#[test]
fn with_shortcuts_off_only_the_keys_that_type_nothing_work() {
    let mut visitor = Visitor::at("");
    visitor.click("Menu").click("Off").press("Escape l L t ArrowRight");
    assert_eq!(visitor.address, "step=1&lang=en");
    assert_eq!(visitor.reload().press("l").address, "step=1&lang=en");
}

#[test]
fn an_answer_that_cannot_be_read_stays_in_its_box() {
    let mut visitor = Visitor::at("tour=1.3");
    assert!(!visitor.submit("answer-form", "2 +").frame.errands.contains(&Errand::ClearAnswer));
    assert!(visitor.submit("answer-form", "5").frame.errands.contains(&Errand::ClearAnswer));
    assert!(visitor.submit("answer-form", "2 × 3").words("reply").starts_with("✓"));
}

#[test]
fn the_longest_message_puts_only_a_part_of_itself_on_the_page() {
    let mut visitor = Visitor::at("");
    visitor.open_file("long.txt", &format!("{}{}", "a".repeat(127_000), "bcdefghijk".repeat(100)));
    for keys in ["] ] ] ArrowRight", "m", "m", "J"] {
        assert!(visitor.press(keys).elements().len() < 1500);
    }
    assert!(visitor.words("lesson").contains("of 128,000"));
}

#[test]
fn a_number_and_a_puzzle_do_not_give_their_message_away() {
    let has_message = |address: &str| {
        let mut visitor = Visitor::at(address);
        let all = serde_json::to_string(&visitor.press("? Escape").frame).unwrap();
        format!("{all}{:?}", visitor.storage).contains("banana")
    };
    let number = "number=24&table=b=1,n=2,a=3";
    assert!(has_message(&format!("{number}&step=last")) && has_message("arrange&text=banana"));
    assert!(!has_message(number) && !has_message(&format!("arrange&{number}")));
    assert_eq!(Visitor::at(&format!("{number}&step=last")).letters(), "banana");
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The script tells elements apart by their ids, and the focus needs the main button.
    #[test]
    fn whatever_is_used_the_page_has_one_main_button_and_no_id_twice(
        start in select(&["", "text=", "text=aaa", "tour=1.9", "puzzle=2", "arrange&text=a", "sample=prose&step=700", "decode&quiz"][..]),
        width in select(&[20.0, 80.0][..]),
        uses in vec((0..1000usize, "[0-9a]{0,2}"), 20),
    ) {
        let mut visitor = Visitor::at(start);
        visitor.send(Input::Surroundings(Surroundings { width, is_dark: false }));
        for (choice, typed) in uses {
            visitor.send(Input::Use(choice % visitor.page.commands.len(), vec![typed]));
            let mut ids = Vec::from_iter(visitor.elements().into_iter().filter_map(|element| element.get("id")));
            ids.sort_unstable();
            prop_assert!(ids.contains(&"main-button") && ids.windows(2).all(|pair| pair[0] != pair[1]), "{ids:?}");
        }
    }
}

#[test]
fn a_drag_moves_the_letter_under_the_finger_though_another_was_tapped() {
    let mut visitor = Visitor::at("arrange&text=abcdef");
    visitor.click("a, index 0").send(Input::Grab(4)).send(Input::Carry(2)).send(Input::Drop);
    assert_eq!(visitor.letters(), "abecdf");
}

#[test]
fn checking_an_empty_box_leaves_the_hint() {
    let mut visitor = Visitor::at("tour=1.3");
    let hint = visitor.submit("answer-form", "99").words("reply");
    assert_eq!(visitor.submit("answer-form", "").words("reply"), hint);
}

#[test]
fn a_number_can_be_decoded_from_the_menu_and_from_beside_the_box() {
    assert!(Visitor::at("").words("message-form").contains("Decode a number"));
    assert!(Visitor::at("").click("Menu").words("dialog").contains("Decode a number"));
}

#[test]
fn a_quiz_on_a_decode_has_the_word_neither_in_the_box_nor_in_the_title() {
    let has_word = |address| {
        let visitor = Visitor::at(address);
        let text_box = visitor.by_id("message");
        [text_box.get("value"), text_box.get("placeholder"), Some(&*visitor.frame.title)]
            .map(|shown| shown.unwrap().contains("banana"))
    };
    assert_eq!(has_word("text=banana&quiz"), [true, false, true]);
    assert_eq!(has_word("text=banana&decode&quiz"), [false; 3]);
}

#[test]
fn a_hint_that_names_positions_has_its_symbols_positions_over_it() {
    let mut visitor = Visitor::at("puzzle=4");
    visitor.spell("tatoto").click("a, index 1").click("a, index 1");
    let reply = visitor.click("Hint").click("Hint").click("Hint").words("reply");
    assert!(reply.contains("‘o’ belongs at position"), "{reply}");
    let facts = &visitor.page.viewer.app.facts;
    assert_eq!(facts.subject.label(facts.symbol()), "o");
}

#[test]
fn a_message_with_one_arrangement_is_not_shared() {
    let mut visitor = Visitor::at("arrange&text=aaa");
    assert!(visitor.click("Challenge").words("notice").contains("only one arrangement"));
    assert!(!visitor.frame.has_dialog);
}

#[test]
fn letters_and_formulas_are_not_for_translating() {
    let visitor = Visitor::at("step=9");
    let is_verbatim = |class: &str| ["symbol", "formula", "lit"].contains(&class);
    let mut marked = visitor.by_id("card").all();
    marked.retain(|part| part.get("class").is_some_and(|class| class.split(' ').any(is_verbatim)));
    assert!(marked.len() > 1);
    marked.push(visitor.by_id("cells"));
    assert!(marked.iter().all(|part| part.get("translate") == Some("no")));
}

#[test]
fn the_last_step_says_that_it_is_the_last() {
    assert!(Visitor::at("step=last").words("whereabouts").contains("Finished"));
    assert!(!Visitor::at("step=24").words("whereabouts").contains("Finished"));
}

#[test]
fn a_plain_file_that_is_cut_or_damaged_is_called_so() {
    let (table, number) = valli::encode("the same few words, ".repeat(20).as_bytes());
    let whole = vli::write(&table, &number, Form::Plain).unwrap();
    let mut visitor = Visitor::at("");
    visitor.page.open_file("half.vli", Some(whole[..whole.len() / 2].into()));
    let is_warned = |visitor: &mut Visitor| visitor.words("notice").contains("may be cut short");
    assert!(is_warned(visitor.show()) && !is_warned(visitor.press("ArrowRight")));
    assert!(is_warned(visitor.press("End")) && !visitor.words("card").contains("is back"));

    let table = valli::Table::from_counts([(b'a', 500_000)]).unwrap();
    visitor.page.open_file("odd.vli", vli::write(&table, &0u8.into(), Form::Plain).ok());
    assert!(visitor.show().words("notice").contains("may be damaged, or not a .vli"));
}

#[test]
fn the_keys_that_scroll_do_nothing_to_a_card_or_an_open_question() {
    for address in ["tour=1.1", "tour=1.3", "tour=1.10", "step=12&quiz"] {
        let mut visitor = Visitor::at(address);
        assert!(
            ["PageDown", "PageUp"].iter().all(|&key| !visitor.page.take(Input::Key(key.into())))
        );
    }
    assert_eq!(Visitor::at("step=3").press("PageDown").address, "step=4&lang=en");
}

#[test]
fn a_change_of_language_leaves_the_answer_that_is_being_typed() {
    for address in ["tour=1.9", "step=12&quiz"] {
        let mut visitor = Visitor::at(address);
        assert!(
            !visitor.click("Menu").click("日本語").frame.errands.contains(&Errand::ClearAnswer)
        );
    }
}

#[test]
fn advice_names_what_a_page_has_and_a_refusal_names_its_file() {
    let mut visitor = Visitor::at("");
    assert!(
        visitor.click("Menu").click("Next breakpoint").words("notice").contains("the Code tab")
    );
    for bytes in [Some(vec![0; 2_000_000]), None] {
        visitor.page.open_file("film.mp4", bytes);
        assert!(visitor.show().words("notice").starts_with("film.mp4: "));
    }
}

#[test]
fn a_number_with_an_empty_table_is_compared_with_the_message() {
    let mut visitor = Visitor::at("");
    for (number, said) in
        [("311173", "‘d’: 17, where the message has 16"), ("311041", "This is the message’s")]
    {
        visitor.click("Decode a number");
        visitor.use_last(|element| element.tag == "form", vec![number.into(), String::new()]);
        assert!(visitor.words("words").contains(said), "{}", visitor.words("words"));
    }
}

#[test]
fn the_values_are_whole_where_they_fit_and_can_be_stepped_through() {
    let mut visitor =
        Visitor::at("text=we%20met%20at%20the%20old%20mill%20to%20see%20the%20otters&step=last");
    assert!(visitor.words("values").contains("278621229441565108031924232071527"));
    let mut dialog = |keys| visitor.press(keys).words("dialog");
    assert!(dialog("Home v ArrowRight ArrowRight").contains("at step 2"));
    assert!(visitor.click("Next").words("dialog").contains("at step 3"));
}
