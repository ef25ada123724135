//! The place in the page's address, such as `text=banana&step=last`, as plain data.
//! `opening` takes the viewer to a place, and `following` finds the place where the viewer is.

mod following;
mod opening;
#[cfg(test)]
mod tests;
mod unwritten;

use std::{borrow::Borrow, fmt};

use clap::ValueEnum;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub use self::{
    following::Follower,
    opening::{Destination, language},
    unwritten::{KeptMessage, Unwritten},
};
use super::viewport::Tab;
use crate::{
    exercises::{
        arranging::puzzles::{Challenge, LADDER},
        tour::{self, CardNumber},
    },
    input::parse::{self, StepName},
    subject::{Direction, Unit},
    text::{Lang, Phrase, glyph, name, phrase},
    viewer::Lens,
};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'=').remove(b',').remove(b'-').remove(b'_');
const NAMES: [&str; 15] = [
    "text", "sample", "number", "table", "bytes", "encode", "decode", "step", "lens", "lang",
    "tour", "quiz", "arrange", "puzzle", "own",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// Without one, it is the worked example.
    pub message: Option<NamedMessage>,
    pub unit: Unit,
    /// Without one, a number is decoded and anything else is encoded.
    pub direction: Option<Direction>,
    pub step: StepName,
    pub mode: NamedMode,
    /// One for each pane that is not as usual. The last is in front.
    pub tabs: Vec<Tab>,
    pub lang: Option<Lang>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NamedMessage {
    Text(String),
    Sample(String),
    Number {
        number: String,
        table: String,
    },
    /// A file or a long text, which only its own tab has, by its id.
    Own(usize),
}

/// Cards and puzzles count from 0 here, and from 1 in an address.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NamedMode {
    Stepping,
    Quiz,
    /// Without a card or a puzzle, these go on from where the work stopped.
    Tour(Option<CardNumber>),
    /// The language is that of its word, if the page is in the other.
    Puzzle(Option<usize>, Option<Lang>),
    /// With a number for its message, this is a friend's puzzle.
    Arrange,
}

impl Place {
    pub const START: Self = Self {
        message: None,
        unit: Unit::Characters,
        direction: None,
        step: StepName::Number(0),
        mode: NamedMode::Stepping,
        tabs: Vec::new(),
        lang: None,
    };

    pub fn of_challenge(challenge: &Challenge, lang: Lang) -> Self {
        let (message, lang) = (Some(challenge.into()), Some(lang));
        Self { message, lang, unit: challenge.unit, mode: NamedMode::Arrange, ..Self::START }
    }

    pub fn parse(address: &str) -> Result<Self, Phrase> {
        let parts = AddressParts::of(address)?;
        Ok(Self {
            message: parts.message()?,
            unit: if parts.has("bytes") { Unit::Bytes } else { Unit::Characters },
            direction: [Direction::Decode, Direction::Encode]
                .into_iter()
                .find(|direction| parts.has(&direction.name(Lang::En))),
            step: StepName::parse(parts.get("step").unwrap_or("0"))?,
            mode: parts.mode()?,
            tabs: parts.tabs().map_err(|problem| problem.about("lens"))?,
            lang: parts
                .get("lang")
                .map(choice)
                .transpose()
                .map_err(|problem| problem.about("lang"))?,
        })
    }
}

impl From<&Challenge> for NamedMessage {
    fn from(challenge: &Challenge) -> Self {
        Self::Number { number: challenge.number.clone(), table: challenge.table.clone() }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let part = |name, value: &str| format!("{name}={}", utf8_percent_encode(value, ESCAPED));
        let mut parts = Vec::from_iter(match self.mode {
            NamedMode::Tour(None) => Some("tour".into()),
            NamedMode::Tour(Some((chapter, card))) => {
                Some(format!("tour={}.{}", chapter + 1, card + 1))
            }
            NamedMode::Puzzle(None, _) => Some("puzzle".into()),
            NamedMode::Puzzle(Some(rung), None) => Some(format!("puzzle={}", rung + 1)),
            NamedMode::Puzzle(Some(rung), Some(lang)) => {
                Some(format!("puzzle={}-{}", rung + 1, name(&lang)))
            }
            NamedMode::Arrange => Some("arrange".into()),
            NamedMode::Stepping | NamedMode::Quiz => None,
        });
        match &self.message {
            Some(NamedMessage::Text(text)) => parts.push(part("text", text)),
            Some(NamedMessage::Sample(sample)) => parts.push(part("sample", sample)),
            Some(NamedMessage::Number { number, table }) => {
                parts.extend([part("number", number), part("table", table)]);
            }
            Some(NamedMessage::Own(number)) => parts.push(format!("own={number}")),
            None => {}
        }
        parts.extend((self.unit == Unit::Bytes).then(|| "bytes".into()));
        parts.extend(self.direction.map(|direction| direction.name(Lang::En)));
        match self.step {
            StepName::Number(0) => {}
            StepName::Number(step) => parts.push(format!("step={step}")),
            StepName::Last => parts.push("step=last".into()),
        }
        parts.extend((self.mode == NamedMode::Quiz).then(|| "quiz".into()));
        let tabs = Vec::from_iter(self.tabs.iter().map(|tab| match tab {
            Tab::Lens(lens) => name(lens),
            Tab::Table => "table".into(),
        }));
        parts.extend((!tabs.is_empty()).then(|| part("lens", &tabs.join(","))));
        parts.extend(self.lang.map(|lang| part("lang", &name(&lang))));
        f.write_str(&parts.join("&"))
    }
}

