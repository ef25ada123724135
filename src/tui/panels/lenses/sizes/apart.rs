//! The bars and the details as two drawings, each as tall as it needs to be.

use ratatui::{buffer::Buffer, layout::Rect};
use valli::Symbol;

use super::{TALLEST_CHART, chart, details, summary, symbol_cost};
use crate::{
    explain::sizes::picture::Sizes,
    tui::draw::{Canvas, Row, ScreenMap, Scroll, layout::below},
    viewer::App,
};

/// A table may have thousands of symbols, and a drawing of them all would make a step slow.
const MOST_SYMBOLS: usize = 100;

/// Each has a column of margin on either side of `columns`.
pub fn drawings(app: &App, sizes: &Sizes, columns: u16) -> [Buffer; 2] {
    let (subject, width) = (&app.facts.subject, usize::from(columns));
    let draw = |rows: Vec<Row>, chart: Option<_>| {
        let height = rows.len() as u16 + if chart.is_some() { 1 + TALLEST_CHART } else { 0 };
        let mut buffer = Buffer::empty(Rect::new(0, 0, columns + 2, height));
        let (scroll, map, audience) = (Scroll::default(), ScreenMap::default(), app.audience);
        let mut canvas = Canvas { buffer: &mut buffer, scroll, map, audience };
        let area = Rect::new(1, 0, columns, height);
        canvas.rows(area, &rows);
        if let Some(chart) = chart {
            chart::draw(chart, app.lang, &mut canvas, below(area, rows.len() + 1));
        }
        buffer
    };
    let costs = (0..subject.distinct().min(MOST_SYMBOLS))
        .map(|row| symbol_cost(subject, sizes, Symbol(row), width));
    let details = details(app, sizes, width).into_iter().flat_map(|section| section.rows);
    [
        draw(summary(sizes, app.lang, width, usize::MAX).rows, None),
        draw(details.chain(costs).collect(), sizes.chart.as_ref()),
    ]
}
