use std::io::{self, IsTerminal};

use super::{Context, Failure, args::View, direction, environment};
use crate::{
    input::{self, Options, Source, Stepper, parse::StepName, samples::SAMPLES},
    text::{Phrase, phrase},
    tui::{App, Lens, Look, terminal},
};

pub fn run(mut args: View, context: Context) -> Result<(), Failure> {
    let look = environment::look(context.lang);
    let context = context.drawing(look);
    let source =
        std::mem::take(&mut args.input).source().unwrap_or(Source::Sample(SAMPLES[0].name.into()));
    let app = open(input::load(source, context.options)?, &args, context, look)?;
    let no_terminal = |cause: String| {
        phrase!(
            "the viewer needs a terminal{cause}; `valli trace` prints the same steps without one",
            "ビューアーには端末が必要です{cause}。端末なしでは `valli trace` で同じステップを出力できます",
        )
    };
    if !io::stdout().is_terminal() || std::env::var_os("TERM").is_some_and(|term| term == "dumb") {
        return Err(no_terminal(String::new()).into());
    }
    Ok(terminal::run(app).map_err(|error| no_terminal(format!(" ({error})")))?)
}

impl Context {
    /// The same, for a screen that looks like this.
    pub(super) fn drawing(self, look: Look) -> Self {
        Self { options: Options { ascii: !look.unicode, ..self.options }, ..self }
    }
}

/// The viewer, on its way to the step that the arguments name.
pub(super) fn open(
    stepper: Stepper,
    args: &View,
    context: Context,
    look: Look,
) -> Result<App, Phrase> {
    let direction = direction(&stepper, args.decode);
    let step = args.step.unwrap_or(StepName::Number(0)).resolve(stepper.last_step(direction)?)?;
    let mut app = App::new(stepper, context.options, context.lang, look);
    app.lens = args.lens.unwrap_or(Lens::Code);
    app.start_at(direction, step);
    Ok(app)
}
