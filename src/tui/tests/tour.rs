use super::{EXAMPLE, Viewer};
use crate::{
    exercises::{
        exhibit::{Body, Emphasis},
        tour::{CardScript, CardWording, Lesson, script},
    },
    text::Lang,
    tui::{Colours, Look},
    viewer::{Lens, modes::Mode},
};

impl Viewer {
    pub(super) fn lesson(&self) -> Option<&Lesson> {
        if let Mode::Tour(tour) = &self.mode { Some(tour.lesson()) } else { None }
    }

    /// Both are counted from 1, as in an address.
    pub(super) fn at_card(chapter: usize, card: usize) -> Self {
        let mut viewer = Self::new(EXAMPLE);
        viewer.app.bookmarks.card = Some((chapter - 1, card - 1));
        viewer.press("t");
        viewer
    }

    /// The card's word, with `_` for an empty cell, and its positions, with `×` for a taken cell.
    fn cells(&self) -> [String; 2] {
        let Body::Cells(cells) = &self.app.content.exhibits[0].body else { panic!("no cells") };
        let letters = cells.iter().map(|cell| cell.letter.text.chars().next().unwrap_or('_'));
        let positions =
            cells.iter().map(|cell| cell.position.map_or("×".into(), |at| at.to_string()));
        [letters.collect(), positions.collect()]
    }

    #[track_caller]
    fn is_whole(&mut self) -> &mut Self {
        let paragraphs = self.app.content.card.as_ref().unwrap().paragraphs.clone();
        let titles: Vec<_> = self.app.content.exhibits.iter().map(|it| it.title.clone()).collect();
        assert!(!titles.is_empty());
        let (bare, screen) = (|text: &str| text.replace([' ', '\n', '│'], ""), self.screen());
        for text in paragraphs.into_iter().map(|(_, text)| text).chain(titles) {
            assert!(!text.contains(['{', '}']), "{text}");
            assert!(bare(&screen).contains(&bare(&text)), "no {text:?} in\n{screen}");
        }
        // The header may shorten a long message.
        assert!(!screen.split_once('\n').unwrap().1.contains('…'), "{screen}");
        self
    }
}

#[test]
fn every_released_address_still_has_its_card() {
    let chapters = &script().unwrap().chapters;
    assert!(chapters.len() >= 3);
    assert!(chapters.iter().zip([16, 5, 4]).all(|(chapter, least)| chapter.cards.len() >= least));
}

#[test]
fn every_card_and_reply_is_whole_in_both_languages() {
    Viewer::at_card(1, 8).press("5⏎").shows("✓");
    for keys in ["t", "Lt"] {
        for (columns, rows) in [(80, 24), (60, 44)] {
            let mut viewer = Viewer::new(EXAMPLE);
            viewer.resize(columns, rows).press(keys);
            while let Some(lesson) = viewer.lesson() {
                if let Some(question) = lesson.question() {
                    let slips =
                        question.slips.iter().filter(|(wrong, _)| *wrong != question.answer);
                    let mut wrong: Vec<_> = slips.map(|(wrong, _)| format!("{wrong}+0")).collect();
                    wrong.push(if question.wants_letters() { "zq" } else { "79" }.into());
                    viewer.is_whole();
                    for typed in wrong {
                        viewer.set_answer(&typed);
                        viewer.press("⏎").lacks("✓").is_whole();
                    }
                    viewer.press("#⏎").is_whole().press("⌫");
                }
                viewer.is_whole().press("⇟");
            }
        }
    }
}

#[test]
fn at_any_size_a_card_is_whole_or_asks_for_a_larger_window() {
    let mut viewer = Viewer::at_card(1, 1);
    while viewer.lesson().is_some() {
        for (columns, rows) in [(50, 12), (50, 30), (66, 19), (79, 23), (130, 14), (160, 45)] {
            if !viewer.resize(columns, rows).has("needs a larger window") {
                viewer.is_whole();
            }
        }
        viewer.press("⇟");
    }
}

#[test]
fn a_full_list_of_tries_still_fits() {
    for keys in ["", "L"] {
        let mut viewer = Viewer::at_card(2, 1);
        viewer.press(keys).press("40⏎60⏎55⏎45⏎52⏎48⏎49⏎51⏎").is_whole().shows("20825");
        viewer.press("50⏎").is_whole().shows("19600");
    }
}

#[test]
fn every_card_can_be_drawn_in_ascii() {
    use crate::{input::Source, tui::draw::look::Repertoire};
    let look = Look { colours: Colours::None, repertoire: Repertoire::Ascii };
    let mut viewer = Viewer::of(Source::Text(EXAMPLE.into()), look);
    viewer.press("t");
    while viewer.lesson().is_some() {
        // A mark with no stand-in would be drawn as one more question mark.
        let plain = viewer.screen().matches('?').count();
        viewer.tui.look = Look::FULL;
        assert_eq!(viewer.screen().matches('?').count(), plain, "{}", viewer.screen());
        viewer.tui.look = look;
        viewer.press("⇟");
    }
}

