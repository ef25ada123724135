//! One card as it is being done: its task, how far the pupil has got, and what they were last told.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use valli::{Progress, Symbol};

use super::{
    example::{CardExample, Quantity},
    script::{CardExhibit, CardNumber, CardScript, CardTask, CardWording, SizePart, mistake},
};
use crate::{
    exercises::question::{Answer, Question, TypedAnswer},
    explain::{sizes::Cost, worked::WorkedExample},
    subject::{Direction, Stepper, Subject},
    text::{Lang, Phrase, phrase, tr},
};

/// How many of a hunt's latest tries are kept.
const TRIES: usize = 6;

pub struct Lesson {
    pub(super) card: &'static CardScript,
    pub(super) subject: Arc<Subject>,
    pub(super) cells: Vec<Symbol>,
    pub(super) cost: Cost,
    /// A long message is not worked by hand.
    pub(super) example: Option<CardExample>,
    /// Each with the quantity that it asks for, if any. There are none if letters are to be moved.
    questions: Vec<(Question, Option<Quantity>)>,
    progress: CardProgress,
    reply: Option<Reply>,
}

/// All that must be kept to come back to a card.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CardProgress {
    pub card: CardNumber,
    /// How many of its questions are over. Moving the letters counts as one.
    pub found: usize,
    /// The positions that a hunt has tried.
    pub tries: Vec<usize>,
    /// Whether an answer had to be shown. The card then does not count as solved.
    #[serde(default)]
    pub was_shown: bool,
}

impl CardProgress {
    pub fn fresh(card: CardNumber) -> Self {
        Self { card, found: 0, tries: Vec::new(), was_shown: false }
    }
}

/// What came of the last answer.
pub enum Reply {
    Right(Phrase),
    Wrong(Phrase),
    /// Neither right nor wrong: it was skipped, could not be read, or was a try in a hunt.
    Remark(Phrase),
}

impl Lesson {
    /// `stepper` holds the card's message. `progress` may have been saved by another release, whose
    /// cards were different.
    pub fn new(
        card: &'static CardScript,
        stepper: &Stepper,
        progress: CardProgress,
    ) -> Result<Self, Phrase> {
        let subject = stepper.subject.clone();
        let mut lesson = Self {
            card,
            cost: Cost::new(&subject, &subject.table.arrangements()),
            subject,
            cells: Vec::new(),
            example: None,
            questions: Vec::new(),
            progress: CardProgress { found: 0, tries: Vec::new(), ..progress },
            reply: None,
        };
        lesson.arrange(stepper.message(&Progress::default())?);
        lesson.questions = lesson.write_questions()?;
        let tries = progress.tries.into_iter().filter(|&n| n < lesson.subject.len);
        lesson.progress.tries = tries.take(TRIES).collect();
        while lesson.progress.found < progress.found && !lesson.is_done() {
            lesson.fill_in_answer();
        }
        Ok(lesson)
    }

    fn write_questions(&self) -> Result<Vec<(Question, Option<Quantity>)>, Phrase> {
        let prompt = self.ask();
        let example = || self.example.as_ref().ok_or(mistake("this message is too long to work"));
        let plain = |answer: u64| {
            let hint = self.fill(self.card.hint.as_ref().ok_or(mistake("this card needs a hint"))?);
            let (prompt, answer) = (prompt.clone(), Answer::number(answer));
            Ok(vec![(Question { prompt, answer, hint, slips: Vec::new() }, None)])
        };
        let quantities = match &self.card.task {
            CardTask::Make(_) => return Ok(Vec::new()),
            CardTask::Answer(answer) => return plain(*answer),
            CardTask::Size(part) => return plain(self.size(*part)),
            CardTask::Find(names) => {
                names.iter().map(|name| example()?.named(name)).collect::<Result<_, _>>()?
            }
            CardTask::Hunt(name) => vec![example()?.named(name)?],
        };
        let example = example()?;
        let question = |quantity| (example.question(quantity, prompt.clone()), Some(quantity));
        Ok(quantities.into_iter().map(question).collect())
    }

    pub(super) fn size(&self, part: SizePart) -> u64 {
        let Cost { raw, number, table, .. } = self.cost;
        match part {
            SizePart::Number => number,
            SizePart::Table => table,
            SizePart::Gap => raw.abs_diff(number + table),
            SizePart::GapToOneBitEach => (self.subject.len as u64).abs_diff(number + table),
        }
    }

    /// Puts this message's own figures into a card's words.
    fn fill(&self, wording: &CardWording) -> Phrase {
        let (Cost { raw, number, table, .. }, subject) = (self.cost, &self.subject);
        let letters: usize = subject.table.symbols().iter().map(Vec::len).sum();
        let figures = [
            ("{cells}", subject.len.to_string()),
            ("{kinds}", subject.distinct().to_string()),
            ("{arrangements}", self.cost.arrangements.fit(20)),
            ("{text}", raw.to_string()),
            ("{counts}", (table - 8 * letters as u64).to_string()),
            ("{total}", (number + table).to_string()),
        ];
        Phrase::new(|lang| {
            let words = wording.get(lang).to_owned();
            figures.iter().fold(words, |words, (name, figure)| words.replace(name, figure))
        })
    }

    pub fn ask(&self) -> Phrase {
        self.fill(&self.card.ask)
    }

    /// The card's reason, which waits until its task is done.
    pub fn why(&self) -> Option<Phrase> {
        self.is_done().then(|| self.fill(&self.card.why))
    }

    pub fn reply(&self) -> Option<&Reply> {
        self.reply.as_ref()
    }

    pub fn progress(&self) -> &CardProgress {
        &self.progress
    }

    pub fn cells(&self) -> &[Symbol] {
        &self.cells
    }

