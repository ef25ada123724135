//! What is kept in the browser. `docs/formats.md` describes both records.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use valli::Symbol;

use super::{
    LivePage,
    address::{Follower, KeptMessage},
    record::Record,
};
use crate::{
    exercises::{
        achievements::Achievements, arranging::puzzles::BegunPuzzles, quiz::QuizProgress,
        tour::CardProgress,
    },
    text::Lang,
    viewer::{Viewer, action::ModeName, modes::Mode},
};

/// As they are stored. One that is not there is empty.
#[derive(Clone, Copy, Default)]
pub struct Records<'a> {
    pub settings: &'a str,
    pub visit: &'a str,
}

pub struct Storage {
    pub settings: Record<Settings>,
    pub visit: Record<Visit>,
}

/// These outlast the tab.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub has_visited: bool,
    /// Without a choice, these two follow the system.
    pub is_dark: Option<bool>,
    pub is_japanese: Option<bool>,
    pub shortcuts_are_off: bool,
    #[serde(flatten)]
    pub achievements: Achievements,
}

/// What a reload needs besides the address.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Visit {
    pub unwritten: KeptMessage,
    pub puzzles: BegunPuzzles,
    /// The rest holds only at this address.
    pub address: String,
    /// The address of the message that has been set aside.
    pub own: Option<String>,
    exercises: Option<Exercises>,
    /// A puzzle's letters as they stand, by their rows in the table.
    letters: Vec<usize>,
    /// Older records have these two here, and not in the address.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub is_puzzle_japanese: Option<bool>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_quiz: bool,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Exercises {
    quiz: Option<QuizProgress>,
    /// Older records have these here, and not with the settings.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    begun: Vec<CardProgress>,
}

pub fn language(is_japanese: bool) -> Lang {
    if is_japanese { Lang::Ja } else { Lang::En }
}

impl Visit {
    fn of(viewer: &Viewer, address: &str, follower: &mut Follower) -> Self {
        let app = &viewer.app;
        let (unwritten, puzzles) = (follower.unwritten.kept.clone(), app.bookmarks.puzzles.clone());
        let mut visit = Self { unwritten, puzzles, ..Self::default() };
        match &viewer.mode {
            // The address says all that there is to say.
            Mode::Stepping(_) | Mode::Arranging(_) => return visit,
            // Its answers would tell of the file.
            Mode::Quiz(_) if app.origin.is_some() => return visit,
            Mode::Quiz(quiz) => {
                let quiz = Some(quiz.progress.clone());
                visit.exercises = Some(Exercises { quiz, ..Exercises::default() });
            }
            Mode::Tour(_) => {}
            Mode::Puzzle(puzzle) => {
                visit.letters = puzzle.progress().iter().map(|symbol| symbol.0).collect();
            }
        }
        // A friend's puzzle has replaced the user's message, and sets none aside.
        let has_own = app.content.link != ModeName::FriendsPuzzle;
        let own = has_own.then(|| follower.own_place(app).to_string());
        Self { address: address.into(), own, ..visit }
    }

    /// The part of it that holds at this address.
    pub fn at(self, address: &str) -> Self {
        if self.address == address {
            return self;
        }
        Self { unwritten: self.unwritten, puzzles: self.puzzles, ..Self::default() }
    }

    /// For a viewer that has entered the address's mode.
    pub fn restore(self, viewer: &mut Viewer) {
        let Exercises { quiz: saved, begun } = self.exercises.unwrap_or_default();
        match (&mut viewer.mode, saved) {
            (Mode::Puzzle(puzzle), _) => {
                puzzle.resume(&mut viewer.app, self.letters.into_iter().map(Symbol).collect());
            }
            (Mode::Quiz(quiz), Some(progress)) => quiz.progress = progress,
            _ => {}
        }
        let mut achievements = viewer.app.achievements.clone();
        achievements.begun.extend(begun);
        viewer.take_achievements(achievements);
    }
}

impl LivePage {
    /// Another tab has stored these. Every change is stored at once, so they include this tab's own.
    pub(super) fn take_settings(&mut self, record: &str) {
        self.storage.settings = Record::read(record);
        self.settings = self.storage.settings.known.clone();
        self.viewer.take_achievements(self.settings.achievements.clone());
    }

    pub(super) fn records_to_keep(&mut self, address: &str) -> BTreeMap<&'static str, String> {
        let Storage { settings, visit } = &mut self.storage;
        // Nothing is kept for someone who has only looked.
        if self.settings.has_visited {
            self.settings.achievements.clone_from(&self.viewer.app.achievements);
            settings.set(&self.settings);
            visit.set(&Visit::of(&self.viewer, address, &mut self.follower));
        }
        let changes = [("settings", settings.take_change()), ("visit", visit.take_change())];
        changes.into_iter().filter_map(|(name, change)| Some((name, change?))).collect()
    }
}
