use std::{path::PathBuf, sync::Arc};

use clap::{Args, ValueHint};
use ratatui::layout::Size;

use super::view::{self, ViewArgs};
use crate::{
    cli::{Context, Failure, args, output::Output},
    input::file,
    svg::{self, Theme},
    text::phrase,
    tui::picture,
    viewer::{Audience, host::Still},
};

#[derive(Args)]
pub struct SnapshotArgs {
    /// Columns and rows
    #[arg(long, value_name = "COLSxROWS", default_value = "100x30", value_parser = args::size)]
    pub size: Size,
    /// A file ending in .svg or .txt [default: text on stdout]
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// The colours of an SVG
    #[arg(long, default_value = "dark")]
    pub theme: Theme,
    /// Replace OUT if it exists
    #[arg(short, long)]
    pub force: bool,
    #[command(flatten)]
    pub view: ViewArgs,
}

pub fn run(mut args: SnapshotArgs, context: Context) -> Result<(), Failure> {
    let path = args.output.unwrap_or_else(|| "-".into());
    let (is_svg, look) = match file::extension(&path).as_str() {
        "svg" => (true, context.file_look()),
        "txt" => (false, context.file_look()),
        _ if file::is_standard_stream(&path) => (false, context.look()),
        _ => {
            let problem =
                phrase!("end the name in .svg or .txt", "名前の末尾は .svg か .txt にしてください");
            return Err(problem.about(&file::name(&path)).into());
        }
    };
    let writes_a_file = context.writes_a_file || !file::is_standard_stream(&path);
    let output = Output::new(path, args.view.input.path(), args.force)?;
    let context = Context { writes_a_file, ..context.drawing(look) };
    let stepper = context.load(std::mem::take(&mut args.view.input))?;
    let mut app = view::open(stepper, &args.view, context, Arc::new(Still))?;
    if is_svg {
        app.audience = Audience::Picture;
    }
    let screen = picture::screen(&mut app, look, args.size);
    let drawn = if is_svg { svg::still(&screen, args.theme) } else { picture::text(&screen) };
    output.write(drawn.as_bytes())
}
