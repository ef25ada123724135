//! What the narration must say, and must not, of messages at the edges.

use valli::Progress;

use super::narrate;
use crate::{
    explain::{
        Facts, ledger,
        values::{in_boxes, values},
    },
    input::{self, Options, Source},
    subject::{
        Direction::{self, Decode, Encode},
        Stepper,
    },
    text::Lang,
};

const EXAMPLE: &str = "hidehohedehe";
const PANGRAM: &str = "pack my box with five dozen liquor jugs";
const LAST: usize = usize::MAX;

fn at(text: &str, direction: Direction, step: usize) -> Stepper {
    let start = input::load(Source::Text(text.into()), Options::default()).unwrap();
    let start = start.in_direction(direction, &Progress::default()).unwrap();
    start.at(step.min(start.machine().plan().last()), &Progress::default()).unwrap()
}

/// A step's narration in English, and then in Japanese.
struct Told(String);

fn told(text: &str, direction: Direction, step: usize) -> Told {
    let facts = Facts::new(&at(text, direction, step));
    Told([Lang::En, Lang::Ja].map(|lang| narrate(&facts, lang)).join("\n"))
}

impl Told {
    #[track_caller]
    fn says(&self, english: &str, japanese: &str) -> &Self {
        assert!(self.0.contains(english) && self.0.contains(japanese), "{}", self.0);
        self
    }

    #[track_caller]
    fn omits(&self, english: &str, japanese: &str) -> &Self {
        assert!(!self.0.contains(english) && !self.0.contains(japanese), "{}", self.0);
        self
    }
}

/// Its first symbol has the last of its C(100, 50) = 1.0089e29 ways.
fn last_arrangement() -> String {
    "b".repeat(50) + &"a".repeat(50)
}

#[test]
fn the_narration_and_the_ledger_write_a_long_sum_alike() {
    let prose = include_str!("../../../assets/samples/prose.txt").trim_end();
    let sum = "2.84e49 + 6.97e50 ≈ 7.26e50";
    told(prose, Encode, 900).says(&format!("{sum}."), &format!("{sum}。"));
    let line = &ledger::lines(&at(prose, Encode, 900), 900..=900, Lang::En)[0];
    assert!(line.formula.starts_with("sum 2.84e49 + ") && line.formula.ends_with(" ≈ 7.26e50"));
}

#[test]
fn a_formula_is_approximate_just_when_its_result_is_rounded() {
    let text = PANGRAM.repeat(4);
    let is_rounded =
        |word: &str| word.starts_with(char::is_numeric) && word.contains(".") && word.contains('e');
    for direction in [Encode, Decode] {
        let mut stepper = at(&text, direction, 0);
        for step in 0..=stepper.machine().plan().last() {
            let facts = Facts::new(&stepper);
            let line = ledger::lines(&stepper, step..=step, Lang::En).remove(0).formula;
            let boxes = in_boxes(&values(&facts), [60; 4]).map(|written| written.text);
            for said in [narrate(&facts, Lang::En), line].into_iter().chain(boxes) {
                let words = Vec::from_iter(said.split(' '));
                let is_untrue =
                    |two: &[&str]| two[0] == if is_rounded(two[1]) { "=" } else { "≈" };
                assert!(!words.windows(2).any(is_untrue), "{said}");
            }
            stepper.machine_mut().step();
        }
    }
}

#[test]
fn the_notation_is_explained_where_it_is_first_needed() {
    let explained = ("Here e29 means × 10^29.", "e29 は × 10^29 のことです。");
    for direction in [Encode, Decode] {
        told(&last_arrangement(), direction, 0).says(explained.0, explained.1);
        told(EXAMPLE, direction, 0).omits("means ×", "のことです");
    }
    // The number is 0, so the first long number is C(150, 50) = 2.01e40.
    let first = ["a", "b", "c"].map(|letter| letter.repeat(50)).concat();
    told(&first, Decode, 1).says("e40 means", "e40 は");
    told(&("a".repeat(50) + &"b".repeat(50)), Decode, 1).says(explained.0, explained.1);
}

#[test]
fn words_tell_apart_numbers_that_round_alike() {
    // The last arrangement's first sum is C(390, 90) - 1, and both are 1.50e90.
    let last = "c".repeat(200) + &"b".repeat(100) + &"a".repeat(90);
    told(&last, Decode, 1).says("remainder just under 1.50e90", "余り 1.50e90 弱");
    // The sum is C(100000, 3) + C(1000, 2), and C(100000, 3) = 166661666700000.
    let mut far = vec!["b"; 100_001];
    (far[0], far[1000], far[100_000]) = ("a", "a", "a");
    told(&far.concat(), Decode, 5)
        .says("both round to 1.67e14, but the sum is larger by 499500", "差の 499500 が残ります");
}

#[test]
fn the_last_step_has_the_whole_number_if_it_fits() {
    let number = valli::encode(PANGRAM.as_bytes()).1.to_string();
    assert_eq!(number.len(), 41);
    told(PANGRAM, Encode, LAST).says(&format!("number {number}."), &format!("{number} です"));
    let long = PANGRAM.repeat(10);
    let digits = valli::encode(long.as_bytes()).1.to_string().len();
    told(&long, Encode, LAST)
        .says(&format!("a number of {digits} digits, about"), &format!("{digits} 桁の数"))
        .omits("Press v", "v で");
}

