//! All that the script shows and does after an input.

use std::{collections::BTreeMap, mem};

use serde::Serialize;

use super::{
    LivePage,
    element::Element,
    input::Errand,
    parts::{self, Shown},
    topic::{OpenQuestion, Topic},
};
use crate::{text::name, viewer::action::ModeName};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PageFrame {
    pub body: Vec<Element>,
    pub lang: String,
    pub title: String,
    pub is_dark: bool,
    pub has_dialog: bool,
    /// The page is then read from its top again.
    pub is_new_topic: bool,
    /// The address of each place that has been gone to since the last frame.
    pub new_entries: Vec<String>,
    /// That of the current entry. `None` leaves it as it is.
    pub address: Option<String>,
    /// The records that have changed.
    pub keep: BTreeMap<&'static str, String>,
    pub errands: Vec<Errand>,
    /// Slow work is waiting for `Input::Work`.
    pub is_busy: bool,
    /// The milliseconds until the next frame is due, if one is.
    pub wait: Option<u64>,
}

/// What a frame has to know of the one before.
#[derive(Default)]
pub struct LastFrame {
    mode: Option<ModeName>,
    /// The topic and the step.
    moment: Option<(Topic, usize)>,
    question: Option<OpenQuestion>,
}

impl LivePage {
    pub fn frame(&mut self) -> PageFrame {
        let wait = self.viewer.tick();
        // An address or a control of the page may have changed the app without an action.
        self.viewer.refresh();
        let topic = Topic::of(&self.viewer);
        let is_new_topic = self.last.moment.is_some_and(|(before, _)| before != topic);
        self.notice_changes(topic);
        let place = self.follow_place();
        self.unread_at.take_if(|unread_at| *unread_at != place);
        let address = place.to_string();

        let own_text = self.follower.own_text(&self.viewer.app);
        let body = parts::body(&Shown::new(self, own_text));
        self.commands.clear();
        body.iter().for_each(|part| part.list_commands(&mut self.commands));

        let keep = self.records_to_keep(&address);
        let app = &self.viewer.app;
        let subject = app.stepper.name(app.lang);
        let activity = app.content.activity.as_ref().map(|activity| app.lang.pick(activity.name));
        PageFrame {
            body,
            lang: name(&app.lang),
            title: format!("{} · valli", activity.unwrap_or(&subject)),
            is_dark: self.is_dark(),
            has_dialog: self.has_dialog(),
            is_new_topic,
            new_entries: mem::take(&mut self.history.new_entries),
            address: self.unread_at.is_none().then_some(address),
            keep,
            errands: mem::take(&mut self.errands),
            is_busy: self.browser.is_busy(),
            wait: wait.map(|wait| wait.as_millis() as u64),
        }
    }

    pub(super) fn is_dark(&self) -> bool {
        self.settings.is_dark.unwrap_or(self.surroundings.is_dark)
    }

    pub(super) fn mode(&self) -> ModeName {
        self.viewer.app.content.link
    }

    fn notice_changes(&mut self, topic: Topic) {
        let mode = self.mode();
        if self.last.mode.replace(mode) != Some(mode) {
            self.viewport = Default::default();
        }
        if let Some(tabs) = self.asked_tabs.take() {
            self.viewport = Default::default();
            tabs.into_iter().filter(|_| mode != ModeName::Tour).for_each(|tab| self.show_tab(tab));
        }
        let app = &self.viewer.app;
        self.viewport.follow(app, self.surroundings);

        // On a board the step changes with every move, when the letters must not shift.
        let moment = (topic, if app.content.activity.is_some() { 0 } else { app.step() });
        if self.last.moment.replace(moment).is_some_and(|before| before != moment) {
            self.is_introducing = false;
        }

        let question = OpenQuestion::of(&self.viewer);
        if mem::replace(&mut self.last.question, question) != self.last.question {
            self.errands.push(Errand::ClearAnswer);
        }
    }
}
