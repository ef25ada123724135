mod locales;

use crate::{TABLE, last_step, valli};

#[test]
fn bad_input_gets_one_line_with_the_cause_and_the_way_out() {
    let cases: [(&[&str], &str); 9] = [
        (&["hello"], "hello: no such file; to use these words as the message, put --text"),
        (&["src"], "src: this is a folder; name a file"),
        (&["--sample", "nope"], "choose from hidehohedehe, mississippi"),
        (&["--number", "1", "--table", "a:1"], "malformed table at 'a:1'; write it like"),
        (&["--number", "x", "--table", TABLE], "'x' is not a whole number"),
        (&["--number", "415800", "--table", TABLE], "the largest is 415799"),
        (&["--number", &"9".repeat(9000), "--table", TABLE], "the largest is 415799"),
        (&["--number", "0", "--table", "a=1048576,b=1"], "limit of 1,048,576 bytes; --max-len"),
        (&["--text", "abcd", "--max-len", "3"], "limit of 3 bytes"),
    ];
    for (input, cause) in cases {
        for subcommand in ["view", "trace", "snapshot", "stats"] {
            valli(&[&[subcommand], input].concat()).refuses(cause);
        }
    }
    valli(&["--step", "26"]).refuses("the steps are 0 to 25");
    valli(&["trace", "--text", "ab", "--decode", "--steps", "1..9"])
        .refuses("the steps are 0 to 4");
}

#[test]
fn without_a_terminal_the_viewer_points_to_trace() {
    valli(&[]).refuses("`valli trace`");
}

#[test]
fn wrong_usage_exits_with_2() {
    let cases: [&[&str]; 8] = [
        &["trace", "a", "b"],
        &["--number", "1"],
        &["--text", "a", "--table", "a=1"],
        &["--text", "a", "--sample", "dna"],
        &["--decode", "trace", "--text", "a"],
        &["trace", "--text", "a", "--steps", "5..3"],
        &["snapshot", "--text", "a", "--size", "80"],
        &["--encoding", "klingon"],
    ];
    for args in cases {
        assert_eq!(valli(args).0.status.code(), Some(2), "{args:?}");
    }
}

#[test]
fn a_misspelt_subcommand_gets_a_suggestion() {
    for (args, meant) in [
        (&["encod", "README.md"][..], "encode"),
        (&["--lang", "en", "decod", "-t", "x.vli"], "decode"),
        (&["trac", "--format", "json"], "trace"),
    ] {
        let run = valli(args);
        assert!(run.stderr().contains(&format!("did you mean `valli {meant}`?")), "{args:?}");
        assert_eq!(run.0.status.code(), Some(2));
    }
    valli(&["sampels"]).refuses("did you mean `valli samples`?");
    for args in [&["hello"][..], &["encoded.txt"], &["tests", "x"]] {
        assert!(!valli(args).stderr().contains("did you mean"), "{args:?}");
    }
}

#[test]
fn a_word_from_another_compressor_leads_to_the_command_that_does_it() {
    for (args, meant) in [
        ("compress notes.txt", "encode"),
        ("compres notes.txt", "encode"),
        ("Compress -9 notes.txt", "encode"),
        ("--lang en zip notes.txt -o x", "encode"),
        ("a notes.txt", "encode"),
        ("decompress notes.vli", "decode"),
        ("uncompress notes.vli", "decode"),
        ("extract notes.vli", "decode"),
        ("x notes.vli", "decode"),
        ("test notes.vli", "decode -t"),
        ("cat notes.vli", "decode -c"),
    ] {
        assert_eq!(suggestion(args).as_deref(), Some(meant), "{args}");
    }
    valli(&["compress"]).refuses("did you mean `valli encode`?");
    for word in ["x", "text"] {
        assert!(!valli(&[word]).stderr().contains("did you mean"), "{word}");
    }
}

