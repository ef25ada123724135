//! Moving the letters, and watching the number. A puzzle can be laid over the user's own message.

mod puzzle;

use std::{mem, ops::Range, sync::Arc};

use valli::{Progress, Table};

use self::puzzle::Puzzle;
use super::{
    Activity,
    board::{self, Board},
};
use crate::{
    explain::{
        Amount, Detail, Facts,
        arranging::{self, puzzles::Challenge},
        glossary::Word,
        pictures::neighbours,
    },
    input::{self, Options, Source},
    subject::{Direction, Stepper, Subject},
    text::{Phrase, phrase, tr},
    tui::{
        Lens,
        action::{Action, Going},
        app::{
            App, Aside, Audience,
            stage::{Card, Detour, Hidden, Stage, Tone},
        },
        dialogs::Dialog,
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
    whole: Stepper,
    last: Facts,
    /// The picture that suits the last change.
    lens: Lens,
    /// The letter in hand has moved, and putting it back is one undo.
    is_carried: bool,
    /// With the user's own board and its history, to come back to.
    puzzle: Option<(Puzzle, (Board, Vec<Board>))>,
    /// A friend's puzzle that was left unsolved. It comes before the ladder.
    waiting: Option<Puzzle>,
    before: Option<Aside>,
    /// The app's count of moves, after the last that was made here.
    moves: usize,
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
        let whole = board.whole();
        let (last, before) = (Facts::new(&whole), Some(app.set_aside()));
        let mut arranging = Self {
            board,
            history: Vec::new(),
            whole,
            last,
            lens: Lens::Neighbours,
            is_carried: false,
            puzzle: None,
            waiting: None,
            before,
            moves: 0,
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

    #[cfg(feature = "page")]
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
            self.whole = self.board.whole();
            self.last = Facts::new(&self.whole);
        }
        let overview = app.overview.take().filter(|_| !has_changed);
        app.switch_to(board::at_sum_of(&self.whole, self.board.symbol()), overview);
        self.moves = app.moves;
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
            Challenge::new(&self.board.subject, &*self.whole.number(&Progress::default())?);
        app.dialog = Some(Dialog::Share { text: app.host.invitation(&challenge), first: 0 });
        Ok(())
    }

    /// Steps through what is on the board. If nothing has moved, that is the message as it was read.
    fn leave(&mut self, app: &mut App) -> Option<Action> {
        let mut before = self.before.take()?;
        let is_same = |was: Board| {
            was.cells == self.board.cells && was.subject.table == self.board.subject.table
        };
        if !Board::of(&before.stepper).is_ok_and(is_same) {
            (before.stepper, before.overview) = (self.board.encoding().into(), None);
        }
        app.bring_back(before);
        Some(Action::Leave)
    }

    fn try_to(&mut self, app: &mut App, action: Action) -> Result<Option<Action>, Phrase> {
        let mut board = self.board.clone();
        let after = board.cells.len().min(board.cursor + 1);
        match (action, &mut self.puzzle) {
            (_, puzzle)
                if puzzle.as_ref().is_none_or(|(puzzle, _)| !puzzle.is_solved)
                    && board.act(action) =>
            {
                self.change(app, board, Lens::Ways);
                // The cells must not slide away under the mouse.
                if matches!(action, Action::Grab(_) | Action::Carry(_) | Action::Drop) {
                    app.scroll.message = Some(app.map.message.shown.start);
                }
            }
            (Action::Undo, _) => {
                let was = self
                    .history
                    .pop()
                    .ok_or(phrase!("Nothing to undo.", "戻す操作はありません。"))?;
                (self.board, self.is_carried) =
                    (Board { is_holding: false, swap: None, ..was }, false);
                self.show(app, true);
            }
            (Action::Cancel, _) if board.is_holding => {
                return self.try_to(app, if self.is_carried { Action::Undo } else { Action::Drop });
            }
            (Action::Puzzles, None) if self.waiting.is_some() => {
                self.waiting.take().into_iter().for_each(|puzzle| self.set(app, puzzle));
            }
            (Action::Puzzles | Action::Submit, puzzle) => {
                let next = puzzle.as_ref().and_then(|(puzzle, _)| puzzle.rung).map(|rung| rung + 1);
                self.climb(app, next.unwrap_or(app.bookmarks.puzzle));
            }
            (Action::Hint, Some((puzzle, _))) => puzzle.hint(&self.board),
            (Action::Turn, Some((puzzle, _))) if puzzle.is_solved => {
                let leave = self.leave(app);
                app.act(Action::Turn);
                return Ok(leave);
            }
            (Action::Cancel, Some((_, own))) => {
                (self.board, self.history) = own.clone();
                let left = self.puzzle.take().map(|(puzzle, _)| puzzle);
                self.waiting = left.filter(|puzzle| puzzle.rung.is_none() && !puzzle.is_solved);
                self.show(app, true);
            }
            (Action::Cancel, None) => return Ok(self.leave(app)),
            (Action::Count(going), None) => {
                self.change(app, self.counted(going)?, Lens::Neighbours)
            }
            (Action::Neighbour(distance), None) => {
                for _ in 0..distance.abs() {
                    self.try_to(
                        app,
                        Action::Count(if distance > 0 { Going::On } else { Going::Back }),
                    )?;
                }
            }
            (Action::Delete, None) if !board.cells.is_empty() => {
                self.change(app, self.edited(app, board.cursor..after, "")?, Lens::Sizes)
            }
            (Action::Insert, None) => {
                let Some(Dialog::Prompt(prompt)) = &app.dialog else { return Ok(None) };
                let board = self.edited(app, after..after, prompt.field.text())?;
                app.dialog = None;
                self.change(app, board, Lens::Sizes);
            }
            (Action::Share, None) => return self.share(app).map(|()| Some(action)),
            (Action::AskLetters | Action::AskMessage | Action::AskFile, None) => {
                return Ok(Some(action));
            }
            _ => return Ok((action.is_general() || action.only_looks()).then_some(action)),
        }
        Ok(None)
    }
}

