//! What each cell is to this step. All three views draw from it.

use ratatui::style::Style;
use valli::{Cell, Index, Kind, Position};

use crate::{
    explain::{glossary::Word, quiz::Reveal},
    subject::Direction,
    tui::{
        action::{Action, BoardAction, StepAction},
        app::App,
        draw::theme,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    InHand,
    /// Taken, and counted in the offset.
    Skipped,
    /// In a decode, still holding the filler.
    Unplaced,
    /// One of the current symbol's.
    Current,
    Taken,
    Free,
}

pub struct Scene<'a> {
    pub app: &'a App,
    pub in_hand: Option<Index>,
    /// The cell at the position that a decode has estimated or verified.
    pub sought: Option<Index>,
    /// The current block ranges over the free cells before this one.
    pub span_end: Option<Index>,
    /// The cell to keep in view.
    pub focus: usize,
}

impl<'a> Scene<'a> {
    pub fn new(app: &'a App) -> Self {
        let (step, len) = (&app.facts.step, app.facts.subject.len);
        let asked = app.content.message.asked;
        let in_hand = match asked {
            Some((index, reveal)) => (reveal != Reveal::Nothing).then_some(index),
            None => app.content.message.cursor.map(|cursor| cursor.index).or(step.index),
        };
        // An estimate may lie past the last free cell.
        let sought = step
            .position
            .or(step.estimate)
            .filter(|_| !app.content.message.hides_letters)
            .filter(|position| {
                step.index.is_none() && step.round.is_some_and(|round| position.0 < round.remaining)
            })
            .map(|position| cell_at(app, position));
        let has_span = matches!(step.kind, Kind::Term | Kind::Verify | Kind::Place)
            && asked.is_none()
            && app.content.knows(Word::Block);
        let latest = step.round.and_then(|round| app.stepper.machine().occurrence(round.count));
        let is_from_right = app.facts.direction == Direction::Decode && step.round.is_some();
        let edge = if is_from_right { len.saturating_sub(1) } else { 0 };
        let focus = asked.map(|(index, _)| index).or(in_hand).or(sought).or(latest);
        Self {
            app,
            in_hand,
            sought,
            span_end: step.index.or(sought).filter(|_| has_span),
            focus: focus.map_or(edge, |index| index.0),
        }
    }

    pub fn cell(&self, index: usize) -> Option<Cell> {
        self.app.stepper.machine().cell(Index(index))
    }

    pub fn is_offsetting(&self) -> bool {
        self.app.facts.step.kind == Kind::Offset
    }

    pub fn role(&self, index: usize, cell: Cell) -> Role {
        let facts = &self.app.facts;
        if self.in_hand == Some(Index(index)) {
            Role::InHand
        } else if cell.position.is_none() {
            let is_skipped = self.is_offsetting() && facts.step.index > Some(Index(index));
            if is_skipped { Role::Skipped } else { Role::Taken }
        } else if facts.is_unplaced(cell.symbol) {
            Role::Unplaced
        } else if facts.step.round.is_some() && cell.symbol == facts.symbol() {
            Role::Current
        } else {
            Role::Free
        }
    }

    pub fn is_in_span(&self, index: usize) -> bool {
        self.span_end > Some(Index(index))
    }

    /// The user's cursor is not lit until it picks its letter up.
    pub fn in_hand_style(&self, cell: Cell) -> Style {
        let (facts, cursor) = (&self.app.facts, self.app.content.message.cursor);
        let style = theme::label(
            &facts.subject,
            if cursor.is_some() { cell.symbol } else { facts.symbol() },
        )
        .bold();
        if cursor.is_none_or(|cursor| cursor.is_holding) { style.reversed() } else { style }
    }

    /// What a click on a cell does.
    pub fn click(&self, index: usize) -> Action {
        if self.app.content.message.cursor.is_some() {
            BoardAction::Grab(Index(index)).into()
        } else {
            StepAction::GoToIndex(Index(index)).into()
        }
    }
}

/// The free cell at a position, or the last cell if there is none.
pub fn cell_at(app: &App, position: Position) -> Index {
    let (mut low, mut high) = (0, app.facts.subject.len);
    while low + 1 < high {
        let middle = low.midpoint(high);
        match app.stepper.machine().cell(Index(middle)) {
            Some(cell) if middle - cell.offset <= position.0 => low = middle,
            _ => high = middle,
        }
    }
    Index(low)
}
