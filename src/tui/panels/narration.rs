//! Why this step happens, under its line of pseudocode. A card can take its place.

use ratatui::layout::Rect;

use super::{field::draw_field, footer, lenses::current_line, prose};
use crate::{
    explain::{narrate, pseudocode},
    text::tr,
    tui::{
        action::Action,
        app::{
            App,
            stage::{Card, Tone},
        },
        draw::{
            Canvas, Row,
            layout::{below, inside},
            theme::{self, ACCENT, ALERT, GOOD, PLAIN, STRONG},
        },
    },
};

/// Longer lines are hard to read.
const MEASURE: usize = 120;

/// The columns for a choice's key and name.
const CHOICE: usize = 13;

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    match app.stage.card.as_ref().and_then(|card| card.title.as_ref()) {
        Some(title) => {
            canvas.outline(frame, ACCENT.not_bold());
            canvas.border(frame, 0).skip(1).put(format!(" {title} "), ACCENT.reversed());
        }
        None => draw_line_of_code(app, canvas, frame),
    }
    let area = inside(frame);
    if let Some(card) = &app.stage.card {
        return draw_card(app, card, canvas, area);
    }
    let (columns, height) = (usize::from(area.width).min(MEASURE), usize::from(area.height));
    let rows = prose::lines(app, &narrate(&app.facts, app.lang), columns, height, PLAIN);
    // A tall box would look unfinished with its text at the top.
    canvas.rows(below(area, if height > 4 { (height - rows.len()) / 2 } else { 0 }), &rows);
}

fn draw_line_of_code(app: &App, canvas: &mut Canvas, frame: Rect) {
    let colour = theme::current(&app.facts);
    canvas.outline(frame, colour);
    let number = current_line(app);
    let (kind, line) = pseudocode::lines(app.facts.direction)[number];
    let (number, line) = (number + 1, app.lang.pick(line).trim());
    let title = Row::of(
        tr!(app.lang, " line {number} ▶ {line} ", " 手順 {number} ▶ {line} "),
        colour.bold().reversed(),
    );
    let mut pen = canvas.border(frame, 0);
    pen.skip(1).link(title.width, Action::Breakpoint(None)).row(&title);
    if app.breakpoints.contains(&kind) {
        pen.put(" ● ", ALERT);
    }
}

/// Where room is short, the later paragraphs have it first: they are the news.
fn draw_card(app: &App, card: &Card, canvas: &mut Canvas, area: Rect) {
    let room = usize::from(area.height)
        .saturating_sub(usize::from(card.prompt.is_some()) + card.choices.len());
    let mut rows = Vec::new();
    for (tone, text) in card.paragraphs.iter().rev() {
        let (sign, style) = match tone {
            Tone::Plain => ("", PLAIN),
            Tone::Strong => ("", STRONG),
            Tone::Right => ("✓ ", GOOD),
            Tone::Wrong => ("✗ ", ALERT.not_bold()),
        };
        let columns = usize::from(area.width).min(MEASURE);
        rows.splice(
            ..0,
            prose::lines(app, &format!("{sign}{text}"), columns, room - rows.len(), style),
        );
    }
    for (binding, text) in &card.choices {
        let Some(offer) = binding.offer else { continue };
        let mut row = footer::row(binding, offer, app.lang, canvas.names_keys);
        row.to(CHOICE).put(app.lang.pick(*text), PLAIN);
        rows.push(row);
    }
    canvas.rows(area, &rows);
    if let Some((ask, field)) = &card.prompt {
        let mut pen = canvas.pen(area, rows.len());
        pen.put(ask, ACCENT).skip(1);
        if let Some(field) = field {
            draw_field(&mut pen, field, true);
        }
    }
}
