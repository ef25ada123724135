//! What the pictures say of the worked example, in the words and figures of its definition.

use valli::{Kind, vli};

use super::{EXAMPLE, Viewer};
use crate::{
    explain::pictures::spelling::{Spelled, Spelling},
    input::Source,
    tui::{Look, picture},
    viewer::{Lens, content::Aid},
};

#[test]
fn digits_shows_a_wide_row_by_its_ends_and_a_first_sum_as_itself() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Digits).press(":3⏎").shows("0 [1] 2 3 4 5 6 7 8 9 10 11");
    viewer.lacks_until("row", ":14⏎").hides("■", Viewer::new(EXAMPLE).lens(Lens::Sizes));
    viewer.shows("row 0 0 ─").shows("─ 131").shows("▶ row 16 2112 ─");
    viewer.shows("● 2161 ─").shows("─ 2243").shows("49 + 132 × 16 = 2161");
    viewer.press("G").shows("1 × 1 + 12 × 4 + 132 × 16 + 5940 × 52 = 311041");
}

#[test]
fn ways_says_where_the_count_is_heading() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Ways).press(":19⏎").shows("counted 7 so far, and will reach 52");
    viewer.press("→→").shows("52 ways come before ours");
}

#[test]
fn a_remove_an_offset_and_a_place_each_have_their_own_why() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press(":16⏎").shows("before 0 1 2 3 4 5 6 7 8 9 │").shows("h (d) e h h e (d) e h e");
    viewer
        .shows(" h e h h e e h e │")
        .shows("after 0 1 2 3 4 5 6 7 │")
        .shows("10 - 2 = 8 free cells");
    viewer.press("d:10⏎").shows(" · · · · · · ● · · · │").shows("· (i) · · · (o) · · ● · · ·");
    viewer.shows("right by 2, from 6 to 8").press(":18⏎").shows("ours is way 52 - 35 = 17");
    // A long message has bars: here 10 of 100 cells go.
    let mut viewer = Viewer::new(&("a".repeat(10) + &"b".repeat(90)));
    viewer.press("G←").shows("░████ 100").shows("░ 90");
}

#[test]
fn the_estimates_formula_is_whole_on_one_line_at_any_size() {
    for (columns, rows) in [(52, 30), (80, 22), (80, 24), (120, 35), (200, 50)] {
        let mut viewer = Viewer::new(EXAMPLE);
        let screen = viewer.lens(Lens::Pascal).resize(columns, rows).press("d:15⏎").screen();
        let under_narration = &screen[screen.find("├ binomial").unwrap()..];
        assert!(rows < 24 || under_narration.contains("average ╰"), "{screen}");
        assert!(under_narration.contains("⌊(52 × 4!)^(1/4)⌋ + ⌊4/2⌋ = 5 + 2 = 7"), "{screen}");
    }
}

const JAPANESE: &str = "今日は天気がいいので、公園へ。";

fn japanese_vli() -> Viewer {
    let (table, number) = valli::encode(JAPANESE.as_bytes());
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.vli");
    std::fs::write(&path, vli::write(&table, &number, vli::Form::Plain).unwrap()).unwrap();
    Viewer::of(Source::File(path), Look::FULL)
}

#[test]
fn a_vli_of_japanese_ends_as_text_in_every_view() {
    let mut viewer = japanese_vli();
    viewer.resize(120, 35).press("G").shows("symbol E4 BB 8A").shows("今日は天気が");
    let not_text = Source::Upload("bytes".into(), vec![0xe4, 0xbb, 0xff, 0x00, 0x01]);
    Viewer::of(not_text, Look::FULL).press("mm→←").shows("E4 BB FF");
    viewer.press("mm").shows("[page]").shows(&format!("0 {JAPANESE}")).lacks("E4 BB");
    assert_eq!(viewer.app.facts.subject.text(&viewer.app.stepper.cells()), JAPANESE);
}

#[test]
fn a_character_appears_as_soon_as_its_bytes_are_placed_and_is_never_wrong() {
    let mut viewer = japanese_vli();
    let mut whole_before_the_end = 0;
    while viewer.app.facts.step.kind != Kind::Done {
        let (stepper, facts) = (&viewer.app.stepper, &viewer.app.facts);
        let (spelling, cells) = (Spelling::new(stepper, facts), stepper.cells());
        whole_before_the_end = 0;
        for (start, character) in JAPANESE.char_indices() {
            let bytes = start..start + character.len_utf8();
            let is_placed = cells[bytes.clone()].iter().all(|&cell| !facts.is_unplaced(cell));
            let expected = Spelled::Text { text: character.into(), cells: bytes.clone() };
            for found in bytes.map(|index| spelling.at(index, cells[index])) {
                let is_text = matches!(found, Spelled::Text { .. });
                assert!(found == expected || !(is_text || is_placed), "{found:?} at {start}");
                whole_before_the_end += usize::from(is_text);
            }
        }
        viewer.press("→");
    }
    assert_eq!(whole_before_the_end, JAPANESE.len());
}

/// What the page gives a screen reader in place of the picture.
fn described(viewer: &mut Viewer, lens: Lens) -> String {
    viewer.app.prepare_overview();
    picture::lens(&viewer.app, lens, (60, 12).into()).1.description
}

#[test]
fn a_description_is_the_pictures_caption() {
    let mut viewer = Viewer::new(EXAMPLE);
    assert_eq!(
        described(viewer.press(":14⏎"), Lens::Digits),
        "Each way to place ‘d’ gets a row of 132 numbers. \
         Ours is row 16, column 49: 49 + 132 × 16 = 2161."
    );
    assert!(described(viewer.press(":19⏎"), Lens::Ways).contains("reach 52"));
    assert!(!described(viewer.press("p"), Lens::Ways).contains("52"));
    assert_eq!(described(&mut viewer, Lens::Code), "");
}

#[test]
fn a_description_in_a_quiz_gives_away_nothing_that_a_later_step_finds() {
    use Lens::*;
    // Each figure, with the step that finds it.
    let encode = [("49", 8), ("132", 9), ("16", 13), ("2161", 14), ("52", 21), ("311041", 22)];
    let decode = [("25920", 1), ("2356", 4), ("16", 7), ("position 6", 9), ("position 7", 16)];
    for (turn, secrets) in [("", &encode[..]), ("d", &decode)] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(turn);
        let mut said_openly = String::new();
        for step in 0..=viewer.app.last_step() {
            for lens in [Ways, Digits, Pascal, Neighbours, Sizes, Odds] {
                said_openly += &described(&mut viewer, lens);
                viewer.app.content.hides_future = true;
                let text = described(&mut viewer, lens);
                for (secret, _) in secrets.iter().filter(|&&(_, found)| step < found) {
                    assert!(!text.contains(secret), "step {step}: {text}");
                }
                viewer.app.content.aid = Some(Aid::TOP_OF_TRIANGLE);
                let text = described(&mut viewer, lens);
                assert!(!text.contains(|c: char| c.is_ascii_digit()), "{text}");
                viewer.refresh();
            }
            viewer.press("→");
        }
        for (secret, _) in secrets {
            assert!(said_openly.contains(secret), "no picture says {secret}");
        }
    }
}
