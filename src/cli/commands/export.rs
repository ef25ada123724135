use std::{
    fs,
    path::{self, Path, PathBuf},
};

use clap::{Args, ValueHint};
use ratatui::layout::Size;
use valli::Progress;

use crate::{
    cli::{
        Context, Failure,
        args::{self, InputArgs},
        direction,
        output::{Folder, Output},
        progress::with_bar,
        say,
        showing::Showing,
    },
    export::show::{Show, animation, cast, player, slides},
    input::{file, parse::StepRange},
    svg::{self, Theme},
    text::{Phrase, phrase, tr},
    viewer::App,
};

#[derive(Args)]
pub struct ExportArgs {
    /// NAME.html (a player), NAME.svg (an animation), NAME.cast (asciicast) or NAME/ (slides)
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::AnyPath)]
    pub output: PathBuf,
    /// Show the decode instead of the encode. A player has both, and then opens on the decode
    #[arg(long)]
    pub decode: bool,
    /// Only these steps, at most 2,000: N, A..B (both included) or last
    #[arg(long, value_name = "STEPS", default_value = "0..last")]
    pub steps: StepRange,
    /// Columns and rows [default: 100x30; a player also gets two sizes for phones]
    #[arg(long, value_name = "COLSxROWS", value_parser = args::size)]
    pub size: Option<Size>,
    /// The colours [default: dark; a player follows the system]
    #[arg(long)]
    pub theme: Option<Theme>,
    /// Replace OUT if it exists
    #[arg(short, long)]
    pub force: bool,
    #[command(flatten)]
    pub showing: Showing,
    #[command(flatten)]
    pub input: InputArgs,
}

enum ExportTarget {
    File(Output, fn(&Show, &Progress) -> Result<String, Phrase>),
    Slides(Folder),
}

pub fn run(args: ExportArgs, context: Context) -> Result<(), Failure> {
    let target = target(&args)?;
    let look = context.file_look();
    let context = Context { writes_a_file: true, ..context.drawing(look) };
    let input = args.input.path().map(Path::to_owned);
    let stepper = context.load(args.input)?;
    let direction = direction(&stepper, args.decode);
    let show = Show {
        stepper: &stepper,
        direction,
        steps: args.steps.resolve(stepper.last_step(direction)?)?,
        size: args.size.unwrap_or(Size::new(100, 30)),
        look,
        suits_phones: args.size.is_none(),
        theme: args.theme,
        open: &|stepper| {
            let mut app = App::new(stepper, context.options, context.lang);
            args.showing.apply(&mut app);
            app
        },
    };
    match target {
        ExportTarget::File(output, write) => {
            output.write(with_bar(|progress| write(&show, progress))?.as_bytes())
        }
        ExportTarget::Slides(folder) => {
            let mut slides = with_bar(|progress| slides::write(&show, context.lang, progress))?;
            let index = args.output.join(slides::INDEX);
            if index.symlink_metadata().is_ok() && !holds(&index, slides::is_our_index) {
                slides.retain(|file| file.0 != slides::INDEX);
                let note = phrase!(
                    "left as it is, because valli did not write it as an index of slides",
                    "valli が作ったスライドの一覧ではないので、そのまま残します"
                );
                say(note.about(&file::name(&index)).get(context.lang));
            }
            folder.write(&slides)?;
            let removed = remove_older_slides(&args.output, &slides, input.as_deref())?;
            if removed > 0 {
                say(&tr!(
                    context.lang,
                    "earlier slides removed: {removed}",
                    "前のスライドを {removed} 枚削除しました"
                ));
            }
            Ok(())
        }
    }
}

fn target(args: &ExportArgs) -> Result<ExportTarget, Phrase> {
    let (path, input) = (&args.output, args.input.path());
    let slides = || Ok(ExportTarget::Slides(Folder::new(path.clone(), input, args.force)?));
    let write = match file::extension(path).as_str() {
        _ if path.to_string_lossy().ends_with(path::is_separator) => return slides(),
        "html" | "htm" => player::write,
        "svg" => animation::write,
        "cast" => cast::write,
        _ if path.is_dir() => return slides(),
        _ => {
            let problem = phrase!(
                "end the name in .html, .svg or .cast, or in / for a folder of slides",
                "名前の末尾は .html、.svg、.cast のどれかに、スライドのフォルダーなら / にしてください",
            );
            return Err(problem.about(&file::name(path)));
        }
    };
    Ok(ExportTarget::File(Output::new(path.clone(), input, args.force)?, write))
}

/// Those of an earlier export would be mixed in with the new ones. Any other file stays, whatever
/// its name. Returns how many went.
fn remove_older_slides(
    folder: &Path,
    new: &[(String, String)],
    input: Option<&Path>,
) -> Result<usize, Failure> {
    let mut removed = 0;
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let is_older = slides::is_slide(&name) && new.iter().all(|slide| slide.0 != name);
        let is_input = |input| same_file::is_same_file(input, &path).unwrap_or(false);
        if is_older && holds(&path, svg::is_ours) && !input.is_some_and(is_input) {
            fs::remove_file(&path)?;
            removed += 1;
        }
    }
    Ok(removed)
}

fn holds(path: &Path, is_ours: fn(&str) -> bool) -> bool {
    // Reading a pipe would wait.
    path.is_file() && fs::read_to_string(path).is_ok_and(|text| is_ours(&text))
}
