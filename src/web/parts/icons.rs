//! Drawn rather than typed, because a font may lack the character or make an emoji of it.

use crate::web::element::{Element, element};

pub const MENU: &str = "M4 6h16M4 12h16M4 18h16";
pub const CLOSE: &str = "M6 6l12 12M18 6L6 18";
pub const BACK: &str = "M15 5l-7 7 7 7";
pub const NEXT: &str = "M9 5l7 7-7 7";
pub const PLAY: &str = "M7 4.5l12 7.5-12 7.5z";
pub const PAUSE: &str = "M8 5v14M16 5v14";
pub const UNDO: &str = "M8 4L3 9l5 5M3 9h11a6 6 0 0 1 0 12h-3";
pub const REDO: &str = "M16 4l5 5-5 5M21 9H10a6 6 0 0 0 0 12h3";

pub fn icon(path: &'static str) -> Element {
    let svg = element("svg").class("icon").set("viewBox", "0 0 24 24").state("aria-hidden", true);
    svg.child(element("path").set("d", path))
}
