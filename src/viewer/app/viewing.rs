//! What the screen shows of a step: the lens, the narration, and the view of the message.

use super::{App, Speed};
use crate::{
    explain::{Hints, Narration, pseudocode},
    text::phrase,
    viewer::{Lens, action::ViewAction},
};

/// Above this speed, a lens that followed the step would flicker.
const FOLLOWED_SPEED: Speed = Speed::PerSecond(2);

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
            ViewAction::ShowLens(lens) => self.lens = lens,
            ViewAction::ShowView(view) => self.view = Some(view),
            ViewAction::Reveal => self.toggle_reveal(),
            ViewAction::FullValues => self.write_out_values(),
        }
    }

    /// With the hints that hold on this screen.
    pub fn narration(&self, audience: Audience, tab_draws_ways: bool) -> Narration {
        let has_keys = audience == Audience::Terminal;
        let (tab_draws_ways, hides_sums) = (has_keys && tab_draws_ways, self.content.hides_future);
        let hints = Hints { has_dots: true, has_keys, tab_draws_ways, hides_sums };
        Narration::with_hints(&self.facts, hints, self.lang)
    }

    /// The lens that `auto` stands for just now.
    fn followed_lens(&self) -> Lens {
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
        self.playback.is_playing() && self.playback.speed > FOLLOWED_SPEED
    }

    /// The lens that Why shows: a question's aid, or else the one that explains the step.
    pub fn why_lens(&self) -> Lens {
        if self.content.aid.is_some() { Lens::Pascal } else { self.followed_lens() }
    }

    /// What a tab puts on the screen.
    pub fn pictured(&self, tab: Lens) -> Lens {
        if tab == Lens::Auto { self.why_lens() } else { tab }
    }

    /// The line of the pseudocode to read. While a question is open, it is the one asked about.
    pub fn current_line(&self) -> usize {
        let looks_ahead = self.content.card.as_ref().is_some_and(|card| card.looks_ahead);
        let kind = self.stepper.machine().plan().kind(self.step() + usize::from(looks_ahead));
        let lines = pseudocode::lines(self.facts.direction);
        lines.iter().position(|line| Some(line.0) == kind).unwrap_or(0)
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
}
