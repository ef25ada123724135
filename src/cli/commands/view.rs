use std::{
    io::{self, IsTerminal},
    sync::Arc,
};

use clap::Args;

use crate::{
    cli::{
        Context, Failure,
        args::{self, InputArgs},
        direction, environment,
        save::save,
        showing::Showing,
    },
    input::{self, Options, Source, parse::StepName},
    subject::Stepper,
    terminal::Terminal,
    text::{Phrase, phrase},
    tui::{Look, Repertoire, Tui},
    viewer::{App, Viewer, host::Host},
};

#[derive(Args, Default, PartialEq)]
pub struct ViewArgs {
    /// Replay the decode instead of the encode
    #[arg(long)]
    pub decode: bool,
    /// The step to show: a number from 0, or last
    #[arg(long, value_name = "N", value_parser = args::step)]
    pub step: Option<StepName>,
    #[command(flatten)]
    pub showing: Showing,
    #[command(flatten)]
    pub input: InputArgs,
}

pub fn run(args: ViewArgs, context: Context) -> Result<(), Failure> {
    run_with(args, context, |_| Ok(()))
}

/// Runs the viewer, once `prepare` has had it.
pub fn run_with(
    mut args: ViewArgs,
    context: Context,
    prepare: impl FnOnce(&mut Viewer) -> Result<(), Phrase>,
) -> Result<(), Failure> {
    let look = context.look();
    let context = context.drawing(look);
    let has_terminal =
        io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
    let input = std::mem::take(&mut args.input);
    // Without a terminal this ends in an error, which must not wait for an idle pipe.
    let source =
        if has_terminal || input.is_named() { context.source(input)? } else { Source::example() };
    let origin = source.file();
    let terminal = Terminal::new(save);
    let mut app =
        open(input::load(source, context.options)?, &args, context, terminal.host.clone())?;
    app.origin = origin;
    let mut viewer = Viewer::new(app);
    prepare(&mut viewer)?;
    let no_terminal = |cause: String| {
        phrase!(
            "the viewer needs a terminal{cause}; `valli trace` prints the same steps without one",
            "ビューアーには端末が必要です{cause}。端末なしでは `valli trace` で同じステップを出力できます",
        )
    };
    if !has_terminal {
        return Err(no_terminal(String::new()).into());
    }
    let probe_widths =
        look.repertoire == Repertoire::Unicode && environment::is_east_asian(context.lang);
    let mut tui = Tui::new(viewer, look);
    tui.mouse = context.mouse;
    Ok(terminal.run(tui, probe_widths).map_err(|error| no_terminal(format!(" ({error})")))?)
}

impl Context {
    /// The same, for a screen that looks like this.
    pub(super) fn drawing(self, look: Look) -> Self {
        Self { options: Options { ascii: look.is_ascii_only(), ..self.options }, ..self }
    }
}

/// The viewer, on its way to the step that the arguments name.
pub(super) fn open(
    stepper: Stepper,
    args: &ViewArgs,
    context: Context,
    host: Arc<dyn Host>,
) -> Result<App, Phrase> {
    let direction = direction(&stepper, args.decode);
    let step = args.step.unwrap_or(StepName::Number(0)).resolve(stepper.last_step(direction)?)?;
    let mut app = App::new(stepper, context.options, context.lang);
    app.host = host;
    args.showing.apply(&mut app);
    app.start_at(direction, step);
    Ok(app)
}
