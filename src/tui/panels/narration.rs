//! What this step does, and why. A card can take its place.

use ratatui::layout::Rect;

use super::{field::draw_field, prose};
use crate::{
    explain::{Narration, pseudocode},
    text::{tr, width, wrap},
    tui::draw::{
        Canvas, Row,
        layout::{MEASURE, below, inside},
        theme::{self, ACCENT, ALERT, GOOD, PLAIN, STRONG},
    },
    viewer::{
        Lens,
        action::StepAction,
        app::App,
        content::{Card, CardPrompt, Tone},
    },
};

/// It comes before the other panes, which write on the borders that they share with it.
pub fn draw_frame(app: &App, canvas: &mut Canvas, frame: Rect) {
    let welcome = app.content.welcome.as_ref().filter(|_| canvas.audience.has_controls());
    let welcome = welcome.map(|welcome| app.lang.pick(welcome.title));
    match app.content.card.as_ref().and_then(|card| card.title.as_deref()).or(welcome) {
        Some(title) => {
            canvas.outline(frame, ACCENT.not_bold());
            canvas.border(frame, 0).skip(1).put(format!(" {title} "), ACCENT.reversed());
        }
        None => draw_heading(app, canvas, frame),
    }
}

/// It comes after the lenses, because it may speak of one that is not on the screen.
pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let area = inside(frame);
    if let Some(card) = &app.content.card {
        return draw_card(app, card, canvas, area);
    }
    let (columns, height) = (area.width.min(MEASURE).into(), area.height.into());
    let narration = app.narration(canvas.audience, canvas.map.tab_draws_ways(app));
    canvas.rows(area, &rows(app, &narration, columns, height));
}

/// What happened, in bold, and then why. Each starts a row, and so does a formula that would
/// otherwise be broken, as long as there are rows for that.
fn rows(app: &App, narration: &Narration, columns: usize, height: usize) -> Vec<Row> {
    let Narration { what, why, .. } = narration;
    let lines = |text: &str, style| prose::lines(app, text, columns, usize::MAX, style);
    let parts = what.rsplit_once(": ").filter(|(_, end)| end.contains(['=', '<']));
    let mut rows = match parts.filter(|(lead, _)| width(what) > columns && width(lead) < columns) {
        Some((lead, formula)) => {
            [lines(&format!("{lead}:"), STRONG), lines(formula, STRONG)].concat()
        }
        None => lines(what, STRONG),
    };
    rows.extend(lines(why, PLAIN));
    if rows.len() <= height {
        return rows;
    }
    // Then they run together, and the reason gives up its sentences, from the last.
    let paragraph = narration.paragraph(app.lang);
    let ends = [". ", "。"].into_iter().flat_map(|stop| paragraph.match_indices(stop));
    let ends = ends.map(|(at, stop)| at + stop.trim_end().len()).chain([paragraph.len()]);
    let fits = |&end: &usize| wrap(&paragraph[..end], columns).len() <= height;
    let end = ends.filter(fits).fold(what.len(), usize::max);
    let style_at = |at| if at < what.len() { STRONG } else { PLAIN };
    prose::styled_lines(app, &paragraph[..end], columns, height, &style_at)
}

/// The step's name in words, or its line of pseudocode if the listing is in view.
fn draw_heading(app: &App, canvas: &mut Canvas, frame: Rect) {
    let colour = theme::current(&app.facts);
    canvas.outline(frame, colour);
    let number = app.current_line();
    let (kind, line) = pseudocode::lines(app.facts.direction)[number];
    let (number, line) = (number + 1, app.lang.pick(line).trim());
    let heading = if canvas.map.has_code || app.lens == Lens::Code {
        tr!(app.lang, " line {number} ▶ {line} ", " 手順 {number} ▶ {line} ")
    } else {
        format!(" {} ", Narration::title(kind, app.lang))
    };
    let mut pen = canvas.border(frame, 0);
    pen.skip(1).link(width(&heading), StepAction::Breakpoint(None));
    pen.put(heading, colour.bold().reversed());
    if app.breakpoints.contains(&kind) {
        pen.put(" ● ", ALERT);
    }
}

/// The rows that would hold the whole card, in a frame of this width.
pub fn card_rows(app: &App, frame_width: u16) -> u16 {
    let Some(card) = &app.content.card else { return 0 };
    let text = paragraphs(app, card, frame_width - 4, usize::MAX);
    u16::try_from(text.len() + prompt_rows(&card.prompt, frame_width - 4)).unwrap_or(u16::MAX)
}

fn draw_card(app: &App, card: &Card, canvas: &mut Canvas, area: Rect) {
    let room = usize::from(area.height).saturating_sub(prompt_rows(&card.prompt, area.width));
    let rows = paragraphs(app, card, area.width, room);
    canvas.rows(area, &rows);
    draw_prompt(&card.prompt, canvas, below(area, rows.len()));
}

/// Where room is short, the later paragraphs have it first: they are the news.
fn paragraphs(app: &App, card: &Card, columns: u16, room: usize) -> Vec<Row> {
    let (mut rows, columns) = (Vec::new(), columns.min(MEASURE).into());
    for (tone, text) in card.paragraphs.iter().rev() {
        let (sign, style) = match tone {
            Tone::Plain => ("", PLAIN),
            Tone::Strong => ("", STRONG),
            Tone::Right => ("✓ ", GOOD),
            Tone::Wrong => ("✗ ", ALERT.not_bold()),
        };
        let text = format!("{sign}{text}");
        rows.splice(..0, prose::lines(app, &text, columns, room - rows.len(), style));
    }
    rows
}

fn prompt_rows(prompt: &CardPrompt, columns: u16) -> usize {
    match prompt {
        CardPrompt::Nothing => 0,
        CardPrompt::Move(how) => wrap(how, columns.into()).len(),
        CardPrompt::Answer(_) => 1,
    }
}

fn draw_prompt(prompt: &CardPrompt, canvas: &mut Canvas, area: Rect) {
    match prompt {
        CardPrompt::Nothing => {}
        CardPrompt::Move(how) => prose::paragraph(canvas, area, how, ACCENT),
        CardPrompt::Answer(answer) => {
            let mut pen = canvas.pen(area, 0);
            draw_field(pen.put(&answer.label, ACCENT).skip(1), &answer.typed, true);
        }
    }
}
