//! A message whose letters the user moves. Arranging, the puzzles and the tour all use one.

use std::sync::Arc;

use valli::{Index, Progress, Symbol};

use crate::{
    exercises::arranging::{Carry, Move, Swap},
    explain::Amount,
    subject::{Stepper, Subject},
    text::{Phrase, Text, grouped, phrase},
    viewer::{
        action::BoardAction,
        app::{App, Audience, overview::SHORT_MESSAGE},
        content::Cursor,
        keys::{Binding, CURSOR, HOLD},
    },
};

/// Every move encodes the whole message again, and up to here that is over within a frame.
pub const LONGEST: usize = SHORT_MESSAGE;

#[derive(Clone)]
pub struct Board {
    pub subject: Arc<Subject>,
    pub cells: Vec<Symbol>,
    pub cursor: usize,
    pub is_holding: bool,
    /// Where the held letter came from.
    pub picked_up_at: usize,
    /// `None` if the last change was no move.
    pub last_move: Option<Move>,
}

impl Board {
    pub fn of(stepper: &Stepper) -> Result<Self, Phrase> {
        check_length(stepper.subject.len)?;
        let (subject, cells) = (stepper.subject.clone(), stepper.message(&Progress::default())?);
        Ok(Self { subject, cells, cursor: 0, is_holding: false, picked_up_at: 0, last_move: None })
    }

    /// The same letters in another order.
    pub fn with(&self, cells: Vec<Symbol>) -> Self {
        let subject = self.subject.rearranged(self.subject.excerpt(&cells)).into();
        Self { subject, cells, last_move: None, ..*self }
    }

    /// The same, for cells from storage. `None` unless they are these very letters.
    pub fn in_order(&self, cells: Vec<Symbol>) -> Option<Self> {
        let sorted = |cells: &[Symbol]| {
            let mut cells = cells.to_vec();
            cells.sort_unstable();
            cells
        };
        (sorted(&cells) == sorted(&self.cells)).then(|| self.with(cells))
    }

    /// The first arrangement, which gives nothing away. If this is the first, the last.
    pub fn jumbled(&self) -> Self {
        let mut cells = self.cells.clone();
        cells.sort_unstable();
        if cells == self.cells {
            cells.reverse();
        }
        Self { cursor: 0, is_holding: false, ..self.with(cells) }
    }

    /// Whether no letter has moved since this machine was made from it.
    pub fn is_that_of(&self, stepper: &Stepper) -> bool {
        Arc::ptr_eq(&self.subject, &stepper.subject)
    }

    pub fn encoding(&self) -> Stepper {
        Stepper::encoding(self.subject.clone(), &self.cells)
    }

    /// The encode at its last step, where it has every sum and the number.
    pub fn finished(&self) -> Stepper {
        let start = self.encoding();
        start.at(start.machine().plan().last(), &Progress::default()).unwrap_or(start)
    }

    /// Once a letter has been put down in a new place, returns the board from before that move.
    pub fn act(&mut self, action: BoardAction) -> Option<Self> {
        let last = self.cells.len().checked_sub(1)?;
        match action {
            BoardAction::Cursor(going) => self.go(going.moved(self.cursor, 1, last)),
            BoardAction::End(going) => self.go(going.moved(0, last, last)),
            BoardAction::Carry(Index(index)) => self.go(index.min(last)),
            BoardAction::Hold if self.is_holding => return self.put_down(),
            BoardAction::Hold => self.pick_up(),
            BoardAction::Grab(Index(index)) if self.is_holding => self.go(index.min(last)),
            BoardAction::Grab(Index(index)) => {
                self.go(index.min(last));
                self.pick_up();
            }
            BoardAction::Drop => return self.put_down(),
            BoardAction::PutDown(Index(index)) => {
                self.go(index.min(last));
                return self.put_down();
            }
        }
        None
    }

    fn pick_up(&mut self) {
        (self.is_holding, self.picked_up_at) = (true, self.cursor);
    }

    fn put_down(&mut self) -> Option<Self> {
        let mut before = self.clone();
        self.is_holding = false;
        let has_moved = before.put_back();
        if has_moved {
            // However many stops the letter made on its way, that was one move.
            self.last_move = before.move_to(self.cursor);
        }
        has_moved.then_some(before)
    }

