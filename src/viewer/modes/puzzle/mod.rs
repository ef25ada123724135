//! A number to make or to crack, by moving letters.

mod content;

use valli::{Progress, Symbol};

use super::{Then, attempt::Attempt, board::Board};
use crate::{
    exercises::arranging::{
        Fault,
        puzzles::{Challenge, LADDER, PuzzleKind, PuzzleName},
    },
    input::{self, Options, Source},
    subject::Stepper,
    text::{Lang, Phrase},
    viewer::{
        action::{BoardAction, Going, ModeName, PuzzleAction, StepAction},
        app::App,
        dialogs::{Dialog, FullValues},
    },
};

pub struct Puzzle {
    /// The goal's encode, at its last step.
    pub solution: Stepper,
    kind: PuzzleKind,
    goal: Board,
    name: PuzzleName,
    attempt: Attempt,
    /// The board's encode, at its last step.
    finished: Stepper,
    /// What the last hint was about, and how many hints about it came before.
    hint: Option<(Fault, usize)>,
}

impl Puzzle {
    /// Its word is in `lang`. One that has been solved comes back solved.
    pub fn of_ladder(rung: usize, lang: Lang, app: &App) -> Result<Self, Phrase> {
        let rung = rung % LADDER.len();
        let (kind, word) = LADDER[rung];
        let options = Options { ascii: app.options.ascii, ..Options::default() };
        let goal = Board::of(&input::load(Source::Text(lang.pick(word).into()), options)?)?;
        Self::new(Some(rung), kind, goal, app)
    }

    /// The message that is loaded becomes a puzzle. Only its jumbled letters stay behind, so that
    /// leaving the puzzle does not give the answer away.
    pub fn of_friend(app: &mut App) -> Result<Self, Phrase> {
        let puzzle = Self::new(None, PuzzleKind::Crack, Board::of(app.own_message())?, app)?;
        app.set_own_message(puzzle.goal.jumbled().encoding());
        Ok(puzzle)
    }

    /// With its letters as they were left.
    fn new(rung: Option<usize>, kind: PuzzleKind, goal: Board, app: &App) -> Result<Self, Phrase> {
        let solution = goal.finished();
        let Challenge { number, table, .. } =
            Challenge::new(&goal.subject, &*solution.number(&Progress::default())?);
        let name = PuzzleName { rung, number, table };
        let was_solved = rung.is_some_and(|rung| app.achievements.solved_puzzles.contains(&rung));
        let left = app.bookmarks.puzzles.letters(&name).and_then(|cells| goal.in_order(cells));
        let start = left.unwrap_or_else(|| if was_solved { goal.clone() } else { goal.jumbled() });
        let (finished, attempt) = (start.finished(), Attempt::new(start));
        Ok(Self { solution, kind, goal, name, attempt, finished, hint: None })
    }

    /// Its place in the ladder, from 0. A friend's has none.
    pub fn rung(&self) -> Option<usize> {
        self.name.rung
    }

    /// A letter that only passes through the right place has not been put there.
    pub fn is_solved(&self) -> bool {
        self.attempt.board.cells == self.goal.cells && !self.attempt.board.is_holding
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        self.name == other.name
    }

    /// The language of its word, if it is on the ladder.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page has an address"))]
    pub fn lang(&self) -> Option<Lang> {
        let is_english = self.goal.subject.table.symbols().iter().all(|symbol| symbol.is_ascii());
        self.rung().map(|_| if is_english { Lang::En } else { Lang::Ja })
    }

    /// The letters as the user has them, for a page to keep.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page is reloaded"))]
    pub fn progress(&self) -> &[Symbol] {
        &self.attempt.board.cells
    }

    /// Puts back what `progress` gave, unless those are not this puzzle's letters.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page is reloaded"))]
    pub fn resume(&mut self, app: &mut App, cells: Vec<Symbol>) {
        if let Some(board) = self.goal.in_order(cells) {
            self.attempt = Attempt::new(board);
            self.show(app);
        }
    }

