//! The four values under the message. Each keeps its place, and those that the step changed are lit.

use std::f64::consts::LOG10_2;

use ratatui::layout::Rect;

use super::digits;
use crate::{
    explain::{
        Facts, Topic,
        glossary::Word,
        values::{NUMBER_LEFT, Value, values},
    },
    text::{Lang, SENTENCE_DIGITS, first_that_fits, tr, width},
    tui::draw::{
        Canvas,
        layout::{inside, take_left},
        theme::{self, PLAIN},
    },
    viewer::{action::ViewAction, app::App},
};

/// The columns that a border and the margins take, for each value.
const EDGES: usize = 3;

/// A frame for each value. They depend on the table alone, so they are the same on every step of
/// both directions.
pub fn frames(app: &App, mut strip: Rect) -> [Rect; 4] {
    let room = usize::from(strip.width) - 1 - 4 * EDGES;
    let mut widths = [0; 4];
    // One column at a time goes to whichever value lacks the most for its next wish.
    for wish in wishes(app) {
        while widths.iter().sum::<usize>() < room {
            let lacking = (0..4).filter(|&value| widths[value] < wish[value]);
            let Some(value) = lacking.max_by_key(|&value| wish[value] - widths[value]) else {
                break;
            };
            widths[value] += 1;
        }
    }
    widths.map(|columns| take_left(&mut strip, (columns + EDGES + 1) as u16))
}

/// The columns that the values could use, with the most needed first.
fn wishes(app: &App) -> [[usize; 4]; 7] {
    let (subject, lang) = (&app.facts.subject, app.lang);
    let figure = |bits: f64| match 1 + (bits * LOG10_2) as usize {
        whole @ ..=SENTENCE_DIGITS => whole,
        whole => "1.23e".len() + digits(whole),
    };
    let (radix, number) =
        (figure(subject.widest_radix_bits), figure(subject.combiner_bits(subject.filler())));
    let most_k = subject.table.counts().iter().rev().nth(1).copied().unwrap_or(0);
    let binomial = "C(, ) = ".len() + digits(subject.len) + digits(most_k) + radix;
    let name = |word: Word| width(lang.pick(word.name()));
    let long_name = |word: Word| width(&with_english(word, lang));
    let last_name = name(Word::Accumulator).max(width(lang.pick(NUMBER_LEFT)));
    let sign = " + ".len();
    [
        [name(Word::Binomial), name(Word::Sum), name(Word::Uncombiner), last_name],
        [radix, radix, number, number],
        [binomial, 0, 0, 0],
        [0, 0, long_name(Word::Uncombiner), long_name(Word::Accumulator)],
        [0, 3 * radix + 2 * sign, 0, 0],
        [0, 0, 2 * (number + sign) + radix, 3 * (number + sign) + radix],
        [usize::from(u16::MAX); 4],
    ]
}

/// The published walkthroughs have these three terms in English, even in Japanese.
fn with_english(word: Word, lang: Lang) -> String {
    let [english, japanese] = word.name();
    lang.pick([english.into(), format!("{japanese} {english}")])
}

pub fn draw(app: &App, canvas: &mut Canvas, frames: [Rect; 4]) {
    for (value, frame) in values(&app.facts).iter().zip(frames) {
        let lit = theme::topic(&app.facts, Topic::Word(value.word));
        let (name_style, style) =
            if value.changed { (lit.reversed(), lit) } else { (PLAIN, PLAIN) };
        let area = inside(frame);
        let name = name(value, &app.facts, area.width.into(), app.lang);
        canvas.border(frame, 0).put(format!(" {name} "), name_style);
        let mut pen = canvas.pen(area, 0);
        pen.link(usize::MAX, ViewAction::FullValues);
        pen.put(value.fit(area.width.into()), style);
    }
}

fn name(value: &Value, facts: &Facts, columns: usize, lang: Lang) -> String {
    let name = lang.pick(value.name).to_owned();
    let radix = facts.figures.radix.as_ref().map(|radix| radix.fit(columns.min(SENTENCE_DIGITS)));
    let fuller = match value.word {
        Word::Combiner | Word::Uncombiner | Word::Accumulator => with_english(value.word, lang),
        // A sum is always below its radix, and must not seem equal when both round alike.
        Word::Sum if radix == Some(value.alone(columns)) => tr!(lang, "sum <radix", "二項和 <基数"),
        _ => return name,
    };
    first_that_fits(columns, [fuller, name])
}