    /// Takes a held letter back to where it was picked up. Returns whether that changed the message.
    pub fn put_back(&mut self) -> bool {
        let carried = self.subject.clone();
        if self.is_holding {
            self.go(self.picked_up_at);
            (self.is_holding, self.last_move) = (false, None);
        }
        !Arc::ptr_eq(&carried, &self.subject)
    }

    /// Puts it on the screen, on the step where the sum of its `symbol` is complete. `finished` is
    /// its own encode. If no letter has moved, the overview still holds.
    pub fn show(&self, app: &mut App, finished: &Stepper) {
        self.show_for(self.symbol(), app, finished);
    }

    /// The same, for another symbol.
    pub fn show_for(&self, symbol: Symbol, app: &mut App, finished: &Stepper) {
        let overview = app.overview.take().filter(|_| self.is_that_of(&app.stepper));
        app.switch_to(at_sum_of(finished, symbol), overview);
    }

    fn go(&mut self, index: usize) {
        if !self.is_holding {
            (self.cursor, self.last_move) = (index, None);
        } else if index != self.cursor {
            let (last_move, mut cells) = (self.move_to(index), self.cells.clone());
            let letter = cells.remove(self.cursor);
            cells.insert(index, letter);
            if last_move.is_some() {
                *self = self.with(cells);
            }
            (self.cursor, self.last_move) = (index, last_move);
        }
    }

    /// `None` if the held letter would pass only its own kind, which changes nothing.
    fn move_to(&self, index: usize) -> Option<Move> {
        let (symbol, distance) = (self.cells[self.cursor], index as isize - self.cursor as isize);
        let passed = self.cursor.min(index)..=self.cursor.max(index);
        if distance.abs() == 1 {
            return Swap::new(&self.cells, Index(*passed.start())).map(Move::Swap);
        }
        let is_change = self.cells[passed].iter().any(|&cell| cell != symbol);
        is_change.then(|| Move::Carry(Carry { symbol, distance, before: self.finished().into() }))
    }

    /// The symbol whose sum a swap has just changed, or else the one under the cursor.
    pub fn symbol(&self) -> Symbol {
        match &self.last_move {
            Some(Move::Swap(swap)) => swap.symbol,
            _ => self.cells.get(self.cursor).copied().unwrap_or(Symbol(0)),
        }
    }

    pub fn cursor(&self) -> Cursor {
        Cursor { index: Index(self.cursor), is_holding: self.is_holding }
    }

    pub fn keys(&self) -> [Binding; 2] {
        [CURSOR, if self.is_holding { HOLD.called(["put down", "置く"]) } else { HOLD }]
    }

    pub fn how_to(&self, app: &App) -> Text {
        match (app.audience, self.is_holding) {
            (Audience::Terminal, false) => [
                "Choose a letter with ← and →, and pick it up with Enter.",
                "←→ で文字を選び、Enter でつかみます。",
            ],
            (Audience::Terminal, true) => [
                "Move it with ← and →, and put it down with Enter.",
                "←→ で動かし、Enter で置きます。",
            ],
            (_, false) => [
                "Drag a letter, or tap it and then tap where it should go.",
                "文字をドラッグするか、文字と移動先を順にタップします。",
            ],
            (_, true) => [
                "Now tap the place where this letter should go.",
                "この文字の移動先をタップしてください。",
            ],
        }
    }
}

pub fn check_length(len: usize) -> Result<(), Phrase> {
    let (cells, most) = (grouped(len), grouped(LONGEST));
    let problem = phrase!(
        "Too long to arrange: {cells} cells, and the most is {most}.",
        "並べ替えるには長すぎます: {cells} セル (上限は {most})。"
    );
    if len > LONGEST { Err(problem) } else { Ok(()) }
}

/// The step on which a symbol's sum is complete. The filler has none, so it gets the one before's.
pub fn at_sum_of(finished: &Stepper, symbol: Symbol) -> Arc<Stepper> {
    let plan = finished.machine().plan();
    let round = plan.rounds().get(symbol.0).or(plan.rounds().last());
    let last_term = round.and_then(|round| plan.handling(round.symbol, round.count));
    let moved = last_term.and_then(|step| finished.at(step + 1, &Progress::default()).ok());
    moved.unwrap_or_else(|| finished.clone()).into()
}

pub fn sums(finished: &Stepper) -> Vec<Amount> {
    let machine = finished.machine();
    machine
        .plan()
        .rounds()
        .iter()
        .filter_map(|round| machine.digit(round.symbol))
        .map(Amount::of)
        .collect()
}