    pub fn show(&mut self, app: &mut App) {
        app.set_aside();
        if !self.attempt.board.is_that_of(&self.finished) {
            self.finished = self.attempt.board.finished();
        }
        // The last hint names positions, so the row of positions has to be its symbol's.
        let hinted = self.open_hint().filter(|&(_, given)| given == Fault::HINTS - 1);
        let symbol = hinted.map_or(self.attempt.board.symbol(), |(fault, _)| fault.symbol);
        self.attempt.board.show_for(symbol, app, &self.finished);
        if !self.attempt.board.is_holding {
            self.bookmark(app);
        }
    }

    fn bookmark(&self, app: &mut App) {
        let (cells, is_solved) = (&self.attempt.board.cells, self.is_solved());
        let mut is_begun = *cells != self.goal.jumbled().cells;
        match self.rung() {
            Some(rung) if is_solved => {
                app.achievements.solve_puzzle(rung);
                is_begun = false;
            }
            Some(_) => {}
            None => app.bookmarks.friends_puzzle = (!is_solved).then(|| self.solution.clone()),
        }
        app.bookmarks.puzzles.keep(&self.name, is_begun.then_some(cells));
    }

    pub fn move_letter(&mut self, app: &mut App, action: BoardAction) -> Then {
        if !self.is_solved() {
            self.attempt.act(action);
            self.show(app);
        }
        Then::Stay
    }

    pub fn undo(&mut self, app: &mut App, going: Going) -> Result<(), Phrase> {
        let undone = self.attempt.undo(going);
        self.show(app);
        undone
    }

    pub fn act(&mut self, app: &mut App, action: PuzzleAction) -> Result<Then, Phrase> {
        match action {
            PuzzleAction::Hint => self.next_hint(),
            PuzzleAction::Restart => {
                self.attempt.replace(self.goal.jumbled());
                self.hint = None;
            }
            PuzzleAction::ShowNumber => {
                let values = FullValues::of_puzzle(&self.name.number);
                app.open(Dialog::Values(values));
            }
            PuzzleAction::Next => {
                if let Some(rung) = self.rung().filter(|_| !self.is_solved()) {
                    app.achievements.skip_puzzle(rung);
                }
                *self = self.next(app)?;
            }
            PuzzleAction::Decode if self.is_solved() => {
                app.open_message(self.attempt.board.encoding(), None)?;
                app.bring_back();
                app.run(StepAction::SwitchDirection);
                return Ok(Then::Leave);
            }
            PuzzleAction::Decode => {}
            PuzzleAction::Cancel if self.attempt.board.is_holding => {
                _ = self.attempt.board.put_back()
            }
            PuzzleAction::Cancel => return Ok(Then::Enter(ModeName::Arranging)),
        }
        self.show(app);
        Ok(Then::Stay)
    }

    /// A friend's that is still unsolved comes round after the last of the ladder.
    fn next(&self, app: &App) -> Result<Self, Phrase> {
        if let Some(solution) = app.bookmarks.friends_puzzle.as_ref().filter(|_| self.is_last()) {
            return Self::new(None, PuzzleKind::Crack, Board::of(solution)?, app);
        }
        Self::of_ladder(self.rung().map_or(app.achievements.puzzle, |rung| rung + 1), app.lang, app)
    }

    fn is_last(&self) -> bool {
        self.rung() == Some(LADDER.len() - 1)
    }

    fn fault(&self) -> Option<Fault> {
        Fault::find(&self.attempt.board.cells, &self.goal.cells)
    }

    /// A hint stays until its fault is mended.
    fn open_hint(&self) -> Option<(Fault, usize)> {
        self.hint.filter(|&(fault, _)| self.fault() == Some(fault))
    }

    /// Asking again about the same symbol tells more.
    fn next_hint(&mut self) {
        self.hint = self.fault().map(|fault| {
            let before = self.hint.filter(|(last, _)| last.symbol == fault.symbol);
            (fault, before.map_or(0, |(_, given)| (given + 1).min(Fault::HINTS - 1)))
        });
    }
}
