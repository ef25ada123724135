//! What is said about the message, on its border or under it.

use std::ops::Range;

use ratatui::{
    layout::Rect,
    widgets::{Clear, Widget},
};
use valli::Kind;

use super::page;
use crate::{
    text::{width, wrap},
    tui::{
        draw::{
            Canvas, Row,
            layout::MESSAGE_ROWS,
            theme::{self, ACCENT, FAINT, PLAIN},
        },
        panels::prose,
    },
    viewer::{MessageView, app::App, running_text::RunningText, scene::Scene},
};

/// For the cells. A page says the same beside its cell.
pub fn of_step(scene: &Scene, shown: &Range<usize>, view: MessageView) -> Option<Row> {
    let (app, text) = (scene.app, scene.skipped_out_of_view(shown, view).or(scene.caption())?);
    let (text, colour) = (format!(" {text} "), theme::current(&app.facts));
    Some(match app.facts.step.kind {
        _ if app.content.activity.is_some() => {
            let mut row = Row::of(" ", PLAIN);
            row.append(prose::line(app, text.trim(), colour)).skip(1);
            row
        }
        Kind::Estimate | Kind::Verify | Kind::Offset => Row::of(text, colour.bold()),
        _ => Row::of(text, colour),
    })
}

/// The text around the cells in view, since a band holds too few of a book's to read.
pub fn running_text(scene: &Scene, shown: &Range<usize>, columns: usize) -> Row {
    let centre =
        if shown.contains(&scene.focus) { scene.focus } else { shown.start.midpoint(shown.end) };
    // A border has no room for a hex dump.
    let mut text = RunningText::new(scene);
    text.is_hex = false;
    let (mut first, mut before) = (centre, 0);
    for glyph in text.glyphs(0..centre).rev() {
        before += width(&glyph.text);
        if before >= columns / 2 {
            break;
        }
        first = glyph.cells.start;
    }
    let mut row = Row::of(" ", PLAIN);
    for glyph in text.glyphs(first..scene.app.facts.subject.len) {
        if row.width + width(&glyph.text) >= columns {
            break;
        }
        page::put(&mut row, &text, glyph);
    }
    row.skip(1);
    row
}

/// How the input was read, which the first step says, and the last rows of `area` that it takes.
fn notes(app: &App, area: Rect) -> Option<(String, Rect)> {
    let text = Scene::new(app).notes()?;
    // The indices and the symbols keep their rows.
    let most = usize::from(area.height).saturating_sub(2).max(1);
    let height = wrap(&text, area.width.into()).len().min(most) as u16;
    Some((text, Rect { y: area.bottom() - height, height, ..area }))
}

/// The notes, if they fit in so many columns of a border.
pub fn short_note(scene: &Scene, columns: usize) -> Option<Row> {
    let note = Row::of(format!(" {} ", scene.notes()?), ACCENT.not_bold());
    (note.width <= columns).then_some(note)
}

/// The part of an area that the notes leave.
pub fn above_note(app: &App, area: Rect) -> Rect {
    Rect { height: area.height - notes(app, area).map_or(0, |(_, rows)| rows.height), ..area }
}

/// On the first step no cell has a k yet, so the last row is free for a note.
pub fn draw_note(app: &App, canvas: &mut Canvas, area: Rect, view: MessageView) {
    let is_first_sight = app.facts.step.kind == Kind::Table;
    if let Some((text, rows)) = notes(app, area) {
        Clear.render(rows, canvas.buffer);
        prose::paragraph(canvas, rows, &text, ACCENT.not_bold());
    } else if is_first_sight
        && view != MessageView::Page
        && app.content.activity.is_none()
        && app.facts.round.is_some()
        && area.height >= MESSAGE_ROWS
    {
        let text = app.lang.pick([
            "Index and position both number the cells, from 0.",
            "添字も位置も、セルを 0 から数えた番号です。",
        ]);
        if width(text) <= area.width.into() {
            let row = Rect { y: area.bottom() - 1, height: 1, ..area };
            canvas.centre(row, &[Row::of(text, FAINT)], 0);
        }
    }
}
