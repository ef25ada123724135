use std::io::{self, BufWriter};

use clap::Args;

use crate::{
    cli::{Context, Failure, args::InputArgs, direction, progress::with_bar, say, usage},
    explain::verdict,
    export::trace::{self, Format, Length, Style},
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
    /// Print only the ledger: one line for each step, as text or Markdown
    #[arg(long)]
    pub brief: bool,
    /// Round nothing: write every digit of every number, as JSON does
    #[arg(long)]
    pub exact: bool,
    /// Only these steps: N, A..B (both included) or last
    #[arg(long, value_name = "STEPS", default_value = "0..last")]
    pub steps: StepRange,
    #[command(flatten)]
    pub input: InputArgs,
}

pub fn run(args: TraceArgs, context: Context) -> Result<(), Failure> {
    if args.brief && args.format == Format::Json {
        return Err(usage(
            "--brief is for text and Markdown; a JSON trace has one line for each step already",
        ));
    }
    let length = if args.brief { Length::Brief } else { Length::Full };
    let stepper = context.load(args.input)?;
    let direction = direction(&stepper, args.decode);
    let steps = args.steps.resolve(stepper.last_step(direction)?)?;
    let stepper = with_bar(|progress| {
        stepper.in_direction(direction, progress)?.at(*steps.start(), progress)
    })?;
    let style = Style { format: args.format, length, is_exact: args.exact, lang: context.lang };
    // A comparison belongs to step 0, and JSON has no field for it.
    if (args.format == Format::Json || *steps.start() > 0)
        && let Some(verdict) = verdict(&style.facts(&stepper), context.lang)
    {
        say(&verdict);
    }
    let mut out = BufWriter::new(io::stdout().lock());
    Ok(trace::write(&mut out, stepper, *steps.end(), style)?)
}
