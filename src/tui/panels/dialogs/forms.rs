//! The popups to type in.

use ratatui::layout::Rect;

use crate::{
    input::{file, folder},
    text::{Lang, Phrase, grouped, tr},
    tui::{
        action::DialogAction,
        app::App,
        dialogs::{Goal, Item, MessageForm, Picker, Prompt},
        draw::{
            Canvas, Window,
            layout::centred,
            theme::{ACCENT, ALERT, FAINT, PLAIN, SELECTED, STRONG, TYPED},
        },
        panels::{field::draw_field, prose::paragraph},
    },
};

const WIDTH: u16 = 80;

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

pub fn draw_prompt(app: &App, canvas: &mut Canvas, prompt: &Prompt) {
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
        Goal::Letters => (
            ["Add letters", "文字を追加"],
            tr!(lang, "They go in after the cursor.", "カーソルの右に入ります。"),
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
        Goal::Step | Goal::Find | Goal::Letters => {
            lang.pick(["Enter go  Esc close", "Enter 移動  Esc 閉じる"])
        }
        Goal::Save | Goal::Replace => {
            lang.pick(["Enter save  Esc close", "Enter 保存  Esc 閉じる"])
        }
    };
    let inner = form(canvas, lang.pick(title), 1, keys, advice(lang, &prompt.problem, &help));
    draw_field(canvas.pen(inner, 0).put("▶ ", ACCENT), &prompt.field, true);
}

pub fn draw_message_form(lang: Lang, canvas: &mut Canvas, entry: &MessageForm) {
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
    let keys = lang.pick(["↑↓ choose  Enter open  Esc close", "↑↓ 選ぶ  Enter 開く  Esc 閉じる"]);
    let (folder, height) =
        (file::name(&picker.folder), canvas.buffer.area.height.clamp(12, 40) - 6);
    let has_files = !folder.is_empty();
    let inner = form(canvas, title, height, keys, advice(lang, &picker.problem, &folder));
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
            lang.pick(["  Enter opens this as a path.", "  Enter でパスとして開きます。"]),
            FAINT,
        );
    }
    for (i, (name, item)) in picker.matches().enumerate().skip(window.first).take(window.page) {
        let (mark, style) = match item {
            _ if i == picker.selected => ("▶ ", SELECTED),
            Item::Found(folder::FolderEntry::Folder(_)) => ("  ", STRONG),
            _ => ("  ", PLAIN),
        };
        let mut pen = canvas.pen(inner, 1 + i - window.first);
        pen.link(usize::MAX, DialogAction::Choose(i)).put(mark, ACCENT).left(
            name,
            14,
            style.patch(TYPED),
        );
        if let Item::Sample(sample) = item {
            pen.put(lang.pick(sample.lesson), FAINT);
        }
    }
}
