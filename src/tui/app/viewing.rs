//! What the screen shows of a step: the lens, the view of the message, and how far each is scrolled.

use super::App;
use crate::{
    text::phrase,
    tui::{
        Lens,
        action::{Going, Region, ViewAction},
        draw::{ScreenMap, Window},
    },
};

/// Above this many steps a second, a lens that followed the step would flicker.
const FOLLOWED_SPEED: u32 = 2;

/// Where the user has scrolled to. `None` follows the current step.
#[derive(Default)]
pub struct Scroll {
    /// The index of the first cell in view.
    pub message: Option<usize>,
    pub table: Option<usize>,
    pub lens: usize,
    /// How many of the latest lines are below the view.
    pub ledger: usize,
}

/// Who a screen is for, which decides the keys that it offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Audience {
    Terminal,
    /// The whole viewer in a browser, which has buttons in place of the footer.
    Page,
    /// The exported player, which has only a few of the keys.
    Player,
    /// The same, with only buttons.
    PhonePlayer,
    /// A still or an animation, which has none.
    Picture,
}

impl Audience {
    /// Whether every key works, as it does not in a recording or a picture.
    pub fn has_controls(self) -> bool {
        matches!(self, Self::Terminal | Self::Page)
    }

    pub fn has_footer(self) -> bool {
        !matches!(self, Self::Page | Self::PhonePlayer)
    }
}

impl App {
    pub fn change_view(&mut self, action: ViewAction) {
        match action {
            ViewAction::Scroll(region, going) => self.scroll_by(region, going, 1),
            ViewAction::Page(going) => {
                self.scroll_by(Region::Message, going, self.map.message.page)
            }
            ViewAction::Show(index) => {
                self.scroll.message =
                    Some(index.0.saturating_sub(self.map.message.shown.len() / 2));
            }
            ViewAction::ShowStep => self.scroll = Scroll::default(),
            ViewAction::CycleLens(going) => self.cycle_lens(going),
            ViewAction::ShowLens(lens) => self.show_lens(lens),
            ViewAction::CycleView => self.view = Some(self.view.unwrap_or(self.map.view).next()),
            ViewAction::ShowView(view) => self.view = Some(view),
            ViewAction::Reveal => self.toggle_reveal(),
            ViewAction::FullValues => self.write_out_values(),
        }
    }

    /// The lens that `auto` stands for just now.
    pub fn followed_lens(&self) -> Lens {
        if let Some(&lens) = self.content.lenses.offered().and_then(<[Lens]>::first) {
            lens
        } else if self.is_playing_fast() {
            Lens::Ways
        } else {
            Lens::for_step(&self.facts)
        }
    }

    /// Too fast for the picture to follow the step.
    pub fn is_playing_fast(&self) -> bool {
        self.playback.is_playing() && self.playback.speed() > FOLLOWED_SPEED
    }

    /// The lens whose tab is selected. Why stands in for one that has no tab just now.
    pub fn chosen_lens(&self, map: &ScreenMap) -> Lens {
        if self.tabs(map).contains(&self.lens) { self.lens } else { Lens::Auto }
    }

    /// The lenses that have a tab.
    pub fn tabs(&self, map: &ScreenMap) -> Vec<Lens> {
        let is_offered = |lens: &Lens| match lens {
            Lens::Auto => true,
            // A question's aid comes first, unless there is room for both.
            Lens::Ledger if self.content.aid.is_some() && !map.fits_ledger_beside => false,
            Lens::Code if map.has_code => false,
            _ => self.content.lenses.offers(*lens),
        };
        Lens::ALL.into_iter().filter(is_offered).collect()
    }

    /// The lens that Why shows: a question's aid, or else the one that explains the step.
    pub fn why_lens(&self) -> Lens {
        if self.content.aid.is_some() { Lens::Pascal } else { self.followed_lens() }
    }

    fn show_lens(&mut self, lens: Lens) {
        self.lens = lens;
        (self.scroll.lens, self.scroll.ledger) = (0, 0);
    }

    /// It passes over a tab whose picture is on the screen already.
    fn cycle_lens(&mut self, going: Going) {
        let (mut tabs, chosen) = (self.tabs(&self.map), self.chosen_lens(&self.map));
        if going == Going::Back {
            tabs.reverse();
        }
        let now = tabs.iter().position(|&lens| lens == chosen).unwrap_or(0);
        tabs.rotate_left(now + 1);
        let pictured = |lens| if lens == Lens::Auto { self.why_lens() } else { lens };
        let new = tabs.iter().find(|&&lens| !self.map.lenses.contains(&pictured(lens)));
        self.show_lens(*new.unwrap_or(&tabs[0]));
    }

    fn scroll_by(&mut self, region: Region, going: Going, rows: usize) {
        let moved = |window: Window, from: usize| {
            going.moved(from.min(window.furthest), rows, window.furthest)
        };
        let is_ledger = self.chosen_lens(&self.map) == Lens::Ledger;
        let (map, scroll) = (&self.map, &mut self.scroll);
        match region {
            Region::Message => {
                let from = scroll.message.unwrap_or(map.message.shown.start);
                scroll.message = map.message.scrolled(from, going, rows);
            }
            Region::Table => {
                scroll.table = Some(moved(map.table, scroll.table.unwrap_or(map.table.first)))
            }
            Region::Lens if is_ledger => {
                let upwards = if going == Going::On { Going::Back } else { Going::On };
                scroll.ledger = upwards.moved(scroll.ledger, rows, map.lens.furthest);
            }
            Region::Lens => scroll.lens = moved(map.lens, scroll.lens),
        }
    }

    fn toggle_reveal(&mut self) {
        self.is_revealed = !self.is_revealed;
        self.notice = Some(if self.is_revealed {
            phrase!(
                "In a decode, the Neighbours lens now shows every cell.",
                "復号中も「前後」レンズにすべてのセルを表示します。"
            )
        } else {
            phrase!(
                "In a decode, the Neighbours lens now shows only decoded cells.",
                "復号中の「前後」レンズには、復号済みのセルだけを表示します。"
            )
        });
    }

    pub fn toggle_mouse(&mut self) {
        self.mouse = !self.mouse;
        self.notice = Some(if self.mouse {
            phrase!(
                "The mouse now clicks and scrolls again.",
                "マウスで、またクリックやスクロールができます。"
            )
        } else {
            phrase!(
                "The mouse now selects text. Press M to click and scroll with it again.",
                "マウスで文字を選択できます。M キーで元に戻ります。"
            )
        });
    }
}
