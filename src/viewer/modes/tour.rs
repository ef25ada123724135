//! The tour: which card is open, and the keys and the typing that go to it.

use super::{Then, attempt::Attempt, board::Board, typing::Typing};
use crate::{
    exercises::tour::{self, CardNumber, CardProgress, Lesson, Reply, TourScript},
    input::{self, Options},
    text::{Phrase, phrase},
    viewer::{
        action::{Action, BoardAction, Going, ModeName, TourAction},
        app::App,
        content::{Activity, Card, CardPrompt, Content, MessageContent, Tone},
        history,
        keys::*,
    },
};

pub struct Tour {
    script: &'static TourScript,
    lesson: Lesson,
    /// The card's message, for a task that is to move its letters.
    attempt: Attempt,
    typing: Typing,
}

impl Tour {
    /// On the card where it was left.
    pub fn start(app: &mut App) -> Result<Self, Phrase> {
        let wanted = app.bookmarks.card.unwrap_or(app.achievements.card);
        // The place may have been saved by a release whose cards were different.
        let number = tour::script()?.card(wanted).map_or((0, 0), |_| wanted);
        let tour = Self::at(app, app.achievements.on_card(number))?;
        app.bookmarks.card = Some(number);
        app.set_aside();
        tour.show(app);
        Ok(tour)
    }

    fn at(app: &App, progress: CardProgress) -> Result<Self, Phrase> {
        let script = tour::script()?;
        let card = script
            .card(progress.card)
            .ok_or(phrase!("The tour has no such card.", "ツアーにそのカードはありません。"))?;
        let options = Options { ascii: app.options.ascii, ..Options::default() };
        let stepper = input::load(card.source()?, options)?;
        let lesson = Lesson::new(card, &stepper, progress)?;
        let board = Board::of(&stepper)?.with(lesson.cells().into());
        Ok(Self { script, lesson, attempt: Attempt::new(board), typing: Typing::default() })
    }

    /// The header names the card's message, and the card's words take its letters' colours.
    fn show(&self, app: &mut App) {
        app.switch_to(self.attempt.board.encoding().into(), None);
    }

    pub fn card(&self) -> CardNumber {
        self.lesson.progress().card
    }

    /// Opens a card, as far on as the pupil has got with it.
    pub fn open(&mut self, app: &mut App, number: CardNumber) {
        self.open_at(app, app.achievements.on_card(number));
    }

    fn open_at(&mut self, app: &mut App, progress: CardProgress) {
        match Self::at(app, progress) {
            Ok(tour) => *self = tour,
            Err(problem) => app.notice = Some(problem),
        }
        app.bookmarks.card = Some(self.card());
        self.show(app);
    }

    /// Past the last card, the tour ends, and will start again from its first.
    fn turn_to(&mut self, app: &mut App, number: Option<CardNumber>) -> Then {
        let Some(number) = number else {
            app.bookmarks.card = Some((0, 0));
            app.notice = Some(phrase!(
                "That was the tour. Now arrange a message, or step through this one.",
                "ツアーは以上です。並べ替えやステップ実行も試しましょう。"
            ));
            return Then::Leave;
        };
        self.open(app, number);
        Then::Stay
    }

    pub fn act(&mut self, app: &mut App, action: TourAction) -> Then {
        let (here, cards) = (self.card(), self.script.numbers());
        let before = cards.iter().copied().rfind(|&card| card < here).unwrap_or_default();
        let mut later = cards.into_iter().filter(|&card| card > here);
        match action {
            TourAction::Submit | TourAction::Card(Going::On) if self.lesson.is_done() => {
                return self.turn_to(app, later.next());
            }
            TourAction::Card(Going::Back) => return self.turn_to(app, Some(before)),
            TourAction::Chapter(Going::Back) => return self.turn_to(app, Some((before.0, 0))),
            TourAction::Chapter(Going::On) => {
                return self.turn_to(app, later.find(|card| card.0 > here.0));
            }
            TourAction::Leave => return Then::Leave,
            TourAction::Restart => self.open_at(app, CardProgress::fresh(here)),
            TourAction::Card(Going::On) if self.typing.is_empty() => self.skip(app),
            TourAction::Skip => self.skip(app),
            TourAction::Submit | TourAction::Card(Going::On) => {
                let typed = self.typing.text().to_owned();
                self.answer(app, &typed);
            }
        }
        Then::Stay
    }

    /// Returns whether the text could be read. If not, it should stay in its box to be mended.
    pub fn answer(&mut self, app: &mut App, typed: &str) -> bool {
        let is_read = self.lesson.answer(typed);
        if is_read {
            self.typing.clear();
        }
        self.bookmark(app);
        is_read
    }

    fn skip(&mut self, app: &mut App) {
        self.lesson.skip();
        self.typing.clear();
        self.attempt.replace(self.attempt.board.with(self.lesson.cells().into()));
        self.show(app);
        self.bookmark(app);
    }

    pub fn move_letter(&mut self, app: &mut App, action: BoardAction) -> Then {
        if self.lesson.is_moving() {
            let was_holding = self.attempt.board.is_holding;
            self.attempt.act(action);
            self.follow_letters(app, was_holding && !self.attempt.board.is_holding);
        }
        Then::Stay
    }

