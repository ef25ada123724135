//! Exercises to do by hand, and their key.

mod choosing;
mod dice;
mod document;
mod exercise;
mod html;
mod json;
mod markdown;
mod method;
mod sheet;
mod tables;

pub use choosing::{Level, Material};

use self::exercise::Exercise;
use crate::text::{Lang, Phrase};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum SheetFormat {
    /// To print
    Html,
    /// To edit
    Markdown,
    /// For a marking script
    Json,
}

pub struct Worksheet {
    seed: u64,
    /// `None` when the exercises rearrange the user's message.
    level: Option<Level>,
    exercises: Vec<Exercise>,
}

impl Worksheet {
    pub fn new(material: &Material, seed: u64, count: usize) -> Result<Self, Phrase> {
        Ok(Self { seed, level: material.level(), exercises: material.exercises(seed, count)? })
    }

    pub fn write(&self, format: SheetFormat, answers: bool, lang: Lang) -> String {
        match format {
            SheetFormat::Html => html::write(&sheet::document(self, answers, lang), lang),
            SheetFormat::Markdown => markdown::write(&sheet::document(self, answers, lang)),
            SheetFormat::Json => {
                self.exercises.iter().map(|one| json::line(one, answers)).collect()
            }
        }
    }
}
