//! The quiz. The machine stays on the step before, so the answer is not there to be seen.

use std::{collections::VecDeque, sync::Arc};

use super::{Then, stepping, typing::Typing};
use crate::{
    exercises::quiz::{self, AnswerOutcome, Mark, QuizProgress, StepQuestion},
    subject::Subject,
    text::{Phrase, phrase},
    viewer::{
        action::{Going, ModeName, QuizAction, StepAction},
        app::{App, Happened},
        content::{Aid, Card, Content, MessageContent, Tone},
        dialogs::Dialog,
        keys::*,
    },
};

#[derive(Default)]
pub struct Quiz {
    pub progress: QuizProgress,
    /// What is still to be asked about the next step.
    pending: VecDeque<StepQuestion>,
    typing: Typing,
    /// Why what is in the box could not be marked.
    unread: Option<Phrase>,
    /// How the last question ended, and the working.
    verdict: Option<(Mark, Phrase)>,
}

impl Quiz {
    /// It goes on from a quiz that was `interrupted` on the same message, before its end.
    pub fn start(app: &mut App, interrupted: Option<(QuizProgress, Arc<Subject>)>) -> Self {
        app.playback.pause();
        let (mut quiz, now) = (Self::default(), &app.stepper.subject);
        if let Some((progress, then)) = interrupted
            && !progress.is_finished
            && (&now.title, &now.table) == (&then.title, &then.table)
        {
            quiz.progress = progress;
            quiz.progress.is_rewound |= app.step() == 0;
        }
        if !quiz.ask_first(app) {
            app.notice = Some(phrase!(
                "Quiz: step on, and it will ask before it shows a result.",
                "クイズ: ステップを進めると、結果を見せる前に質問します。",
            ));
        }
        quiz
    }

    /// The question on screen. A verdict is read before the next one shows.
    pub fn question(&self) -> Option<&StepQuestion> {
        self.pending.front().filter(|_| self.verdict.is_none())
    }

    /// The answer box, while a question is open.
    pub fn typing(&mut self) -> Option<&mut Typing> {
        self.question().is_some().then_some(&mut self.typing)
    }

    /// Puts up a question about the next step, if there is one to ask before taking it.
    fn ask_first(&mut self, app: &mut App) -> bool {
        if self.pending.is_empty() {
            self.pending = app.next_facts().iter().flat_map(quiz::questions).collect();
        }
        if !self.pending.is_empty() {
            self.verdict = None;
            app.arrivals += 1;
        }
        !self.pending.is_empty()
    }

    fn forget_question(&mut self) {
        self.pending.clear();
        self.typing.clear();
        (self.unread, self.verdict) = (None, None);
    }

    /// The summary, once there is anything to sum up.
    fn show_score(&mut self, app: &mut App) {
        self.progress.count_open_tries();
        if !self.progress.score.0.is_empty() {
            app.dialog = Some(Dialog::Score(self.progress.score.clone()));
        }
    }

    /// Returns whether the text could be read. If not, it should stay in its box to be mended.
    pub fn answer(&mut self, app: &mut App, typed: &str) -> bool {
        let Some(question) = self.pending.front() else { return false };
        self.unread = None;
        match self.progress.answer(&app.facts, question, typed) {
            AnswerOutcome::Unread(problem) => self.unread = Some(problem),
            AnswerOutcome::TryAgain => self.typing.clear(),
            AnswerOutcome::Over(mark, words) => self.go_on(app, (mark, words)),
        }
        self.unread.is_none()
    }

    fn skip(&mut self, app: &mut App) {
        if let Some(question) = self.pending.front().filter(|_| self.verdict.is_none()) {
            let verdict = self.progress.skip(&app.facts, question);
            self.go_on(app, verdict);
        }
    }

    /// After a step's last question, the step is taken.
    fn go_on(&mut self, app: &mut App, verdict: (Mark, Phrase)) {
        self.pending.pop_front();
        self.typing.clear();
        if self.pending.is_empty() {
            app.advance();
            self.follow(app, Happened::NewStep);
        }
        (self.unread, self.verdict) = (None, Some(verdict));
    }

