//! The quiz. The machine stays on the step before, so the answer is not there to be seen.

use std::{collections::VecDeque, sync::Arc};

use valli::Index;

use super::App;
use crate::{
    explain::{
        Facts,
        quiz::{self, Idea, Mark, Question, Reveal, Score},
    },
    input::parse,
    text::{Phrase, narrow, phrase},
    tui::{action::Going, dialogs::Dialog, event::Key},
};

const LONGEST_ANSWER: usize = 12;

#[derive(Default)]
pub struct Predict {
    pub score: Score,
    pub typed: String,
    /// What a first wrong answer to the open question was told.
    pub hint: Option<Phrase>,
    /// How the last question ended, and the working.
    pub verdict: Option<(Mark, Phrase)>,
    /// What is still to be asked about the next step.
    pub pending: VecDeque<Question>,
}

impl Predict {
    /// The question on screen. A verdict is read before the next one shows.
    pub fn question(&self) -> Option<&Question> {
        self.pending.front().filter(|_| self.verdict.is_none())
    }

    /// Marks what was typed, where nothing at all is a skip. A first mistake only earns a hint.
    fn mark(&mut self) -> Option<(Mark, Phrase)> {
        let question = self.pending.front()?;
        let given = parse::count(&std::mem::take(&mut self.typed)).ok();
        let is_second_try = self.hint.take().is_some();
        let (mark, opening) = match given {
            None => (Mark::Skipped, phrase!("Skipped.", "スキップしました。")),
            Some(given) if given == question.answer => {
                let mark = if is_second_try { Mark::RightAfterHint } else { Mark::Right };
                (mark, phrase!("Right.", "正解です。"))
            }
            Some(given) => {
                let not = phrase!("Not {given}.", "{given} ではありません。");
                if !is_second_try {
                    self.hint = Some(then(&not, question.slip(given).unwrap_or(&question.hint)));
                    return None;
                }
                (Mark::Wrong, question.slip(given).map_or(not.clone(), |slip| then(&not, slip)))
            }
        };
        let verdict = then(&opening, &question.working);
        self.score.add(question.idea, mark);
        self.pending.pop_front();
        Some((mark, verdict))
    }
}

/// One sentence after another.
fn then(first: &Phrase, second: &Phrase) -> Phrase {
    Phrase::new(|lang| [first.get(lang), second.get(lang)].join(lang.pick([" ", ""])))
}

impl App {
    pub fn question(&self) -> Option<&Question> {
        self.predict.as_ref()?.question()
    }

    /// The cell that the open or the coming question is about.
    pub fn cell_in_question(&self) -> Option<(Index, Reveal)> {
        self.predict.as_ref()?.pending.front()?.cell
    }

    pub(super) fn forget_question(&mut self) {
        if let Some(predict) = &mut self.predict {
            *predict = Predict { score: std::mem::take(&mut predict.score), ..Predict::default() };
        }
    }

    /// The summary, once there is anything to sum up.
    pub(super) fn show_score(&mut self) {
        if let Some(predict) = self.predict.as_ref().filter(|predict| !predict.score.0.is_empty()) {
            self.dialog = Some(Dialog::Score(predict.score.clone()));
        }
    }

    pub(super) fn toggle_predict(&mut self) {
        self.playback.pause();
        self.show_score();
        if self.predict.take().is_none() {
            self.predict = Some(Predict::default());
            if !self.ask_first() {
                self.notice = Some(phrase!(
                    "Quiz: step on with →, and it will ask before it shows a result.",
                    "クイズ: → で進むと、結果を見せる前に質問します。",
                ));
            }
        }
    }

    /// Puts up a question about the next step, if there is one to ask before taking it.
    pub(super) fn ask_first(&mut self) -> bool {
        let Some(predict) = &mut self.predict else { return false };
        if predict.pending.is_empty() {
            let stepper = Arc::make_mut(&mut self.stepper);
            if stepper.machine_mut().step() {
                predict.pending = quiz::questions(&Facts::new(stepper)).into();
                stepper.machine_mut().back();
            }
        }
        if !predict.pending.is_empty() {
            predict.verdict = None;
            self.scroll.message = None;
        }
        !predict.pending.is_empty()
    }

    /// Returns whether the key was meant for the quiz.
    pub(super) fn answer_key(&mut self, key: Key) -> bool {
        let Some(predict) = &mut self.predict else { return false };
        let code = if let Key::Char(c) = key { Key::Char(narrow(c)) } else { key };
        match (code, predict.question().is_some()) {
            (Key::Enter, false) => self.step_once(Going::On),
            // An answer typed too early must not set breakpoints.
            (Key::Char(digit), _) if digit.is_numeric() => {
                self.paste_answer(digit.encode_utf8(&mut [0; 4]));
            }
            (Key::Char(','), true) => {}
            (Key::Backspace, true) => drop(predict.typed.pop()),
            // One key too many, meant to go on, must not give an answer away.
            (Key::Enter | Key::Right | Key::Char('l'), true) if predict.typed.is_empty() => {
                self.notice = Some(phrase!(
                    "Type a number, or press s to skip.",
                    "数を入力するか、s でスキップします。"
                ));
            }
            (Key::Enter | Key::Right | Key::Char('l'), true) => self.answer(),
            (Key::Char('s'), true) => {
                predict.typed.clear();
                self.answer();
            }
            _ => return false,
        }
        true
    }

    /// Returns whether a question was open to take it.
    pub(super) fn paste_answer(&mut self, text: &str) -> bool {
        let Some(predict) = self.predict.as_mut().filter(|p| p.question().is_some()) else {
            return false;
        };
        let digits = text.chars().map(narrow).filter(char::is_ascii_digit);
        predict.typed.extend(digits.take(LONGEST_ANSWER - predict.typed.chars().count()));
        true
    }

    fn answer(&mut self) {
        let Some(predict) = &mut self.predict else { return };
        let is_choice = predict.question().is_some_and(|question| question.idea == Idea::Order);
        if is_choice && !matches!(predict.typed.as_str(), "" | "1" | "2") {
            predict.typed.clear();
            self.notice = Some(phrase!("Type 1 or 2.", "1 か 2 を入力します。"));
            return;
        }
        let Some(verdict) = predict.mark() else { return };
        if predict.pending.is_empty() {
            self.execute(Going::On);
        }
        if let Some(predict) = &mut self.predict {
            predict.verdict = Some(verdict);
        }
    }
}
