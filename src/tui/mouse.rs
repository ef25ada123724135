//! Turns a click, a drag or a turn of the wheel into an action, by what the last frame put there.

use ratatui::layout::Position;

use super::Tui;
use crate::viewer::{
    Going,
    action::{Action, BoardAction, Region, ScreenAction, StepAction},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Press,
    Drag,
    Release,
    Wheel(Going),
}

/// What the mouse went down on.
#[derive(Clone, Copy)]
pub enum Grip {
    Timeline,
    /// A letter, in this row of the screen.
    Letter(u16),
}

impl Tui {
    pub(super) fn on_mouse(&mut self, gesture: Gesture, at: Position) -> Option<Action> {
        self.update_map();
        if gesture == Gesture::Press {
            self.viewer.app.notice = None;
            self.grip = self.grip_at(at);
        }
        let (app, map) = (&self.viewer.app, &self.map);
        let grip = if gesture == Gesture::Release { self.grip.take() } else { self.grip };
        match (gesture, grip) {
            (Gesture::Press | Gesture::Drag, Some(Grip::Timeline)) => {
                Some(StepAction::Seek(map.step_at(at.x, app.last_step())).into())
            }
            (Gesture::Drag, Some(Grip::Letter(y))) => {
                [at, Position { y, ..at }].into_iter().find_map(|at| match map.click(at)? {
                    Action::Board(BoardAction::Grab(index)) => {
                        Some(BoardAction::Carry(index).into())
                    }
                    _ => None,
                })
            }
            (Gesture::Release, Some(Grip::Letter(_))) => Some(BoardAction::Drop.into()),
            (Gesture::Press, _) => map.click(at),
            (Gesture::Wheel(going), _) if app.dialog.is_none() && map.timeline.contains(at) => {
                Some(StepAction::Step(going).into())
            }
            // An open dialog scrolls wherever the mouse is.
            (Gesture::Wheel(going), _) => {
                let region = app.dialog.as_ref().map_or(map.region(at), |_| Some(Region::Message));
                Some(ScreenAction::Scroll(region?, going).into())
            }
            _ => None,
        }
    }

    fn grip_at(&self, at: Position) -> Option<Grip> {
        match self.map.click(at) {
            Some(Action::Board(BoardAction::Grab(_))) => Some(Grip::Letter(at.y)),
            _ => (self.viewer.app.dialog.is_none() && self.map.timeline.contains(at))
                .then_some(Grip::Timeline),
        }
    }
}
