//! Getting from one step to another.

use std::sync::Arc;

use valli::{Index, Plan, Symbol};

use super::{App, Audience, Happened, jobs::Outcome};
use crate::{
    explain::Facts,
    input::{
        parse::{self, StepName},
        table,
    },
    subject::{Direction, Stepper, matching_step},
    text::{Phrase, glyph, grouped, phrase},
    viewer::action::{Going, StepAction},
};

impl App {
    /// The step on screen, or the one that a jump is about to reach.
    pub fn destination(&self) -> usize {
        self.jobs.foreground.as_ref().and_then(|job| job.target).unwrap_or(self.step())
    }

    pub(super) fn step_once(&mut self, going: Going) -> Option<Happened> {
        self.playback.pause();
        if self.destination() != self.step() {
            self.jump(going.moved(self.destination(), 1, self.last_step()));
            None
        } else {
            self.execute(going)
        }
    }

    /// One step's arithmetic is quick enough for the drawing thread.
    fn execute(&mut self, going: Going) -> Option<Happened> {
        let stepper = Arc::make_mut(&mut self.stepper);
        let moved = if going == Going::On {
            stepper.machine_mut().step()
        } else {
            stepper.machine_mut().back()
        };
        if moved {
            self.arrive();
        }
        moved.then_some(Happened::NewStep)
    }

    /// The next step, for a caller that draws them all.
    pub fn advance(&mut self) {
        self.execute(Going::On);
    }

    /// What the next step will bring, without taking it.
    pub fn next_facts(&self) -> Option<Facts> {
        let mut ahead = Stepper::clone(&self.stepper);
        ahead.machine_mut().step().then(|| Facts::new(&ahead))
    }

    pub(super) fn jump(&mut self, step: usize) {
        if step != self.destination() {
            let label = jumping_to(step);
            self.begin(label, Some(step), move |stepper, progress| {
                Ok(Outcome::Moved(stepper.at(step, progress)?))
            });
        }
    }

    /// Goes to a step of either direction.
    pub fn start_at(&mut self, direction: Direction, step: usize) {
        if direction == self.stepper.direction() {
            self.jump(step);
        } else {
            self.switch_direction(move |_, _| step);
        }
        self.finish_job();
    }

    /// To the step on which the other direction was left.
    pub(super) fn switch_direction_back(&mut self) {
        let step = self.other_step;
        self.switch_direction(move |_, _| step);
    }

    pub(super) fn switch_direction_here(&mut self) {
        let step = self.step();
        self.switch_direction(move |from, to| matching_step(from, to, step));
    }

    /// Changes direction, and goes to the step that `choose` finds from the old plan and the new.
    pub(super) fn switch_direction(
        &mut self,
        choose: impl FnOnce(&Plan, &Plan) -> usize + Send + 'static,
    ) {
        let direction = self.facts.direction.opposite();
        let label = match direction {
            Direction::Decode => phrase!("Finding the number", "符号値を計算中"),
            Direction::Encode => phrase!("Finding the message", "メッセージを復号中"),
        };
        self.begin(label, None, move |stepper, progress| {
            let turned = stepper.in_direction(direction, progress)?;
            Ok(Outcome::Moved(
                turned.at(choose(stepper.machine().plan(), turned.machine().plan()), progress)?,
            ))
        });
    }

    /// Back goes to the start of this round first, as a music player does.
    pub(super) fn next_symbol(&mut self, going: Going) {
        let (plan, from) = (self.stepper.machine().plan(), self.destination());
        self.jump(match going {
            Going::On if from == 0 => 1,
            Going::On => {
                plan.round(from).map_or(from, |round| plan.start(Symbol(round.symbol.0 + 1)))
            }
            Going::Back => {
                plan.round(from.saturating_sub(1)).map_or(0, |round| plan.start(round.symbol))
            }
        });
    }

    pub(super) fn is_breakpoint(&self, step: usize) -> bool {
        self.stepper
            .machine()
            .plan()
            .kind(step)
            .is_some_and(|kind| self.breakpoints.contains(&kind))
    }

    pub(super) fn run_to_breakpoint(&mut self, going: Going) {
        let (from, last) = (self.destination(), self.last_step());
        let stops = |step: &usize| self.is_breakpoint(*step);
        let found = match going {
            _ if self.breakpoints.is_empty() => None,
            Going::On => (from + 1..=last).find(stops),
            Going::Back => (0..from).rev().find(stops),
        };
        self.jump(found.unwrap_or(going.moved(from, usize::MAX, last)));
        if found.is_none() {
            let [english, japanese] = match self.audience {
                Audience::Page => {
                    ["Tap a line in the Code tab", "「コード」タブの行をタップすると"]
                }
                _ => ["Press b", "b キーで"],
            };
            self.notice = Some(phrase!(
                "There is no breakpoint in that direction. {english} to set one.",
                "その方向にブレークポイントはありません。{japanese}置けます。",
            ));
        }
    }

    pub(super) fn go_to_symbol(&mut self, symbol: Symbol) {
        self.jump(self.stepper.machine().plan().start(symbol));
        if symbol == self.stepper.subject.filler() {
            self.notice = Some(never_coded(self.stepper.subject.label(symbol)));
        }
    }

    pub(super) fn go_to_index(&mut self, index: Index) {
        self.begin(
            phrase!("Finding the step", "ステップを検索中"),
            None,
            move |stepper, progress| {
                let message = stepper.message(progress)?;
                let symbol = message.get(index.0).copied().unwrap_or(stepper.subject.filler());
                let k = message.iter().take(index.0 + 1).filter(|&&cell| cell == symbol).count();
                let step = stepper.machine().plan().handling(symbol, k);
                let step = step.ok_or_else(|| never_coded(stepper.subject.label(symbol)))?;
                Ok(Outcome::Moved(stepper.at(step, progress)?))
            },
        );
    }

    /// What `:` was given.
    pub(super) fn read_step(&self, typed: &str) -> Result<StepAction, Phrase> {
        StepName::parse(typed)?.resolve(self.last_step()).map(StepAction::Seek)
    }

    /// What `/` was given: a symbol if there is such a one, and else an index. `#` insists on one.
    pub(super) fn read_find(&self, typed: &str) -> Result<StepAction, Phrase> {
        let subject = &self.stepper.subject;
        let unescaped = table::symbol(typed).filter(|(_, rest)| rest.is_empty());
        let symbol = subject.find(typed.as_bytes()).or_else(|| subject.find(&unescaped?.0));
        let (shown, len) = (glyph::excerpt(typed, 12), grouped(subject.len));
        match (symbol, parse::count(typed.strip_prefix(['#', '＃']).unwrap_or(typed))) {
            (Some(symbol), _) => Ok(StepAction::GoToSymbol(symbol)),
            (_, Ok(index)) if index < subject.len => Ok(StepAction::GoToIndex(Index(index))),
            (_, Ok(_)) => {
                Err(phrase!("an index must be below {len}", "添字は {len} 未満で指定してください"))
            }
            _ => Err(phrase!("‘{shown}’ is not in the table", "「{shown}」は頻度表にありません")),
        }
    }
}

fn jumping_to(step: usize) -> Phrase {
    let step = grouped(step);
    phrase!("Going to step {step}", "ステップ {step} へ移動中")
}

fn never_coded(label: &str) -> Phrase {
    phrase!(
        "‘{label}’ is the table’s last symbol, so no step handles it.",
        "「{label}」は頻度表の最後の記号なので、扱うステップはありません。",
    )
}
