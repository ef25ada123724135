use std::{sync::Arc, time::Duration};

use self::Speed::{PerSecond, Reading};
use super::{App, Happened};
use crate::{
    explain::{narrate, reading_time},
    text::{grouped, phrase},
    viewer::action::Going,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Speed {
    /// Each step stays for as long as it takes to read.
    Reading,
    PerSecond(u32),
}

pub const SPEEDS: [Speed; 10] = [
    Reading,
    PerSecond(1),
    PerSecond(2),
    PerSecond(4),
    PerSecond(8),
    PerSecond(20),
    PerSecond(60),
    PerSecond(300),
    PerSecond(2000),
    PerSecond(20_000),
];
/// Fast play shows one step in each frame, and runs the others unseen.
const FRAME: Duration = Duration::from_millis(16);

pub struct Playback {
    pub speed: Speed,
    /// When the next step is due, while playing.
    due: Option<Duration>,
}

impl Default for Playback {
    fn default() -> Self {
        Self { speed: PerSecond(1), due: None }
    }
}

impl Playback {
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
            self.finish_job();
            due += self.stay();
        }
        self.playback.due = Some(due);
    }

    /// How long play stays on this step.
    fn stay(&self) -> Duration {
        match self.playback.speed {
            Reading => reading_time(&narrate(&self.facts, self.lang)),
            PerSecond(steps) => Duration::from_secs(1) / steps,
        }
    }

    /// The step on the screen takes the new speed too.
    pub fn set_speed(&mut self, speed: Speed) {
        self.playback.speed = speed;
        self.playback.due = self.playback.due.map(|_| self.host.now() + self.stay());
    }

    pub(super) fn change_speed(&mut self, going: Going) {
        let gear = SPEEDS.partition_point(|&speed| speed < self.playback.speed);
        self.set_speed(SPEEDS[going.moved(gear, 1, SPEEDS.len() - 1)]);
        self.notice = Some(match self.playback.speed {
            Reading => phrase!(
                "Each step now stays for as long as it takes to read.",
                "各ステップを、説明を読み終えるまで表示する速さにしました。"
            ),
            PerSecond(steps) => {
                let steps = grouped(steps);
                phrase!(
                    "The speed is now {steps} per second.",
                    "再生の速さを、毎秒 {steps} ステップにしました。"
                )
            }
        });
    }

    /// Runs the steps that are due. It stops at a breakpoint or the end.
    pub fn play(&mut self, now: Duration) -> Option<Happened> {
        if self.playback.due? > now {
            return None;
        }
        let interval = self.stay();
        if self.jobs.foreground.is_some() {
            self.playback.due = Some(now + interval.max(FRAME));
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
        self.playback.due = self.playback.due.map(|_| now + self.stay().max(FRAME));
        Some(Happened::NewStep)
    }
}
