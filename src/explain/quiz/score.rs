use std::collections::BTreeMap;

use super::Idea;

/// How a question ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Right,
    RightAfterHint,
    Wrong,
    Skipped,
}

/// The marks for each idea, in the order that they were given.
#[derive(Clone, Default)]
pub struct Score(pub BTreeMap<Idea, Vec<Mark>>);

impl Score {
    pub fn add(&mut self, idea: Idea, mark: Mark) {
        self.0.entry(idea).or_default().push(mark);
    }

    pub fn count(&self, mark: Mark) -> usize {
        self.0.values().flatten().filter(|&&given| given == mark).count()
    }

    /// The idea with the most questions that were not right at once.
    pub fn weakest(&self) -> Option<Idea> {
        let misses = |marks: &[Mark]| marks.iter().filter(|&&mark| mark != Mark::Right).count();
        let (&idea, marks) = self.0.iter().max_by_key(|(_, marks)| misses(marks))?;
        (misses(marks) > 0).then_some(idea)
    }
}
