use super::{EXAMPLE, Viewer};
use crate::{
    explain::tour::{CARDS, Task},
    text::Lang,
    tui::Lens,
};

#[test]
fn every_card_fits_80_by_24_in_both_languages() {
    for (lang, keys) in [(Lang::En, "t"), (Lang::Ja, "Lt")] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(keys);
        for card in CARDS {
            viewer.reads(lang.pick(card.title)).reads(lang.pick(card.text)).lacks("…");
            if let Task::Answer { ask, answer, hint, praise } = card.task {
                viewer
                    .reads(lang.pick(ask))
                    .press("99⏎")
                    .reads(lang.pick(hint))
                    .reads(lang.pick(ask))
                    .lacks("…");
                viewer.press(&format!("{answer}⏎")).reads(lang.pick(praise));
            }
            viewer.press("→");
        }
        assert!(viewer.app.stage.card.is_none());
    }
}

#[test]
fn the_tour_lists_aabb_and_keeps_words_back_until_they_are_needed() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.click("t is a tour").press("→").shows("▶ 0 a a b b").shows("5 b b [a] a");
    for word in ["index", "position", "radix", "binomial", "combiner", "accumulator"] {
        viewer.lacks(word);
    }
    viewer.press("...").shows("▶ 3 a b b a").press("G:ip").shows("Tour 2/").is_at(0);
    viewer
        .press("→→→→→→")
        .shows("combiner")
        .lacks("132")
        .lacks("131")
        .press("132⏎")
        .shows("120–131");
}

#[test]
fn leaving_the_tour_restores_what_was_loaded() {
    let mut viewer = Viewer::sample("prose");
    let before = viewer.lens(Lens::Pascal).press("d:77⏎m").screen();
    assert_eq!(viewer.press("t→→→←⎋").screen(), before);
}

#[test]
fn the_tour_ends_on_the_users_own_message() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("t").press(&"→".repeat(CARDS.len() - 1)).press("⏎").shows("Your message:");
    viewer
        .press("quid?⏎")
        .shows("symbol q u i d ?")
        .shows("[Auto]")
        .lacks("New here")
        .press("→")
        .is_at(1);
}
