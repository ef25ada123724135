//! The viewer drawn with ratatui: the layout, the panels, scrolling, and what the mouse hit.

mod browsing;
mod draw;
mod mouse;
mod panels;
pub mod picture;
mod saving;
pub mod strip_widths;
#[cfg(test)]
mod tests;
pub mod text_layout;

use std::time::Duration;

use ratatui::{
    buffer::Buffer,
    layout::{Position, Size},
};

#[cfg(any(test, feature = "page"))]
pub use self::draw::theme::hue_number;
use self::{browsing::Followed, draw::ScreenMap, mouse::Grip};
pub use self::{
    draw::{
        Scroll,
        layout::SMALLEST,
        look::{Colours, Look, Repertoire},
        theme::{SKIPPED_INK, SKIPPED_PAPER},
    },
    mouse::Gesture,
    saving::{Saver, Saving},
};
use crate::viewer::{Key, Request, Viewer, action::Action};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Key(Key),
    Paste(String),
    Mouse(Gesture, Position),
}

/// Events in, screens out.
pub struct Tui {
    pub viewer: Viewer,
    pub look: Look,
    /// Whether the viewer takes the mouse. Otherwise the terminal has it, to select text.
    pub mouse: bool,
    /// What the last frame put where.
    pub map: ScreenMap,
    /// Whether anything may have changed since that frame.
    is_map_stale: bool,
    scroll: Scroll,
    followed: Followed,
    grip: Option<Grip>,
}

impl Tui {
    pub fn new(viewer: Viewer, look: Look) -> Self {
        let (map, scroll, followed) = Default::default();
        Self { viewer, look, mouse: true, map, is_map_stale: true, scroll, followed, grip: None }
    }

    pub fn handle(&mut self, event: Event) -> Option<Request> {
        let action = match event {
            Event::Key(key) => self.viewer.on_key(key),
            Event::Mouse(gesture, at) => self.on_mouse(gesture, at),
            Event::Paste(text) => {
                self.viewer.on_paste(&text);
                None
            }
        };
        let request = match action {
            Some(Action::Screen(action)) => {
                self.browse(action);
                None
            }
            action => action.and_then(|action| self.viewer.act(action)),
        };
        self.follow();
        // The view follows the cursor, except during a drag, when the cells would slide away.
        if matches!(action, Some(Action::Board(action)) if action.is_dragging()) {
            self.scroll.message = Some(self.map.message.shown.start);
        }
        request
    }

    /// Does what has come due, and says how soon to be called again.
    pub fn tick(&mut self) -> Option<Duration> {
        self.is_map_stale = true;
        self.viewer.tick()
    }

    pub fn screen(&mut self, size: Size) -> Buffer {
        self.follow();
        let (buffer, map) =
            picture::draw(&self.viewer.app, self.viewer.app.audience, self.scroll, self.look, size);
        (self.map, self.is_map_stale) = (map, false);
        buffer
    }

    /// Events can come in a burst, with no frame between them. So before a click or a scroll is
    /// looked up in the screen map, this draws the frame that the user would have seen.
    fn update_map(&mut self) {
        if self.is_map_stale && self.map.size != Size::ZERO {
            self.screen(self.map.size);
        }
    }
}
