//! The manual page, in roff. clap_mangen would write a page for each subcommand; this joins them.

use std::io::{self, Write};

use clap::{Arg, Command};
use clap_mangen::{
    Man,
    roff::{Roff, bold, roman},
};

use crate::cli::{Failure, args::INPUT_HEADING};

const DESCRIPTION: &str = "\
Valli encoding numbers all the arrangements of a message's symbols, and stores the message as its \
own number and a table of symbol counts. valli runs the encode and the decode one step at a time, \
and explains each step. Without a subcommand it opens the viewer, where ? lists the keys and \
explains the terms.";

const ENVIRONMENT: [(&str, &str); 5] = [
    (
        "LC_ALL, LC_CTYPE, LC_MESSAGES, LANG",
        "The locale. It chooses the language, and the country whose encodings are guessed first. \
         With one that is not UTF-8, valli writes nothing but ASCII, unless --lang ja is given.",
    ),
    (
        "LANGUAGE",
        "A list of languages, parted by colons. Its first en or ja wins over any locale but C. \
         --lang wins over both.",
    ),
    ("NO_COLOR", "If it is set and not empty, there is no colour."),
    (
        "RAYON_NUM_THREADS",
        "How many threads do the long work. Without it, there is one for each core.",
    ),
    ("TERM", "If it is dumb, the viewer does not start."),
];

const EXIT_STATUS: &str = "0 for success, 1 for bad input or an I/O error, and 2 for wrong usage.";

pub fn run(command: Command) -> Result<(), Failure> {
    let command = with_short_synopsis(command);
    // A date would make two builds differ. In roff, an empty argument must be quoted.
    let man = Man::new(command.clone()).title("VALLI").date(r#""""#).manual("User Commands");
    let mut page = Vec::new();
    man.render_title(&mut page)?;
    // A flag must not be hyphenated, and so lines cannot be justified.
    Roff::new().control("nh", []).control("ad", ["l"]).to_writer(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    write_section("DESCRIPTION", DESCRIPTION, &mut page)?;
    man.render_options_section(&mut page)?;
    Roff::new().control("SH", ["SUBCOMMANDS"]).to_writer(&mut page)?;
    for subcommand in command.get_subcommands() {
        write_subcommand(subcommand, &mut page)?;
    }
    write_environment(&mut page)?;
    write_section("EXIT STATUS", EXIT_STATUS, &mut page)?;
    write_examples(&command, &mut page)?;
    Ok(io::stdout().write_all(&page)?)
}

fn write_section(heading: &str, text: &str, page: &mut Vec<u8>) -> io::Result<()> {
    Roff::new().control("SH", [heading]).text([roman(text)]).to_writer(page)
}

fn write_environment(page: &mut Vec<u8>) -> io::Result<()> {
    let mut roff = Roff::new();
    roff.control("SH", ["ENVIRONMENT"]);
    for (names, meaning) in ENVIRONMENT {
        roff.control("TP", []).text([bold(names)]).text([roman(meaning)]);
    }
    roff.to_writer(page)
}

/// clap_mangen's own synopsis lists every flag, but none of their values.
fn with_short_synopsis(command: Command) -> Command {
    let usage = command.clone().render_usage().to_string();
    command.override_usage(usage.replacen("Usage: ", "", 1))
}

/// Its own page, with each section made a paragraph. The options for input are described once, above.
fn write_subcommand(subcommand: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    let name = format!("valli {}", subcommand.get_name());
    let is_for_input = |arg: &Arg| arg.get_help_heading() == Some(INPUT_HEADING);
    let own = with_short_synopsis(subcommand.clone().bin_name(&name).disable_help_flag(true));
    let man = Man::new(own.mut_args(|arg| if is_for_input(&arg) { arg.hide(true) } else { arg }));

    let mut sections = Vec::new();
    man.render_synopsis_section(&mut sections)?;
    man.render_description_section(&mut sections)?;
    if subcommand.get_arguments().any(is_for_input) {
        write_section("INPUT", "Name its input with the options under INPUT.", &mut sections)?;
    }
    man.render_options_section(&mut sections)?;
    Roff::new().control("SS", [name.as_str()]).to_writer(page)?;
    for line in String::from_utf8_lossy(&sections).lines() {
        writeln!(page, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
    }
    Ok(())
}

/// The examples that end `--help`, with their columns kept.
fn write_examples(command: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let mut roff = Roff::new();
    roff.control("SH", ["EXAMPLES"]).control("nf", []);
    for example in help.lines().filter_map(|line| line.strip_prefix("  ")) {
        roff.text([roman(example)]);
    }
    roff.control("fi", []).to_writer(page)
}
