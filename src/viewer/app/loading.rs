//! Changing the message: from a dialog, to the other unit, or to a neighbour.

use std::{mem, path::PathBuf, sync::Arc};

use valli::Symbol;

use super::{
    App, Audience,
    host::Lane,
    jobs::{Outcome, Walk},
    task::Task,
};
use crate::{
    explain::pictures::neighbours,
    input::{self, Options, Source, dropped, folder::FolderEntry, number},
    subject::{Saved, Stepper, Unit},
    text::{Phrase, Text, phrase},
    viewer::{
        action::{Action, ArrangeAction, GeneralAction, Going, ModeName},
        dialogs::{Dialog, Goal, MessageForm, Picker},
    },
};

impl App {
    /// Sends the open dialog, which stays until what it asked for has worked. A prompt returns the
    /// action that was typed in it.
    pub fn submit(&mut self) -> Option<Action> {
        let source = match &mut self.dialog {
            Some(Dialog::Prompt(prompt)) => {
                let (goal, typed) = (prompt.goal, prompt.field.text().to_owned());
                return self.go(goal, &typed);
            }
            Some(Dialog::MessageForm(form)) => form.submit(),
            Some(Dialog::Picker(picker)) => {
                let source = picker.submit();
                self.folder = picker.folder.clone();
                source
            }
            _ => None,
        };
        self.load(source?);
        None
    }

    pub fn ask_for_message(&mut self) {
        // The full values tell the user which keys to press next, and a draft would upset that.
        let form = match self.open_values() {
            Some(_) => MessageForm::default(),
            None => mem::take(&mut self.draft),
        };
        self.open(Dialog::MessageForm(form));
    }

    pub fn ask_for_file(&mut self) {
        self.open(Dialog::Picker(Picker::new(self.host.disk(), &self.folder)));
    }

    /// A number with no table goes with the message on the screen.
    pub fn load(&mut self, source: Source) {
        // --encoding describes the file on the command line, and typing is always UTF-8.
        let options = Options { charset: None, ..self.options };
        let on_screen = self.stepper.clone();
        // A comparison would tell the sums that an exercise is asking for.
        let may_compare = matches!(self.content.link, ModeName::Stepping | ModeName::Arranging);
        let task = Task::start(&*self.host, Lane::Uncancellable, move |progress| {
            let origin = source.file();
            let opened = match source {
                Source::Number { number, table } if table.trim().is_empty() => match may_compare {
                    true => number::compared_with(&on_screen, &number, options, progress),
                    false => number::with_table_of(&on_screen, &number, options),
                },
                source => input::load(source, options),
            };
            Ok(Outcome::Opened(opened, origin))
        });
        self.wait_for(task, phrase!("Opening", "読み込み中"), None);
    }

    fn go(&mut self, goal: Goal, typed: &str) -> Option<Action> {
        let action = match goal {
            Goal::Step => self.read_step(typed),
            // Some terminals type a dropped path, and its first `/` has opened this prompt.
            Goal::Find
                if ["/", "'/", "\"/"]
                    .iter()
                    .any(|start| self.offer_file(&format!("{start}{typed}"))) =>
            {
                return None;
            }
            Goal::Find => self.read_find(typed),
            Goal::Letters => return Some(ArrangeAction::Insert.into()),
            Goal::Save | Goal::Replace => return Some(GeneralAction::Save.into()),
        };
        self.dialog.take_if(|_| action.is_ok());
        action.map_err(|problem| self.complain(problem)).ok().map(Action::Step)
    }

    /// If the text is the whole path of a file, as a drop gives, the picker opens on that file.
    pub fn offer_file(&mut self, text: &str) -> bool {
        let is_file = |path: PathBuf| {
            path.is_absolute()
                && matches!(self.host.disk().look_up(&path), Some(FolderEntry::File(_)))
        };
        let is_dropped =
            [Some(text.trim().into()), dropped::path(text)].into_iter().flatten().any(is_file);
        if is_dropped {
            let mut picker = Picker::new(self.host.disk(), &self.folder);
            picker.paste(text);
            self.open(Dialog::Picker(picker));
        }
        is_dropped
    }

