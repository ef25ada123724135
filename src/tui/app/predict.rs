//! Predict mode. The machine stays on the step before, so the answer is not there to be seen.

use std::{collections::VecDeque, sync::Arc};

use crossterm::event::{KeyCode, KeyEvent};

use valli::Index;

use super::App;
use crate::{
    explain::{
        Facts,
        quiz::{self, Question, Reveal},
    },
    input::parse,
    text::{Lang, Phrase, phrase},
    tui::action::Way,
};

const LONGEST_ANSWER: usize = 12;

#[derive(Default)]
pub struct Predict {
    pub right: usize,
    pub answered: usize,
    pub skipped: usize,
    pub typed: String,
    /// The response to the last answer, and whether that was right. `None` is a skip.
    pub verdict: Option<(Option<bool>, Phrase)>,
    /// What is still to be asked about the next step.
    pub pending: VecDeque<Question>,
}

impl Predict {
    /// The question on screen. A verdict is read before the next one shows.
    pub fn question(&self) -> Option<&Question> {
        self.pending.front().filter(|_| self.verdict.is_none())
    }

    pub fn forget_step(&mut self) {
        self.typed.clear();
        self.pending.clear();
        self.verdict = None;
    }

    /// Marks what was typed. Nothing at all is a skip.
    fn mark(&mut self, question: &Question) -> (Option<bool>, Phrase) {
        let given = parse::count(&std::mem::take(&mut self.typed)).ok();
        let right = given.map(|given| given == question.answer);
        self.skipped += usize::from(right.is_none());
        self.answered += usize::from(right.is_some());
        self.right += usize::from(right == Some(true));
        let (opening, slip) = match given {
            None => (phrase!("Skipped.", "スキップしました。"), None),
            Some(_) if right == Some(true) => (phrase!("Right.", "正解です。"), None),
            Some(given) => {
                (phrase!("Not {given}.", "{given} ではありません。"), question.slip(given))
            }
        };
        let parts = [Some(&opening), slip, Some(&question.working)];
        let join = |lang: Lang| {
            parts
                .iter()
                .flatten()
                .map(|part| part.get(lang))
                .collect::<Vec<_>>()
                .join(lang.pick([" ", ""]))
        };
        (right, Phrase::new(join))
    }
}

impl App {
    pub fn question(&self) -> Option<&Question> {
        self.predict.as_ref()?.question()
    }

    /// The cell that the open or the coming question is about.
    pub fn cell_in_question(&self) -> Option<(Index, Reveal)> {
        self.predict.as_ref()?.pending.front()?.cell
    }

    pub(super) fn toggle_predict(&mut self) {
        self.playback.pause();
        if self.predict.take().is_none() {
            self.predict = Some(Predict::default());
            if !self.ask_first() {
                self.notice = Some(phrase!(
                    "Predict mode: step on with →, and it will ask before it shows a result.",
                    "予想モード: → で進むと、結果を見せる前に質問します。",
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
            (predict.verdict, self.scroll.message) = (None, None);
        }
        !predict.pending.is_empty()
    }

    /// Returns whether the key was meant for predict mode.
    pub(super) fn answer_key(&mut self, key: KeyEvent) -> bool {
        let Some(predict) = &mut self.predict else { return false };
        match (key.code, predict.question().is_some()) {
            (KeyCode::Enter, false) => self.step_once(Way::On),
            // An answer typed too early must not set breakpoints.
            (KeyCode::Char(digit), _) if digit.is_numeric() => {
                self.paste_answer(digit.encode_utf8(&mut [0; 4]));
            }
            (KeyCode::Char(','), true) => {}
            (KeyCode::Backspace, true) => drop(predict.typed.pop()),
            // One key too many, meant to go on, must not give an answer away.
            (KeyCode::Enter | KeyCode::Right | KeyCode::Char('l'), true)
                if predict.typed.is_empty() =>
            {
                self.notice = Some(phrase!(
                    "Type a number, or press s to skip.",
                    "数を入力するか、s でスキップします。"
                ));
            }
            (KeyCode::Enter | KeyCode::Right | KeyCode::Char('l'), true) => self.answer(),
            (KeyCode::Char('s'), true) => {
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
        let digits = text.chars().filter(|c| matches!(c, '0'..='9' | '０'..='９'));
        predict.typed.extend(digits.take(LONGEST_ANSWER - predict.typed.chars().count()));
        true
    }

    fn answer(&mut self) {
        let Some(predict) = &mut self.predict else { return };
        let Some(question) = predict.pending.pop_front() else { return };
        let verdict = predict.mark(&question);
        if predict.pending.is_empty() {
            self.execute(Way::On);
        }
        if let Some(predict) = &mut self.predict {
            predict.verdict = Some(verdict);
        }
    }
}
