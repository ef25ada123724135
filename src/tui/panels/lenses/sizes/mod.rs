//! The verdict and a bar for each coder. What each coder is, and what is stored, scroll into view.

#[cfg(any(test, feature = "page"))]
pub mod apart;
mod chart;
mod stored;

use ratatui::{layout::Rect, style::Style};
use valli::Symbol;

use crate::{
    explain::{
        pictures::captions,
        sizes::{
            picture::{SizeBar, Sizes},
            verdict::Method,
            words,
        },
    },
    subject::Subject,
    text::{Lang, Text, width, wrap},
    tui::draw::{
        Canvas, Row, Window,
        layout::below,
        theme::{self, ACCENT, FAINT, PLAIN, STRONG},
    },
    viewer::{
        Lens,
        app::{App, Audience},
    },
};

/// The columns for a coder's name.
const NAMES: usize = 12;
/// The bars keep this many columns, before the figures for their parts get any.
const SHORTEST_BAR: usize = 12;
/// The text keeps this many columns or rows, and the chart needs this much beside or under it.
const TEXT_COLUMNS: u16 = 44;
const TEXT_ROWS: u16 = 12;
const CHART_COLUMNS: u16 = 35;
const CHART_ROWS: u16 = 11;
const TALLEST_CHART: u16 = 20;

/// Rows that belong together, so the view shows all of them or none.
struct Section {
    /// What it is about, to say when it is the next out of view.
    topic: Text,
    rows: Vec<Row>,
}

pub fn draw(app: &App, sizes: &Sizes, canvas: &mut Canvas, mut area: Rect) {
    if let Some(chart) = &sizes.chart {
        if area.width >= TEXT_COLUMNS + CHART_COLUMNS && area.height >= CHART_ROWS {
            let text = TEXT_COLUMNS.max(area.width * 2 / 5);
            let beside = Rect { x: area.x + text + 2, width: area.width - text - 2, ..area };
            chart::draw(chart, app.lang, canvas, beside);
            area.width = text;
        } else if area.height > TEXT_ROWS + CHART_ROWS {
            let text = TEXT_ROWS.max(area.height.saturating_sub(TALLEST_CHART));
            chart::draw(chart, app.lang, canvas, below(area, usize::from(text) + 1));
            area.height = text;
        }
    }
    let (subject, columns) = (&app.facts.subject, usize::from(area.width));
    let mut sections = vec![summary(sizes, app.lang, columns, area.height.into())];
    sections.extend(coders(app, sizes, columns));
    sections.extend(details(app, sizes, columns));
    let rows: Vec<_> = sections.iter().flat_map(|section| &section.rows).collect();

    // There may be very many symbols after the sections, so only those in view are written out.
    let total = rows.len() + subject.distinct();
    // Beside the ledger, it is the ledger that scrolls.
    let scrolls = canvas.map.chosen_lens(app) != Lens::Ledger;
    let window =
        Window::of_rows(if scrolls { canvas.scroll.lens } else { 0 }, total, area.height.into());
    canvas.map.lens = window;
    canvas.map.description = captions::lists::sizes(&sizes.cost, app.lang).paragraph(app.lang);
    let mut end = total.min(window.first + window.page);
    if let Some((start, topic)) = cut_section(&sections, window) {
        end = start;
        if canvas.audience == Audience::Terminal {
            canvas.pen(area, window.page - 1).put(words::more(topic, scrolls, app.lang), FAINT);
        }
    }
    for (y, line) in (window.first..end).enumerate() {
        let of_symbol = || symbol_cost(subject, sizes, Symbol(line - rows.len()), columns);
        let row = rows.get(line).copied().cloned().unwrap_or_else(of_symbol);
        canvas.pen(area, y).row(&row);
    }
    if canvas.audience == Audience::Terminal && scrolls {
        canvas.mark_more(area, window);
    }
}

/// The first row and the topic of the section that would be cut off at the foot of the view. The
/// view's last row is kept to name it.
fn cut_section(sections: &[Section], window: Window) -> Option<(usize, Text)> {
    let (mut start, end) = (0, (window.first + window.page).saturating_sub(1));
    for (place, section) in sections.iter().enumerate() {
        // The last section heads the list of symbols, and needs one of them under it.
        let needed = section.rows.len() + usize::from(place + 1 == sections.len());
        if start + needed > end {
            // One that fills most of the view has to be read a part at a time.
            let can_wait = start > window.first + window.page / 3;
            return (can_wait && window.first < window.furthest).then_some((start, section.topic));
        }
        start += section.rows.len();
    }
    None
}

impl Section {
    /// It is set apart from the one before.
    fn new(topic: Text, rows: Vec<Row>) -> Self {
        Self { topic, rows: [vec![Row::default()], rows].concat() }
    }
}

fn paragraph(text: &str, columns: usize, style: Style) -> Vec<Row> {
    wrap(text, columns).into_iter().map(|line| Row::of(line, style)).collect()
}

