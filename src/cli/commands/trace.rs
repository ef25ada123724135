use std::io::{self, BufWriter};

use clap::Args;

use crate::{
    cli::{Context, Failure, args::Input, direction, progress::with_bar},
    export::trace::{self, Format},
    input::parse::StepRange,
};

#[derive(Args)]
pub struct TraceArgs {
    /// Trace the decode instead of the encode
    #[arg(long)]
    pub decode: bool,
    /// How to write the steps
    #[arg(long, default_value = "text")]
    pub format: Format,
    /// Only these steps: N, A..B (both included) or last
    #[arg(long, value_name = "STEPS", default_value = "0..last")]
    pub steps: StepRange,
    #[command(flatten)]
    pub input: Input,
}

pub fn run(args: TraceArgs, context: Context) -> Result<(), Failure> {
    let stepper = context.load(args.input)?;
    let direction = direction(&stepper, args.decode);
    let steps = args.steps.resolve(stepper.last_step(direction)?)?;
    let stepper =
        with_bar(|progress| stepper.turned(direction, progress)?.at(*steps.start(), progress))?;
    let mut out = BufWriter::new(io::stdout().lock());
    Ok(trace::write(&mut out, stepper, *steps.end(), args.format, context.lang)?)
}
