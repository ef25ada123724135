//! Bits for each symbol, against how much of the message is coded.

use ratatui::{
    layout::Rect,
    symbols::Marker,
    widgets::{Axis, Chart, Dataset, GraphType, Widget},
};

use crate::{
    explain::sizes::curve::Point,
    text::{grouped, tr},
    tui::{
        app::{App, overview::Sizes},
        draw::{
            Canvas, Row,
            layout::below,
            theme::{self, FAINT, STRONG},
        },
        panels::lenses::heading,
    },
};

/// A name, a letter that tells it apart without colour, its hue, and its height at each point.
type Curve = ([&'static str; 2], char, usize, fn(&Point) -> f64);

const CURVES: [Curve; 5] = [
    (["Valli + table", "Valli + 頻度表"], 'T', 3, |point| point.with_table),
    (["adaptive", "適応型"], 'A', 4, |point| point.adaptive),
    (["Huffman", "ハフマン"], 'H', 1, |point| point.huffman),
    (["entropy", "シャノン"], 'E', 2, |point| point.entropy),
    (["Valli", "Valli"], 'V', 0, |point| point.valli),
];

pub fn draw(app: &App, sizes: &Sizes, canvas: &mut Canvas, area: Rect) {
    let Some(last) = sizes.curve.last() else { return };
    let text = app.lang.pick(["bits per symbol, by length", "長さと、1 記号のビット数"]);
    let area = heading(app, canvas, area, text);
    // The table dwarfs a short start, so that curve comes in from above.
    let raw = sizes.cost.raw as f64 / last.len as f64;
    let top = (last.with_table.max(raw) * 1.25).ceil();
    let x = |point: &Point| (point.len as f64).ln();
    let lines = CURVES.map(|(.., height)| {
        sizes
            .curve
            .iter()
            .map(|point| (x(point), height(point)))
            .filter(|&(_, y)| y <= top)
            .collect::<Vec<_>>()
    });
    let level = [(0.0, raw), (x(last), raw)];
    let crossing = Vec::from_iter(sizes.pays_from.map(|len| ((len as f64).ln(), raw)));
    let mut datasets = vec![
        Dataset::default()
            .marker(Marker::Custom('╌'))
            .graph_type(GraphType::Line)
            .style(FAINT)
            .data(&level),
    ];
    for ((_, _, hue, _), line) in CURVES.iter().zip(&lines) {
        datasets.push(
            Dataset::default()
                .marker(Marker::Braille)
                .graph_type(GraphType::Line)
                .style(theme::hue(*hue))
                .data(line),
        );
    }
    // Each letter sits at another length, so that curves which meet do not hide each other's.
    for (place, ((_, letter, hue, _), line)) in CURVES.iter().zip(&lines).enumerate() {
        let at = line.len().saturating_sub(1) * (8 - place) / 9;
        datasets.push(
            Dataset::default()
                .marker(Marker::Custom(*letter))
                .style(theme::hue(*hue).bold())
                .data(line.get(at..=at).unwrap_or_default()),
        );
    }
    datasets.push(Dataset::default().marker(Marker::Custom('●')).style(STRONG).data(&crossing));
    let middle = (last.len as f64).sqrt().round() as usize;
    let plot = Rect { height: area.height - 3, ..area };
    Chart::new(datasets)
        .x_axis(
            Axis::default()
                .bounds([0.0, x(last)])
                .labels([1, middle, last.len].map(grouped))
                .style(FAINT),
        )
        .y_axis(
            Axis::default()
                .bounds([0.0, top])
                .labels([0.0, top / 2.0, top].map(|bits| bits.to_string()))
                .style(FAINT),
        )
        .render(plot, canvas.buffer);

    let pays = match sizes.pays_from.map(grouped) {
        Some(len) => {
            tr!(app.lang, "● beats raw (╌) from {len} on", "● 長さ {len} から元 (╌) より短い")
        }
        None => tr!(app.lang, "it never beats raw (╌) for good", "全体では元 (╌) より縮まない"),
    };
    let mut key = [Row::default(), Row::default(), Row::of(pays, STRONG)];
    for (place, (name, letter, hue, _)) in CURVES.into_iter().rev().enumerate() {
        let row = key[place / 3].put(letter, theme::hue(hue).bold()).skip(1);
        row.put(app.lang.pick(name), theme::hue(hue)).skip(1);
    }
    canvas.centre(below(area, plot.height.into()), &key, 0);
}
