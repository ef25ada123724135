//! A number that is typed with no table is compared with the message's own.

use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    text::Lang,
    tui::Look,
    viewer::action::{GeneralAction, ModeName},
};

const FIRST_DIFFERS: &str = "it first differs in the";

impl Viewer {
    fn tries(&mut self, number: &str) -> &mut Self {
        self.press(&format!("i⇥{number}⏎⏎"))
    }
}

#[test]
fn the_first_step_names_the_first_sum_that_differs() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.tries("311173").is_at(0).reads("in the sum for ‘d’: 17, where the message has 16.");
    viewer.reads("own sum for ‘d’. If that is right, check the combiner before it, and then its radix, C(10, 2)");
    viewer
        .press("L")
        .reads("「d」の二項和が最初に食い違い、この値では 17、メッセージでは 16 です")
        .press("L");
    viewer.press("G").reads("which has the message’s symbols in another order");
    // A second try is compared with the same message, and not with what the first decodes to.
    viewer.tries("311041").reads("This is the message’s number").press("G").shows(EXAMPLE);
    viewer.tries("415800").reads("the largest is 415799. To find the mistake, compare your steps");
}

#[test]
fn a_tie_is_named_as_a_suspect() {
    Viewer::new(EXAMPLE).tries("311042").reads("Also check that ‘i’ came before ‘o’");
}

#[test]
fn long_sums_are_told_apart_in_words_and_are_whole_under_v() {
    // The table is a 50, b 50, c 51, and the first sum is C(151, 50) - 1.
    let text = "c".repeat(51) + &"b".repeat(50) + &"a".repeat(50);
    let sum = valli::binomial(151, 50) - 1u32;
    for lang in [Lang::En, Lang::Ja] {
        let mut viewer = Viewer::new(&text);
        viewer.lang(lang);
        viewer.tries(&(&sum - 7u32).to_string());
        viewer.reads(lang.pick(["They differ by 7; v shows both.", "差は 7 です"]));
        viewer.reads(lang.pick(["which has the same count.", "前にしたかも確かめてください。"]));
        viewer.press("v").shows(&sum.to_string()).shows(&(&sum - 7u32).to_string());
    }
}

#[test]
fn a_quiz_is_told_no_sum() {
    for start in ["p⎋", "dp⎋"] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(start).tries("311173").shows("number 311173");
        viewer.hides(FIRST_DIFFERS, Viewer::new(EXAMPLE).tries("311173"));
        viewer.press("⎋⎋").lacks(FIRST_DIFFERS);
    }
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.tries("311173").press("v").shows("sum in the message");
    viewer.press("⎋p").lacks(FIRST_DIFFERS).press("v").lacks("sum in the message");
}

#[test]
fn a_friends_puzzle_is_told_no_sum() {
    let friends = Source::Number { number: "24".into(), table: "b=1,n=2,a=3".into() };
    let mut viewer = Viewer::of(friends, Look::FULL);
    viewer.act(GeneralAction::Enter(ModeName::FriendsPuzzle));
    viewer.open(Source::Number { number: "7".into(), table: String::new() });
    viewer.finish_work();
    viewer.act(GeneralAction::Enter(ModeName::Stepping));
    viewer.shows("number 7").hides(FIRST_DIFFERS, Viewer::new("banana").tries("7"));
}
