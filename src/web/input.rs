//! What the user can do, and what the page can ask of the browser. `acting` carries it out.

use serde::{Deserialize, Serialize};
use valli::Index;

use super::viewport::{LongList, Tab};
use crate::{
    explain::glossary::Word,
    viewer::{action::Action, app::Speed},
};

/// What the script sends.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Input {
    /// An element of the last frame, by the number of its command, with what its boxes hold or
    /// which of its characters was clicked.
    Use(usize, Vec<String>),
    /// By the browser's name for it.
    Key(String),
    Undo,
    Redo,
    /// The three parts of a drag.
    Grab(usize),
    Carry(usize),
    Drop,
    /// Whether it goes on, and not back.
    Swipe(bool),
    Paste(String),
    /// Closes the open dialog.
    Close,
    /// The whole of the address that a link, Back or Forward has led to.
    Visit(String),
    /// The record of settings, as another tab has left it.
    Stored(String),
    Copied(bool),
    Surroundings(Surroundings),
    Printing(bool),
    PrintRefused,
    /// Does the slow work that is waiting.
    Work,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Surroundings {
    /// The window's, in ems.
    pub width: f64,
    pub is_dark: bool,
}

/// What an element does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Act(Action),
    /// To the step, or the cell, that a slider has.
    Seek,
    ScrollMessage,
    /// To the cell that was clicked, in a passage of text that starts with this one.
    GoToCellFrom(Index),
    ShowRowsFrom(LongList, usize),
    Speed(Speed),
    ShowTab(Tab),
    OpenChapter(usize),
    OpenSample(&'static str),
    /// These four take the text of a form.
    LoadText,
    LoadNumber,
    Answer,
    SendPrompt,
    /// A tap on what a card shows, which says what the card is waiting for.
    Remind,
    /// A tap on the bar of progress, which says what the bar measures.
    ExplainProgress,
    EndIntroduction,
    Open(Popup),
    Close,
    DismissNotice,
    /// `None` follows the system.
    Dark(Option<bool>),
    SwitchShortcuts,
    Forget,
    ChooseFile,
    CopyLink,
    Print,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Popup {
    Menu,
    Meaning(Word),
    /// Asks before `Command::Forget`.
    Forget,
}

/// What only the browser can do.
#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Errand {
    ChooseFile,
    CopyLink,
    Print,
    ClearAnswer,
    /// Saves this SVG.
    Download(String),
    /// The element with this id.
    Focus(&'static str),
    /// Brings that element into view.
    Reveal(&'static str),
    /// Scrolls it by this many rows.
    Scroll(&'static str, i8),
}

impl<A: Into<Action>> From<A> for Command {
    fn from(action: A) -> Self {
        Self::Act(action.into())
    }
}
