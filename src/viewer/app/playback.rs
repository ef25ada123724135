use std::{sync::Arc, time::Duration};

use super::{App, Happened};
use crate::{
    text::{grouped, phrase},
    viewer::action::Going,
};

/// Steps a second.
pub const SPEEDS: [u32; 9] = [1, 2, 4, 8, 20, 60, 300, 2000, 20_000];
/// Fast play shows one step in each frame, and runs the others unseen.
const FRAME: Duration = Duration::from_millis(16);

#[derive(Default)]
pub struct Playback {
    gear: usize,
    /// When the next step is due, while playing.
    due: Option<Duration>,
}

impl Playback {
    pub fn speed(&self) -> u32 {
        SPEEDS[self.gear]
    }

    #[cfg(any(test, feature = "page"))]
    pub fn set_speed(&mut self, speed: u32) {
        self.gear = SPEEDS.iter().position(|&own| own == speed).unwrap_or(self.gear);
    }

    pub fn is_playing(&self) -> bool {
        self.due.is_some()
    }

    pub fn pause(&mut self) {
        self.due = None;
    }

    pub fn wait(&self, now: Duration) -> Option<Duration> {
        Some(self.due?.saturating_sub(now))
    }
}

impl App {
    /// Playing from the end starts again.
    pub(super) fn play_or_pause(&mut self) {
        if self.playback.is_playing() {
            return self.playback.pause();
        }
        let mut due = self.host.now();
        if self.step() == self.last_step() {
            self.jump(0);
            due += Duration::from_secs(1) / self.playback.speed();
        }
        self.playback.due = Some(due);
    }

    pub(super) fn change_speed(&mut self, going: Going) {
        self.playback.gear = going.moved(self.playback.gear, 1, SPEEDS.len() - 1);
        let speed = grouped(self.playback.speed());
        self.notice = Some(phrase!(
            "The speed is now {speed} per second.",
            "再生の速さを、毎秒 {speed} ステップにしました。"
        ));
    }

    /// Runs the steps that are due. It stops at a breakpoint or the end.
    pub fn play(&mut self, now: Duration) -> Option<Happened> {
        if self.playback.due? > now {
            return None;
        }
        let interval = Duration::from_secs(1) / self.playback.speed();
        self.playback.due = Some(now + interval.max(FRAME));
        if self.jobs.foreground.is_some() {
            return None;
        }
        let steps = FRAME.div_duration_f64(interval).ceil() as usize;
        let mut step = self.step();
        for _ in 0..steps {
            step += usize::from(Arc::make_mut(&mut self.stepper).machine_mut().step());
            if step == self.last_step() || self.is_breakpoint(step) {
                self.playback.pause();
            }
            if !self.playback.is_playing() || self.host.now() > now + FRAME {
                break;
            }
        }
        self.arrive();
        Some(Happened::NewStep)
    }
}
