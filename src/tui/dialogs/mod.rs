//! The state of each popup. `panels::dialogs` draws them.

mod entry;
mod field;
mod picker;
mod sheet;

pub use self::{
    entry::Entry,
    field::Field,
    picker::{Item, Picker},
    sheet::Sheet,
};
use super::{action::Action, draw::Window, keys};
use crate::{explain::quiz::Score, text::Phrase, tui::event::Key};

pub enum Dialog {
    /// `first` is the first row in view.
    Help {
        first: usize,
    },
    Values {
        sheet: Sheet,
        first: usize,
    },
    Score(Score),
    /// A command or a link to copy.
    Share {
        text: String,
        first: usize,
    },
    Prompt(Prompt),
    Entry(Entry),
    Picker(Picker),
}

/// One line that asks where to go, or where to save.
pub struct Prompt {
    pub goal: Goal,
    pub field: Field,
    pub problem: Option<Phrase>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Step,
    Find,
    Letters,
    Save,
    /// The same, once the user has been told that the file exists.
    Replace,
}

impl Prompt {
    pub fn new(goal: Goal) -> Self {
        Self { goal, field: Field::default(), problem: None }
    }

    /// Leave to replace a file holds only for the name that it was given for.
    fn field_to_change(&mut self) -> &mut Field {
        if self.goal == Goal::Replace {
            self.goal = Goal::Save;
        }
        &mut self.field
    }
}

impl Dialog {
    /// It takes no typing, so letters keep their meaning as keys.
    pub fn is_for_reading(&self) -> bool {
        matches!(
            self,
            Self::Help { .. } | Self::Values { .. } | Self::Score(_) | Self::Share { .. }
        )
    }

    /// What is being typed in.
    #[cfg(feature = "page")]
    pub fn field(&self) -> Option<&Field> {
        match self {
            Self::Prompt(prompt) => Some(&prompt.field),
            Self::Entry(entry) => Some(&entry.fields[entry.focus]),
            Self::Picker(picker) => Some(&picker.filter),
            _ => None,
        }
    }

    /// Where it shows a mistake.
    pub fn problem(&mut self) -> Option<&mut Option<Phrase>> {
        match self {
            Self::Prompt(Prompt { problem, .. })
            | Self::Entry(Entry { problem, .. })
            | Self::Picker(Picker { problem, .. }) => Some(problem),
            _ => None,
        }
    }

    pub fn on_key(&mut self, key: Key, window: Window) -> Option<Action> {
        if !self.is_for_reading() {
            if key == Key::Enter {
                return Some(Action::Submit);
            }
            self.edit(key);
            return None;
        }
        match keys::action(
            &[keys::ALWAYS, keys::MOVING, keys::LENSES, keys::MESSAGE, &[keys::CHECK]].concat(),
            key,
        ) {
            Some(Action::Help | Action::FullValues | Action::Submit) => Some(Action::Cancel),
            action @ Some(Action::Quit | Action::Language) => action,

            action => {
                self.scroll(action?, window);
                None
            }
        }
    }

    fn edit(&mut self, key: Key) {
        self.problem().map(Option::take);
        match self {
            Self::Prompt(prompt) => prompt.field_to_change().edit(key),
            Self::Entry(entry) => entry.edit(key),
            Self::Picker(picker) => picker.edit(key),
            _ => {}
        }
    }

    pub fn paste(&mut self, text: &str) {
        match self {
            Self::Prompt(prompt) => {
                prompt.field_to_change().paste(text.trim_end_matches(['\r', '\n']))
            }
            Self::Entry(entry) => entry.fields[entry.focus].paste(text),
            Self::Picker(picker) => picker.paste(text),
            _ => {}
        }
    }

    pub fn scroll(&mut self, action: Action, window: Window) {
        let (going, distance) = match action {
            Action::Scroll(_, going) => (going, 1),
            Action::Page(going) => (going, window.page),
            Action::End(going) => (going, usize::MAX),
            _ => return,
        };
        match self {
            Self::Help { first } | Self::Values { first, .. } | Self::Share { first, .. } => {
                *first = going.moved(*first, distance, window.furthest);
            }
            Self::Picker(picker) => picker.select(going, distance),
            _ => {}
        }
    }

    /// A click on a row. Returns whether that also submits it.
    pub fn choose(&mut self, row: usize) -> bool {
        match self {
            Self::Entry(entry) => entry.focus = row.min(entry.fields.len() - 1),
            Self::Picker(picker) => picker.selected = row,
            _ => {}
        }
        matches!(self, Self::Picker(_))
    }
}
