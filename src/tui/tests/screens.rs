//! Whole screens. After a deliberate change, run with `INSTA_UPDATE=always` and read the diff.

use insta::assert_snapshot;
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthChar;

use super::{EXAMPLE, Viewer};
use crate::{
    explain::Narration,
    input::Source,
    text::{Lang, width},
    tui::{Colours, Look, Repertoire},
    viewer::Lens,
};

/// The screen after each group of keys.
fn screens(viewer: &mut Viewer, groups: &[&str]) -> String {
    groups.iter().map(|keys| viewer.press(keys).screen()).collect::<Vec<_>>().join("\n")
}

const ENCODE_KINDS: [&str; 8] = ["", "→←", ":11⏎", "→→", "→", "→", "→", "G"];
const DECODE_KINDS: [&str; 7] = ["d", ":7⏎", "→", "→", "→", "→", "G"];

#[test]
fn every_kind_of_step_in_both_languages() {
    for (lang, switch) in [("en", ""), ("ja", "L")] {
        for (direction, groups) in [("encode", &ENCODE_KINDS[..]), ("decode", &DECODE_KINDS)] {
            let all = screens(Viewer::new(EXAMPLE).lens(Lens::default()).press(switch), groups);
            assert_snapshot!(format!("{direction}_{lang}"), all);
        }
    }
}

#[test]
fn every_lens_in_both_directions() {
    for (name, keys) in [("encode", ":20⏎"), ("decode", "d:20⏎"), ("japanese", "uL:20⏎")] {
        assert_snapshot!(
            format!("lenses_{name}"),
            screens(Viewer::new(EXAMPLE).press(keys), &["⇥"; 7])
        );
    }
}

#[test]
fn long_messages_and_other_sizes() {
    let mut viewer = Viewer::sample("prose");
    let mut all = screens(viewer.lens(Lens::default()), &[":1500⏎", "⇥", "d:6001⏎⇥", "⇤⇤"]);
    for (columns, rows) in [(200, 50), (120, 35), (100, 30), (60, 20), (50, 12), (30, 5)] {
        all += &format!("\n{}", viewer.resize(columns, rows).screen());
    }
    assert_snapshot!("sizes", all);
}

#[test]
fn popups() {
    assert_snapshot!(
        "popups",
        screens(&mut Viewer::new(EXAMPLE), &["?", "L", "L⎋Gv", "⎋i⇥9⏎a=1,b⏎", "⎋/x⏎"])
    );
}

#[test]
fn cells_line_up_whatever_they_hold() {
    let zalgo = format!("a{}b", "\u{301}".repeat(400));
    for text in [
        "すもももももももものうち",
        "a❤️b👨‍👩‍👧c👍🏽",
        "aאבج\u{202e}b",
        "\u{301}a\t\n \x1b",
        "ｶﾞaｷ🇯🇵",
        &zalgo,
    ] {
        let mut viewer = Viewer::new(text);
        let screen = viewer.resize(160, 23).screen();
        let lines: Vec<_> = screen.lines().collect();
        assert!(lines[1..22].iter().all(|line| width(line) == 160), "{screen}");
        // The column at which each word of a row ends.
        let ends = |line: &str| -> Vec<_> {
            let ends = line.match_indices(' ').filter(|&(at, _)| !line[..at].ends_with(' '));
            ends.map(|(at, _)| width(&line[..at])).skip(2).collect()
        };
        let index = lines.iter().position(|line| line.contains(" index ")).unwrap();
        assert_eq!(ends(lines[index + 1]), ends(lines[index]), "{screen}");
        assert_eq!(ends(lines[index + 1]).len(), viewer.app.stepper.subject.len);
    }
    Viewer::sample("japanese")
        .shows("12 characters")
        .press("u")
        .shows("36 bytes")
        .press("u")
        .shows("す も");
}

