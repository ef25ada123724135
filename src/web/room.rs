//! The room that the window leaves for the page. `page.css` has the same sizes.

use super::input::Surroundings;

/// From this many ems on, there is room for two panes side by side.
const WIDE: f64 = 56.0;
const WIDEST_PAGE: f64 = 76.0;
/// A character of a monospace font is at most this wide, as a share of the font's size.
const CHARACTER: f64 = 0.605;

impl Surroundings {
    pub fn is_wide(self) -> bool {
        self.width >= WIDE
    }

    /// In ems, between the page's gutters.
    pub fn content_width(self) -> f64 {
        self.width.min(WIDEST_PAGE) - if self.is_wide() { 3.0 } else { 1.5 }
    }

    /// How many characters of the message or of a value fit in so many ems.
    pub fn characters_in(self, ems: f64) -> usize {
        let font_size = if self.is_wide() { 1.0 } else { 0.875 };
        (ems / (CHARACTER * font_size)) as usize
    }
}
