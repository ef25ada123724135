//! What a frame put where, so that the mouse and the scroll keys need no second layout.

use std::ops::Range;

use ratatui::layout::{Position, Rect, Size};

use crate::viewer::{
    App, Lens, MessageView,
    action::{Action, Going, Region},
};

#[derive(Default)]
pub struct ScreenMap {
    pub size: Size,
    pub clicks: Vec<(Rect, Action)>,
    pub regions: Vec<(Rect, Region)>,
    pub timeline: Rect,
    pub cursor: Option<Position>,
    pub popup: Option<Rect>,
    /// A row, and a line of text that begins there and wraps. The user will want to copy it.
    pub line_to_copy: Option<(u16, String)>,
    /// The pseudocode has a pane of its own, so it needs no lens.
    pub has_code: bool,
    /// There is room for the ledger and a picture together.
    pub fits_ledger_beside: bool,
    /// The lenses that are on the screen.
    pub lenses: Vec<Lens>,
    /// The last picture that was drawn, in words, for someone who cannot see it.
    pub description: String,
    /// A lens is waiting for the overview.
    pub awaits_overview: bool,
    /// A value in the strip lacks some of its digits.
    pub strip_rounds: bool,
    pub view: MessageView,
    pub message: Lines,
    pub table: Window,
    pub lens: Window,
    pub dialog: Window,
}

/// Where the user has scrolled to. `None` follows the current step.
#[derive(Clone, Copy, Default)]
pub struct Scroll {
    /// The index of the first cell in view.
    pub message: Option<usize>,
    pub table: Option<usize>,
    pub lens: usize,
    /// How many of the latest lines are below the view.
    pub ledger: usize,
    pub dialog: Option<usize>,
}

/// The lines of the message in and around the view.
#[derive(Default)]
pub struct Lines {
    /// The index that each begins with, for those that can be at the top.
    pub starts: Vec<usize>,
    /// How many lines are in view.
    pub page: usize,
    /// The cells in view.
    pub shown: Range<usize>,
}

impl Lines {
    /// The index at the top after scrolling on from the line that holds `from`.
    pub fn scrolled(&self, from: usize, going: Going, lines: usize) -> Option<usize> {
        let line = self.starts.partition_point(|&start| start <= from).saturating_sub(1);
        self.starts.get(going.moved(line, lines, self.starts.len().saturating_sub(1))).copied()
    }
}

/// The rows of something long that are in view.
#[derive(Clone, Copy, Default)]
pub struct Window {
    pub first: usize,
    /// The furthest that `first` can go.
    pub furthest: usize,
    pub page: usize,
}

impl Window {
    pub fn of_rows(first: usize, total: usize, page: usize) -> Self {
        let furthest = total.saturating_sub(page);
        Self { first: first.min(furthest), furthest, page }
    }

    /// The one with `focus` in the middle.
    pub fn around(focus: usize, total: usize, page: usize) -> Self {
        Self::of_rows(focus.saturating_sub(page / 2), total, page)
    }
}

impl ScreenMap {
    /// What was drawn last is on top.
    pub fn click(&self, at: Position) -> Option<Action> {
        self.clicks.iter().rev().find(|(area, _)| area.contains(at)).map(|&(_, action)| action)
    }

    pub fn region(&self, at: Position) -> Option<Region> {
        self.regions.iter().find(|(area, _)| area.contains(at)).map(|&(_, region)| region)
    }

    /// The lenses that have a tab.
    pub fn tabs(&self, app: &App) -> Vec<Lens> {
        let is_offered = |lens: &Lens| match lens {
            Lens::Auto => true,
            // A question's aid comes first, unless there is room for both.
            Lens::Ledger if app.content.aid.is_some() && !self.fits_ledger_beside => false,
            Lens::Code if self.has_code => false,
            _ => app.content.lenses.offers(*lens),
        };
        Lens::ALL.into_iter().filter(is_offered).collect()
    }

    /// The lens whose tab is selected. Why stands in for one that has no tab just now.
    pub fn chosen_lens(&self, app: &App) -> Lens {
        if self.tabs(app).contains(&app.lens) { app.lens } else { Lens::Auto }
    }

    /// Where Tab leads. It passes over a tab whose picture is on the screen already.
    pub fn next_lens(&self, app: &App, going: Going) -> Lens {
        let tabs = going.round(self.tabs(app), self.chosen_lens(app));
        let is_new = |&&lens: &&Lens| !self.lenses.contains(&app.pictured(lens));
        *tabs.iter().find(is_new).unwrap_or(&tabs[0])
    }

    pub fn tab_draws_ways(&self, app: &App) -> bool {
        let lacks_ways = !self.lenses.is_empty() && !self.lenses.contains(&Lens::Ways);
        lacks_ways && app.pictured(self.next_lens(app, Going::On)) == Lens::Ways
    }

    /// Whether some of the message is out of view.
    pub fn message_scrolls(&self) -> bool {
        self.message.starts.len() > 1
    }

    pub fn lens_has_more_below(&self) -> bool {
        self.lens.first < self.lens.furthest
    }

    /// The step, of `0..=last`, at a column of the timeline.
    pub fn step_at(&self, x: u16, last: usize) -> usize {
        let span = u64::from(self.timeline.width.max(2) - 1);
        let along = u64::from(x.saturating_sub(self.timeline.x)).min(span);
        ((along * last as u64 + span / 2) / span) as usize
    }
}
