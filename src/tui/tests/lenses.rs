//! What the lenses show, against values worked out by hand or by other means.

use super::{EXAMPLE, Viewer};
use crate::text::Lang;

#[test]
fn pascal_lights_the_path_and_brackets_the_sum() {
    let mut viewer = Viewer::new(EXAMPLE);
    // The e's are at positions 1, 4, 5 and 7.
    viewer.press(":21⏎⇥").shows("1 1 (1)").shows("4 1 4 (6) 4 1").shows("5 1 5 10 (10) 5 1");
    viewer.shows("7 1 7 21 35 [35] 21").shows("add up to 52");
    let mut viewer = Viewer::sample("aabbab");
    viewer
        .press("d4c⇥")
        .shows("3 3 1 ←estimate")
        .shows("4 6 [4] 1 <= sum")
        .shows("5 10 [10] 5 1 > sum");
}

#[test]
fn pascal_shows_magnitudes_where_digits_do_not_fit() {
    // C(100, 50) = 100891344545564193334812497256.
    Viewer::new(&"ab".repeat(50)).press("→⇥").shows("[1.00e29]");
}

#[test]
fn digits_go_in_during_an_encode_and_come_out_during_a_decode() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press(":13⏎⇥⇥")
        .shows("digit [ ] [ ] [4] [1]")
        .press("→")
        .shows("digit [ ] [16] [4] [1]");
    viewer
        .shows("2161 = 16×132 + 4×12 + 1×1")
        .shows("radix 70 45 11 12")
        .shows("weight 5940 132 12 1");
    // log2 of 70, 45, 11 and 12, and each over log2 415800 = 18.665.
    viewer.shows("bits 6.1 5.5 3.5 3.6").shows("share 32.8% 29.4% 18.5% 19.2%");
    viewer.press("d").shows("digit [?] [?] [?] [?]").press(":4⏎").shows("digit [?] [?] (4) (1)");
}

#[test]
fn neighbours_can_be_watched_instead() {
    for turn in ["", "d"] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(turn).press("G⇥⇥⇥").shows("311040 [i][h] d e").shows("311042 h [d][i] e");
        viewer
            .press(".")
            .shows("▶ 311042")
            .shows("symbol h d i e h o")
            .click("311040")
            .shows("symbol i h d e");
        viewer
            .press(">")
            .shows("▶ 415799")
            .shows("symbol h h h h e e e e d d o i")
            .press(".")
            .shows("is the last");
        viewer.press("<").shows("▶ 0 i o d d").press(",").shows("is the first");
        assert_eq!(viewer.app.step(), viewer.app.last_step());
    }
}

#[test]
fn sizes_match_hand_counts() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .press("u⇤")
        .shows("19 + 64")
        .press("jjjjjjjjj")
        .shows("under the Shannon bound")
        .press("kkk");
    let sizes = &viewer.app.overview.as_ref().unwrap().sizes;
    // Huffman joins 1+1, 2+2, 4+4 and 4+8, and those totals add up to its length.
    assert_eq!(
        [sizes.raw, sizes.huffman, sizes.shannon, sizes.valli, sizes.table],
        [96, 2 + 4 + 8 + 12, 26, 19, 64]
    );
    viewer.shows("counts 3 03 a9 02").shows("symbols 5 68 65 64 6f 69").shows("number 3 04 bf 01");
    assert!(
        Viewer::sample("pangram")
            .app
            .overview
            .unwrap()
            .sizes
            .verdict(Lang::En)
            .contains("longer than raw")
    );
}

#[test]
fn the_real_coders_land_within_two_words_of_the_entropy() {
    // Four symbols with counts 4:2:1:1 take exactly 1.75 bits each.
    let sizes = Viewer::new(&"abacabad".repeat(500)).app.overview.unwrap().sizes;
    assert_eq!([sizes.shannon, sizes.huffman], [7000, 7000]);
    for bits in [sizes.range, sizes.ans] {
        assert!(bits % 32 == 0 && (7000..=7064).contains(&bits), "{bits}");
    }
}
