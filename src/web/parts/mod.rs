//! One file for each part of the page. Each only reads the viewer, and costs what is in view.

mod bar;
mod card;
mod cells;
mod code;
mod dialogs;
mod exhibits;
mod header;
mod help;
mod icons;
mod ledger;
mod long_list;
mod menu;
mod message;
mod message_box;
mod panes;
mod picture;
mod prose;
mod running_text;
mod table;
mod values;

use valli::Symbol;

use super::{
    LivePage,
    element::{Element, button, div, element},
    input::Command,
};
use crate::{
    text::{Lang, Text},
    tui::hue_number,
    viewer::{
        App,
        action::{Action, ArrangeAction, GeneralAction, ModeName},
        content::{AnswerBox, CardPrompt},
    },
};

/// All that the parts read.
pub struct Shown<'a> {
    page: &'a LivePage,
    app: &'a App,
    lang: Lang,
    is_wide: bool,
    /// For the message's text box.
    own_text: Option<String>,
}

impl<'a> Shown<'a> {
    pub fn new(page: &'a LivePage, own_text: Option<String>) -> Self {
        let (app, is_wide) = (&page.viewer.app, page.surroundings.is_wide());
        Self { page, app, lang: app.lang, is_wide, own_text }
    }

    fn say(&self, text: Text) -> &'static str {
        self.lang.pick(text)
    }

    fn button(&self, text: Text, command: impl Into<Command>) -> Element {
        button(command).text(self.say(text))
    }

    /// With a capital, as a button has it.
    fn label(&self, action: impl Into<Action>) -> String {
        let mut label = String::from(action.into().label().map_or("", |label| self.say(label)));
        label.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        label
    }

    fn button_for(&self, action: Action) -> Element {
        button(action).text(self.label(action))
    }

    /// The class that gives a symbol its colour.
    fn hue(&self, symbol: Symbol) -> String {
        hue_number(&self.app.facts.subject, symbol)
            .map_or("plain".into(), |hue| format!("hue{hue}"))
    }

    /// Whether the mode has a key for this just now.
    fn offers(&self, action: impl Into<Action>) -> bool {
        let action = action.into();
        self.app.content.keys.iter().flat_map(|binding| binding.keys).any(|&(_, own)| own == action)
    }

    /// The introduction then stands in the narration's place, so nothing shifts when it goes.
    fn is_welcoming(&self) -> bool {
        self.page.is_introducing
            && self.offers(GeneralAction::Enter(ModeName::Tour))
            && self.app.step() == 0
    }

    /// The answer box, while a question is open.
    fn answer(&self) -> Option<&AnswerBox> {
        match &self.app.content.card.as_ref()?.prompt {
            CardPrompt::Answer(answer) => Some(answer),
            _ => None,
        }
    }

    /// Lets a tap on an element put this in the answer box, if it is the kind of thing that is asked for.
    fn filling(&self, element: Element, text: &str) -> Element {
        let is_wanted = |answer: &AnswerBox| match answer.wants_letters {
            true => text.chars().all(char::is_alphabetic),
            false => text.chars().all(|c| c.is_ascii_digit()),
        };
        match self.answer().is_some_and(is_wanted) && !text.is_empty() {
            true => element.set("data-fills", text.to_owned()),
            false => element,
        }
    }

    fn has_steps(&self) -> bool {
        self.app.content.activity.is_none()
    }
}

pub fn body(shown: &Shown) -> Vec<Element> {
    let exhibits = &shown.app.content.exhibits;
    let (cells, beside) = match exhibits.is_empty() {
        true => (vec![message::section(shown)], panes::all(shown)),
        false => exhibits::cells_and_others(shown),
    };
    let remind = |part: Element| {
        if shown.app.content.brings_message { part.does(Command::Remind) } else { part }
    };
    let cells: Vec<_> = cells.into_iter().map(remind).collect();
    let (words, tools, values) = (card::words(shown), bar::tools(shown), values::list(shown));
    let choices = shown.app.content.lines().map(|choices| {
        // Two ways are compared one above the other. A longer list may have columns.
        exhibits::lines(shown, choices).class_if(choices.len() > 2, "listed")
    });
    // The symbol's colour goes no higher than it must, since a change restyles all that is below.
    let lesson = div("lesson")
        .class(shown.hue(shown.app.facts.symbol()))
        .class_if(shown.has_steps(), "swipes")
        .children(shown.has_steps().then(|| card::whereabouts(shown)));
    let lesson = if shown.is_wide || shown.app.content.brings_message {
        let lesson = lesson.child(words).children(cells).children(choices);
        lesson.child(card::exchange(shown)).children(tools).children(values)
    } else {
        // On a phone the words vary in height from step to step, so they go below all that must hold still.
        let lesson = lesson.children(cells).children(values).children(tools);
        lesson.child(words).children(choices).child(card::exchange(shown))
    };
    let main = element("main")
        .class_if(!exhibits.is_empty(), "tour")
        .class_if(shown.offers(ArrangeAction::Delete), "arranging")
        .children(
            (shown.page.is_introducing && !shown.is_welcoming()).then(|| card::introduction(shown)),
        )
        .children(message_box::form(shown))
        .child(lesson.id("lesson"))
        .child(div("panes").id("panes").children(beside.into_iter().map(remind)))
        .children(ledger::for_printing(shown));
    let page = div(if shown.is_wide { "page wide" } else { "page narrow" });
    let page = page.child(header::header(shown)).child(main).child(bar::bar(shown));
    [page].into_iter().chain(dialogs::dialog(shown)).collect()
}
