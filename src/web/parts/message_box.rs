//! The message's text box, with the other ways to get a message beside it.

use super::Shown;
use crate::{
    subject::Direction,
    text::Text,
    viewer::action::{GeneralAction, StepAction},
    web::{
        element::{Element, div, element},
        input::Command,
    },
};

pub const DECODE_A_NUMBER: Text = ["Decode a number", "符号値を復号する"];
pub const OPEN_A_FILE: Text = ["Open a file", "ファイルを開く"];

/// The tour and the puzzles bring their own messages.
pub fn form(shown: &Shown) -> Option<Element> {
    if shown.app.content.brings_message {
        return None;
    }
    let (own, lang) = (shown.app.own_message(), shown.lang);
    let placeholder = match shown.own_text {
        Some(_) => shown.say(["Type a message", "メッセージを入力"]).into(),
        None => format!("{} · {}", own.name(lang), own.subject.unit.count(own.subject.len, lang)),
    };
    let text_box = for_typing(element("textarea"))
        .id("message")
        .verbatim()
        .named(shown.say(["Message", "メッセージ"]))
        .set("rows", "1")
        .set("wrap", "off")
        .set("enterkeyhint", "go")
        .set("placeholder", placeholder)
        .set("value", shown.own_text.clone().unwrap_or_default());
    let samples =
        if shown.is_wide { ["Samples", "サンプル"] } else { ["Open…", "開く…"] };
    let samples = shown.button(samples, GeneralAction::AskFile).set("aria-haspopup", "dialog");
    let form = element("form").id("message-form").does(Command::LoadText).child(text_box);
    let others = [
        shown.button(OPEN_A_FILE, Command::ChooseFile),
        shown.button(DECODE_A_NUMBER, GeneralAction::AskMessage),
    ];
    let form = form.child(samples).children(others.into_iter().filter(|_| shown.is_wide));
    Some(form.children((shown.is_wide && shown.has_steps()).then(|| directions(shown))))
}

/// A phone must not correct or capitalise what is typed.
pub fn for_typing(text_box: Element) -> Element {
    let off = ["autocapitalize", "autocomplete", "autocorrect"];
    off.into_iter()
        .fold(text_box, |text_box, name| text_box.set(name, "off"))
        .state("spellcheck", false)
}

pub fn directions(shown: &Shown) -> Element {
    let choices =
        [(Direction::Encode, ["Encode", "符号化"]), (Direction::Decode, ["Decode", "復号"])];
    let buttons = choices.map(|(direction, name)| {
        let is_on = direction == shown.app.facts.direction;
        shown.button(name, StepAction::Start(direction)).state("aria-pressed", is_on)
    });
    div("choices").set("role", "group").named(shown.say(["Direction", "向き"])).children(buttons)
}
