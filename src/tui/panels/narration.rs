//! Why this step happens. In predict mode, the question and then the verdict take its place.

use ratatui::{layout::Rect, style::Style};

use crate::{
    explain::narrate,
    text::{tr, wrap},
    tui::{
        app::App,
        canvas::Canvas,
        theme::{ACCENT, ALERT, DONE, PLAIN, STRONG},
    },
};

/// Longer lines are hard to read.
const MEASURE: usize = 130;

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lang, predict) = (app.lang, app.predict.as_ref());
    if let Some((question, predict)) = app.question().zip(predict) {
        let above = Rect { height: area.height.saturating_sub(1), ..area };
        let rows = paragraph(canvas, above, question.prompt.get(lang), STRONG);
        canvas
            .pen(area, rows)
            .put(tr!(lang, "Your answer: ", "答え: "), ACCENT)
            .put(&predict.typed, STRONG)
            .cursor();
    } else if let Some((right, verdict)) = predict.and_then(|predict| predict.verdict.as_ref()) {
        let (mark, style) = match right {
            Some(true) => ("✓ ", DONE),
            Some(false) => ("✗ ", ALERT),
            None => ("", PLAIN),
        };
        let rows = paragraph(canvas, area, &format!("{mark}{}", verdict.get(lang)), style);
        canvas
            .pen(area, rows)
            .put(tr!(lang, "Enter or → goes on.", "Enter か → で次へ進みます。"), ACCENT);
    } else {
        paragraph(canvas, area, &narrate(&app.facts, lang), PLAIN);
    }
}

/// Returns the rows that it took.
pub fn paragraph(canvas: &mut Canvas, area: Rect, text: &str, style: Style) -> usize {
    let mut lines = wrap(text, usize::from(area.width).min(MEASURE));
    let rows = lines.len().min(area.height.into());
    if (1..lines.len()).contains(&rows) {
        // What does not fit runs into the last row, which then ends in an ellipsis.
        lines[rows - 1] = lines[rows - 1..].join(" ");
    }
    for (row, line) in lines.iter().enumerate() {
        canvas.pen(area, row).put(line, style);
    }
    rows
}
