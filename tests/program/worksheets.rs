use std::collections::HashSet;

use serde_json::{Value, json};

use crate::{TABLE, command, feed, last_step, valli};

fn objects(jsonl: &str) -> Vec<Value> {
    jsonl.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn exercises(flags: &[&str]) -> Vec<Value> {
    objects(&valli(&[&["worksheet", "--format", "json"], flags].concat()).text())
}

/// The steps of an exercise's decode, from the table and the number that it gives.
fn decode(exercise: &Value) -> Vec<Value> {
    let [table, number] = ["table", "number"].map(|field| exercise[field].as_str().unwrap());
    objects(&valli(&["trace", "--format", "json", "--table", table, "--number", number]).text())
}

#[test]
fn each_level_needs_what_it_promises() {
    for level in ["1", "2", "3"] {
        let sheet = exercises(&["--level", level, "--seed", "1", "--count", "20", "--answers"]);
        assert_eq!(sheet.iter().map(|one| &one["message"]).collect::<HashSet<_>>().len(), 20);
        for (i, exercise) in sheet.iter().enumerate() {
            let steps = decode(exercise);
            let has =
                |field, none: Value| steps.iter().any(|s| s.get(field).is_some_and(|v| *v != none));
            let symbols = exercise["table"].as_str().unwrap().split(',').count();
            assert_eq!(exercise["direction"], ["encode", "decode"][i % 2]);
            assert_eq!(steps.last().unwrap()["message"], exercise["message"]);
            assert!(exercise["message"].as_str().unwrap().len() <= 10);
            assert_eq!(symbols == 2, level == "1");
            assert_eq!(has("quotient", json!("0")) && has("offset", json!(0)), level != "1");
            assert_eq!(has("correction", json!(0)), level == "3");
        }
    }
}

/// Teachers have printed these. If this fails, mend the code and not the fixture.
#[test]
fn a_seed_gives_the_same_sheet_in_every_release() {
    let sheets = [
        "--level 1",
        "--level 2",
        "--level 3",
        "--text mississippi",
        "--text supercalifragilistic",
    ];
    let sheet = |flags| {
        exercises(
            &format!("--seed 2026 --count 6 --answers {flags}").split(' ').collect::<Vec<_>>(),
        )
    };
    assert_eq!(sheets.map(sheet).concat(), objects(include_str!("../fixtures/worksheets.jsonl")));
}

#[test]
fn a_picked_seed_is_printed_and_gives_the_sheet_again() {
    let first = valli(&["worksheet"]);
    let seed: String = first.stderr().matches(|c: char| c.is_ascii_digit()).collect();
    assert!(first.text().contains(&format!("Seed {seed} ")));
    assert_eq!(valli(&["worksheet", "--seed", &seed]).text(), first.text());
}

#[test]
fn only_the_key_has_the_answers() {
    let key = exercises(&["--seed", "5", "--answers"]);
    let sheet = exercises(&["--seed", "5"]);
    assert_eq!(sheet.len(), 4);
    for lang in ["en", "ja"] {
        let markdown = |flags: &[&str]| {
            valli(&[&["worksheet", "--seed", "5", "--lang", lang], flags].concat()).text()
        };
        for (asked, answered) in sheet.iter().zip(&key) {
            let hidden = if asked["direction"] == "encode" { "number" } else { "message" };
            let mut rest = answered.clone();
            let answer = rest.as_object_mut().unwrap().remove(hidden).unwrap();
            assert_eq!(*asked, rest);
            let line = format!("**: {}\n", answer.as_str().unwrap());
            assert!(markdown(&["--answers"]).contains(&line) && !markdown(&[]).contains(&line));
        }
    }
}

#[test]
fn the_key_works_the_example_as_the_definition_does() {
    let key = |input: &[&str]| {
        let key =
            valli(&[&["worksheet", "--seed", "1", "--count", "1", "--answers"], input].concat());
        key.text().split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    };
    let encode = key(&["--text", "hidehohedehe"]);
    assert!(encode.contains("| **12** | 12 | 66 | 220 | 495 | 144 | 1728 | 20736 |"));
    assert!(encode.contains("| d | 2 | 8 | 6 | C(6, 2) = 15 | 1 + 15 = 16 |"));
    assert!(encode.contains("| d | 2 | 16 | 132 | 49 + 132 × 16 = 2161 | C(10, 2) = 45 |"));
    let decode = key(&["--number", "311041", "--table", TABLE]);
    assert!(decode.contains("| o | 1 | 25920 | C(11, 1) = 11 | 2356 | 4 |"));
    assert!(decode.contains("| e | 4 | 52 | ⁴√1248 → 5 + 2 = 7 | 7 | C(7, 4) = 35 | 4 | 11 |"));
    assert!(decode.contains("**Message**: hidehohedehe"));
}

#[test]
fn html_and_markdown_say_the_same() {
    let words = |text: &str| text.replace(|c: char| !c.is_alphanumeric(), "");
    for flags in ["--lang en --level 1", "--lang ja --level 3", "--lang ja --answers"] {
        let sheet = |format| {
            let args = format!("worksheet --seed 5 --format {format} {flags}");
            valli(&Vec::from_iter(args.split(' '))).text()
        };
        let (html, markdown) = (sheet("html"), sheet("markdown"));
        let body = html.split_once("<body>").unwrap().1;
        let shown: String = body.split('<').flat_map(|tag| tag.split('>').nth(1)).collect();
        // A browser numbers the steps itself.
        let lines = markdown.lines().map(|line| match line.as_bytes() {
            [b'1'..=b'9', b'.', ..] => &line[2..],
            _ => line,
        });
        assert_eq!(words(&shown), words(&lines.collect::<String>()), "{flags}");
    }
}

#[test]
fn the_root_is_plainly_of_the_whole_product() {
    for level in ["1", "2"] {
        let sheet = |lang| valli(&["worksheet", "--level", level, "--lang", lang]).text();
        assert!(sheet("en").contains("k-th root of (sum × k!)"));
        assert!(sheet("ja").contains("(二項和 × k!) の k 乗根"));
    }
}

#[test]
fn any_symbol_is_written_as_the_table_flag_takes_it() {
    for message in [",= \\\n", "\x1b\u{2028}す\"", "</b>|`"] {
        let sheet = exercises(&["--text", message, "--seed", "3", "--answers"]);
        assert_eq!(sheet[0]["message"], message);
        for exercise in sheet {
            assert_eq!(decode(&exercise).last().unwrap()["message"], exercise["message"]);
        }
        let markdown = valli(&["worksheet", "--text", message, "--answers"]).text();
        assert!(!markdown.contains(['\x1b', '\u{2028}', '<']));
    }
    let args = ["worksheet", "-", "--bytes", "--format", "json", "--answers", "--count", "1"];
    let exercise = feed(&mut command(&args), b"\xff\0\xff").json();
    let [table, number] = ["table", "number"].map(|field| exercise[field].as_str().unwrap());
    assert_eq!(exercise["message_hex"], "ff00ff");
    assert_eq!(last_step(&["--table", table, "--number", number]).json()["message_hex"], "ff00ff");
}

#[test]
fn a_message_with_too_little_in_it_is_refused_or_repeated() {
    valli(&["worksheet", "--text", "aaa"]).refuses("needs 2 different symbols");
    valli(&["worksheet", "--text", "abab", "--level", "3"]).refuses("needs 3 different symbols");
    assert_eq!(exercises(&["--text", "ab", "--count", "5"]).len(), 5);
    assert_eq!(valli(&["worksheet", "--count", "0"]).0.status.code(), Some(2));
}
