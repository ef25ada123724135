//! The name, the links to the modes, and the menu's button.

use super::{
    Shown,
    icons::{self, icon},
};
use crate::{
    text::Text,
    tui::action::{GeneralAction, ModeName},
    web::{
        element::{Element, button, element},
        input::{Command, Popup},
    },
};

/// Each mode, its name, its address, and the ems that the page needs to have room for its link.
const MODES: [(ModeName, Text, &str, f64); 5] = [
    (ModeName::Stepping, ["Steps", "ステップ"], "#", 0.0),
    (ModeName::Tour, ["Tour", "ツアー"], "#tour", 0.0),
    (ModeName::Arranging, ["Arrange", "並べ替え"], "#arrange", 0.0),
    (ModeName::Puzzle, ["Puzzles", "パズル"], "#puzzle", 22.5),
    (ModeName::Quiz, ["Quiz", "クイズ"], "#quiz", 30.0),
];

pub fn header(shown: &Shown) -> Element {
    let modes = MODES.into_iter().filter(|&(.., room)| shown.page.surroundings.width >= room);
    let links = modes.map(|(mode, name, address, _)| {
        // Starting the same mode again would lose its place.
        let command = match mode == shown.mode {
            true => Command::DismissNotice,
            false => GeneralAction::Enter(mode).into(),
        };
        let link = element("a").set("href", address).does(command).text(shown.say(name));
        link.set_if(mode == shown.mode, "aria-current", "page")
    });
    let menu = button(Command::Open(Popup::Menu))
        .id("menu")
        .class("quiet")
        .named(shown.say(["Menu", "メニュー"]))
        .set("aria-haspopup", "dialog");
    element("header")
        .child(element("h1").text("valli"))
        .child(element("nav").named(shown.say(["Modes", "モード"])).children(links))
        .child(menu.child(icon(icons::MENU)))
}
