//! The place in the page's address, such as `text=banana&step=last`.

use std::sync::Arc;

use clap::ValueEnum;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use valli::Progress;

use crate::{
    explain::{
        arranging::puzzles::{Challenge, LADDER},
        tour,
    },
    input::{
        self, Options, Region, Source,
        parse::{self, StepName},
        samples,
    },
    subject::{Direction, Stepper, Subject, Unit},
    text::{Lang, Phrase, glyph, name, phrase},
    tui::{
        App, Audience, Lens, Look, Viewer,
        action::{GeneralAction, ModeName},
        host::Host,
        modes::Mode,
    },
};

/// With one thread, the first jump through a message this long takes a second or two.
const MAX_LEN: usize = 128_000;
/// A longer message is left out of the address.
const LONGEST_WRITTEN: usize = 2000;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'=').remove(b',').remove(b'-').remove(b'_');
const NAMES: [&str; 14] = [
    "text", "sample", "number", "table", "bytes", "encode", "decode", "step", "lens", "lang",
    "tour", "quiz", "arrange", "puzzle",
];

/// A bad address opens the example, and says what is wrong.
pub fn open(place: &str, lang: Lang, host: Arc<dyn Host>) -> Result<Viewer, Phrase> {
    read(place, lang, host.clone()).or_else(|problem| {
        let mut viewer = read("", lang, host)?;
        viewer.app.notice = Some(problem);
        Ok(viewer)
    })
}

pub fn read(place: &str, lang: Lang, host: Arc<dyn Host>) -> Result<Viewer, Phrase> {
    Parts::of(place).and_then(|parts| parts.viewer(lang, host)).map_err(
        |Phrase([english, japanese])| {
            phrase!(
                "This address cannot be opened: {english}",
                "このアドレスは開けません: {japanese}"
            )
        },
    )
}

struct Parts<'a>(Vec<(&'a str, String)>);

impl<'a> Parts<'a> {
    fn of(place: &'a str) -> Result<Self, Phrase> {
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
        place
            .split('&')
            .filter(|part| !part.is_empty())
            .map(part)
            .collect::<Result<_, _>>()
            .map(Self)
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|part| part.0 == name).map(|part| part.1.as_str())
    }

    fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    fn choice<T: ValueEnum>(&self, part: &str) -> Result<Option<T>, Phrase> {
        let names = Vec::from_iter(T::value_variants().iter().map(name));
        let parse =
            |value| T::from_str(value, true).map_err(|_| unknown(value, &names).about(part));
        self.get(part).map(parse).transpose()
    }

    fn source(&self) -> Result<Source, Phrase> {
        Ok(match ["text", "sample", "number", "table"].map(|name| self.get(name)) {
            [None, None, None, None] => Source::example(),
            [Some(text), None, None, None] => Source::Text(text.into()),
            [None, Some(sample), None, None] => Source::Sample(sample.into()),
            [None, None, Some(number), Some(table)] => {
                Source::Number { number: number.into(), table: table.into() }
            }
            _ => {
                return Err(phrase!(
                    "give one message: a text, a sample, or a number with its table",
                    "メッセージは、text、sample、number と table の組のどれか 1 つで指定します"
                ));
            }
        })
    }

    fn viewer(&self, lang: Lang, host: Arc<dyn Host>) -> Result<Viewer, Phrase> {
        let lang = self.choice("lang")?.unwrap_or(lang);
        let unit = if self.has("bytes") { Unit::Bytes } else { Unit::Characters };
        let region = Region::new("jp").filter(|_| lang == Lang::Ja);
        let options = Options { unit, region, max_len: MAX_LEN, ..Options::default() };
        let stepper = input::load(self.source()?, options)?;
        let direction = match (self.has("decode"), self.has("encode")) {
            (true, _) => Direction::Decode,
            (_, true) => Direction::Encode,
            _ => stepper.direction(),
        };
        let step = StepName::parse(self.get("step").unwrap_or("0"))?
            .resolve(stepper.last_step(direction)?)?;
        let mut app = App::new(stepper, options, lang, Look::FULL);
        (app.host, app.audience) = (host, Audience::Page);
        app.start_at(direction, step);
        let mut viewer = Viewer::new(app);
        if let Some(card) = self.get("tour") {
            viewer.app.bookmarks.card = tour_card(card)?;
            viewer.act(GeneralAction::Enter(ModeName::Tour));
        } else if let Some(rung) = self.get("puzzle") {
            let rung = counted(rung, LADDER.len()).map_err(|problem| problem.about("puzzle"))?;
            viewer.app.bookmarks.puzzle = rung;
            viewer.act(GeneralAction::Enter(ModeName::Puzzle));
        } else if self.has("arrange") && self.has("number") {
            viewer.act(GeneralAction::Enter(ModeName::FriendsPuzzle));
        } else if self.has("arrange") {
            viewer.act(GeneralAction::Enter(ModeName::Arranging));
        } else if self.has("quiz") {
            viewer.act(GeneralAction::Enter(ModeName::Quiz));
        }
        viewer.app.lens = self.choice("lens")?.filter(|_| !self.has("tour")).unwrap_or_default();
        Ok(viewer)
    }
}

