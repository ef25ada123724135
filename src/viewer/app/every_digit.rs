//! The dialog that has every digit of the values. It stays open while the user steps.

use valli::Progress;

use super::{App, host::Lane, jobs::Outcome, task::Task};
use crate::{
    subject::Direction,
    text::phrase,
    viewer::{
        action::{Action, GeneralAction, ModeName, StepAction},
        dialogs::{Dialog, FullValues},
    },
};

impl App {
    /// The dialog, if it is open on a step.
    pub(super) fn open_values(&self) -> Option<&FullValues> {
        match &self.dialog {
            Some(Dialog::Values(values)) if values.step.is_some() => Some(values),
            _ => None,
        }
    }

    /// Whether the open dialog lets steps be taken. In the quiz, a step would ask its question behind it.
    pub fn steps_under_dialog(&self) -> bool {
        self.open_values().is_some() && self.content.link == ModeName::Stepping
    }

    /// Whether one of the mode's actions is carried out although a dialog is open.
    pub fn passes_dialog(&self, action: Action) -> bool {
        use StepAction::{End, Step, SwitchDirection, SwitchDirectionHere, Symbol};
        match action {
            Action::Step(Step(_) | Symbol(_) | End(_) | SwitchDirection | SwitchDirectionHere) => {
                self.steps_under_dialog()
            }
            // The dialog says how to decode the number that it copies.
            Action::General(GeneralAction::AskMessage) => self.open_values().is_some(),
            _ => false,
        }
    }

    /// Whether the dialog still has the values of a step that has been left.
    pub(super) fn are_values_stale(&self) -> bool {
        let now = (self.facts.direction, self.step());
        self.open_values().is_some_and(|values| values.step != Some(now))
    }

    pub(super) fn write_out_values(&mut self) {
        let (facts, shows_comparison) = (self.facts.clone(), !self.content.hides_future);
        let is_decode = facts.direction == Direction::Decode;
        let whole = is_decode.then(|| self.stepper.number(&Progress::default()).ok()).flatten();
        let earlier = self.open_values().map(|open| open.values.clone());
        let task = Task::start(&*self.worker(facts.subject.len), Lane::Uncancellable, move |_| {
            let known = earlier.as_deref().unwrap_or_default();
            let values = FullValues::new(&facts, whole.as_ref(), shows_comparison, known);
            Ok(Outcome::FullValues { values, is_update: earlier.is_some() })
        });
        self.wait_for(task, phrase!("Writing out the digits", "全桁を計算中"), None);
    }

    /// They give way to a dialog that was opened meanwhile, and do not open one that was closed.
    pub(super) fn show_values(&mut self, values: FullValues, is_update: bool) {
        if self.open_values().is_some() || (self.dialog.is_none() && !is_update) {
            self.dialog = Some(Dialog::Values(values));
        }
    }
}
