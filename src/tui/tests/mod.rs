//! The viewer without a terminal: events in, screens out.

mod answers;
mod arranging;
mod checking;
mod controls;
mod dialogs;
mod every_digit;
mod fairness;
mod host;
mod ledger;
mod lenses;
mod message;
mod narration;
mod opening;
mod own_file;
mod puzzles;
mod quiz;
mod robustness;
mod screens;
mod sizes;
mod strip;
mod tour;
mod undo;
mod words;

use std::{
    cell::RefCell,
    ops::{Deref, DerefMut},
    sync::Arc,
    time::Duration,
};

use ratatui::{buffer::Buffer, layout::Size};

use self::host::Bench;
use super::{Event, Gesture, Look, Tui, picture};
use crate::{
    input::{self, Options, Source},
    subject::Direction,
    text::{Lang, width},
    viewer::{
        self, App, Key, Lens,
        action::{Action, GeneralAction, StepAction, ViewAction},
    },
};

const EXAMPLE: &str = "hidehohedehe";
/// For `at_step`.
const LAST: usize = usize::MAX;

thread_local! {
    /// The screens on which this test has found some words.
    static SHOWN: RefCell<Vec<String>> = RefCell::default();
}

struct Viewer {
    tui: Tui,
    size: Size,
    host: Arc<Bench>,
}

impl Deref for Viewer {
    type Target = viewer::Viewer;

    fn deref(&self) -> &Self::Target {
        &self.tui.viewer
    }
}

impl DerefMut for Viewer {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.tui.viewer
    }
}

impl Viewer {
    fn of(source: Source, look: Look) -> Self {
        let options = Options { ascii: look.is_ascii_only(), ..Options::default() };
        let mut viewer = Self::unsettled(source, options, look);
        viewer.buffer();
        viewer
    }

    fn unsettled(source: Source, options: Options, look: Look) -> Self {
        let mut app = App::new(input::load(source, options).unwrap(), options, Lang::En);
        // Most tests look at a picture. Those of the ledger and of whole screens choose the default.
        app.lens = Lens::Auto;
        let host = Arc::<Bench>::default();
        app.host = host.clone();
        Self { tui: Tui::new(viewer::Viewer::new(app), look), size: Size::new(80, 24), host }
    }

    fn wait(&mut self, time: Duration) -> &mut Self {
        *self.host.now.lock().unwrap() += time;
        self.tui.tick();
        self
    }

    fn new(text: &str) -> Self {
        Self::of(Source::Text(text.into()), Look::FULL)
    }

    fn sample(name: &str) -> Self {
        Self::of(Source::Sample(name.into()), Look::FULL)
    }

    fn does(&mut self, action: impl Into<Action>) -> &mut Self {
        self.act(action);
        self.finish_work();
        self
    }

    fn lens(&mut self, lens: Lens) -> &mut Self {
        self.act(ViewAction::ShowLens(lens));
        self
    }

    fn lang(&mut self, lang: Lang) -> &mut Self {
        if self.app.lang != lang {
            self.act(GeneralAction::Language);
        }
        self
    }

    fn at_step(&mut self, direction: Direction, step: usize) -> &mut Self {
        if self.app.facts.direction != direction {
            self.does(StepAction::Start(direction));
        }
        let step = step.min(self.app.last_step());
        self.does(StepAction::Seek(step))
    }

    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.size = Size::new(width, height);
        self.buffer();
        self
    }

    fn event(&mut self, event: Event) -> &mut Self {
        self.tui.handle(event);
        self.buffer();
        self
    }

    /// Each character is a key. Arrows, Enter, Tab, Backspace and Escape are `←→↑↓⏎⇥⌫⎋`.
    fn press(&mut self, keys: &str) -> &mut Self {
        keys.chars().fold(self, |viewer, key| viewer.event(Event::Key(key_code(key))))
    }

    fn mouse(&mut self, gesture: Gesture, at: (u16, u16)) -> &mut Self {
        self.event(Event::Mouse(gesture, at.into()))
    }

    /// Where `text` first is on the screen.
    fn find(&mut self, text: &str) -> (u16, u16) {
        let screen = self.screen();
        let found = screen
            .lines()
            .zip(0..)
            .find_map(|(line, y)| Some((width(&line[..line.find(text)?]) as u16, y)));
        found.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"))
    }

    fn click(&mut self, text: &str) -> &mut Self {
        let at = self.find(text);
        self.mouse(Gesture::Press, at)
    }

    /// Lets all slow work end, and draws nothing.
    fn finish_work(&mut self) {
        self.collect();
        while self.host.work() {
            self.collect();
        }
    }

    fn buffer(&mut self) -> Buffer {
        self.finish_work();
        self.tui.screen(self.size)
    }

    fn screen(&mut self) -> String {
        picture::text(&self.buffer())
    }

    fn has(&mut self, words: &str) -> bool {
        contains(&self.screen(), words)
    }

    #[track_caller]
    fn shows(&mut self, words: &str) -> &mut Self {
        let screen = self.screen();
        assert!(contains(&screen, words), "no {words:?} in\n{screen}");
        SHOWN.with_borrow_mut(|screens| screens.push(screen));
        self
    }

    /// Looks for a whole text in a box, in a language that may break a line anywhere.
    #[track_caller]
    fn reads(&mut self, text: &str) -> &mut Self {
        let (bare, screen) = (|text: &str| text.replace([' ', '\n', '│'], ""), self.screen());
        assert!(bare(&screen).contains(&bare(text)), "no {text:?} in\n{screen}");
        self
    }

    /// The test must have shown the words first, so that new wording cannot make this pass.
    #[track_caller]
    fn lacks(&mut self, words: &str) -> &mut Self {
        let was_shown = SHOWN.with_borrow(|all| all.iter().any(|screen| contains(screen, words)));
        assert!(was_shown, "this test has not shown that {words:?} can be on a screen");
        assert!(!self.has(words), "{words:?} in\n{}", self.screen());
        self
    }

    /// The same, for words that another viewer shows.
    #[track_caller]
    fn hides(&mut self, words: &str, otherwise: &mut Self) -> &mut Self {
        otherwise.shows(words);
        self.lacks(words)
    }

    /// The same, for words that these keys then bring.
    #[track_caller]
    fn lacks_until(&mut self, words: &str, keys: &str) -> &mut Self {
        assert!(!self.has(words), "{words:?} in\n{}", self.screen());
        self.press(keys).shows(words)
    }

    #[track_caller]
    fn is_unclipped(&mut self) -> &mut Self {
        assert!(!self.has("…"), "{}", self.screen());
        self
    }

    #[track_caller]
    fn is_at(&mut self, step: usize) -> &mut Self {
        assert_eq!(self.app.step(), step);
        self
    }
}

/// Looks for the words, however they are spaced or wrapped.
fn contains(screen: &str, words: &str) -> bool {
    let squeeze = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let (screen, words) = (squeeze(screen), squeeze(words));
    screen.contains(&words) || screen.replace("│ │ ", "").contains(&words)
}

fn key_code(key: char) -> Key {
    match key {
        '←' => Key::Left,
        '→' => Key::Right,
        '↑' => Key::Up,
        '↓' => Key::Down,
        '⏎' => Key::Enter,
        '⇥' => Key::Tab,
        '⇤' => Key::BackTab,
        '⇞' => Key::PageUp,
        '⇟' => Key::PageDown,
        '⌫' => Key::Backspace,
        '⎋' => Key::Esc,
        _ => Key::Char(key),
    }
}
