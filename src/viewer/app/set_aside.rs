//! The tour and the boards show messages of their own. The user's message waits here meanwhile.

use std::sync::Arc;

use super::{App, overview::Overview};
use crate::{
    subject::Stepper,
    viewer::{Lens, MessageView},
};

pub struct SetAside {
    stepper: Arc<Stepper>,
    overview: Option<Overview>,
    lens: Lens,
    view: Option<MessageView>,
}

impl App {
    /// The user's message at its step, whether or not it is on the screen.
    pub fn own_message(&self) -> &Arc<Stepper> {
        self.set_aside.as_ref().map_or(&self.stepper, |own| &own.stepper)
    }

    pub fn set_aside(&mut self) {
        self.playback.pause();
        self.jobs.cancel();
        if self.set_aside.is_none() {
            self.set_aside = Some(SetAside {
                stepper: self.stepper.clone(),
                overview: self.overview.take(),
                lens: std::mem::replace(&mut self.lens, Lens::Auto),
                view: self.view.replace(MessageView::Cells),
            });
        }
    }

    /// Replaces the user's message, whether or not it is on the screen.
    pub fn set_own_message(&mut self, stepper: Stepper) {
        self.other_step = 0;
        match &mut self.set_aside {
            Some(own) => (own.stepper, own.overview) = (stepper.into(), None),
            None => self.switch_to(stepper.into(), None),
        }
    }

    /// Puts the user's message back on the screen, as it was left.
    pub fn bring_back(&mut self) {
        if let Some(SetAside { stepper, overview, lens, view }) = self.set_aside.take() {
            (self.lens, self.view) = (lens, view);
            self.switch_to(stepper, overview);
        }
    }
}
