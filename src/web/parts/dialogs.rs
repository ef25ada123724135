//! The one open dialog: the viewer's, or the page's own.

use super::{
    Shown, help,
    icons::{self, icon},
    menu,
    message_box::{DECODE_A_NUMBER, OPEN_A_FILE, for_typing},
};
use crate::{
    exercises::quiz::{Mark, Score},
    input::samples::{SAMPLES, Sample},
    text::{Phrase, Text},
    viewer::{
        Going,
        action::{ArrangeAction, GeneralAction, StepAction},
        dialogs::{Dialog, FORM_FIELDS, FullValue, FullValues, Goal, Prompt},
    },
    web::{
        element::{Element, button, div, element, span},
        input::{Command, Popup},
    },
};

pub fn dialog(shown: &Shown) -> Option<Element> {
    let say = |text| String::from(shown.say(text));
    let (kind, title, contents) = match (shown.page.popup, &shown.app.dialog) {
        (Some(Popup::Menu), _) => ("menu", say(["Menu", "メニュー"]), menu::contents(shown)),
        (Some(Popup::Meaning(word)), _) => {
            ("meaning", say(word.name()), vec![element("p").text(shown.say(word.meaning()))])
        }
        (Some(Popup::Forget), _) => {
            ("forget", say(["Clear your progress?", "進み具合を消去しますか?"]), forgetting(shown))
        }
        (None, None) => return None,
        (None, Some(dialog)) => match dialog {
            Dialog::Help => ("help", say(["Help", "ヘルプ"]), help::contents(shown)),
            Dialog::Values(values) => ("values", values.title(shown.lang), digits(shown, values)),
            Dialog::Score(score) => ("score", say(Score::TITLE), marks(shown, score)),
            Dialog::Share(text) => ("share", shown.label(ArrangeAction::Share), link(shown, text)),
            Dialog::Prompt(prompt) => {
                let (title, advice) = prompt.goal.words(shown.app.last_step(), shown.lang);
                ("prompt", say(title), vec![prompt_form(shown, prompt, advice)])
            }
            Dialog::MessageForm(form) => {
                ("number", say(DECODE_A_NUMBER), vec![number_form(shown, &form.problem)])
            }
            Dialog::Picker(picker) => (
                "samples",
                say(["Open a message", "メッセージを開く"]),
                samples(shown, &picker.problem),
            ),
        },
    };
    let close = button(Command::Close).class("quiet").named(shown.say(["Close", "閉じる"]));
    let heading = div("heading")
        .child(element("h2").id("dialog-title").text(title))
        .child(close.child(icon(icons::CLOSE)));
    // Where there is nothing to type in, the focus starts on what scrolls.
    let has_box = matches!(kind, "share" | "prompt" | "number");
    let contents = div("contents")
        .id(format!("in-{kind}"))
        .set_if(!has_box, "tabindex", "0")
        .set_if(!has_box, "data-first", "")
        .children(contents);
    let dialog = element("dialog").id("dialog").class(kind).set("aria-labelledby", "dialog-title");
    Some(dialog.child(heading).child(contents).children(stepping(shown)))
}

fn forgetting(shown: &Shown) -> Vec<Element> {
    let warning = [
        "This browser will forget the cards and puzzles that you have solved, and your settings. That cannot be undone.",
        "解いたカードとパズルの記録、および設定を、このブラウザーから消去します。元には戻せません。",
    ];
    let choices = [
        shown.button(["Clear them", "消去する"], Command::Forget),
        shown.button(["Keep them", "消去しない"], Command::Close).class("filled"),
    ];
    vec![element("p").text(shown.say(warning)), div("tools").children(choices)]
}

/// It is there even when empty, so that it is read out.
fn problem(shown: &Shown, problem: &Option<Phrase>) -> Element {
    let words =
        problem.as_ref().map(|problem| element("p").class("wrong").text(problem.get(shown.lang)));
    element("div").id("problem").set("role", "alert").children(words)
}

fn samples(shown: &Shown, trouble: &Option<Phrase>) -> Vec<Element> {
    let sample = |sample: &Sample| {
        let choice =
            button(Command::OpenSample(sample.name)).child(span("symbol plain", sample.name));
        element("li").child(choice.text(" ").child(span("caption", shown.say(sample.lesson))))
    };
    let others = [
        shown.button(OPEN_A_FILE, Command::ChooseFile),
        shown.button(DECODE_A_NUMBER, GeneralAction::AskMessage),
    ];
    vec![
        div("tools").children(others),
        problem(shown, trouble),
        element("h3").text(shown.say(["Samples", "サンプル"])),
        element("ul").class("items").children(SAMPLES.iter().map(sample)),
    ]
}