/// The verdict and the bars, in a view of so many rows.
fn summary(sizes: &Sizes, lang: Lang, columns: usize, height: usize) -> Section {
    let mut verdict = paragraph(&sizes.cost.against_raw(lang), columns, STRONG);
    // The words and the first bar both give the original's size, so a short pane keeps only one.
    let first = usize::from(verdict.len() == 1 && sizes.bars.len() + 1 >= height);
    let mut bars = bars(&sizes.bars[first..], lang, columns);
    if verdict.len() > 1 && verdict.len() + bars.len() >= height {
        verdict = paragraph(&sizes.cost.in_all(lang), columns, STRONG);
    }
    if verdict.len() + bars.len() > height {
        verdict.clear();
    }
    // Valli's own bar is the last, and must not be the one that is out of view.
    let count = sizes.bars.len() - first;
    if count > height {
        bars[..count].reverse();
    }
    Section { topic: ["the sizes", "大きさ"], rows: [verdict, bars].concat() }
}

/// What the bars stand for, in words.
fn coders(app: &App, Sizes { cost, .. }: &Sizes, columns: usize) -> Vec<Section> {
    let (lang, plain) = (app.lang, |text: String| paragraph(&text, columns, PLAIN));
    let opening = [paragraph(&cost.shortest(lang), columns, STRONG), plain(words::ideal(lang))];
    let mut sections = vec![Section::new(["what each coder is", "各方式の説明"], opening.concat())];
    for coder in cost.coders() {
        let introduction = words::introduction(&coder, &app.facts.subject, lang);
        sections.push(Section::new(["the next coder", "次の方式"], plain(introduction)));
    }
    let bound = |reason| Section::new(["the Shannon bound", "シャノン限界"], plain(reason));
    sections.extend(words::reason(cost, lang).map(bound));
    sections
}

/// Where Valli's size comes from. The last section heads the symbols' costs.
fn details(app: &App, sizes: &Sizes, columns: usize) -> Vec<Section> {
    let (lang, subject) = (app.lang, &app.facts.subject);
    let mut formula = paragraph(lang.pick(words::FORMULA_TITLE), columns, STRONG);
    formula.push(Row::of(words::formula(subject, columns), PLAIN));
    formula.extend(paragraph(&words::result(&sizes.cost, lang), columns, PLAIN));
    let bits = stored::bits(&sizes.stored, lang, columns);
    let mut sections = vec![
        Section::new(["the number’s size", "符号値の大きさ"], formula),
        Section::new(["the bits that are stored", "保存するビット"], bits),
    ];
    if let Some(bytes) = stored::bytes(&sizes.stored, lang, columns) {
        sections.push(Section::new(["the .vli file", ".vli ファイル"], bytes));
    }
    if subject.distinct() > 0 {
        let mut heads = paragraph(lang.pick(words::SYMBOLS_TITLE), columns, STRONG);
        heads.push(symbol_row(words::symbol_heads(lang), FAINT, FAINT, columns));
        sections.push(Section::new(["each symbol’s cost", "記号ごとのビット数"], heads));
    }
    sections
}

fn symbol_cost(subject: &Subject, sizes: &Sizes, symbol: Symbol, columns: usize) -> Row {
    let entries = words::symbol_row(subject, &sizes.huffman, symbol);
    let label = theme::label(subject, symbol).bold();
    symbol_row(entries.each_ref().map(String::as_str), label, PLAIN, columns)
}

/// A bar for each coder, with its code and its table in figures if there is room, and then a key.
fn bars(bars: &[SizeBar], lang: Lang, columns: usize) -> Vec<Row> {
    let widest = |figure: fn(&SizeBar) -> &String| {
        bars.iter().map(|bar| figure(bar).len() + 1).max().unwrap_or(0)
    };
    let (totals, parts) = (widest(|bar| &bar.total), widest(|bar| &bar.parts));
    let room = columns.saturating_sub(NAMES + totals + " ◀".chars().count());
    let parts = if parts + SHORTEST_BAR <= room { parts } else { 0 };
    let length = room - parts;
    let bar = |bar: &SizeBar| {
        let (style, ink) =
            if bar.method == Method::Valli { (ACCENT, ACCENT) } else { (PLAIN, FAINT) };
        let [code, whole] = bar.ends.map(|share| (share * length as f64).round() as usize);
        let mut row = Row::of(lang.pick(bar.method.label()), style);
        row.to(NAMES).put("■".repeat(code), ink).left("□".repeat(whole - code), length - code, ink);
        if parts > 0 {
            row.right(&bar.parts, parts, FAINT);
        }
        row.right(&bar.total, totals, style).put(if bar.is_shortest { " ◀" } else { "" }, STRONG);
        row
    };
    let mut key = Row::of(lang.pick(words::BAR_KEY), FAINT);
    if bars.iter().any(|bar| bar.is_shortest) {
        key.put(lang.pick(words::SHORTEST_KEY), FAINT);
    }
    bars.iter().map(bar).chain([key]).collect()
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
