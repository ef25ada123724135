//! Every digit of the values, at the foot of the screen so that the narration can still be read.

use ratatui::layout::Rect;

use super::readers;
use crate::{
    text::{tr, width, wrap},
    tui::draw::{
        Canvas, Window,
        layout::{below, centred},
        theme::{ACCENT, FAINT, PLAIN, STRONG},
    },
    viewer::{
        App,
        action::{DialogAction, GeneralAction},
        dialogs::{FullValue, FullValues},
    },
};

/// There is room for the advice on one row.
const LEAST_COLUMNS: usize = 76;

pub fn draw(app: &App, canvas: &mut Canvas, full: &FullValues) {
    let (lang, screen) = (app.lang, canvas.buffer.area);
    let longest = full.values.iter().map(|value| value.digits.len()).max().unwrap_or(0);
    let per_row = usize::from(screen.width - 4).min(longest.max(LEAST_COLUMNS));
    let height = |value: &FullValue| 1 + value.digits.len().div_ceil(per_row);
    let rows: usize = full.values.iter().map(height).sum();
    // The advice keeps its rows when it changes, so that the digits stay still.
    let [offer, done] = copying(app, full).map(|text| wrap(&text, per_row));
    let advice_rows = offer.len().max(done.len());

    let all_rows = (advice_rows + rows + 2).try_into().unwrap_or(u16::MAX);
    let frame = centred(screen, per_row as u16 + 4, all_rows);
    let frame = Rect { y: (screen.height - frame.height).saturating_sub(1), ..frame };
    let inner = canvas.popup(frame, &full.title(lang));
    for (row, line) in if full.is_copied { done } else { offer }.iter().enumerate() {
        canvas.pen(inner, row).link(usize::MAX, DialogAction::Copy).put(line, STRONG);
    }

    let area = below(inner, advice_rows);
    let opening = full.values.iter().take(full.opening).map(height).sum();
    let window = Window::of_rows(canvas.scroll.dialog.unwrap_or(opening), rows, area.height.into());
    canvas.map.dialog = window;
    let keys = readers::keys(window, rows, lang);
    let with_steps = tr!(lang, "←→ step  {keys}", "←→ ステップ  {keys}");
    let offers_steps = app.steps_under_dialog() && width(&with_steps) < per_row;
    canvas.caption(frame, if offers_steps { &with_steps } else { &keys }, PLAIN);

    let mut top = 0;
    for value in &full.values {
        for row in top.max(window.first)..(top + height(value)).min(window.first + window.page) {
            let mut pen = canvas.pen(area, row - window.first);
            let Some(line) = (row - top).checked_sub(1) else {
                let style = if value.changed { ACCENT.reversed() } else { ACCENT };
                pen.put(lang.pick(value.name), style).skip(2).put(value.remark(lang), FAINT);
                continue;
            };
            let end = value.digits.len().min((line + 1) * per_row);
            pen.put(&value.digits[line * per_row..end], PLAIN);
        }
        top += height(value);
    }
}

/// How to copy the last value, and what is said once that is done.
fn copying(app: &App, full: &FullValues) -> [String; 2] {
    let lang = app.lang;
    let name = full.to_copy().map_or("", |value| lang.pick(value.name));
    let decoding = match full.has_number && app.passes_dialog(GeneralAction::AskMessage.into()) {
        true => lang.pick([
            " To decode it, press i and Tab, and paste.",
            "復号するには、i、Tab の順に押して貼り付けます。",
        ]),
        false => "",
    };
    [
        tr!(
            lang,
            "Press c to copy the {name}.{decoding}",
            "c キーで{name}をコピーします。{decoding}"
        ),
        tr!(
            lang,
            "Copied, if this terminal allows it. It is also printed when you quit.",
            "端末が対応していれば、コピーされました。終了時にも表示します。"
        ),
    ]
}
