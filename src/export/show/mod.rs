//! Many steps, each drawn by the viewer: as a player, an animation, a recording or slides.

pub mod animation;
pub mod cast;
mod pack;
pub mod player;
pub mod slides;

use std::{ops::RangeInclusive, time::Duration};

use ratatui::{buffer::Buffer, layout::Size};
use valli::{Error, Progress};

use crate::{
    explain::{narrate, reading_time},
    subject::{Direction, Stepper},
    svg::Theme,
    text::{Phrase, grouped, phrase, tr},
    tui::{Look, SMALLEST, picture},
    viewer::{App, Audience},
};

pub const MOST_STEPS: usize = 2000;

pub struct Show<'a> {
    /// At any step, and going either way.
    pub stepper: &'a Stepper,
    pub direction: Direction,
    pub steps: RangeInclusive<usize>,
    pub size: Size,
    pub look: Look,
    /// A player also holds each screen at sizes that a phone can show.
    pub suits_phones: bool,
    /// `None` is dark, except in the player, which then follows the system.
    pub theme: Option<Theme>,
    /// Sets up the viewer, with the language and lens that the user chose.
    pub open: &'a (dyn Fn(Stepper) -> App + Sync),
}

struct ShownStep {
    step: usize,
    screen: Buffer,
    narration: String,
    /// The label of the symbol that this frame is the first to work on.
    new_symbol: Option<String>,
    hold: Duration,
}

impl Show<'_> {
    /// The machine at the first step. What cannot be shown is refused before any work is done.
    fn opening(&self, progress: &Progress) -> Result<Stepper, Phrase> {
        check_length(self.direction, &self.steps)?;
        let Size { width, height } = SMALLEST;
        if self.size.width < width || self.size.height < height {
            return Err(phrase!(
                "the screen needs a --size of at least {width}x{height}",
                "画面には {width}x{height} 以上の --size が必要です"
            ));
        }
        Ok(self
            .stepper
            .in_direction(self.direction, progress)?
            .at(*self.steps.start(), progress)?)
    }

    fn film(&self, progress: &Progress, mut take: impl FnMut(ShownStep)) -> Result<(), Phrase> {
        let mut app = (self.open)(self.opening(progress)?);
        app.audience = Audience::Picture;
        progress.start(self.steps.clone().count());
        Ok(walk(&mut app, &self.steps, progress, |app, new_symbol| {
            let narration = narrate(&app.facts, app.lang);
            let hold = reading_time(&narration);
            let screen = picture::screen(app, self.look, self.size);
            take(ShownStep { step: app.step(), screen, narration, new_symbol, hold });
        })?)
    }

    fn title(&self) -> String {
        let name = &self.stepper.subject.title;
        if name.is_empty() { "valli".into() } else { format!("{name} · valli") }
    }
}

/// Takes a viewer that is at the first of `steps` through them all. With each step comes the label
/// of its symbol, if that is a new one.
fn walk(
    app: &mut App,
    steps: &RangeInclusive<usize>,
    progress: &Progress,
    mut visit: impl FnMut(&mut App, Option<String>),
) -> Result<(), Error> {
    let mut last_round = None;
    for step in steps.clone() {
        if step > app.step() {
            app.advance();
        }
        let round = app.facts.step.round;
        let is_new = round.is_some() && round != last_round;
        visit(app, is_new.then(|| app.facts.label().into()));
        last_round = round;
        progress.advance(1)?;
    }
    Ok(())
}

fn check_length(direction: Direction, steps: &RangeInclusive<usize>) -> Result<(), Phrase> {
    let (first, count) = (*steps.start(), steps.end() - steps.start() + 1);
    if count <= MOST_STEPS {
        return Ok(());
    }
    let (count, most, last) = (grouped(count), grouped(MOST_STEPS), first + 99);
    Err(Phrase::new(|lang| {
        let name = direction.name(lang);
        tr!(
            lang,
            "that is {count} steps of the {name}, and an export holds at most {most}; choose some with valli export --steps {first}..{last}",
            "{name}が {count} ステップあり、書き出せるのは {most} までです。valli export --steps {first}..{last} のように範囲を選んでください",
        )
    }))
}
