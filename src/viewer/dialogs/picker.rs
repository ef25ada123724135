use std::{
    io, mem,
    path::{self, Path, PathBuf},
    ptr,
};

use super::Field;
use crate::{
    input::{
        Source, dropped, file,
        folder::{Disk, FolderEntry, PARENT},
        names::{Fit, Name},
        samples::{SAMPLES, Sample},
    },
    text::{Phrase, phrase},
    viewer::{Key, action::Going},
};

const PAGE: usize = 10;
const HOME: &str = "~";

pub enum PickerItem {
    Sample(&'static Sample),
    Found(FolderEntry),
}

struct Listed {
    shown: (String, PickerItem),
    /// What is shown may have stand-ins, which nobody would type.
    name: Name,
}

impl Listed {
    fn new(shown: String, item: PickerItem) -> Self {
        let stored = |path: &Path| path.file_name().unwrap_or_default().display().to_string();
        let name = match &item {
            PickerItem::Found(FolderEntry::File(path)) => stored(path),
            PickerItem::Found(FolderEntry::Folder(path)) if shown != PARENT => stored(path) + "/",
            _ => shown.clone(),
        };
        Self { shown: (shown, item), name: Name::new(&name) }
    }

    fn folder(&self) -> Option<&PathBuf> {
        match &self.shown.1 {
            PickerItem::Found(FolderEntry::Folder(path)) => Some(path),
            _ => None,
        }
    }

    /// Whether this is the way down to `folder`.
    fn leads_to(&self, folder: &Path) -> bool {
        self.shown.0 != PARENT && self.folder().is_some_and(|path| folder.starts_with(path))
    }
}

/// One folder's contents, at first with the samples, narrowed by what is typed.
pub struct Picker {
    pub folder: PathBuf,
    pub filter: Field,
    /// Counts the matching items only.
    pub selected: usize,
    pub problem: Option<Phrase>,
    items: Vec<Listed>,
    matching: Vec<usize>,
    /// The user has moved the selection since the list last changed.
    has_chosen: bool,
    /// The folder that was shown before this one.
    left: PathBuf,
    disk: Disk,
}

impl Picker {
    pub fn new(disk: Disk, folder: &Path) -> Self {
        let samples = SAMPLES
            .iter()
            .map(|sample| Listed::new(sample.name.into(), PickerItem::Sample(sample)));
        let mut picker = Self {
            folder: folder.into(),
            disk,
            filter: Field::default(),
            selected: 0,
            problem: None,
            items: Vec::new(),
            matching: Vec::new(),
            has_chosen: false,
            left: PathBuf::new(),
        };
        picker.enter(folder, "");
        picker.items.splice(0..0, samples);
        picker.narrow();
        picker
    }

    /// Shows another folder, with this filter.
    fn enter(&mut self, folder: &Path, filter: &str) {
        match self.disk.list(folder) {
            Ok((folder, entries)) => {
                self.items = entries
                    .into_iter()
                    .map(|(name, entry)| Listed::new(name, PickerItem::Found(entry)))
                    .collect();
                self.left = mem::replace(&mut self.folder, folder);
                self.filter = Field::holding(filter);
                self.narrow();
                if filter.is_empty() {
                    // The way back up comes first, and is seldom what is wanted next.
                    let first = self.matches_listed().position(|item| item.shown.0 != PARENT);
                    let left = self.matches_listed().position(|item| item.leads_to(&self.left));
                    self.selected = left.or(first).unwrap_or(0);
                }
            }
            Err(error) => self.problem = Some(unreadable(folder, &error)),
        }
    }

    /// Once the typing names a folder and a separator, that folder is shown.
    fn follow_filter(&mut self) {
        self.narrow();
        let typed = self.filter.text().to_owned();
        let Some(end) = typed.rfind(path::is_separator) else { return };
        let folder = self.resolve(&typed[..=end]);
        if let Some(FolderEntry::Folder(_)) = self.disk.look_up(&folder) {
            self.enter(&folder, &typed[end + 1..]);
        } else if let Some(folder) = self.listed_folder(&typed[..end]) {
            self.enter(&folder, &typed[end + 1..]);
        }
    }

    /// The folder in the list that has this whole name, though the disk spells it another way.
    fn listed_folder(&self, typed: &str) -> Option<PathBuf> {
        let typed = Name::new(typed);
        let folders =
            self.items.iter().filter_map(|item| Some((item.name.fit(&typed)?, item.folder()?)));
        let (fit, path) = folders.min()?;
        (fit <= Fit::WholeWithoutAccents).then(|| path.clone())
    }

    fn matches_listed(&self) -> impl ExactSizeIterator<Item = &Listed> {
        self.matching.iter().map(|&item| &self.items[item])
    }

    pub fn matches(&self) -> impl ExactSizeIterator<Item = &(String, PickerItem)> {
        self.matches_listed().map(|item| &item.shown)
    }

