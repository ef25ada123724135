//! One column of the triangle against `n`, with the sum as a line across it.

use ratatui::{
    layout::Rect,
    symbols::Marker,
    widgets::{Axis, Chart, Dataset, GraphType, Widget},
};

use crate::{
    explain::pictures::{captions, plot::ColumnPlot},
    tui::draw::{
        Canvas, Row,
        layout::below,
        theme::{self, FAINT, PLAIN, STRONG},
    },
    viewer::app::App,
};

/// The key takes the last rows.
const KEY_ROWS: u16 = 2;

pub fn draw(app: &App, plot: &ColumnPlot, canvas: &mut Canvas, area: Rect) {
    let line = |data, style| {
        Dataset::default()
            .marker(Marker::Braille)
            .graph_type(GraphType::Line)
            .style(style)
            .data(data)
    };
    let dot = |data, mark| Dataset::default().marker(Marker::Custom(mark)).style(STRONG).data(data);
    let datasets = vec![
        line(&plot.sum[..], PLAIN),
        line(&plot.curve[..], theme::current(&app.facts)),
        dot(std::slice::from_ref(&plot.estimate), '○'),
        dot(plot.position.as_slice(), '●'),
    ];
    let x_labels = plot.x_bounds.map(|n| format!("n = {n}"));
    let chart = Rect { height: area.height - KEY_ROWS, ..area };
    Chart::new(datasets)
        .x_axis(
            Axis::default().bounds(plot.x_bounds.map(|n| n as f64)).labels(x_labels).style(FAINT),
        )
        .y_axis(Axis::default().bounds(plot.y_bounds).labels(plot.y_labels.clone()).style(FAINT))
        .render(chart, canvas.buffer);

    let key = captions::pascal::plot_key(plot).map(|words| Row::of(app.lang.pick(words), FAINT));
    canvas.centre(below(area, chart.height.into()), &key, 0);
}
