use std::io::Read;

use serde_json::{Value, json};

use crate::{command, feed, last_step, valli, vectors::vectors};

fn lines(jsonl: &str) -> Vec<Value> {
    jsonl.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_worked_example_matches_field_for_field_in_any_language() {
    let encode = lines(include_str!("../fixtures/hidehohedehe.encode.jsonl"));
    let decode = lines(include_str!("../fixtures/hidehohedehe.decode.jsonl"));
    let trace = |flags: &[&str]| {
        lines(
            &valli(&[&["trace", "--text", "hidehohedehe", "--format", "json"], flags].concat())
                .text(),
        )
    };
    assert_eq!(trace(&[]), encode);
    assert_eq!(trace(&["--lang", "ja"]), encode);
    assert_eq!(trace(&["--decode"]), decode);
    assert_eq!(trace(&["--decode", "--steps", "9..12"]), decode[9..=12]);
    assert_eq!(trace(&["--steps", "13"]), encode[13..=13]);
}

#[test]
fn every_vector_is_reproduced() {
    for vector in vectors() {
        let run = |flags: &[&str]| {
            feed(
                &mut command(&[&["trace", "-", "--bytes", "--format", "json"], flags].concat()),
                &vector.message,
            )
        };
        assert_eq!(run(&[]).json()["number"], vector.number, "{}", vector.name);
        assert_eq!(
            crate::vectors::unhex(run(&["--decode"]).json()["message_hex"].as_str().unwrap()),
            vector.message
        );
    }
}

#[test]
fn a_symbol_is_a_value_in_byte_mode_and_a_correction_has_a_sign() {
    let pick =
        valli(&["trace", "--text", "abb", "--bytes", "--format", "json", "--steps", "1"]).json();
    assert_eq!(pick["symbol"], 97);
    for (text, position, correction) in [("mississippi", 8, -1), ("aabbab", 4, 1)] {
        let steps =
            lines(&valli(&["trace", "--text", text, "--decode", "--format", "json"]).text());
        assert!(steps.iter().any(|step| step["position"] == position && step["correction"] == json!(correction)));
    }
    assert_eq!(
        last_step(&["--text", ""]).json(),
        json!({"step": 1, "kind": "done", "number": "0", "arrangements": "1"})
    );
}

#[test]
fn text_and_markdown_read_well_in_both_languages() {
    for lang in ["en", "ja"] {
        let trace = |flags: &[&str]| {
            valli(&[&["trace", "--text", "abcbc", "--lang", lang], flags].concat()).text()
        };
        insta::assert_snapshot!(format!("text_{lang}"), trace(&[]));
        insta::assert_snapshot!(
            format!("markdown_{lang}"),
            trace(&["--format", "markdown", "--decode"])
        );
    }
}

#[test]
fn the_locale_chooses_the_language_unless_told_otherwise() {
    let heading = |locale: &str, flags: &[&str]| {
        let mut command = command(&[&["trace", "--text", "ab"], flags].concat());
        feed(command.env("LC_ALL", locale), b"").text().lines().next().unwrap().to_owned()
    };
    assert_eq!(heading("ja_JP.UTF-8", &[]), "ab の符号化 (2文字)");
    assert_eq!(heading("ja_JP.UTF-8", &["--lang", "en"]), "Encoding ab (2 characters)");
    assert_eq!(heading("fr_FR.UTF-8", &[]), "Encoding ab (2 characters)");
}

#[test]
fn a_message_stays_text_in_every_format() {
    let message = "<script>&|`\x1b[2J\u{9b}\u{202e}";
    for direction in [&[][..], &["--decode"]] {
        let trace = |format| {
            valli(&[&["trace", "--text", message, "--format", format], direction].concat()).text()
        };
        for format in ["text", "markdown", "json"] {
            assert!(!trace(format).contains(['\x1b', '\u{9b}', '\u{202e}']), "{format}");
        }
        let markdown = trace("markdown");
        assert!(markdown.contains(r"&lt;script&gt;&amp;\|\`") && !markdown.contains("<script"));
        assert!(markdown.contains(r"| \| | 1 |"));
    }
    assert_eq!(last_step(&["--text", message, "--decode"]).json()["message"], message);
}

#[test]
fn markdown_makes_no_link_and_keeps_every_space() {
    for flags in [&[][..], &["--decode"]] {
        let args = ["trace", "--text", "bob@example.com ", "--format", "markdown"];
        let markdown = valli(&[&args, flags].concat()).text();
        assert!(markdown.contains("**message**: bob`@`example.com` `\n"), "{markdown}");
        assert!(!markdown.contains("@example"));
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = command(&["trace", "--sample", "prose"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn a_brief_trace_is_the_ledger() {
    let brief =
        |flags: &[&str]| valli(&[&["trace", "--brief", "--text", "hidehohedehe"], flags].concat());
    let all = [&[][..], &["--decode"], &["--format", "markdown"], &["--decode", "--lang", "ja"]];
    insta::assert_snapshot!("brief", all.map(|flags| brief(flags).text()).join("\n"));
    assert!(brief(&["--steps", "14"]).text().ends_with(" 49 + 132 × 16 = 2161\n"));
    let refused =
        command(&["trace", "--brief", "--text", "ab", "--format", "json"]).output().unwrap();
    assert_eq!(refused.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&refused.stderr).contains("--brief is for text and Markdown"));
}

#[test]
fn a_message_stays_text_in_a_brief_trace() {
    for direction in [&[][..], &["--decode"]] {
        let args = ["trace", "--brief", "--text", "<b>|`*\x1b[2J\u{202e}", "--format"];
        let [text, markdown] = ["text", "markdown"]
            .map(|format| valli(&[&args[..], &[format], direction].concat()).text());
        assert!(!(text + &markdown).contains(['\x1b', '\u{202e}']));
        assert!(markdown.contains(r"&lt;b&gt;\|\`\*") && !markdown.contains("<b>"));
        for row in markdown.lines().filter(|line| line.starts_with('|')) {
            assert_eq!(row.replace(r"\|", "").matches('|').count(), 5, "{row}");
        }
    }
}

#[test]
fn a_trace_gives_each_reason_once_and_names_no_lens() {
    for format in ["text", "markdown"] {
        let trace = valli(&["trace", "--text", "hidehohedehe", "--format", format]).text();
        let trace = trace.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(trace.matches("Add combiner × sum").count(), 4);
        assert_eq!(trace.matches("as hours are multiplied by 60").count(), 1);
        assert!(!trace.contains("lens"));
    }
}

#[test]
fn a_trace_has_every_digit_of_a_value_that_its_sentence_shortens() {
    let args = ["trace", "--sample", "pangram"];
    let steps = lines(&valli(&[&args[..], &["--format", "json"]].concat()).text());
    let combiner = steps.iter().rev().find_map(|step| step["combiner"].as_str()).unwrap();
    assert!(combiner.len() > 12);
    assert!(valli(&args).text().contains(&format!("combiner = {combiner}\n")));
}
