//! Pascal's triangle, and while a decode searches one column of it, how that search works.

mod factors;
mod plot;
mod search;
mod triangle;

use ratatui::layout::Rect;
use valli::Kind;

use super::say_nothing_to_code;
use crate::{
    explain::pictures::{estimate::Derivation, ways::Ways},
    tui::draw::Canvas,
    viewer::app::App,
};

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    if let Some(near) = app.content.look_up() {
        return triangle::draw_plain(app, near, canvas, area);
    }
    let Some(ways) = Ways::new(app.stepper.machine(), &app.facts, true) else {
        return say_nothing_to_code(app, canvas, area);
    };
    let is_searching = matches!(app.facts.step.kind, Kind::Estimate | Kind::Verify);
    match Derivation::new(&app.facts).filter(|_| is_searching) {
        Some(derivation) => search::draw(app, &derivation, ways.round.remaining, canvas, area),
        None => triangle::draw(app, &ways, canvas, area),
    }
}
