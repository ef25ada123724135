//! The viewer's keys, on a page where Tab, scrolling and typing are the browser's.

use super::{
    LivePage,
    input::{Command, Errand},
    viewport::{self, Tab},
};
use crate::viewer::{
    App, Going, Key, Lens,
    action::{Action, GeneralAction, Region, ScreenAction, StepAction, ViewAction},
    content::CardPrompt,
    keys::{self, Binding},
    scene::Scene,
};

/// An arrow scrolls a long message by this part of a pageful.
const LINES: usize = 4;

const LENS_KEYS: &[(Key, Action)] = &[
    (Key::Char('n'), Action::Screen(ScreenAction::CycleLens(Going::On))),
    (Key::Char('N'), Action::Screen(ScreenAction::CycleLens(Going::Back))),
];

/// The keys that work just now. A page cannot be quit, always has the mouse, and saves by downloading.
pub fn bindings(app: &App) -> Vec<Binding> {
    let on_a_page = |&binding: &Binding| match binding.keys[0] {
        (_, Action::General(GeneralAction::Quit) | Action::Screen(ScreenAction::Mouse)) => None,
        (_, save @ Action::General(GeneralAction::AskSave)) => {
            Some(Binding { help: save.label()?, ..binding })
        }
        (_, Action::General(GeneralAction::AskMessage)) => {
            Some(Binding { help: ["type a message", "メッセージを入力"], ..binding })
        }
        (_, Action::Screen(ScreenAction::CycleLens(_))) => {
            Some(Binding { keys: LENS_KEYS, ..binding })
        }
        (Key::Tab | Key::BackTab, _) => None,
        // Whoever presses these to scroll must not be shown an answer.
        (Key::PageUp | Key::PageDown, Action::Tour(_)) => None,
        _ => Some(binding),
    };
    app.content.keys.iter().filter_map(on_a_page).collect()
}

/// By a keyboard event's name for it.
fn key(name: &str) -> Option<Key> {
    Some(match name {
        "Enter" => Key::Enter,
        "Escape" => Key::Esc,
        "Delete" => Key::Delete,
        "ArrowLeft" => Key::Left,
        "ArrowRight" => Key::Right,
        "ArrowUp" => Key::Up,
        "ArrowDown" => Key::Down,
        "Home" => Key::Home,
        "End" => Key::End,
        "PageUp" => Key::PageUp,
        "PageDown" => Key::PageDown,
        _ => Key::Char(name.parse().ok()?),
    })
}

/// How far a key scrolls a list.
fn rows(going: Going) -> i8 {
    if going == Going::On { 1 } else { -1 }
}

impl LivePage {
    /// Returns whether the key was the viewer's.
    pub(super) fn press(&mut self, name: &str) -> bool {
        let Some(key) = key(name) else { return false };
        if matches!(key, Key::Char(_)) && self.settings.shortcuts_are_off {
            return false;
        }
        let action = keys::action(&bindings(&self.viewer.app), key);
        if self.has_dialog() {
            return self.press_in_dialog(key, action);
        }
        if key == Key::Esc && self.viewer.app.cancel() {
            return true;
        }
        match action {
            Some(Action::Screen(action)) => return self.browse(action),
            Some(Action::General(GeneralAction::AskMessage)) => {
                self.errands.push(Errand::Focus("message"))
            }
            Some(action) => self.act(action),
            None => return self.explain_dead_key(key),
        }
        true
    }

    /// The key that opened a dialog closes it again.
    fn press_in_dialog(&mut self, key: Key, action: Option<Action>) -> bool {
        match action {
            _ if key == Key::Esc => self.close_dialogs(),
            Some(Action::General(GeneralAction::Help) | Action::View(ViewAction::FullValues)) => {
                self.close_dialogs();
            }
            Some(Action::General(GeneralAction::Language)) => self.act(GeneralAction::Language),
            Some(action @ Action::Step(_))
                if self.popup.is_none() && self.viewer.app.passes_dialog(action) =>
            {
                self.act(action);
            }
            _ => return false,
        }
        true
    }

    /// Returns whether there was any use for it. If not, the browser scrolls the page.
    pub(super) fn browse(&mut self, action: ScreenAction) -> bool {
        let app = &self.viewer.app;
        match action {
            ScreenAction::Scroll(Region::Message, going) => {
                return self.viewport.scroll_message(app, self.surroundings, going, LINES);
            }
            ScreenAction::Scroll(Region::Lens, going) => {
                let is_ledger = self.viewport.front(app) == Tab::Lens(Lens::Ledger);
                let id = if is_ledger { "ledger" } else { "picture" };
                self.errands.push(Errand::Scroll(id, rows(going)));
            }
            ScreenAction::Scroll(Region::Table, going) => {
                self.errands.push(Errand::Scroll("table", rows(going)));
                self.run(Command::ShowTab(Tab::Table), &[]);
            }
            ScreenAction::Page(going) => {
                // A presenter's clicker sends these.
                if !self.viewport.scroll_message(app, self.surroundings, going, 1) {
                    if self.is_asking() {
                        return false;
                    }
                    self.act(StepAction::Step(going));
                }
            }
            ScreenAction::ShowStep => {
                self.viewport.follow_again();
                self.begin_input();
            }
            ScreenAction::CycleLens(going) => {
                let lenses = Lens::ALL.into_iter().filter(|&lens| Tab::Lens(lens).is_offered(app));
                let next = going.round(lenses.collect(), app.lens)[0];
                self.run(Command::ShowTab(Tab::Lens(next)), &[]);
            }
            ScreenAction::CycleView => {
                let view = viewport::view(&Scene::new(app), self.surroundings);
                self.act(ViewAction::ShowView(view.next()));
            }
            ScreenAction::End(_) | ScreenAction::Show(_) | ScreenAction::Mouse => return false,
        }
        true
    }

    fn is_asking(&self) -> bool {
        let card = self.viewer.app.content.card.as_ref();
        card.is_some_and(|card| matches!(card.prompt, CardPrompt::Answer(_)))
    }

    /// The viewer tells someone whose keyboard is not set to Latin letters why nothing happens.
    fn explain_dead_key(&mut self, key: Key) -> bool {
        let is_foreign =
            matches!(key, Key::Char(c) if c.is_alphabetic() && !keys::on_keyboard(c).is_ascii());
        let is_explained = is_foreign && !self.is_asking();
        if is_explained {
            self.viewer.on_key(key);
        }
        is_explained
    }
}
