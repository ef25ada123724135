//! What the viewer's `e` key writes. The viewer may not import `export`, so it is handed this.

use std::path::Path;

use ratatui::buffer::Buffer;
use valli::Progress;

use super::snapshot;
use crate::{
    cli::{Failure, output::Output},
    export::{
        screen::{Theme, svg},
        show::{Show, player},
    },
    input::file,
    subject::Stepper,
    text::{Phrase, phrase},
    tui::{App, picture},
};

/// Saves `screen` as .svg or .txt, or all of `stepper` as an .html player of the same size.
/// The file is as private as `input`, and `open` sets up the viewer that draws the player.
#[expect(dead_code)]
pub fn save(
    path: &Path,
    input: Option<&Path>,
    force: bool,
    screen: &Buffer,
    stepper: &Stepper,
    open: &(dyn Fn(Stepper) -> App + Sync),
    progress: &Progress,
) -> Result<(), Phrase> {
    let output = Output::new(path.into(), input, force)?;
    let direction = stepper.direction();
    let content = match snapshot::extension(path).as_str() {
        "svg" => svg::still(screen, Theme::default()),
        "txt" => picture::text(screen),
        "html" | "htm" => {
            let (steps, size) = (0..=stepper.last_step(direction)?, screen.area.as_size());
            player::write(&Show { stepper, direction, steps, size, theme: None, open }, progress)?
        }
        _ => {
            let problem = phrase!(
                "end the name in .svg or .txt for this screen, or in .html for the player",
                "名前の末尾は、この画面なら .svg か .txt、プレーヤーなら .html にしてください",
            );
            return Err(problem.about(&file::name(path)));
        }
    };
    match output.write(content.as_bytes()) {
        Err(Failure::Problem(problem)) => Err(problem),
        _ => Ok(()),
    }
}
