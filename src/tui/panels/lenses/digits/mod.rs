//! The number's digits: an odometer with a wheel for each symbol, and the grid that joins two.

mod grid;
mod odometer;

use ratatui::layout::Rect;

use super::{captioned::Captioned, say_nothing_to_code};
use crate::{
    explain::pictures::{captions, grid::NumberGrid},
    tui::draw::{Canvas, layout::below},
    viewer::app::App,
};

/// The rows that the grid likes with its caption, and the fewest that it needs without.
const GRID_ROWS: usize = 9;
const LEAST_GRID_ROWS: usize = 3;
/// The rows of the odometer, without and with each wheel's bits.
const SHORT_ODOMETER: usize = 4;
const FULL_ODOMETER: usize = 6;

pub fn draw(app: &App, canvas: &mut Canvas, mut area: Rect) {
    let Some(grid) = NumberGrid::new(&app.stepper, &app.facts) else {
        return say_nothing_to_code(app, canvas, area);
    };
    let columns = usize::from(area.width);
    // The odometer in its fullest form that leaves so many rows spare.
    let wheels = |room: usize, spare: usize| {
        let rows = [FULL_ODOMETER, SHORT_ODOMETER].into_iter().find(|rows| rows + spare <= room)?;
        Some(odometer::wheels(app, columns)[..rows].to_vec())
    };
    if app.facts.step.round.is_none() {
        let caption = captions::digits::odometer(&app.stepper, &app.facts, app.lang);
        let captioned = Captioned::new(app, &caption, area, SHORT_ODOMETER);
        let wheels = wheels(captioned.rows.max(SHORT_ODOMETER + 2), 2).unwrap_or_default();
        return captioned.draw(canvas, area, wheels);
    }
    if let Some(wheels) = wheels(area.height.into(), 1 + GRID_ROWS) {
        canvas.centre(Rect { height: wheels.len() as u16, ..area }, &wheels, 0);
        area = below(area, wheels.len() + 1);
    }
    let caption = captions::digits::grid(&grid, &app.facts, app.lang);
    let captioned = Captioned::new(app, &caption, area, LEAST_GRID_ROWS);
    let rows = grid::rows(app, &grid.as_drawn(), columns, captioned.rows);
    captioned.draw(canvas, area, rows);
}
