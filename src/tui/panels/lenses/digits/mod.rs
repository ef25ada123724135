//! The number's digits: an odometer with a wheel for each symbol, and the grid that joins two.

mod grid;
mod odometer;

use ratatui::layout::Rect;

use super::say_nothing_to_code;
use crate::{
    explain::pictures::grid::Grid,
    tui::{
        app::App,
        draw::{Canvas, layout::below},
    },
};

/// The rows that the grid likes, and that each form of the odometer takes.
const GRID_ROWS: usize = 9;
const SHORT_ODOMETER: usize = 4;
const FULL_ODOMETER: usize = 6;

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let Some(grid) = Grid::new(&app.stepper, &app.facts) else {
        return say_nothing_to_code(app, canvas, area);
    };
    let (columns, height) = (usize::from(area.width), usize::from(area.height));
    if app.facts.step.round.is_none() {
        return canvas.centre(area, &odometer::explained(app, columns, height), 0);
    }
    let odometer =
        [FULL_ODOMETER, SHORT_ODOMETER].into_iter().find(|rows| rows + 1 + GRID_ROWS <= height);

    if let Some(rows) = odometer {
        canvas.centre(
            Rect { height: rows as u16, ..area },
            &odometer::wheels(app, columns)[..rows],
            0,
        );
    }
    grid::draw(app, &grid, canvas, below(area, odometer.map_or(0, |rows| rows + 1)));
}
