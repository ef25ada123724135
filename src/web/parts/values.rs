//! The four values that a step leaves.

use super::{Shown, prose};
use crate::{
    explain::values::{Value, Written, in_boxes, values},
    tui::strip_widths,
    viewer::action::ViewAction,
    web::element::{Element, element},
};

pub fn list(shown: &Shown) -> Option<Element> {
    if !shown.has_steps() {
        return None;
    }
    let item = |(value, Written { text, .. }): (&Value, Written)| {
        let name = prose::term(value.word, shown.say(value.name));
        element("div")
            .class_if(value.changed, "changed")
            .child(element("dt").child(name))
            .child(element("dd").verbatim().does(ViewAction::FullValues).text(text))
    };
    let (values, (widths, in_a_row)) = (values(&shown.app.facts), widths(shown));
    let tracks = widths.map(|columns| format!("minmax(0,calc({columns}ch + var(--edges)))"));
    let list = element("dl")
        .id("values")
        .set("style", format!("grid-template-columns:{}", tracks[..in_a_row].join(" ")));
    Some(list.children(values.iter().zip(in_boxes(&values, widths)).map(item)))
}

/// The characters that each box holds, and how many boxes are in a row. A phone has them two by two,
/// unless one row can show every number of this message whole.
fn widths(shown: &Shown) -> ([usize; 4], usize) {
    let (subject, surroundings) = (&shown.app.facts.subject, shown.page.surroundings);
    // In ems, as `card.css` has them.
    let (edges, gap) = if shown.is_wide { (1.625, 0.5) } else { (0.625, 0.25) };
    let room = |boxes: f64| {
        surroundings.characters_in(surroundings.content_width() + gap - boxes * (edges + gap))
    };
    // A name has smaller letters than a value.
    let names = strip_widths::names(shown.lang).map(|columns| (columns * 3).div_ceil(4));
    let whole =
        names.iter().zip(strip_widths::most_digits(subject)).map(|(&name, most)| most.max(name));
    match shown.is_wide || whole.sum::<usize>() <= room(4.0) {
        true => (strip_widths::share(subject, room(4.0), names, names), 4),
        false => ([room(2.0) / 2; 4], 2),
    }
}