/// A text box under its name, with advice that a screen reader gives too.
fn field(id: &'static str, name: &str, advice: String, is_first: bool) -> [Element; 3] {
    let text_box =
        for_typing(element("input")).id(id).set("aria-describedby", format!("{id}-advice"));
    [
        element("label").set("for", id).text(name),
        text_box.set_if(is_first, "data-first", ""),
        element("p").id(format!("{id}-advice")).class("caption").text(advice),
    ]
}

fn submit(shown: &Shown, name: Text) -> Element {
    element("button").class("filled").set("type", "submit").text(shown.say(name))
}

fn prompt_form(shown: &Shown, prompt: &Prompt, advice: String) -> Element {
    let (name, verb) = match prompt.goal {
        Goal::Step => (["Step", "ステップ"], ["Go", "移動"]),
        Goal::Find => (["Symbol or index", "記号または添字"], ["Go", "移動"]),
        Goal::Letters => (["Letters", "文字"], ["Add", "追加"]),
        Goal::Save | Goal::Replace => (["Name", "名前"], ["Save", "保存"]),
    };
    let form = element("form").does(Command::SendPrompt);
    let form = form.children(field("typed", shown.say(name), advice, true));
    form.child(problem(shown, &prompt.problem)).child(submit(shown, verb))
}

/// The viewer's form also takes a message, which has its own box here.
fn number_form(shown: &Shown, trouble: &Option<Phrase>) -> Element {
    let [_, number, table] = FORM_FIELDS.map(|(name, advice)| (shown.say(name), shown.say(advice)));
    element("form")
        .does(Command::LoadNumber)
        .children(field("number", number.0, number.1.into(), true))
        .children(field("counts", table.0, table.1.into(), false))
        .child(problem(shown, trouble))
        .child(submit(shown, ["Decode", "復号"]))
}

fn link(shown: &Shown, address: &str) -> Vec<Element> {
    let advice = [
        "Send this link to a friend, who has to find the message from its number.",
        "このリンクを友だちに送ると、符号値からメッセージを当てるパズルになります。",
    ];
    let outcome = match shown.page.is_copied {
        None => "",
        Some(true) => shown.say(["The link has been copied.", "リンクをコピーしました。"]),
        Some(false) => shown.say([
            "The browser did not let the page copy the link. It is selected, so you can copy it yourself.",
            "ブラウザーがコピーを許可しませんでした。リンクは選択してあるので、手動でコピーしてください。",
        ]),
    };
    let text_box =
        element("textarea").id("link").named(shown.say(["Link", "リンク"])).set("rows", "4");
    vec![
        element("p").text(shown.say(advice)),
        text_box.set("readonly", "").set("data-first", "").set("value", address.to_owned()),
        element("p").id("copied").set("role", "status").text(outcome),
        shown.button(["Copy the link", "リンクをコピー"], Command::CopyLink).class("filled"),
    ]
}

fn digits(shown: &Shown, full: &FullValues) -> Vec<Element> {
    let value = |(place, value): (usize, &FullValue)| {
        let remark = span("caption", format!(" {}", value.remark(shown.lang)));
        let name = element("h3").text(shown.say(value.name)).child(remark);
        let digits = element("p").class("digits").class_if(value.changed, "strong");
        [name.set_if(place == full.opening, "data-opening", ""), digits.text(&*value.digits)]
    };
    full.values.iter().enumerate().flat_map(value).collect()
}

/// A finger's way to step while the values are open.
fn stepping(shown: &Shown) -> Option<Element> {
    let buttons =
        [Going::Back, Going::On].map(|going| shown.button_for(StepAction::Step(going).into()));
    let is_on_top = shown.page.popup.is_none();
    (is_on_top && shown.app.steps_under_dialog()).then(|| div("tools").children(buttons))
}

fn marks(shown: &Shown, score: &Score) -> Vec<Element> {
    let heads = [["idea", "考え方"]].into_iter().chain(Mark::ALL.map(Mark::meaning));
    let heads = heads.map(|name| element("th").set("scope", "col").text(shown.say(name)));
    let rows = score.0.iter().map(|(idea, marks)| {
        let count = |mark| marks.iter().filter(|&&given| given == mark).count().to_string();
        let name = element("th").set("scope", "row").text(shown.say(idea.name()));
        element("tr").child(name).children(Mark::ALL.map(|mark| element("td").text(count(mark))))
    });
    let table = element("table")
        .class("figures")
        .child(element("thead").child(element("tr").children(heads)));
    vec![
        table.child(element("tbody").children(rows)),
        element("p").class("strong").text(score.total(shown.lang)),
        element("p").class("strong").text(score.advice(shown.lang)),
    ]
}
