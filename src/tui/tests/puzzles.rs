use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    text::Lang,
    tui::Look,
    viewer::action::{GeneralAction, ModeName},
};

fn arranging(text: &str) -> Viewer {
    let mut viewer = Viewer::new(text);
    viewer.press("a");
    viewer
}

fn from_a_friend(number: &str, table: &str) -> Viewer {
    let source = Source::Number { number: number.into(), table: table.into() };
    let mut viewer = Viewer::of(source, Look::FULL);
    viewer.act(GeneralAction::Enter(ModeName::FriendsPuzzle));
    viewer
}

#[test]
fn a_friends_puzzle_is_not_lost_by_leaving_it() {
    let mut viewer = Viewer::new("abb");
    viewer.act(GeneralAction::Enter(ModeName::FriendsPuzzle));
    viewer
        .shows("crack number 0")
        .lacks_until("Solved", "→→⏎←←⏎")
        .press("r")
        .shows("From a friend");
    viewer.press("⎋").lacks("From a friend").press("p").shows("From a friend");
}

#[test]
fn the_ladder_can_be_reached_from_a_friends_puzzle_which_comes_round_again_as_it_was_left() {
    let mut viewer = from_a_friend("24", "b=1,n=2,a=3");
    viewer.press("⏎→→→⏎").shows("PUZZLE nnabaa").shows("p puzzles");
    viewer.press("p").shows("Puzzle 1/6");
    viewer.press("pp").shows("PUZZLE bnnaaa").press("ppp").shows("Puzzle 6/6");
    viewer.press("p").shows("From a friend").shows("PUZZLE nnabaa");
}

#[test]
fn a_puzzle_that_is_skipped_keeps_its_moves_but_not_a_letter_in_the_hand() {
    let mut viewer = arranging(EXAMPLE);
    viewer.press("ppp⏎→→→⏎⏎→").shows("PUZZLE nnaaba").press("pppppp").shows("PUZZLE nnabaa");
    viewer.press("rpppppp").shows("PUZZLE bnnaaa");
}

#[test]
fn hints_come_in_stages_from_the_present_arrangement() {
    // tattoo has ‘a’ at 1 and ‘o’ at 3 and 4: 1 + 6 × (3 + 6).
    let mut viewer = arranging(EXAMPLE);
    viewer.press("pppp").shows("crack number 55").hides("tattoo", &mut arranging("tattoo"));
    viewer.hides("are number 0", arranging(EXAMPLE).press("ppp")).press("↑x").shows("aoottt");
    viewer
        .press("h")
        .shows("‘o’ next: its sum is too low")
        .press("h")
        .reads("The remainder at ‘o’ is 9");
    viewer.press("h").shows("the 2nd ‘o’ belongs at position 4, not 1");
    viewer
        .press("→→⏎→→→⏎")
        .lacks("belongs")
        .press("h")
        .shows("the 1st ‘o’ belongs at position 3, not 0");
    viewer.press("←←←←⏎→→→⏎h").shows("‘a’ next").press("←←←←⏎→").lacks_until("Solved", "⏎");
    viewer
        .shows("Solved: 55 is tattoo")
        .press("d")
        .shows("DECODE")
        .shows("number 55")
        .press("ap")
        .shows("Puzzle 5/6");
}

#[test]
fn a_puzzle_can_be_restarted_undone_and_left_without_losing_a_move() {
    let mut viewer = arranging(EXAMPLE);
    viewer.press("ppp").shows("PUZZLE bnnaaa").press("⏎→→→⏎").shows("nnabaa");
    viewer.press("r").shows("bnnaaa").press("z").shows("nnabaa").press("z").shows("bnnaaa");
    viewer.press("z").shows("nothing to undo").shows("Puzzle 3/6").press("Z").shows("nnabaa");
    viewer.press("⎋").shows("ARRANGE hidehohedehe").press("⎋ap").shows("PUZZLE nnabaa");
}

#[test]
fn undo_does_not_give_a_friends_puzzle_away() {
    // Number 24 is anbana.
    let mut viewer = from_a_friend("24", "b=1,n=2,a=3");
    viewer.press("⎋z").shows("nothing to undo").shows("bnnaaa").press("⎋z").shows("ENCODE bnnaaa");
}

#[test]
fn every_digit_of_a_friends_number_can_be_read() {
    let table = "a=40,b=40,c=40,d=40,e=40,f=40";
    for digits in [12, 13, 70, 71, 140] {
        let number = &"9876543210".repeat(14)[..digits];
        for lang in [Lang::En, Lang::Ja] {
            let mut viewer = from_a_friend(number, table);
            viewer.lang(lang);
            if digits > 70 {
                viewer.shows(lang.pick(["v show the number", "v 符号値を表示"])).press("v");
            }
            viewer.reads(number);
        }
    }
}

#[test]
fn a_number_to_crack_has_its_table_on_a_small_screen() {
    // tattoo has the table a 1, o 2, t 3, and the radices C(6, 1) and C(5, 2).
    let mut viewer = arranging(EXAMPLE);
    viewer.resize(60, 18).press("pppp").shows("crack number 55").shows("radix");
    let screen = viewer.screen().replace(['■', ' '], "");
    assert!(["a16", "o210", "t3"].iter().all(|row| screen.contains(row)), "{}", viewer.screen());
}
