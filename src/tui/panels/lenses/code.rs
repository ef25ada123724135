use ratatui::layout::Rect;

use crate::{
    explain::pseudocode,
    tui::{
        action::Action,
        app::App,
        canvas::{Canvas, Window},
        theme::{ACCENT, ALERT, FAINT, PLAIN},
    },
};

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) -> Option<String> {
    let lines = pseudocode::lines(app.facts.direction);
    // While a question is open, the line that it is about is the one to read.
    let kind =
        app.stepper.machine().plan().kind(app.step() + usize::from(app.question().is_some()));
    let current = lines.iter().position(|line| Some(line.0) == kind).unwrap_or(0);
    let spacing = if usize::from(area.height) >= 2 * lines.len() - 1 { 2 } else { 1 };
    let window = Window::around(current, lines.len(), area.height.into());
    let area = Rect { x: area.x - 1, width: area.width + 2, ..area };
    for (number, (kind, text)) in lines.iter().enumerate().skip(window.first) {
        let (mark, style) = if number == current { ("▶ ", ACCENT) } else { ("  ", PLAIN) };
        let mut pen = canvas.pen(area, (number - window.first) * spacing);
        pen.link(usize::MAX, Action::Breakpoint(Some(number)));
        pen.put(if app.breakpoints.contains(kind) { "●" } else { " " }, ALERT);
        pen.put((number + 1).to_string(), FAINT).put(mark, style).put(app.lang.pick(*text), style);
    }
    None
}
