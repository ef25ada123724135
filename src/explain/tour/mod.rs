//! The tour's cards, as they are written in `assets/tour`.

pub mod sheet;

use std::{collections::HashMap, sync::LazyLock};

use serde::Deserialize;

use crate::text::{Lang, Phrase};

const CHAPTERS: [&str; 3] = [
    include_str!("../../../assets/tour/1-method.toml"),
    include_str!("../../../assets/tour/2-guess.toml"),
    include_str!("../../../assets/tour/3-cost.toml"),
];

pub struct Script {
    pub chapters: Vec<Chapter>,
    pub shared: Shared,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chapter {
    pub name: Words,
    #[serde(rename = "card")]
    pub cards: Vec<Card>,
}

#[derive(Deserialize)]
pub struct Shared {
    pub ask: HashMap<String, Words>,
    pub hint: HashMap<String, Words>,
}

/// `assets/tour/README.md` says what each field means.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Card {
    pub message: String,
    pub table: Option<String>,
    pub number: u64,
    pub decode: bool,
    pub letter: Option<String>,
    pub show: Vec<Show>,
    pub then: Vec<Show>,
    pub board: Vec<String>,
    pub ask: Words,
    pub why: Option<Words>,
    pub hint: Option<Words>,
    pub make: Option<String>,
    pub answer: Option<u64>,
    pub find: Option<String>,
    pub known: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Show {
    Positions,
    K,
    List,
    Blocks,
    Sheet,
    Number,
    Tries,
    Estimate,
    Odds,
    Sizes,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Words {
    en: String,
    ja: String,
}

impl Words {
    pub fn get(&self, lang: Lang) -> &str {
        lang.pick([&self.en, &self.ja]).as_str()
    }
}

pub fn script() -> Result<&'static Script, Phrase> {
    static SCRIPT: LazyLock<Result<Script, toml::de::Error>> = LazyLock::new(|| {
        let chapters = CHAPTERS.into_iter().map(toml::from_str).collect::<Result<_, _>>()?;
        Ok(Script {
            chapters,
            shared: toml::from_str(include_str!("../../../assets/tour/sheet.toml"))?,
        })
    });
    SCRIPT.as_ref().map_err(|error| Phrase::new(|_| format!("assets/tour: {}", error.message())))
}
