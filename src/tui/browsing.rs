//! Looking around one step: scrolling, and going through the tabs.

use std::sync::{Arc, Weak};

use super::{
    Tui,
    draw::{Scroll, Window},
};
use crate::{
    subject::Subject,
    text::phrase,
    viewer::{
        Going, Lens,
        action::{Region, ScreenAction, StepAction, ViewAction},
        dialogs::Dialog,
    },
};

/// What was on show when the user scrolled.
#[derive(Default)]
pub struct Followed {
    arrivals: usize,
    lens: Lens,
    subject: Weak<Subject>,
}

impl Tui {
    /// Scrolls back whatever has something new to show.
    pub(super) fn follow(&mut self) {
        self.is_map_stale = true;
        let (app, scroll) = (&self.viewer.app, &mut self.scroll);
        let subject = Arc::downgrade(&app.facts.subject);
        if app.arrivals != self.followed.arrivals {
            (scroll.message, scroll.table, scroll.ledger) = (None, None, 0);
        }
        if app.lens != self.followed.lens || !subject.ptr_eq(&self.followed.subject) {
            (scroll.lens, scroll.ledger) = (0, 0);
        }
        if app.dialog.is_none() || app.arrivals != self.followed.arrivals {
            scroll.dialog = None;
        }
        self.followed = Followed { arrivals: app.arrivals, lens: app.lens, subject };
    }

    pub(super) fn browse(&mut self, action: ScreenAction) {
        self.update_map();
        let (app, map) = (&self.viewer.app, &self.map);
        let steps_instead = app.steps_under_dialog() && map.dialog.furthest == 0;
        match action {
            ScreenAction::End(going) if steps_instead => {
                _ = self.viewer.act(StepAction::End(going))
            }
            ScreenAction::Page(going) if steps_instead => {
                _ = self.viewer.act(StepAction::Step(going))
            }
            ScreenAction::Scroll(region, going) => self.scroll_by(region, going, 1),
            ScreenAction::Page(going) if app.dialog.is_some() => {
                self.scroll_by(Region::Message, going, map.dialog.page)
            }
            ScreenAction::Page(going) if map.message_scrolls() => {
                self.scroll_by(Region::Message, going, map.message.page)
            }
            // A presenter's clicker sends these.
            ScreenAction::Page(going) => _ = self.viewer.act(StepAction::Step(going)),
            ScreenAction::End(going) => self.scroll_by(Region::Message, going, usize::MAX),
            ScreenAction::Show(index) => {
                self.scroll.message = Some(index.0.saturating_sub(map.message.shown.len() / 2));
            }
            ScreenAction::ShowStep => self.scroll = Scroll::default(),
            ScreenAction::CycleLens(going) => {
                let next = map.next_lens(app, going);
                self.viewer.act(ViewAction::ShowLens(next));
            }
            ScreenAction::CycleView => {
                let next = app.view.unwrap_or(map.view).next();
                self.viewer.act(ViewAction::ShowView(next));
            }
            ScreenAction::Mouse => self.toggle_mouse(),
        }
    }

    /// An open dialog takes the place of every region.
    fn scroll_by(&mut self, region: Region, going: Going, rows: usize) {
        let moved = |window: Window, from: usize| {
            going.moved(from.min(window.furthest), rows, window.furthest)
        };
        let (app, map, scroll) = (&mut self.viewer.app, &self.map, &mut self.scroll);
        let is_ledger = map.chosen_lens(app) == Lens::Ledger;
        match (&mut app.dialog, region) {
            (Some(Dialog::Picker(picker)), _) => picker.select(going, rows),
            (Some(_), _) => {
                scroll.dialog = Some(moved(map.dialog, scroll.dialog.unwrap_or(map.dialog.first)))
            }
            (None, Region::Message) => {
                let from = scroll.message.unwrap_or(map.message.shown.start);
                scroll.message = map.message.scrolled(from, going, rows);
            }
            (None, Region::Table) => {
                scroll.table = Some(moved(map.table, scroll.table.unwrap_or(map.table.first)))
            }
            (None, Region::Lens) if is_ledger => {
                let upwards = if going == Going::On { Going::Back } else { Going::On };
                scroll.ledger = upwards.moved(scroll.ledger, rows, map.lens.furthest);
            }
            (None, Region::Lens) => scroll.lens = moved(map.lens, scroll.lens),
        }
    }

    fn toggle_mouse(&mut self) {
        self.mouse = !self.mouse;
        self.viewer.app.notice = Some(if self.mouse {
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
