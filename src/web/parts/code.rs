//! The pseudocode. A click on a line sets or clears its breakpoint.

use super::Shown;
use crate::{
    explain::pseudocode,
    text::tr,
    viewer::action::StepAction,
    web::element::{Element, button, element},
};

pub fn listing(shown: &Shown) -> Element {
    let (app, current) = (shown.app, shown.app.current_line());
    let line = |(at, &(kind, text)): (usize, &pseudocode::Line)| {
        let (number, text) = (at + 1, shown.say(text));
        let indent = text.len() - text.trim_start().len();
        let breakpoint = button(StepAction::Breakpoint(Some(at)))
            .class("breakpoint")
            .set("role", "switch")
            .state("aria-checked", app.breakpoints.contains(&kind))
            .named(tr!(
                shown.lang,
                "Breakpoint on line {number}",
                "手順 {number} のブレークポイント"
            ))
            .text(number.to_string());
        element("li")
            .set_if(at == current, "aria-current", "step")
            .does(StepAction::Breakpoint(Some(at)))
            .child(breakpoint)
            .child(
                element("code").set("style", format!("--indent:{indent}")).text(text.trim_start()),
            )
    };
    element("ol")
        .class("code")
        .class(shown.hue(app.facts.symbol()))
        .children(pseudocode::lines(app.facts.direction).iter().enumerate().map(line))
}
