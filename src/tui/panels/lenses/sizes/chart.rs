//! Bits for each symbol, against how much of the message is coded.

use ratatui::{
    layout::Rect,
    symbols::Marker,
    widgets::{Axis, Chart, Dataset, GraphType, Widget},
};

use crate::{
    explain::sizes::curve::SizeChart,
    text::{Lang, wrap},
    tui::draw::{
        Canvas, Row,
        layout::below,
        theme::{self, FAINT, PLAIN, STRONG},
    },
};

pub fn draw(chart: &SizeChart, lang: Lang, canvas: &mut Canvas, area: Rect) {
    canvas.pen(area, 0).put(lang.pick(SizeChart::HEADING), PLAIN);
    let area = below(area, 1);
    let key = key(chart, lang, area.width.into());
    let plot = Rect { height: area.height.saturating_sub(key.len() as u16), ..area };

    let line = |marker| Dataset::default().marker(marker).graph_type(GraphType::Line);
    let dot = |mark| Dataset::default().marker(Marker::Custom(mark));
    let curves = || chart.curves.iter().zip((0..).map(theme::hue));
    let mut datasets = vec![line(Marker::Custom('╌')).style(FAINT).data(&chart.original)];
    datasets
        .extend(curves().map(|(curve, hue)| line(Marker::Braille).style(hue).data(&curve.points)));
    datasets.extend(
        curves().map(|(curve, hue)| {
            dot(curve.letter).style(hue.bold()).data(curve.letter_at.as_slice())
        }),
    );
    datasets.push(dot('●').style(STRONG).data(chart.crossing.as_slice()));
    let axis = |end: f64, labels: &[String; 3]| {
        Axis::default().bounds([0.0, end]).labels(labels.clone()).style(FAINT)
    };
    Chart::new(datasets)
        .x_axis(axis(chart.corner.0, &chart.x_labels))
        .y_axis(axis(chart.corner.1, &chart.y_labels))
        .render(plot, canvas.buffer);
    canvas.centre(below(area, plot.height.into()), &key, 0);
}

/// Each curve's letter and name, and then the legend.
fn key(chart: &SizeChart, lang: Lang, columns: usize) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for (curve, hue) in chart.curves.iter().zip((0..).map(theme::hue)) {
        let mut entry = Row::of(curve.letter, hue.bold());
        entry.skip(1).put(lang.pick(curve.name), hue);
        match rows.last_mut().filter(|row| row.width + 2 + entry.width <= columns) {
            Some(row) => _ = row.skip(2).append(entry),
            None => rows.push(entry),
        }
    }
    rows.extend(wrap(&chart.legend(lang), columns).into_iter().map(|line| Row::of(line, PLAIN)));
    rows
}
