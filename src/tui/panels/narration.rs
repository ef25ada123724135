//! Why this step happens, under its line of pseudocode. A question or a card can take its place.

use ratatui::layout::Rect;

use super::{field::draw_field, lenses::current_line, prose};
use crate::{
    explain::{
        narrate, pseudocode,
        quiz::Mark,
        tour::{CARDS, Task},
    },
    text::tr,
    tui::{
        action::Action,
        app::{App, Tour},
        draw::{
            canvas::Canvas,
            layout::{below, inside},
            row::Row,
            theme::{self, ACCENT, ALERT, GOOD, PLAIN, STRONG},
        },
    },
};

/// Longer lines are hard to read.
const MEASURE: usize = 120;

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let colour = if app.tour.is_some() {
        ACCENT.not_bold()
    } else {
        theme::colour(&app.facts.subject, app.facts.symbol())
    };
    canvas.outline(frame, colour);
    let area = inside(frame);
    if let Some(tour) = &app.tour {
        return draw_card(app, tour, canvas, frame);
    }
    let number = current_line(app);
    let (kind, line) = pseudocode::lines(app.facts.direction)[number];
    let (number, line) = (number + 1, app.lang.pick(line).trim());
    let title = Row::of(
        tr!(app.lang, " line {number} ▶ {line} ", " {number} 行目 ▶ {line} "),
        colour.bold().reversed(),
    );
    let mut pen = canvas.border(frame, 0);
    pen.skip(1).link(title.width, Action::Breakpoint(None)).row(&title);
    if app.breakpoints.contains(&kind) {
        pen.put(" ● ", ALERT);
    }
    if !draw_quiz(app, canvas, area) {
        let rows = text(app, area, 0, &narrate(&app.facts, app.lang));
        // A tall box would look unfinished with its text at the top.
        let margin = if area.height > 4 { (usize::from(area.height) - rows.len()) / 2 } else { 0 };
        canvas.rows(below(area, margin), &rows);
    }
}

/// The text as it fits an area, leaving some rows free.
fn text(app: &App, area: Rect, leaving: usize, text: &str) -> Vec<Row> {
    let rows = usize::from(area.height).saturating_sub(leaving);
    prose::lines(app, text, usize::from(area.width).min(MEASURE), rows, PLAIN)
}

/// Returns whether there was a question or a verdict to draw.
fn draw_quiz(app: &App, canvas: &mut Canvas, area: Rect) -> bool {
    let (lang, Some(predict)) = (app.lang, &app.predict) else { return false };
    if let Some(question) = predict.question() {
        let mut rows =
            text(app, area, 1 + usize::from(predict.hint.is_some()), question.prompt.get(lang));
        rows.extend(
            predict.hint.iter().map(|hint| Row::of(format!("✗ {}", hint.get(lang)), ALERT)),
        );
        canvas.rows(area, &rows);
        let ask = if predict.hint.is_some() {
            ["Try again: ", "もう一度: "]
        } else {
            ["Your answer: ", "答え: "]
        };
        canvas
            .pen(area, rows.len())
            .put(lang.pick(ask), ACCENT)
            .put(&predict.typed, STRONG)
            .cursor();
    } else if let Some((mark, verdict)) = &predict.verdict {
        let (sign, style) = match mark {
            Mark::Right | Mark::RightAfterHint => ("✓ ", GOOD),
            Mark::Wrong => ("✗ ", ALERT),
            Mark::Skipped => ("", PLAIN),
        };
        let last = usize::from(area.height) - 1;
        prose::paragraph(
            canvas,
            Rect { height: last as u16, ..area },
            &format!("{sign}{}", verdict.get(lang)),
            style,
        );
        canvas
            .pen(area, last)
            .put(lang.pick(["Enter or → goes on.", "Enter か → で次へ進みます。"]), ACCENT);
    }
    predict.question().is_some() || predict.verdict.is_some()
}

fn draw_card(app: &App, tour: &Tour, canvas: &mut Canvas, frame: Rect) {
    let (lang, card, area) = (app.lang, tour.card(), inside(frame));
    let (number, all, title) = (tour.number + 1, CARDS.len(), lang.pick(card.title));
    canvas.border(frame, 0).skip(1).put(
        tr!(lang, " Tour {number}/{all}: {title} ", " ツアー {number}/{all}: {title} "),
        ACCENT.reversed(),
    );
    let has_task = !matches!(card.task, Task::None);
    canvas.rows(area, &text(app, area, has_task.into(), lang.pick(card.text)));
    let mut pen = canvas.pen(area, usize::from(area.height) - 1);
    match card.task {
        Task::None => {}
        Task::Browse(invitation) => _ = pen.put(lang.pick(invitation), ACCENT),
        Task::Answer { praise, .. } if tour.verdict == Some(true) => {
            pen.put(format!("✓ {}", lang.pick(praise)), GOOD.bold());
        }
        Task::Answer { ask, .. } | Task::OwnMessage(ask) => {
            pen.put(if tour.verdict == Some(false) { "✗ " } else { "" }, ALERT);
            draw_field(pen.put(lang.pick(ask), ACCENT).skip(1), &tour.field, true);
        }
    }
}
