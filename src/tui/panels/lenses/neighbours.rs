//! The message in the list of all its arrangements.

use ratatui::layout::Rect;

use crate::{
    text::{grouped, tr, width},
    tui::{
        action::Action,
        app::App,
        canvas::{BARE, Canvas, SQUARE, Window},
        overview::Overview,
        theme::{ACCENT, CHANGED, CURRENT, FAINT, PLAIN},
    },
};

pub fn draw(app: &App, overview: &Overview, canvas: &mut Canvas, area: Rect) -> Option<String> {
    let (list, subject) = (&overview.neighbours, &app.stepper.subject);
    let own = list.rows.iter().position(|(distance, _)| *distance == 0)?;
    let message = &list.rows[own].1;
    let rows = Window::around(own, list.rows.len(), area.height.into());
    let shown = &list.rows[rows.first..list.rows.len().min(rows.first + rows.page)];
    let gutter =
        1 + shown.iter().map(|&(distance, _)| width(&overview.number_at(distance))).max()?;
    let cell = subject.label_width + 2;
    let across = usize::from(area.width).saturating_sub(gutter + 2) / cell;
    let cells = Window::around(list.change - list.start, message.len(), across);

    for (y, (distance, other)) in shown.iter().enumerate() {
        let mut pen = canvas.pen(area, y);
        let (mark, style) = if *distance == 0 { ("▶", ACCENT) } else { (" ", FAINT) };
        if *distance != 0 {
            pen.link(usize::MAX, Action::Neighbour(*distance));
        }
        pen.put(mark, style).right(overview.number_at(*distance), gutter, style).skip(1);
        for (i, symbol) in other.iter().enumerate().skip(cells.first).take(across) {
            let in_hand = app.facts.step.index.is_some_and(|index| index.0 == list.start + i);
            let (marks, style) = match *distance {
                0 => (BARE, if in_hand { CURRENT } else { ACCENT }),
                _ if *symbol != message[i] => (SQUARE, CHANGED),
                _ => (BARE, PLAIN),
            };
            pen.entry(subject.label(*symbol), marks, cell, style);
        }
    }
    let from = grouped(list.start + cells.first);
    Some(match subject.len > across {
        true => tr!(
            app.lang,
            "from index {from}   , . move   < > ends",
            "添字 {from} から   , . 移動   < > 両端"
        ),
        false => tr!(
            app.lang,
            ", . watch a neighbour   < > first, last",
            ", . 前後へ移動   < > 最初、最後"
        ),
    })
}
