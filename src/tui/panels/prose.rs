//! Sentences, wrapped, with their words in the colours of what they name.

use ratatui::{layout::Rect, style::Style};

use crate::{
    explain::mentions,
    text::wrap,
    tui::{app::App, canvas::Canvas, row::Row, theme},
};

/// One line.
pub fn line(app: &App, text: &str, style: Style) -> Row {
    lines(app, text, usize::MAX, 1, style).pop().unwrap_or_default()
}

/// At most `most` lines. What does not fit runs into the last, which is then cut with an ellipsis.
pub fn lines(app: &App, text: &str, columns: usize, most: usize, style: Style) -> Vec<Row> {
    let found = mentions(text, &app.facts);
    let topic =
        |at: usize| found.iter().find(|(range, _)| range.contains(&at)).map(|&(_, topic)| topic);
    let mut rows = Vec::new();
    let mut start = 0;
    for line in wrap(text, columns).into_iter().take(most) {
        start += text[start..].find(&line).unwrap_or(0);
        let end = if rows.len() + 1 == most { text.len() } else { start + line.len() };
        let chars: Vec<_> =
            text[start..end].char_indices().map(|(at, c)| (topic(start + at), c)).collect();
        let mut row = Row::default();
        for run in chars.chunk_by(|a, b| a.0 == b.0) {
            let style = run[0].0.map_or(style, |topic| theme::topic(&app.facts, topic));
            row.put(run.iter().map(|&(_, c)| c).collect::<String>(), style);
        }
        rows.push(row);
        start = end;
    }
    rows
}

/// Text in one style, from the top of an area.
pub fn paragraph(canvas: &mut Canvas, area: Rect, text: &str, style: Style) {
    let mut lines = wrap(text, area.width.into());
    let rows = usize::from(area.height);
    if (1..lines.len()).contains(&rows) {
        lines[rows - 1] = lines[rows - 1..].join(" ");
    }
    for (row, line) in lines.iter().enumerate() {
        canvas.pen(area, row).put(line, style);
    }
}
