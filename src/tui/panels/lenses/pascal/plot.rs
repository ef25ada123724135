//! One column of the triangle against `n`, with the sum as a line across it.

use ratatui::{
    layout::Rect,
    symbols::Marker,
    widgets::{Axis, Chart, Dataset, GraphType, Widget},
};

use crate::{
    explain::{Amount, pictures::estimate::Derivation},
    text::{magnitude, tr},
    tui::{
        app::App,
        draw::{
            Canvas, Row,
            theme::{self, FAINT, PLAIN, STRONG},
        },
    },
};

/// A column that grows by more bits than this is plotted by its logarithm.
const LINEAR_BITS: f64 = 8.0;
const POINTS: usize = 40;

pub fn draw(app: &App, derivation: &Derivation, free: usize, canvas: &mut Canvas, area: Rect) {
    let &Derivation { k, sum, estimate, position, .. } = derivation;
    let (low, high) = position
        .map_or((estimate, estimate), |position| (position.min(estimate), position.max(estimate)));
    let margin = ((high - low) / 2).max(free / k).max(2);
    let (first, last) =
        (low.saturating_sub(2 * margin).max(k - 1).min(low), (high + margin).max(k + 1));
    let bits = |n: usize| valli::binomial_bits(n, k).max(sum.bits().min(0.0));
    let top = bits(last).max(sum.bits());
    let is_linear = first < k || top - bits(first) <= LINEAR_BITS;
    let height = |bits: f64| if is_linear { (bits - top).exp2() } else { bits };
    let point = |n: usize| (n as f64, height(valli::binomial_bits(n, k)));
    let floor = if is_linear { 0.0 } else { bits(first).min(sum.bits()) };

    let curve: Vec<_> =
        (first..last).step_by((last - first) / POINTS + 1).chain([last]).map(point).collect();
    let level = [first, last].map(|n| (n as f64, height(sum.bits())));
    let (guess, found) = ([point(estimate)], Vec::from_iter(position.map(point)));
    let lit = theme::current(&app.facts);
    let line = |data, style| {
        Dataset::default()
            .marker(Marker::Braille)
            .graph_type(GraphType::Line)
            .style(style)
            .data(data)
    };
    let dot = |data, mark| Dataset::default().marker(Marker::Custom(mark)).style(STRONG).data(data);
    let datasets = vec![
        line(&level[..], PLAIN),
        line(&curve[..], lit),
        dot(&guess[..], '○'),
        dot(&found[..], '●'),
    ];
    let ceiling = if top < 20.0 {
        Amount::Exact(top.exp2().round() as u64).fit(7)
    } else {
        magnitude(top, 10)
    };
    let y_labels = [if is_linear { "0".into() } else { magnitude(floor, 10) }, ceiling];
    Chart::new(datasets)
        .x_axis(
            Axis::default()
                .bounds([first as f64, last as f64])
                .labels([first, last].map(|n| n.to_string()))
                .style(FAINT),
        )
        .y_axis(Axis::default().bounds([floor, height(top)]).labels(y_labels).style(FAINT))
        .render(Rect { height: area.height - 1, ..area }, canvas.buffer);

    let mut key = Row::of(tr!(app.lang, "○ estimate", "○ 推定値"), FAINT);
    key.put(
        if position.is_some() { app.lang.pick(["  ● position", "  ● 位置"]) } else { "" },
        FAINT,
    );
    key.put(if is_linear { "" } else { app.lang.pick(["  log scale", "  対数目盛"]) }, FAINT);
    canvas.centre(Rect { y: area.bottom() - 1, height: 1, ..area }, &[key], 0);
}
