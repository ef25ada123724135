//! The tour: which card is open.

mod lesson;

use self::lesson::Lesson;
use super::Then;
use crate::{
    explain::tour::{self, Script},
    text::{Phrase, phrase},
    tui::{
        action::{BoardAction, GeneralAction, Going, TourAction},
        app::App,
        content::{Activity, Content},
        event::Key,
        keys::*,
    },
};

pub struct Tour {
    script: &'static Script,
    lesson: Lesson,
}

impl Tour {
    /// On the card where it was left.
    pub fn start(app: &mut App) -> Result<Self, Phrase> {
        let script = tour::script()?;
        let lesson = Lesson::new(script, app.bookmarks.card, app)?;
        app.set_aside();
        lesson.show(app);
        Ok(Self { script, lesson })
    }

    fn cards(&self) -> Vec<(usize, usize)> {
        let chapters = self.script.chapters.iter().enumerate();
        chapters
            .flat_map(|(number, chapter)| (0..chapter.cards.len()).map(move |card| (number, card)))
            .collect()
    }

    /// Past the last card, the tour ends, and will start again from its first.
    fn open(&mut self, app: &mut App, card: Option<(usize, usize)>) -> Then {
        let Some(card) = card else {
            app.bookmarks.card = (0, 0);
            app.notice = Some(phrase!(
                "That was the tour. Now arrange a message, or step through this one.",
                "ツアーは以上です。並べ替えやステップ実行も試しましょう。"
            ));
            return Then::Leave;
        };
        match Lesson::new(self.script, card, app) {
            Ok(lesson) => (self.lesson, app.bookmarks.card) = (lesson, card),
            Err(problem) => app.notice = Some(problem),
        }
        self.lesson.show(app);
        Then::Stay
    }

    pub fn content(&self, app: &App) -> Content {
        let (chapter, card) = app.bookmarks.card;
        let chapter = &self.script.chapters[chapter];
        let (name, number, all) = (chapter.name.get(app.lang), card + 1, chapter.cards.len());
        let mut content = self.lesson.content(app, format!("{name} {number}/{all}"));
        content.keys.extend([CHAPTER, LEAVE_TOUR]);
        // A letter that can be part of an answer is no command.
        let is_free = |binding: &&Binding| {
            !self.lesson.takes_letters() || binding.action() != GeneralAction::Quit.into()
        };
        content.keys.extend(ALWAYS.iter().filter(is_free));
        Content {
            activity: Some(Activity {
                name: ["tour", "ツアー"],
                progress: card as f64 / (all - 1).max(1) as f64,
            }),
            ..content
        }
    }

    pub fn act(&mut self, app: &mut App, action: TourAction) -> Then {
        let (here, cards) = (app.bookmarks.card, self.cards());
        let before = |place| cards.iter().copied().rfind(|&card| card < place).unwrap_or_default();
        match action {
            TourAction::Submit | TourAction::Card(Going::On) if self.lesson.is_done() => {
                return self.open(app, cards.iter().copied().find(|&card| card > here));
            }
            TourAction::Card(Going::Back) => return self.open(app, Some(before(here))),
            TourAction::Chapter(Going::Back) => return self.open(app, Some((before(here).0, 0))),
            TourAction::Chapter(Going::On) => {
                return self.open(app, cards.iter().copied().find(|card| card.0 > here.0));
            }
            TourAction::Leave => return Then::Leave,
            TourAction::Submit => self.lesson.check(app),
            TourAction::Card(Going::On) if self.lesson.has_typing() => self.lesson.check(app),
            TourAction::Card(Going::On) | TourAction::Skip => self.lesson.skip(app),
        }
        let elsewhere = app.bookmarks.found.filter(|&(card, _)| card != here);
        app.bookmarks.found = self.lesson.found().map(|found| (here, found)).or(elsewhere);
        Then::Stay
    }

    pub fn move_letter(&mut self, app: &mut App, action: BoardAction) -> Then {
        self.lesson.move_letter(app, action);
        Then::Stay
    }

    pub fn type_key(&mut self, key: Key) {
        self.lesson.type_key(key);
    }

    pub fn paste(&mut self, text: &str) -> bool {
        text.chars().for_each(|c| self.type_key(Key::Char(c)));
        true
    }
}
