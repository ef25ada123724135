//! Arriving at an address: when the page is opened, and when the address changes under it.

use std::sync::Arc;

use super::{
    LivePage,
    address::{self, Destination, NamedMode, Unwritten},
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
    app.bookmarks.puzzles = visit.puzzles.clone();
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
    /// Follows a link, Back or Forward. The message that it replaces can be brought back.
    pub(super) fn visit(&mut self, href: &str) {
        let address = href.split_once('#').map_or("", |(_, address)| address);
        (self.viewer.app.notice, self.unread_at, self.history.current) = (None, None, None);
        self.close_dialogs();
        if address != self.place().to_string() {
            self.go_to(address).unwrap_or_else(|problem| self.refuse_address(address, problem));
        }
    }

    fn go_to(&mut self, address: &str) -> Result<(), Phrase> {
        // The page leaves an address empty only while it is in the browser's language.
        let chosen = self.settings.is_japanese.filter(|_| !address.is_empty());
        let lang = chosen.map_or(self.usual_lang, kept::language);
        let Destination { place, stepper, options, origin } =
            Destination::of_address(address, lang, &self.follower.unwritten)?;
        self.viewer.act(GeneralAction::Enter(ModeName::Stepping));
        let app = &mut self.viewer.app;
        // A bare `arrange` names no message, so it must not drop a file.
        let is_files = app.origin.is_some() && address == "arrange";
        if place.has_message() && !is_files {
            let own = self.follower.own_place(app);
            // Coming back to the same message leaves nothing to undo.
            if (&own.message, own.unit) == (&place.message, place.unit) {
                app.set_own_message(stepper);
            } else {
                app.open_message(stepper, origin)?;
            }
            (app.options, app.lens) = (options, Default::default());
        }
        app.playback.pause();
        app.lang = lang;
        place.enter(&mut self.viewer);
        self.asked_tabs = Some(place.tabs);
        Ok(())
    }

    /// The reason is given in the language that the address names.
    pub(super) fn refuse_address(&mut self, address: &str, problem: Phrase) {
        let app = &mut self.viewer.app;
        (app.lang, app.notice) = (address::language(address).unwrap_or(app.lang), Some(problem));
        self.unread_at = Some(self.place());
    }
}
