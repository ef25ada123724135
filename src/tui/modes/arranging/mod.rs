//! Moving the letters, and watching the number. A puzzle can be laid over the user's own message.

mod puzzle;

use std::{mem, ops::Range, sync::Arc};

use valli::{Progress, Table};

use self::puzzle::Puzzle;
use super::{
    Then,
    board::{self, Board},
};
use crate::{
    explain::{
        Amount, Detail, Facts,
        arranging::{self, puzzles::Challenge},
        pictures::neighbours,
    },
    input::{self, Options, Source},
    subject::{Direction, Stepper, Subject},
    text::{Phrase, phrase, tr},
    tui::{
        Lens,
        action::{ArrangeAction, BoardAction, Going, PuzzleAction, StepAction},
        app::{App, Audience},
        content::{
            Activity, Card, CardPrompt, Content, Lenses, MessageContent, TableContent, Tone,
        },
        dialogs::{Dialog, Goal, Prompt},
        keys::*,
    },
};

/// How many changes can be undone.
const HISTORY: usize = 300;
const LENSES_ON_OFFER: [Lens; 5] =
    [Lens::Ways, Lens::Neighbours, Lens::Pascal, Lens::Odds, Lens::Sizes];

pub struct Arranging {
    board: Board,
    history: Vec<Board>,
    /// The board's encode, at its last step.
    finished: Stepper,
    last: Facts,
    /// The picture that suits the last change.
    lens: Lens,
    /// The letter in hand has moved, and putting it back is one undo.
    is_carried: bool,
    /// With the user's own board and its history, to come back to.
    puzzle: Option<(Puzzle, (Board, Vec<Board>))>,
    /// A friend's puzzle that was left unsolved. It comes before the ladder.
    waiting: Option<Puzzle>,
}

impl Arranging {
    pub fn start(app: &mut App) -> Result<Self, Phrase> {
        let board = Board::of(&app.stepper)?;
        // A decode's title is not its message.
        let board = if app.facts.direction == Direction::Decode {
            board.with(board.cells.clone())
        } else {
            board
        };
        let finished = board.finished();
        let last = Facts::new(&finished);
        app.set_aside();
        let mut arranging = Self {
            board,
            history: Vec::new(),
            finished,
            last,
            lens: Lens::Neighbours,
            is_carried: false,
            puzzle: None,
            waiting: None,
        };
        arranging.show(app, true);
        Ok(arranging)
    }

    /// The message that is loaded becomes a puzzle, and is nowhere on the screen.
    pub fn challenge(&mut self, app: &mut App) {
        let puzzle = Puzzle::friends(&self.board);
        self.board = self.board.jumbled();
        self.set(app, puzzle);
    }

    pub fn puzzle(&self) -> Option<&Puzzle> {
        self.puzzle.as_ref().map(|(puzzle, _)| puzzle)
    }

    pub fn climb(&mut self, app: &mut App, rung: usize) {
        match Puzzle::of_ladder(rung, app) {
            Ok(puzzle) => self.set(app, puzzle),
            Err(problem) => app.notice = Some(problem),
        }
    }

    fn set(&mut self, app: &mut App, puzzle: Puzzle) {
        (self.board.is_holding, self.is_carried) = (false, false);
        let was = (mem::replace(&mut self.board, puzzle.start()), mem::take(&mut self.history));
        self.puzzle = Some((puzzle, self.puzzle.take().map_or(was, |(_, own)| own)));
        self.show(app, true);
    }

    fn show(&mut self, app: &mut App, has_changed: bool) {
        if has_changed {
            self.finished = self.board.finished();
            self.last = Facts::new(&self.finished);
        }
        let overview = app.overview.take().filter(|_| !has_changed);
        app.switch_to(board::at_sum_of(&self.finished, self.board.symbol()), overview);
    }

    fn change(&mut self, app: &mut App, board: Board, lens: Lens) {
        let has_changed = !Arc::ptr_eq(&board.subject, &self.board.subject);
        let was = mem::replace(&mut self.board, board);
        if has_changed && !self.is_carried {
            self.history.drain(..self.history.len().saturating_sub(HISTORY));
            self.history.push(was);
            self.lens = lens;
        }
        self.is_carried = self.board.is_holding && (self.is_carried || has_changed);
        self.show(app, has_changed);
    }

