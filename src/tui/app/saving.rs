//! Saving the screen or a player. The viewer may not import `export`, so it is handed the writer.

use std::path::{self, Path};

use ratatui::buffer::Buffer;
use valli::Progress;

use super::{App, Audience, jobs::Outcome};
use crate::{
    input::file,
    subject::Stepper,
    text::{Phrase, phrase},
    tui::{
        dialogs::{Dialog, Goal},
        picture,
    },
};

pub type Saver = fn(&Saving, &Progress) -> Result<(), Phrase>;

pub struct Saving<'a> {
    pub path: &'a Path,
    /// The file that the message came from. What is saved is as private as it.
    pub origin: Option<&'a Path>,
    pub force: bool,
    pub screen: &'a Buffer,
    pub stepper: &'a Stepper,
    /// Sets up another viewer like this one.
    pub open: &'a (dyn Fn(Stepper) -> App + Sync),
}

impl App {
    pub(super) fn save(&mut self, typed: &str, force: bool) {
        let Some(saver) = self.saver.filter(|_| !typed.is_empty()) else { return };
        // `-` would be standard output, which the viewer is using.
        let path = file::resolve(Path::new("."), Path::new(typed));
        if let Some(Dialog::Prompt(prompt)) =
            self.dialog.as_mut().filter(|_| !force && path.is_file())
        {
            prompt.goal = Goal::Replace;
            return self.complain(phrase!(
                "That file exists. Press Enter again to replace it, or change the name.",
                "そのファイルはすでにあります。もう一度 Enter で上書きするか、名前を変えてください。",
            ));
        }
        let (screen, origin) = (self.screen_behind_dialog(), self.origin.clone());
        let (options, lang, look, lens, view) =
            (self.options, self.lang, self.look, self.lens, self.view);
        let open = move |stepper| App { lens, view, ..App::new(stepper, options, lang, look) };
        self.begin(phrase!("Saving", "保存中"), None, move |stepper, progress| {
            let saving = Saving {
                path: &path,
                origin: origin.as_deref(),
                force,
                screen: &screen,
                stepper,
                open: &open,
            };
            Ok(Outcome::Saved(saver(&saving, progress).map(|()| whereabouts(&path))))
        });
    }

    fn screen_behind_dialog(&mut self) -> Buffer {
        let dialog = self.dialog.take();
        let audience = std::mem::replace(&mut self.audience, Audience::Picture);
        let screen = picture::screen(self, self.map.size);
        self.audience = audience;
        self.dialog = dialog;
        screen
    }
}

fn whereabouts(path: &Path) -> Phrase {
    let whole = path::absolute(path).unwrap_or_else(|_| path.into());
    let (name, folder) = (file::short_name(&whole), file::name(whole.parent().unwrap_or(&whole)));
    phrase!("Saved {name} in {folder}", "{name} を保存しました: {folder}")
}
