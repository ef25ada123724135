//! What `valli export` writes, and what it refuses. The player is run in `tests/browser`.

use std::{fs, path::Path};

use serde_json::Value;
use tempfile::{TempDir, tempdir};

use crate::{valli, valli_in};

const FORMS: [&str; 4] = ["out.html", "out.svg", "out.cast", "out/"];

fn export(name: &str, flags: &[&str]) -> TempDir {
    let folder = tempdir().unwrap();
    valli_in(&folder, &[&["export", "-o", name], flags].concat()).bytes();
    folder
}

fn exported(name: &str, flags: &[&str]) -> String {
    fs::read_to_string(export(name, flags).path().join(name)).unwrap()
}

fn names(folder: impl AsRef<Path>) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn the_examples_player_is_small_and_the_same_each_time() {
    let player = exported("out.html", &[]);
    assert!(player.len() <= 500_000, "{} bytes", player.len());
    assert!(player == exported("out.html", &[]));
}

#[test]
fn a_terminal_that_plays_a_cast_shows_each_step() {
    let flags = ["--decode", "--lang", "ja", "--size", "80x24"];
    let cast = exported("out.cast", &flags);
    let mut lines = cast.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let header = lines.next().unwrap();
    assert_eq!([&header["version"], &header["width"], &header["height"]], [2, 80, 24]);
    let mut terminal = vt100::Parser::new(24.try_into().unwrap(), 80.try_into().unwrap(), 0);
    let (mut times, mut markers) = (Vec::new(), Vec::new());
    for event in lines {
        let (time, data) = (event[0].as_f64().unwrap(), event[2].as_str().unwrap());
        if event[1] == "m" {
            markers.push(format!("{data} {}", times.len() - 1));
            continue;
        }
        terminal.process(data.as_bytes());
        if (1..=29).contains(&times.len()) {
            let step = times.len().to_string();
            let expected = valli(&[&["snapshot", "--step", &step], &flags[..]].concat()).text();
            // Borders and the last row offer tabs and keys, which a recording has no use for.
            let rows = terminal.screen().rows(0, 80).zip(expected.lines()).take(23);
            for (row, expected) in rows.filter(|(_, expected)| !expected.contains('─')) {
                assert_eq!(row.trim_end(), expected, "step {step}");
            }
        }
        times.push(time);
    }
    assert_eq!(markers, ["i 1", "o 4", "d 7", "e 14"]);
    assert_eq!(times.len(), 31);
    assert!(times.windows(2).all(|pair| pair[1] - pair[0] >= 2.0));
    assert!(!terminal.screen().hide_cursor());
}

/// What asciinema's own terminal shows after each frame, and after a prompt that follows the last.
fn played(cast: &str, columns: usize, rows: usize) -> Vec<Vec<String>> {
    let events = cast.lines().skip(1).map(|line| serde_json::from_str::<Value>(line).unwrap());
    let outputs: Vec<_> = events.filter(|event| event[1] == "o").collect();
    let mut terminal = avt::Terminal::new(columns, rows).unwrap();
    let screen = |(number, event): (usize, &Value)| {
        let prompt = if number + 1 == outputs.len() { "$" } else { "" };
        terminal.feed([event[2].as_str().unwrap(), prompt]);
        terminal.screen().visible_rows().map(|row| row.text()).collect()
    };
    outputs.iter().enumerate().map(screen).collect()
}

#[test]
fn a_cast_clips_in_a_smaller_terminal() {
    let cast = exported("out.cast", &[]);
    let (whole, clipped) = (played(&cast, 100, 30), played(&cast, 80, 24));
    // All that is past the edge lands on the last column.
    let corner = |screen: &[String]| -> Vec<String> {
        screen[..24].iter().map(|row| row.chars().take(79).collect()).collect()
    };
    for step in 0..=25 {
        assert_eq!(corner(&clipped[step]), corner(&whole[step]), "step {step}");
    }
}

#[test]
fn after_a_cast_the_prompt_has_a_row_of_its_own_and_nothing_has_scrolled() {
    for steps in ["3", "3..5"] {
        let cast = exported("out.cast", &["--steps", steps]);
        for (rows, prompt) in [(40, 30), (30, 29), (24, 23)] {
            let [.., last, after] = &played(&cast, 100, rows)[..] else { panic!() };
            assert_eq!(after[..prompt], last[..prompt]);
            assert_eq!(after[prompt].trim_end(), "$");
        }
    }
}