    fn counted(&self, going: Going) -> Result<Board, Phrase> {
        let mut cells = self.board.cells.clone();
        let moved =
            neighbours::shift(&mut cells, self.board.subject.table.counts(), going == Going::On);
        let cursor = moved.ok_or_else(|| neighbours::at_the_end(going == Going::On))?.0;
        Ok(Board { cursor, is_holding: false, ..self.board.with(cells) })
    }

    /// With these cells replaced by what is typed. That makes another table.
    fn edited(&self, app: &App, cells: Range<usize>, typed: &str) -> Result<Board, Phrase> {
        let Board { subject, .. } = &self.board;
        let options = Options { unit: subject.unit, charset: None, ..app.options };
        let added = Board::of(&input::load(Source::Text(typed.into()), options)?)?;
        let spelled = |board: &Board| {
            Vec::from_iter(
                board.cells.iter().map(|cell| board.subject.table.symbols()[cell.0].clone()),
            )
        };
        let mut letters = spelled(&self.board);
        let cursor = cells.start + added.cells.len().saturating_sub(1);
        letters.splice(cells, spelled(&added));
        board::check_length(letters.len())?;
        let (table, cells) = Table::tally(&letters);
        let subject = Subject::new(String::new(), subject.unit, table, options.ascii).into();
        let cursor = cursor.min(cells.len().saturating_sub(1));
        Ok(Board { subject, cursor, ..added }.with(cells))
    }

    fn share(&self, app: &mut App) -> Result<(), Phrase> {
        let challenge =
            Challenge::new(&self.board.subject, &*self.finished.number(&Progress::default())?);
        app.dialog = Some(Dialog::Share { text: app.host.invitation(&challenge), first: 0 });
        Ok(())
    }

    /// Steps through what is on the board. If nothing has moved, that is the message as it was read.
    fn leave(&mut self, app: &mut App) -> Then {
        let is_same = |was: Board| {
            was.cells == self.board.cells && was.subject.table == self.board.subject.table
        };
        if !Board::of(app.own_message()).is_ok_and(is_same) {
            app.replace_set_aside(self.board.encoding());
        }
        app.bring_back();
        Then::Leave
    }

    pub fn move_letter(&mut self, app: &mut App, action: BoardAction) -> Then {
        if self.puzzle().is_none_or(|puzzle| !puzzle.is_solved) {
            let mut board = self.board.clone();
            board.act(action);
            self.change(app, board, Lens::Ways);
            // The cells must not slide away under the mouse.
            if matches!(action, BoardAction::Grab(_) | BoardAction::Carry(_) | BoardAction::Drop) {
                app.scroll.message = Some(app.map.message.shown.start);
            }
            self.check(app);
        }
        Then::Stay
    }

    fn check(&mut self, app: &mut App) {
        if let Some((puzzle, _)) = &mut self.puzzle {
            puzzle.check(&self.board, app);
        }
    }

    /// Goes to the arrangement this far along the list.
    pub fn count(&mut self, app: &mut App, distance: isize) -> Result<Then, Phrase> {
        for _ in 0..distance.abs() {
            let going = if distance > 0 { Going::On } else { Going::Back };
            self.change(app, self.counted(going)?, Lens::Neighbours);
        }
        Ok(Then::Stay)
    }

    fn put_back(&mut self, app: &mut App) -> Result<Then, Phrase> {
        if self.is_carried {
            return self.act(app, ArrangeAction::Undo);
        }
        Ok(self.move_letter(app, BoardAction::Drop))
    }

    pub fn act(&mut self, app: &mut App, action: ArrangeAction) -> Result<Then, Phrase> {
        let (cursor, len) = (self.board.cursor, self.board.cells.len());
        let after = len.min(cursor + 1);
        match action {
            ArrangeAction::Count(Going::On) => return self.count(app, 1),
            ArrangeAction::Count(Going::Back) => return self.count(app, -1),
            ArrangeAction::Undo => {
                let was = self
                    .history
                    .pop()
                    .ok_or(phrase!("Nothing to undo.", "戻す操作はありません。"))?;
                (self.board, self.is_carried) =
                    (Board { is_holding: false, swap: None, ..was }, false);
                self.show(app, true);
                self.check(app);
            }
            ArrangeAction::AskLetters => app.open(Dialog::Prompt(Prompt::new(Goal::Letters))),
            ArrangeAction::Insert => {
                let Some(Dialog::Prompt(prompt)) = &app.dialog else { return Ok(Then::Stay) };
                let board = self.edited(app, after..after, prompt.field.text())?;
                app.dialog = None;
                self.change(app, board, Lens::Sizes);
            }
            ArrangeAction::Delete if len == 0 => {}
            ArrangeAction::Delete => {
                self.change(app, self.edited(app, cursor..after, "")?, Lens::Sizes)
            }
            ArrangeAction::Share => self.share(app)?,
            ArrangeAction::Puzzles => match self.waiting.take() {
                Some(puzzle) => self.set(app, puzzle),
                None => self.climb(app, app.bookmarks.puzzle),
            },
            ArrangeAction::Cancel if self.board.is_holding => return self.put_back(app),
            ArrangeAction::Cancel => return Ok(self.leave(app)),
        }
        Ok(Then::Stay)
    }

