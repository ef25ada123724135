use super::{EXAMPLE, Viewer};
use crate::{
    explain::sizes::{coders::stream_bits, curve},
    viewer::Lens,
};

#[test]
fn sizes_match_hand_counts() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .lens(Lens::Sizes)
        .press("u")
        .shows("83 bits, 13 fewer than the original")
        .shows("73.85 ◀");
    // Huffman joins 1+1, 2+2, 4+4 and 4+8, and those totals add up to its length.
    viewer
        .shows("26 + 58 = 84")
        .shows("19 + 64 = 83")
        .shows("25.02 + 64")
        .shows("23.85 + 50 = 73.85");
    viewer.shows("* ideal").resize(79, 140).shows("An adaptive coder, which learns the counts");
    viewer.shows("would need about 74 bits").shows("The shortest here is the adaptive coder");
    viewer.shows("counts 24 000011 100 100 010 01 1 0 00000").shows("width 4 4 2 1 1 end pad");
    viewer.shows("symbols 40 01101000 01100101").shows("number 19 100 10111111 00000001");
    viewer
        .shows("log2(12! / (1! 1! 2! 4! 4!))")
        .shows("= log2 415800 = 18.67, rounded up to 19 bits");
    viewer.shows("counts 3 03 A9 02").shows("symbols 5 68 65 64 6F 69").shows("number 3 04 BF 01");
    // log2 of 12 for one i, and of 70 shared between four e.
    viewer.shows("3.58").shows("1.53").shows("0.00");
}

#[test]
fn sizes_opens_with_the_verdict() {
    let mut viewer = Viewer::new("Jessica");
    viewer.lens(Lens::Sizes).shows("│ Valli stores 76 bits, 20 more than the original.");
    viewer.press("L").shows("│ Valli は 76 ビットで、元より 20 ビット長いです。");
}

#[test]
fn the_reason_is_given_just_when_valli_is_under_the_bound() {
    for name in ["hidehohedehe", "prose", "pangram"] {
        let mut viewer = Viewer::sample(name);
        viewer.lens(Lens::Sizes).resize(79, 200).shows("under the Shannon bound");
        viewer.press("L").shows("これはシャノン限界の");
    }
    let mut viewer = Viewer::sample("single");
    viewer.lens(Lens::Sizes).resize(79, 140).shows("rounded up to").lacks("Shannon bound");
}

#[test]
fn the_odds_are_those_of_the_definition() {
    let mut viewer = Viewer::new(EXAMPLE);
    // Where the fractions do not fit side by side, their tops and bottoms have a row each.
    viewer.press("→←").lens(Lens::Odds).shows("4/12 1/11 2/10 4/9 3/8 1/7 2/6 3/5 1/4 2/3 1/2 1/1");
    viewer.resize(70, 28).shows("4 1 2 4 3 1 2 3 1 2 1 1").shows("12 11 10 9 8 7 6 5 4 3 2 1");
    viewer.shows("fixed: each ÷ 12").shows("4 1 2 4 4 1 4 4 2 4 4 4");
    viewer.resize(120, 35).shows("4/12 1/12 2/12 4/12 4/12 1/12 4/12 4/12 2/12 4/12 4/12 4/12");
    viewer.shows("4/12 1/11 2/10 4/9 3/8 1/7 2/6 3/5 1/4 2/3 1/2 1/1");
    viewer.shows("1/1 1/2 2/4 3/6 1/8 4/10 3/12 1/14 1/16 3/18 5/20 5/22");
    viewer
        .shows("1 in 34012224 → 25.02 bits")
        .shows("1 in 415800 → 18.67 bits")
        .shows("→ 23.85 bits");
    // A decode shows only the cells that it has placed: here i and o.
    viewer.press("d:7⏎").shows("· 1/11 · · · 1/7 · · · · · ·").lacks("4/12");
}

