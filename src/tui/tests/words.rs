//! The narration and the glossary.

use super::{EXAMPLE, Viewer};
use crate::explain::glossary::Word;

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
fn the_help_defines_the_words_on_the_screen() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.resize(80, 200).press("?").reads("combinatorial number system");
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
    viewer.reads("symbol_binomial_sum The sum.").reads("encoding_accumulator The accumulator.");
    viewer
        .press("L")
        .reads("symbol_binomial_sum 二項和です。")
        .shows("頻度表")
        .shows("二項和")
        .shows("平文")
        .shows("順列")
        .shows("uncombiner");
}
