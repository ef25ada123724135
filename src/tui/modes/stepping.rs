//! Stepping through the message, with nothing hidden.

use super::Activity;
use crate::{
    subject::Direction,
    tui::{
        action::Action,
        app::{App, stage::Stage},
        keys::*,
    },
};

#[derive(Default)]
pub struct Stepping {
    /// The user has only just arrived.
    pub is_new: bool,
}

impl Activity for Stepping {
    fn stage(&self, app: &App) -> Stage {
        let is_encoding = app.facts.direction == Direction::Encode;
        let is_at_start = app.step() == 0;
        let step = if is_at_start {
            STEP.urged(["Press → to step", "→ キーで進む"])
        } else {
            STEP
        };
        let tour = if is_at_start && is_encoding && self.is_new {
            TOUR.urged(["New here? t is a tour", "t でツアー"])
        } else {
            TOUR
        };
        let play = if app.playback.is_playing() { PLAY.called(["pause", "停止"]) } else { PLAY };
        let keys = [
            &[step][..],
            MOVING,
            &[play],
            RUNNING,
            &[turn(app), MIRROR],
            LENSES,
            MESSAGE,
            CHANGING,
            &[tour, QUIZ, CANCEL],
            ALWAYS,
        ];
        Stage { keys: keys.concat(), ..Stage::default() }
    }

    fn act(&mut self, _: &mut App, action: Action) -> Option<Action> {
        Some(action)
    }
}

pub fn turn(app: &App) -> Binding {
    match app.facts.direction {
        Direction::Decode => TURN.called(["encode", "符号化"]),
        _ if app.step() == app.last_step() => TURN.urged(["Press d to decode it", "d キーで復号"]),
        Direction::Encode => TURN,
    }
}