    pub fn is_done(&self) -> bool {
        self.progress.found >= self.questions.len().max(1)
    }

    /// Whether the task is to move the letters, and is still to be done.
    pub fn is_moving(&self) -> bool {
        self.questions.is_empty() && !self.is_done()
    }

    pub fn question(&self) -> Option<&Question> {
        self.questions.get(self.progress.found).map(|(question, _)| question)
    }

    /// What the answer box is called.
    pub fn label(&self, lang: Lang) -> String {
        match self.example.as_ref().zip(self.asked()) {
            Some((example, quantity)) => example.label(quantity, lang),
            None => tr!(lang, "Your answer:", "答え:"),
        }
    }

    pub(super) fn shows(&self, part: CardExhibit) -> bool {
        self.card.show.contains(&part) || (self.is_done() && self.card.then.contains(&part))
    }

    pub(super) fn asked(&self) -> Option<Quantity> {
        self.questions.get(self.progress.found)?.1
    }

    pub fn asks_for_position(&self) -> bool {
        matches!(self.asked(), Some(Quantity::Position(..)))
    }

    /// The quantities that have been found on this card.
    pub(super) fn found(&self) -> Vec<Quantity> {
        let over = self.questions.iter().take(self.progress.found);
        over.filter_map(|&(_, quantity)| quantity).collect()
    }

    /// All that come before the one asked for, or else up to the last that was found.
    pub(super) fn known(&self) -> Vec<Quantity> {
        let mut all = self.example.as_ref().map_or(Vec::new(), CardExample::quantities);
        let place = |quantity| all.iter().position(|&other| other == quantity);
        let count = match (self.asked(), self.found().pop()) {
            (Some(asked), _) => place(asked),
            // Once its last position is found, the whole word is known.
            (None, Some(last @ Quantity::Position(..))) if place(last) == Some(all.len() - 2) => {
                Some(all.len())
            }
            (None, last) => last.and_then(place).map(|place| place + 1),
        };
        all.truncate(count.unwrap_or(0));
        all
    }

    /// Whether the word is what the pupil has still to find.
    pub fn hides_letters(&self) -> bool {
        self.card.decode && !self.known().contains(&Quantity::Message)
    }

    /// The letters have been moved, though one may still be held.
    pub fn arrange(&mut self, cells: Vec<Symbol>) {
        let direction = if self.card.decode { Direction::Decode } else { Direction::Encode };
        let example = |worked| CardExample { subject: self.subject.clone(), direction, worked };
        self.example = WorkedExample::new(&cells).map(example);
        self.cells = cells;
    }

    /// A letter that only passes through the right place has not been put there.
    pub fn put_down(&mut self) {
        let CardTask::Make(goal) = &self.card.task else { return };
        let word = String::from_utf8_lossy(&self.subject.bytes(&self.cells)).into_owned();
        if word == *goal {
            self.go_on(Reply::Right(phrase!("Right: {goal}.", "正解です ({goal})。")));
        } else {
            self.reply = Some(Reply::Remark(phrase!(
                "That makes {word}, which is not the one that we want yet. Keep going.",
                "{word} になりましたが、まだ目標の単語ではありません。続けて動かしましょう。"
            )));
        }
    }

    /// Returns whether the text could be read. If not, it should stay in its box to be mended.
    pub fn answer(&mut self, typed: &str) -> bool {
        let Some(question) = self.question() else { return false };
        let attempt = match question.read(typed, None) {
            Ok(attempt) => attempt,
            Err(problem) => {
                self.reply = Some(Reply::Remark(problem));
                return false;
            }
        };
        let (is_right, correction) = (question.is_right(&attempt), question.correction(&attempt));
        let hunted = matches!(self.card.task, CardTask::Hunt(_)).then(|| self.try_out(&attempt));
        if is_right {
            self.go_on(Reply::Right(attempt.approval()));
        } else {
            self.reply = Some(hunted.map_or(Reply::Wrong(correction), Reply::Remark));
        }
        true
    }

    /// A try in a hunt is no mistake. It is noted, and told how its binomial compares with the sum.
    fn try_out(&mut self, attempt: &TypedAnswer) -> Phrase {
        let last = self.subject.len - 1;
        let position = match attempt.value {
            Answer::Number(n) => usize::try_from(n).ok().filter(|&n| n <= last),
            Answer::Letters(_) => None,
        };
        let Some((n, hunt)) = position.zip(self.hunt()) else {
            let range =
                phrase!("The positions go from 0 to {last}.", "位置は 0 から {last} までです。");
            return attempt.refusal().then(&range);
        };
        let said = Phrase::new(|lang| hunt.sentence(n, lang));
        let tries = &mut self.progress.tries;
        tries.push(n);
        tries.drain(..tries.len().saturating_sub(TRIES));
        said
    }

    pub fn skip(&mut self) {
        self.progress.was_shown |= !self.is_done();
        self.fill_in_answer();
    }

    /// For a skip, and for a card that comes back with the answers that it had.
    fn fill_in_answer(&mut self) {
        let answer = match (&self.card.task, self.question()) {
            (_, Some(question)) => question.answer.to_string(),
            (CardTask::Make(goal), None) if self.is_moving() => {
                let symbol = |c: char| self.subject.find(c.to_string().as_bytes());
                self.arrange(goal.chars().filter_map(symbol).collect());
                goal.clone()
            }
            _ => return,
        };
        self.go_on(match self.progress.was_shown {
            true => Reply::Remark(phrase!("The answer is {answer}.", "答えは {answer} です。")),
            false => Reply::Right(phrase!("Right: {answer}.", "正解です ({answer})。")),
        });
    }

    fn go_on(&mut self, reply: Reply) {
        self.progress.found += 1;
        self.reply = Some(reply);
    }
}
