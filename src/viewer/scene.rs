//! What each cell is to this step. The terminal and the page both show it, in all three views.

use std::ops::Range;

use valli::{Cell, Index, Kind, Position};

use super::{
    MessageView,
    action::{Action, BoardAction, StepAction},
    app::App,
};
use crate::{
    exercises::quiz::Reveal,
    explain::{Detail, glossary::cell_noun, values},
    subject::Direction,
    text::{Text, grouped, plural, tr},
};

/// What a cell is to this step. A front end only gives each role a style or a class. The roles
/// that the step has most to do with come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    InHand,
    /// At the position that a decode has estimated or verified.
    Sought,
    /// One of the current symbol's, in an encode or on a board.
    Current,
    /// One of the current symbol's, which a decode has written.
    Placed,
    /// Taken, and counted in the offset.
    Skipped,
    Free,
    /// No round is under way, so it neither stands out nor fades.
    AtRest,
    /// Taken in an encode, which has finished with it.
    Coded,
    /// Taken in a decode, which has brought it back.
    Recovered,
    /// In a decode, still holding the filler.
    Unplaced,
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
        let (is_taken, is_in_round) = (cell.position.is_none(), facts.step.round.is_some());
        let is_current = !is_taken && is_in_round && cell.symbol == facts.symbol();
        match facts.direction {
            _ if self.in_hand == Some(Index(index)) => Role::InHand,
            _ if self.sought == Some(Index(index)) => Role::Sought,
            Direction::Encode if is_current => Role::Current,
            // The user may still move a taken letter.
            _ if self.app.content.activity.is_some() => Role::AtRest,
            Direction::Encode if is_taken => Role::Coded,
            _ if facts.is_unplaced(cell.symbol) => Role::Unplaced,
            _ if !is_in_round => Role::AtRest,
            Direction::Encode => Role::Free,
            Direction::Decode if is_current => Role::Placed,
            _ if self.offset_end() > Some(Index(index)) => Role::Skipped,
            Direction::Decode => Role::Recovered,
        }
    }

    /// On an `offset` step, the cell that the skipping leads to.
    pub fn offset_end(&self) -> Option<Index> {
        self.app.facts.step.index.filter(|_| self.is_offsetting())
    }

    /// On an `offset` step, how many of the skipped cells lie before an index.
    pub fn skipped_before(&self, index: usize) -> Option<usize> {
        Some(self.cell(index.min(self.offset_end()?.0))?.offset)
    }

    /// The skipped cells that lie outside the view, in words. With the lit ones they make the offset.
    pub fn skipped_out_of_view(&self, shown: &Range<usize>, view: MessageView) -> Option<String> {
        // The free cells alone are shown with no taken cell among them.
        let all = self.skipped_before(usize::MAX).filter(|_| view != MessageView::Shrunk)?;
        let counts = [self.skipped_before(shown.start)?, all - self.skipped_before(shown.end)?];
        let sides = match view {
            MessageView::Page => [["above", "上"], ["below", "下"]],
            _ => [["before these", "この前"], ["after these", "この後"]],
        };
        let lang = self.app.lang;
        let words = |(count, side): (usize, Text)| {
            let (count, side) = (grouped(count), lang.pick(side));
            tr!(lang, "{count} skipped {side}", "{side}で {count} 個飛ばした")
        };
        let parts = Vec::from_iter(counts.into_iter().zip(sides).filter(|it| it.0 > 0).map(words));
        (!parts.is_empty()).then(|| parts.join(lang.pick([", ", "、"])))
    }

    pub fn is_in_span(&self, index: usize) -> bool {
        self.span_end > Some(Index(index))
    }

    /// Whether the step is about this cell.
    pub fn is_lit(&self, index: usize) -> bool {
        [self.in_hand, self.sought].contains(&Some(Index(index)))
    }

    /// At the end of a decode every cell is back, and that is the thing to see.
    pub fn is_decoded(&self) -> bool {
        self.app.facts.direction == Direction::Decode && self.app.facts.step.kind == Kind::Done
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
