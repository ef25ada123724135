//! Saving a file, under the name in the open prompt. The front end says what to write in it.

use std::path::Path;

use valli::Progress;

use super::{
    App,
    host::Lane,
    jobs::{Jobs, Outcome},
    task::Task,
};
use crate::{
    input::{file, folder::FolderEntry},
    subject::Stepper,
    text::{Phrase, phrase},
    viewer::dialogs::{Dialog, Goal},
};

impl App {
    /// Sets up other apps like this one, to be drawn for a file.
    pub fn opener(&self) -> impl Fn(Stepper) -> App + use<> {
        let &Self { options, lang, lens, view, .. } = self;
        move |stepper| App { lens, view, ..App::new(stepper, options, lang) }
    }

    /// `write` is told whether it may replace the file, and says where the file went.
    pub fn save(
        &mut self,
        write: impl FnOnce(&Path, bool, &Progress) -> Result<Phrase, Phrase> + Send + 'static,
    ) {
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
        self.jobs = Jobs::default();
        let task = Task::start(&*self.host, Lane::Cancellable, move |progress| {
            Ok(Outcome::Saved(write(&path, force, progress)))
        });
        self.wait_for(task, phrase!("Saving", "保存中"), None);
    }
}