#[test]
fn no_card_speaks_of_a_key_a_colour_or_a_place_on_the_screen() {
    let english = "enter esc key press click below above left right top bottom beside colour red \
        green yellow blue highlighted";
    let japanese = ["キー", "クリック", "色", "下の", "上の", "左の", "右の", "横の", "先に"];
    for card in script().unwrap().chapters.iter().flat_map(|chapter| &chapter.cards) {
        for words in [&card.ask, &card.why].into_iter().chain(&card.hint) {
            let text = words.get(Lang::En).to_lowercase().replace("the right position", "");
            let mut said = text.split(|c: char| !c.is_alphabetic());
            assert!(!said.any(|word| english.split(' ').any(|banned| banned == word)), "{text}");
            assert!(!japanese.iter().any(|banned| words.get(Lang::Ja).contains(banned)), "{text}");
        }
    }
}

#[test]
fn no_term_is_on_the_screen_before_the_card_that_explains_it() {
    let first_cards = [("binomial", 3), ("sum", 7), ("taken", 11), ("radix", 12), ("combiner", 13)];
    let (mut viewer, mut seen) = (Viewer::at_card(1, 1), std::collections::BTreeSet::new());
    while viewer.app.bookmarks.card < Some((0, 14)) {
        let (screen, card) =
            (viewer.screen().to_lowercase(), viewer.app.bookmarks.card.unwrap().1 + 1);
        for (term, first) in first_cards {
            if screen.contains(term) {
                assert!(card >= first, "{term} in\n{screen}");
                seen.insert((term, card));
            }
        }
        viewer.press("⇟");
    }
    assert!(first_cards.iter().all(|first| seen.contains(first)), "{seen:?}");
}

#[test]
fn each_reason_is_on_one_screen_with_the_picture_that_shows_it() {
    let mut largest = Viewer::at_card(1, 8);
    largest.press("5⏎").reads("largest binomial that fits").shows("▶ 5 10 10 to 14");
    let mut skipping = Viewer::at_card(1, 11);
    skipping.press("10⏎").reads("5 ways that cannot happen").shows("position 0 1 × 2 3 4");
    let mut grid = Viewer::at_card(1, 13);
    grid.shows("[44]").press("⏎→⏎").reads("goes with all 6 ways").shows("(36) (37) [38]");
    Viewer::at_card(3, 3)
        .shows("plain text 392")
        .shows("together 468")
        .press("76⏎")
        .reads("loses when");
    Viewer::at_card(3, 4).shows("together 11846").press("21328-11846⏎").reads("wins when");
}

#[test]
fn the_column_to_search_is_lit() {
    let mut viewer = Viewer::at_card(1, 9);
    for (k, position) in [(3, "6"), (2, "4"), (1, "2")] {
        let Body::Table(triangle) = &viewer.app.content.exhibits.last().unwrap().body else {
            panic!()
        };
        for row in &triangle.rows {
            let lit = (0..row.len()).filter(|&at| row[at].emphasis == Emphasis::Lit);
            assert_eq!(Vec::from_iter(lit), [k + 1]);
        }
        viewer.shows(&format!("(k={k})")).press(position).press("⏎");
    }
}

#[test]
fn cells_are_numbered_and_fill_as_their_letters_are_placed() {
    let mut viewer = Viewer::at_card(1, 18);
    assert_eq!(viewer.cells(), ["______", "012345"]);
    assert_eq!(viewer.press("3⏎6⏎3⏎").cells(), ["___m__", "012×34"]);
    assert_eq!(viewer.press("4⏎0⏎").cells(), ["d__m_d", "012×34"]);
    assert_eq!(viewer.press("deemed⏎").cells()[0], "deemed");

    let xs = |viewer: &Viewer| Vec::from_iter(viewer.cells()[0].match_indices('x').map(|x| x.0));
    assert_eq!(xs(Viewer::at_card(2, 1).press("50⏎")), [50]);
    let mut viewer = Viewer::at_card(2, 6);
    assert_eq!(xs(&viewer), [28, 50]);
    assert_eq!(xs(viewer.press("22⏎")), [22, 28, 50]);
    assert!(!viewer.cells()[0].contains('_'));
}

#[test]
fn a_missing_translation_is_refused() {
    assert!(toml::from_str::<CardWording>("en = 'a'\nja = 'あ'").is_ok());
    let card = "task.answer = 1\nwhy = { en = 'b', ja = 'い' }\nask.en = 'a'\n";
    assert!(toml::from_str::<CardScript>(card).is_err());
    assert!(toml::from_str::<CardScript>(&format!("{card}ask.ja = 'あ'")).is_ok());
}

