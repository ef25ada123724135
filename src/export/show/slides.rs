//! One SVG for each step.

use valli::Progress;

use super::Show;
use crate::{export::screen::svg, text::Phrase};

/// Each slide's file name, which sorts in the order of the steps, and its content.
pub fn write(show: &Show, progress: &Progress) -> Result<Vec<(String, String)>, Phrase> {
    let digits = show.stepper.last_step(show.direction)?.to_string().len();
    let mut slides = Vec::new();
    show.film(progress, |frame| {
        let name = format!("step-{:0digits$}.svg", frame.step);
        slides.push((name, svg::still(&frame.screen, show.theme.unwrap_or_default())));
    })?;
    Ok(slides)
}

pub fn is_slide(name: &str) -> bool {
    let step = name.strip_prefix("step-").and_then(|name| name.strip_suffix(".svg"));
    step.is_some_and(|step| step.parse::<usize>().is_ok())
}
