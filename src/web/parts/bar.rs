//! The controls at the foot of the window. The main button is always the last of them.

use super::{
    Shown,
    icons::{self, icon},
};
use crate::{
    text::{grouped, tr},
    viewer::{
        Going::{Back, On},
        action::{
            Action::{self, Arrange, General, Puzzle, Quiz, Step, Tour},
            ArrangeAction, GeneralAction, PuzzleAction, QuizAction, StepAction, TourAction,
        },
        app::{SPEEDS, Speed},
    },
    web::{
        element::{Element, button, div, element, span},
        input::Command,
    },
};

pub fn bar(shown: &Shown) -> Element {
    let (main, others) = shown.app.content.buttons.split_last().unzip();
    let controls = div("controls")
        .children(others.unwrap_or_default().iter().map(|&action| side_button(shown, action)))
        .children(shown.offers(StepAction::Speed(On)).then(|| speed(shown)))
        .child(if shown.has_steps() { timeline(shown) } else { progress(shown) })
        .children(main.map(|&action| main_button(shown, action).id("main-button")));
    element("footer").id("bar").child(notice(shown)).child(controls)
}

fn main_button(shown: &Shown, action: Action) -> Element {
    let onwards = |button: Element| button.class("filled").child(icon(icons::NEXT));
    let button = shown.button_for(action);
    match action {
        _ if shown.is_welcoming() => {
            onwards(shown.button(["Start", "始める"], Command::EndIntroduction))
        }
        // These give something away, so they do not invite a tap.
        Quiz(QuizAction::Skip) | Tour(TourAction::Skip) | Puzzle(PuzzleAction::Hint) => {
            button.set("data-tells", "")
        }
        Step(StepAction::Start(_)) => onwards(button).set("data-turns", ""),
        _ => onwards(button),
    }
}

/// If it has an icon, a narrow page has room only for that.
fn side_button(shown: &Shown, action: Action) -> Element {
    let (id, path) = match action {
        Step(StepAction::Step(Back)) | Tour(TourAction::Card(Back) | TourAction::Leave) => {
            ("back", icons::BACK)
        }
        Step(StepAction::Play) => ("play", icons::PLAY),
        Step(StepAction::Pause) => ("play", icons::PAUSE),
        General(GeneralAction::Undo) => ("undo", icons::UNDO),
        General(GeneralAction::Redo) => ("redo", icons::REDO),
        _ => return shown.button_for(action).id(format!("{action:?}")),
    };
    let is_spent = action == Step(StepAction::Step(Back)) && shown.app.step() == 0;
    let button = button(action).id(id).set_if(is_spent, "aria-disabled", "true").child(icon(path));
    let label = shown.label(action);
    if shown.is_wide { button.text(label) } else { button.named(label.clone()).set("title", label) }
}

fn speed(shown: &Shown) -> Element {
    let value = |speed| match speed {
        Speed::Reading => "reading".into(),
        Speed::PerSecond(steps) => steps.to_string(),
    };
    let option = |speed| {
        let name = match speed {
            Speed::Reading => shown.say(["Read", "読む"]).into(),
            Speed::PerSecond(steps @ ..1000) => format!("{steps}×"),
            Speed::PerSecond(steps) => format!("{}k×", steps / 1000),
        };
        element("option").set("value", value(speed)).does(Command::Speed(speed)).text(name)
    };
    element("select")
        .id("speed")
        .named(shown.say([
            "Speed: time to read each step, or steps a second",
            "速さ (読む速さ、または毎秒のステップ数)",
        ]))
        .set("value", value(shown.app.playback.speed))
        .children(SPEEDS.map(option))
}

fn timeline(shown: &Shown) -> Element {
    let (step, last) = (shown.app.destination(), shown.app.last_step());
    let (shown_step, shown_last) = (grouped(step), grouped(last));
    element("input")
        .id("timeline")
        .set("type", "range")
        .named(shown.say(["Step", "ステップ"]))
        .set("max", last.to_string())
        .set("value", step.to_string())
        .set(
            "aria-valuetext",
            tr!(shown.lang, "{shown_step} of {shown_last}", "{shown_step} / {shown_last}"),
        )
        .set("style", format!("--done:{:.3}", step as f64 / last.max(1) as f64))
        .does(Command::Seek)
}

/// The card's title says the same in words.
fn progress(shown: &Shown) -> Element {
    let done = shown.app.content.activity.as_ref().map_or(0.0, |activity| activity.progress);
    div("progress")
        .id("progress")
        .set("style", format!("--done:{done:.3}"))
        .does(Command::ExplainProgress)
}

/// It is there even when empty, so that it is read out.
fn notice(shown: &Shown) -> Element {
    let (app, lang) = (shown.app, shown.lang);
    let working = ["Working through the whole message…", "メッセージ全体を計算中…"];
    let text = match (&app.jobs.foreground, &app.notice, &app.jobs.background) {
        (Some(job), ..) => Some(format!("{}…", job.label.get(lang))),
        (_, _, Some(_)) => Some(shown.say(working).into()),
        (_, notice, _) => notice.as_ref().map(|notice| notice.get(lang).into()),
    };
    let close =
        button(Command::DismissNotice).class("quiet").named(shown.say(["Dismiss", "閉じる"]));
    let words = element("p")
        .id("notice")
        .set("role", "status")
        .children(text.as_ref().map(|text| span("", text)));
    div("notice")
        .class_if(text.is_some(), "open")
        .child(words)
        .children(app.notice.as_ref().map(|_| close.child(icon(icons::CLOSE))))
}

/// What else can be done on a board, besides moving its letters.
pub fn tools(shown: &Shown) -> Option<Element> {
    let tools = [
        Arrange(ArrangeAction::Count(Back)),
        Arrange(ArrangeAction::Count(On)),
        Arrange(ArrangeAction::AskLetters),
        Arrange(ArrangeAction::Delete),
        Arrange(ArrangeAction::Share),
        Puzzle(PuzzleAction::ShowNumber),
        Puzzle(PuzzleAction::Restart),
    ];
    // A narrow page leaves the challenge to the menu.
    let fits = |action| shown.is_wide || action != Arrange(ArrangeAction::Share);
    let is_in_bar = |action| shown.app.content.buttons.contains(&action);
    let offered = tools
        .into_iter()
        .filter(|&action| shown.offers(action) && fits(action) && !is_in_bar(action));
    let tools = div("tools").id("tools").children(offered.map(|action| shown.button_for(action)));
    Some(tools).filter(|tools| !tools.children.is_empty())
}
