//! One file for each part of the screen. Drawing reads the `App`, and costs what is in view.

mod dialogs;
mod exhibits;
mod field;
mod footer;
mod header;
mod lenses;
mod message;
mod narration;
mod prose;
mod strip;
mod table;
mod timeline;
mod words;

use ratatui::{buffer::Buffer, layout::Size};

#[cfg(any(test, feature = "page"))]
pub use self::lenses::sizes::apart as sizes_apart;
use super::draw::{
    Canvas, ScreenMap, Scroll,
    layout::{Layout, Needs, SMALLEST},
    theme::{FAINT, STRONG},
};
use crate::{
    text::{tr, wrap},
    viewer::{Audience, Lens, app::App},
};

/// The least width of a screen that shows the table beside the odds.
const ODDS_AND_TABLE: u16 = 110;

pub fn draw(app: &App, audience: Audience, scroll: Scroll, buffer: &mut Buffer) -> ScreenMap {
    let screen = buffer.area;
    let mut canvas = Canvas {
        buffer,
        scroll,
        map: ScreenMap { size: screen.as_size(), ..ScreenMap::default() },
        audience,
    };
    if screen.width < SMALLEST.width || screen.height < SMALLEST.height {
        draw_too_small(app, &mut canvas);
    } else {
        if app.content.exhibits.is_empty() {
            draw_panes(
                app,
                &mut canvas,
                &Layout::new(screen, &needs(app, audience, screen.as_size())),
            );
        } else {
            exhibits::draw(app, &mut canvas);
        }
        if let Some(open) = app.dialog.as_ref().filter(|_| audience.has_controls()) {
            dialogs::draw(app, open, &mut canvas);
        }
    }
    canvas.map
}

/// The inside of one lens, for a page that draws all else itself.
#[cfg(any(test, feature = "page"))]
pub fn draw_lens(app: &App, lens: Lens, buffer: &mut Buffer) -> ScreenMap {
    let area = buffer.area;
    let map = ScreenMap { size: area.as_size(), ..ScreenMap::default() };
    let mut canvas = Canvas { buffer, scroll: Scroll::default(), map, audience: app.audience };
    // The ledger and the pseudocode have their marks in the margin.
    lenses::draw_lens(app, &mut canvas, area.inner(ratatui::layout::Margin::new(1, 0)), lens);
    canvas.map
}

fn needs(app: &App, audience: Audience, screen: Size) -> Needs<'_> {
    let content = &app.content;
    let lens = if content.lenses.offers(app.lens) { app.lens } else { Lens::Auto };
    let is_plain = content.lenses.is_single();
    // A card has one band of cells, and leaves the rest to its picture.
    let message_rows = move |most| match is_plain {
        true if message::rows(app, screen.width, u16::MAX) > 5 => 3,
        _ => message::rows(app, screen.width, most),
    };
    Needs {
        has_steps: content.activity.is_none(),
        has_questions: content.status.is_some(),
        has_long_labels: app.facts.subject.label_width > 2,
        has_long_message: message::is_long(app, screen.width),
        card_rows: Box::new(|columns| narration::card_rows(app, columns + 4)),
        message_rows: Box::new(message_rows),
        // On a narrow screen, the rows of odds need the table's room too.
        table: (lens != Lens::Odds || screen.width >= ODDS_AND_TABLE).then(|| table::size(app)),
        ledger_columns: lenses::ledger_columns(&app.facts.subject),
        is_ledger_chosen: lens == Lens::Ledger,
        most_lenses: match lens {
            Lens::Ledger | Lens::Auto => {
                content.lenses.offered().map_or(usize::MAX, |lenses| lenses.len().min(2))
            }
            _ => 1,
        },
        is_plain,
        footer: audience.has_footer(),
    }
}

fn draw_panes(app: &App, canvas: &mut Canvas, layout: &Layout) {
    let strip = layout.strip.map(|frame| strip::frames(app, frame));
    // Borders are shared, so all are drawn before anything is written on one.
    for frame in layout.frames().into_iter().chain(strip.into_iter().flatten()) {
        canvas.outline(frame, FAINT);
    }
    canvas.map.has_code = layout.code.is_some();
    canvas.map.fits_ledger_beside = layout.fits_ledger_beside;
    narration::draw_frame(app, canvas, layout.narration);
    header::draw(app, canvas, layout.header);
    if let Some(frame) = layout.words {
        words::draw(app, canvas, frame);
    }
    if let Some(frame) = layout.code {
        lenses::draw_code_pane(app, canvas, frame);
    }
    message::draw(app, canvas, layout.message);
    if let Some(frames) = strip {
        strip::draw(app, canvas, frames);
    }
    if let Some(frame) = layout.table {
        table::draw(app, canvas, frame);
    }
    lenses::draw(app, canvas, &layout.lenses, layout.ledger);
    narration::draw(app, canvas, layout.narration);
    timeline::draw(app, canvas, layout.timeline);
    footer::draw(app, canvas, layout.footer, !layout.lenses.is_empty());
}

fn draw_too_small(app: &App, canvas: &mut Canvas) {
    let screen = canvas.buffer.area;
    let needed = format!("{}×{}", SMALLEST.width, SMALLEST.height);
    let now = format!("{}×{}", screen.width, screen.height);
    let text = tr!(
        app.lang,
        "Needs {needed}; this terminal is {now}.",
        "{needed} 以上が必要です (現在 {now})。"
    );
    for (row, line) in wrap(&text, screen.width.into()).iter().enumerate() {
        canvas.pen(screen, row).put(line, STRONG);
    }
}