    pub(super) fn switch_unit(&mut self) {
        let unit =
            if self.stepper.subject.unit == Unit::Bytes { Unit::Characters } else { Unit::Bytes };
        let (options, step) = (Options { unit, ..self.options }, self.step());
        let notice = self.offering_undo(match unit {
            Unit::Bytes => ["Each cell is now a byte.", "1 セルを 1 バイトにしました。"],
            Unit::Characters => ["Each cell is now a character.", "1 セルを 1 文字にしました。"],
        });
        self.begin(phrase!("Counting again", "数え直し中"), None, move |stepper, progress| {
            let subject = &stepper.subject;
            let saved = match &subject.saved {
                Some(saved) => saved.clone(),
                None => Saved {
                    bytes: subject.bytes(&stepper.message(progress)?),
                    is_file: false,
                    encoding: None,
                },
            };
            let mut loaded = input::load_saved(subject.title.clone(), saved, options)?;
            if loaded.subject.unit != unit {
                return Err(phrase!(
                    "This is not text, so it has no characters to count.",
                    "テキストではないため、文字単位では数えられません。",
                ));
            }
            Arc::make_mut(&mut loaded.subject).doubt = subject.doubt;
            // Where each character is one byte, the run is the same, and so the step stays.
            let step = if loaded.subject.table == subject.table { step } else { 0 };
            let turned = loaded.in_direction(stepper.direction(), progress)?;
            Ok(Outcome::Changed(turned.at(step, progress)?, notice))
        });
    }

    pub(super) fn watch_neighbour(&mut self, distance: isize) {
        let distance = self.jobs.walked(Walk::Neighbours) + distance;
        if distance == 0 {
            self.jobs.cancel();
            return;
        }
        let change = match distance {
            -1 => [
                "The message is now the previous arrangement.",
                "メッセージを 1 つ前の並べ方に変えました。",
            ],
            1 => {
                ["The message is now the next arrangement.", "メッセージを次の並べ方に変えました。"]
            }
            _ => {
                ["The message is now another arrangement.", "メッセージを別の並べ方に変えました。"]
            }
        };
        self.watch(change, move |message, counts| {
            let moved = (0..distance.abs())
                .all(|_| neighbours::shift(message, counts, distance > 0).is_some());
            if moved { Ok(()) } else { Err(neighbours::at_the_end(distance > 0)) }
        });
        self.jobs.set_walk(Walk::Neighbours, distance);
    }

    pub(super) fn watch_end_of_list(&mut self, going: Going) {
        let change = match going {
            Going::Back => [
                "The message is now the first arrangement.",
                "メッセージを最初の並べ方に変えました。",
            ],
            Going::On => [
                "The message is now the last arrangement.",
                "メッセージを最後の並べ方に変えました。",
            ],
        };
        self.watch(change, move |message, _| {
            message.sort_unstable();
            if going == Going::On {
                message.reverse();
            }
            Ok(())
        });
    }

    /// Every arrangement of a table has the same plan, so the step stays where it is.
    fn watch(
        &mut self,
        change: Text,
        rearrange: impl FnOnce(&mut [Symbol], &[usize]) -> Result<(), Phrase> + Send + 'static,
    ) {
        let (step, notice) = (self.step(), self.offering_undo(change));
        self.begin(phrase!("Rearranging", "並べ替え中"), None, move |stepper, progress| {
            let mut message = stepper.message(progress)?;
            rearrange(&mut message, stepper.subject.table.counts())?;
            let direction = stepper.direction();
            let subject = stepper.subject.rearranged(stepper.subject.excerpt(&message));
            let other =
                Stepper::encoding(Arc::new(subject), &message).in_direction(direction, progress)?;
            Ok(Outcome::Changed(other.at(step, progress)?, notice))
        });
    }

    /// A change to the message, and how to take it back. A page has a button for that.
    fn offering_undo(&self, [english, japanese]: Text) -> Phrase {
        match self.audience {
            Audience::Terminal => {
                phrase!("{english} Press z to undo.", "{japanese}z キーで元に戻せます。")
            }
            _ => phrase!("{english}", "{japanese}"),
        }
    }
}