#[test]
fn a_suggestion_suits_the_arguments_that_follow() {
    for (args, meant) in [
        ("completion fish", Some("completions")),
        ("completion notes.txt", None),
        ("sampels notes.txt", None),
        ("sample dna", Some("--sample")),
        ("text banana", Some("--text")),
        ("ecode notes.txt", Some("encode")),
        ("ecode notes.vli", Some("decode")),
        ("ecode -t notes", Some("decode")),
        ("e notes.txt", Some("encode")),
        ("e notes.vli", Some("decode")),
        ("frobnicate notes.txt", None),
        ("hello big world", None),
    ] {
        assert_eq!(suggestion(args).as_deref(), meant, "{args}");
    }
    for (args, blamed) in [("README.md notes", "'notes'"), ("notes --lens x", "'x'")] {
        let stderr = valli(&Vec::from_iter(args.split(' '))).stderr();
        assert!(stderr.contains(blamed) && !stderr.contains("no subcommand"), "{stderr}");
    }
}

/// What is offered in place of the first word, which the error must blame.
#[track_caller]
fn suggestion(args: &str) -> Option<String> {
    let run = valli(&Vec::from_iter(args.split(' ')));
    let word = args.trim_start_matches("--lang en ").split(' ').next().unwrap();
    let stderr = run.stderr();
    assert!(stderr.starts_with(&format!("error: '{word}' is no subcommand")), "{stderr}");
    assert_eq!(run.0.status.code(), Some(2));
    Some(stderr.split_once("did you mean `valli ")?.1.split_once('`')?.0.into())
}

#[test]
fn a_flag_of_gzip_gets_the_command_that_does_it() {
    for (args, advice) in [
        ("-d f.vli", "`valli decode FILE.vli`"),
        ("-dc f.vli", "`valli decode FILE.vli`"),
        ("f.vli --decompress", "`valli decode FILE.vli`"),
        ("encode -kd f.vli", "`valli decode FILE.vli`"),
        ("-t f.vli", "`valli decode -t FILE.vli`"),
        ("-c f", "after `valli encode` or `valli decode`"),
        ("trace -d", "--decode"),
        ("encode -9 f", "no levels"),
        ("encode f --best", "no levels"),
        ("--lang en -1 f", "no levels"),
    ] {
        let run = valli(&Vec::from_iter(args.split(' ')));
        assert!(run.stderr().contains(advice) && !run.stderr().contains("-- -"), "{args}");
        assert_eq!(run.0.status.code(), Some(2));
    }
    for args in ["worksheet -1", "--step -1", "encode --max-len -12 f"] {
        assert!(!valli(&Vec::from_iter(args.split(' '))).stderr().contains("no levels"), "{args}");
    }
}

#[test]
fn no_error_repeats_an_escape_sequence() {
    let evil = "\x1b]0;x\x07\u{9b}2J";
    let cases: [&[&str]; 6] = [
        &["trace", evil],
        &["encode", evil],
        &["a", evil],
        &["--sample", evil],
        &["--lang", evil],
        &["--number", evil, "--table", evil],
    ];
    for args in cases {
        let stderr = valli(args).stderr();
        assert!(
            !stderr.is_empty() && !stderr.chars().any(|c| c.is_control() && c != '\n'),
            "{stderr:?}"
        );
    }
}

#[test]
fn a_number_and_a_table_are_read_as_people_write_them() {
    for number in ["311041", "311,041", "311_041", "0x4BF01"] {
        let done = last_step(&["--number", number, "--table", "h = 4, e=4 d=2,o=1,i=1"]).json();
        assert_eq!(done["message"], "hidehohedehe");
    }
    assert_eq!(
        last_step(&["--number", "０", "--table", "あ=２、い=１"]).json()["message"],
        "いああ"
    );
    assert_eq!(
        last_step(&["--number", "1", "--table", r"\xff=1,\,=1"]).json()["message_hex"],
        "ff2c"
    );
}

#[test]
fn every_listed_sample_loads_and_decodes_back() {
    let list = valli(&["samples"]).text();
    assert_eq!(list.lines().count(), 10);
    for name in list.lines().map(|line| line.split(' ').next().unwrap()) {
        let text = std::fs::read_to_string(format!("assets/samples/{name}.txt")).unwrap();
        assert_eq!(last_step(&["--sample", name, "--decode"]).json()["message"], text.trim_end());
    }
}

#[test]
fn help_has_examples_and_completions_know_the_subcommands() {
    assert!(valli(&["--help"]).text().contains("Examples:"));
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(valli(&["completions", shell]).text().contains("snapshot"));
    }
}
