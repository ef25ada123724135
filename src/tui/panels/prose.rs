//! Sentences, wrapped, with their words in the colours of what they name.

use std::ops::Range;

use ratatui::{layout::Rect, style::Style};

use crate::{
    explain::mentions,
    text::wrap,
    tui::draw::{Canvas, Row, theme},
    viewer::app::App,
};

/// One line.
pub fn line(app: &App, text: &str, style: Style) -> Row {
    lines(app, text, usize::MAX, 1, style).pop().unwrap_or_default()
}

/// At most `most` lines.
pub fn lines(app: &App, text: &str, columns: usize, most: usize, style: Style) -> Vec<Row> {
    styled_lines(app, text, columns, most, &|_| style)
}

/// The same, where the style depends on the byte of `text` that is reached.
pub fn styled_lines(
    app: &App,
    text: &str,
    columns: usize,
    most: usize,
    style_at: &dyn Fn(usize) -> Style,
) -> Vec<Row> {
    let found = mentions(text, &app.facts);
    let style = |at: usize| match found.iter().find(|(range, _)| range.contains(&at)) {
        Some(&(_, topic)) => theme::topic(&app.facts, topic),
        None => style_at(at),
    };
    let mut rows = Vec::new();
    for line in broken(text, columns, most) {
        let chars: Vec<_> =
            text[line.clone()].char_indices().map(|(at, c)| (style(line.start + at), c)).collect();
        let mut row = Row::default();
        for run in chars.chunk_by(|a, b| a.0 == b.0) {
            row.put(run.iter().map(|&(_, c)| c).collect::<String>(), run[0].0);
        }
        rows.push(row);
    }
    rows
}

/// Text in one style, from the top of an area.
pub fn paragraph(canvas: &mut Canvas, area: Rect, text: &str, style: Style) {
    for (row, line) in broken(text, area.width.into(), area.height.into()).into_iter().enumerate() {
        canvas.pen(area, row).put(&text[line], style);
    }
}

/// The byte range of each line. What does not fit runs into the last, which a pen cuts with an ellipsis.
fn broken(text: &str, columns: usize, most: usize) -> Vec<Range<usize>> {
    let mut lines = Vec::new();
    let mut start = 0;
    for line in wrap(text, columns).into_iter().take(most) {
        start += text[start..].find(&line).unwrap_or(0);
        let end = if lines.len() + 1 == most { text.len() } else { start + line.len() };
        lines.push(start..end);
        start = end;
    }
    lines
}
