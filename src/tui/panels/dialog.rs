//! The popups.

use ratatui::layout::Rect;
use unicode_segmentation::UnicodeSegmentation;

use super::{help, prose::paragraph, score};
use crate::{
    input::file,
    text::{Lang, Phrase, glyph, grouped, tr, width},
    tui::{
        action::Action,
        app::App,
        canvas::{Canvas, Pen},
        dialogs::{Dialog, Entry, Field, Goal, Item, Picker, Prompt, Sheet},
        layout::centred,
        screen_map::Window,
        theme::{ACCENT, ALERT, FAINT, PLAIN, SELECTED, STRONG, TYPED},
    },
};

const WIDTH: u16 = 80;

pub fn draw(app: &App, dialog: &Dialog, canvas: &mut Canvas) {
    canvas.map.cursor = None;
    match dialog {
        Dialog::Help { first } => draw_help(app.lang, canvas, *first),
        Dialog::Values { sheet, first } => draw_sheet(app.lang, canvas, sheet, *first),
        Dialog::Score(score) => {
            let rows = score::rows(score, app.lang);
            let title = app.lang.pick(["The quiz, idea by idea", "クイズの結果 (考え方ごと)"]);
            let (inner, _) = reader(app.lang, canvas, title, score::WIDTH, rows.len(), 0);
            canvas.rows(inner, &rows);
        }
        Dialog::Prompt(prompt) => draw_prompt(app, canvas, prompt),
        Dialog::Entry(entry) => draw_entry(app.lang, canvas, entry),
        Dialog::Picker(picker) => draw_picker(app.lang, canvas, picker),
    }
}

/// A popup of `rows` rows to read. Returns the room inside, and which rows are in view.
fn reader(
    lang: Lang,
    canvas: &mut Canvas,
    title: &str,
    columns: u16,
    rows: usize,
    first: usize,
) -> (Rect, usize) {
    let area =
        centred(canvas.buffer.area, columns, rows.saturating_add(2).try_into().unwrap_or(u16::MAX));
    let inner = canvas.popup(area, title);
    let window = Window::of_rows(first, rows, inner.height.into());
    canvas.map.dialog = window;
    let (last, rows) = (grouped(window.first + window.page), grouped(rows));
    let caption = match window.furthest {
        0 => tr!(lang, "Esc close", "Esc 閉じる"),
        _ => tr!(
            lang,
            "↑↓ scroll, {last}/{rows}  Esc close",
            "↑↓ スクロール {last}/{rows}  Esc 閉じる"
        ),
    };
    canvas.caption(area, &caption, PLAIN);
    (inner, window.first)
}

fn draw_help(lang: Lang, canvas: &mut Canvas, first: usize) {
    let columns = canvas.buffer.area.width.min(help::WIDTH + 4);
    let rows = help::rows(lang, usize::from(columns - 4));
    let (inner, first) = reader(
        lang,
        canvas,
        lang.pick(["Help: the keys, and then a glossary", "ヘルプ: キーと用語集"]),
        columns,
        rows.len(),
        first,
    );
    canvas.rows(inner, &rows[first..]);
}

fn draw_sheet(lang: Lang, canvas: &mut Canvas, Sheet { step, values }: &Sheet, first: usize) {
    let longest = values.iter().map(|(_, digits)| digits.len()).max().unwrap_or(0);
    let columns = usize::from(canvas.buffer.area.width).min(longest.max(40) + 4);
    let per_row = columns - 4;
    let height = |digits: &String| 1 + digits.len().div_ceil(per_row);
    let rows = values.iter().map(|(_, digits)| height(digits)).sum();
    let title = &tr!(lang, "Full values at step {step}", "ステップ {step} の値 (全桁)");
    let (inner, first) = reader(lang, canvas, title, columns as u16, rows, first);

    let mut top = 0;
    for (name, digits) in values {
        for row in top.max(first)..(top + height(digits)).min(first + usize::from(inner.height)) {
            let mut pen = canvas.pen(inner, row - first);
            let Some(line) = (row - top).checked_sub(1) else {
                let (count, s) = (grouped(digits.len()), if digits.len() == 1 { "" } else { "s" });
                pen.put(lang.pick(*name), ACCENT)
                    .put(tr!(lang, "  {count} digit{s}", "  {count}桁"), FAINT);
                continue;
            };
            pen.put(&digits[line * per_row..digits.len().min((line + 1) * per_row)], PLAIN);
        }
        top += height(digits);
    }
}

/// A popup to type in, whose last two rows show a mistake or else some advice.
fn form(
    canvas: &mut Canvas,
    title: &str,
    rows: u16,
    keys: &str,
    advice: Result<&str, &str>,
) -> Rect {
    let area = centred(canvas.buffer.area, WIDTH, rows + 4);
    let inner = canvas.popup(area, title);
    canvas.caption(area, keys, PLAIN);
    let below = Rect { y: inner.bottom() - 2, height: 2, ..inner };
    match advice {
        Ok(advice) => paragraph(canvas, below, advice, FAINT),
        Err(problem) => paragraph(canvas, below, &format!("✗ {problem}"), ALERT),
    };
    Rect { height: inner.height - 2, ..inner }
}

fn advice<'a>(
    lang: Lang,
    problem: &'a Option<Phrase>,
    otherwise: &'a str,
) -> Result<&'a str, &'a str> {
    problem.as_ref().map_or(Ok(otherwise), |problem| Err(problem.get(lang)))
}

