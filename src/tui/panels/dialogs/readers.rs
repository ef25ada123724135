//! The popups to read.

use ratatui::layout::Rect;
use unicode_segmentation::UnicodeSegmentation;

use super::{help, score};
use crate::{
    exercises::quiz::Score,
    text::{Lang, grouped, tr, width},
    tui::draw::{
        Canvas, Window,
        layout::centred,
        theme::{PLAIN, TYPED},
    },
    viewer::App,
};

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
    let window = Window::of_rows(canvas.scroll.dialog.unwrap_or(0), rows, inner.height.into());
    canvas.map.dialog = window;
    canvas.caption(area, &keys(window, rows, lang), PLAIN);
    (inner, window.first)
}

/// How to scroll through so many rows, if they need it, and how to close.
pub fn keys(window: Window, rows: usize, lang: Lang) -> String {
    let (last, rows) = (grouped(window.first + window.page), grouped(rows));
    match window.furthest {
        0 => tr!(lang, "Esc close", "Esc 閉じる"),
        _ => tr!(
            lang,
            "↑↓ scroll (line {last} of {rows})  Esc close",
            "↑↓ スクロール ({last}/{rows} 行)  Esc 閉じる"
        ),
    }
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

pub fn draw_score(lang: Lang, canvas: &mut Canvas, score: &Score) {
    let rows = score::rows(score, lang);
    let title = lang.pick(Score::TITLE);
    let (inner, first) = reader(lang, canvas, title, score::WIDTH, rows.len());
    canvas.rows(inner, &rows[first..]);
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
