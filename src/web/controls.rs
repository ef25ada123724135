//! What the page has beside the screen: buttons, a text box, and words for a screen reader.

use ratatui::buffer::Buffer;
use serde_json::{Value, json};

use crate::{
    explain::narrate,
    text::{Text, tr},
    tui::{
        App, Going, Lens,
        action::Action,
        action::{ArrangeAction, BoardAction, GeneralAction, StepAction, TourAction, ViewAction},
        content::CardPrompt,
        dialogs::Dialog,
        event::Key,
        keys::{self, Binding},
        picture,
    },
};

/// By a keyboard event's name for it.
pub fn key(name: &str) -> Option<Key> {
    name.parse()
        .map(Key::Char)
        .ok()
        .or_else(|| Key::named(&name.replace("Arrow", "").replace("Escape", "Esc")))
}

/// Tab goes through the lenses, and then on to the buttons, so it is never a trap.
pub fn keeps_tab(app: &App, key: Key) -> bool {
    let tabs = app.tabs(app.map.has_code);
    let end = if key == Key::Tab { tabs.last().copied() } else { Some(Lens::Auto) };
    app.dialog.is_none() && keys::action(&app.content.keys, key).is_some() && Some(app.lens) != end
}

/// Whether the buttons that step, and a swipe, mean anything.
pub fn steps(app: &App) -> bool {
    app.dialog.is_none() && app.content.activity.is_none()
}

/// Each button presses a key.
pub fn offers(app: &App) -> Vec<Value> {
    let button = |key: &str, word: Text, name: Text, is_urged: bool| json!({"key": key, "word": app.lang.pick(word), "name": app.lang.pick(name), "urged": is_urged});
    if let Some(dialog) = &app.dialog {
        let own: &[(&str, Text)] = match dialog {
            Dialog::Picker(_) => {
                &[("file", ["choose a file", "ファイルを選ぶ"]), ("Enter", ["open", "開く"])]
            }
            Dialog::MessageForm(_) => {
                &[("Enter", ["OK", "OK"]), ("Down", ["next field", "次の欄"])]
            }
            Dialog::Prompt(_) => &[("Enter", ["OK", "OK"])],
            _ if app.map.dialog.furthest == 0 => &[],
            _ => &[("PageDown", ["more", "続き"]), ("PageUp", ["back", "戻る"])],
        };
        let all = own.iter().chain(&[("Esc", ["close", "閉じる"])]).enumerate();
        return all.map(|(at, &(key, word))| button(key, word, word, at == 0)).collect();
    }
    let choices = app
        .content
        .card
        .iter()
        .flat_map(
            |card| if let CardPrompt::Choose(choices) = &card.prompt { &choices[..] } else { &[] },
        )
        .map(|(binding, _)| binding);
    let mut offered: Vec<&Binding> = choices
        .chain(&app.content.keys)
        .filter(|binding| is_worth_a_button(app, binding))
        .collect();
    offered.sort_by_key(|binding| {
        binding.offer.map(|offer| {
            (!offer.is_urged, binding.action() == GeneralAction::Help.into(), offer.priority)
        })
    });
    let (mut buttons, mut seen) = (Vec::new(), Vec::new());
    for binding in offered {
        let Some(offer) = binding.offer.filter(|_| !seen.contains(&binding.action())) else {
            continue;
        };
        seen.push(binding.action());
        for &(key, action) in binding.named() {
            let word = half_of_a_pair(action).unwrap_or(offer.word);
            let key = if let Key::Char(c) = key { c.into() } else { format!("{key:?}") };
            buttons.push(button(&key, word, binding.help, offer.is_urged));
        }
    }
    buttons
}

fn half_of_a_pair(action: Action) -> Option<Text> {
    Some(match action {
        Action::Board(BoardAction::Cursor(Going::Back)) => ["left", "左へ"],
        Action::Board(BoardAction::Cursor(Going::On)) => ["right", "右へ"],
        Action::Arrange(ArrangeAction::Count(Going::Back)) => ["−1", "−1"],
        Action::Arrange(ArrangeAction::Count(Going::On)) => ["+1", "+1"],
        Action::Tour(TourAction::Chapter(Going::Back)) => ["previous chapter", "前の章"],
        Action::Tour(TourAction::Chapter(Going::On)) => ["next chapter", "次の章"],
        _ => return None,
    })
}

/// The player's own buttons step and play.
fn is_worth_a_button(app: &App, binding: &Binding) -> bool {
    match binding.action() {
        Action::Step(StepAction::Step(_) | StepAction::Symbol(_) | StepAction::PlayPause) => false,
        Action::View(ViewAction::Scroll(region, _)) => app.map.scrolls(region),
        _ => true,
    }
}

pub fn field(app: &App) -> Option<Value> {
    let (area, card) = (app.map.field?, app.content.card.as_ref());
    let (field, is_numeric) = match &app.dialog {
        Some(dialog) => (dialog.field()?, false),
        None => match &card?.prompt {
            CardPrompt::Answer(answer) => (&answer.typed, !answer.wants_letters),
            _ => return None,
        },
    };
    Some(json!({
        "x": area.x, "y": area.y, "columns": area.width,
        "text": field.text(),
        "mode": if is_numeric { "numeric" } else { "text" },
        "inDialog": app.dialog.is_some(),
    }))
}

pub fn title(app: &App) -> String {
    let name = app.facts.subject.name(app.lang);
    format!(
        "{} · valli",
        app.content.activity.as_ref().map_or(name, |activity| app.lang.pick(activity.name))
    )
}

pub fn notice(app: &App) -> String {
    match (&app.jobs.foreground, &app.notice, &app.jobs.background) {
        (Some(job), ..) => format!("{}…", job.label.get(app.lang)),
        (_, Some(notice), _) => notice.get(app.lang).into(),
        (_, _, Some(_)) => {
            tr!(app.lang, "Working through the whole message…", "メッセージ全体を計算中…")
        }
        _ => String::new(),
    }
}

/// The popup, or else the card, or else the step's narration.
pub fn narration(app: &App, screen: &Buffer) -> String {
    if let Some(popup) = app.map.popup {
        let rows = picture::rows(screen).skip(popup.y.into()).take(popup.height.into());
        // What is typed is announced by the text box.
        let others =
            rows.zip(popup.y..).filter(|&(_, y)| app.map.field.is_none_or(|field| field.y != y));
        let inside = |(x, _): &(usize, _)| (popup.left()..popup.right()).contains(&(*x as u16));
        let lines: Vec<_> = others
            .map(|(row, _)| picture::joined(&Vec::from_iter(row.into_iter().filter(inside))))
            .collect();
        return lines.join(" ").replace(|c| ('─'..='╰').contains(&c), "");
    }
    let Some(card) = &app.content.card else { return narrate(&app.facts, app.lang) };
    let subject = &app.facts.subject;
    let hand = app.content.message.cursor.and_then(|hand| {
        let (s, index) =
            (subject.label(app.stepper.machine().cell(hand.index)?.symbol), hand.index.0);
        let letters = &subject.title;
        Some(tr!(
            app.lang,
            "{letters}: ‘{s}’ at index {index}.",
            "{letters}: 添字 {index} の「{s}」。"
        ))
    });
    let paragraphs = card.paragraphs.iter().map(|(_, text)| text);
    let parts = card
        .title
        .iter()
        .chain(paragraphs)
        .chain(match &card.prompt {
            CardPrompt::Move(how) => Some(how),
            CardPrompt::Answer(answer) => Some(&answer.label),
            _ => None,
        })
        .chain(&hand);
    parts.map(String::as_str).collect::<Vec<_>>().join(" ")
}
