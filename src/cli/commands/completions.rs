use std::io::{self, Write};

use clap::Command;
use clap_complete::Shell;

use crate::cli::Failure;

pub fn run(shell: Shell, command: Command) -> Result<(), Failure> {
    let script = if shell == Shell::Zsh { for_zsh(command) } else { generate(shell, command) };
    Ok(io::stdout().write_all(script.as_bytes())?)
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
