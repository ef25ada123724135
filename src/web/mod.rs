//! The viewer as a web page. The script in `assets/live` passes in what the user does, as an
//! `Input`, and gets back a `PageFrame`: the whole page as a tree, which `parts` builds.

mod acting;
mod address;
#[cfg(feature = "page")]
mod bindings;
mod element;
mod frame;
mod host;
mod input;
mod kept;
mod keys;
mod parts;
#[cfg(test)]
mod tests;
mod viewport;

use std::{sync::Arc, time::Duration};

use self::{
    address::{Destination, Follower, NamedMode, Place},
    frame::LastFrame,
    host::Browser,
    input::{Command, Errand, Popup, Surroundings},
    kept::{Records, Settings, Visit},
    viewport::Viewport,
};
use crate::{
    text::{Lang, Phrase},
    viewer::{
        App, Audience, Viewer,
        action::{GeneralAction, ModeName},
    },
};

pub struct LivePage {
    viewer: Viewer,
    browser: Arc<Browser>,
    /// The browser's language, which an address need not name.
    usual_lang: Lang,
    surroundings: Surroundings,
    settings: Settings,
    follower: Follower,
    /// While the address cannot be read, it stays as it is, until the viewer leaves this place.
    unread_at: Option<Place>,
    viewport: Viewport,
    /// A dialog that only the page has.
    popup: Option<Popup>,
    /// Whether the page still says what it is for.
    is_introducing: bool,
    is_printing: bool,
    /// What came of copying the link in the open dialog.
    is_copied: Option<bool>,
    /// What the browser has yet to be asked for.
    errands: Vec<Errand>,
    /// What each element of the last frame does.
    commands: Vec<Command>,
    last: LastFrame,
}

impl LivePage {
    /// A bad address opens the example, and says what is wrong.
    pub fn new(
        href: &str,
        locale: &str,
        records: Records,
        clock: fn() -> Duration,
    ) -> Result<Self, Phrase> {
        let (page, address) = href.split_once('#').unwrap_or((href, ""));
        let (settings, visit): (Settings, Visit) =
            (kept::read(records.settings), kept::read(records.visit));
        let visit = if visit.address == address { visit } else { Visit::default() };
        let usual_lang = Lang::of_locale(locale);
        let lang = settings.is_japanese.map_or(usual_lang, kept::language);
        let (asked, problem) = match Destination::of_address(address, lang) {
            Ok(asked) => (asked, None),
            Err(problem) => (Destination::of_place(Place::START, lang)?, Some(problem)),
        };

        let browser = Arc::new(Browser::new(page, clock));
        let mut page = Self {
            viewer: open(asked, visit, &settings, lang, browser.clone()),
            browser,
            usual_lang,
            surroundings: Surroundings::default(),
            follower: Follower::default(),
            unread_at: None,
            viewport: Viewport::default(),
            popup: None,
            is_introducing: !settings.has_visited,
            is_printing: false,
            is_copied: None,
            errands: Vec::new(),
            commands: Vec::new(),
            last: LastFrame::new(&settings, records),
            settings,
        };
        problem.into_iter().for_each(|problem| page.refuse_address(problem));
        Ok(page)
    }

    /// The address has changed under the page. The message that it replaces can be brought back.
    fn visit(&mut self, href: &str) -> Result<(), Phrase> {
        let address = href.split_once('#').map_or("", |(_, address)| address);
        self.unread_at = None;
        self.close_dialogs();
        if address == self.place().to_string() {
            return Ok(());
        }
        let Destination { place, stepper, options } =
            Destination::of_address(address, self.viewer.app.lang)?;
        self.viewer.act(GeneralAction::Enter(ModeName::Stepping));
        let app = &mut self.viewer.app;
        // No address names a file, so going forward to Arrange must not drop one.
        let is_files = app.origin.is_some() && address == "arrange";
        if place.has_message() && !is_files {
            app.change_message(stepper)?;
            (app.origin, app.options, app.lens) = (None, options, Default::default());
        }
        app.playback.pause();
        app.lang = self.settings.is_japanese.map_or(self.usual_lang, kept::language);
        place.enter(&mut self.viewer);
        Ok(())
    }

    fn refuse_address(&mut self, problem: Phrase) {
        self.viewer.app.notice = Some(problem);
        self.unread_at = Some(self.place());
    }

    fn place(&mut self) -> Place {
        self.follower.place(&self.viewer, self.usual_lang)
    }

    fn has_dialog(&self) -> bool {
        self.popup.is_some() || self.viewer.app.dialog.is_some()
    }

    fn close_dialogs(&mut self) {
        (self.popup, self.viewer.app.dialog) = (None, None);
    }
}

/// The viewer at the place asked for, with whatever a reload has kept.
fn open(
    asked: Destination,
    visit: Visit,
    settings: &Settings,
    lang: Lang,
    browser: Arc<Browser>,
) -> Viewer {
    let mut place = asked.place.clone();
    // A friend's puzzle is made from the message in the address.
    let own = visit.own.as_deref().filter(|_| place.mode != NamedMode::Arrange);
    let own = own.and_then(|own| Destination::of_address(own, lang).ok()).unwrap_or(asked);
    let mut app = App::new(own.stepper, own.options, lang);
    (app.host, app.audience) = (browser, Audience::Page);
    let mut viewer = Viewer::new(app);
    settings.restore_bookmarks(&mut viewer);

    let shown_in = place.lang.unwrap_or(lang);
    place.lang = visit.is_puzzle_japanese.map(kept::language).or(place.lang);
    if visit.is_quiz {
        place.mode = NamedMode::Quiz;
    }
    place.enter(&mut viewer);
    visit.restore(&mut viewer);
    viewer.app.lang = shown_in;
    viewer
}
