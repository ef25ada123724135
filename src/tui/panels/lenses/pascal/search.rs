//! Where the estimate comes from, and the entries of one column that are tried against the sum.

use ratatui::layout::Rect;

use super::{factors, plot};
use crate::{
    explain::{
        Amount,
        pictures::{
            captions,
            estimate::{Derivation, SearchRow},
            plot::ColumnPlot,
        },
    },
    text::{digits, grouped, tr, width},
    tui::{
        draw::{
            Canvas, Row,
            layout::below,
            theme::{self, ALERT, FAINT, PLAIN, STRONG},
        },
        panels::lenses::captioned::Captioned,
    },
    viewer::app::App,
};

/// The columns that the words and the entries keep, and the least that is worth a plot beside them.
const TEXT_COLUMNS: u16 = 48;
const PLOT_COLUMNS: u16 = 30;
const PLOT_ROWS: u16 = 9;
/// The rows that the words and the entries keep when the plot is under them.
const TEXT_ROWS: u16 = 9;
const FIGURE: usize = 10;
/// The columns for what is said of an entry.
const REMARKS: usize = 21;
/// The heads, and three entries.
const LEAST_ENTRY_ROWS: usize = 4;
const MOST_ENTRIES: usize = 9;

pub fn draw(app: &App, derivation: &Derivation, free: usize, canvas: &mut Canvas, mut area: Rect) {
    // In the quiz, the plot would answer the next question.
    if !app.content.hides_future || derivation.position.is_some() {
        let plot = || ColumnPlot::new(derivation, free);
        if area.width >= TEXT_COLUMNS + PLOT_COLUMNS && area.height >= PLOT_ROWS {
            let text = TEXT_COLUMNS.max(area.width / 2);
            let beside = Rect { x: area.x + text + 2, width: area.width - text - 2, ..area };
            plot::draw(app, &plot(), canvas, beside);
            area.width = text;
        } else if area.height >= TEXT_ROWS + PLOT_ROWS {
            plot::draw(app, &plot(), canvas, below(area, TEXT_ROWS.into()));
            area.height = TEXT_ROWS;
        }
    }
    if derivation.position.is_none() {
        return draw_estimate(app, derivation, canvas, area);
    }
    let caption = captions::pascal::search(derivation, app.lang);
    let captioned = Captioned::new(app, &caption, area, LEAST_ENTRY_ROWS);
    let rows = entries(app, derivation, free, usize::from(area.width).min(64), captioned.rows);
    captioned.draw(canvas, area, rows);
}

/// The factors, and last of all the formula, which keeps its row however few there are.
fn draw_estimate(app: &App, derivation: &Derivation, canvas: &mut Canvas, area: Rect) {
    let above_formula = Rect { height: area.height.saturating_sub(1), ..area };
    let caption = captions::pascal::estimate(derivation, app.lang);
    let mut captioned = Captioned::new(app, &caption, above_formula, factors::ROWS);
    let formula = derivation.formula(area.width.into());
    captioned.legend.push(Row::of(formula, theme::current(&app.facts).bold()));
    // The factors mean nothing without a heading that introduces them.
    if captioned.heading.is_empty() && captioned.rows > factors::ROWS {
        let heading = captions::pascal::factors(derivation, app.lang);
        captioned
            .heading
            .extend((width(&heading) <= area.width.into()).then(|| Row::of(heading, PLAIN)));
    }
    let factors = factors::rows(derivation, app.lang);
    let factors = if captioned.heading.is_empty() { Vec::new() } else { factors.into() };
    captioned.draw(canvas, area, factors);
}

/// A bar for each entry, with the sum as a line across them.
fn entries(
    app: &App,
    derivation: &Derivation,
    free: usize,
    columns: usize,
    height: usize,
) -> Vec<Row> {
    let (&Derivation { k, sum, position, .. }, lang) = (derivation, app.lang);
    let entries = derivation.entries(height.saturating_sub(1).min(MOST_ENTRIES), free);
    let value = |n: usize| Amount::binomial(n, k);
    let values = entries.iter().filter_map(|entry| match entry {
        SearchRow::At { n, .. } => Some(width(&value(*n).fit(FIGURE))),
        SearchRow::Gap(_) => None,
    });
    let (gutter, figure) = (digits(free).max(2), 1 + values.max().unwrap_or(0).max(8));
    let length = columns.saturating_sub(gutter + figure + 1 + REMARKS).max(4);
    let line = length / 2;

    let mut header = Row::default();
    header.right("n", gutter, FAINT).right(
        if k < 10 { format!("C(n, {k})") } else { "C(n, k)".into() },
        figure,
        FAINT,
    );
    header
        .to(gutter + figure + 1 + line)
        .put(format!("╭ {} {}", lang.pick(["sum", "二項和"]), sum.fit(FIGURE)), STRONG);
    let mut rows = vec![header];
    for entry in entries {
        let mut row = Row::default();
        let (n, turn) = match entry {
            SearchRow::At { n, turn } => (n, turn),
            SearchRow::Gap(tries) => {
                let tries = grouped(tries);
                row.right("⋮", gutter, FAINT).to(gutter + figure + 1 + line).put("┊", STRONG);
                row.to(gutter + figure + 3 + length)
                    .put(tr!(lang, "{tries} more tries", "途中の {tries} 回"), FAINT);
                rows.push(row);
                continue;
            }
        };
        let fits = Some(n) <= position;
        let style = match turn {
            Some(_) if fits => theme::current(&app.facts),
            Some(_) => ALERT.not_bold(),
            None => FAINT,
        };
        // However close it is, a bar crosses the line only if it does not fit.
        let scaled = (value(n).share_of(sum) * line as f64).min(length as f64) as usize;
        let bar = if fits {
            scaled.clamp(usize::from(n >= k), line)
        } else {
            scaled.clamp(line + 1, length - 1)
        };
        row.right(n.to_string(), gutter, style).right(value(n).fit(FIGURE), figure, style).skip(1);
        row.left("■".repeat(bar.min(line)), line, style).put("┊", STRONG).left(
            "■".repeat(bar.saturating_sub(line)),
            length - line,
            style,
        );
        let verdict = match turn {
            Some(turn) if fits => tr!(lang, "try {turn}: fits", "{turn} 回目: 収まる"),
            Some(turn) => tr!(lang, "try {turn}: too big", "{turn} 回目: 超える"),
            None => String::new(),
        };
        row.skip(1).put(verdict, style).put(if position == Some(n) { " ✓" } else { "" }, STRONG);
        rows.push(row);
    }
    rows
}
