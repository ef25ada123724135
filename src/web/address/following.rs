//! From the viewer to its place.

use std::sync::Arc;

use valli::Progress;

use super::{NamedMessage, NamedMode, Place, Unwritten, unwritten::LONGEST_WRITTEN};
use crate::{
    exercises::arranging::puzzles::Challenge,
    input::{
        parse::StepName,
        samples::{self, Sample},
    },
    subject::{Direction, Stepper, Subject},
    viewer::{App, Viewer, modes::Mode},
};

#[derive(Default)]
pub struct Follower {
    pub unwritten: Unwritten,
    /// The name of the last message, which is slow to find.
    named: Option<(Arc<Subject>, Option<NamedMessage>)>,
}

impl Follower {
    pub fn new(unwritten: Unwritten) -> Self {
        Self { unwritten, named: None }
    }

    /// All but its tabs.
    pub fn place(&mut self, viewer: &Viewer) -> Place {
        let app = &viewer.app;
        let only = |mode| Place { mode, ..Place::START };
        let place = match &viewer.mode {
            Mode::Tour(tour) => only(NamedMode::Tour(Some(tour.card()))),
            Mode::Puzzle(puzzle) if puzzle.rung().is_some() => only(NamedMode::Puzzle(
                puzzle.rung(),
                puzzle.lang().filter(|&lang| lang != app.lang),
            )),
            Mode::Puzzle(puzzle) => challenge(&puzzle.solution)
                .map_or(only(NamedMode::Arrange), |given| Place::of_challenge(&given, app.lang)),
            Mode::Arranging(_) => {
                let own = self.own_place(app);
                // A number would make it a friend's puzzle.
                let message = if own.is_number() { text(&app.stepper) } else { own.message };
                Place { message, unit: own.unit, ..only(NamedMode::Arrange) }
            }
            Mode::Quiz(_) => Place { mode: NamedMode::Quiz, ..self.own_place(app) },
            Mode::Stepping(_) => self.own_place(app),
        };
        Place { lang: Some(app.lang), ..place }
    }

    /// The user's message at its step, on the screen or not.
    pub fn own_place(&mut self, app: &App) -> Place {
        let stepper = app.own_message();
        let (subject, direction) = (&stepper.subject, stepper.direction());
        let message = match sample(subject) {
            _ if !can_be_written(app) => Some(NamedMessage::Own(self.unwritten.kept.number)),
            Some(sample) if sample.name == samples::SAMPLES[0].name => None,
            Some(sample) => Some(NamedMessage::Sample(sample.name.into())),
            None => self.name(stepper),
        };
        let step = StepName::Number(stepper.machine().current().number);
        let place = Place { message, unit: subject.unit, step, ..Place::START };
        let is_usual = place.is_number() == (direction == Direction::Decode);
        Place { direction: (!is_usual).then_some(direction), ..place }
    }

    fn name(&mut self, stepper: &Stepper) -> Option<NamedMessage> {
        self.named.take_if(|(subject, _)| !Arc::ptr_eq(subject, &stepper.subject));
        self.named.get_or_insert_with(|| (stepper.subject.clone(), name(stepper))).1.clone()
    }

    /// The user's message for its text box, unless it is long, a file's, or still to be found.
    pub fn own_text(&mut self, app: &App) -> Option<String> {
        if is_secret(app) || app.content.brings_message {
            return None;
        }
        let text = match self.own_place(app).message {
            None => samples::SAMPLES[0].text().into(),
            Some(NamedMessage::Sample(name)) => samples::find(&name).ok()?.text().into(),
            Some(NamedMessage::Text(text)) => text,
            Some(NamedMessage::Number { .. } | NamedMessage::Own(_)) => return None,
        };
        Some(text).filter(|text: &String| text.len() <= LONGEST_WRITTEN)
    }
}

/// A quiz on a decode is about finding the message.
fn is_secret(app: &App) -> bool {
    app.content.hides_future && app.facts.direction == Direction::Decode
}

/// Whether an address can hold the user's message.
pub fn can_be_written(app: &App) -> bool {
    let subject = &app.own_message().subject;
    app.origin.is_none() && (subject.byte_len() <= LONGEST_WRITTEN || sample(subject).is_some())
}

fn sample(subject: &Subject) -> Option<&'static Sample> {
    let saved = subject.saved.as_ref()?;
    samples::find(&subject.title).ok().filter(|sample| saved.bytes == sample.text().as_bytes())
}

pub fn name(stepper: &Stepper) -> Option<NamedMessage> {
    let subject = &stepper.subject;
    // A message that came as a number stays one, so that its link does not give it away.
    let is_number = subject.saved.is_none()
        && (stepper.direction() == Direction::Decode || !subject.is_rearranged);
    let text = if is_number { None } else { text(stepper) };
    text.or_else(|| challenge(stepper).as_ref().map(NamedMessage::from))
}

fn text(stepper: &Stepper) -> Option<NamedMessage> {
    let bytes = stepper.subject.bytes(&stepper.message(&Progress::default()).ok()?);
    String::from_utf8(bytes).ok().map(NamedMessage::Text)
}

fn challenge(stepper: &Stepper) -> Option<Challenge> {
    Some(Challenge::new(&stepper.subject, &*stepper.number(&Progress::default()).ok()?))
}