    fn card(&self, app: &App) -> Option<Card> {
        let lang = app.lang;
        if let Some((mark, verdict)) = &self.verdict {
            let tone = match mark {
                Mark::Right | Mark::RightAfterHint => Tone::Right,
                Mark::Wrong => Tone::Wrong,
                Mark::Skipped => Tone::Plain,
            };
            let paragraphs = vec![(tone, verdict.get(lang).into())];
            return Some(Card { paragraphs, ..Card::default() });
        }
        let asked = self.question()?;
        let hint = self.progress.hint(&app.facts, asked);
        let label = if hint.is_some() {
            ["Try again:", "もう一度:"]
        } else {
            ["Your answer:", "答え:"]
        };
        let mut paragraphs = vec![(Tone::Plain, asked.question.prompt.get(lang).into())];
        paragraphs.extend(hint.map(|hint| (Tone::Wrong, hint.get(lang).into())));
        paragraphs
            .extend(self.unread.iter().map(|problem| (Tone::Strong, problem.get(lang).into())));
        let prompt = self.typing.prompt(lang.pick(label).into(), &asked.question);
        Some(Card { paragraphs, prompt, looks_ahead: true, ..Card::default() })
    }

    fn keys(&self, app: &App) -> Vec<Binding> {
        let Some(asked) = self.question() else {
            let own = [CHECK_ANSWER.called(["go on", "次へ"]), STEP];
            let turning = [stepping::direction_key(app), DIRECTION_HERE];
            let leaving = [UNDO.unoffered(), END_QUIZ, ESCAPE_QUIZ];
            return [&own[..], MOVING, &turning, LENSES, MESSAGE, LOADING, &leaving, ALWAYS]
                .concat();
        };
        let own = [SKIP_QUESTION, STEP_BY_ARROW, END_QUIZ];
        let mut keys = vec![CHECK_ANSWER];
        keys.extend(self.typing.keys_while_empty(&own, &asked.question));
        keys.extend([LENSES, MESSAGE].concat().into_iter().filter(Binding::types_nothing));
        keys.push(CANCEL_QUESTION);
        keys
    }

    pub fn content(&self, app: &App) -> Content {
        let aid = self.pending.front().map(|question| match question.entry {
            _ if self.verdict.is_none() && !question.choices.is_empty() => {
                Aid::Lines(question.choices.clone())
            }
            Some((n, k)) => Aid::Triangle { n, k },
            None => Aid::TOP_OF_TRIANGLE,
        });
        let asked = self.pending.front().and_then(|question| question.cell);
        let main = match self.question() {
            Some(_) => QuizAction::Skip.into(),
            None => stepping::onwards(app),
        };
        Content {
            link: ModeName::Quiz,
            buttons: vec![StepAction::Step(Going::Back).into(), QuizAction::Leave.into(), main],
            card: self.card(app),
            status: Some(self.progress.score.summary(app.lang)),
            message: MessageContent { asked, ..MessageContent::default() },
            aid,
            hides_future: app.step() < app.last_step(),
            keys: self.keys(app),
            ..Content::default()
        }
    }

    pub fn act(&mut self, app: &mut App, action: QuizAction) -> Then {
        match action {
            QuizAction::Submit if self.question().is_some() => {
                let typed = self.typing.text().to_owned();
                self.answer(app, &typed);
            }
            QuizAction::Submit => {
                let is_jumping = app.destination() != app.step();
                if is_jumping || !self.ask_first(app) {
                    self.run(app, StepAction::Step(Going::On));
                }
            }
            QuizAction::Skip => self.skip(app),
            QuizAction::Cancel => {
                self.forget_question();
                app.arrivals += 1;
            }
            QuizAction::Leave => {
                self.show_score(app);
                self.progress = QuizProgress::default();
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

    pub fn follow(&mut self, app: &mut App, happened: Happened) {
        self.forget_question();
        if happened == Happened::NewMessage {
            self.progress.change_message();
        }
        self.progress.is_rewound |= app.step() == 0;
        // Answers about an earlier message say nothing of this one.
        if app.step() == app.last_step() && self.progress.has_tries() {
            self.progress.is_finished = true;
            self.show_score(app);
        }
    }
}
