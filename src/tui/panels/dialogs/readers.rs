//! The popups to read.

use ratatui::layout::Rect;
use unicode_segmentation::UnicodeSegmentation;

use super::{help, score};
use crate::{
    exercises::quiz::Score,
    text::{Lang, grouped, tr, width, wrap},
    tui::draw::{
        Canvas, Window,
        layout::centred,
        theme::{ACCENT, FAINT, PLAIN, STRONG, TYPED},
    },
    viewer::{App, action::DialogAction, dialogs::FullValues},
};

/// The full values have room for their advice on one row.
const VALUES_COLUMNS: usize = 76;

/// A popup of `rows` rows to read. Returns the room inside, and which rows are in view.
fn reader(
    lang: Lang,
    canvas: &mut Canvas,
    title: &str,
    columns: u16,
    rows: usize,
) -> (Rect, usize) {
    let area =
        centred(canvas.buffer.area, columns, rows.saturating_add(2).try_into().unwrap_or(u16::MAX));
    let inner = canvas.popup(area, title);
    let window = Window::of_rows(canvas.scroll.dialog, rows, inner.height.into());
    canvas.map.dialog = window;
    let (last, rows) = (grouped(window.first + window.page), grouped(rows));
    let caption = match window.furthest {
        0 => tr!(lang, "Esc close", "Esc 閉じる"),
        _ => tr!(
            lang,
            "↑↓ scroll (line {last} of {rows})  Esc close",
            "↑↓ スクロール ({last}/{rows} 行)  Esc 閉じる"
        ),
    };
    canvas.caption(area, &caption, PLAIN);
    (inner, window.first)
}

pub fn draw_help(app: &App, canvas: &mut Canvas) {
    let lang = app.lang;
    let columns = canvas.buffer.area.width.min(help::WIDTH + 4);
    let rows = help::rows(&app.content.keys, lang, usize::from(columns - 4));
    let (inner, first) = reader(
        lang,
        canvas,
        lang.pick(["Help: the keys, and then a glossary", "ヘルプ: キーと用語集"]),
        columns,
        rows.len(),
    );
    canvas.rows(inner, &rows[first..]);
}

pub fn draw_full_values(lang: Lang, canvas: &mut Canvas, full: &FullValues) {
    let values = &full.values;
    let longest = values.iter().map(|(_, digits)| digits.len()).max().unwrap_or(0);
    let columns = usize::from(canvas.buffer.area.width).min(longest.max(VALUES_COLUMNS) + 4);
    let per_row = columns - 4;
    let height = |digits: &String| 1 + digits.len().div_ceil(per_row);
    // The advice keeps its rows when it changes, so that the digits stay still.
    let [offer, done] = copying(full, lang).map(|text| wrap(&text, per_row));
    let mut top = offer.len().max(done.len());
    let rows = top + values.iter().map(|(_, digits)| height(digits)).sum::<usize>();
    let (inner, first) = reader(lang, canvas, &full.title(lang), columns as u16, rows);

    let advice = if full.is_copied { done } else { offer };
    for (row, line) in advice.iter().skip(first).enumerate() {
        canvas.pen(inner, row).link(usize::MAX, DialogAction::Copy).put(line, STRONG);
    }
    for (name, digits) in values {
        for row in top.max(first)..(top + height(digits)).min(first + usize::from(inner.height)) {
            let mut pen = canvas.pen(inner, row - first);
            let Some(line) = (row - top).checked_sub(1) else {
                pen.put(lang.pick(*name), ACCENT)
                    .skip(2)
                    .put(FullValues::length(digits, lang), FAINT);
                continue;
            };
            pen.put(&digits[line * per_row..digits.len().min((line + 1) * per_row)], PLAIN);
        }
        top += height(digits);
    }
}

/// How to copy the number, and what is said once that is done.
fn copying(full: &FullValues, lang: Lang) -> [String; 2] {
    let name = full.number().map_or("", |(name, _)| lang.pick(*name));
    [
        tr!(
            lang,
            "Press c to copy the {name}. To decode it, press i and Tab, and paste.",
            "c キーで{name}をコピーします。復号するには、i、Tab の順に押して貼り付けます。"
        ),
        tr!(
            lang,
            "Copied, if this terminal allows it. It is also printed when you quit.",
            "端末が対応していれば、コピーされました。終了時にも表示します。"
        ),
    ]
}

pub fn draw_score(lang: Lang, canvas: &mut Canvas, score: &Score) {
    let rows = score::rows(score, lang);
    let title = lang.pick(Score::TITLE);
    let (inner, _) = reader(lang, canvas, title, score::WIDTH, rows.len());
    canvas.rows(inner, &rows);
}

/// Its rows run from edge to edge, as a terminal would wrap them, so a selection takes no border along.
pub fn draw_share(lang: Lang, canvas: &mut Canvas, text: &str) {
    let screen = canvas.buffer.area;
    let (mut lines, mut line) = (Vec::new(), String::new());
    for cluster in text.graphemes(true) {
        if width(&line) + width(cluster) > screen.width.into() {
            lines.push(std::mem::take(&mut line));
        }
        line += cluster;
    }
    lines.push(line);
    let title = if lines.len() + 2 <= screen.height.into() {
        ["Send this to a friend to decode", "友だちに送って、復号してもらいましょう"]
    } else {
        [
            "To copy all of it, quit: it is then printed",
            "終了すると、全体をコピーできる形で表示します",
        ]
    };
    let (inner, first) = reader(lang, canvas, lang.pick(title), screen.width, lines.len());
    let in_view = &lines[first..lines.len().min(first + usize::from(inner.height))];
    for (row, line) in in_view.iter().enumerate() {
        let whole_width = Rect { x: 0, width: screen.width, ..inner };
        canvas.pen(whole_width, row).left(line, screen.width.into(), TYPED);
    }
    canvas.map.line_to_copy = Some((inner.y, in_view.concat()));
}
