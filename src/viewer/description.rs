//! A lens's picture in words, for someone who cannot see it.

use super::{App, Lens};
use crate::explain::pictures::captions::{Picture, describe};

impl App {
    /// A sentence or two on what the lens shows at this step. `None` for a lens that is text already.
    pub fn describe(&self, lens: Lens) -> Option<String> {
        let picture = if lens == Lens::Auto { self.followed_lens() } else { lens }.picture()?;
        // The sizes are worked out only when they are first asked for.
        let overview = self.overview.as_ref().filter(|_| picture == Picture::Sizes);
        let cost = overview.map(|overview| &overview.sizes.cost);
        Some(describe(picture, &self.stepper, &self.facts, cost, self.content.veil(), self.lang))
    }
}
