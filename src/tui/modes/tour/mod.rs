//! The tour: which card is open, and giving the viewer back as it was.

mod lesson;

use self::lesson::Lesson;
use super::Activity;
use crate::{
    explain::tour::{self, Script},
    text::{Phrase, phrase},
    tui::{
        action::{Action, Going},
        app::{
            App, Aside,
            stage::{Detour, Stage},
        },
        event::Key,
        keys::*,
    },
};

pub struct Tour {
    script: &'static Script,
    lesson: Lesson,
    before: Option<Aside>,
    /// The app's count of moves, after the last that was made here.
    moves: usize,
}

impl Tour {
    /// On the card where it was left.
    pub fn start(app: &mut App) -> Result<Self, Phrase> {
        let script = tour::script()?;
        let lesson = Lesson::new(script, app.bookmarks.card, app)?;
        let before = Some(app.set_aside());
        lesson.show(app);
        Ok(Self { script, lesson, before, moves: app.moves })
    }

    fn cards(&self) -> Vec<(usize, usize)> {
        let chapters = self.script.chapters.iter().enumerate();
        chapters
            .flat_map(|(number, chapter)| (0..chapter.cards.len()).map(move |card| (number, card)))
            .collect()
    }

    /// Past the last card, the tour ends, and will start again from its first.
    fn open(&mut self, app: &mut App, card: Option<(usize, usize)>) -> Option<Action> {
        let Some(card) = card else {
            app.bookmarks.card = (0, 0);
            app.notice = Some(phrase!(
                "That was the tour. Now arrange a message, or step through this one.",
                "ツアーは以上です。並べ替えやステップ実行も試しましょう。"
            ));
            return self.leave(app);
        };
        match Lesson::new(self.script, card, app) {
            Ok(lesson) => (self.lesson, app.bookmarks.card) = (lesson, card),
            Err(problem) => app.notice = Some(problem),
        }
        self.lesson.show(app);
        None
    }

    fn leave(&mut self, app: &mut App) -> Option<Action> {
        app.bring_back(self.before.take()?);
        Some(Action::Leave)
    }
}

impl Activity for Tour {
    fn stage(&self, app: &App) -> Stage {
        let (chapter, card) = app.bookmarks.card;
        let chapter = &self.script.chapters[chapter];
        let (name, number, all) = (chapter.name.get(app.lang), card + 1, chapter.cards.len());
        let mut stage = self.lesson.stage(app, format!("{name} {number}/{all}"));
        stage.keys.extend([CHAPTER, CANCEL.offer(3, ["leave", "やめる"])]);
        // A letter that can be part of an answer is no command.
        let is_free =
            |binding: &&Binding| !self.lesson.takes_letters() || binding.action() != Action::Quit;
        stage.keys.extend(ALWAYS.iter().filter(is_free));
        Stage {
            detour: Some(Detour {
                name: ["tour", "ツアー"],
                progress: card as f64 / (all - 1).max(1) as f64,
            }),
            ..stage
        }
    }

    fn act(&mut self, app: &mut App, action: Action) -> Option<Action> {
        let (here, cards) = (app.bookmarks.card, self.cards());
        let before = |place| cards.iter().copied().rfind(|&card| card < place).unwrap_or_default();
        let left = match action {
            Action::Submit | Action::Card(Going::On) if self.lesson.is_done() => {
                self.open(app, cards.iter().copied().find(|&card| card > here))
            }
            Action::Card(Going::Back) => self.open(app, Some(before(here))),
            Action::Chapter(Going::Back) => self.open(app, Some((before(here).0, 0))),
            Action::Chapter(Going::On) => {
                self.open(app, cards.iter().copied().find(|card| card.0 > here.0))
            }
            Action::Cancel => self.leave(app),
            _ if action.is_general() => Some(action),
            _ => {
                self.lesson.act(app, action);
                let elsewhere = app.bookmarks.found.filter(|&(card, _)| card != here);
                app.bookmarks.found = self.lesson.found().map(|found| (here, found)).or(elsewhere);
                None
            }
        };
        self.moves = app.moves;
        left
    }

    /// It gives way to a file that is dropped on it.
    fn follow(&mut self, app: &mut App) -> bool {
        self.before
            .take_if(|_| app.moves != self.moves)
            .map(|before| app.bring_back_view(before))
            .is_none()
    }

    fn type_key(&mut self, key: Key) {
        self.lesson.type_key(key);
    }

    fn paste(&mut self, text: &str) -> bool {
        text.chars().for_each(|c| self.type_key(Key::Char(c)));
        true
    }
}
