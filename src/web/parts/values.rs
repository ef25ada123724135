//! The four values that a step leaves.

use super::{Shown, prose};
use crate::{
    explain::values::{Value, values},
    viewer::action::ViewAction,
    web::element::{Element, element},
};

pub fn list(shown: &Shown) -> Option<Element> {
    let item = |value: Value| {
        let figure = if shown.is_wide { value.fit(26) } else { value.alone(9) };
        let name = prose::term(value.word, shown.say(value.name));
        element("div")
            .class_if(value.changed, "changed")
            .child(element("dt").child(name))
            .child(element("dd").verbatim().does(ViewAction::FullValues).text(figure))
    };
    let list = || element("dl").id("values").children(values(&shown.app.facts).map(item));
    shown.has_steps().then(list)
}
