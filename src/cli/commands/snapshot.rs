use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use clap::{Args, ValueHint};
use ratatui::layout::Size;

use super::view::{self, View};
use crate::{
    cli::{Context, Failure, output::Output},
    export::screen::{Theme, svg},
    input::file,
    text::phrase,
    tui::{Audience, host::Still, picture},
};

/// A picture larger than this each way is surely a slip, and could take all the memory there is.
const LARGEST_SIDE: u16 = 1000;

#[derive(Args)]
pub struct Snapshot {
    /// Columns and rows
    #[arg(long, value_name = "COLSxROWS", default_value = "100x30", value_parser = size)]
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
    pub view: View,
}

pub fn run(mut args: Snapshot, context: Context) -> Result<(), Failure> {
    let path = args.output.unwrap_or_else(|| "-".into());
    let (is_svg, look) = match extension(&path).as_str() {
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
    let mut app = view::open(stepper, &args.view, context, look, Arc::new(Still))?;
    if is_svg {
        app.audience = Audience::Picture;
    }
    let screen = picture::screen(&mut app, args.size);
    let drawn = if is_svg { svg::still(&screen, args.theme) } else { picture::text(&screen) };
    output.write(drawn.as_bytes())
}

/// In lower case, and empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

pub fn size(typed: &str) -> Result<Size, String> {
    let side = |side: &str| side.trim().parse().ok().filter(|&side| side <= LARGEST_SIDE);
    let size = typed
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some(Size::new(side(width)?, side(height)?)));
    size.ok_or(format!("write columns and rows, each up to {LARGEST_SIDE}, like 100x30"))
}
