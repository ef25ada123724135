use super::{EXAMPLE, Viewer};
use crate::{explain::sizes::words::verdict, text::Lang, tui::Lens};

#[test]
fn sizes_match_hand_counts() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press("u⇤")
        .shows("log2(12! / (1! 1! 2! 4! 4!))")
        .shows("= log2 415800 = 18.67 bits, stored in 19");
    viewer.shows("19 + 64").shows("25.02 + 64").shows("under the Shannon bound");
    let sizes = &viewer.app.overview.as_ref().unwrap().sizes;
    // Huffman joins 1+1, 2+2, 4+4 and 4+8, and those totals add up to its length.
    let cost = sizes.cost;
    assert_eq!(
        [cost.raw, sizes.huffman.bits, cost.shannon(), cost.number, cost.table],
        [96, 2 + 4 + 8 + 12, 26, 19, 64]
    );
    viewer.press(&"j".repeat(12)).shows("library");
    viewer
        .press("jjjj")
        .shows("counts 3 03 a9 02")
        .shows("symbols 5 68 65 64 6f 69")
        .shows("number 3 04 bf 01");
    // log2 of 12 for one i, and of 70 shared between four e.
    viewer.press(&"j".repeat(20)).shows("3.58").shows("1.53").shows("0.00");
    assert!(
        verdict(&Viewer::sample("pangram").viewer.app.overview.unwrap().sizes.cost, Lang::En)
            .contains("longer than raw")
    );
}

#[test]
fn the_reason_is_given_just_when_valli_is_under_the_bound() {
    for name in ["hidehohedehe", "prose", "pangram"] {
        Viewer::sample(name)
            .lens(Lens::Sizes)
            .shows("only because")
            .shows("just the odds.")
            .press("L")
            .shows("下回れるのは");
    }
    Viewer::sample("single").resize(80, 60).press("G").shows("Shannon").lacks("only because");
}

#[test]
fn the_real_coders_land_within_two_words_of_the_entropy() {
    // Four symbols with counts 4:2:1:1 take exactly 1.75 bits each.
    let sizes = Viewer::new(&"abacabad".repeat(500)).viewer.app.overview.unwrap().sizes;
    assert_eq!([sizes.cost.shannon(), sizes.huffman.bits], [7000, 7000]);
    for bits in [sizes.range, sizes.ans] {
        assert!(bits % 32 == 0 && (7000..=7064).contains(&bits), "{bits}");
    }
    // The lengths 3, 3, 2, 1 and a closing 0 take 2, 2, 2, 2 and 1 bits, after 6 for the width.
    assert_eq!(sizes.huffman_table, 6 + 9 + 4 * 8);
    let words = [0, 1, 2, 3].map(|row| sizes.huffman.codeword(valli::Symbol(row)));
    assert_eq!(words.each_ref().map(String::len), [3, 3, 2, 1]);
    assert!(
        words.iter().all(|word| words.iter().filter(|other| other.starts_with(word)).count() == 1)
    );
}

#[test]
fn the_chart_has_valli_climbing_to_the_entropy_from_below() {
    let mut viewer = Viewer::new(&"abacabad".repeat(500));
    viewer.lens(Lens::Sizes).lacks("by length coded").resize(120, 35).press("m");
    let curve = &viewer.app.overview.as_ref().unwrap().sizes.curve;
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
    Viewer::new(EXAMPLE)
        .lens(Lens::Sizes)
        .resize(120, 35)
        .shows("by length coded")
        .shows("Valli + table");
}