    pub fn edit(&mut self, key: Key) {
        match key {
            Key::Up => self.select(Going::Back, 1),
            Key::Down => self.select(Going::On, 1),
            Key::PageUp => self.select(Going::Back, PAGE),
            Key::PageDown => self.select(Going::On, PAGE),
            Key::Tab => self.complete(),
            _ => {
                let before = self.filter.text().to_owned();
                self.filter.edit(key);
                if self.filter.text() != before {
                    self.follow_filter();
                }
            }
        }
    }

    /// Types as much of the selected name as is certain, as a shell does. The selection stays.
    fn complete(&mut self) {
        let Some(&selected) = self.matching.get(self.selected) else {
            if self.filter.text() == HOME {
                self.enter(&self.resolve(HOME), "");
            }
            return;
        };
        let (item, typed) = (&self.items[selected], Name::new(self.filter.text()));
        // In an empty folder the way up is all there is, and nobody has asked for it.
        if item.shown.0 == PARENT && self.filter.text().is_empty() && !self.has_chosen {
            return;
        }
        // Names that only contain what was typed count when none begins with it.
        let is_rival = |other: &&Listed| {
            let is_as_good = other.name.begins_with(&typed) || !item.name.begins_with(&typed);
            is_as_good && other.shown.0 != PARENT && !ptr::eq(*other, item)
        };
        let rivals =
            Vec::from_iter(self.matches_listed().filter(is_rival).map(|rival| &rival.name));
        let is_certain = self.has_chosen || rivals.is_empty();
        if let Some(folder) = item.folder().filter(|_| is_certain) {
            return self.enter(&folder.clone(), "");
        }
        let completed = item.name.shared_beginning(if is_certain { &[] } else { &rivals });
        if completed.fit(&typed).is_some() {
            self.filter = Field::holding(completed.as_str());
            self.narrow();
            self.selected = self.matching.iter().position(|&at| at == selected).unwrap_or(0);
        }
    }

    pub fn paste(&mut self, text: &str) {
        let text = text.trim();
        match self.dropped(text).as_deref().and_then(Path::to_str) {
            Some(path) => {
                self.filter = Field::default();
                self.filter.paste(path);
            }
            None => self.filter.paste(text),
        }
        self.follow_filter();
    }

    pub fn select(&mut self, going: Going, distance: usize) {
        self.selected = going.moved(self.selected, distance, self.matching.len().saturating_sub(1));
        self.has_chosen = true;
    }

    /// What to load. A folder is entered instead, and what matches nothing is taken as a path.
    pub fn submit(&mut self) -> Option<Source> {
        let path = match self.matches().nth(self.selected) {
            Some((_, PickerItem::Sample(sample))) => {
                return Some(Source::Sample(sample.name.into()));
            }
            Some((_, PickerItem::Found(FolderEntry::Folder(path) | FolderEntry::File(path)))) => {
                path.clone()
            }
            // Some terminals type a dropped path instead of pasting it.
            None => self.dropped(self.filter.text()).unwrap_or(self.resolve(self.filter.text())),
        };
        if let Some(FolderEntry::File(_)) = self.disk.look_up(&path) {
            return Some(Source::File(path));
        }
        self.enter(&path, "");
        None
    }

    /// The file that `typed` names once its quoting is undone, unless it names one as it stands.
    fn dropped(&self, typed: &str) -> Option<PathBuf> {
        let exists = |path: &PathBuf| self.disk.look_up(path).is_some();
        Some(self.resolve(dropped::path(typed)?))
            .filter(|path| exists(path) && !exists(&self.resolve(typed)))
    }

    fn resolve(&self, typed: impl AsRef<Path>) -> PathBuf {
        file::resolve(&self.folder, typed.as_ref())
    }

    /// The best fits come first. Hidden files show once the filter starts with a dot, and so does
    /// a hidden folder that was just left.
    fn narrow(&mut self) {
        let filter = self.filter.text();
        let is_path = filter.contains(path::is_separator) || filter == HOME;
        let typed = Name::new(filter);
        let fit = |(at, item): (usize, &Listed)| {
            let name = &item.shown.0;
            let is_wanted = name == PARENT || filter.starts_with('.') || item.leads_to(&self.left);
            let is_hidden = name.starts_with('.') && !is_wanted;
            Some((item.name.fit(&typed).filter(|_| !is_path && !is_hidden)?, at))
        };
        let mut fits: Vec<_> = self.items.iter().enumerate().filter_map(fit).collect();
        fits.sort_unstable();
        self.matching = fits.into_iter().map(|(_, at)| at).collect();
        (self.selected, self.has_chosen) = (0, false);
    }
}

fn unreadable(path: &Path, error: &io::Error) -> Phrase {
    let name = file::short_name(path);
    match error.kind() {
        io::ErrorKind::NotFound => {
            phrase!("no such file or folder", "ファイルやフォルダーがありません")
        }
        _ => phrase!("cannot open: {error}", "開けません: {error}"),
    }
    .about(&name)
}
