//! The quiz's summary, by idea.

use crate::{
    exercises::quiz::{Mark, Score},
    text::Lang,
    tui::draw::{
        Row,
        theme::{ALERT, FAINT, GOOD, PLAIN, STRONG},
    },
};

pub const WIDTH: u16 = 64;
const NAME_COLUMNS: usize = 27;
/// Only an idea's latest marks fit.
const MARKS: usize = 12;

pub fn rows(score: &Score, lang: Lang) -> Vec<Row> {
    let mut rows = Vec::new();
    for (idea, marks) in &score.0 {
        let right = marks.iter().filter(|&&mark| mark == Mark::Right).count();
        let mut row = Row::of(lang.pick(idea.name()), PLAIN);
        row.to(NAME_COLUMNS).left(format!("{right}/{}", marks.len()), 8, STRONG);
        for &mark in &marks[marks.len().saturating_sub(MARKS)..] {
            row.append(sign(mark));
        }
        rows.push(row);
    }
    let mut key = Row::default();
    for mark in Mark::ALL {
        key.append(sign(mark)).put(lang.pick(mark.meaning()), FAINT).skip(3);
    }
    rows.extend([key, Row::default()]);
    rows.extend([score.total(lang), score.advice(lang)].map(|words| Row::of(words, STRONG)));
    rows
}

fn sign(mark: Mark) -> Row {
    let style = match mark {
        Mark::Right | Mark::RightAfterHint => GOOD,
        Mark::Wrong => ALERT,
        Mark::Skipped => FAINT,
    };
    Row::of(format!("{} ", mark.sign()), style)
}
