use super::{EXAMPLE, Viewer};
use crate::{
    explain::{
        glossary::Word,
        tour::{Card, Show, Words, script},
    },
    text::Lang,
    tui::Lens,
    tui::content::{AnswerBox, CardPrompt},
};

impl Viewer {
    /// Skips what is left of this card's task, and then goes on.
    fn skip_card(&mut self) -> &mut Self {
        let here = self.app.bookmarks.card;
        while self.app.bookmarks.card == here {
            self.press("⇟");
        }
        self
    }

    fn at_card(number: usize) -> Self {
        let mut viewer = Self::new(EXAMPLE);
        (1..number).fold(viewer.press("t"), |viewer, _| viewer.skip_card());
        viewer
    }
}

/// Everything that a card says to someone who makes no mistake, with each question that it asks.
fn words_of(card: &Card, viewer: &mut Viewer) -> Vec<String> {
    let mut said: Vec<String> = [Some(&card.ask), card.why.as_ref()]
        .into_iter()
        .flatten()
        .map(|words| words.get(Lang::En).into())
        .collect();
    while let CardPrompt::Answer(AnswerBox { label: ask, .. }) =
        viewer.app.content.card.as_ref().unwrap().prompt.clone()
    {
        said.extend((card.find.as_deref() == Some("all")).then_some(ask));
        viewer.press("⇟");
    }
    viewer.press("⇟");
    said.join(" ").split_whitespace().map(String::from).collect()
}

#[test]
fn the_method_takes_few_words_and_every_card_has_a_task() {
    let (mut viewer, mut totals) = (Viewer::at_card(1), Vec::new());
    for chapter in &script().unwrap().chapters {
        let cards: Vec<_> = chapter.cards.iter().map(|card| words_of(card, &mut viewer)).collect();
        assert!(
            cards.iter().all(|words| words.len() <= 40),
            "{:?}",
            cards.iter().map(Vec::len).collect::<Vec<_>>()
        );
        assert!(
            chapter
                .cards
                .iter()
                .all(|card| card.make.is_some() || card.answer.is_some() || card.find.is_some())
        );
        totals.push(cards.concat());
    }
    println!("words in each chapter: {:?}", totals.iter().map(Vec::len).collect::<Vec<_>>());
    assert!(totals[0].len() <= 450, "{}", totals[0].len());
}

#[test]
fn the_method_has_few_terms_on_any_of_its_screens() {
    let (mut viewer, mut seen) = (Viewer::at_card(1), String::new());
    while viewer.app.bookmarks.card.0 == 0 {
        seen += &viewer.screen().to_lowercase();
        viewer.press("⇟");
    }
    let is_seen = |name: &&str| {
        seen.split(|c: char| !c.is_alphabetic()).any(|word| word.trim_end_matches('s') == *name)
    };
    let terms: Vec<_> =
        Word::ALL.iter().flat_map(|word| word.name()[0].split(", ")).filter(is_seen).collect();
    // C(n, k) is a term too, though it is not named.
    assert!(terms.len() < 12 && terms.contains(&"combiner"), "{terms:?}");
}

#[test]
fn every_card_and_hint_is_whole_in_both_languages_on_a_terminal_and_a_phone() {
    for (lang, keys) in [(Lang::En, "t"), (Lang::Ja, "Lt")] {
        for (columns, rows) in [(80, 24), (52, 36)] {
            let mut viewer = Viewer::new(EXAMPLE);
            viewer.resize(columns, rows).press(keys);
            for card in script().unwrap().chapters.iter().flat_map(|chapter| &chapter.cards) {
                assert!(!card.ask.get(lang).is_empty());
                while !matches!(
                    viewer.app.content.card.as_ref().unwrap().prompt,
                    CardPrompt::Nothing
                ) {
                    if card.make.is_none() {
                        viewer.press("zz79⏎").shows(if card.show.contains(&Show::Tries) {
                            "C(79, 3) = 79079"
                        } else {
                            "✗"
                        });
                    }
                    viewer.reads(card.ask.get(lang)).lacks("…").press("⇟");
                }
                viewer
                    .reads(card.ask.get(lang))
                    .reads(card.why.as_ref().map_or("", |why| why.get(lang)));
                viewer.lacks("…").press("⏎");
            }
            assert!(viewer.app.content.activity.is_none());
        }
    }
}

