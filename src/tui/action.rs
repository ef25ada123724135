use valli::{Index, Symbol};

use super::lens::{Lens, MessageView};

/// Everything that a key or the mouse can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Step(Going),
    Symbol(Going),
    /// To the first or the last step.
    End(Going),
    /// To the nearest breakpoint.
    Continue(Going),
    Seek(usize),
    GoToIndex(Index),
    GoToSymbol(Symbol),
    PlayPause,
    Speed(Going),
    /// On this line of the pseudocode, or on the current one.
    Breakpoint(Option<usize>),
    /// From encode to decode, or the other way.
    Turn,
    /// The same, at the step that matches this one.
    Mirror,
    SwitchUnit,
    /// To the arrangement this far along the list.
    Neighbour(isize),
    EndOfList(Going),
    Scroll(Region, Going),
    Page(Going),
    /// Brings a cell into view.
    Show(Index),
    CycleLens(Going),
    ShowLens(Lens),
    CycleView,
    ShowView(MessageView),
    /// In a decode, the cells of the neighbours that are still to be decoded.
    Reveal,
    Tour,
    /// To the tour's next or previous card.
    Card(Going),
    Quiz,
    /// Enter: checks an answer, or sends a dialog.
    Submit,
    Skip,
    Chapter(Going),
    Arrange,
    /// Moves the cursor, and the letter with it if it is held.
    Cursor(Going),
    /// Picks the letter up, or puts it down.
    Hold,
    /// The same by the mouse: it takes a cell, brings it to another, and lets go.
    Grab(Index),
    Carry(Index),
    Drop,
    /// Turns the number down or up.
    Count(Going),
    Undo,
    AskLetters,
    /// The letters in the open prompt.
    Insert,
    Delete,
    Puzzles,
    Hint,
    Share,
    /// Back to stepping.
    Leave,
    /// What is on the screen, under the name in the open prompt.
    Save,
    Language,
    AskStep,
    AskFind,
    AskMessage,
    AskFile,
    AskSave,
    FullValues,
    Help,
    /// A row of the open dialog.
    Choose(usize),
    Cancel,
    /// Takes the mouse, or leaves it to the terminal.
    Mouse,
    Repaint,
    Suspend,
    Quit,
}

impl Action {
    /// Whether it means the same in every mode.
    pub fn is_general(self) -> bool {
        use Action::*;
        matches!(self, Language | Help | Mouse | Repaint | Suspend | Quit)
    }

    /// Whether it leaves the message and the step as they are.
    pub fn only_looks(self) -> bool {
        use Action::*;
        matches!(self, Scroll(..) | Show(_) | CycleLens(_) | ShowLens(_) | AskSave | Save)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Going {
    Back,
    On,
}

impl Going {
    /// `from`, moved by `distance` but kept within `0..=last`.
    pub fn moved(self, from: usize, distance: usize, last: usize) -> usize {
        match self {
            Self::Back => from.saturating_sub(distance),
            Self::On => from.saturating_add(distance),
        }
        .min(last)
    }
}

/// A part of the screen that scrolls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Message,
    Table,
    Lens,
}
