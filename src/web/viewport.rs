//! Which tabs are in front, and which part of each long list is on the page.

use std::{ops::Range, sync::Arc};

use super::{input::Surroundings, text_box::TextBox, tiles::Tiles};
use crate::{
    subject::{Direction, Subject},
    viewer::{App, Going, Lens, MessageView, scene::Scene},
};

/// A message with more cells than this reads better as running text.
pub const LONG_MESSAGE: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tab {
    Lens(Lens),
    Table,
}

impl Tab {
    pub fn is_offered(self, app: &App) -> bool {
        match self {
            Self::Lens(Lens::Auto) | Self::Table => true,
            Self::Lens(lens) => app.content.lenses.offers(lens) && !app.content.lenses.is_single(),
        }
    }

    /// The others are words and figures, and on a wide page they have the left pane.
    pub fn is_picture(self) -> bool {
        !matches!(self, Self::Table | Self::Lens(Lens::Ledger | Lens::Code))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LongList {
    Ledger,
    Table,
}

/// The direction, the step, the view, the cell in focus and the window.
type Moment = (Direction, usize, MessageView, usize, Surroundings);

#[derive(Default)]
pub struct Viewport {
    /// The tab that was chosen last, and the viewer's lens just then.
    chosen: Option<(Tab, Lens)>,
    /// What each of two panes showed last, with the picture second.
    pub in_panes: [Option<Tab>; 2],
    /// The index of the first cell on the page.
    pub first_cell: usize,
    /// The first row of each `LongList`. `None` follows the step.
    first_rows: [Option<usize>; 2],
    /// The message and the moment that were followed last.
    followed: Option<(Arc<Subject>, Moment)>,
}

/// Unless the user has chosen, a phone shows text if the tiles would not all fit.
pub fn view(scene: &Scene, surroundings: Surroundings) -> MessageView {
    let most = match surroundings.is_wide() {
        true => LONG_MESSAGE,
        false => Tiles::new(scene, MessageView::Cells, surroundings).most,
    };
    let is_long = scene.app.facts.subject.len > most;
    scene.app.view.unwrap_or(if is_long { MessageView::Page } else { MessageView::Cells })
}

impl Viewport {
    /// Brings the step's own cell and rows back, once the step has changed.
    pub fn follow(&mut self, app: &App, surroundings: Surroundings) {
        self.chosen.take_if(|(_, lens)| *lens != app.lens);
        let front = self.front(app);
        self.in_panes[usize::from(front.is_picture())] = Some(front);

        let scene = Scene::new(app);
        let view = view(&scene, surroundings);
        let now = (app.facts.direction, app.step(), view, scene.focus, surroundings);
        let before = self.followed.replace((app.facts.subject.clone(), now));
        if before
            .is_some_and(|(subject, then)| Arc::ptr_eq(&subject, &app.facts.subject) && then == now)
        {
            return;
        }
        self.first_rows = [None; 2];
        // The cells stay still for as long as they can, so that they do not slide under a finger.
        self.first_cell = match view {
            MessageView::Page => {
                TextBox::new(&scene, surroundings, false).following(self.first_cell)
            }
            _ => Tiles::new(&scene, view, surroundings).following(self.first_cell),
        };
    }

    pub fn follow_again(&mut self) {
        self.followed = None;
    }

    pub fn choose(&mut self, tab: Tab, app: &App) {
        self.chosen = Some((tab, app.lens));
    }

    /// Until the user chooses, a question's aid comes before the ledger, and a board's sums before its picture.
    pub fn front(&self, app: &App) -> Tab {
        match self.chosen {
            Some((tab, _)) => tab,
            None if app.lens == Lens::Ledger && app.content.aid.is_some() => Tab::Lens(Lens::Auto),
            None if app.lens == Lens::Auto && app.content.activity.is_some() => Tab::Table,
            None => Tab::Lens(app.lens),
        }
    }

    /// What an address has to say of the two panes, with the tab in front last.
    pub fn unusual_tabs(&self, app: &App) -> Vec<Tab> {
        let (usual_lens, usual_notes) = match app.content.activity {
            Some(_) => (Lens::Auto, Tab::Table),
            None => (Lens::Ledger, Tab::Lens(Lens::Ledger)),
        };
        let unchosen = if app.lens == usual_lens { usual_notes } else { Tab::Lens(app.lens) };
        let front = self.chosen.map_or(unchosen, |(tab, _)| tab);
        let beside = self.in_panes[usize::from(!front.is_picture())];
        match beside.filter(|&tab| tab != usual_notes && tab != Tab::Lens(Lens::Auto)) {
            Some(beside) => vec![beside, front],
            None if front == usual_notes => Vec::new(),
            None => vec![front],
        }
    }

    /// By a pageful, divided by `parts`. Returns whether the message is long enough to scroll.
    pub fn scroll_message(
        &mut self,
        app: &App,
        surroundings: Surroundings,
        going: Going,
        parts: usize,
    ) -> bool {
        let scene = Scene::new(app);
        let view = view(&scene, surroundings);
        if view == MessageView::Page {
            let text_box = TextBox::new(&scene, surroundings, false);
            let lines = (text_box.rows / parts).max(1);
            self.first_cell = text_box.scrolled(self.first_cell, going, lines);
            return text_box.furthest_cell() > 0;
        }
        let tiles = Tiles::new(&scene, view, surroundings);
        let (furthest, cells) = (tiles.furthest_cell(), tiles.most.div_ceil(parts));
        self.first_cell = going.moved(self.first_cell.min(furthest), cells, furthest);
        furthest > 0
    }

    pub fn show_rows_from(&mut self, list: LongList, first: usize) {
        self.first_rows[list as usize] = Some(first);
    }

    /// Up to `most` of a list's `total` rows, with `current` among them unless the user has moved away.
    pub fn rows(&self, list: LongList, current: usize, total: usize, most: usize) -> Range<usize> {
        let first = self.first_rows[list as usize].unwrap_or(current.saturating_sub(most / 2));
        let first = first.min(total.saturating_sub(most));
        first..total.min(first + most)
    }
}
