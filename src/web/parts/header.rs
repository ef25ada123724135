//! The name, the links to the modes, and the menu's button.

use super::{
    Shown,
    icons::{self, icon},
};
use crate::{
    viewer::action::{GeneralAction, ModeName},
    web::{
        element::{Element, button, element},
        input::{Command, Popup},
    },
};

/// Each mode, its address, and the ems that the page needs to have room for its link.
const MODES: [(ModeName, &str, f64); 5] = [
    (ModeName::Stepping, "#", 0.0),
    (ModeName::Tour, "#tour", 0.0),
    (ModeName::Arranging, "#arrange", 0.0),
    (ModeName::Puzzle, "#puzzle", 22.5),
    (ModeName::Quiz, "#quiz", 30.0),
];

pub fn header(shown: &Shown) -> Element {
    let modes = MODES.into_iter().filter(|&(.., room)| shown.page.surroundings.width >= room);
    let links = modes.map(|(mode, address, _)| {
        let (enter, is_here) = (GeneralAction::Enter(mode), mode == shown.app.content.link);
        // Starting the same mode again would lose its place.
        let command = if is_here { Command::DismissNotice } else { enter.into() };
        let link = element("a").set("href", address).does(command).text(shown.label(enter));
        link.set_if(is_here, "aria-current", "page")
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
