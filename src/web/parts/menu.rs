//! All that has no button of its own, as far as the mode allows it, and the settings.

use super::{Shown, message_box::DECODE_A_NUMBER};
use crate::{
    exercises::{arranging::puzzles::LADDER, tour},
    text::{Lang, Text, tr},
    viewer::{
        Going::{Back, On},
        MessageView,
        action::{
            Action::{self, Arrange, General, Puzzle, Step, View},
            ArrangeAction, GeneralAction, ModeName, PuzzleAction, StepAction, ViewAction,
        },
        scene::Scene,
    },
    web::{
        element::{Element, button, div, element, span},
        input::{Command, Popup},
        keys, viewport,
    },
};

#[rustfmt::skip]
const GROUPS: [(Text, &[Action]); 3] = [
    (["Go to", "移動"], &[
        Step(StepAction::End(Back)), Step(StepAction::End(On)),
        Step(StepAction::Symbol(Back)), Step(StepAction::Symbol(On)),
        Step(StepAction::AskStep), Step(StepAction::AskFind),
        Step(StepAction::Continue(Back)), Step(StepAction::Continue(On)),
        Step(StepAction::SwitchDirectionHere), Puzzle(PuzzleAction::Next),
    ]),
    (["The message", "メッセージ"], &[
        Arrange(ArrangeAction::Share), General(GeneralAction::Undo), General(GeneralAction::Redo),
        Step(StepAction::Neighbour(-1)), Step(StepAction::Neighbour(1)),
        Step(StepAction::EndOfList(Back)), Step(StepAction::EndOfList(On)), Step(StepAction::SwitchUnit),
    ]),
    (["Show and save", "表示と保存"], &[View(ViewAction::FullValues), View(ViewAction::Reveal), General(GeneralAction::AskSave)]),
];

pub fn contents(shown: &Shown) -> Vec<Element> {
    let quiz = General(GeneralAction::Enter(ModeName::Quiz));
    let first = [
        Some(item(shown, General(GeneralAction::Help))),
        (shown.app.content.link != ModeName::Quiz).then(|| item(shown, quiz)),
        shown
            .offers(GeneralAction::AskMessage)
            .then(|| item(shown, General(GeneralAction::AskMessage))),
        Some(element("li").child(shown.button(["Print", "印刷"], Command::Print))),
    ];
    let mut contents = vec![list(first.into_iter().flatten())];
    contents.extend(progress(shown));
    contents.extend(settings(shown));
    for (title, actions) in GROUPS {
        let offered: Vec<_> = actions.iter().filter(|&&action| shown.offers(action)).collect();
        if !offered.is_empty() {
            let items = offered.into_iter().map(|&action| item(shown, action));
            contents.extend([element("h3").text(shown.say(title)), list(items)]);
        }
    }
    let forget = ["Clear my progress and settings", "進み具合と設定を消去する"];
    let forget = shown.button(forget, Command::Open(Popup::Forget)).set("data-asks", "");
    contents.extend([
        element("h3")
            .text(shown.say(["Kept in this browser", "このブラウザーに保存されているもの"])),
        list([element("li").child(forget)]),
    ]);
    contents
}

fn list(items: impl IntoIterator<Item = Element>) -> Element {
    element("ul").class("items").children(items)
}

/// With its key, if it has one just now.
fn item(shown: &Shown, action: Action) -> Element {
    // Away from the screen that they are about, these need more than their labels.
    let button = match action {
        General(GeneralAction::Help) => {
            shown.button(["Help and glossary", "ヘルプと用語集"], action)
        }
        General(GeneralAction::Enter(ModeName::Quiz)) => {
            shown.button(["Quiz: predict each step", "クイズ: 結果を予想する"], action)
        }
        General(GeneralAction::AskMessage) => shown.button(DECODE_A_NUMBER, action),
        Puzzle(PuzzleAction::Next) => shown.button(["The next puzzle", "次のパズル"], action),
        _ => shown.button_for(action),
    };
    let bindings = keys::bindings(shown.app);
    let key = bindings.iter().flat_map(|binding| binding.keys).find(|&&(_, own)| own == action);
    let key = key.filter(|_| !shown.page.settings.shortcuts_are_off);
    let key = key.map(|(key, _)| element("kbd").state("aria-hidden", true).text(key.to_string()));
    element("li").child(button.children(key))
}

/// The chapters and the puzzles, with how much of each is solved.
fn progress(shown: &Shown) -> [Element; 2] {
    let (done, lang) = (&shown.app.achievements, shown.lang);
    let item = |name: String, command: Command, solved: usize, all: usize| {
        let solved = solved.min(all);
        let count = tr!(lang, " {solved} of {all} solved", " {solved} / {all} 問クリア");
        element("li").child(button(command).text(name).child(span("caption", count)))
    };
    let chapters = tour::script().map_or(&[][..], |script| &script.chapters);
    let chapters = chapters.iter().enumerate().map(|(at, chapter)| {
        let name = format!("{}. {}", at + 1, chapter.name.get(lang));
        item(name, Command::OpenChapter(at), done.cards_solved_in(at), chapter.cards.len())
    });
    let enter = GeneralAction::Enter(ModeName::Puzzle);
    // Starting them again would lose the one that is open.
    let command =
        if shown.app.content.link == ModeName::Puzzle { Command::Close } else { enter.into() };
    let puzzles = item(shown.label(enter), command, done.puzzles_solved(), LADDER.len());
    let title = ["The tour and the puzzles", "ツアーとパズル"];
    [element("h3").text(shown.say(title)), list(chapters.chain([puzzles]))]
}

fn settings(shown: &Shown) -> Vec<Element> {
    let settings = &shown.page.settings;
    // A choice that is already on has nothing to switch.
    let switch =
        |is_on: bool, command: Command| if is_on { Command::Open(Popup::Menu) } else { command };
    let choice = |name: &str, is_on, command| {
        button(switch(is_on, command)).state("aria-pressed", is_on).text(name)
    };
    let languages =
        [(Lang::En, "English", "en"), (Lang::Ja, "日本語", "ja")].map(|(lang, name, tag)| {
            choice(name, lang == shown.lang, GeneralAction::Language.into()).set("lang", tag)
        });
    let themes = [
        (None, ["Auto", "自動"]),
        (Some(false), ["Light", "ライト"]),
        (Some(true), ["Dark", "ダーク"]),
    ];
    let themes = themes.map(|(is_dark, name)| {
        choice(shown.say(name), is_dark == settings.is_dark, Command::Dark(is_dark))
    });
    let shortcuts = [(false, ["On", "オン"]), (true, ["Off", "オフ"])].map(|(are_off, name)| {
        choice(shown.say(name), are_off == settings.shortcuts_are_off, Command::SwitchShortcuts)
    });
    let views = MessageView::ALL.map(|view| {
        choice(
            shown.say(view.name()),
            view == viewport::view(&Scene::new(shown.app), shown.page.surroundings),
            ViewAction::ShowView(view).into(),
        )
    });
    let setting = |name: Text, choices: Vec<Element>| {
        let group = div("choices").set("role", "group").named(shown.say(name)).children(choices);
        div("setting").child(span("", shown.say(name)).state("aria-hidden", true)).child(group)
    };
    let mut rows = vec![
        element("h3").text(shown.say(["Settings", "設定"])),
        setting(["Language", "言語"], languages.into()),
        setting(["Theme", "配色"], themes.into()),
        setting(["Single-key shortcuts", "1 文字のショートカット"], shortcuts.into()),
    ];
    rows.extend(
        shown.has_steps().then(|| setting(["Message view", "メッセージの表示"], views.into())),
    );
    rows
}