#[test]
fn without_colour_the_cells_still_differ() {
    let mut viewer =
        Viewer::of(Source::Text(EXAMPLE.into()), Look { colours: Colours::None, ..Look::FULL });
    viewer
        .press(":13⏎")
        .shows("position 0 × 1")
        .shows("[d]")
        .press("d:10⏎")
        .shows("·h (i) ·h")
        .shows("[ ]");
    let (buffer, current) = (viewer.buffer(), viewer.find("[ ]"));
    assert!(buffer.content.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
    assert!(buffer[current].modifier.contains(Modifier::REVERSED));
}

#[test]
fn the_ascii_look_has_a_mark_for_everything_that_we_draw() {
    let ascii = |name: &str| {
        Viewer::of(
            Source::Sample(name.into()),
            Look { colours: Colours::Many, repertoire: Repertoire::Ascii },
        )
    };
    let (mut plain, mut full) = (ascii("prose"), Viewer::sample("prose"));
    for keys in ["b", "]→", "⇥", "⇥", "⇥", "⇥", "d]→→→", "p", "9⏎", "p⇥⇥", "?"]
    {
        let [plain, full] = [&mut plain, &mut full].map(|viewer| viewer.press(keys).screen());
        // What has no mark of its own becomes a question mark.
        assert!(
            plain.is_ascii() && plain.matches('?').count() == full.matches('?').count(),
            "{plain}"
        );
    }
    assert!(
        ascii("japanese")
            .press("L")
            .shows("U+3082")
            .shows("needs a UTF-8 locale")
            .screen()
            .is_ascii()
    );
}

#[test]
fn the_manual_lists_every_key() {
    let manual =
        [include_str!("../../../docs/viewer.md"), include_str!("../../../docs/learning.md")]
            .concat();
    let keys_after = |keys| Viewer::new(EXAMPLE).press(keys).app.content.keys.clone();
    for binding in ["", "p", "a", "ap", "t", "t⇟"].into_iter().flat_map(keys_after) {
        let row = format!("| `{}` | {}", binding.key_names().join("` `"), binding.help[0]);
        assert!(manual.contains(&row), "the manual lacks the row {row}");
    }
}

#[test]
fn ascii_marks_leave_nothing_ambiguous_of_ours_and_all_of_the_users_text() {
    let look = Look { colours: Colours::Many, repertoire: Repertoire::AsciiMarks };
    let walk = [
        "",
        "→",
        "→",
        "→",
        "→",
        ":21⏎",
        "G",
        "d",
        "→",
        ":15⏎",
        "→",
        "→",
        "m",
        "m",
        "m⇥⇥⇥",
        "p→",
        "9⏎",
        "sp",
        "⎋?",
        "G",
        "⎋t",
        "→",
        "⎋",
    ];
    for name in ["hidehohedehe", "prose"] {
        for (columns, rows, keys) in [(80, 24, ""), (200, 50, "L")] {
            let mut viewer = Viewer::of(Source::Sample(name.into()), look);
            viewer.resize(columns, rows).press(keys);
            for keys in walk {
                let screen = viewer.press(keys).screen();
                assert!(screen.chars().all(|c| c.width() == c.width_cjk()), "{screen}");
            }
        }
    }
    let mut viewer = Viewer::of(Source::Text("×→→─界".into()), look);
    viewer.shows("symbol × → → ─ 界").press("→").shows("'×'").press("mm").shows("×→→─界");
}

#[test]
fn the_values_and_the_name_of_the_step_are_in_view_beside_every_picture() {
    for (keys, names) in [("→←", ["combiner", "accumulator"]), ("d", ["uncombiner", "number"])]
    {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(keys);
        for _ in 0..=viewer.app.last_step() {
            let title = Narration::title(viewer.app.facts.step.kind, Lang::En);
            viewer.shows(title).shows("│ symbol ").shows("│ position");
            assert!(!viewer.screen().replace("k × … × 1", "").contains('…'), "a text is cut");
            for name in ["binomial", "sum", names[0], names[1]] {
                let screen = viewer.screen();
                let is_named = |joint| screen.contains(&format!("{joint} {name} "));
                assert!(['├', '┬'].into_iter().any(is_named), "no {name} in\n{screen}");
            }
            viewer.press("→");
        }
    }
}

#[test]
fn nothing_in_the_worked_example_is_cut_short() {
    for (columns, rows) in [(80, 24), (100, 30), (120, 35), (200, 50)] {
        for keys in ["", "d", "L", "dL"] {
            let mut viewer = Viewer::new(EXAMPLE);
            viewer.resize(columns, rows).press(keys);
            for _ in 0..=viewer.app.last_step() {
                for lens in [Lens::Ledger, Lens::Auto] {
                    assert!(!viewer.lens(lens).has("… │"), "{}", viewer.screen());
                }
                viewer.press("→");
            }
        }
    }
}
