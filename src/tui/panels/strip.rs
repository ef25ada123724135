//! The four values under the message. Each keeps its place, and those that the step changed are lit.

use ratatui::layout::Rect;

use crate::{
    explain::{
        Facts, Topic,
        glossary::Word,
        values::{Value, Written, in_boxes, values},
    },
    text::{Lang, first_that_fits, tr, width},
    tui::{
        draw::{
            Canvas,
            layout::{inside, take_left},
            theme::{self, PLAIN},
        },
        strip_widths,
    },
    viewer::{action::ViewAction, app::App},
};

/// The columns that a border and the margins take, for each value.
const EDGES: usize = 3;

/// A frame for each value.
pub fn frames(app: &App, mut strip: Rect) -> [Rect; 4] {
    let room = usize::from(strip.width) - 1 - 4 * EDGES;
    let full_name = |word: Word| width(&with_english(word, app.lang));
    let full_names = [0, 0, full_name(Word::Uncombiner), full_name(Word::Accumulator)];
    strip_widths::share(&app.facts.subject, room, strip_widths::names(app.lang), full_names)
        .map(|columns| take_left(&mut strip, (columns + EDGES + 1) as u16))
}

/// The published walkthroughs have these three terms in English, even in Japanese.
fn with_english(word: Word, lang: Lang) -> String {
    let [english, japanese] = word.name();
    lang.pick([english.into(), format!("{japanese} {english}")])
}

pub fn draw(app: &App, canvas: &mut Canvas, frames: [Rect; 4]) {
    let values = values(&app.facts);
    let written = in_boxes(&values, frames.map(|frame| inside(frame).width.into()));
    canvas.map.strip_rounds = written.iter().any(|value| value.is_rounded);
    for ((value, written), frame) in values.iter().zip(written).zip(frames) {
        let lit = theme::topic(&app.facts, Topic::Word(value.word));
        let (name_style, style) =
            if value.changed { (lit.reversed(), lit) } else { (PLAIN, PLAIN) };
        let area = inside(frame);
        let name = name(value, &written, &app.facts, area.width.into(), app.lang);
        canvas.border(frame, 0).put(format!(" {name} "), name_style);
        let mut pen = canvas.pen(area, 0);
        pen.link(usize::MAX, ViewAction::FullValues);
        pen.put(written.text, style);
    }
}

fn name(value: &Value, written: &Written, facts: &Facts, columns: usize, lang: Lang) -> String {
    let name = lang.pick(value.name).to_owned();
    let figure = written.text.rsplit(' ').next().unwrap_or_default();
    let radix = facts.figures.radix.as_ref().map(|radix| radix.fit(figure.len()));
    let fuller = match value.word {
        Word::Combiner | Word::Uncombiner | Word::Accumulator => with_english(value.word, lang),
        // A sum is always below its radix, and must not seem equal when both round alike.
        Word::Sum if radix.as_deref() == Some(figure) => tr!(lang, "sum <radix", "二項和 <基数"),
        _ => return name,
    };
    first_that_fits(columns, [fuller, name])
}