#[test]
fn the_first_step_gives_the_rule_for_a_tie() {
    told("tomorrow", Encode, 0).says("alphabetically, so ‘m’ is before ‘t’", "「m」は「t」の前");
    told("aZ", Encode, 0).says("by character code, so ‘Z’ is before ‘a’", "文字コード順");
    told("banana", Encode, 0).omits("Equal counts", "同数");
}

#[test]
fn a_binomial_is_worked_out_when_k_is_first_2() {
    told(EXAMPLE, Encode, 11).says("C(10, 2) is (10 × 9) ÷ (2 × 1)", "は (10 × 9) ÷ (2 × 1)");
    told(EXAMPLE, Encode, 13).says("here (6 × 5) ÷ (2 × 1) = 15", "では (6 × 5) ÷ (2 × 1) = 15");
    told(EXAMPLE, Encode, 19).omits("To work out", "ここでは");
    told("aaabbbb", Encode, 3).says("here (1 × 0) ÷ (2 × 1) = 0", "では (1 × 0) ÷ (2 × 1) = 0");
}

#[test]
fn the_last_step_accounts_for_the_table_and_for_a_loss() {
    // The example's table is 03 a9 02, and then its five letters.
    told(EXAMPLE, Encode, LAST)
        .says(
            "5 bytes of symbols and 3 of counts (a few bits each), or 64 bits",
            "記号 5 バイトと個数 (1 つあたり数ビット) 3 バイト",
        )
        .omits("longer text", "長い文章");
    told("tomorrow", Encode, LAST).says("A longer text usually saves bits", "長い文章なら");
}

#[test]
fn a_decode_names_the_uncombiner_and_states_the_test_first() {
    for split in [1, 4, 14] {
        told(EXAMPLE, Decode, split)
            .says("The uncombiner, or radix, counts", "分離係数 (uncombiner)");
    }
    told(EXAMPLE, Decode, 14)
        .says("largest position n with C(n, 4) ≤ 52", "C(n, 4) ≦ 52 となる最大");
    for (text, step) in [(EXAMPLE, 15), ("aaaabbbb", 2), (&last_arrangement(), 2)] {
        told(text, Decode, step)
            .says("The position is the largest n for which", "以下となる最大の n");
    }
    told(EXAMPLE, Encode, 3).says("accumulator", "累積値 (accumulator)").says("", "(combiner)");
}

#[test]
fn nothing_is_claimed_that_an_edge_makes_false() {
    told("aabbb", Decode, 1).omits("added the most", "いちばん多く");
    told("aabbb", Decode, 3)
        .says("No way has both ‘a’ left of position 1, and the first way has", "");
    told("ab", Decode, 0).says("Fill both cells", "").says("write each ‘a’", "「a」を書いて");
    told("baaaabbbb", Decode, 2).omits("most of", "大部分");
    told("baabb", Decode, 2)
        .says("we round 0.5 up to 1", "0.5 を 1 に")
        .omits("2.00 down", "2.00 を");
    // The sum is C(51, 50) - 1 = 50, and (50 × 50!)^(1/50) = 21.06, so the estimate is 21 + 25.
    let crowded = format!("b{}{}", "a".repeat(50), "b".repeat(50));
    told(&crowded, Decode, 2).omits("midway", "ほぼ真ん中");
    told(&crowded, Decode, 3).says("moved it up by 4.", "右へ 4 ずらし").omits("nearby", "近く");
    told(EXAMPLE, Encode, 2).omits("row k", "下の k");
    told(EXAMPLE, Encode, 1).omits("Tab", "図示");
    told(EXAMPLE, Decode, 0).omits("A dot", "点は");
}

#[test]
fn the_words_say_why_a_sum_is_a_rank_and_why_we_estimate() {
    // The table is b 1, p 1, e 2, k 2, o 2, so steps 12 and 13 add the two ‘e’.
    told("bookkeep", Encode, 12)
        .says("adds its own block of earlier ways", "(ブロック) を数えます");
    told("bookkeep", Encode, 13)
        .says("do not overlap and miss no earlier way", "重ならず、数え漏れもない");
    told(EXAMPLE, Decode, 9).says("saves a search through thousands of positions", "何千もの位置");
    told("aabbab", Decode, 3).says("estimating saves thousands of such moves", "何千回もの移動");
}

#[test]
fn the_last_split_agrees_with_the_strip_that_nothing_is_left() {
    told("bookkeep", Decode, 14).says(
        "the last quotient, 5, is the sum for ‘k’. The number left is now 0",
        "残りは 0 です",
    );
    told("aabbab", Decode, 1).says("the whole number, 4, is the sum", "符号値 4 がそのまま");
}

#[test]
fn a_short_number_among_very_many_is_told_in_english() {
    told(&("a".repeat(50) + &"b".repeat(50)), Encode, LAST)
        .says("number 0 of about 1.01e29 arrangements", "約 1.01e29 通り");
}
