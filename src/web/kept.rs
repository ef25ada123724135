//! What is kept in the browser. `docs/formats.md` describes both records.

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use valli::Symbol;

use super::address::{Follower, MAX_LEN};
use crate::{
    exercises::tour::{self, CardNumber},
    text::Lang,
    viewer::{Viewer, modes::Mode, progress::ExerciseProgress},
};

const VERSION: u32 = 1;

/// As they are stored. One that is not there is empty.
#[derive(Clone, Copy, Default)]
pub struct Records<'a> {
    pub settings: &'a str,
    pub visit: &'a str,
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
    /// Where the tour and the ladder of puzzles go on from.
    pub card: CardNumber,
    pub puzzle: usize,
}

/// What a reload needs besides the address.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Visit {
    /// The rest holds only at this address.
    pub address: String,
    /// The address of the message that has been set aside. A file has none.
    pub own: Option<String>,
    exercises: Option<ExerciseProgress>,
    /// A puzzle's letters as they stand, by their rows in the table.
    letters: Vec<usize>,
    /// The ladder's words depend on the language that the puzzle was begun in.
    pub is_puzzle_japanese: Option<bool>,
    /// The address of a quiz on a long message does not say so.
    pub is_quiz: bool,
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    #[serde(flatten)]
    record: T,
}

/// A record that is damaged, or from a later version, counts as none.
pub fn read<T: DeserializeOwned + Default>(json: &str) -> T {
    let stored = serde_json::from_str::<Versioned<T>>(json).ok();
    stored
        .filter(|stored| stored.version == VERSION)
        .map_or_else(T::default, |stored| stored.record)
}

/// A record with nothing in it is written as no text at all, which removes it.
pub fn write<T: Serialize + Default + PartialEq>(record: &T) -> String {
    if *record == T::default() {
        return String::new();
    }
    serde_json::to_string(&Versioned { version: VERSION, record }).unwrap_or_default()
}

pub fn language(is_japanese: bool) -> Lang {
    if is_japanese { Lang::Ja } else { Lang::En }
}

impl Settings {
    pub fn restore_bookmarks(&self, viewer: &mut Viewer) {
        let bookmarks = &mut viewer.app.bookmarks;
        // The tour may have changed since.
        if tour::script().is_ok_and(|script| script.card(self.card).is_some()) {
            bookmarks.card = self.card;
        }
        bookmarks.puzzle = self.puzzle;
    }
}

impl Visit {
    pub fn of(viewer: &Viewer, address: &str, follower: &mut Follower) -> Self {
        let app = &viewer.app;
        let mut visit = Self::default();
        match &viewer.mode {
            // The address says all that there is to say.
            Mode::Stepping(_) | Mode::Arranging(_) => return visit,
            // Its answers would tell of the file.
            Mode::Quiz(_) if app.origin.is_some() => return visit,
            Mode::Quiz(_) => visit.is_quiz = true,
            Mode::Tour(_) => {}
            Mode::Puzzle(puzzle) => {
                visit.letters = puzzle.progress().iter().map(|symbol| symbol.0).collect();
                let symbols = puzzle.solution.subject.table.symbols();
                let is_japanese = symbols.iter().any(|symbol| !symbol.is_ascii());
                visit.is_puzzle_japanese = puzzle.rung.map(|_| is_japanese);
            }
        }
        let own = follower.own_place(app, MAX_LEN).map(|own| own.to_string());
        Self { address: address.into(), own, exercises: Some(viewer.exercise_progress()), ..visit }
    }

    /// For a viewer that has entered the address's mode.
    pub fn restore(self, viewer: &mut Viewer) {
        if let Mode::Puzzle(puzzle) = &mut viewer.mode {
            puzzle.resume(&mut viewer.app, self.letters.into_iter().map(Symbol).collect());
        }
        self.exercises.into_iter().for_each(|saved| viewer.restore_exercises(saved));
    }
}
