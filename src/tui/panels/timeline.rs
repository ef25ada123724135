use ratatui::layout::Rect;

use crate::{
    text::width,
    tui::{
        app::App,
        canvas::Canvas,
        theme::{ACCENT, CHANGED, FAINT, PLAIN},
    },
};

/// A line from the first step to the last, with each symbol where its round begins.
pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    canvas.map.timeline = area;
    let (plan, last) = (app.stepper.machine().plan(), app.last_step());
    let span = u64::from(area.width.max(1) - 1);
    let column = |step: usize| ((step as u64 * span + last as u64 / 2) / last as u64) as usize;
    let knob = column(app.heading());
    let mut pen = canvas.pen(area, 0);
    pen.put("━".repeat(knob), ACCENT)
        .put("●", CHANGED)
        .put("─".repeat(span as usize - knob), FAINT);

    let mut free_from = 0;
    for x in area.left()..area.right() {
        let Some(round) = plan.round(canvas.map.step_at(x, last)) else { continue };
        let (start, label) =
            (column(plan.start(round.symbol)), app.stepper.subject.label(round.symbol));
        let end = start + width(label);
        if start >= free_from && end <= span as usize {
            free_from = end + 1;
            if !(start..end).contains(&knob) {
                canvas.pen(area, 0).skip(start).put(label, PLAIN);
            }
        }
    }
}
