//! What the viewer's `e` key writes.

use std::path::{self, Path};

use valli::Progress;

use super::{Failure, output::Output};
use crate::{
    export::show::{Show, player},
    input::file,
    svg::{self, Theme},
    text::{Phrase, phrase},
    tui::{Saving, picture},
};

/// The screen as .svg or .txt, or the whole message as an .html player.
pub fn save(saving: Saving, progress: &Progress) -> Result<Phrase, Phrase> {
    let Saving { path, origin, force, screen, look, stepper, open } = saving;
    let output = Output::new(path.into(), origin, force)?;
    let direction = stepper.direction();
    let content = match file::extension(path).as_str() {
        "svg" => svg::still(screen, Theme::default()),
        "txt" => picture::text(screen),
        "html" | "htm" => {
            let (steps, size) = (0..=stepper.last_step(direction)?, screen.area.as_size());
            player::write(
                &Show {
                    stepper,
                    direction,
                    steps,
                    size,
                    look,
                    suits_phones: true,
                    theme: None,
                    open,
                },
                progress,
            )?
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
        _ => Ok(whereabouts(path)),
    }
}

fn whereabouts(path: &Path) -> Phrase {
    let whole = path::absolute(path).unwrap_or_else(|_| path.into());
    let (name, folder) = (file::short_name(&whole), file::name(whole.parent().unwrap_or(&whole)));
    phrase!("Saved {name} in {folder}", "{name} を保存しました: {folder}")
}