#[test]
fn a_missing_translation_is_refused() {
    assert!(toml::from_str::<Words>("en = 'a'\nja = 'あ'").is_ok());
    assert!(toml::from_str::<Card>("ask.en = 'a'").is_err());
}

#[test]
fn a_hint_answers_the_mistake_that_was_made() {
    let cases = [
        // In epppe the ‘e’ are at 0 and 4, and in rpeppe at the indexes 2 and 5.
        (5, "4⏎", "k from the right"),
        (5, "7⏎", "C(0, 1) again"),
        (5, "11⏎", "positions from 1"),
        (5, "99⏎", "Add C(position, k) for each ‘e’"),
        (8, "12⏎", "counts taken cells too"),
        (8, "5⏎", "adds the positions"),
        (9, "15⏎", "counts taken cells too"),
        (11, "100⏎", "by its radix"),
        (12, "3⏎", "That is the quotient"),
        (12, "1⏎", "take the remainder"),
        (13, "4⏎", "more than what is left"),
        (14, "eprepp⏎", "counts taken cells too"),
        (15, "dcae⏎", "ties alphabetically"),
        (15, "→→→→→→→11⏎", "adds where it should multiply"),
    ];
    for (card, keys, hint) in cases {
        Viewer::at_card(card).press(keys).shows("✗ Not").reads(hint);
    }
}

#[test]
fn an_answer_is_hidden_until_it_is_given_or_skipped() {
    Viewer::at_card(11).lacks("47").press("→").shows("The answer is 47").shows("5×1 + 7×6 = 47");
    Viewer::at_card(16)
        .lacks("toffee")
        .lacks("│ t │")
        .press(&"→".repeat(11))
        .shows("toffee")
        .shows("│ t │");
    Viewer::at_card(15).lacks("a 1").press("acde⏎").shows("a 1 ?");
}

#[test]
fn a_letter_must_be_put_down_in_the_right_place() {
    let mut viewer = Viewer::at_card(1);
    viewer.press("→⏎→").lacks("✓").press("←⏎").lacks("✓").press("⏎→⏎").shows("✓ ppe");
    viewer.press("G:ipd.").shows("The method 1/16").press("→").shows("The method 2/16");
}

#[test]
fn leaving_restores_what_was_loaded_and_t_resumes() {
    let mut viewer = Viewer::sample("prose");
    let before = viewer.lens(Lens::Pascal).press("d:77⏎m").screen();
    assert_eq!(viewer.press("t⇟⇟⇟⇟⇟⇟⇞⎋").screen(), before);
    viewer.press("t").shows("The method 3/16").press("]").shows("A good first guess 1/");
    viewer.press("][[").shows("The method 1/16");
}

#[test]
fn the_first_screen_says_what_this_is_and_offers_three_ways_in() {
    for (choice, after) in
        [("t tour", "The method 1/"), ("→ step ", "step 1 /"), ("a arrange ", "Number 311041")]
    {
        Viewer::new(EXAMPLE)
            .shows("a message as one number")
            .lacks("accumulator = 0")
            .click(choice)
            .shows(after);
    }
}

#[test]
fn an_answer_that_is_no_whole_number_gets_its_hint() {
    Viewer::at_card(21).press("1.5⏎").shows("Not 1.5.").shows("Round that up");
}

#[test]
fn a_half_done_card_keeps_its_answers_and_a_small_window_is_named() {
    let mut viewer = Viewer::at_card(15);
    viewer.press("acde⏎3⏎⎋t").shows("Sum for ‘c’").press("←→→").shows("Sum for ‘c’");
    viewer.resize(60, 20).shows("needs a larger window");
}
