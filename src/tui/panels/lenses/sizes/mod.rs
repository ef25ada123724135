//! The verdict, a bar for each coder, and what is stored. The rest scrolls.

mod chart;
mod stored;

use ratatui::{layout::Rect, style::Style};
use valli::Symbol;

use crate::{
    explain::sizes::{Cost, bits_each, words},
    text::{Lang, decimal, grouped, width, wrap},
    tui::{
        app::{App, overview::Sizes},
        draw::{
            Canvas, Row, Window,
            layout::below,
            theme::{self, ACCENT, FAINT, PLAIN, STRONG},
        },
    },
};

const NAMES: usize = 12;
/// The text keeps this many columns or rows, and the chart needs this much beside or under it.
const TEXT_COLUMNS: u16 = 46;
const TEXT_ROWS: u16 = 15;
const CHART: (u16, u16) = (32, 10);

pub fn draw(app: &App, sizes: &Sizes, canvas: &mut Canvas, mut area: Rect) {
    let has_chart = sizes.curve.len() > 1 && !app.content.lenses.is_single();
    if has_chart && area.width >= TEXT_COLUMNS + CHART.0 && area.height >= CHART.1 {
        let text = TEXT_COLUMNS.max(area.width * 2 / 5);
        chart::draw(
            app,
            sizes,
            canvas,
            Rect { x: area.x + text + 2, width: area.width - text - 2, ..area },
        );
        area.width = text;
    } else if has_chart && area.height > TEXT_ROWS + CHART.1 {
        chart::draw(app, sizes, canvas, below(area, usize::from(TEXT_ROWS) + 1));
        area.height = TEXT_ROWS;
    }
    let (lang, subject, columns) = (app.lang, &app.facts.subject, usize::from(area.width));
    let paragraph = |text: String, style: Style| {
        wrap(&text, columns).into_iter().map(move |line| Row::of(line, style))
    };
    let cost = &sizes.cost;
    let mut rows: Vec<_> = [cost.against_raw(lang), cost.shortest(lang)]
        .into_iter()
        .flat_map(|verdict| paragraph(verdict, STRONG))
        .collect();
    rows.extend(bars(cost, lang, columns));
    let mut key = Row::of(words::ideal(lang), FAINT);
    let squares = lang.pick(["□ table", "□ 表"]);
    key.skip(1).to(columns.saturating_sub(width(squares))).put(squares, FAINT);
    rows.push(key);
    if app.content.lenses.is_single() {
        return canvas.centre(area, &rows, 0);
    }
    rows.push(Row::default());
    rows.extend(stored::rows(&sizes.stored, lang, columns));
    rows.extend([
        Row::default(),
        Row::of(words::formula(subject, columns), PLAIN),
        Row::of(words::result(cost, lang), PLAIN),
    ]);
    rows.extend(words::reason(cost, lang).into_iter().flat_map(|reason| paragraph(reason, PLAIN)));
    rows.push(Row::default());
    rows.extend(paragraph(words::caveat(lang), FAINT));
    if subject.distinct() > 0 {
        rows.extend([Row::default(), symbol_row(words::symbol_heads(lang), FAINT, FAINT, columns)]);
    }

    // There may be very many symbols, so only those in view are written out.
    let window =
        Window::of_rows(app.scroll.lens, rows.len() + subject.distinct(), area.height.into());
    canvas.map.lens = window;
    for (y, line) in (window.first..rows.len() + subject.distinct()).take(window.page).enumerate() {
        let row = rows.get(line).cloned().unwrap_or_else(|| {
            let symbol = Symbol(line - rows.len());
            let (count, each) =
                (grouped(subject.table.counts()[symbol.0]), decimal(bits_each(subject, symbol)));
            let texts = [subject.label(symbol), &count, &sizes.huffman.codeword(symbol), &each];
            symbol_row(texts, theme::label(subject, symbol).bold(), PLAIN, columns)
        });
        canvas.pen(area, y).row(&row);
    }
}

/// The code and then the table, with both in figures where there is room.
fn bars(cost: &Cost, lang: Lang, columns: usize) -> [Row; 5] {
    let coders = cost.coders();
    let longest = coders.iter().map(|coder| coder.total()).fold(1.0, f64::max);
    let widest =
        |figures: &[String]| figures.iter().map(|figure| figure.len() + 1).max().unwrap_or(0);
    let totals = coders.map(|coder| coder.show(coder.total()));
    let parts = coders.map(|coder| match coder.table {
        0 => String::new(),
        table => format!("{} + {} =", coder.show(coder.code), grouped(table)),
    });
    let room = columns.saturating_sub(NAMES + widest(&totals));
    let parts_width = Some(widest(&parts)).filter(|&width| 2 * width < room).unwrap_or(0);
    let room = room - parts_width;
    let scaled = |bits: f64| (bits * room as f64 / longest).round() as usize;
    std::array::from_fn(|i| {
        let (style, bar) = if i + 1 == coders.len() { (ACCENT, ACCENT) } else { (PLAIN, FAINT) };
        let (code, whole) = (scaled(coders[i].code), scaled(coders[i].total()));
        let mut row = Row::of(coders[i].label(lang), style);
        row.to(NAMES).put("■".repeat(code), bar).left("□".repeat(whole - code), room - code, bar);
        if parts_width > 0 {
            row.right(&parts[i], parts_width, FAINT);
        }
        row.right(&totals[i], widest(&totals), style);
        row
    })
}

fn symbol_row(
    [label, count, codeword, each]: [&str; 4],
    label_style: Style,
    style: Style,
    columns: usize,
) -> Row {
    let mut row = Row::of(label, label_style);
    row.to(7).right(count, 7, style).skip(2).put(codeword, style).skip(1);
    row.to(columns.min(60).saturating_sub(width(each))).put(each, style);
    row
}
