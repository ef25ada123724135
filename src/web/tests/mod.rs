//! The page without a browser. `tests/browser` has what only a browser can show.

mod fairness;
mod history;
mod keeping;
mod linking;
mod offsets;
mod progress;
mod records;
mod using;

use std::{cell::RefCell, collections::BTreeMap, time::Duration};

use rand::prelude::*;

use super::{
    LivePage,
    element::{Element, Node},
    frame::PageFrame,
    host::Sources,
    input::{Input, Surroundings},
    kept::Records,
};

thread_local! {
    static DICE: RefCell<SmallRng> = SmallRng::seed_from_u64(1).into();
}

const SOURCES: Sources =
    Sources { clock: || Duration::ZERO, random: || DICE.with_borrow_mut(|dice| dice.random()) };

/// Stands in for the script: it holds the last frame, the history and the storage.
struct Visitor {
    page: LivePage,
    frame: PageFrame,
    address: String,
    /// The addresses that Back and Forward lead to, each with the nearest last.
    behind: Vec<String>,
    ahead: Vec<String>,
    storage: BTreeMap<&'static str, String>,
}

impl Element {
    fn all(&self) -> Vec<&Element> {
        let below = self.children.iter().flat_map(|child| match child {
            Node::Element(child) => child.all(),
            Node::Text(_) => Vec::new(),
        });
        [self].into_iter().chain(below).collect()
    }

    fn words(&self) -> String {
        let words = |child: &Node| match child {
            Node::Element(child) => child.words(),
            Node::Text(text) => text.clone(),
        };
        self.children.iter().map(words).collect()
    }
}

impl Visitor {
    fn at(address: &str) -> Self {
        Self::with(address, BTreeMap::new())
    }

    fn with(address: &str, storage: BTreeMap<&'static str, String>) -> Self {
        Self::in_locale("en-GB", address, storage)
    }

    fn in_locale(locale: &str, address: &str, storage: BTreeMap<&'static str, String>) -> Self {
        let record = |name| storage.get(name).map_or("", String::as_str);
        let records = Records { settings: record("settings"), visit: record("visit") };
        let href = format!("valli.html#{address}");
        let mut page = LivePage::new(&href, locale, records, SOURCES).unwrap();
        page.take(Input::Surroundings(Surroundings { width: 80.0, is_dark: false }));
        let (frame, address) = (page.frame(), address.into());
        let mut visitor = Self { frame, page, address, behind: vec![], ahead: vec![], storage };
        visitor.follow();
        visitor
    }

    fn reload(&self) -> Self {
        let (behind, ahead) = (self.behind.clone(), self.ahead.clone());
        Self { behind, ahead, ..Self::with(&self.address, self.storage.clone()) }
    }

    /// A new tab, or the browser after a restart, has only the settings.
    fn new_tab(&self, address: &str) -> Self {
        let mut storage = self.storage.clone();
        storage.remove("visit");
        Self::with(address, storage)
    }

    fn add_entry(&mut self, address: String) {
        self.behind.push(std::mem::replace(&mut self.address, address));
        self.ahead.clear();
    }

    fn arrive(&mut self) -> &mut Self {
        self.send(Input::Visit(format!("valli.html#{}", self.address)))
    }

    fn follow_link(&mut self, address: &str) -> &mut Self {
        self.add_entry(address.into());
        self.arrive()
    }

    fn back(&mut self) -> &mut Self {
        let address = self.behind.pop().expect("an entry of this site");
        self.ahead.push(std::mem::replace(&mut self.address, address));
        self.arrive()
    }

    fn forward(&mut self) -> &mut Self {
        let address = self.ahead.pop().expect("an entry to go on to");
        self.behind.push(std::mem::replace(&mut self.address, address));
        self.arrive()
    }

    fn follow(&mut self) {
        self.storage.append(&mut self.frame.keep);
        self.storage.retain(|_, record| !record.is_empty());
        self.frame.new_entries.clone().into_iter().for_each(|entry| self.add_entry(entry));
        self.address = self.frame.address.clone().unwrap_or(self.address.clone());
        if self.frame.is_busy {
            self.send(Input::Work);
        }
    }

    fn show(&mut self) -> &mut Self {
        self.frame = self.page.frame();
        self.follow();
        self
    }

    fn send(&mut self, input: Input) -> &mut Self {
        self.page.take(input);
        self.show()
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        keys.split(' ').fold(self, |visitor, key| visitor.send(Input::Key(key.into())))
    }

    fn open_file(&mut self, name: &str, text: &str) -> &mut Self {
        self.page.open_file(name, Some(text.into()));
        self.show()
    }

    fn elements(&self) -> Vec<&Element> {
        self.frame.body.iter().flat_map(Element::all).collect()
    }

    fn by_id(&self, id: &str) -> &Element {
        self.elements().into_iter().find(|element| element.get("id") == Some(id)).expect(id)
    }

    fn words(&self, id: &str) -> String {
        self.by_id(id).words()
    }

    /// Uses the last such element, which is in the dialog if one is open.
    fn use_last(&mut self, is_it: impl Fn(&Element) -> bool, values: Vec<String>) -> &mut Self {
        let mut usable = self.elements();
        usable.retain(|element| element.get("data-does").is_some());
        let number = usable.into_iter().rposition(is_it).expect("an element to use");
        self.send(Input::Use(number, values))
    }

    fn click(&mut self, name: &str) -> &mut Self {
        let has_name = |element: &Element| {
            element.get("aria-label").map_or(element.words(), String::from).starts_with(name)
        };
        self.use_last(has_name, Vec::new())
    }

    fn submit(&mut self, form: &str, text: &str) -> &mut Self {
        self.use_last(|element| element.get("id") == Some(form), vec![text.into()])
    }

    fn letters(&self) -> String {
        let tiles = self.by_id("cells").all().into_iter();
        let is_tile = |element: &&Element| {
            element.get("class").is_some_and(|class| class.starts_with("tile"))
        };
        tiles.filter(is_tile).map(Element::words).collect()
    }

    /// Moves the letters until they spell the word.
    fn spell(&mut self, word: &str) -> &mut Self {
        for (to, wanted) in word.chars().enumerate() {
            let from = to + self.letters().chars().skip(to).position(|c| c == wanted).unwrap();
            self.send(Input::Grab(from)).send(Input::Carry(to)).send(Input::Drop);
        }
        self
    }

    /// How full the bar of progress is.
    fn bar(&self) -> &str {
        self.by_id("progress").get("style").unwrap().trim_start_matches("--done:")
    }
}
