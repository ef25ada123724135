//! A number to make or to crack.

use crate::{
    explain::{
        arranging::{
            Fault,
            puzzles::{Kind, LADDER},
        },
        glossary::Word,
    },
    input::{self, Options, Source},
    subject::Stepper,
    text::{Figure, Phrase, tr},
    tui::{
        Lens,
        app::App,
        content::{Activity, Aid, Card, CardPrompt, Content, Lenses, TableContent, Tone},
        keys::*,
        modes::board::Board,
    },
};

pub struct Puzzle {
    /// Its place in the ladder, from 0. A friend's has none.
    pub rung: Option<usize>,
    pub is_solved: bool,
    kind: Kind,
    goal: Board,
    /// The goal's encode, at its last step.
    pub finished: Stepper,
    /// What the last hint was about, and its stage.
    hint: Option<(Fault, usize)>,
}

impl Puzzle {
    pub fn of_ladder(rung: usize, app: &mut App) -> Result<Self, Phrase> {
        let rung = rung % LADDER.len();
        let ((kind, word), options) =
            (LADDER[rung], Options { ascii: app.options.ascii, ..Options::default() });
        let goal = Board::of(&input::load(Source::Text(app.lang.pick(word).into()), options)?)?;
        app.bookmarks.puzzle = rung;
        Ok(Self { rung: Some(rung), kind, ..Self::friends(&goal) })
    }

    pub fn friends(goal: &Board) -> Self {
        let is_solved = goal.subject.distinct() < 2;
        Self {
            rung: None,
            is_solved,
            kind: Kind::Crack,
            goal: goal.clone(),
            finished: goal.finished(),
            hint: None,
        }
    }

    pub fn start(&self) -> Board {
        self.goal.jumbled()
    }

    /// Asking again about the same symbol tells more.
    pub fn hint(&mut self, board: &Board) {
        self.hint = Fault::find(&board.cells, &self.goal.cells).map(|fault| {
            let before = self.hint.filter(|(last, _)| last.symbol == fault.symbol);
            (fault, before.map_or(0, |(_, stage)| (stage + 1).min(Fault::STAGES - 1)))
        });
    }

    /// A letter that only passes through the right place has not been put there.
    pub fn check(&mut self, board: &Board, app: &mut App) {
        self.is_solved = board.cells == self.goal.cells && !board.is_holding;
        if let Some(rung) = self.rung.filter(|_| self.is_solved) {
            app.bookmarks.puzzle = rung + 1;
        }
    }

    /// What arranging would show, less what this puzzle hides. `own` is the board's number.
    pub fn content(&self, app: &App, board: &Board, own: &str, mut content: Content) -> Content {
        let (lang, number) = (app.lang, self.finished.machine().current().accumulator);
        let (number, word) =
            (Figure::new(&number.unwrap_or_default()), self.goal.subject.excerpt(&self.goal.cells));
        let task = match self.kind {
            Kind::Make => tr!(lang, "make number {number}", "数を {number} にする"),
            Kind::Crack => tr!(lang, "crack number {number}", "数 {number} を解読する"),
        };
        let title = match (self.rung.map(|rung| rung + 1), LADDER.len()) {
            (Some(rung), all) => {
                tr!(lang, "Puzzle {rung}/{all}: {task}", "パズル {rung}/{all}: {task}")
            }
            _ => tr!(lang, "From a friend: {task}", "友だちからの出題: {task}"),
        };
        let mut paragraphs = vec![match (self.is_solved, self.kind) {
            (true, _) => (
                Tone::Right,
                tr!(lang, "Solved: {number} is {word}", "正解です。{number} は {word}"),
            ),
            (_, Kind::Make) => {
                (Tone::Strong, tr!(lang, "You have {own}.", "今の数は {own} です。"))
            }
            (_, Kind::Crack) => (
                Tone::Plain,
                tr!(
                    lang,
                    "Decode the number, and move the letters to spell the message.",
                    "数を復号して、そのメッセージに並べ替えましょう。"
                ),
            ),
        }];
        let hint = self
            .hint
            .filter(|(fault, _)| Fault::find(&board.cells, &self.goal.cells) == Some(*fault));
        let why = board
            .swap
            .filter(|_| self.kind == Kind::Make && !self.is_solved)
            .map(|swap| swap.why(&self.finished, lang));
        paragraphs.extend(
            hint.map(|(fault, stage)| fault.hint(stage, &self.finished, lang))
                .or(why)
                .map(|text| (Tone::Plain, text)),
        );

        let back = LEAVE_PUZZLE;
        let mut prompt = CardPrompt::Nothing;
        content.lenses = Lenses::Few(vec![Lens::Ways, Lens::Pascal]);
        if self.is_solved {
            let is_last = self.rung == Some(LADDER.len() - 1);
            let over = tr!(
                lang,
                "That was the last. Now challenge a friend.",
                "これが最後です。今度は友だちに出題しましょう。"
            );
            paragraphs.extend(is_last.then_some((Tone::Plain, over)));
            let next = NEXT_PUZZLE.urged(if is_last {
                ["from the first", "最初のパズルへ"]
            } else {
                ["next puzzle", "次のパズル"]
            });
            content.keys = [
                &[
                    DECODE_PUZZLE.urged(["step through its decode", "復号をステップ実行"]),
                    next,
                    SKIP_PUZZLE.unoffered(),
                    back,
                ][..],
                ALWAYS,
            ]
            .concat();
            content.message.cursor = None;
        } else {
            let own = [ENDS, HINT, UNDO, back];
            let skip = self.rung.map(|_| SKIP_PUZZLE);
            content.keys = [&board.keys()[..], &own, skip.as_slice(), LENSES, ALWAYS].concat();
            prompt = CardPrompt::Move(lang.pick(board.how_to(app)).into());
            if self.kind == Kind::Crack {
                content.lenses = Lenses::Few(vec![Lens::Pascal]);
                content.aid = Some(Aid::TOP_OF_TRIANGLE);
                content.table = TableContent::Sums(Vec::new());
                content.unexplained.push(Word::Sum);
            }
        }
        let progress =
            (self.rung.unwrap_or(0) + usize::from(self.is_solved)) as f64 / LADDER.len() as f64;
        Content {
            card: Some(Card { title: Some(title), paragraphs, prompt, ..Card::default() }),
            activity: Some(Activity { name: ["puzzle", "パズル"], progress }),
            ..content
        }
    }
}
