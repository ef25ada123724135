//! The files in `assets/tour`. The README there says what each key means.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::{
    input::Source,
    text::{Lang, Phrase},
};

const CHAPTERS: [&str; 3] = [
    include_str!("../../../assets/tour/1-method.toml"),
    include_str!("../../../assets/tour/2-guess.toml"),
    include_str!("../../../assets/tour/3-cost.toml"),
];

/// A chapter, and a card in it, both from 0.
pub type CardNumber = (usize, usize);

pub struct TourScript {
    pub chapters: Vec<Chapter>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chapter {
    pub name: CardWording,
    #[serde(rename = "card")]
    pub cards: Vec<CardScript>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CardScript {
    message: Option<String>,
    sample: Option<String>,
    table: Option<String>,
    number: Option<u64>,
    #[serde(default)]
    pub decode: bool,
    pub letter: Option<String>,
    #[serde(default)]
    pub show: Vec<CardExhibit>,
    #[serde(default)]
    pub then: Vec<CardExhibit>,
    pub working: Option<Vec<String>>,
    pub choices: Option<Vec<String>>,
    pub task: CardTask,
    pub ask: CardWording,
    pub hint: Option<CardWording>,
    pub why: CardWording,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CardTask {
    Make(String),
    Answer(u64),
    Find(Vec<String>),
    Hunt(String),
    Size(SizePart),
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SizePart {
    Number,
    Table,
    /// Between plain text and the number with its table.
    Gap,
    /// The same, for a text that spends one bit on each cell.
    GapToOneBitEach,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CardExhibit {
    Cells,
    Taken,
    Positions,
    K,
    Text,
    Table,
    Working,
    Sums,
    List,
    FirstBlock,
    Blocks,
    Ranges,
    Pairs,
    Grid,
    Triangle,
    Tries,
    Bits,
    Sizes,
}

/// The same words in both languages.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CardWording {
    en: String,
    ja: String,
}

impl CardWording {
    pub fn get(&self, lang: Lang) -> &str {
        lang.pick([&self.en, &self.ja]).as_str()
    }
}

impl TourScript {
    pub fn card(&self, (chapter, card): CardNumber) -> Option<&CardScript> {
        self.chapters.get(chapter)?.cards.get(card)
    }

    /// Every card, in order.
    pub fn numbers(&self) -> Vec<CardNumber> {
        let chapters = self.chapters.iter().enumerate();
        chapters
            .flat_map(|(at, chapter)| (0..chapter.cards.len()).map(move |card| (at, card)))
            .collect()
    }
}

impl CardScript {
    pub fn source(&self) -> Result<Source, Phrase> {
        match (&self.message, &self.sample, self.table.as_ref().zip(self.number)) {
            (Some(message), None, None) => Ok(Source::Text(message.clone().into())),
            (None, Some(sample), None) => Ok(Source::Sample(sample.clone())),
            (None, None, Some((table, number))) => {
                Ok(Source::Number { number: number.to_string(), table: table.clone() })
            }
            _ => Err(mistake("a card needs a message, a sample, or a table and a number")),
        }
    }
}

pub fn script() -> Result<&'static TourScript, Phrase> {
    static SCRIPT: LazyLock<Result<TourScript, toml::de::Error>> = LazyLock::new(|| {
        let chapters = CHAPTERS.into_iter().map(toml::from_str).collect::<Result<_, _>>()?;
        Ok(TourScript { chapters })
    });
    SCRIPT.as_ref().map_err(|error| mistake(error.message()))
}

/// A mistake in the files. Only whoever edits them can meet one, so it is not translated.
pub fn mistake(what: &str) -> Phrase {
    Phrase::new(|_| format!("assets/tour: {what}"))
}