/// Each name in an address, with its value.
struct AddressParts<'a>(Vec<(&'a str, String)>);

impl<'a> AddressParts<'a> {
    fn of(address: &'a str) -> Result<Self, Phrase> {
        let part = |part: &'a str| {
            let (name, value) = part.split_once('=').unwrap_or((part, ""));
            if !NAMES.contains(&name) {
                return Err(unknown(name, &NAMES));
            }
            let garbled = phrase!(
                "{name} is not percent-encoded UTF-8",
                "{name} が UTF-8 のパーセント符号化になっていません"
            );
            Ok((name, percent_decode_str(value).decode_utf8().map_err(|_| garbled)?.into()))
        };
        let parts = address.split('&').filter(|part| !part.is_empty());
        parts.map(part).collect::<Result<_, _>>().map(Self)
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|part| part.0 == name).map(|part| part.1.as_str())
    }

    fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    fn tabs(&self) -> Result<Vec<Tab>, Phrase> {
        let tab = |typed| match typed {
            "table" => Ok(Tab::Table),
            _ => choice::<Lens>(typed).map(Tab::Lens),
        };
        self.get("lens").iter().flat_map(|tabs| tabs.splitn(2, ',')).map(tab).collect()
    }

    fn message(&self) -> Result<Option<NamedMessage>, Phrase> {
        match ["text", "sample", "number", "table"].map(|name| self.get(name).map(String::from)) {
            [None, None, None, None] => {
                Ok(self.get("own").map(parse::count).transpose()?.map(NamedMessage::Own))
            }
            [Some(text), None, None, None] => Ok(Some(NamedMessage::Text(text))),
            [None, Some(sample), None, None] => Ok(Some(NamedMessage::Sample(sample))),
            [None, None, Some(number), Some(table)] => {
                Ok(Some(NamedMessage::Number { number, table }))
            }
            _ => Err(phrase!(
                "give one message: a text, a sample, or a number with its table",
                "メッセージは、text、sample、number と table の組のどれか 1 つで指定します"
            )),
        }
    }

    fn mode(&self) -> Result<NamedMode, Phrase> {
        Ok(if let Some(card) = self.get("tour") {
            let card = (!card.is_empty()).then(|| tour_card(card)).transpose();
            NamedMode::Tour(card.map_err(|problem| problem.about("tour"))?)
        } else if let Some(typed) = self.get("puzzle") {
            puzzle(typed).map_err(|problem| problem.about("puzzle"))?
        } else if self.has("arrange") {
            NamedMode::Arrange
        } else if self.has("quiz") {
            NamedMode::Quiz
        } else {
            NamedMode::Stepping
        })
    }
}

fn choice<T: ValueEnum>(typed: &str) -> Result<T, Phrase> {
    let names = Vec::from_iter(T::value_variants().iter().map(name));
    T::from_str(typed, true).map_err(|_| unknown(typed, &names))
}

fn unknown(typed: &str, names: &[impl Borrow<str>]) -> Phrase {
    let (typed, names) = (glyph::excerpt(typed, 20), names.join(", "));
    phrase!("‘{typed}’ is none of {names}", "「{typed}」は {names} のどれでもありません")
}

/// One of `all`, written from 1 and returned from 0. An empty value stands for the first.
fn counted(typed: &str, all: usize) -> Result<usize, Phrase> {
    let number = if typed.is_empty() { 1 } else { parse::count(typed)? };
    number
        .checked_sub(1)
        .filter(|&at| at < all)
        .ok_or(phrase!("they go from 1 to {all}", "1 から {all} までです"))
}

/// A chapter, and after a point its card.
fn tour_card(typed: &str) -> Result<CardNumber, Phrase> {
    let (chapter, card) = typed.split_once('.').unwrap_or((typed, ""));
    let chapters = &tour::script()?.chapters;
    let chapter = counted(chapter, chapters.len())?;
    Ok((chapter, counted(card, chapters[chapter].cards.len())?))
}

/// A puzzle's number, and after a hyphen the language of its word.
fn puzzle(typed: &str) -> Result<NamedMode, Phrase> {
    let (rung, lang) = match typed.split_once('-') {
        Some((rung, lang)) => (rung, Some(choice(lang)?)),
        None => (typed, None),
    };
    let rung = (!typed.is_empty()).then(|| counted(rung, LADDER.len())).transpose()?;
    Ok(NamedMode::Puzzle(rung, lang))
}
