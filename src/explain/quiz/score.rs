use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Idea;
use crate::text::{Lang, tr};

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

impl Score {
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

    /// The idea with the most questions that were not right at once.
    pub fn weakest(&self) -> Option<Idea> {
        let misses = |marks: &[Mark]| marks.iter().filter(|&&mark| mark != Mark::Right).count();
        let (&idea, marks) = self.0.iter().max_by_key(|(_, marks)| misses(marks))?;
        (misses(marks) > 0).then_some(idea)
    }
}
