//! The formula, a bar for each coder, and what a fair reading of them needs. The rest scrolls.

mod chart;

use ratatui::{layout::Rect, style::Style};
use valli::Symbol;

use crate::{
    explain::{
        Amount,
        sizes::{Sizes, bits_each, words},
    },
    text::{Lang, decimal, grouped, tr, width, wrap},
    tui::{
        app::App,
        draw::{
            canvas::Canvas,
            layout::below,
            row::Row,
            screen_map::Window,
            theme::{self, ACCENT, FAINT, PLAIN, STRONG},
        },
    },
};

const NAMES: usize = 9;
/// The text keeps this many columns or rows, and the chart needs this much beside or under it.
const TEXT_COLUMNS: u16 = 44;
const TEXT_ROWS: u16 = 13;
const CHART: (u16, u16) = (32, 10);

pub fn draw(app: &App, sizes: &Sizes, canvas: &mut Canvas, mut area: Rect) {
    let has_chart = sizes.curve.len() > 1 && !app.stage.hidden.extras;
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
    let gap = || (area.height > 12).then(Row::default);
    let mut rows =
        if app.stage.hidden.extras { products(app, sizes) } else { formula(app, sizes, columns) };
    rows.extend(gap());
    rows.extend(bars(app, sizes, columns, area.height < 10));
    rows.extend(gap());
    rows.extend(
        words::reason(&sizes.cost, lang).into_iter().flat_map(|reason| paragraph(reason, PLAIN)),
    );
    rows.extend(paragraph(words::verdict(&sizes.cost, lang), STRONG));
    if app.stage.hidden.extras {
        return canvas.centre(area, &rows, 0);
    }
    rows.push(Row::default());
    rows.extend(paragraph(words::caveat(lang), FAINT));
    rows.extend(file(sizes, lang, columns).unwrap_or_default());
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

/// The formula and what it comes to.
fn formula(app: &App, sizes: &Sizes, columns: usize) -> Vec<Row> {
    let key = app.lang.pick(["■ code □ table", "■ 符号 □ 表"]);
    let room = columns.saturating_sub(width(key));
    let mut formula = Row::of(words::formula(&app.facts.subject, room.saturating_sub(1)), PLAIN);
    formula.to(room).put(key, FAINT);
    vec![formula, Row::of(words::result(&sizes.cost, app.lang), STRONG)]
}

/// The tour has not met logarithms, so it gets the two products that they are taken of.
fn products(app: &App, sizes: &Sizes) -> Vec<Row> {
    let (lang, subject) = (app.lang, &app.facts.subject);
    let power = |&count: &usize| {
        if count == 1 {
            format!("(1/{})", subject.len)
        } else {
            format!("({count}/{})^{count}", subject.len)
        }
    };
    let odds: String = subject.table.counts().iter().map(power).collect();
    let rounds = app.stepper.machine().plan().rounds().iter();
    let radices: Vec<_> =
        rounds.map(|round| Amount::binomial(round.remaining, round.count).fit(6)).collect();
    let (radices, all) = (radices.join(" × "), sizes.cost.arrangements.fit(12));
    vec![
        Row::of(tr!(lang, "by odds:   {odds}", "確率: {odds}"), PLAIN),
        Row::of(
            tr!(lang, "by counts: 1 in {radices} = {all}", "個数: {radices} = {all} 通り"),
            PLAIN,
        ),
        Row::of(
            tr!(
                lang,
                "Odds or counts, the table (□) costs extra.",
                "どちらの場合も、頻度表 (□) は別に要ります。"
            ),
            FAINT,
        ),
    ]
}

/// The tour leaves out the other coders. In a short pane, ANS gives its row to the reason.
fn bars(app: &App, sizes: &Sizes, columns: usize, is_short: bool) -> Vec<Row> {
    let mut coders = Vec::from(words::coders(sizes, app.lang));
    if app.stage.hidden.extras {
        coders.drain(1..4);
    } else if is_short {
        coders.remove(3);
    }
    let longest = coders.iter().map(|coder| coder.bits + coder.table as f64).fold(1.0, f64::max);
    let code_width = coders.iter().map(|coder| coder.show(coder.bits).len()).max().unwrap_or(0);
    let table_width = coders.iter().map(|coder| grouped(coder.table).len()).max().unwrap_or(0);
    let room = columns.saturating_sub(NAMES + code_width + table_width + 4);
    let scaled = |bits: f64| (bits * room as f64 / longest).round() as usize;
    let mut rows = Vec::new();
    for coder in &coders {
        let (style, bar) = if coder.name == "Valli" { (ACCENT, ACCENT) } else { (PLAIN, FAINT) };
        let (code, whole) = (scaled(coder.bits), scaled(coder.bits + coder.table as f64));
        let mut row = Row::of(coder.name, style);
        row.to(NAMES).put("■".repeat(code), bar).left("□".repeat(whole - code), room - code, bar);
        row.right(coder.show(coder.bits), code_width + 1, style);
        if coder.table > 0 {
            row.put(format!(" + {}", grouped(coder.table)), FAINT);
        }
        rows.push(row);
    }
    rows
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

fn file(sizes: &Sizes, lang: Lang, columns: usize) -> Option<Vec<Row>> {
    let (fields, total) = (sizes.file.as_ref()?, grouped(sizes.file_bytes()?));
    let title = tr!(lang, "The .vli file, {total} bytes:", ".vli ファイル ({total} バイト):");
    let mut rows = vec![Row::default(), Row::of(title, STRONG)];
    let len_width = fields.iter().map(|field| grouped(field.len()).len()).max().unwrap_or(0);
    for (name, bytes) in
        [["counts", "個数"], ["symbols", "記号"], ["number", "数"]].into_iter().zip(fields)
    {
        // More than fits is written, so that the row ends in an ellipsis.
        let hex: String = bytes.iter().take(columns).map(|byte| format!(" {byte:02x}")).collect();
        let mut row = Row::of(lang.pick(name), FAINT);
        row.to(NAMES).right(grouped(bytes.len()), len_width, FAINT).skip(1).put(hex, PLAIN);
        rows.push(row);
    }
    Some(rows)
}
