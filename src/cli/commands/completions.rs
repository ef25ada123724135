use std::io::{self, Write};

use clap::CommandFactory;

use crate::cli::{Failure, args::Cli};

pub fn run(shell: clap_complete::Shell) -> Result<(), Failure> {
    // clap_complete panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "valli", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
