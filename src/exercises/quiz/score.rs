use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Idea;
use crate::text::{Lang, Text, tr};

/// How a question ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    Right,
    RightAfterHint,
    Wrong,
    Skipped,
}

/// The marks for each idea, in the order that they were given.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score(pub BTreeMap<Idea, Vec<Mark>>);

impl Mark {
    pub const ALL: [Self; 4] = [Self::Right, Self::RightAfterHint, Self::Wrong, Self::Skipped];

    pub fn sign(self) -> &'static str {
        match self {
            Self::Right => "✓",
            Self::RightAfterHint => "2",
            Self::Wrong => "✗",
            Self::Skipped => "-",
        }
    }

    pub fn meaning(self) -> Text {
        match self {
            Self::Right => ["right", "正解"],
            Self::RightAfterHint => ["second try", "2 回目で正解"],
            Self::Wrong => ["wrong", "不正解"],
            Self::Skipped => ["skipped", "スキップ"],
        }
    }
}

impl Score {
    pub const TITLE: Text = ["The quiz, idea by idea", "クイズの結果 (考え方ごと)"];

    pub fn add(&mut self, idea: Idea, mark: Mark) {
        self.0.entry(idea).or_default().push(mark);
    }

    pub fn count(&self, mark: Mark) -> usize {
        self.0.values().flatten().filter(|&&given| given == mark).count()
    }

    /// Those right at the first try, out of those answered.
    pub fn summary(&self, lang: Lang) -> String {
        let (right, skipped) = (self.count(Mark::Right), self.count(Mark::Skipped));
        let answered = right + self.count(Mark::RightAfterHint) + self.count(Mark::Wrong);
        match skipped {
            0 => tr!(lang, "score {right}/{answered}", "正解 {right}/{answered}"),
            _ => tr!(
                lang,
                "score {right}/{answered}, {skipped} skipped",
                "正解 {right}/{answered} スキップ {skipped}"
            ),
        }
    }

    pub fn total(&self, lang: Lang) -> String {
        let (right, all) = (self.count(Mark::Right), self.0.values().flatten().count());
        tr!(
            lang,
            "In all, you got {right} of {all} right on the first try.",
            "全 {all} 問のうち、{right} 問に 1 回で正解しました。"
        )
    }

    pub fn advice(&self, lang: Lang) -> String {
        match self.weakest().map(|idea| lang.pick(idea.name())) {
            Some(idea) => tr!(lang, "Worth another look: {idea}.", "復習するなら: {idea}"),
            None => {
                tr!(lang, "Every answer was right on the first try.", "すべて 1 回で正解しました。")
            }
        }
    }

    /// The idea with the most questions that were not right at once.
    pub fn weakest(&self) -> Option<Idea> {
        let misses = |marks: &[Mark]| marks.iter().filter(|&&mark| mark != Mark::Right).count();
        let (&idea, marks) = self.0.iter().max_by_key(|(_, marks)| misses(marks))?;
        (misses(marks) > 0).then_some(idea)
    }
}
