//! Which messages go on a sheet. A seed must give the same sheet in every release, so keep
//! these lists and the order of the random draws.

use std::collections::HashSet;

use unicode_segmentation::UnicodeSegmentation;
use valli::Progress;

use super::{
    dice::Dice,
    exercise::{CellBytes, Exercise},
};
use crate::{
    subject::{Direction, Stepper, Unit},
    text::{Phrase, phrase},
};

/// Letters that cannot be taken for each other in handwriting, or for `k`, `n` and `×`.
const ALPHABETS: [&str; 3] = ["abc", "def", "rst"];
/// A user's message can be done by hand up to these sizes.
const MOST_CELLS: usize = 16;
const MOST_ARRANGEMENTS: u32 = 1_000_000;
/// After this many draws a message may come twice, since a table may have few arrangements.
const PATIENCE: usize = 200;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Level {
    /// Two symbols
    #[value(name = "1")]
    TwoSymbols = 1,
    /// The combiner and offsets
    #[value(name = "2")]
    Combiner,
    /// An estimate to correct
    #[value(name = "3")]
    Correction,
}

impl Level {
    /// The counts that a table may have.
    fn counts(self) -> &'static [&'static [usize]] {
        match self {
            Self::TwoSymbols => &[&[2, 3], &[2, 4], &[2, 5], &[3, 4], &[3, 5]],
            Self::Combiner => &[&[1, 2, 3], &[1, 2, 4], &[2, 2, 3], &[1, 3, 4], &[2, 2, 4]],
            Self::Correction => &[&[1, 3, 4], &[2, 3, 4], &[2, 3, 5], &[3, 3, 4]],
        }
    }

    fn symbols(self) -> usize {
        self.counts()[0].len()
    }

    fn suits(self, exercise: &Exercise) -> bool {
        let is_plain = exercise.has_one_round() && exercise.worked.number != 0;
        let is_mixed = exercise.needs_combiner() && exercise.needs_offset();
        match self {
            Self::TwoSymbols => is_plain && !exercise.needs_correction(),
            Self::Combiner => is_mixed && !exercise.needs_correction(),
            Self::Correction => is_mixed && exercise.needs_correction(),
        }
    }
}

/// What the exercises are made from.
pub struct Material {
    recipe: Recipe,
    /// The user's own message, if it is the first exercise.
    first: Option<CellBytes>,
    /// The first exercise's direction. After it the two take turns.
    direction: Direction,
    unit: Unit,
}

enum Recipe {
    /// Messages of this level, each in one of these alphabets.
    Level(Level, Vec<CellBytes>),
    Rearrange(CellBytes),
}

impl Material {
    pub fn letters(level: Option<Level>) -> Self {
        let alphabets = ALPHABETS.map(|letters| letters.bytes().map(|byte| vec![byte]).collect());
        let recipe = Recipe::Level(level.unwrap_or(Level::Combiner), alphabets.into());
        Self { recipe, first: None, direction: Direction::Encode, unit: Unit::Characters }
    }

    /// A short message is rearranged. A long one, or one with a level, lends its commonest symbols.
    pub fn from_input(stepper: &Stepper, level: Option<Level>) -> Result<Self, Phrase> {
        let (unit, direction) = (stepper.subject.unit, stepper.direction());
        let own = short_message(stepper)?;
        if let (Some(own), None) = (&own, level) {
            let recipe = Recipe::Rearrange(own.clone());
            return Ok(Self { recipe, first: Some(own.clone()), direction, unit });
        }
        let symbols = stepper.subject.table.symbols();
        let usual = if symbols.len() > 2 { Level::Combiner } else { Level::TwoSymbols };
        let level = level.unwrap_or(usual);
        let (number, needed, found) = (level as u8, level.symbols(), symbols.len());
        let unused = found.checked_sub(needed).ok_or(phrase!(
            "level {number} needs {needed} different symbols, and this message has {found}",
            "レベル {number} には {needed} 種類の記号が必要ですが、このメッセージには {found} 種類しかありません",
        ))?;
        let suits = |own: &CellBytes| {
            Exercise::new(own, unit, direction).is_ok_and(|own| level.suits(&own))
        };
        let recipe = Recipe::Level(level, vec![symbols[unused..].to_vec()]);
        Ok(Self { recipe, first: own.filter(suits), direction, unit })
    }

    pub fn has_own_message(&self) -> bool {
        self.first.is_some()
    }

    pub(super) fn level(&self) -> Option<Level> {
        match self.recipe {
            Recipe::Level(level, _) => Some(level),
            Recipe::Rearrange(_) => None,
        }
    }

    pub(super) fn exercises(&self, seed: u64, count: usize) -> Result<Vec<Exercise>, Phrase> {
        let mut dice = Dice(seed);
        let mut first = self.first.clone();
        let mut direction = self.direction;
        let mut used = HashSet::new();
        let mut exercises = Vec::new();
        while exercises.len() < count {
            let message = match first.take() {
                Some(own) => own,
                None => self.next_message(&mut dice, &used)?,
            };
            exercises.push(Exercise::new(&message, self.unit, direction)?);
            used.insert(message);
            direction = direction.opposite();
        }
        Ok(exercises)
    }

    fn next_message(
        &self,
        dice: &mut Dice,
        used: &HashSet<CellBytes>,
    ) -> Result<CellBytes, Phrase> {
        let mut draws = 0;
        loop {
            draws += 1;
            let message = self.draw(dice);
            if draws <= PATIENCE && (used.contains(&message) || !self.reads_back(&message)) {
                continue;
            }
            let exercise = Exercise::new(&message, self.unit, self.direction)?;
            if self.level().is_none_or(|level| level.suits(&exercise)) {
                return Ok(message);
            }
        }
    }

    fn draw(&self, dice: &mut Dice) -> CellBytes {
        let mut message = match &self.recipe {
            Recipe::Rearrange(message) => message.clone(),
            Recipe::Level(level, alphabets) => {
                let mut symbols = dice.pick(alphabets)[..level.symbols()].to_vec();
                dice.shuffle(&mut symbols);
                let table = symbols.into_iter().zip(*dice.pick(level.counts()));
                table.flat_map(|(symbol, &count)| vec![symbol; count]).collect()
            }
        };
        dice.shuffle(&mut message);
        message
    }

    /// Some characters, such as a lone accent, would join their new neighbour.
    fn reads_back(&self, message: &CellBytes) -> bool {
        self.unit == Unit::Bytes
            || String::from_utf8_lossy(&message.concat()).graphemes(true).count() == message.len()
    }
}

/// The message, if it can be done by hand and leaves something to do.
fn short_message(stepper: &Stepper) -> Result<Option<CellBytes>, valli::Error> {
    let table = &stepper.subject.table;
    if table.message_len() > MOST_CELLS
        || table.symbols().len() < 2
        || table.arrangements() > MOST_ARRANGEMENTS.into()
    {
        return Ok(None);
    }
    let cells = stepper.message(&Progress::default())?;
    Ok(Some(cells.iter().map(|symbol| table.symbols()[symbol.0].clone()).collect()))
}
