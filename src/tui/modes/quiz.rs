//! The quiz. The machine stays on the step before, so the answer is not there to be seen.

use std::collections::{HashMap, VecDeque};

use super::{Then, stepping};
use crate::{
    explain::quiz::{self, Idea, Mark, Question, Score},
    subject::Direction,
    text::{Lang, Phrase, phrase, tr},
    tui::{
        action::{Going, QuizAction, StepAction},
        app::{App, Happened},
        content::{Aid, AnswerBox, Card, CardPrompt, Content, MessageContent, Tone},
        dialogs::{Dialog, Field},
        event::Key,
        keys::*,
    },
};

#[derive(Default)]
pub struct Quiz {
    score: Score,
    /// What is still to be asked about the next step.
    pending: VecDeque<Question>,
    typed: Field,
    /// What has come of each question that was tried on this message.
    tries: HashMap<(Direction, usize, Idea), Try>,
    /// How the last question ended, and the working.
    verdict: Option<(Mark, Phrase)>,
}

#[derive(Default)]
struct Try {
    /// What a first wrong answer was told.
    hint: Option<Phrase>,
    is_scored: bool,
}

impl Quiz {
    pub fn start(app: &mut App) -> Self {
        app.playback.pause();
        let mut quiz = Self::default();
        if !quiz.ask_first(app) {
            app.notice = Some(phrase!(
                "Quiz: step on, and it will ask before it shows a result.",
                "クイズ: 先へ進むと、結果を見せる前に質問します。",
            ));
        }
        quiz
    }

    /// The question on screen. A verdict is read before the next one shows.
    pub fn question(&self) -> Option<&Question> {
        self.pending.front().filter(|_| self.verdict.is_none())
    }

    /// Puts up a question about the next step, if there is one to ask before taking it.
    fn ask_first(&mut self, app: &mut App) -> bool {
        if self.pending.is_empty() {
            self.pending = app.next_facts().iter().flat_map(quiz::questions).collect();
        }
        if !self.pending.is_empty() {
            self.verdict = None;
            app.scroll.message = None;
        }
        !self.pending.is_empty()
    }

    fn forget_question(&mut self) {
        self.pending.clear();
        (self.typed, self.verdict) = (Field::default(), None);
    }

    /// The summary, once there is anything to sum up.
    fn show_score(&self, app: &mut App) {
        if !self.score.0.is_empty() {
            app.dialog = Some(Dialog::Score(self.score.clone()));
        }
    }

    /// Nothing at all is a skip.
    fn answer(&mut self, app: &mut App, given: Option<usize>) {
        let is_choice = self.question().is_some_and(|question| question.idea == Idea::Order);
        self.typed = Field::default();
        if is_choice && !matches!(given, None | Some(1 | 2)) {
            app.notice = Some(phrase!("Type 1 or 2.", "1 か 2 を入力します。"));
        } else if let Some(verdict) = self.mark(app, given) {
            if self.pending.is_empty() {
                app.advance();
                self.follow(app, Happened::NewStep);
            }
            self.verdict = Some(verdict);
        }
    }

    /// A first mistake only earns a hint, and a question counts only once.
    fn mark(&mut self, app: &App, given: Option<usize>) -> Option<(Mark, Phrase)> {
        let question = self.pending.front()?;
        let tried = self.tries.entry(name(app, question)).or_default();
        let is_second_try = tried.hint.take().is_some();
        let (mark, opening) = match given {
            None => (Mark::Skipped, phrase!("Skipped.", "スキップしました。")),
            Some(given) if given == question.answer => {
                let mark = if is_second_try { Mark::RightAfterHint } else { Mark::Right };
                (mark, phrase!("Right.", "正解です。"))
            }
            Some(given) => {
                let not = phrase!("Not {given}.", "{given} ではありません。");
                if !is_second_try {
                    tried.hint = Some(then(&not, question.slip(given).unwrap_or(&question.hint)));
                    return None;
                }
                (Mark::Wrong, question.slip(given).map_or(not.clone(), |slip| then(&not, slip)))
            }
        };
        let verdict = then(&opening, &question.working);
        if !std::mem::replace(&mut tried.is_scored, true) {
            self.score.add(question.idea, mark);
        }
        self.pending.pop_front();
        Some((mark, verdict))
    }