fn unknown(typed: &str, names: &[impl std::borrow::Borrow<str>]) -> Phrase {
    let (typed, names) = (glyph::excerpt(typed, 20), names.join(", "));
    phrase!("‘{typed}’ is none of {names}", "「{typed}」は {names} のどれでもありません")
}

/// One of `all`, written from 1 and returned from 0. Nothing stands for the first.
fn counted(typed: &str, all: usize) -> Result<usize, Phrase> {
    let number = if typed.is_empty() { 1 } else { parse::count(typed)? };
    number
        .checked_sub(1)
        .filter(|&at| at < all)
        .ok_or(phrase!("they go from 1 to {all}", "1 から {all} までです"))
}

/// A chapter, and after a point its card.
fn tour_card(typed: &str) -> Result<(usize, usize), Phrase> {
    let ((chapter, card), chapters) =
        (typed.split_once('.').unwrap_or((typed, "")), &tour::script()?.chapters);
    let found = counted(chapter, chapters.len())
        .and_then(|at| Ok((at, counted(card, chapters[at].cards.len())?)));
    found.map_err(|problem| problem.about("tour"))
}

/// Writes the place. It keeps the part for the message, which is slow to find.
#[derive(Default)]
pub struct Writer(Option<(Arc<Subject>, Option<String>)>);

impl Writer {
    pub fn of(&mut self, viewer: &Viewer, usual: Lang) -> String {
        let app = &viewer.app;
        let ((chapter, card), lang) = (app.bookmarks.card, format!("lang={}", name(&app.lang)));
        let mut parts = match &viewer.mode {
            Mode::Tour(_) => vec![format!("tour={}.{}", chapter + 1, card + 1)],
            Mode::Puzzle(puzzle) => match puzzle.rung {
                // The ladder's words depend on the language.
                Some(rung) => return format!("puzzle={}&{lang}", rung + 1),
                None => vec!["arrange".into(), as_number(&puzzle.solution).unwrap_or_default()],
            },
            Mode::Arranging(_) => vec![
                "arrange".into(),
                self.message(app).filter(|it| !it.starts_with("number")).unwrap_or_default(),
            ],
            mode => self.message(app).map_or(Vec::new(), |message| {
                let is_usual =
                    message.starts_with("number") == (app.facts.direction == Direction::Decode);
                let direction =
                    if is_usual { String::new() } else { app.facts.direction.name(Lang::En) };
                let step =
                    if app.step() == 0 { String::new() } else { format!("step={}", app.step()) };
                vec![
                    message,
                    direction,
                    step,
                    if let Mode::Quiz(_) = mode { "quiz" } else { "" }.into(),
                ]
            }),
        };
        parts.extend((app.lens != Lens::Auto).then(|| format!("lens={}", name(&app.lens))));
        parts.extend((app.lang != usual).then_some(lang));
        parts.retain(|part| !part.is_empty());
        parts.join("&")
    }

    /// `None` for a message that no address can or should hold, such as a file's.
    fn message(&mut self, app: &App) -> Option<String> {
        let stepper = Some(&app.stepper).filter(|_| app.origin.is_none())?;
        self.0.take_if(|(subject, _)| !Arc::ptr_eq(subject, &stepper.subject));
        self.0.get_or_insert_with(|| (stepper.subject.clone(), message(stepper))).1.clone()
    }
}

fn message(stepper: &Stepper) -> Option<String> {
    let subject = &stepper.subject;
    let bytes = if subject.unit == Unit::Bytes { "&bytes" } else { "" };
    let is_its_text = |sample: &&samples::Sample| {
        subject.saved.as_ref().is_some_and(|saved| saved.bytes == sample.text().as_bytes())
    };
    if let Some(sample) = samples::find(&subject.title).ok().filter(is_its_text) {
        let is_example = sample.name == samples::SAMPLES[0].name && bytes.is_empty();
        return Some(if is_example {
            String::new()
        } else {
            format!("sample={}{bytes}", sample.name)
        });
    }
    if subject.byte_len() > LONGEST_WRITTEN {
        return None;
    }
    // A message that came as a number stays one, so that its link does not give it away.
    let is_secret = subject.saved.is_none() && stepper.direction() == Direction::Decode;
    match String::from_utf8(subject.bytes(&stepper.message(&Progress::default()).ok()?)) {
        Ok(text) if !is_secret => {
            Some(format!("text={}{bytes}", utf8_percent_encode(&text, ESCAPED)))
        }
        _ => as_number(stepper),
    }
}

fn as_number(stepper: &Stepper) -> Option<String> {
    Some(number(&Challenge::new(&stepper.subject, &*stepper.number(&Progress::default()).ok()?)))
}

pub fn number(Challenge { number, table, unit }: &Challenge) -> String {
    let bytes = if *unit == Unit::Bytes { "&bytes" } else { "" };
    format!("number={number}&table={}{bytes}", utf8_percent_encode(table, ESCAPED))
}
