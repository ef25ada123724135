//! The state of each popup. Each front end draws them in its own way.

mod field;
mod full_values;
mod message_form;
mod picker;

pub use self::{
    field::Field,
    full_values::{FullValue, FullValues},
    message_form::{FORM_FIELDS, MessageForm},
    picker::{Picker, PickerItem},
};
use super::{
    Key,
    action::{Action, DialogAction, GeneralAction, ScreenAction, StepAction, ViewAction},
    keys,
};
use crate::{
    exercises::quiz::Score,
    text::{Lang, Phrase, Text, grouped, tr},
};

pub enum Dialog {
    Help,
    Values(FullValues),
    Score(Score),
    /// A command or a link to copy.
    Share(String),
    Prompt(Prompt),
    MessageForm(MessageForm),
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

impl Goal {
    /// The prompt's title, and its advice.
    pub fn words(self, last_step: usize, lang: Lang) -> (Text, String) {
        let last = grouped(last_step);
        match self {
            Self::Step => (
                ["Go to a step", "ステップへ移動"],
                tr!(
                    lang,
                    "Type a step’s number, from 0 to {last}.",
                    "ステップの番号 (0 から {last}) を入力してください。"
                ),
            ),
            Self::Find => (
                ["Go to a symbol or an index", "記号や添字へ移動"],
                tr!(
                    lang,
                    "Type a symbol to go to its first step, or an index to go to that cell’s step. If the message has digits in it, write index 7 as #7.",
                    "記号を入力するとその最初のステップへ、添字ならそのセルを扱うステップへ移動します。メッセージに数字があるときは、添字 7 を #7 と書きます。",
                ),
            ),
            Self::Letters => (
                ["Add letters", "文字を追加"],
                tr!(
                    lang,
                    "The letters that you type go in after the cursor.",
                    "入力した文字は、カーソルの右に入ります。"
                ),
            ),
            Self::Save | Self::Replace => (
                ["Save as", "名前を付けて保存"],
                tr!(
                    lang,
                    "End the name in .svg or .txt to save this screen. End it in .html to save a web page that plays every step.",
                    "名前の末尾を .svg か .txt にすると、この画面を保存します。.html にすると、全ステップを再生できるウェブページを保存します。"
                ),
            ),
        }
    }
}

impl Prompt {
    pub fn new(goal: Goal) -> Self {
        Self { goal, field: Field::default(), problem: None }
    }

    /// Permission to replace a file was given for one name, so a change of name withdraws it.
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
        matches!(self, Self::Help | Self::Values(_) | Self::Score(_) | Self::Share(_))
    }

    /// Where it shows a mistake.
    pub fn problem(&mut self) -> Option<&mut Option<Phrase>> {
        match self {
            Self::Prompt(Prompt { problem, .. })
            | Self::MessageForm(MessageForm { problem, .. })
            | Self::Picker(Picker { problem, .. }) => Some(problem),
            _ => None,
        }
    }

    pub fn on_key(&mut self, key: Key) -> Option<Action> {
        if !self.is_for_reading() {
            if key == Key::Enter {
                return Some(DialogAction::Submit.into());
            }
            self.edit(key);
            return None;
        }
        if key == Key::Enter {
            return Some(DialogAction::Close.into());
        }
        if matches!(self, Self::Values(_)) && keys::action(&[keys::COPY], key).is_some() {
            return Some(DialogAction::Copy.into());
        }
        let bindings = [keys::ALWAYS, keys::MOVING, keys::LENSES, keys::MESSAGE].concat();
        match keys::action(&bindings, key)? {
            // The key that opened it closes it too.
            Action::General(GeneralAction::Help) | Action::View(ViewAction::FullValues) => {
                Some(DialogAction::Close.into())
            }
            Action::Step(StepAction::End(going)) => Some(ScreenAction::End(going).into()),
            action @ (Action::General(GeneralAction::Quit | GeneralAction::Language)
            | Action::Screen(
                ScreenAction::Scroll(..) | ScreenAction::Page(_) | ScreenAction::Mouse,
            )) => Some(action),
            _ => None,
        }
    }

    fn edit(&mut self, key: Key) {
        self.problem().map(Option::take);
        match self {
            Self::Prompt(prompt) => prompt.field_to_change().edit(key),
            Self::MessageForm(form) => form.edit(key),
            Self::Picker(picker) => picker.edit(key),
            _ => {}
        }
    }

    pub fn paste(&mut self, text: &str) {
        match self {
            Self::Prompt(prompt) => {
                prompt.field_to_change().paste(text.trim_end_matches(['\r', '\n']))
            }
            Self::MessageForm(form) => form.paste(text),
            Self::Picker(picker) => picker.paste(text),
            _ => {}
        }
    }

    /// A click on a row. Returns whether that also submits it.
    pub fn choose(&mut self, row: usize) -> bool {
        match self {
            Self::MessageForm(form) => form.focus = row.min(form.fields.len() - 1),
            Self::Picker(picker) => picker.selected = row,
            _ => {}
        }
        matches!(self, Self::Picker(_))
    }
}
