//! The viewer as a web page. The script in `assets/live` passes in what the user does, as an
//! `Input`, and gets back a `PageFrame`: the whole page as a tree, which `parts` builds.

mod acting;
mod address;
mod arriving;
#[cfg(feature = "page")]
mod bindings;
mod element;
mod frame;
mod history;
mod host;
mod input;
mod kept;
mod keys;
mod parts;
mod record;
mod room;
#[cfg(test)]
mod tests;
mod text_box;
mod tiles;
mod topic;
mod viewport;

use std::sync::Arc;

use self::{
    address::{Destination, Follower, Place, Unwritten},
    frame::LastFrame,
    history::History,
    host::{Browser, Sources},
    input::{Command, Errand, Popup, Surroundings},
    kept::{Records, Settings, Storage},
    record::Record,
    viewport::{Tab, Viewport},
};
use crate::{
    text::{Lang, Phrase},
    viewer::Viewer,
};

pub struct LivePage {
    viewer: Viewer,
    browser: Arc<Browser>,
    /// The browser's language.
    usual_lang: Lang,
    surroundings: Surroundings,
    settings: Settings,
    storage: Storage,
    follower: Follower,
    history: History,
    /// While the address cannot be read, it stays as it is, until the viewer leaves this place.
    unread_at: Option<Place>,
    viewport: Viewport,
    /// The tabs that a new address names, until a frame has shown them.
    asked_tabs: Option<Vec<Tab>>,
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
        sources: Sources,
    ) -> Result<Self, Phrase> {
        let (page, address) = href.split_once('#').unwrap_or((href, ""));
        let storage = Storage {
            settings: Record::read(records.settings),
            visit: Record::read(records.visit),
        };
        let (settings, visit) = (storage.settings.known.clone(), storage.visit.known.clone());
        let usual_lang = Lang::of_locale(locale);
        let lang = settings.is_japanese.map_or(usual_lang, kept::language);
        let own = Unwritten::restored(visit.unwritten.clone(), lang);
        let (asked, problem) = match Destination::of_address(address, lang, &own) {
            Ok(asked) => (asked, None),
            Err(problem) => (Destination::of_place(Place::START, lang, &own)?, Some(problem)),
        };

        let browser = Arc::new(Browser::new(page, sources));
        let mut page = Self {
            asked_tabs: Some(asked.place.tabs.clone()),
            viewer: arriving::open(
                asked,
                visit.at(address),
                &settings,
                &own,
                lang,
                browser.clone(),
            ),
            browser,
            usual_lang,
            surroundings: Surroundings::default(),
            follower: Follower::new(own),
            history: History::default(),
            unread_at: None,
            viewport: Viewport::default(),
            popup: None,
            is_introducing: !settings.has_visited,
            is_printing: false,
            is_copied: None,
            errands: Vec::new(),
            commands: Vec::new(),
            last: LastFrame::default(),
            settings,
            storage,
        };
        problem.into_iter().for_each(|problem| page.refuse_address(address, problem));
        Ok(page)
    }

    /// A link opens what its sender saw, so it names the language. The page's own address need not.
    fn place(&mut self) -> Place {
        let tabs = self.viewport.unusual_tabs(&self.viewer.app);
        let place = Place { tabs, ..self.follower.place(&self.viewer) };
        if place == (Place { lang: Some(self.usual_lang), ..Place::START }) {
            Place::START
        } else {
            place
        }
    }

    fn has_dialog(&self) -> bool {
        self.popup.is_some() || self.viewer.app.dialog.is_some()
    }

    fn close_dialogs(&mut self) {
        (self.popup, self.viewer.app.dialog) = (None, None);
    }
}
