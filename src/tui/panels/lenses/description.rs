//! A lens's picture in words, for someone who cannot see it.

use crate::{
    explain::pictures::captions::{Picture, Veil, describe},
    tui::{App, Lens},
};

impl App {
    /// A sentence or two on what the lens shows at this step. `None` for a lens that is text already.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "a terminal has no use for it"))]
    pub fn describe(&self, lens: Lens) -> Option<String> {
        let picture = match if lens == Lens::Auto { self.followed_lens() } else { lens } {
            Lens::Ways => Picture::Ways,
            Lens::Digits => Picture::Digits,
            Lens::Pascal => Picture::Pascal,
            Lens::Neighbours => Picture::Neighbours,
            Lens::Sizes => Picture::Sizes,
            Lens::Odds => Picture::Odds,
            Lens::Ledger | Lens::Code | Lens::Auto => return None,
        };
        let veil = match (&self.content.aid, self.content.hides_future) {
            (Some(_), _) => Veil::Whole,
            (None, true) => Veil::Future,
            (None, false) => Veil::None,
        };
        // The sizes are worked out only when they are first asked for.
        let overview = self.overview.as_ref().filter(|_| picture == Picture::Sizes);
        let cost = overview.map(|overview| &overview.sizes.cost);
        Some(describe(picture, &self.stepper, &self.facts, cost, veil, self.lang))
    }
}
