//! Checking one's own work: a trace that rounds nothing, and a number beside a message.

use std::fs;

use serde_json::Value;

use crate::{command, feed, valli, valli_in};

/// The numbers of this sentence were worked out from the definition, in Python.
const SENTENCE: &str = "we met at the old mill to see the otters";
const NUMBER: &str = "278621229441565108031924232071527";

fn is_rounded(text: &str) -> bool {
    let is_exponent = |three: &[u8]| matches!(three, [b'0'..=b'9', b'e', b'0'..=b'9']);
    text.contains('≈') || text.as_bytes().windows(3).any(is_exponent)
}

#[test]
fn an_exact_trace_has_every_number_of_the_json_trace_and_rounds_none() {
    // The last sum here has 240 digits or more, and the number has over 500.
    let long = SENTENCE.repeat(12) + &"ab".repeat(420);
    for text in [SENTENCE, &long] {
        for direction in [&[][..], &["--decode"]] {
            let trace = |flags: &str| {
                let flags = Vec::from_iter(flags.split(' '));
                valli(&[&["trace", "--text", text], direction, &flags].concat()).text()
            };
            assert!(is_rounded(&trace("--brief")));
            for flags in
                ["", " --brief", " --format markdown", " --format markdown --brief --lang ja"]
            {
                assert!(!is_rounded(&trace(&format!("--exact{flags}"))), "{flags}");
            }
            let (brief, json) = (trace("--exact --brief"), trace("--format json"));
            let lines = Vec::from_iter(brief.lines().skip(3));
            for (line, step) in lines.iter().zip(json.lines()) {
                let step: Value = serde_json::from_str(step).unwrap();
                let words = Vec::from_iter(line.split([' ', ',']));
                for field in ["sum", "accumulator", "combiner", "number", "arrangements"] {
                    assert!(
                        step[field].as_str().is_none_or(|it| words.contains(&it)),
                        "{step} {line}"
                    );
                }
            }
        }
    }
}

#[test]
fn where_nothing_is_rounded_an_exact_trace_is_the_same() {
    for flags in ["--brief", "--decode", "--decode --lang ja", "--lang ja --format markdown"] {
        let trace = |exact: &[&str]| {
            let flags = Vec::from_iter(flags.split(' '));
            valli(&[&["trace", "--text", "mississippi"], &flags[..], exact].concat()).text()
        };
        assert_eq!(trace(&["--exact"]), trace(&[]));
    }
}

#[test]
fn an_exact_trace_takes_a_range_of_steps() {
    let last =
        valli(&["trace", "--text", SENTENCE, "--exact", "--brief", "--steps", "last"]).text();
    assert!(last.contains(&format!("{NUMBER} of 307346643521131889549242368000000")), "{last}");
    assert!(!last.contains("combiner"));
}

#[test]
fn a_number_is_compared_with_a_message_from_anywhere() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("notes.txt"), "hidehohedehe\n").unwrap();
    let said = "the sum for ‘d’: 17, where the message has 16.";
    let has_verdict =
        |text: String| text.split_whitespace().collect::<Vec<_>>().join(" ").contains(said);
    for args in [
        "trace notes.txt",
        "trace notes.txt --brief",
        "trace --sample hidehohedehe --format markdown",
        "snapshot --text hidehohedehe --size 120x24",
    ] {
        let args = Vec::from_iter(args.split(' ').chain(["--number", "311\n173"]));
        assert!(has_verdict(valli_in(&folder, &args).text()), "{args:?}");
    }
    assert!(has_verdict(
        feed(&mut command(&["trace", "--number", "311173"]), b"hidehohedehe").text()
    ));
    valli_in(&folder, &["export", "notes.txt", "--number", "311173", "-o", "slides/"]).bytes();
    let slides = fs::read_to_string(folder.path().join("slides/index.html")).unwrap();
    assert!(has_verdict(slides));
    valli(&["trace", "--text", "hidehohedehe", "--number", "415800"])
        .refuses("the largest is 415799");
}

#[test]
fn json_keeps_its_fields_and_the_verdict_goes_to_stderr() {
    let run = valli(&["trace", "--text", "hidehohedehe", "--number", "311041", "--format", "json"]);
    assert_eq!(
        run.text(),
        valli(&["trace", "--text", "hidehohedehe", "--decode", "--format", "json"]).text()
    );
    assert!(run.stderr().contains("This is the message’s number"));
}

#[test]
fn the_faults_of_three_encoders_are_found() {
    let run = |number| {
        valli(&["trace", "--text", SENTENCE, "--number", number, "--steps", "0", "--brief"])
    };
    assert!(run(NUMBER).text().contains("This is the message’s number"));
    // Ties in descending order.
    assert!(
        run("237351665815600658925208273875400").text().contains("‘a’: 0, where the message has 7")
    );
    // The count of free cells as the radix, which is right until a symbol has two cells.
    assert!(run("920348868758057149927").text().contains("‘h’: 150, where the message has 360"));
    // Indexes in place of positions.
    run("271948052023935526295308376744442287").refuses("too large for this table");
}

#[test]
fn a_subcommand_with_no_steps_still_needs_a_table() {
    for subcommand in ["stats", "arrange", "tour", "worksheet"] {
        let run = valli(&[subcommand, "--text", "banana", "--number", "24"]);
        assert_eq!(run.0.status.code(), Some(2), "{subcommand}");
    }
}