fn draw_prompt(app: &App, canvas: &mut Canvas, prompt: &Prompt) {
    let (lang, last) = (app.lang, grouped(app.last_step()));
    let (title, help) = match prompt.goal {
        Goal::Step => (
            ["Go to a step", "ステップへ移動"],
            tr!(lang, "A number from 0 to {last}.", "0 から {last} までの数を入力します。"),
        ),
        Goal::Find => (
            ["Go to a symbol or an index", "記号や添字へ移動"],
            tr!(
                lang,
                "A symbol goes to its round, and a number to the step that handles that index. If digits are symbols too, write the index as #7.",
                "記号ならその記号の番へ、数ならその添字を扱うステップへ移動します。数字も記号のときは、添字を #7 のように書きます。",
            ),
        ),
        Goal::Save | Goal::Replace => (
            ["Save as", "名前を付けて保存"],
            tr!(
                lang,
                "A name ending in .svg or .txt saves this screen. One ending in .html saves a player with every step.",
                "名前の末尾が .svg か .txt ならこの画面を、.html なら全ステップのプレーヤーを保存します。"
            ),
        ),
    };
    let keys = match prompt.goal {
        Goal::Step | Goal::Find => lang.pick(["Enter go  Esc close", "Enter 移動  Esc 閉じる"]),
        Goal::Save | Goal::Replace => {
            lang.pick(["Enter save  Esc close", "Enter 保存  Esc 閉じる"])
        }
    };
    let inner = form(canvas, lang.pick(title), 1, keys, advice(lang, &prompt.problem, &help));
    draw_field(canvas.pen(inner, 0).put("▶ ", ACCENT), &prompt.field, true);
}

fn draw_entry(lang: Lang, canvas: &mut Canvas, entry: &Entry) {
    let fields = [
        (
            0,
            ["Message", "メッセージ"],
            [
                "Type or paste a message to encode.",
                "符号化するメッセージを入力するか、貼り付けます。",
            ],
        ),
        (
            2,
            ["Number", "数"],
            ["A number to decode, such as 311041.", "復号する数を入力します (例: 311041)。"],
        ),
        (
            3,
            ["Table", "頻度表"],
            [
                r"Each symbol and its count, such as i=1,o=1,d=2,e=4,h=4. A space is \s, a comma \, and an equals sign \=.",
                r"記号と個数を入力します (例: i=1,o=1,d=2,e=4,h=4)。空白は \s、カンマは \,、等号は \= と書きます。",
            ],
        ),
    ];
    let title = lang
        .pick(["Type a message, or a number and a table", "メッセージ、または数と頻度表を入力"]);
    let keys = lang
        .pick(["Tab next field  Enter load  Esc close", "Tab 次の欄  Enter 読み込む  Esc 閉じる"]);
    let inner = form(
        canvas,
        title,
        5,
        keys,
        advice(lang, &entry.problem, lang.pick(fields[entry.focus].2)),
    );
    canvas.pen(inner, 1).put(lang.pick(["  or", "  または"]), FAINT);
    for (i, (row, name, _)) in fields.into_iter().enumerate() {
        let (mark, style) = if i == entry.focus { ("▶ ", ACCENT) } else { ("  ", PLAIN) };
        let mut pen = canvas.pen(inner, row);
        pen.link(usize::MAX, Action::Choose(i)).left(
            format!("{mark}{}", lang.pick(name)),
            lang.pick([11, 14]),
            style,
        );
        draw_field(&mut pen, &entry.fields[i], i == entry.focus);
    }
}

fn draw_picker(lang: Lang, canvas: &mut Canvas, picker: &Picker) {
    let title = lang.pick(["Open a sample or a file", "サンプルやファイルを開く"]);
    let keys = lang.pick(["↑↓ choose  Enter open  Esc close", "↑↓ 選ぶ  Enter 開く  Esc 閉じる"]);
    let (folder, height) =
        (file::name(&picker.folder), canvas.buffer.area.height.clamp(12, 40) - 6);
    let inner = form(canvas, title, height, keys, advice(lang, &picker.problem, &folder));
    draw_field(
        canvas.pen(inner, 0).put(lang.pick(["Filter or path ▶ ", "絞り込み、パス ▶ "]), ACCENT),
        &picker.filter,
        true,
    );

    let window =
        Window::around(picker.selected, picker.matches().len(), usize::from(inner.height) - 1);
    if picker.matches().len() == 0 {
        canvas.pen(inner, 1).put(
            lang.pick(["  Enter opens this as a path.", "  Enter でパスとして開きます。"]),
            FAINT,
        );
    }
    for (i, (name, item)) in picker.matches().enumerate().skip(window.first).take(window.page) {
        let (mark, style) = match item {
            _ if i == picker.selected => ("▶ ", SELECTED),
            Item::Folder(_) => ("  ", STRONG),
            _ => ("  ", PLAIN),
        };
        let mut pen = canvas.pen(inner, 1 + i - window.first);
        pen.link(usize::MAX, Action::Choose(i)).put(mark, ACCENT).left(
            name,
            14,
            style.patch(TYPED),
        );
        if let Item::Sample(sample) = item {
            pen.put(lang.pick(sample.lesson), FAINT);
        }
    }
}

/// The text around the cursor, however long the whole is.
pub fn draw_field(pen: &mut Pen, field: &Field, focused: bool) {
    let (before, after) = if focused { field.halves() } else { ("", field.text()) };
    let after = glyph::excerpt(after, pen.room());
    let mut room = pen.room().saturating_sub(1 + width(&after).min(10));
    let fits = |shown: &String| room.checked_sub(width(shown)).map(|left| room = left).is_some();
    let before: Vec<_> =
        before.graphemes(true).rev().map(glyph::printable).take_while(fits).collect();
    pen.put(before.into_iter().rev().collect::<String>(), TYPED);
    if focused {
        pen.cursor();
    }
    pen.put(after, TYPED);
}
