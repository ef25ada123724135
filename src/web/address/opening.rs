//! From an address to the viewer at that place.

use std::path::PathBuf;

use percent_encoding::percent_decode_str;
use valli::Progress;

use super::{NamedMessage, NamedMode, Place, Unwritten};
use crate::{
    input::{self, Country, Options, Source},
    subject::{Direction, Stepper},
    text::{Lang, Phrase, glyph, phrase},
    viewer::{
        Viewer,
        action::{GeneralAction, ModeName},
        modes::Puzzle,
    },
};

/// With one thread, the first jump through a message this long takes a second or two.
const MAX_LEN: usize = 128_000;

/// What a chat or a mail may take for the end of a link, when it is the sentence's.
const PUNCTUATION: [&str; 24] = [
    ".",
    ",",
    ";",
    ":",
    "!",
    "?",
    ")",
    "]",
    ">",
    "'",
    "\"",
    "*",
    "%20",
    "%22",
    "%27",
    "%3E",
    // 。、）」！？ … and ”, as a browser passes them on.
    "%E3%80%82",
    "%E3%80%81",
    "%EF%BC%89",
    "%E3%80%8D",
    "%EF%BC%81",
    "%EF%BC%9F",
    "%E2%80%A6",
    "%E2%80%9D",
];

fn without_punctuation(mut address: &str) -> &str {
    while let Some(shorter) = PUNCTUATION.iter().find_map(|mark| address.strip_suffix(mark)) {
        address = shorter;
    }
    address
}

/// The language that an address names, even if the rest of it cannot be read.
pub fn language(address: &str) -> Option<Lang> {
    let mut parts = without_punctuation(address).split('&');
    super::choice(parts.find_map(|part| part.strip_prefix("lang="))?).ok()
}

/// A place whose message has been loaded, so that nothing can go wrong halfway there.
pub struct Destination {
    pub place: Place,
    /// At the place's step.
    pub stepper: Stepper,
    pub options: Options,
    /// The file that the message came from.
    pub origin: Option<PathBuf>,
}

impl Destination {
    /// The address is tried as it stands first, because a text may well end in a full stop.
    pub fn of_address(address: &str, lang: Lang, own: &Unwritten) -> Result<Self, Phrase> {
        let read = |address| Self::of_place(Place::parse(address)?, lang, own);
        let bare = without_punctuation(address);
        // Such an address means nothing to a reader, so it is not quoted.
        if let Ok(Place { message: Some(NamedMessage::Own(id)), .. }) = Place::parse(bare) {
            own.get(id)?;
        }
        let found = read(address).or_else(|problem| read(bare).map_err(|_| problem));
        found.map_err(|Phrase([english, japanese])| {
            let address = glyph::excerpt(&percent_decode_str(address).decode_utf8_lossy(), 60);
            phrase!(
                "The address #{address} cannot be opened: {english}",
                "アドレス #{address} は開けません: {japanese}"
            )
        })
    }

    pub fn of_place(place: Place, lang: Lang, own: &Unwritten) -> Result<Self, Phrase> {
        let country = Country::new("jp").filter(|_| place.lang.unwrap_or(lang) == Lang::Ja);
        let options = Options { unit: place.unit, country, max_len: MAX_LEN, ..Options::default() };
        let load = |source| input::load(source, options).map(|start| (start, None));
        let (start, origin) = match place.message.clone() {
            None => load(Source::example()),
            Some(NamedMessage::Text(text)) => load(Source::Text(text.into())),
            Some(NamedMessage::Sample(name)) => load(Source::Sample(name)),
            Some(NamedMessage::Number { number, table }) => load(Source::Number { number, table }),
            Some(NamedMessage::Own(id)) => own.get(id),
        }?;
        let usual = if place.is_number() { Direction::Decode } else { Direction::Encode };
        let direction = place.direction.unwrap_or(usual);
        let turned = start.in_direction(direction, &Progress::default())?;
        let step = place.step.resolve(turned.machine().plan().last())?;
        let stepper = turned.at(step, &Progress::default())?;
        Ok(Self { place, stepper, options, origin })
    }
}

impl Place {
    /// The tour and the ladder of puzzles have messages of their own, and leave the user's alone.
    pub fn has_message(&self) -> bool {
        self.message.is_some() || !matches!(self.mode, NamedMode::Tour(_) | NamedMode::Puzzle(..))
    }

    pub fn is_number(&self) -> bool {
        matches!(self.message, Some(NamedMessage::Number { .. }))
    }

    /// Enters the place's mode, in a viewer that is stepping through the place's message.
    pub fn enter(&self, viewer: &mut Viewer) {
        let app = &mut viewer.app;
        app.lang = self.lang.unwrap_or(app.lang);
        let name = match self.mode {
            NamedMode::Stepping => ModeName::Stepping,
            NamedMode::Quiz => ModeName::Quiz,
            NamedMode::Tour(card) => {
                app.bookmarks.card = card;
                ModeName::Tour
            }
            NamedMode::Arrange if self.is_number() => ModeName::FriendsPuzzle,
            NamedMode::Arrange => ModeName::Arranging,
            NamedMode::Puzzle(rung, lang) => {
                let rung = rung.unwrap_or(app.achievements.puzzle);
                if let Ok(puzzle) = Puzzle::of_ladder(rung, lang.unwrap_or(app.lang), app) {
                    viewer.choose_puzzle(puzzle);
                }
                ModeName::Puzzle
            }
        };
        viewer.act(GeneralAction::Enter(name));
    }
}
