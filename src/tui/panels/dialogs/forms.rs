//! The popups to type in.

use ratatui::layout::Rect;

use crate::{
    input::{file, folder},
    text::{Lang, Phrase, wrap},
    tui::{
        draw::{
            Canvas, Window,
            layout::centred,
            theme::{ACCENT, ALERT, FAINT, PLAIN, SELECTED, STRONG, TYPED},
        },
        panels::{field::draw_field, prose::paragraph},
    },
    viewer::{
        action::DialogAction,
        app::App,
        dialogs::{FORM_FIELDS, Goal, MessageForm, Picker, PickerItem, Prompt},
    },
};

const WIDTH: u16 = 80;
/// The rows kept for advice, so that a popup does not change its height with every field.
const ADVICE_ROWS: usize = 2;

/// A popup to type in, whose last rows show a mistake or else some advice. Returns the rest.
fn form(
    canvas: &mut Canvas,
    title: &str,
    rows: u16,
    keys: &str,
    advice: Result<&str, &str>,
) -> Rect {
    let (text, style) = match advice {
        Ok(advice) => (advice.to_owned(), FAINT),
        Err(problem) => (format!("✗ {problem}"), ALERT),
    };
    let screen = canvas.buffer.area;
    let lines = wrap(&text, usize::from(WIDTH.min(screen.width) - 4)).len();
    let lines = lines.clamp(ADVICE_ROWS, usize::from(screen.height / 2) - 1) as u16;
    let area = centred(screen, WIDTH, rows + lines + 2);
    let inner = canvas.popup(area, title);
    canvas.caption(area, keys, PLAIN);
    paragraph(canvas, Rect { y: inner.bottom() - lines, height: lines, ..inner }, &text, style);
    Rect { height: inner.height - lines, ..inner }
}

fn advice<'a>(
    lang: Lang,
    problem: &'a Option<Phrase>,
    otherwise: &'a str,
) -> Result<&'a str, &'a str> {
    problem.as_ref().map_or(Ok(otherwise), |problem| Err(problem.get(lang)))
}

pub fn draw_prompt(app: &App, canvas: &mut Canvas, prompt: &Prompt) {
    let (lang, (title, help)) = (app.lang, prompt.goal.words(app.last_step(), app.lang));
    let keys = match prompt.goal {
        Goal::Step | Goal::Find => lang.pick(["Enter go  Esc close", "Enter 移動  Esc 閉じる"]),
        Goal::Letters => lang.pick(["Enter add  Esc close", "Enter 追加  Esc 閉じる"]),
        Goal::Save | Goal::Replace => {
            lang.pick(["Enter save  Esc close", "Enter 保存  Esc 閉じる"])
        }
    };
    let inner = form(canvas, lang.pick(title), 1, keys, advice(lang, &prompt.problem, &help));
    draw_field(canvas.pen(inner, 0).put("▶ ", ACCENT), &prompt.field, true);
}

pub fn draw_message_form(lang: Lang, canvas: &mut Canvas, entry: &MessageForm) {
    let title = lang.pick([
        "Type a message, or a number and a table",
        "メッセージ、または符号値と頻度表を入力",
    ]);
    let keys = lang
        .pick(["Tab next field  Enter load  Esc close", "Tab 次の欄  Enter 読み込む  Esc 閉じる"]);
    let inner =
        form(canvas, title, 5, keys, advice(lang, &entry.problem, lang.pick(entry.advice())));
    canvas.pen(inner, 1).put(lang.pick(["  or", "  または"]), FAINT);
    for (i, (row, (name, _))) in [0, 2, 3].into_iter().zip(FORM_FIELDS).enumerate() {
        let (mark, style) = if i == entry.focus { ("▶ ", ACCENT) } else { ("  ", PLAIN) };
        let mut pen = canvas.pen(inner, row);
        pen.link(usize::MAX, DialogAction::Choose(i)).left(
            format!("{mark}{}", lang.pick(name)),
            lang.pick([11, 14]),
            style,
        );
        draw_field(&mut pen, &entry.fields[i], i == entry.focus);
    }
}

pub fn draw_picker(lang: Lang, canvas: &mut Canvas, picker: &Picker) {
    let title = lang.pick(["Open a sample or a file", "サンプルやファイルを開く"]);
    let keys = lang.pick([
        "↑↓ choose  Tab complete  Enter open  Esc close",
        "↑↓ 選ぶ  Tab 補完  Enter 開く  Esc 閉じる",
    ]);
    let (folder, height) =
        (file::name(&picker.folder), canvas.buffer.area.height.clamp(12, 40) - 6);
    let has_files = !folder.is_empty();
    // A narrow list has no room for what each sample is, so the chosen one's goes under it.
    let has_lessons = canvas.buffer.area.width >= WIDTH;
    let remark = match picker.matches().nth(picker.selected) {
        Some((_, PickerItem::Sample(sample))) if !has_lessons => lang.pick(sample.lesson),
        _ => &folder,
    };
    let inner = form(canvas, title, height, keys, advice(lang, &picker.problem, remark));
    draw_field(
        canvas.pen(inner, 0).put(
            lang.pick(if has_files {
                ["Filter or path ▶ ", "絞り込み、パス ▶ "]
            } else {
                ["Filter ▶ ", "絞り込み ▶ "]
            }),
            ACCENT,
        ),
        &picker.filter,
        true,
    );

    let window =
        Window::around(picker.selected, picker.matches().len(), usize::from(inner.height) - 1);
    if picker.matches().len() == 0 && has_files {
        canvas.pen(inner, 1).put(
            lang.pick([
                "  No match. Enter tries this as a path.",
                "  該当なし。Enter でパスとして開きます。",
            ]),
            FAINT,
        );
    }
    for (i, (name, item)) in picker.matches().enumerate().skip(window.first).take(window.page) {
        let (mark, style) = match item {
            _ if i == picker.selected => ("▶ ", SELECTED),
            PickerItem::Found(folder::FolderEntry::Folder(_)) => ("  ", STRONG),
            _ => ("  ", PLAIN),
        };
        let mut pen = canvas.pen(inner, 1 + i - window.first);
        pen.link(usize::MAX, DialogAction::Choose(i)).put(mark, ACCENT).left(
            name,
            14,
            style.patch(TYPED),
        );
        if let (PickerItem::Sample(sample), true) = (item, has_lessons) {
            pen.put(lang.pick(sample.lesson), FAINT);
        }
    }
}
