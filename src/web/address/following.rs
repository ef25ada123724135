//! From the viewer to its place.

use std::sync::Arc;

use valli::Progress;

use super::{NamedMessage, NamedMode, Place};
use crate::{
    exercises::arranging::puzzles::Challenge,
    input::{
        parse::StepName,
        samples::{self, Sample},
    },
    subject::{Direction, Stepper, Subject},
    text::Lang,
    viewer::{App, Lens, Viewer, modes::Mode},
};

/// A message of more bytes than this is left out of the address.
const LONGEST_WRITTEN: usize = 2000;

/// It remembers the name of the last message, which is slow to find.
#[derive(Default)]
pub struct Follower(Option<(Arc<Subject>, Option<NamedMessage>)>);

impl Follower {
    /// The address need not name the `usual` language.
    pub fn place(&mut self, viewer: &Viewer, usual: Lang) -> Place {
        let app = &viewer.app;
        let only = |mode| Place { mode, ..Place::START };
        let place = match &viewer.mode {
            Mode::Tour(_) => only(NamedMode::Tour(app.bookmarks.card)),
            Mode::Puzzle(puzzle) => match puzzle.rung {
                // The ladder's words depend on the language.
                Some(rung) => Place { lang: Some(app.lang), ..only(NamedMode::Puzzle(rung)) },
                None => challenge(&puzzle.solution)
                    .map_or(only(NamedMode::Arrange), |challenge| Place::of_challenge(&challenge)),
            },
            Mode::Arranging(_) => {
                self.own_place(app, LONGEST_WRITTEN).map_or(only(NamedMode::Arrange), |own| {
                    let message = match own.message {
                        // A number would make it a friend's puzzle.
                        Some(NamedMessage::Number { .. }) => text(&app.stepper),
                        message => message,
                    };
                    Place { message, unit: own.unit, ..only(NamedMode::Arrange) }
                })
            }
            Mode::Quiz(_) => self
                .own_place(app, LONGEST_WRITTEN)
                .map_or(Place::START, |own| Place { mode: NamedMode::Quiz, ..own }),
            Mode::Stepping(_) => self.own_place(app, LONGEST_WRITTEN).unwrap_or(Place::START),
        };
        let usual_lens = if app.content.activity.is_some() { Lens::Auto } else { Lens::default() };
        Place {
            lens: Some(app.lens).filter(|&lens| lens != usual_lens),
            lang: place.lang.or(Some(app.lang).filter(|&lang| lang != usual)),
            ..place
        }
    }

    /// The user's message at its step, on the screen or not. A file has no place, and nor has a
    /// message of more than `most_bytes`.
    pub fn own_place(&mut self, app: &App, most_bytes: usize) -> Option<Place> {
        let stepper = Some(app.own_message()).filter(|_| app.origin.is_none())?;
        let (subject, direction) = (&stepper.subject, stepper.direction());
        let message = match sample(subject) {
            Some(sample) if sample.name == samples::SAMPLES[0].name => None,
            Some(sample) => Some(NamedMessage::Sample(sample.name.into())),
            None if subject.byte_len() > most_bytes => return None,
            None => Some(self.name(stepper)?),
        };
        let is_number = matches!(message, Some(NamedMessage::Number { .. }));
        Some(Place {
            message,
            unit: subject.unit,
            direction: Some(direction).filter(|_| is_number != (direction == Direction::Decode)),
            step: StepName::Number(stepper.machine().current().number),
            ..Place::START
        })
    }

    fn name(&mut self, stepper: &Stepper) -> Option<NamedMessage> {
        self.0.take_if(|(subject, _)| !Arc::ptr_eq(subject, &stepper.subject));
        self.0.get_or_insert_with(|| (stepper.subject.clone(), name(stepper))).1.clone()
    }

    /// The user's message for its text box, unless it is long, a file's, or still to be decoded.
    pub fn own_text(&mut self, app: &App) -> Option<String> {
        let text = match self.own_place(app, LONGEST_WRITTEN)?.message {
            None => samples::SAMPLES[0].text().into(),
            Some(NamedMessage::Sample(name)) => samples::find(&name).ok()?.text().into(),
            Some(NamedMessage::Text(text)) => text,
            Some(NamedMessage::Number { .. }) => return None,
        };
        Some(text).filter(|text: &String| text.len() <= LONGEST_WRITTEN)
    }
}

fn sample(subject: &Subject) -> Option<&'static Sample> {
    let saved = subject.saved.as_ref()?;
    samples::find(&subject.title).ok().filter(|sample| saved.bytes == sample.text().as_bytes())
}

fn name(stepper: &Stepper) -> Option<NamedMessage> {
    let subject = &stepper.subject;
    // A message that came as a number stays one, so that its link does not give it away.
    let is_secret = subject.saved.is_none()
        && (stepper.direction() == Direction::Decode || !subject.is_rearranged);
    let text = if is_secret { None } else { text(stepper) };
    text.or_else(|| challenge(stepper).as_ref().map(NamedMessage::from))
}

fn text(stepper: &Stepper) -> Option<NamedMessage> {
    let bytes = stepper.subject.bytes(&stepper.message(&Progress::default()).ok()?);
    String::from_utf8(bytes).ok().map(NamedMessage::Text)
}

fn challenge(stepper: &Stepper) -> Option<Challenge> {
    Some(Challenge::new(&stepper.subject, &*stepper.number(&Progress::default()).ok()?))
}
