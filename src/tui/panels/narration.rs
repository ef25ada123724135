//! Why this step happens, under its line of pseudocode. A card can take its place.

use ratatui::layout::Rect;

use super::{field::draw_field, footer, lenses::current_line, prose};
use crate::{
    explain::{narrate, pseudocode},
    text::tr,
    tui::{
        action::StepAction,
        app::App,
        content::{Card, CardPrompt, Tone},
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
    match app.content.card.as_ref().and_then(|card| card.title.as_ref()) {
        Some(title) => {
            canvas.outline(frame, ACCENT.not_bold());
            canvas.border(frame, 0).skip(1).put(format!(" {title} "), ACCENT.reversed());
        }
        None => draw_line_of_code(app, canvas, frame),
    }
    let area = inside(frame);
    if let Some(card) = &app.content.card {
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
    pen.skip(1).link(title.width, StepAction::Breakpoint(None)).row(&title);
    if app.breakpoints.contains(&kind) {
        pen.put(" ● ", ALERT);
    }
}

/// Where room is short, the later paragraphs have it first: they are the news.
fn draw_card(app: &App, card: &Card, canvas: &mut Canvas, area: Rect) {
    let prompt_rows = match &card.prompt {
        CardPrompt::Nothing => 0,
        CardPrompt::Move(_) | CardPrompt::Answer(_) => 1,
        CardPrompt::Choose(choices) => choices.len(),
    };
    let room = usize::from(area.height).saturating_sub(prompt_rows);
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
    canvas.rows(area, &rows);
    draw_prompt(app, &card.prompt, canvas, below(area, rows.len()));
}

fn draw_prompt(app: &App, prompt: &CardPrompt, canvas: &mut Canvas, area: Rect) {
    match prompt {
        CardPrompt::Nothing => {}
        CardPrompt::Move(how) => _ = canvas.pen(area, 0).put(how, ACCENT),
        CardPrompt::Answer(answer) => {
            let mut pen = canvas.pen(area, 0);
            draw_field(pen.put(&answer.label, ACCENT).skip(1), &answer.typed, true);
        }
        CardPrompt::Choose(choices) => {
            for (y, (binding, text)) in choices.iter().enumerate() {
                let Some(offer) = binding.offer else { continue };
                let mut row = footer::row(binding, offer, app.lang, canvas.names_keys);
                canvas.pen(area, y).row(row.to(CHOICE).put(app.lang.pick(*text), PLAIN));
            }
        }
    }
}
