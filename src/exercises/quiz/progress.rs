//! Marking. A first mistake only earns a hint, and a question counts only once.

use std::mem;

use serde::{Deserialize, Serialize};

use super::{Idea, Mark, Score, StepQuestion};
use crate::{
    exercises::question::Answer,
    explain::Facts,
    subject::Direction,
    text::{Phrase, phrase},
};

/// All that must be kept to go on with a quiz.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct QuizProgress {
    pub score: Score,
    /// One for each question that has been tried on this message.
    tries: Vec<Try>,
    /// Since the last answer, the quiz has been at its last step, or back at its first.
    #[serde(default)]
    pub is_finished: bool,
    #[serde(default)]
    pub is_rewound: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Try {
    question: QuestionName,
    /// A first wrong answer, as it was typed, while the second is awaited.
    wrong: Option<String>,
    is_scored: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct QuestionName {
    is_decode: bool,
    /// The step on which it is asked.
    step: usize,
    idea: Idea,
}

pub enum AnswerOutcome {
    /// It was no answer, so it costs no try.
    Unread(Phrase),
    TryAgain,
    Over(Mark, Phrase),
}

impl QuestionName {
    fn new(facts: &Facts, asked: &StepQuestion) -> Self {
        let is_decode = facts.direction == Direction::Decode;
        Self { is_decode, step: facts.step.number, idea: asked.idea }
    }
}

impl QuizProgress {
    /// Another message has other questions. The score runs on, unless it was final.
    pub fn change_message(&mut self) {
        self.count_open_tries();
        let score = if self.is_finished { Score::default() } else { mem::take(&mut self.score) };
        *self = Self { score, ..Self::default() };
    }

    pub fn has_tries(&self) -> bool {
        !self.tries.is_empty()
    }

    /// A wrong answer counts once its second try has been passed up.
    pub fn count_open_tries(&mut self) {
        for tried in &mut self.tries {
            if tried.wrong.take().is_some() && !mem::replace(&mut tried.is_scored, true) {
                self.score.add(tried.question.idea, Mark::Wrong);
            }
        }
    }

    /// Going through the same steps again starts a new score. The other direction adds to this one.
    fn notice_second_go(&mut self, facts: &Facts, asked: &StepQuestion) {
        let is_decode = QuestionName::new(facts, asked).is_decode;
        let is_repeated = |tried: &Try| tried.is_scored && tried.question.is_decode == is_decode;
        if (self.is_finished || self.is_rewound) && self.tries.iter().any(is_repeated) {
            *self = Self::default();
        }
        (self.is_finished, self.is_rewound) = (false, false);
    }

    /// What the first wrong answer to this question was told. `facts` are of the step on screen.
    pub fn hint(&self, facts: &Facts, asked: &StepQuestion) -> Option<Phrase> {
        let name = QuestionName::new(facts, asked);
        let wrong = self.tries.iter().find(|tried| tried.question == name)?.wrong.as_ref()?;
        Some(asked.question.correction(&asked.question.read(wrong, None).ok()?))
    }

    pub fn answer(&mut self, facts: &Facts, asked: &StepQuestion, typed: &str) -> AnswerOutcome {
        let (question, hint) = (&asked.question, self.hint(facts, asked));
        let attempt = match question.read(typed, hint.as_ref()) {
            Ok(attempt) => attempt,
            Err(problem) => return AnswerOutcome::Unread(problem),
        };
        if asked.idea == Idea::Order && !matches!(attempt.value, Answer::Number(1 | 2)) {
            return AnswerOutcome::Unread(phrase!("Type 1 or 2.", "1 か 2 を入力します。"));
        }
        self.notice_second_go(facts, asked);
        let (mark, opening) = match (question.is_right(&attempt), self.hint(facts, asked)) {
            (true, None) => (Mark::Right, attempt.approval()),
            (true, Some(_)) => (Mark::RightAfterHint, attempt.approval()),
            (false, None) => {
                self.tried(facts, asked).wrong = Some(typed.into());
                return AnswerOutcome::TryAgain;
            }
            (false, Some(_)) if question.slip(&attempt).is_some() => {
                (Mark::Wrong, question.correction(&attempt))
            }
            (false, Some(_)) => (Mark::Wrong, attempt.refusal()),
        };
        AnswerOutcome::Over(mark, self.close(facts, asked, mark, opening))
    }

    /// A skip does not wipe out a wrong answer.
    pub fn skip(&mut self, facts: &Facts, asked: &StepQuestion) -> (Mark, Phrase) {
        self.notice_second_go(facts, asked);
        let (mark, opening) = match self.hint(facts, asked) {
            Some(_) => {
                (Mark::Wrong, phrase!("Your first answer was wrong.", "最初の答えは不正解でした。"))
            }
            None => (Mark::Skipped, phrase!("Skipped.", "スキップしました。")),
        };
        (mark, self.close(facts, asked, mark, opening))
    }

    /// Returns the whole verdict.
    fn close(
        &mut self,
        facts: &Facts,
        asked: &StepQuestion,
        mark: Mark,
        opening: Phrase,
    ) -> Phrase {
        let (tried, verdict) = (self.tried(facts, asked), opening.then(&asked.working));
        tried.wrong = None;
        if mem::replace(&mut tried.is_scored, true) {
            return verdict.then(&phrase!(
                "This question has been counted already.",
                "この問いは採点済みです。"
            ));
        }
        self.score.add(asked.idea, mark);
        verdict
    }

    fn tried(&mut self, facts: &Facts, asked: &StepQuestion) -> &mut Try {
        let question = QuestionName::new(facts, asked);
        let at =
            self.tries.iter().position(|tried| tried.question == question).unwrap_or_else(|| {
                self.tries.push(Try { question, wrong: None, is_scored: false });
                self.tries.len() - 1
            });
        &mut self.tries[at]
    }
}
