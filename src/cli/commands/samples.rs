use std::io::{self, Write};

use crate::{
    cli::Failure,
    input::samples::SAMPLES,
    text::{Lang, padded},
};

pub fn run(lang: Lang) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    for sample in SAMPLES {
        writeln!(out, "{}{}", padded(sample.name, 14), lang.pick(sample.lesson))?;
    }
    Ok(())
}
