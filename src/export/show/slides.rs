//! One SVG for each step, and a page that shows them in order.

use valli::Progress;

use super::Show;
use crate::{
    export::html,
    svg,
    text::{Lang, Phrase, digits},
};

pub const INDEX: &str = "index.html";
/// Tells our index from a page of the user's own.
const MARK: &str = "<!-- Written by valli export, which replaces it. -->\n";

/// Each file's name and content. The slides' names sort in the order of the steps.
pub fn write(
    show: &Show,
    lang: Lang,
    progress: &Progress,
) -> Result<Vec<(String, String)>, Phrase> {
    let digits = digits(show.stepper.last_step(show.direction)?);
    let (mut files, mut images) = (Vec::new(), MARK.to_owned());
    show.film(progress, |frame| {
        let (step, words) = (frame.step, html::escape(&frame.narration));
        let name = format!("step-{step:0digits$}.svg");
        images += &format!("<img id=\"step={step}\" src=\"{name}\" alt=\"{words}\">\n");
        files.push((name, svg::still(&frame.screen, show.theme.unwrap_or_default())));
    })?;
    let style = include_str!("../../../assets/pages/slides.css");
    files.push((INDEX.into(), html::page(lang, &show.title(), style, &images)));
    Ok(files)
}

pub fn is_our_index(text: &str) -> bool {
    text.contains(MARK)
}

pub fn is_slide(name: &str) -> bool {
    let step = name.strip_prefix("step-").and_then(|name| name.strip_suffix(".svg"));
    step.is_some_and(|step| step.parse::<usize>().is_ok())
}
