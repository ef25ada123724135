use super::{Context, Failure, args::Snapshot, environment, output::Output, view};
use crate::{
    input::file,
    text::phrase,
    tui::{Look, picture},
};

pub fn run(mut args: Snapshot, context: Context) -> Result<(), Failure> {
    let path = args.output.unwrap_or_else(|| "-".into());
    let extension = path.extension().map(|extension| extension.to_ascii_lowercase());
    let (draw, look): (fn(&_) -> String, _) = match extension.as_ref().and_then(|e| e.to_str()) {
        Some("svg") => (picture::svg, Look::FULL),
        Some("txt") => (picture::text, Look::FULL),
        _ if file::is_standard_stream(&path) => (picture::text, environment::look(context.lang)),
        _ => {
            let problem =
                phrase!("end the name in .svg or .txt", "名前の末尾は .svg か .txt にしてください");
            return Err(problem.about(&file::name(&path)).into());
        }
    };
    let output = Output::new(path, args.view.input.file.as_deref(), args.force)?;
    let context = context.drawing(look);
    let stepper = context.load(std::mem::take(&mut args.view.input))?;
    let mut app = view::open(stepper, &args.view, context, look)?;
    app.settle();
    output.write(draw(&picture::screen(&mut app, args.size)).as_bytes())
}
