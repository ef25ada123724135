//! Bars for each coder, what they do and do not show, and the `.vli` file.

use ratatui::{layout::Rect, style::Style};

use crate::{
    explain::sizes::{Sizes, WORD_BITS, caveats},
    text::{Lang, grouped, padded, tr, wrap},
    tui::{
        app::App,
        canvas::{Canvas, Window},
        theme::{ACCENT, CHANGED, FAINT, PLAIN, STRONG},
    },
};

const NAMES: usize = 9;

type Row = Vec<(String, Style)>;

pub fn draw(app: &App, sizes: &Sizes, canvas: &mut Canvas, area: Rect) -> Option<String> {
    let (lang, columns) = (app.lang, usize::from(area.width));
    let mut rows = bars(sizes, lang, columns);
    let paragraph =
        |text: &str, style| wrap(text, columns).into_iter().map(move |line| vec![(line, style)]);
    rows.extend(paragraph(&sizes.verdict(lang), STRONG));
    rows.extend(file(sizes, lang, columns).unwrap_or_default());
    rows.extend(caveats(lang).iter().flat_map(|caveat| paragraph(caveat, PLAIN)));

    let window = Window::of_rows(app.scroll.lens, rows.len(), area.height.into());
    canvas.map.lens = window;
    for (y, row) in rows[window.first..].iter().enumerate() {
        let mut pen = canvas.pen(area, y);
        for (text, style) in row {
            pen.put(text, *style);
        }
    }
    Some(match window.furthest {
        0 => tr!(lang, "bits: █ code + ░ table", "ビット: █ 符号 + ░ 表"),
        _ => tr!(
            lang,
            "█ code ░ table  {WORD_BITS}-bit words  j k more",
            "█ 符号 ░ 表  {WORD_BITS} ビット語  j k 続き"
        ),
    })
}

fn bars(sizes: &Sizes, lang: Lang, columns: usize) -> Vec<Row> {
    let coders = sizes.rows(lang);
    let longest = coders.iter().map(|(_, code, table)| code + table).max().unwrap_or(0).max(1);
    let code_width = coders.iter().map(|(_, code, _)| grouped(code).len()).max().unwrap_or(0);
    let room = columns.saturating_sub(NAMES + code_width + grouped(sizes.table).len() + 4);
    let scaled = |bits: u64| ((bits * room as u64 + longest / 2) / longest) as usize;
    let bar = |(i, (name, code, table)): (usize, (&str, u64, u64))| {
        let style = if i + 1 == coders.len() { CHANGED } else { PLAIN };
        let (solid, whole) = (scaled(code), scaled(code + table));
        vec![
            (padded(name, NAMES), style),
            ("█".repeat(solid), if style == PLAIN { ACCENT } else { style }),
            ("░".repeat(whole - solid) + &" ".repeat(room - whole), FAINT),
            (format!(" {:>code_width$}", grouped(code)), style),
            (if table > 0 { format!(" + {}", grouped(table)) } else { String::new() }, FAINT),
        ]
    };
    coders.into_iter().enumerate().map(bar).collect()
}

fn file(sizes: &Sizes, lang: Lang, columns: usize) -> Option<Vec<Row>> {
    let (fields, total) = (sizes.file.as_ref()?, grouped(sizes.file_bytes()?));
    let mut rows = vec![vec![(
        tr!(lang, "The .vli file, {total} bytes:", ".vli ファイル ({total} バイト):"),
        ACCENT,
    )]];
    let len_width = fields.iter().map(|field| grouped(field.len()).len()).max().unwrap_or(0);
    for (name, bytes) in
        [["counts", "個数"], ["symbols", "記号"], ["number", "数"]].into_iter().zip(fields)
    {
        let name = lang.pick(name);
        // More than fits is written, so that the row ends in an ellipsis.
        let hex = bytes.iter().take(columns).map(|byte| format!(" {byte:02x}")).collect();
        let label = format!("{}{:>len_width$} ", padded(name, NAMES), grouped(bytes.len()));
        rows.push(vec![(label, FAINT), (hex, PLAIN)]);
    }
    Some(rows)
}
