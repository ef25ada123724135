//! On a wide screen, what this step's words mean.

use ratatui::layout::Rect;

use crate::{
    explain::{Topic, glossary},
    text::{width, wrap},
    tui::draw::{
        Canvas, Row,
        theme::{self, FAINT, PLAIN},
    },
    viewer::{action::GeneralAction, app::App},
};

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let (lang, words) = (app.lang, glossary::for_step(app.facts.step.kind));
    let area = canvas.title(frame, lang.pick(["Words", "用語"]));
    canvas.map.clicks.push((area, GeneralAction::Help.into()));
    let indent = 2 + words.iter().map(|word| width(lang.pick(word.name()))).max().unwrap_or(0);
    let mut rows = Vec::new();
    for word in words {
        let lines = wrap(lang.pick(word.meaning()), usize::from(area.width).saturating_sub(indent));
        if rows.len() + lines.len() > area.height.into() {
            continue;
        }
        let mut name = Row::of(lang.pick(word.name()), theme::topic(&app.facts, Topic::Word(word)));
        for line in lines {
            name.to(indent).put(line, FAINT);
            rows.push(std::mem::replace(&mut name, Row::of("", PLAIN)));
        }
    }
    canvas.centre(area, &rows, area.width.into());
}