#[test]
fn a_long_message_has_running_totals() {
    // Of the 7 cells in view, or 15 in a taller pane, each has the fixed chance 1 in 2.
    let mut viewer = Viewer::new(&"ab".repeat(500));
    viewer.press("→←").lens(Lens::Odds).shows("7.00 bits so far, of 1,000.00");
    viewer.resize(80, 54).shows("15.00 bits so far, of 1,000.00").shows("500 500 499 499");
    viewer.press("d").lacks("bits so far");
}

#[test]
fn valli_beats_raw_from_the_length_that_the_chart_marks() {
    let text = "abracadabra, abracadabra, abracadabra";
    let pays = |len: usize| {
        let (table, _) = valli::encode(&text.as_bytes()[..len]);
        let table_bytes = valli::vli::packed_counts(&table).len() + table.symbols().len();
        (table.arrangements() - 1u32).bits() as usize + 8 * table_bytes < 8 * len
    };
    let from = 1 + (1..text.len()).rfind(|&len| !pays(len)).unwrap();
    Viewer::new(text)
        .lens(Lens::Sizes)
        .resize(120, 35)
        .shows(&format!("From length {from} on"))
        .shows("A adaptive");
    Viewer::new("Jessica").lens(Lens::Sizes).resize(120, 35).shows("table does not end");
}

#[test]
fn the_real_coders_land_within_two_words_of_the_entropy() {
    // Four symbols with counts 4:2:1:1 take exactly 1.75 bits each.
    let app = Viewer::new(&"abacabad".repeat(500)).tui.viewer.app;
    let sizes = app.overview.unwrap().sizes;
    let (range, ans) = stream_bits(app.facts.subject.table.counts(), &app.stepper.cells()).unwrap();
    assert_eq!([sizes.cost.shannon(), sizes.huffman.bits], [7000, 7000]);
    for bits in [range, ans] {
        assert!(bits % 32 == 0 && (7000..=7064).contains(&bits), "{bits}");
    }
    // The lengths 3, 3, 2, 1 and a closing 0 take 2, 2, 2, 2 and 1 bits, after 6 for the width.
    assert_eq!(sizes.cost.huffman_table, 6 + 9 + 4 * 8);
    let words = [0, 1, 2, 3].map(|row| sizes.huffman.codeword(valli::Symbol(row)));
    assert_eq!(words.each_ref().map(String::len), [3, 3, 2, 1]);
    assert!(
        words.iter().all(|word| words.iter().filter(|other| other.starts_with(word)).count() == 1)
    );
}

#[test]
fn the_chart_has_valli_climbing_to_the_entropy_from_below() {
    let mut example = Viewer::new(EXAMPLE);
    example.lens(Lens::Sizes).resize(120, 35).shows("by length").shows("Valli + table");
    let mut viewer = Viewer::new(&"abacabad".repeat(500));
    viewer.lens(Lens::Sizes).lacks("by length");
    let curve = curve::points(&viewer.app.facts.subject, &viewer.app.stepper.cells());
    assert!(
        curve
            .iter()
            .all(|point| point.valli <= point.entropy && point.entropy <= point.huffman + 1e-9)
    );
    // abac has 4! / 2! = 12 arrangements.
    let (fourth, last) =
        (curve.iter().find(|point| point.len == 4).unwrap(), curve.last().unwrap());
    assert!((fourth.valli - 12f64.log2() / 4.0).abs() < 1e-9 && fourth.entropy == 1.5);
    assert!(
        last.len == 4000 && last.entropy - last.valli < 0.01 && last.with_table - last.valli < 0.03
    );
}

#[test]
fn the_key_has_the_mark_for_the_shortest_only_if_a_bar_has_it() {
    Viewer::new(EXAMPLE).press("G").shows("◀ shortest");
    // Two bytes are shorter than any coder makes them, and a short pane has no bar for the original.
    Viewer::new("ab").press("G").shows("* ideal size").lacks("◀");
}
