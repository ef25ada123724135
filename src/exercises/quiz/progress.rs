//! Marking. A first mistake only earns a hint, and a question counts only once.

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
    /// The score stays, but another message has other questions.
    pub fn forget_tries(&mut self) {
        self.tries.clear();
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
        let (mark, opening) = match (question.is_right(&attempt), hint) {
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
        self.close(facts, asked, mark);
        AnswerOutcome::Over(mark, opening.then(&asked.working))
    }

    /// A skip does not wipe out a wrong answer.
    pub fn skip(&mut self, facts: &Facts, asked: &StepQuestion) -> (Mark, Phrase) {
        let (mark, opening) = match self.hint(facts, asked) {
            Some(_) => {
                (Mark::Wrong, phrase!("Your first answer was wrong.", "最初の答えは不正解でした。"))
            }
            None => (Mark::Skipped, phrase!("Skipped.", "スキップしました。")),
        };
        self.close(facts, asked, mark);
        (mark, opening.then(&asked.working))
    }

    fn close(&mut self, facts: &Facts, asked: &StepQuestion, mark: Mark) {
        let tried = self.tried(facts, asked);
        tried.wrong = None;
        if !std::mem::replace(&mut tried.is_scored, true) {
            self.score.add(asked.idea, mark);
        }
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