#[test]
fn the_index_of_the_slides_is_replaced_and_a_page_of_the_users_is_not() {
    let folder = export("out/", &["--steps", "1..2"]);
    let index = folder.path().join("out/index.html");
    let again = || valli_in(&folder, &["export", "-o", "out", "--steps", "9..10", "--force"]);
    again().bytes();
    let page = fs::read_to_string(&index).unwrap();
    let sources = page.split("src=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    assert_eq!(Vec::from_iter(sources), ["step-09.svg", "step-10.svg"]);

    fs::write(&index, "my course").unwrap();
    let run = again();
    assert!(run.bytes().is_empty() && run.stderr().contains("index.html: left as it is"));
    assert_eq!(fs::read_to_string(&index).unwrap(), "my course");
}

#[test]
fn a_slide_is_the_snapshot_of_its_step() {
    let flags = ["--lens", "pascal", "--theme", "light", "--size", "80x24"];
    let folder = export("out/", &[&["--steps", "9..11"], &flags[..]].concat());
    assert_eq!(
        names(folder.path().join("out")),
        ["index.html", "step-09.svg", "step-10.svg", "step-11.svg"]
    );
    valli_in(&folder, &[&["snapshot", "--step", "10", "-o", "10.svg"], &flags[..]].concat())
        .bytes();
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(read("out/step-10.svg") == read("10.svg"));
    assert!(read("10.svg").contains(r##"fill="#ffffff""##));
}

#[test]
fn too_many_steps_are_refused_and_a_deep_range_is_not() {
    let folder = tempdir().unwrap();
    let book = "it was a dark and stormy night. ".repeat(300);
    for name in FORMS {
        valli_in(&folder, &["export", "--text", &book, "-o", name]).refuses("--steps");
        valli_in(&folder, &["export", "--text", &book, "--steps", "5..2005", "-o", name])
            .refuses("2,001 steps");
    }
    // This encode is short enough, but a player holds the decode too.
    valli_in(&folder, &["export", "--text", &book[..900], "-o", "out.html"])
        .refuses("of the decode");
    assert!(names(&folder).is_empty());
    for name in FORMS {
        export(name, &["--text", &book, "--steps", "7000..7002"]);
    }
}

#[test]
fn a_message_with_nothing_to_code_is_exported() {
    for name in FORMS {
        for text in ["", "aaa"] {
            assert_eq!(names(export(name, &["--text", text]).path()), [name.trim_end_matches('/')]);
        }
    }
}

#[test]
fn nothing_is_replaced_without_force() {
    for name in FORMS {
        let folder = export(name, &["--steps", "1..2"]);
        valli_in(&folder, &["export", "-o", name]).refuses("--force");
        valli_in(&folder, &["export", "-o", name, "--steps", "2..3", "--force"]).bytes();
    }
}

#[test]
fn an_unknown_form_or_a_tiny_screen_is_refused() {
    let folder = tempdir().unwrap();
    valli_in(&folder, &["export", "-o", "out.gif"]).refuses(".html, .svg or .cast");
    for name in FORMS {
        valli_in(&folder, &["export", "--text", "ab", "-o", name, "--size", "0x30"])
            .refuses("--size");
    }
    assert!(names(&folder).is_empty());
}

#[test]
fn force_replaces_the_slides_in_a_folder_and_nothing_else() {
    let folder = export("out/", &["--steps", "1..2"]);
    fs::write(folder.path().join("out/notes.svg"), "mine").unwrap();
    fs::write(folder.path().join("out/step-2024.svg"), "<svg >mine too</svg>").unwrap();
    let run = valli_in(&folder, &["export", "-o", "out", "--steps", "2..3", "--force"]);
    assert!(run.bytes().is_empty() && run.stderr().contains("earlier slides removed: 1"));
    assert_eq!(
        names(folder.path().join("out")),
        ["index.html", "notes.svg", "step-02.svg", "step-03.svg", "step-2024.svg"]
    );
}

#[test]
#[cfg(unix)]
fn an_export_is_as_private_as_its_input() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("secret"), "abb").unwrap();
    fs::set_permissions(folder.path().join("secret"), fs::Permissions::from_mode(0o600)).unwrap();
    for name in FORMS {
        valli_in(&folder, &["export", "secret", "-o", name]).bytes();
    }
    for name in ["out.html", "out.svg", "out.cast", "out/step-0.svg", "out/index.html"] {
        let mode = fs::metadata(folder.path().join(name)).unwrap().permissions().mode();
        assert_eq!(mode & 0o077, 0, "{name}");
    }
}

#[test]
fn a_message_stays_text_in_every_form() {
    let flags = ["--text", "</script><!--]]>\u{2028}\x1b]0;x\x07", "--steps", "0..3"];
    for name in ["out.html", "out.svg", "out.cast"] {
        assert!(!exported(name, &flags).contains(['\u{2028}', '\x1b', '\x07']), "{name}");
    }
    for name in ["out.html", "out.svg"] {
        let page = exported(name, &flags);
        assert!(!page.contains("<!--") && page.contains("&lt;/script&gt;&lt;!--]]&gt;"), "{name}");
    }
    assert!(!exported("out.cast", &flags).contains(r"\u001b]"));
}
