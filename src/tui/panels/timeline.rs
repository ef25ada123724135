use ratatui::layout::Rect;

use crate::{
    text::width,
    tui::draw::{
        Canvas,
        theme::{self, ACCENT, PLAIN, STRONG},
    },
    viewer::app::App,
};

/// The bottom border, from the first step to the last, with each round in its symbol's colour.
pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    if let Some(activity) = &app.content.activity {
        let done = (activity.progress * f64::from(area.width.max(1) - 1)).round() as usize;
        canvas.pen(area, 0).put("━".repeat(done), ACCENT.not_bold()).put("●", STRONG);
        return;
    }
    canvas.map.timeline = area;
    let (plan, last, subject) = (app.stepper.machine().plan(), app.last_step(), &app.facts.subject);
    let span = usize::from(area.width.max(1) - 1);
    let column =
        |step: usize| ((step as u64 * span as u64 + last as u64 / 2) / last as u64) as usize;
    let knob = column(app.destination());
    let mut free_from = 0;
    for x in 0..=span {
        let reached = plan.rounds().partition_point(|round| column(plan.start(round.symbol)) <= x);
        let round = reached.checked_sub(1).map(|row| plan.rounds()[row]);
        let colour = round.map_or(PLAIN, |round| theme::colour(subject, round.symbol));
        let mut pen = canvas.pen(area, 0);
        pen.skip(x);
        let starting = round.filter(|round| column(plan.start(round.symbol)) == x);
        let label = starting
            .map(|round| (subject.label(round.symbol), theme::label(subject, round.symbol)));
        match label {
            _ if x == knob => _ = pen.put("●", STRONG),
            Some((label, style))
                if x > free_from + 2 * usize::from(free_from > 0)
                    && x + width(label) <= span
                    && !(x..x + width(label)).contains(&knob) =>
            {
                pen.put(label, style.bold());
                free_from = x + width(label);
            }
            _ if x < free_from => {}
            _ if x < knob => _ = pen.put("━", colour),
            _ => _ = pen.put("─", colour.dim()),
        }
    }
}
