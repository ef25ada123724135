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

/// Each mode, its name, its address, and the mode whose link stands for it on a narrow page.
const MODES: [(ModeName, Text, &str, ModeName); 5] = [
    (ModeName::Stepping, ["Steps", "ステップ"], "#", ModeName::Stepping),
    (ModeName::Tour, ["Tour", "ツアー"], "#tour", ModeName::Tour),
    (ModeName::Arranging, ["Arrange", "並べ替え"], "#arrange", ModeName::Arranging),
    (ModeName::Puzzle, ["Puzzles", "パズル"], "#puzzle", ModeName::Arranging),
    (ModeName::Quiz, ["Quiz", "クイズ"], "#quiz", ModeName::Stepping),
];

pub fn header(shown: &Shown) -> Element {
    let stands_for = |mode: ModeName| {
        MODES
            .iter()
            .any(|own| own.0 == shown.mode && mode == if shown.is_wide { own.0 } else { own.3 })
    };
    let modes = MODES.into_iter().filter(|&(mode, .., narrow)| shown.is_wide || mode == narrow);
    let links = modes.map(|(mode, name, address, _)| {
        // Starting the same mode again would lose its place.
        let command = match mode == shown.mode {
            true => Command::DismissNotice,
            false => GeneralAction::Enter(mode).into(),
        };
        let link = element("a").set("href", address).does(command).text(shown.say(name));
        link.set_if(stands_for(mode), "aria-current", "page")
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
