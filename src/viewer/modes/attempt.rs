//! A board for a task, whose moves can be undone. Puzzles and the tour's cards each have their own.

use super::board::Board;
use crate::{
    text::Phrase,
    viewer::{
        action::{BoardAction, Going},
        app::subject_bytes,
        history::{History, Undoable},
    },
};

pub struct Attempt {
    pub board: Board,
    history: History<Board>,
}

impl Undoable for Board {
    fn bytes(&self) -> usize {
        size_of_val(&self.cells[..]) + subject_bytes(&self.subject)
    }
}

impl Attempt {
    pub fn new(board: Board) -> Self {
        Self { board, history: History::default() }
    }

    pub fn act(&mut self, action: BoardAction) {
        if let Some(before) = self.board.act(action) {
            self.history.record(before);
        }
    }

    pub fn replace(&mut self, board: Board) {
        self.board.put_back();
        self.history.record(std::mem::replace(&mut self.board, board));
    }

    /// Undoes or redoes a move. While a letter is held, an undo only puts it back.
    pub fn undo(&mut self, going: Going) -> Result<(), Phrase> {
        let was_moving = self.board.put_back();
        if !(was_moving && going == Going::Back) {
            self.board = self.history.exchange(going, self.board.clone())?;
        }
        Ok(())
    }
}
