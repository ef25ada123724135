//! The tour: cards that drive the viewer, and give it back as it was.

use std::{mem, sync::Arc};

use super::{App, Predict};
use crate::{
    explain::{
        glossary::Word,
        tour::{CARDS, Card, Picture, Task},
    },
    input::{self, Options, Source, parse},
    subject::{Stepper, Unit},
    text::{Phrase, narrow},
    tui::{
        Lens, MessageView,
        action::{Action, Going},
        app::overview::Overview,
        dialogs::Field,
        event::Key,
        keys,
    },
};

const LONGEST_ANSWER: usize = 6;

pub struct Tour {
    pub number: usize,
    pub field: Field,
    /// Whether the last answer on this card was right.
    pub verdict: Option<bool>,
    before: Before,
}

/// What the tour sets aside.
struct Before {
    stepper: Arc<Stepper>,
    overview: Option<Overview>,
    lens: Lens,
    view: Option<MessageView>,
    predict: Option<Predict>,
}

impl Tour {
    pub fn card(&self) -> &'static Card {
        &CARDS[self.number]
    }

    /// What a wrong answer has earned.
    pub fn hint(&self) -> Option<[&'static str; 2]> {
        match self.card().task {
            Task::Answer { hint, .. } if self.verdict == Some(false) => Some(hint),
            _ => None,
        }
    }

    /// Whether an action is one that the open card leaves to the user.
    pub(super) fn allows(&self, action: Action) -> bool {
        match action {
            Action::Neighbour(_) => matches!(self.card().task, Task::Browse(_)),
            Action::Card(_) | Action::Cancel | Action::Language | Action::Help => true,
            Action::Mouse | Action::Repaint | Action::Suspend | Action::Quit => true,
            _ => false,
        }
    }
}

impl App {
    pub fn start_tour(&mut self) {
        self.playback.pause();
        self.jobs.cancel();
        let before = Before {
            stepper: self.stepper.clone(),
            overview: self.overview.take(),
            lens: self.lens,
            view: self.view.replace(MessageView::Cells),
            predict: self.predict.take(),
        };
        self.tour = Some(Tour { number: 0, field: Field::default(), verdict: None, before });
        self.has_toured = true;
        self.show_card(0);
    }

    /// Whether a word may be on the screen yet.
    pub fn knows(&self, word: Word) -> bool {
        let coming = self.tour.as_ref().map_or(&[][..], |tour| &CARDS[tour.number + 1..]);
        !coming.iter().any(|card| card.brings.contains(&word))
    }

    pub(super) fn turn_card(&mut self, going: Going) {
        let Some(tour) = &self.tour else { return };
        if going == Going::On && tour.number + 1 == CARDS.len() {
            self.leave_tour();
        } else {
            self.show_card(going.moved(tour.number, 1, CARDS.len() - 1));
        }
    }

    fn show_card(&mut self, number: usize) {
        let Some(tour) = &mut self.tour else { return };
        tour.number = number;
        tour.field = Field::default();
        tour.verdict = None;
        let card = tour.card();
        self.lens = match card.picture {
            Picture::List => Lens::Neighbours,
            Picture::Ways => Lens::Ways,
            Picture::Pascal => Lens::Pascal,
            Picture::Grid => Lens::Digits,
            Picture::Sizes => Lens::Sizes,
        };
        // A scene is a dozen cells, so the drawing thread can set it.
        let (message, direction, step) = card.scene;
        let options = Options { ascii: self.options.ascii, ..Options::default() };
        let scene = || -> Result<_, Phrase> {
            let (start, progress) =
                (input::load(Source::Text(message.into()), options)?, Default::default());
            let stepper = start.turned(direction, &progress)?.at(step, &progress)?;
            Ok((Overview::new(&stepper, &progress)?, stepper))
        };
        match scene() {
            Ok((overview, stepper)) => self.switch_to(Arc::new(stepper), Some(overview)),
            Err(problem) => self.notice = Some(problem),
        }
    }

    pub(super) fn leave_tour(&mut self) {
        let Some(Tour { before, .. }) = self.tour.take() else { return };
        self.lens = before.lens;
        self.view = before.view;
        self.predict = before.predict;
        self.switch_to(before.stepper, before.overview);
    }

    /// Deals with a key, or says what it means here.
    pub(super) fn tour_key(&mut self, key: Key) -> Option<Action> {
        let tour = self.tour.as_mut()?;
        let is_blank = tour.field.text().is_empty();
        match (&tour.card().task, key) {
            (Task::OwnMessage(_), Key::Enter) if is_blank => {}
            (Task::OwnMessage(_), Key::Enter) => self.end_on_own_message(),
            (Task::OwnMessage(_), Key::Left | Key::Right) if is_blank => {
                return card_key(key);
            }
            (Task::OwnMessage(_), _) => tour.field.edit(key),
            (Task::Answer { answer, .. }, Key::Enter | Key::Right) if !is_blank => {
                tour.verdict =
                    Some(parse::count(mem::take(&mut tour.field).text()).ok() == Some(*answer));
            }
            (Task::Answer { .. }, Key::Enter) if tour.verdict != Some(true) => {}
            (Task::Answer { .. }, Key::Backspace) => tour.field.edit(key),
            (Task::Answer { .. }, Key::Char(c)) if narrow(c).is_ascii_digit() => {
                self.tour_paste(&c.to_string());
            }
            _ => return card_key(key),
        }
        None
    }

    pub(super) fn tour_paste(&mut self, text: &str) {
        let Some(tour) = &mut self.tour else { return };
        match tour.card().task {
            Task::OwnMessage(_) => tour.field.paste(text),
            Task::Answer { .. } if tour.verdict != Some(true) => {
                let room = LONGEST_ANSWER.saturating_sub(tour.field.text().len());
                tour.field.paste(
                    &text
                        .chars()
                        .map(narrow)
                        .filter(char::is_ascii_digit)
                        .take(room)
                        .collect::<String>(),
                );
            }
            _ => {}
        }
    }

    fn end_on_own_message(&mut self) {
        let Some(tour) = &self.tour else { return };
        let options = Options { unit: Unit::Characters, charset: None, ..self.options };
        match input::load(Source::Text(tour.field.text().into()), options) {
            Ok(stepper) => {
                self.leave_tour();
                self.lens = Lens::Auto;
                self.origin = None;
                self.is_revealed = false;
                self.switch_to(Arc::new(stepper), None);
            }
            Err(problem) => self.notice = Some(problem),
        }
    }
}

/// The keys that step, and Enter and Space, turn the cards.
fn card_key(key: Key) -> Option<Action> {
    match keys::action(key) {
        Some(Action::Step(going)) => Some(Action::Card(going)),
        Some(Action::PlayPause) => Some(Action::Card(Going::On)),
        None if key == Key::Enter => Some(Action::Card(Going::On)),
        other => other,
    }
}
