//! One file for each part of the screen. Drawing reads the `App`, and costs what is in view.

mod dialog;
mod footer;
mod header;
mod help;
mod lenses;
mod message;
mod narration;
mod table;
mod timeline;
mod values;

use ratatui::buffer::Buffer;

use super::{
    app::App,
    canvas::{Canvas, ScreenMap},
    layout::{Layout, SMALLEST},
    theme::STRONG,
};
use crate::text::{compact, magnitude, tr, wrap};

pub fn draw(app: &App, buffer: &mut Buffer) -> ScreenMap {
    let screen = buffer.area;
    let mut canvas = Canvas { buffer, map: ScreenMap::default() };
    if screen.width < SMALLEST.width || screen.height < SMALLEST.height {
        let (needed, now) = (format!("{}×{}", SMALLEST.width, SMALLEST.height), screen.as_size());
        let now = format!("{}×{}", now.width, now.height);
        let text = tr!(
            app.lang,
            "Needs {needed}; this terminal is {now}.",
            "{needed} 以上が必要です (現在 {now})。"
        );
        for (row, line) in wrap(&text, screen.width.into()).iter().enumerate() {
            canvas.pen(screen, row).put(line, STRONG);
        }
    } else {
        let layout = Layout::new(screen, message::bands(app, screen.width), table::columns(app));
        header::draw(app, &mut canvas, layout.header);
        message::draw(app, &mut canvas, layout.message);
        layout.table.inspect(|&area| table::draw(app, &mut canvas, area));
        values::draw(app, &mut canvas, layout.values);
        lenses::draw(app, &mut canvas, &layout.lenses);
        narration::draw(app, &mut canvas, layout.narration);
        timeline::draw(app, &mut canvas, layout.timeline);
        footer::draw(app, &mut canvas, layout.footer, layout.narration.height < 3);
        app.dialog.iter().for_each(|open| dialog::draw(app, open, &mut canvas));
    }
    app.look.apply(canvas.buffer);
    canvas.map
}

fn digits(number: usize) -> usize {
    number.checked_ilog10().map_or(1, |log| log as usize + 1)
}

/// `C(n, k)` if it is short enough to fit, and else its magnitude.
fn binomial(n: usize, k: usize, columns: usize) -> String {
    match valli::binomial_bits(n, k) {
        bits if bits < 64.0 => compact(&valli::binomial(n, k), columns),
        bits => magnitude(bits, columns),
    }
}
