//! What each cell is to this step. The terminal and the page both show it, in all three views.

use std::ops::Range;

use valli::{Cell, Index, Kind, Position};

use super::{
    action::{Action, BoardAction, StepAction},
    app::App,
};
use crate::{
    exercises::quiz::Reveal,
    explain::{Detail, glossary::cell_noun, values},
    subject::Direction,
    text::{plural, tr},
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

/// What stands where a cell's position would.
#[derive(Clone, Copy)]
pub enum ShownPosition {
    Known(Position),
    Taken,
    /// The quiz may yet ask for it.
    Withheld,
}

/// What is written under a cell.
#[derive(Clone, Copy)]
pub enum CellMark {
    K(usize),
    /// It is the n-th cell that the offset counts.
    Skipped(usize),
    /// The decode has found this cell.
    Found,
    Estimated,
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
            .filter(|position| {
                step.index.is_none() && step.round.is_some_and(|round| position.0 < round.remaining)
            })
            .map(|position| cell_at(app, position));
        let has_span =
            matches!(step.kind, Kind::Term | Kind::Verify | Kind::Place) && asked.is_none();
        // A round opens on its symbol's first cell, and closes on its last.
        let nearest = step.round.and_then(|round| {
            let k = if step.kind == Kind::Pick { 1 } else { round.count };
            app.stepper.machine().cell_of(round.symbol, k)
        });
        let is_from_right = app.facts.direction == Direction::Decode && step.round.is_some();
        let edge = if is_from_right { len.saturating_sub(1) } else { 0 };
        let focus = asked.map(|(index, _)| index).or(in_hand).or(sought).or(nearest);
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

    /// Whether the step is about this cell.
    pub fn is_lit(&self, index: usize) -> bool {
        [self.in_hand, self.sought].contains(&Some(Index(index)))
    }

    /// No round is under way, so no cell fades.
    pub fn is_at_rest(&self) -> bool {
        self.app.facts.step.round.is_none() || self.app.content.activity.is_some()
    }

    /// At the end of a decode every cell is back, and that is the thing to see.
    pub fn is_decoded(&self) -> bool {
        self.app.facts.direction == Direction::Decode && self.app.facts.step.kind == Kind::Done
    }

    /// Letters that the user moves are not struck through, and nor is a message that is back.
    pub fn strikes_taken(&self) -> bool {
        self.app.content.activity.is_none() && !self.is_decoded()
    }

    /// An encode is finished with its taken cells. To a decode they are what it has found.
    pub fn fades_taken(&self) -> bool {
        self.app.facts.direction == Direction::Encode && self.app.facts.step.kind != Kind::Done
    }

    pub fn position(&self, index: usize, cell: Cell) -> ShownPosition {
        let (content, direction) = (&self.app.content, self.app.facts.direction);
        let is_known = cell.k.is_some()
            || content.message.asked == Some((Index(index), Reveal::CellAndPosition));
        match cell.position {
            None => ShownPosition::Taken,
            Some(_) if content.hides_future && direction == Direction::Encode && !is_known => {
                ShownPosition::Withheld
            }
            Some(position) => ShownPosition::Known(position),
        }
    }

    pub fn position_text(&self, index: usize, cell: Cell) -> String {
        match self.position(index, cell) {
            ShownPosition::Known(position) => position.0.to_string(),
            ShownPosition::Taken => "×".into(),
            ShownPosition::Withheld => if self.is_lit(index) { "?" } else { "·" }.into(),
        }
    }

    pub fn mark(&self, index: usize, cell: Cell) -> Option<CellMark> {
        match (self.role(index, cell), cell.k) {
            (Role::InHand, _) if self.is_offsetting() => Some(CellMark::Found),
            (Role::Skipped, _) => Some(CellMark::Skipped(cell.offset + 1)),
            (_, Some(k)) if !self.is_offsetting() => Some(CellMark::K(k)),
            _ if self.sought != Some(Index(index)) => None,
            _ if self.app.facts.step.position.is_some() => Some(CellMark::Found),
            _ => Some(CellMark::Estimated),
        }
    }

    /// Of these cells, the one that the step has most to do with.
    pub fn most_marked(&self, cells: Range<usize>) -> Option<(Cell, Role)> {
        let with_role = |index| self.cell(index).map(|cell| (cell, self.role(index, cell)));
        cells.filter_map(with_role).min_by_key(|&(_, role)| match role {
            Role::InHand => 0,
            Role::Current => 1,
            Role::Skipped => 2,
            Role::Free => 3,
            Role::Taken => 4,
            Role::Unplaced => 5,
        })
    }

    /// Whose positions a board shows, the offset's arithmetic, the estimate's fate, or what the
    /// line under the cells means.
    pub fn caption(&self) -> Option<String> {
        let (facts, content, lang) = (&self.app.facts, &self.app.content, self.app.lang);
        match &facts.detail {
            Detail::Offset { cell } => Some(values::offset(cell, lang)),
            _ if content.activity.is_some() => {
                let (s, filler) = (facts.label(), facts.subject.filler());
                let under_cursor =
                    content.message.cursor.and_then(|cursor| self.cell(cursor.index.0));
                let text = if under_cursor.is_some_and(|cell| cell.symbol == filler) {
                    let filler = facts.subject.label(filler);
                    tr!(
                        lang,
                        "positions for ‘{s}’; ‘{filler}’ fills the rest",
                        "「{s}」の位置 (「{filler}」は残りを埋める)"
                    )
                } else {
                    tr!(lang, "positions for ‘{s}’", "「{s}」の位置")
                };
                (facts.subject.distinct() > 2).then_some(text)
            }
            Detail::Estimate { .. } | Detail::Verify { .. } => values::estimate(facts, lang),
            // A long message needs the room more, for its text.
            Detail::Term { cell, .. } | Detail::Place { cell, .. }
                if self.span_end.is_some() && cell.position.0 > 0 && facts.subject.len <= 100 =>
            {
                let (cells, s) = (cell.position.0, plural(cell.position.0));
                let noun = cell_noun(facts.step.round.as_ref()?, lang);
                Some(tr!(
                    lang,
                    "underlined: the {cells} {noun}{s} to its left",
                    "下線: 位置 {cells} より左の{noun} {cells} 個"
                ))
            }
            _ => None,
        }
    }

    /// The same for running text, where no cell has its numbers beside it.
    pub fn remark(&self) -> Option<String> {
        let (facts, lang) = (&self.app.facts, self.app.lang);
        match &facts.detail {
            _ if self.app.content.message.asked.is_some() => Some("?".into()),
            Detail::Term { cell, .. } | Detail::Place { cell, .. } => {
                Some(values::whereabouts(cell, lang))
            }
            Detail::Offset { cell } => Some(values::offset(cell, lang)),
            _ => values::estimate(facts, lang),
        }
    }

    /// How the input was read, which the first step says.
    pub fn notes(&self) -> Option<String> {
        let app = self.app;
        let notes: Vec<_> = app.facts.subject.notes.iter().map(|note| note.get(app.lang)).collect();
        (app.step() == 0 && !notes.is_empty()).then(|| notes.join(app.lang.pick(["; ", "、"])))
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

impl CellMark {
    pub fn text(self) -> String {
        match self {
            Self::K(count) | Self::Skipped(count) => count.to_string(),
            Self::Found => "▲".into(),
            Self::Estimated => "?".into(),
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
