//! Everything that a key or the mouse can ask for, grouped by who carries it out. Each group is
//! matched in full in one place, so the compiler finds an action that has been forgotten.

use valli::{Index, Symbol};

use super::lens::{Lens, MessageView};
use crate::subject::Direction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    General(GeneralAction),
    Dialog(DialogAction),
    Screen(ScreenAction),
    View(ViewAction),
    Step(StepAction),
    Quiz(QuizAction),
    Tour(TourAction),
    Board(BoardAction),
    Arrange(ArrangeAction),
    Puzzle(PuzzleAction),
}

/// These mean the same in every mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GeneralAction {
    Enter(ModeName),
    Undo,
    Redo,
    AskMessage,
    AskFile,
    AskSave,
    /// Saves the screen, under the name in the open prompt.
    Save,
    Language,
    Help,
    Repaint,
    Suspend,
    Quit,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ModeName {
    #[default]
    Stepping,
    Quiz,
    Tour,
    Arranging,
    /// The puzzle that was left unsolved, or else the next of the ladder.
    Puzzle,
    /// The message that is loaded, as a puzzle.
    FriendsPuzzle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DialogAction {
    Submit,
    /// A click on one of its rows.
    Choose(usize),
    /// Puts the number that it shows on the clipboard.
    Copy,
    Close,
}

/// Each front end carries these out itself, because it owns its scrolling, its tabs and its mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScreenAction {
    Scroll(Region, Going),
    Page(Going),
    /// To either end of the open dialog.
    End(Going),
    /// Brings a cell into view.
    Show(Index),
    /// Scrolls everything back to the current step.
    ShowStep,
    CycleLens(Going),
    CycleView,
    /// Takes the mouse, or leaves it to the terminal.
    Mouse,
}

/// These change what is shown, and leave the message and the step as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ViewAction {
    ShowLens(Lens),
    ShowView(MessageView),
    /// In a decode, shows the cells of the neighbours that are still to be decoded.
    Reveal,
    FullValues,
}

/// These run the machine, when stepping and in the quiz.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepAction {
    Step(Going),
    Symbol(Going),
    /// To the first or the last step.
    End(Going),
    /// To the nearest breakpoint.
    Continue(Going),
    Seek(usize),
    GoToIndex(Index),
    GoToSymbol(Symbol),
    AskStep,
    AskFind,
    Play,
    Pause,
    /// Whichever of those two would change something.
    PlayPause,
    Speed(Going),
    /// On this line of the pseudocode, or on the current one.
    Breakpoint(Option<usize>),
    /// To the first step of this direction.
    Start(Direction),
    /// From encode to decode, or the other way.
    SwitchDirection,
    /// The same, at the step that matches this one.
    SwitchDirectionHere,
    SwitchUnit,
    /// To the arrangement this far along the list.
    Neighbour(isize),
    EndOfList(Going),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuizAction {
    /// Checks the answer, or goes on to the next question.
    Submit,
    Skip,
    /// Takes the open question away.
    Cancel,
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TourAction {
    /// Checks the answer, or goes on from a card that is done.
    Submit,
    Skip,
    /// Asks a card that is done again.
    Restart,
    Card(Going),
    Chapter(Going),
    Leave,
}

/// These move a letter, in Arrange, a puzzle or the tour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoardAction {
    /// Moves the cursor, and the letter with it if it is held.
    Cursor(Going),
    /// The same, to the first or the last cell.
    End(Going),
    /// Picks the letter up, or puts it down.
    Hold,
    /// The mouse does that in three parts: it takes a cell, brings it to another, and lets go.
    Grab(Index),
    Carry(Index),
    Drop,
    /// The letter that is held goes to this cell, and stays there.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page is tapped"))]
    PutDown(Index),
}

impl BoardAction {
    pub fn is_dragging(self) -> bool {
        matches!(self, Self::Grab(_) | Self::Carry(_) | Self::Drop)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArrangeAction {
    /// To the arrangement whose number is one less, or one more.
    Count(Going),
    AskLetters,
    /// Adds the letters in the open prompt.
    Insert,
    Delete,
    Share,
    /// Puts a held letter back, or else leaves.
    Cancel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PuzzleAction {
    Hint,
    Restart,
    /// Shows every digit of a long number.
    ShowNumber,
    Next,
    /// Steps through the decode of a solved puzzle.
    Decode,
    /// Puts a held letter back, or else leaves.
    Cancel,
}

macro_rules! into_action {
    ($($group:ident => $variant:ident),*) => {$(
        impl From<$group> for Action {
            fn from(action: $group) -> Self {
                Self::$variant(action)
            }
        }
    )*};
}

into_action!(
    GeneralAction => General,
    DialogAction => Dialog,
    ScreenAction => Screen,
    ViewAction => View,
    StepAction => Step,
    QuizAction => Quiz,
    TourAction => Tour,
    BoardAction => Board,
    ArrangeAction => Arrange,
    PuzzleAction => Puzzle
);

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

    /// The items in the order that they come after `now`, going round.
    pub fn round<T: PartialEq>(self, mut items: Vec<T>, now: T) -> Vec<T> {
        if self == Self::Back {
            items.reverse();
        }
        let next = items.iter().position(|item| *item == now).map_or(0, |place| place + 1);
        items.rotate_left(next);
        items
    }
}

/// A part of the screen that scrolls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Message,
    Table,
    Lens,
}
