//! The manual page, against what `--help` says.

use std::collections::BTreeSet;

use crate::valli;

/// The page without roff's changes of font, and with plain hyphens.
fn page() -> String {
    let roff = valli(&["man"]).text().replace(r"\-", "-");
    [r"\fB", r"\fI", r"\fR"].iter().fold(roff, |text, font| text.replace(font, ""))
}

/// The first words of the lines in a help text that begin with `--`, perhaps after a short flag.
fn flags(help: &str) -> BTreeSet<String> {
    let listed = help.lines().filter(|line| line.trim_start().starts_with('-'));
    let long = |line: &str| Some(line.split(' ').take(8).find(|w| w.starts_with("--"))?.into());
    listed.filter_map(long).collect()
}

#[test]
fn the_manual_page_describes_every_subcommand_and_every_flag() {
    let (page, help) = (page(), valli(&["--help"]).text());
    let (general, subcommands) = page.split_once(".SH SUBCOMMANDS").unwrap();
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let names = listed.lines().map(|line| line.split_whitespace().next().unwrap());
    let names: Vec<_> = names.filter(|&name| name != "help").collect();
    assert!(names.contains(&"encode") && names.contains(&"man"), "{names:?}");
    for name in names {
        let heading = format!(".SS \"valli {name}\"");
        let own = subcommands.split(&heading).nth(1).expect(name).split("\n.S").next().unwrap();
        let flags = flags(&valli(&[name, "--help"]).text());
        assert!(flags.contains("--lang"), "{name}: {flags:?}");
        for flag in flags {
            let describes = |part: &str| {
                let entries = part.split(".TP\n").skip(1);
                entries.filter_map(|entry| entry.lines().next()).any(|line| line.contains(&flag))
            };
            assert!(describes(own) || describes(general), "{name} {flag}");
        }
    }
}

#[test]
fn the_manual_page_is_one_page_that_ends_with_examples() {
    let page = page();
    assert_eq!(page.matches(".TH VALLI 1").count(), 1);
    assert_eq!(page.matches(".SH SYNOPSIS").count(), 1);
    assert!(page.split(".SH EXAMPLES").nth(1).unwrap().contains("\nvalli encode notes.txt"));
}

#[test]
fn the_manual_page_names_the_variables_that_are_read_and_needs_no_flag_of_man() {
    let page = page();
    let environment = page.split_once(".SH ENVIRONMENT").unwrap().1.split(".SH").next().unwrap();
    for name in
        ["LC_ALL", "LC_CTYPE", "LC_MESSAGES", "LANGUAGE", "NO_COLOR", "RAYON_NUM_THREADS", "TERM"]
    {
        assert!(environment.contains(name), "{name}");
    }
    // The man of macOS has no -l.
    assert!(!page.contains("man -l") && page.contains("man ./valli.1"));
}