#[test]
fn a_hint_answers_the_mistake_that_was_made() {
    let cases = [
        // In pepeppe the ‘e’ are at 1, 3 and 6, and in cancan the ‘c’ at the indexes 0 and 3.
        (7, "9⏎", "k from the end"),
        (7, "43⏎", "counting from 1"),
        (7, "10⏎", "add the positions"),
        (7, "99⏎", "Add C(position, k) for each ‘e’"),
        (8, "6⏎", "is more than the sum"),
        (8, "4⏎", "but a larger one does too"),
        (8, "10⏎", "give the binomial"),
        (17, "acn⏎7⏎3⏎", "count the taken cells too"),
        (14, "12⏎", "forget the combiner"),
        (14, "100⏎", "by its radix"),
        (15, "13⏎", "add instead of multiplying"),
        (16, "8⏎", "give the quotient"),
        (16, "3⏎", "take the remainder"),
        (17, "can⏎", "ties alphabetically"),
        (17, "acn⏎7⏎2⏎", "C(0, 1) as 1"),
    ];
    for (card, keys, hint) in cases {
        Viewer::at_card(1, card).press(keys).shows("✗ Not").reads(hint);
    }
    Viewer::at_card(2, 1).press("80⏎").shows("go from 0 to 79").press("79⏎").shows("= 79079");
}

#[test]
fn an_answer_is_hidden_until_it_is_given_or_skipped() {
    Viewer::at_card(1, 14).lacks_until("47", "s").shows("The answer is 47").shows("1×5 + 6×7 = 47");
    Viewer::at_card(1, 18).lacks_until("deemed", "sssss⇟").shows("d e e m e d").shows("39 ÷ 6");
    Viewer::at_card(1, 17).shows("PgDn skip").lacks_until("a 2", "acn⏎").shows("a 2 [?]");
}

#[test]
fn a_letter_must_be_put_down_in_the_right_place_and_a_move_can_be_undone() {
    let mut viewer = Viewer::at_card(1, 1);
    viewer.press("→⏎→").hides("✓", Viewer::at_card(1, 1).press("→⏎→⏎"));
    viewer.press("←←⏎").lacks("✓").shows("That makes epp");
    assert_eq!(viewer.cells()[0], "epp");
    assert_eq!(viewer.press("z").cells()[0], "pep");
    assert_eq!(viewer.press("Z").cells()[0], "epp");
    viewer.press("⏎→→⏎").shows("✓ Right: ppe");
    viewer.press("G:ipd.z").shows("The method 1/").shows("p p e").press("→").shows("The method 2/");
}

#[test]
fn the_mouse_drags_a_letter() {
    use crate::tui::Gesture;
    let mut viewer = Viewer::at_card(1, 1);
    let (x, y) = viewer.find("e   p ");
    viewer.mouse(Gesture::Press, (x, y)).mouse(Gesture::Drag, (x + 4, y));
    viewer.hides("✓", Viewer::at_card(1, 1).press("→⏎→⏎"));
    viewer.mouse(Gesture::Release, (x + 4, y)).shows("✓ Right: ppe");
}

#[test]
fn leaving_restores_what_was_loaded_and_t_resumes() {
    let mut viewer = Viewer::sample("prose");
    let before = viewer.lens(Lens::Pascal).press("d:77⏎m").screen();
    assert_eq!(viewer.press("t⇟⇟⇟⇟⇟⇟⇞⎋").screen(), before);
    viewer.press("t").shows("The method 3/").press("⇥").shows("A good first guess 1/");
    viewer.press("⇥⇤⇤").shows("The method 1/").press("]").shows("A good first guess 1/");
}

#[test]
fn the_first_screen_says_what_this_is_and_offers_four_ways_in() {
    for (choice, after) in [
        ("t tour", "The method 1/"),
        ("→ step ", "step 1 /"),
        ("a arrange ", "Number 311041"),
        ("o open ", "pangram"),
    ] {
        Viewer::new(EXAMPLE)
            .lens(Lens::Ledger)
            .shows("a message as one number")
            .shows("one of 415800 arrangements")
            .shows("press i to type")
            .hides("accumulator = 0", Viewer::new(EXAMPLE).lens(Lens::Code))
            .click(choice)
            .shows(after);
    }
}

#[test]
fn a_half_done_card_keeps_its_answers_and_a_small_window_is_named() {
    let mut viewer = Viewer::at_card(1, 17);
    viewer.press("acn⏎7⏎⎋t").shows("Sum for ‘c’").press("←s→").shows("Sum for ‘c’");
    viewer.press("←").shows("The answer is 1.").press("→");
    viewer.resize(60, 20).shows("needs a larger window");
}

#[test]
fn a_card_that_ends_on_right_after_a_shown_answer_says_that_it_does_not_count() {
    let mut viewer = Viewer::at_card(1, 9);
    viewer.press("s4⏎2⏎").shows("✓ Right: 2").reads("try again to make this card count");
    viewer.shows("r try again").press("r6⏎4⏎2⏎").shows("✓ Right: 2").lacks("An answer was shown");
    for (card, answers) in [(9, "4⏎2⏎"), (17, "7⏎1⏎15⏎7 + 15×1⏎"), (18, "6⏎3⏎4⏎0⏎deemed⏎")]
    {
        let mut viewer = Viewer::at_card(1, card);
        viewer.press("⇟").press(answers).shows("An answer was shown").is_whole();
        viewer.press("L").shows("答えを見たので").is_whole();
    }
}