    fn card(&self, app: &App) -> Option<Card> {
        let lang = app.lang;
        if let Some((mark, verdict)) = &self.verdict {
            let tone = match mark {
                Mark::Right | Mark::RightAfterHint => Tone::Right,
                Mark::Wrong => Tone::Wrong,
                Mark::Skipped => Tone::Plain,
            };
            return Some(Card {
                paragraphs: vec![(tone, verdict.get(lang).into())],
                ..Card::default()
            });
        }
        let question = self.question()?;
        let hint = self.tries.get(&name(app, question)).and_then(|tried| tried.hint.as_ref());
        let mut paragraphs = vec![(Tone::Plain, question.prompt.get(lang).into())];
        paragraphs.extend(hint.map(|hint| (Tone::Wrong, hint.get(lang).into())));
        let ask = if hint.is_some() {
            ["Try again:", "もう一度:"]
        } else {
            ["Your answer:", "答え:"]
        };
        let prompt = CardPrompt::Answer(AnswerBox {
            label: lang.pick(ask).into(),
            typed: self.typed.clone(),
            wants_letters: false,
        });
        Some(Card { paragraphs, prompt, looks_ahead: true, ..Card::default() })
    }

    fn status(&self, lang: Lang) -> String {
        let count = |mark| self.score.count(mark);
        let (right, skipped) = (count(Mark::Right), count(Mark::Skipped));
        let answered = right + count(Mark::RightAfterHint) + count(Mark::Wrong);
        match skipped {
            0 => tr!(lang, "score {right}/{answered}", "正解 {right}/{answered}"),
            _ => tr!(
                lang,
                "score {right}/{answered}, {skipped} skipped",
                "正解 {right}/{answered} スキップ {skipped}"
            ),
        }
    }
}

fn name(app: &App, question: &Question) -> (Direction, usize, Idea) {
    (app.facts.direction, app.step(), question.idea)
}

/// One sentence after another.
fn then(first: &Phrase, second: &Phrase) -> Phrase {
    Phrase::new(|lang| [first.get(lang), second.get(lang)].join(lang.pick([" ", ""])))
}

impl Quiz {
    pub fn content(&self, app: &App) -> Content {
        let own = match self.question() {
            Some(_) => vec![CHECK_ANSWER, SKIP_QUESTION],
            None => vec![CHECK_ANSWER.called(["go on", "次へ"])],
        };
        let keys = [
            &own[..],
            &[STEP],
            MOVING,
            &[stepping::direction_key(app), DIRECTION_HERE],
            LENSES,
            MESSAGE,
            LOADING,
            &[END_QUIZ, CANCEL_QUESTION],
            ALWAYS,
        ];
        let aid = self.pending.front().map(|question| match question.entry {
            _ if self.verdict.is_none() && !question.exhibit.is_empty() => {
                Aid::Lines(question.exhibit.clone())
            }
            Some((n, k)) => Aid::Triangle { n, k },
            None => Aid::TOP_OF_TRIANGLE,
        });
        let asked = self.pending.front().and_then(|question| question.cell);
        Content {
            card: self.card(app),
            status: Some(self.status(app.lang)),
            message: MessageContent { asked, ..MessageContent::default() },
            aid,
            hides_future: app.step() < app.last_step(),
            keys: keys.concat(),
            ..Content::default()
        }
    }

    pub fn act(&mut self, app: &mut App, action: QuizAction) -> Then {
        match action {
            QuizAction::Submit if self.question().is_some() => self.check(app),
            QuizAction::Submit => {
                let is_jumping = app.destination() != app.step();
                if is_jumping || !self.ask_first(app) {
                    self.run(app, StepAction::Step(Going::On));
                }
            }
            QuizAction::Skip if self.question().is_some() => self.answer(app, None),
            QuizAction::Skip => {}
            QuizAction::Cancel => {
                self.forget_question();
                app.scroll = Default::default();
            }
            QuizAction::Leave => {
                self.show_score(app);
                return Then::Leave;
            }
        }
        Then::Stay
    }

    /// The machine moves as it does when stepping, except that the next step asks first.
    pub fn step(&mut self, app: &mut App, action: StepAction) -> Then {
        if action == StepAction::Step(Going::On) {
            return self.act(app, QuizAction::Submit);
        }
        self.run(app, action);
        Then::Stay
    }

    fn run(&mut self, app: &mut App, action: StepAction) {
        if let Some(happened) = app.run(action) {
            self.follow(app, happened);
        }
    }

    fn check(&mut self, app: &mut App) {
        match self.typed.number() {
            // One key too many, meant to go on, must not give an answer away.
            _ if self.typed.text().is_empty() => {
                app.notice =
                    Some(phrase!("Type a number, or skip.", "数を入力するか、スキップします。"));
            }
            Ok(given) => self.answer(app, Some(given)),
            Err(problem) => app.notice = Some(problem),
        }
    }

    pub fn type_key(&mut self, key: Key) {
        if self.question().is_some() {
            self.typed.edit_number(key);
        }
    }

    pub fn paste(&mut self, text: &str) -> bool {
        text.chars().for_each(|c| self.type_key(Key::Char(c)));
        self.question().is_some()
    }

    pub fn follow(&mut self, app: &mut App, happened: Happened) {
        self.forget_question();
        if happened == Happened::NewMessage {
            self.tries.clear();
        }
        if app.step() == app.last_step() {
            self.show_score(app);
        }
    }
}
