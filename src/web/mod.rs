//! The viewer in a browser. `assets/live/live.js` passes events in, and shows each frame.

mod address;
mod browser;
mod controls;

use std::sync::Arc;

use ratatui::layout::{Position, Size};
use serde_json::json;
use wasm_bindgen::prelude::wasm_bindgen;

use self::browser::Browser;
use crate::{
    export::screen::{
        Theme, markup,
        runs::{self, Run},
        svg,
    },
    input::{self, Source},
    text::{Lang, name, phrase},
    tui::{
        Going, Request, Viewer,
        action::GeneralAction,
        event::{Event, Gesture, Key},
    },
};

#[wasm_bindgen]
pub struct Page {
    viewer: Viewer,
    browser: Arc<Browser>,
    /// The browser's language, which an address need not name.
    lang: Lang,
    size: Size,
    /// What the script has drawn, so that only rows that change are sent.
    rows: Vec<Vec<Run>>,
    request: Option<Request>,
    address: address::Writer,
}

#[wasm_bindgen]
impl Page {
    #[wasm_bindgen(constructor)]
    pub fn new(href: &str, locale: &str) -> Result<Page, String> {
        let (page, place) = href.split_once('#').unwrap_or((href, ""));
        let (browser, lang) = (Arc::new(Browser::at(page)), Lang::of_locale(locale));
        let viewer = address::open(place, lang, browser.clone())
            .map_err(|problem| problem.get(lang).to_owned())?;
        Ok(Self {
            viewer,
            browser,
            lang,
            size: Size::default(),
            rows: Vec::new(),
            request: None,
            address: Default::default(),
        })
    }

    /// A bad address changes nothing but the notice.
    pub fn go(&mut self, href: &str) {
        let place = href.split_once('#').map_or("", |(_, place)| place);
        match address::read(place, self.lang, self.browser.clone()) {
            Ok(viewer) => self.viewer = viewer,
            Err(problem) => self.viewer.app.notice = Some(problem),
        }
    }

    pub fn inks(&self) -> String {
        markup::inks()
    }

    pub fn resize(&mut self, columns: u16, rows: u16) {
        (self.size, self.rows) = (Size::new(columns, rows), Vec::new());
    }

    /// Returns whether the key is the viewer's. If not, the browser keeps it.
    pub fn key(&mut self, name: &str) -> bool {
        let Some(key) = controls::key(name) else { return false };
        let is_ours =
            !matches!(key, Key::Tab | Key::BackTab) || controls::keeps_tab(&self.viewer.app, key);
        if is_ours {
            self.handle(Event::Key(key));
        }
        is_ours
    }

    /// A button's key, which is always the viewer's.
    pub fn press(&mut self, name: &str) {
        if let Some(key) = controls::key(name) {
            self.handle(Event::Key(key));
        }
    }

    pub fn switch_language(&mut self) {
        self.viewer.act(GeneralAction::Language);
    }

    /// The whole of the text box, after any edit.
    pub fn type_in(&mut self, text: &str) {
        self.handle(Event::Key(Key::Ctrl('u')));
        self.paste(text);
    }

    pub fn paste(&mut self, text: &str) {
        self.handle(Event::Paste(text.into()));
    }

    pub fn mouse(&mut self, gesture: &str, x: u16, y: u16) {
        let gesture = match gesture {
            "press" => Gesture::Press,
            "drag" => Gesture::Drag,
            "release" => Gesture::Release,
            "up" => Gesture::Wheel(Going::Back),
            _ => Gesture::Wheel(Going::On),
        };
        self.handle(Event::Mouse(gesture, Position::new(x, y)));
    }

    /// Elsewhere a finger that moves is a swipe, and a mouse selects text.
    pub fn can_drag(&self, x: u16, y: u16) -> bool {
        self.viewer.grip_at(Position::new(x, y)).is_some()
    }

    /// Elsewhere the wheel scrolls the page.
    pub fn can_scroll(&self, x: u16, y: u16) -> bool {
        let map = &self.viewer.app.map;
        map.popup.is_some()
            || map.region(Position::new(x, y)).is_some_and(|region| map.scrolls(region))
    }

    pub fn most_bytes(&self) -> usize {
        input::most_bytes(self.viewer.app.options)
    }

    /// A file that was picked or dropped. One that could not be read has no bytes.
    pub fn open(&mut self, name: &str, bytes: Option<Vec<u8>>) {
        self.work();
        (self.viewer.app.dialog, self.viewer.app.notice) = (None, None);
        match bytes {
            Some(bytes) => self.viewer.app.load(Source::Upload(name.into(), bytes)),
            None => {
                self.viewer.app.notice =
                    Some(phrase!("That file cannot be read.", "そのファイルは読み込めません。"))
            }
        }
    }

    /// Does the slow work that is waiting.
    pub fn work(&mut self) {
        self.browser.work();
        self.viewer.tick();
    }

    /// All that the script shows, as JSON.
    pub fn frame(&mut self, is_dark: bool) -> String {
        let request = self.request.take();
        let theme = if is_dark { Theme::Dark } else { Theme::Light };
        let download =
            (request == Some(Request::Download)).then(|| svg::still(&self.viewer.picture(), theme));
        let wait = self.viewer.tick();
        let screen = self.viewer.screen(self.size);
        let drawn = std::mem::replace(&mut self.rows, runs::rows(&screen).collect());
        let changed = |(y, row): (usize, &Vec<Run>)| {
            (drawn.get(y) != Some(row)).then(|| Vec::from_iter(row.iter().map(markup::run)))
        };
        let app = &self.viewer.app;
        json!({
            "rows": Vec::from_iter(self.rows.iter().enumerate().map(changed)),
            "lang": name(&app.lang),
            "title": controls::title(app),
            "narration": controls::narration(app, &screen),
            "notice": controls::notice(app),
            "offers": controls::offers(app),
            "steps": controls::steps(app),
            "field": controls::field(app),
            "playing": app.playback.is_playing(),
            "busy": self.browser.is_busy(),
            "wait": wait.map(|wait| wait.as_millis() as u64),
            "address": self.address.of(&self.viewer, self.lang),
            "download": download,
            "copy": self.viewer.shared().filter(|_| request == Some(Request::Copy)),
        })
        .to_string()
    }

    fn handle(&mut self, event: Event) {
        // An event may be meant for what the waiting work brings.
        if self.viewer.app.jobs.foreground.is_some() {
            self.work();
        }
        self.request = self.viewer.handle(event);
    }
}
