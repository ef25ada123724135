//! The narration and the glossary.

use super::{EXAMPLE, Viewer};
use crate::{
    explain::{glossary::Word, narrate},
    text::Lang,
};

#[test]
fn an_estimate_is_called_too_high_or_too_low() {
    let mut viewer = Viewer::sample("mississippi");
    viewer.press("d4");
    assert!((0..4).any(|_| viewer.press("c").has("estimate 9: too high, position 8")));
    Viewer::sample("aabbab").press("d4c").shows("estimate 3: too low, position 4");
}

#[test]
fn nothing_to_code_is_explained() {
    Viewer::new("")
        .press("→←")
        .shows("The message is empty")
        .press("⇥⇥⇥⇥d")
        .shows("nothing to code");
    Viewer::sample("single")
        .press("→←")
        .shows("nothing to code")
        .press("d")
        .shows("nothing to code");
}

#[test]
fn every_narration_fits_its_box_even_with_long_numbers() {
    let long = "a".repeat(300_000) + &"\u{202e}".repeat(100_000) + &"ab\u{202e}".repeat(30);
    let spread = "ab\u{202e}\u{202e}cccddd".repeat(20_000);
    for text in [long.as_str(), &spread, EXAMPLE] {
        let mut viewer = Viewer::new(text);
        let keys = "→←|]|→|]|→|→|←←←|←|←|]|←←←←|←|→→|→|→|G|d|]|→|→|]|→|→|→|→|G|←|←";
        for keys in keys.split('|') {
            viewer.press(keys);
            for lang in [Lang::En, Lang::Ja] {
                viewer.app.lang = lang;
                let narration = narrate(&viewer.app.facts, lang);
                viewer.reads(&narration);
            }
            viewer.app.lang = Lang::En;
        }
    }
}

#[test]
fn the_narration_holds_at_its_edges() {
    Viewer::sample("sorted")
        .press(":3⏎")
        .reads("1 free cell cannot hold 2. The block is empty: C(1, 2) = 0");
    Viewer::new(EXAMPLE)
        .press("→")
        .shows("First, ‘i’")
        .press(":12⏎")
        .shows("With every later ‘d’ kept in place");
    Viewer::new("ab").press(":5⏎").shows("leaves 1 cell free").press("→").shows("takes 1 bit.");
    Viewer::new("").press("L").shows("空のメッセージ");
    for (text, keys) in [("", ""), ("", "d"), ("aaa", ""), ("aaa", "d")] {
        let mut viewer = Viewer::new(text);
        let first = narrate(&viewer.press(keys).app.facts, Lang::En);
        assert_ne!(first, narrate(&viewer.press("→").app.facts, Lang::En));
        assert_eq!(first.contains("run-length"), !text.is_empty());
    }
}

#[test]
fn the_help_defines_the_words_on_the_screen() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.resize(80, 80).press("?").reads("combinatorial number system");
    for name in [
        "index",
        "position",
        "k",
        "binomial",
        "sum",
        "radix",
        "combiner",
        "accumulator",
        "uncombiner",
        "offset",
        "estimate",
        "rank",
    ] {
        let word = Word::ALL.iter().find(|word| word.name()[0] == name).unwrap();
        viewer.reads(&format!("{name} {}", word.meaning()[0]));
    }
    viewer
        .press("L")
        .shows("頻度表")
        .shows("二項和")
        .shows("平文")
        .shows("順列")
        .shows("uncombiner");
}
