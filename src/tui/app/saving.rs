//! Saving the screen or a player. The viewer may not import `export`, so its host does the writing.

use std::path::Path;

use ratatui::buffer::Buffer;

use super::{
    App,
    host::Lane,
    jobs::{Jobs, Outcome},
    task::Task,
};
use crate::{
    input::{file, folder::FolderEntry},
    subject::Stepper,
    text::phrase,
    tui::dialogs::{Dialog, Goal},
};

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
    /// Saves the screen, under the name in the open prompt.
    pub fn save(&mut self, screen: Buffer) {
        let Some(Dialog::Prompt(prompt)) = &mut self.dialog else { return };
        let (typed, force) = (prompt.field.text().trim(), prompt.goal == Goal::Replace);
        if typed.is_empty() {
            return;
        }
        // `-` would be standard output, which the viewer is using.
        let path = file::resolve(Path::new("."), Path::new(typed));
        if !force && matches!(self.host.disk().look_up(&path), Some(FolderEntry::File(_))) {
            prompt.goal = Goal::Replace;
            return self.complain(phrase!(
                "That file exists. Press Enter again to replace it, or change the name.",
                "そのファイルはすでにあります。もう一度 Enter で上書きするか、名前を変えてください。",
            ));
        }
        let origin = self.origin.clone();
        let (options, lang, look, lens, view) =
            (self.options, self.lang, self.look, self.lens, self.view);
        let open = move |stepper| App { lens, view, ..App::new(stepper, options, lang, look) };
        let (host, stepper) = (self.host.clone(), self.stepper.clone());
        self.jobs = Jobs::default();
        let task = Task::start(&*self.host, Lane::Cancellable, move |progress| {
            let saving = Saving {
                path: &path,
                origin: origin.as_deref(),
                force,
                screen: &screen,
                stepper: &stepper,
                open: &open,
            };
            Ok(Outcome::Saved(host.save(&saving, progress)))
        });
        self.wait_for(task, phrase!("Saving", "保存中"), None);
    }
}
