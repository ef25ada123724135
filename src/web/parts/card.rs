//! The words to read first: the step's narration, or a card with its question and its reply.

use super::{Shown, message_box, prose};
use crate::{
    explain::Narration,
    text::{grouped, tr},
    viewer::{
        action::{GeneralAction, ModeName},
        content::{AnswerBox, Card, CardPrompt, Tone},
    },
    web::{
        element::{Element, div, element, span},
        input::Command,
        viewport::LONG_MESSAGE,
    },
};

/// What this is, and why anyone would want it.
pub fn introduction(shown: &Shown) -> Element {
    let sentence = shown.say([
        "Valli encoding turns a message into one number, its place in the list of all the ways to arrange its letters, so that it can be stored in fewer bits.",
        "Valli 符号は、メッセージを「文字の並べ方すべての中で何番目か」という 1 つの番号で表し、少ないビット数で保存するための方法です。",
    ]);
    let enter = GeneralAction::Enter(ModeName::Tour);
    let tour = element("a").set("href", "#tour").does(enter);
    let tour = tour.text(shown.say(["Learn it in a guided tour", "ツアーで学ぶ"]));
    let introduction = div("introduction").id("introduction").child(element("p").text(sentence));
    introduction.children(shown.offers(enter).then_some(tour))
}

fn card<'a>(shown: &Shown<'a>) -> Option<&'a Card> {
    shown.app.content.card.as_ref()
}

pub fn words(shown: &Shown) -> Element {
    let heading = |text: &str| element("h2").children(prose::coloured(shown, text));
    let words = match card(shown) {
        Some(card) => {
            let title = card.title.as_deref().map(heading);
            let first = card.paragraphs.first().map(|(tone, text)| paragraph(shown, *tone, text));
            title.into_iter().chain(first).collect()
        }
        None if shown.is_welcoming() => vec![introduction(shown)],
        None => {
            let Narration { what, why, .. } = shown.app.narration(shown.app.audience, false);
            vec![heading(&what), paragraph(shown, Tone::Plain, &why)]
        }
    };
    // While it plays, a screen reader could not keep up.
    let urgency = if shown.app.playback.is_playing() { "off" } else { "polite" };
    let spoken = div("words").id("words").set("aria-live", urgency).state("aria-atomic", true);
    div(if card(shown).is_some() { "card" } else { "narration" })
        .class_if(shown.app.facts.subject.len > LONG_MESSAGE, "long")
        .class_if(card(shown).is_none() && is_finished(shown), "finished")
        .id("card")
        .set("tabindex", "-1")
        .child(spoken.children(words))
}

fn is_finished(shown: &Shown) -> bool {
    shown.app.step() == shown.app.last_step()
}

/// The step's number, and its kind or the quiz's score.
pub fn whereabouts(shown: &Shown) -> Element {
    let kind = match card(shown) {
        None if is_finished(shown) => Some(shown.say(["Finished", "完了"])),
        None if shown.is_wide && !shown.is_welcoming() => {
            Some(Narration::title(shown.app.facts.step.kind, shown.lang))
        }
        _ => None,
    };
    let (step, last) = (grouped(shown.app.step()), grouped(shown.app.last_step()));
    let step = tr!(shown.lang, "Step {step} of {last}", "ステップ {step} / {last}");
    let remark = shown.app.content.status.as_deref().or(kind);
    let gap = if shown.is_wide { " · " } else { " " };
    let remark = remark.map(|remark| span("remark", format!("{gap}{remark}")));
    div("whereabouts")
        .id("whereabouts")
        .child(element("p").child(span("", step).id("step")).children(remark))
        .children((!shown.is_wide).then(|| message_box::directions(shown)))
}

fn paragraph(shown: &Shown, tone: Tone, text: &str) -> Element {
    let (class, sign) = match tone {
        Tone::Plain => ("", None),
        Tone::Strong => ("strong", None),
        Tone::Right => ("right", Some("✓ ")),
        Tone::Wrong => ("wrong", Some("✗ ")),
    };
    let sign = sign.map(|sign| span("sign", sign).state("aria-hidden", true));
    element("p").class(class).children(sign).children(prose::with_terms(shown, text))
}

/// What the card asks the user to do, and what came of the last answer or move.
pub fn exchange(shown: &Shown) -> Element {
    let said = card(shown).and_then(|card| card.paragraphs.get(1..)).unwrap_or_default();
    let (class, prompt) = match card(shown).map(|card| &card.prompt) {
        Some(CardPrompt::Answer(answer)) => ("answering", Some(answer_form(shown, answer))),
        // A reply takes the instruction's place, so that what is below them stays still.
        Some(CardPrompt::Move(how)) => {
            ("moving", said.is_empty().then(|| element("p").id("how").text(how)))
        }
        _ if shown.app.content.message.cursor.is_some() => ("moving", None),
        _ => ("", None),
    };
    let paragraphs = said.iter().map(|(tone, text)| {
        let is_followed = *tone == Tone::Right && shown.answer().is_some();
        let next = is_followed
            .then(|| span("", shown.say([" Now answer the next one.", "続けて、次の問いです。"])));
        paragraph(shown, *tone, text).children(next)
    });
    // It is there even when empty, so that it is read out.
    let reply = div("reply").id("reply").set("aria-live", "polite").state("aria-atomic", true);
    div("exchange").id("exchange").class(class).children(prompt).child(reply.children(paragraphs))
}

fn answer_form(shown: &Shown, answer: &AnswerBox) -> Element {
    let label =
        element("label").set("for", "answer").children(prose::coloured(shown, &answer.label));
    let text_box = message_box::for_typing(element("input"))
        .id("answer")
        // A telephone's keypad has + and × beside its digits, which a numeric one lacks.
        .set("inputmode", if answer.wants_letters { "text" } else { "tel" })
        .set("enterkeyhint", "go");
    let check = element("button").class("filled").set("type", "submit");
    let form = element("form").id("answer-form").does(Command::Answer);
    form.child(label).child(text_box).child(check.text(shown.say(["Check", "答え合わせ"])))
}
