//! The quiz's summary, by idea.

use crate::{
    explain::quiz::{Mark, Score},
    text::{Lang, tr},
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
    for (mark, meaning) in [
        (Mark::Right, ["right", "正解"]),
        (Mark::RightAfterHint, ["second try", "2 回目で正解"]),
        (Mark::Wrong, ["wrong", "不正解"]),
        (Mark::Skipped, ["skipped", "スキップ"]),
    ] {
        key.append(sign(mark)).put(lang.pick(meaning), FAINT).skip(3);
    }
    let advice = match score.weakest().map(|idea| lang.pick(idea.name())) {
        Some(idea) => tr!(lang, "Worth another look: {idea}.", "復習するなら: {idea}"),
        None => {
            tr!(lang, "Every answer was right on the first try.", "すべて 1 回で正解しました。")
        }
    };
    rows.extend([key, Row::default(), Row::of(advice, STRONG)]);
    rows
}

fn sign(mark: Mark) -> Row {
    match mark {
        Mark::Right => Row::of("✓ ", GOOD),
        Mark::RightAfterHint => Row::of("2 ", GOOD),
        Mark::Wrong => Row::of("✗ ", ALERT),
        Mark::Skipped => Row::of("- ", FAINT),
    }
}