    pub fn solve(&mut self, app: &mut App, action: PuzzleAction) -> Result<Then, Phrase> {
        let Some((puzzle, own)) = &mut self.puzzle else { return Ok(Then::Stay) };
        match action {
            PuzzleAction::Hint => puzzle.hint(&self.board),
            PuzzleAction::Next => {
                let next = puzzle.rung.map_or(app.bookmarks.puzzle, |rung| rung + 1);
                self.climb(app, next);
            }
            PuzzleAction::Decode => {
                let then = self.leave(app);
                app.run(StepAction::SwitchDirection);
                return Ok(then);
            }
            PuzzleAction::Cancel if self.board.is_holding => return self.put_back(app),
            PuzzleAction::Cancel => {
                (self.board, self.history) = own.clone();
                let left = self.puzzle.take().map(|(puzzle, _)| puzzle);
                self.waiting = left.filter(|puzzle| puzzle.rung.is_none() && !puzzle.is_solved);
                self.show(app, true);
            }
        }
        Ok(Then::Stay)
    }

    /// A message that has been typed or opened goes on the board.
    pub fn follow(&mut self, app: &mut App) -> Then {
        match Self::start(app) {
            Ok(again) => *self = again,
            Err(problem) => {
                app.notice = Some(problem);
                return Then::Leave;
            }
        }
        Then::Stay
    }

    pub fn content(&self, app: &App) -> Content {
        let (lang, board) = (app.lang, &self.board);
        let Detail::Encoded { number, arrangements, cost } = &self.last.detail else {
            return Content::default();
        };
        let (shown, all) = (number.to_string(), arrangements.to_string());
        let s = if all == "1" { "" } else { "s" };
        let why = board.swap.map(|swap| (Tone::Plain, swap.why(&self.finished, lang)));
        let sum = arranging::digits(&self.finished)
            .map(|digits| (Tone::Strong, format!("{shown} = {digits}")));
        let verdict = [cost.against_raw(lang), cost.shortest(lang)].join(lang.pick([" ", ""]));
        let mut lenses = Vec::from(LENSES_ON_OFFER);
        lenses.sort_by_key(|&lens| lens != self.lens);
        let own = self.last.step.accumulator.as_deref().map_or(Amount::ZERO, Amount::of);
        let way_out = if app.audience == Audience::Terminal {
            lang.pick([" Esc steps through the result.", "Esc でステップ実行。"])
        } else {
            ""
        };
        let content = Content {
            card: Some(Card {
                title: Some(tr!(
                    lang,
                    "Number {shown} of {all} arrangement{s}",
                    "並べ方 {all} 通り中の {shown} 番"
                )),
                prompt: match why {
                    Some(_) => CardPrompt::Nothing,
                    None => CardPrompt::Move([lang.pick(board.how_to(app)), way_out].concat()),
                },
                paragraphs: sum.into_iter().chain([(Tone::Plain, verdict)]).chain(why).collect(),
                ..Card::default()
            }),
            keys: [
                &board.keys()[..],
                EDITING,
                &[ENDS, UNDO, PUZZLES],
                LENSES,
                LOADING,
                &[LEAVE_ARRANGING],
                ALWAYS,
            ]
            .concat(),
            activity: Some(Activity {
                name: ["arrange", "並べ替え"],
                progress: own.share_of(cost.arrangements),
            }),
            message: MessageContent { cursor: Some(board.cursor()), ..MessageContent::default() },
            table: TableContent::Sums(board::sums(&self.finished)),
            lenses: Lenses::Few(lenses),
            ..Content::default()
        };
        match &self.puzzle {
            Some((puzzle, _)) => puzzle.content(app, board, &shown, content),
            None => content,
        }
    }
}
