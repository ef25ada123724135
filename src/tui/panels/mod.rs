//! One file for each part of the screen. Drawing reads the `App`, and costs what is in view.

mod dialogs;
mod field;
mod footer;
mod header;
mod lenses;
mod message;
mod narration;
mod prose;
mod sheet;
mod table;
mod timeline;
mod values;
mod words;

use ratatui::buffer::Buffer;

use super::{
    Lens,
    app::App,
    draw::{
        Canvas, ScreenMap,
        layout::{Layout, Needs, SMALLEST},
        theme::{FAINT, STRONG},
    },
};
use crate::{
    explain::glossary::Word,
    text::{tr, wrap},
};

pub fn draw(app: &App, buffer: &mut Buffer) -> ScreenMap {
    let screen = buffer.area;
    let mut canvas = Canvas {
        buffer,
        map: ScreenMap { size: screen.as_size(), ..ScreenMap::default() },
        names_keys: app.audience.has_footer(),
    };
    if screen.width < SMALLEST.width || screen.height < SMALLEST.height {
        draw_too_small(app, &mut canvas);
    } else {
        draw_panes(app, &mut canvas, &Layout::new(screen, &needs(app, screen.width)));
    }
    app.look.apply(canvas.buffer);
    canvas.map
}

fn needs(app: &App, width: u16) -> Needs {
    let stage = &app.stage;
    let message_rows = message::rows_for_all(app, width);
    // A card has one band of cells, and leaves the rest to its picture.
    let for_card = stage.hidden.extras.then_some(if message_rows > 5 { 3 } else { message_rows });
    Needs {
        least_message_rows: for_card.unwrap_or(4),
        message_rows: for_card.unwrap_or(message_rows),
        table: stage
            .sheet
            .as_ref()
            .map(|_| sheet::SIZE)
            .or(stage.knows(Word::Table).then(|| table::size(app))),
        values: stage.knows(Word::Accumulator),
        code: stage.detour.is_none(),
        footer: app.audience.has_footer(),
        most_lenses: if stage.lenses.is_empty() { usize::MAX } else { stage.lenses.len().min(2) },
        is_pinned: app.lens != Lens::Auto,
        is_plain: stage.hidden.extras,
    }
}

fn draw_panes(app: &App, canvas: &mut Canvas, layout: &Layout) {
    // Borders are shared, so all are drawn before anything is written on one.
    for frame in layout.frames() {
        canvas.outline(frame, FAINT);
    }
    canvas.map.has_code = layout.code.is_some();
    narration::draw(app, canvas, layout.narration);
    header::draw(app, canvas, layout.header);
    if let Some(frame) = layout.words {
        words::draw(app, canvas, frame);
    }
    if let Some(frame) = layout.code {
        lenses::draw_code_pane(app, canvas, frame);
    }
    message::draw(app, canvas, layout.message);
    match (layout.table, &app.stage.sheet) {
        (Some(frame), Some(worked)) => sheet::draw(app, worked, canvas, frame),
        (Some(frame), None) => table::draw(app, canvas, frame),
        (None, _) => {}
    }
    if let Some(frame) = layout.values {
        values::draw(app, canvas, frame);
    }
    lenses::draw(app, canvas, &layout.lenses);
    timeline::draw(app, canvas, layout.timeline);
    footer::draw(app, canvas, layout.footer, !layout.lenses.is_empty());
    if let Some(open) = &app.dialog {
        dialogs::draw(app, open, canvas);
    }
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

fn digits(number: usize) -> usize {
    number.checked_ilog10().map_or(1, |log| log as usize + 1)
}
