//! Arriving at an address: when the page is opened, and when the address changes under it.

use std::sync::Arc;

use super::{
    LivePage,
    address::{Destination, NamedMode, Unwritten},
    host::Browser,
    kept::{self, Settings, Visit},
};
use crate::{
    text::{Lang, Phrase, phrase},
    viewer::{
        App, Audience, Viewer,
        action::{GeneralAction, ModeName},
    },
};

/// The viewer at the place asked for, with whatever a reload has kept.
pub fn open(
    asked: Destination,
    visit: Visit,
    settings: &Settings,
    unwritten: &Unwritten,
    lang: Lang,
    browser: Arc<Browser>,
) -> Viewer {
    let mut place = asked.place.clone();
    // A friend's puzzle is made from the message in the address.
    let own = visit.own.as_deref().filter(|_| place.mode != NamedMode::Arrange);
    let own = own.map(|own| Destination::of_address(own, lang, unwritten));
    let is_lost = matches!(own, Some(Err(_)));
    let own = own.and_then(Result::ok).unwrap_or(asked);
    let mut app = App::new(own.stepper, own.options, lang);
    (app.host, app.audience) = (browser, Audience::Page);
    app.achievements = settings.achievements.clone();
    let mut viewer = Viewer::new(app);

    if let NamedMode::Puzzle(_, of_word) = &mut place.mode {
        *of_word = visit.is_puzzle_japanese.map(kept::language).or(*of_word);
    } else if visit.is_quiz {
        place.mode = NamedMode::Quiz;
    }
    place.enter(&mut viewer);
    visit.restore(&mut viewer);
    if is_lost {
        viewer.app.notice = Some(phrase!(
            "A file is not kept, so the one that you had open has to be opened again.",
            "ファイルは保存されないため、開いていたファイルは開き直してください。"
        ));
    }
    viewer
}

impl LivePage {
    /// Follows a link. The message that it replaces can be brought back.
    pub(super) fn visit(&mut self, href: &str) {
        self.viewer.app.notice = None;
        self.go_to(href).unwrap_or_else(|problem| self.refuse_address(problem));
    }

    /// The same for Back and Forward, which do not take back a change of language.
    pub(super) fn revisit(&mut self, href: &str) {
        let lang = self.viewer.app.lang;
        self.visit(href);
        self.viewer.app.lang = lang;
    }

    fn go_to(&mut self, href: &str) -> Result<(), Phrase> {
        let address = href.split_once('#').map_or("", |(_, address)| address);
        self.unread_at = None;
        self.close_dialogs();
        if address == self.place().to_string() {
            return Ok(());
        }
        let Destination { place, stepper, options, origin } =
            Destination::of_address(address, self.viewer.app.lang, &self.follower.unwritten)?;
        self.viewer.act(GeneralAction::Enter(ModeName::Stepping));
        let app = &mut self.viewer.app;
        // A bare `arrange` names no message, so it must not drop a file.
        let is_files = app.origin.is_some() && address == "arrange";
        if place.has_message() && !is_files {
            app.change_message(stepper)?;
            (app.origin, app.options, app.lens) = (origin, options, Default::default());
        }
        app.playback.pause();
        app.lang = self.settings.is_japanese.map_or(self.usual_lang, kept::language);
        place.enter(&mut self.viewer);
        self.asked_tabs = Some(place.tabs);
        Ok(())
    }

    pub(super) fn refuse_address(&mut self, problem: Phrase) {
        self.viewer.app.notice = Some(problem);
        self.unread_at = Some(self.place());
    }
}
