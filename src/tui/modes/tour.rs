//! The tour: cards that drive the viewer, and give it back as it was.

use std::{mem, sync::Arc};

use super::Activity;
use crate::{
    explain::tour::{self, CARDS, Picture, Task},
    input::{self, Options, Source},
    subject::Unit,
    text::{Phrase, tr},
    tui::{
        Lens, MessageView,
        action::{Action, Going},
        app::{
            App, Aside,
            stage::{Card, Hidden, Stage, Tone},
        },
        dialogs::Field,
        event::Key,
        keys::*,
    },
};

pub struct Tour {
    number: usize,
    field: Field,
    /// Whether the last answer on this card was right.
    verdict: Option<bool>,
    before: Option<Aside>,
}

impl Tour {
    pub fn start(app: &mut App) -> Self {
        let mut tour = Self {
            number: 0,
            field: Field::default(),
            verdict: None,
            before: Some(app.set_aside()),
        };
        app.view = Some(MessageView::Cells);
        tour.show_card(app, 0);
        tour
    }

    fn card(&self) -> &'static tour::Card {
        &CARDS[self.number]
    }

    fn show_card(&mut self, app: &mut App, number: usize) {
        (self.number, self.field, self.verdict) = (number, Field::default(), None);
        app.lens = match self.card().picture {
            Picture::List => Lens::Neighbours,
            Picture::Ways => Lens::Ways,
            Picture::Pascal => Lens::Pascal,
            Picture::Grid => Lens::Digits,
            Picture::Sizes => Lens::Sizes,
        };
        let (message, direction, step) = self.card().scene;
        let options = Options { ascii: app.options.ascii, ..Options::default() };
        let scene = || -> Result<_, Phrase> {
            let (start, progress) =
                (input::load(Source::Text(message.into()), options)?, Default::default());
            Ok(start.turned(direction, &progress)?.at(step, &progress)?)
        };
        match scene() {
            Ok(stepper) => app.switch_to(Arc::new(stepper), None),
            Err(problem) => app.notice = Some(problem),
        }
    }

    fn leave(&mut self, app: &mut App) -> Option<Action> {
        app.bring_back(self.before.take()?);
        Some(Action::Leave)
    }
}

impl Activity for Tour {
    fn stage(&self, app: &App) -> Stage {
        let (lang, card, number, all) = (app.lang, self.card(), self.number + 1, CARDS.len());
        let (title, mut paragraphs) =
            (lang.pick(card.title), vec![(Tone::Plain, lang.pick(card.text).into())]);
        let mut keys = vec![NEXT_CARD, LAST_CARD];
        let prompt = match card.task {
            Task::None => None,
            Task::Browse(invitation) => {
                keys.push(NEIGHBOUR);
                Some((lang.pick(invitation).into(), None))
            }
            Task::Answer { praise, .. } if self.verdict == Some(true) => {
                paragraphs.push((Tone::Right, lang.pick(praise).into()));
                None
            }
            Task::Answer { ask, .. } | Task::OwnMessage(ask) => {
                Some((lang.pick(ask).into(), Some(self.field.clone())))
            }
        };
        let is_asking = matches!(prompt, Some((_, Some(_))));
        keys.push(if is_asking { CHECK } else { Binding { offer: None, ..CHECK } });
        keys.push(CANCEL.offer(0, ["leave the tour", "ツアーを終える"]));
        keys.extend(ALWAYS);
        if let Task::OwnMessage(_) = card.task {
            keys.retain(|binding| !matches!(binding.keys[0].0, Key::Char(_)));
            keys[..2].iter_mut().for_each(|binding| binding.keys = &binding.keys[..1]);
        }
        let title = tr!(lang, "Tour {number}/{all}: {title}", "ツアー {number}/{all}: {title}");
        let words = CARDS[number..].iter().flat_map(|card| card.brings).copied().collect();
        Stage {
            card: Some(Card { title: Some(title), paragraphs, prompt, looks_ahead: false }),
            keys,
            hidden: Hidden { words, results: is_asking, extras: true, ..Hidden::default() },
            ..Stage::default()
        }
    }

    fn act(&mut self, app: &mut App, action: Action) -> Option<Action> {
        let (task, is_blank) = (&self.card().task, self.field.text().is_empty());
        match (action, task) {
            (Action::Submit | Action::Card(Going::On), &Task::Answer { answer, hint, .. })
                if !is_blank =>
            {
                self.verdict = Some(mem::take(&mut self.field).number() == Ok(answer));
                app.notice = (self.verdict == Some(false))
                    .then(|| Phrase(hint.map(|hint| format!("✗ {hint}"))));
            }
            (Action::Submit, Task::OwnMessage(_)) if !is_blank => {
                let options = Options { unit: Unit::Characters, charset: None, ..app.options };
                match input::load(Source::Text(self.field.text().into()), options) {
                    Ok(stepper) => {
                        let leave = self.leave(app);
                        (app.lens, app.origin, app.is_revealed) = (Lens::Auto, None, false);
                        app.switch_to(Arc::new(stepper), None);
                        return leave;
                    }
                    Err(problem) => app.notice = Some(problem),
                }
            }
            (Action::Submit, Task::Answer { .. } | Task::OwnMessage(_))
                if self.verdict != Some(true) => {}
            (Action::Card(Going::On), _) if self.number + 1 == CARDS.len() => {
                return self.leave(app);
            }
            (Action::Submit, _) => self.show_card(app, self.number + 1),
            (Action::Card(going), _) => {
                self.show_card(app, going.moved(self.number, 1, CARDS.len() - 1))
            }
            (Action::Cancel, _) => return self.leave(app),
            (Action::Neighbour(_), Task::Browse(_)) => return Some(action),
            _ => return action.is_general().then_some(action),
        }
        None
    }

    fn type_key(&mut self, key: Key) {
        match self.card().task {
            Task::OwnMessage(_) => self.field.edit(key),
            Task::Answer { .. } if self.verdict != Some(true) => self.field.edit_number(key),
            _ => {}
        }
    }

    fn paste(&mut self, text: &str) -> bool {
        text.chars().for_each(|c| self.type_key(Key::Char(c)));
        true
    }
}
