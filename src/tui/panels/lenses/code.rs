use ratatui::layout::Rect;

use crate::{
    explain::pseudocode,
    tui::draw::{
        Canvas, Row, Window,
        theme::{self, ALERT, FAINT, PLAIN},
    },
    viewer::{action::StepAction, app::App},
};

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lines, current) = (pseudocode::lines(app.facts.direction), app.current_line());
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
    canvas.mark_more(area, window);
}