impl Activity for Arranging {
    fn stage(&self, app: &App) -> Stage {
        let (lang, board) = (app.lang, &self.board);
        let Detail::Encoded { number, arrangements, cost } = &self.last.detail else {
            return Stage::default();
        };
        let (shown, all) = (number.to_string(), arrangements.to_string());
        let s = if all == "1" { "" } else { "s" };
        let why = board.swap.map(|swap| (Tone::Plain, swap.why(&self.whole, lang)));
        let sum = arranging::digits(&self.whole)
            .map(|digits| (Tone::Strong, format!("{shown} = {digits}")));
        let verdict = [cost.against_raw(lang), cost.shortest(lang)].join(lang.pick([" ", ""]));
        let mut lenses = Vec::from(LENSES_ON_OFFER);
        lenses.sort_by_key(|&lens| lens != self.lens);
        let own = self.last.step.accumulator.as_deref().map_or(Amount::ZERO, Amount::of);
        let leave = CANCEL.offer(3, ["step through it", "ステップ実行"]);
        let way_out = if app.audience == Audience::Terminal {
            lang.pick([" Esc steps through the result.", "Esc でステップ実行。"])
        } else {
            ""
        };
        let stage = Stage {
            card: Some(Card {
                title: Some(tr!(
                    lang,
                    "Number {shown} of {all} arrangement{s}",
                    "並べ方 {all} 通り中の {shown} 番"
                )),
                prompt: why
                    .is_none()
                    .then(|| ([lang.pick(board.how_to(app)), way_out].concat(), None)),
                paragraphs: sum.into_iter().chain([(Tone::Plain, verdict)]).chain(why).collect(),
                ..Card::default()
            }),
            keys: [
                &board.keys()[..],
                EDITING,
                &[ENDS, UNDO, PUZZLES],
                LENSES,
                LOADING,
                &[leave],
                ALWAYS,
            ]
            .concat(),
            hidden: Hidden { words: vec![Word::Accumulator], ..Hidden::default() },
            detour: Some(Detour {
                name: ["arrange", "並べ替え"],
                progress: own.share_of(cost.arrangements),
            }),
            hand: Some(board.hand()),
            sums: Some(board::sums(&self.whole)),
            lenses,
            ..Stage::default()
        };
        match &self.puzzle {
            Some((puzzle, _)) => puzzle.stage(app, board, &shown, stage),
            None => stage,
        }
    }

    fn act(&mut self, app: &mut App, action: Action) -> Option<Action> {
        let left = self.try_to(app, action).unwrap_or_else(|problem| {
            app.complain(problem);
            None
        });
        if let Some((puzzle, _)) = &mut self.puzzle {
            puzzle.check(&self.board, app);
        }
        left
    }

    fn paste(&mut self, _: &str) -> bool {
        self.puzzle.is_some()
    }

    /// A message that has been typed or opened goes on the board.
    fn follow(&mut self, app: &mut App) -> bool {
        if app.moves == self.moves {
            return true;
        }
        self.before.take().into_iter().for_each(|before| app.bring_back_view(before));
        Self::start(app)
            .map(|again| *self = again)
            .map_err(|problem| app.notice = Some(problem))
            .is_ok()
    }
}