    /// Only moves of the letters can be undone, and only until their task is done.
    pub fn undo(&mut self, app: &mut App, going: Going) -> Result<(), Phrase> {
        if !self.lesson.is_moving() {
            return Err(history::nothing_to_undo(going));
        }
        self.attempt.undo(going)?;
        self.follow_letters(app, true);
        Ok(())
    }

    fn follow_letters(&mut self, app: &mut App, is_put_down: bool) {
        self.lesson.arrange(self.attempt.board.cells.clone());
        if is_put_down {
            self.lesson.put_down();
        }
        self.show(app);
        self.bookmark(app);
    }

    fn bookmark(&self, app: &mut App) {
        app.achievements.record(&self.lesson, self.script);
    }

    /// The answer box, while a question is open.
    pub fn typing(&mut self) -> Option<&mut Typing> {
        self.lesson.question().map(|_| &mut self.typing)
    }

    #[cfg(any(test, feature = "page"))]
    pub fn lesson(&self) -> &Lesson {
        &self.lesson
    }

    /// The card is done, but only because an answer was shown.
    fn needs_another_try(&self, app: &App) -> bool {
        self.lesson.is_done() && !app.achievements.solved_cards.contains(&self.card())
    }

    pub fn content(&self, app: &App) -> Content {
        let (lang, lesson) = (app.lang, &self.lesson);
        let (at, card) = self.card();
        let solved = app.achievements.cards_solved_in(at);
        let chapter = &self.script.chapters[at];
        let (name, all) = (chapter.name.get(lang), chapter.cards.len());
        let reply = lesson.reply().map(|reply| match reply {
            Reply::Right(words) if self.needs_another_try(app) => {
                let not_counted = phrase!(
                    "An answer was shown, so try again to make this card count.",
                    "答えを見たので、クリアにはもう一度解いてください。"
                );
                (Tone::Right, words.then(&not_counted))
            }
            Reply::Right(words) => (Tone::Right, words.clone()),
            Reply::Wrong(words) => (Tone::Wrong, words.clone()),
            Reply::Remark(words) => (Tone::Strong, words.clone()),
        });
        let paragraphs =
            [Some((Tone::Plain, lesson.ask())), reply, lesson.why().map(|why| (Tone::Plain, why))];
        let paragraphs =
            paragraphs.into_iter().flatten().map(|(tone, words)| (tone, words.get(lang).into()));
        let (prompt, keys) = self.prompt_and_keys(app);
        let is_first = self.card() == (0, 0);
        let back = if is_first { TourAction::Leave } else { TourAction::Card(Going::Back) };
        let main = if lesson.is_done() { TourAction::Card(Going::On) } else { TourAction::Skip };
        let again = lesson.is_done().then_some(TourAction::Restart);
        Content {
            link: ModeName::Tour,
            brings_message: true,
            buttons: [back].into_iter().chain(again).chain([main]).map(Action::from).collect(),
            activity: Some(Activity {
                name: ["tour", "ツアー"],
                progress: solved.min(all) as f64 / all as f64,
            }),
            card: Some(Card {
                title: Some(format!("{name} {}/{all}", card + 1)),
                paragraphs: paragraphs.collect(),
                prompt,
                ..Card::default()
            }),
            exhibits: lesson.exhibits(lang),
            asks_for_position: lesson.asks_for_position(),
            message: MessageContent {
                cursor: lesson.is_moving().then(|| self.attempt.board.cursor()),
                hides_letters: lesson.hides_letters(),
                ..MessageContent::default()
            },
            keys,
            ..Content::default()
        }
    }

    fn prompt_and_keys(&self, app: &App) -> (CardPrompt, Vec<Binding>) {
        if let Some(question) = self.lesson.question() {
            let while_empty =
                [if question.wants_letters() { SKIP_CARD } else { SKIP }, PREVIOUS_CARD];
            let mut keys = vec![CHECK, CLICKER, CHAPTER_BY_TAB, LEAVE_TOUR];
            keys.splice(1..1, self.typing.keys_while_empty(&while_empty, question));
            return (self.typing.prompt(self.lesson.label(app.lang), question), keys);
        }
        let (prompt, own) = if self.lesson.is_done() {
            let next = CHECK.urged(["next", "次へ"]);
            let again = match self.needs_another_try(app) {
                true => TRY_AGAIN.urged(["try again", "もう一度解く"]),
                false => TRY_AGAIN,
            };
            (
                CardPrompt::Nothing,
                vec![next, NEXT_CARD, PREVIOUS_CARD, again, CLICKER, UNDO.unoffered()],
            )
        } else {
            let ([cursor, hold], how) =
                (self.attempt.board.keys(), app.lang.pick(self.attempt.board.how_to(app)));
            (
                CardPrompt::Move(how.into()),
                vec![cursor, hold, SKIP, UNDO, CLICKER.offer(2, ["back", "戻る"])],
            )
        };
        (prompt, [&own[..], &[CHAPTER, CHAPTER_BY_TAB, LEAVE_TOUR], ALWAYS].concat())
    }
}
