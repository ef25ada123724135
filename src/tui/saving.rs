//! Saving the screen or a player. `tui` may not import `export`, so its host brings the `Saver`.

use std::path::Path;

use ratatui::buffer::Buffer;
use valli::Progress;

use super::{Look, Tui, picture};
use crate::{subject::Stepper, text::Phrase, viewer::App};

/// Writes the file, and says where it went.
pub type Saver = fn(Saving, &Progress) -> Result<Phrase, Phrase>;

pub struct Saving<'a> {
    pub path: &'a Path,
    /// The file that the message came from. What is saved is as private as it.
    pub origin: Option<&'a Path>,
    pub force: bool,
    pub screen: &'a Buffer,
    pub look: Look,
    pub stepper: &'a Stepper,
    /// Sets up another viewer like this one.
    pub open: &'a (dyn Fn(Stepper) -> App + Sync),
}

impl Tui {
    pub fn save(&mut self, saver: Saver) {
        let screen = picture::without_keys(&self.viewer.app, self.scroll, self.look, self.map.size);
        let (app, look) = (&mut self.viewer.app, self.look);
        let (origin, stepper, open) = (app.origin.clone(), app.stepper.clone(), app.opener());
        app.save(move |path, force, progress| {
            let (origin, screen, stepper, open) = (origin.as_deref(), &screen, &*stepper, &open);
            saver(Saving { path, origin, force, screen, look, stepper, open }, progress)
        });
    }
}
