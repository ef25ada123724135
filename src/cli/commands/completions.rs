use std::io::{self, Write};

use clap::{Arg, Command, ValueEnum, ValueHint};
use clap_complete::Shell;

use crate::{cli::Failure, input::samples::SAMPLES};

/// The commonest of the many names that `--encoding` takes.
const ENCODINGS: [&str; 7] =
    ["utf-8", "utf-16le", "utf-16be", "shift_jis", "euc-jp", "iso-2022-jp", "windows-1252"];

pub fn run(shell: Shell, command: Command) -> Result<(), Failure> {
    let command = command.mut_args(with_values).mut_subcommands(|sub| sub.mut_args(with_values));
    let script = match shell {
        Shell::Zsh => for_zsh(command),
        Shell::Fish => for_fish(command),
        _ => generate(shell, command),
    };
    Ok(io::stdout().write_all(script.as_bytes())?)
}

/// clap does not know the values that we check ourselves, and would offer files in their place.
fn with_values(arg: Arg) -> Arg {
    let takes_no_path =
        arg.get_action().takes_values() && arg.get_value_hint() == ValueHint::Unknown;
    match arg.get_id().as_str() {
        "sample" => arg.value_parser(Vec::from_iter(SAMPLES.iter().map(|sample| sample.name))),
        "encoding" => arg.value_parser(ENCODINGS),
        _ if takes_no_path => arg.value_hint(ValueHint::Other),
        _ => arg,
    }
}

fn generate(shell: Shell, mut command: Command) -> String {
    // clap_complete panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "valli", &mut script);
    String::from_utf8_lossy(&script).into()
}

/// clap's script takes the first word for FILE and the second for the subcommand. In this one the
/// first is either, and what follows a file is completed as for `view`.
fn for_zsh(command: Command) -> String {
    let names = command.get_subcommands().map(Command::get_name).filter(|&name| name != "view");
    let all_but_the_others = format!("(^(help|{}))", names.collect::<Vec<_>>().join("|"));
    let script = generate(Shell::Zsh, command);
    let file_line = script.lines().find(|line| line.starts_with("'::file")).unwrap_or_default();
    script
        .replacen(&format!("{file_line}\n"), "", 1)
        .replacen("\":: :_valli_commands\"", "\":: :{_valli_commands; _files}\"", 1)
        .replace("$line[2]", "$line[1]")
        .replacen("(view)", &all_but_the_others, 1)
}

/// clap's script takes FILE for a subcommand, gives up while a flag lacks its value, and offers
/// no word after `completions` or `help`. Here too, what follows a file is completed as for `view`.
fn for_fish(command: Command) -> String {
    let names = Vec::from_iter(command.get_subcommands().map(Command::get_name)).join(" ");
    let shells = Vec::from_iter(Shell::value_variants().iter().map(Shell::to_string)).join(" ");
    let name_or_view =
        format!("contains -- $argv[1] help {names}; and echo $argv[1]; or echo view");
    let words_after = |name, words| {
        format!("complete -c valli -n '__fish_valli_using_subcommand {name}' -f -a '{words}'\n")
    };
    // The empty word stands for the one that is being typed, which may be a flag's value.
    let script = generate(Shell::Fish, command)
        .replacen("-- $cmd 2>", "-- $cmd '' 2>", 1)
        .replacen("if set -q argv[1]", "if test -n \"$argv[1]\"", 1)
        .replacen("echo $argv[1]", &name_or_view, 1);
    script + &words_after("completions", &shells) + &words_after("help", &names)
}
