//! The controls at the foot of the window. The main button is always the last of them.

use super::{
    Shown,
    icons::{self, icon},
};
use crate::{
    subject::Direction,
    text::{Text, grouped, tr},
    tui::{
        App, Going, SPEEDS,
        action::{
            Action, ArrangeAction, GeneralAction, ModeName, PuzzleAction, QuizAction, StepAction,
            TourAction,
        },
        content::CardPrompt,
    },
    web::{
        element::{Element, button, div, element, span},
        input::Command,
    },
};

const NEXT: Text = ["Next", "次へ"];
const SHOW_ME: Text = ["Show me", "答えを見る"];

pub fn bar(shown: &Shown) -> Element {
    let (others, main) = match shown.mode {
        ModeName::Stepping => stepping(shown),
        ModeName::Quiz => quiz(shown),
        ModeName::Tour => tour(shown),
        ModeName::Arranging => arranging(shown),
        ModeName::Puzzle | ModeName::FriendsPuzzle => puzzle(shown),
    };
    let controls = div("controls").children(others).child(main.id("main-button"));
    element("footer").id("bar").child(notice(shown)).child(controls)
}

/// A mode's other controls, and its main button.
type Controls = (Vec<Element>, Element);

fn stepping(shown: &Shown) -> Controls {
    let (name, path) = match shown.app.playback.is_playing() {
        true => (["Pause", "一時停止"], icons::PAUSE),
        false => (["Play", "再生"], icons::PLAY),
    };
    let play = with_icon(shown, path, name, StepAction::PlayPause).id("play");
    let others = vec![step_back(shown), play, speed(shown), timeline(shown)];
    match shown.is_welcoming() {
        true => (others, onwards(shown, ["Start", "始める"], Command::EndIntroduction)),
        false => (others, step_on(shown, StepAction::Step(Going::On))),
    }
}

fn quiz(shown: &Shown) -> Controls {
    let end = shown.button(["End quiz", "終了"], QuizAction::Leave).id("end");
    let main = match is_asking(shown.app) {
        true => telling(shown, SHOW_ME, QuizAction::Skip),
        false => step_on(shown, QuizAction::Submit),
    };
    (vec![step_back(shown), end, timeline(shown)], main)
}

fn tour(shown: &Shown) -> Controls {
    let is_first = shown.app.bookmarks.card == (0, 0);
    let before = if is_first { TourAction::Leave } else { TourAction::Card(Going::Back) };
    let main = match is_asking(shown.app) {
        true => telling(shown, SHOW_ME, TourAction::Skip),
        false => onwards(shown, NEXT, TourAction::Submit),
    };
    (vec![back(shown, before), progress(shown)], main)
}

fn arranging(shown: &Shown) -> Controls {
    let redo = with_icon(shown, icons::REDO, ["Redo", "やり直す"], GeneralAction::Redo).id("redo");
    let main = onwards(shown, ["Puzzles", "パズル"], GeneralAction::Enter(ModeName::Puzzle));
    (vec![undo(shown), redo, progress(shown)], main)
}

fn puzzle(shown: &Shown) -> Controls {
    if is_asking(shown.app) {
        let restart = shown.button(["Restart", "最初から"], PuzzleAction::Restart).id("restart");
        let hint = shown.button(["Hint", "ヒント"], PuzzleAction::Hint);
        return (vec![undo(shown), restart, progress(shown)], hint);
    }
    let decode = shown.button(["See its decode", "復号を見る"], PuzzleAction::Decode).id("decode");
    (vec![decode, progress(shown)], onwards(shown, NEXT, PuzzleAction::Next))
}

/// Whether the card is waiting for an answer or a move.
fn is_asking(app: &App) -> bool {
    let prompt = app.content.card.as_ref().map(|card| &card.prompt);
    matches!(prompt, Some(CardPrompt::Answer(_) | CardPrompt::Move(_)))
}

fn onwards(shown: &Shown, name: Text, command: impl Into<Command>) -> Element {
    shown.button(name, command).class("filled").child(icon(icons::NEXT))
}

/// It gives an answer away, so it does not invite a tap.
fn telling(shown: &Shown, name: Text, action: impl Into<Action>) -> Element {
    shown.button(name, action).set("data-tells", "")
}

/// After the last step, the way on is the other direction.
fn step_on(shown: &Shown, action: impl Into<Action>) -> Element {
    let name = match shown.app.facts.direction {
        _ if shown.app.step() < shown.app.last_step() => {
            return onwards(shown, NEXT, action.into());
        }
        Direction::Encode => ["Decode", "復号へ"],
        Direction::Decode => ["Encode", "符号化へ"],
    };
    onwards(shown, name, StepAction::SwitchDirection).set("data-tells", "")
}

/// A narrow page has room only for the icon.
fn with_icon(shown: &Shown, path: &'static str, name: Text, action: impl Into<Action>) -> Element {
    let (button, name) = (button(action).child(icon(path)), shown.say(name));
    if shown.is_wide { button.text(name) } else { button.named(name).set("title", name) }
}

fn back(shown: &Shown, action: impl Into<Action>) -> Element {
    with_icon(shown, icons::BACK, ["Back", "戻る"], action).id("back")
}

fn step_back(shown: &Shown) -> Element {
    back(shown, StepAction::Step(Going::Back)).set_if(
        shown.app.step() == 0,
        "aria-disabled",
        "true",
    )
}

fn undo(shown: &Shown) -> Element {
    with_icon(shown, icons::UNDO, ["Undo", "元に戻す"], GeneralAction::Undo).id("undo")
}

fn speed(shown: &Shown) -> Element {
    let option = |speed: u32| {
        let name = if speed < 1000 { format!("{speed}×") } else { format!("{}k×", speed / 1000) };
        element("option").set("value", speed.to_string()).does(Command::Speed(speed)).text(name)
    };
    element("select")
        .id("speed")
        .named(shown.say(["Speed, in steps a second", "速さ (毎秒のステップ数)"]))
        .set("value", shown.app.playback.speed().to_string())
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
        (_, Some(notice), _) => Some(notice.get(lang).into()),
        (_, _, background) => background.as_ref().map(|_| shown.say(working).into()),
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

/// What can be done to the letters on a board, besides moving them.
pub fn tools(shown: &Shown) -> Option<Element> {
    let tools: [(Text, Action); 6] = [
        (["Number − 1", "符号値 − 1"], ArrangeAction::Count(Going::Back).into()),
        (["Number + 1", "符号値 + 1"], ArrangeAction::Count(Going::On).into()),
        (["Add letters", "文字を追加"], ArrangeAction::AskLetters.into()),
        (["Delete this letter", "この文字を削除"], ArrangeAction::Delete.into()),
        (["Challenge a friend", "友だちに出題する"], ArrangeAction::Share.into()),
        (["Show the number", "符号値を表示"], PuzzleAction::ShowNumber.into()),
    ];
    // A narrow page leaves the challenge to the menu.
    let fits = |action| shown.is_wide || action != ArrangeAction::Share.into();
    let offered = tools.into_iter().filter(|&(_, action)| shown.offers(action) && fits(action));
    let tools =
        div("tools").id("tools").children(offered.map(|(name, action)| shown.button(name, action)));
    Some(tools).filter(|tools| !tools.children.is_empty())
}
