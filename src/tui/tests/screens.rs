//! Whole screens. After a deliberate change, run with `INSTA_UPDATE=always` and read the diff.

use insta::assert_snapshot;
use ratatui::style::{Color, Modifier};

use super::{EXAMPLE, Viewer};
use crate::{
    explain::narrate,
    input::Source,
    text::{Lang, width, wrap},
    tui::{Look, Repertoire, keys::BINDINGS},
};

/// The screen after each group of keys.
fn screens(viewer: &mut Viewer, groups: &[&str]) -> String {
    groups.iter().map(|keys| viewer.press(keys).screen()).collect::<Vec<_>>().join("\n")
}

const ENCODE_KINDS: [&str; 7] = ["", ":11⏎", "→→", "→", "→", "→", "G"];
const DECODE_KINDS: [&str; 7] = ["d", ":7⏎", "→", "→", "→", "→", "G"];

#[test]
fn every_kind_of_step_in_both_languages() {
    for (lang, switch) in [("en", ""), ("ja", "L")] {
        for (direction, groups) in [("encode", ENCODE_KINDS), ("decode", DECODE_KINDS)] {
            let all = screens(Viewer::new(EXAMPLE).press(switch), &groups);
            assert_snapshot!(format!("{direction}_{lang}"), all);
        }
    }
}

#[test]
fn every_lens_in_both_directions() {
    for (name, keys) in [("encode", ":20⏎"), ("decode", "d:20⏎"), ("japanese", "uL:20⏎")] {
        assert_snapshot!(
            format!("lenses_{name}"),
            screens(Viewer::new(EXAMPLE).press(keys), &["⇥"; 4])
        );
    }
}

#[test]
fn long_messages_and_other_sizes() {
    let mut viewer = Viewer::sample("prose");
    let mut all = screens(&mut viewer, &[":1500⏎", "d:6001⏎⇥"]);
    for (columns, rows) in [(200, 50), (60, 20), (50, 12), (30, 5)] {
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
fn an_estimate_is_called_too_high_or_too_low() {
    let mut viewer = Viewer::sample("mississippi");
    viewer.press("d4");
    assert!((0..4).any(|_| viewer.press("c").has("estimate 9: too high, position 8")));
    Viewer::sample("aabbab").press("d4c").shows("estimate 3: too low, position 4");
}

#[test]
fn nothing_to_code_is_explained() {
    Viewer::new("").shows("The message is empty").press("⇥⇥⇥⇥d→").shows("nothing to code");
    Viewer::sample("single").shows("nothing to code").press("d→").shows("nothing to code");
}

#[test]
fn every_narration_fits_its_three_rows_even_with_long_numbers() {
    let message = "a".repeat(300_000) + &"\u{202e}".repeat(100_000) + &"ab\u{202e}".repeat(30);
    for text in [message.as_str(), EXAMPLE] {
        let mut viewer = Viewer::new(text);
        for keys in [
            "",
            "]",
            "→",
            "]",
            "→",
            "←←",
            "←",
            "←",
            "]",
            "←←←←",
            "→",
            "→",
            "→",
            "d",
            "]",
            "]",
            "→",
            "→",
            "→",
            "→",
            "G",
            "←",
            "←",
        ] {
            viewer.press(keys);
            for lang in [Lang::En, Lang::Ja] {
                let lines = wrap(&narrate(&viewer.app.facts, lang), 78);
                assert!(lines.len() <= 3, "{lines:#?}");
            }
        }
    }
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
        let screen = viewer.resize(160, 24).screen();
        let lines: Vec<_> = screen.lines().collect();
        assert!(lines[1..19].iter().all(|line| width(line) == 160), "{screen}");
        // The column at which each word of a row ends.
        let ends = |line: &str| -> Vec<_> {
            let ends = line.match_indices(' ').filter(|&(at, _)| !line[..at].ends_with(' '));
            ends.map(|(at, _)| width(&line[..at])).skip(2).collect()
        };
        assert_eq!(ends(lines[3]), ends(lines[2]), "{screen}");
        assert_eq!(ends(lines[3]).len(), viewer.app.stepper.subject.len);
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
    let mut viewer = Viewer::of(Source::Text(EXAMPLE.into()), Look { colour: false, ..Look::FULL });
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
            Look { colour: true, repertoire: Repertoire::Ascii },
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
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/viewer.md")).unwrap();
    for binding in BINDINGS {
        let row = format!("| `{}` | {}", binding.key_names().join("` `"), binding.help[0]);
        assert!(manual.contains(&row), "docs/viewer.md lacks the row {row}");
    }
}
