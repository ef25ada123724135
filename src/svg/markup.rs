//! A screen as the script of a page draws it.

use serde_json::{Value, json};

use super::{
    CELL_WIDTH, Theme,
    palette::Ink,
    runs::{CellRun, Spacing},
    shapes::Brush,
};
use crate::svg;

/// Its text, its width, how many places that is shared among, its classes, and its shapes.
/// A shape is a layer, with the paper at the bottom, the attributes that paint it, and a path.
pub fn run(run: &CellRun) -> Value {
    let places = if run.spacing == Spacing::Lone { 1 } else { run.text.chars().count() };
    let classes = match run.spacing {
        Spacing::Shape(_) => "drawn".into(),
        Spacing::Square => run.style.classes() + " square",
        Spacing::Ascii | Spacing::Lone => run.style.classes(),
    };
    let shape = |((brush, ink), path): ((Brush, Ink), String)| {
        let paint = format!(
            r#"class="{}" {}"#,
            ink.class(),
            svg::written(&brush.attributes("currentColor"))
        );
        json!([usize::from(brush != Brush::Paper), paint, path])
    };
    let shapes: Vec<_> = svg::paths([(run, 0, 0)]).into_iter().map(shape).collect();
    json!([run.text, run.columns * CELL_WIDTH, places, classes, shapes])
}

/// A class for each colour. Print is always on white.
pub fn inks() -> String {
    let rules = |within: &str, theme| -> String {
        Ink::all()
            .map(|ink| format!("{within}.{}{{color:{}}}", ink.class(), ink.hex(theme)))
            .collect()
    };
    format!("{}\n@media screen{{{}}}", rules("", Theme::Light), rules(".dark ", Theme::Dark))
}
