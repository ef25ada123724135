//! A number to make or to crack, by moving letters.

use valli::{Progress, Symbol};

use super::{
    Then,
    attempt::Attempt,
    board::{self, Board},
};
use crate::{
    exercises::arranging::{
        Fault,
        puzzles::{LADDER, PuzzleKind},
    },
    explain::glossary::Word,
    input::{self, Options, Source},
    subject::Stepper,
    text::{Figure, Lang, Phrase, grouped, tr},
    viewer::{
        Lens,
        action::{BoardAction, GeneralAction, Going, ModeName, PuzzleAction, StepAction},
        app::App,
        content::{
            Activity, Aid, Card, CardPrompt, Content, Lenses, MessageContent, TableContent, Tone,
        },
        dialogs::{Dialog, FullValues},
        keys::*,
    },
};

/// A number with more digits than this goes under the title, and not in it.
const DIGITS_IN_TITLE: usize = 12;
/// One with more than this is shown by a key of its own.
const DIGITS_ON_CARD: usize = 70;

pub struct Puzzle {
    /// Its place in the ladder, from 0. A friend's has none.
    pub rung: Option<usize>,
    /// The goal's encode, at its last step.
    pub solution: Stepper,
    kind: PuzzleKind,
    goal: Board,
    /// Every digit of the goal's number.
    number: String,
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
        let mut puzzle = Self::new(Some(rung), kind, goal)?;
        if app.achievements.solved_puzzles.contains(&rung) {
            puzzle.attempt = Attempt::new(puzzle.goal.clone());
        }
        Ok(puzzle)
    }

    /// The message that is loaded becomes a puzzle. Only its jumbled letters stay behind, so that
    /// leaving the puzzle does not give the answer away.
    pub fn of_friend(app: &mut App) -> Result<Self, Phrase> {
        let puzzle = Self::new(None, PuzzleKind::Crack, Board::of(app.own_message())?)?;
        app.set_own_message(puzzle.attempt.board.encoding());
        Ok(puzzle)
    }

    fn new(rung: Option<usize>, kind: PuzzleKind, goal: Board) -> Result<Self, Phrase> {
        let (solution, start) = (goal.finished(), goal.jumbled());
        let number = solution.number(&Progress::default())?.to_string();
        let (finished, attempt) = (start.finished(), Attempt::new(start));
        Ok(Self { rung, solution, kind, goal, number, attempt, finished, hint: None })
    }

    /// A letter that only passes through the right place has not been put there.
    pub fn is_solved(&self) -> bool {
        self.attempt.board.cells == self.goal.cells && !self.attempt.board.is_holding
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        let (goal, other_goal) = (&self.goal, &other.goal);
        self.rung == other.rung
            && goal.cells == other_goal.cells
            && goal.subject.table == other_goal.subject.table
    }

    /// The language of its word, if it is on the ladder.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page has an address"))]
    pub fn lang(&self) -> Option<Lang> {
        let is_english = self.goal.subject.table.symbols().iter().all(|symbol| symbol.is_ascii());
        self.rung.map(|_| if is_english { Lang::En } else { Lang::Ja })
    }

    /// The letters as the user has them, for a page to keep.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page is reloaded"))]
    pub fn progress(&self) -> &[Symbol] {
        &self.attempt.board.cells
    }

    /// Puts back what `progress` gave, unless those are not this puzzle's letters.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page is reloaded"))]
    pub fn resume(&mut self, app: &mut App, cells: Vec<Symbol>) {
        let sorted = |cells: &[Symbol]| {
            let mut cells = cells.to_vec();
            cells.sort_unstable();
            cells
        };
        if sorted(&cells) == sorted(&self.goal.cells) {
            self.attempt = Attempt::new(self.attempt.board.with(cells));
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
        if let Some(rung) = self.rung.filter(|_| self.is_solved()) {
            app.achievements.solve_puzzle(rung);
        }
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
                let values = FullValues::of_puzzle(&self.number);
                app.open(Dialog::Values(values));
            }
            PuzzleAction::Next => {
                if let Some(rung) = self.rung.filter(|_| !self.is_solved()) {
                    app.achievements.skip_puzzle(rung);
                }
                let next = self.rung.map_or(app.achievements.puzzle, |rung| rung + 1);
                *self = Self::of_ladder(next, app.lang, app)?;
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

    fn title(&self, lang: Lang) -> String {
        let number = &self.number;
        let task = match self.kind {
            _ if number.len() > DIGITS_IN_TITLE => {
                tr!(lang, "crack a long number", "長い符号値を解読する")
            }
            PuzzleKind::Make => tr!(lang, "make number {number}", "符号値を {number} にする"),
            PuzzleKind::Crack => tr!(lang, "crack number {number}", "符号値 {number} を解読する"),
        };
        match (self.rung.map(|rung| rung + 1), LADDER.len()) {
            (Some(rung), all) => {
                tr!(lang, "Puzzle {rung}/{all}: {task}", "パズル {rung}/{all}: {task}")
            }
            _ => tr!(lang, "From a friend: {task}", "友だちからの出題: {task}"),
        }
    }

    fn paragraphs(&self, lang: Lang) -> Vec<(Tone, String)> {
        let board = &self.attempt.board;
        let own = Figure::new(&self.finished.machine().current().accumulator.unwrap_or_default());
        if self.is_solved() {
            let word = board.subject.excerpt(&board.cells);
            let solved =
                tr!(lang, "Solved: {own} is {word}", "正解です。符号値 {own} は {word} です。");
            let over = tr!(
                lang,
                "That was the last puzzle. In Arrange, you can set one for a friend.",
                "これが最後のパズルです。「並べ替え」では、友だちに出題することもできます。"
            );
            let over = self.is_last().then_some((Tone::Plain, over));
            return [(Tone::Right, solved)].into_iter().chain(over).collect();
        }
        let (number, digits) = (&self.number, grouped(self.number.len()));
        let task = match self.kind {
            PuzzleKind::Make => (
                Tone::Strong,
                tr!(lang, "Your letters are number {own}.", "今の符号値は {own} です。"),
            ),
            PuzzleKind::Crack if number.len() > DIGITS_ON_CARD => (
                Tone::Plain,
                tr!(
                    lang,
                    "The number has {digits} digits. Decode it, and move the letters to spell the message.",
                    "符号値は {digits} 桁です。復号して、そのメッセージになるように文字を並べ替えましょう。"
                ),
            ),
            PuzzleKind::Crack if number.len() > DIGITS_IN_TITLE => (Tone::Strong, number.clone()),
            PuzzleKind::Crack => (
                Tone::Plain,
                tr!(
                    lang,
                    "Decode the number, and move the letters to spell the message.",
                    "符号値を復号して、そのメッセージになるように文字を並べ替えましょう。"
                ),
            ),
        };
        let advice = match (self.open_hint(), &board.last_move, self.kind) {
            (Some((fault, given)), ..) => Some(fault.hint(given, &self.solution, lang)),
            (None, Some(moved), PuzzleKind::Make) => Some(moved.why(&self.finished, lang)),
            _ => None,
        };
        [task].into_iter().chain(advice.map(|text| (Tone::Plain, text))).collect()
    }

    fn is_last(&self) -> bool {
        self.rung == Some(LADDER.len() - 1)
    }

    fn keys(&self) -> Vec<Binding> {
        let mut keys = Vec::new();
        if self.is_solved() {
            let next = match self.is_last() {
                true => ["from the first", "最初のパズルへ"],
                false => ["next puzzle", "次のパズル"],
            };
            keys.extend([DECODE_PUZZLE, NEXT_PUZZLE.urged(next), SKIP_PUZZLE.unoffered()]);
            keys.extend([RESTART, UNDO.unoffered()]);
        } else {
            keys.extend((self.number.len() > DIGITS_ON_CARD).then_some(SHOW_NUMBER));
            keys.extend(self.attempt.board.keys());
            keys.extend([ENDS, HINT, UNDO, UNDO_MOVE, RESTART]);
            keys.extend(self.rung.map(|_| SKIP_PUZZLE));
            keys.extend(LENSES);
        }
        [&keys, &[LEAVE_PUZZLE][..], ALWAYS].concat()
    }

    pub fn content(&self, app: &App) -> Content {
        let (lang, board, is_solved) = (app.lang, &self.attempt.board, self.is_solved());
        let prompt = match is_solved {
            true => CardPrompt::Nothing,
            false => CardPrompt::Move(lang.pick(board.how_to(app)).into()),
        };
        let (solved, all) = match self.rung {
            Some(_) => (app.achievements.puzzles_solved(), LADDER.len()),
            None => (usize::from(is_solved), 1),
        };
        let buttons = match is_solved {
            true => vec![PuzzleAction::Decode.into(), PuzzleAction::Next.into()],
            false => vec![
                GeneralAction::Undo.into(),
                PuzzleAction::Restart.into(),
                PuzzleAction::Hint.into(),
            ],
        };
        let content = Content {
            link: self.rung.map_or(ModeName::FriendsPuzzle, |_| ModeName::Puzzle),
            brings_message: true,
            buttons,
            activity: Some(Activity {
                name: ["puzzle", "パズル"],
                progress: solved as f64 / all as f64,
            }),
            card: Some(Card {
                title: Some(self.title(lang)),
                paragraphs: self.paragraphs(lang),
                prompt,
                ..Card::default()
            }),
            message: MessageContent {
                cursor: (!is_solved).then(|| board.cursor()),
                ..MessageContent::default()
            },
            table: TableContent::Sums(board::sums(&self.finished)),
            lenses: Lenses::Few(vec![Lens::Ways, Lens::Pascal]),
            keys: self.keys(),
            ..Content::default()
        };
        if is_solved || self.kind == PuzzleKind::Make {
            return content;
        }
        // To crack a number, the user has the table without its sums, and the triangle.
        Content {
            table: TableContent::Sums(Vec::new()),
            lenses: Lenses::Single(Lens::Pascal),
            aid: Some(Aid::TOP_OF_TRIANGLE),
            unexplained: vec![Word::Sum],
            ..content
        }
    }
}
