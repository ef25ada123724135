//! The page gives no answer away, in its text or in what it has for a screen reader.

use std::collections::BTreeSet;

use super::Visitor;
use crate::{
    exercises::quiz::leaks::{self, Sweep},
    viewer::{Lens, MessageView, modes::Mode},
    web::{
        element::{Element, Node},
        input::{Command, Input, Surroundings},
        viewport::Tab,
    },
};

/// Its text, with a line for each paragraph, row and name. Tables to look things up in are left out.
fn write_out(element: &Element, text: &mut String) {
    let name = element.get("aria-label");
    if name == Some("Pascal’s triangle") || element.get("class") == Some("lines") {
        return;
    }
    let is_inline = matches!(element.tag, "span" | "button" | "th" | "td" | "dt" | "dd");
    text.extend(name.map(|name| format!("\n{name}\n")));
    text.push(if is_inline { ' ' } else { '\n' });
    for child in &element.children {
        match child {
            Node::Element(child) => write_out(child, text),
            Node::Text(words) => text.push_str(words),
        }
    }
    text.push(' ');
}

impl Visitor {
    fn lines(&self) -> Vec<String> {
        let mut text = String::new();
        self.frame.body.iter().for_each(|part| write_out(part, &mut text));
        text.lines().map(String::from).collect()
    }

    /// Behind every tab, in every view, on a phone and on a wide page.
    fn lines_within_reach(&mut self) -> Vec<String> {
        let (mut lines, tabs) =
            (Vec::new(), Lens::ALL.map(Tab::Lens).into_iter().chain([Tab::Table]));
        for (tab, view) in tabs.zip(MessageView::ALL.into_iter().cycle()) {
            self.page.run(Command::ShowTab(tab), &[]);
            self.page.viewer.app.view = Some(view);
            for width in [24.0, 80.0] {
                lines.extend(
                    self.send(Input::Surroundings(Surroundings { width, is_dark: false })).lines(),
                );
            }
        }
        lines
    }
}

#[test]
fn the_quiz_never_has_the_answer_that_it_asks_for_on_the_page() {
    let [mut asking, mut told] = [Sweep::default(), Sweep::default()];
    for (message, direction) in
        leaks::MESSAGES.into_iter().flat_map(|message| [(message, "encode"), (message, "decode")])
    {
        let mut visitor = Visitor::at(&format!("text={message}&{direction}&quiz"));
        let mut earlier = BTreeSet::new();
        while !visitor.frame.has_dialog {
            let Mode::Quiz(quiz) = &visitor.page.viewer.mode else { panic!("no quiz") };
            let Some(asked) = quiz.question() else {
                visitor.press("Enter");
                continue;
            };
            let (idea, answer) = (asked.idea, asked.question.answer.to_string());
            if leaks::is_secret(asked, &mut earlier) {
                asking.read(idea, &answer, &visitor.lines_within_reach());
            }
            told.read(idea, &answer, &visitor.submit("answer-form", &answer).lines());
        }
    }
    asking.finds_nothing_unlike(&told);
}
