use ratatui::layout::Rect;

use crate::{
    explain::pseudocode,
    tui::{
        action::StepAction,
        app::App,
        draw::{
            Canvas, Row, Window,
            theme::{self, ALERT, FAINT, PLAIN},
        },
    },
};

/// While a question is open, the line that it is about is the one to read.
pub fn current_line(app: &App) -> usize {
    let kind = app.stepper.machine().plan().kind(
        app.step() + usize::from(app.content.card.as_ref().is_some_and(|card| card.looks_ahead)),
    );
    pseudocode::lines(app.facts.direction).iter().position(|line| Some(line.0) == kind).unwrap_or(0)
}

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lines, current) = (pseudocode::lines(app.facts.direction), current_line(app));
    let is_spaced = usize::from(area.height) >= 2 * lines.len() - 1;
    let window = Window::around(current, lines.len(), area.height.into());
    let lit = theme::current(&app.facts).bold();
    let mut rows = Vec::new();
    for (number, (kind, text)) in lines.iter().enumerate().skip(window.first) {
        let (mark, style) = if number == current { ("▶ ", lit) } else { ("  ", PLAIN) };
        let mut row = Row::default();
        row.link(usize::MAX, StepAction::Breakpoint(Some(number)));
        row.put(if app.breakpoints.contains(kind) { "●" } else { " " }, ALERT);
        row.put((number + 1).to_string(), FAINT).put(mark, style).put(app.lang.pick(*text), style);
        rows.extend((is_spaced && number > 0).then(Row::default));
        rows.push(row);
    }
    canvas.centre(Rect { x: area.x - 1, width: area.width + 2, ..area }, &rows, 53);
}
