//! A puzzle's words, its keys, and what it leaves in view.

use super::Puzzle;
use crate::{
    exercises::arranging::puzzles::{LADDER, PuzzleKind},
    explain::glossary::Word,
    text::{Figure, Lang, grouped, tr},
    viewer::{
        Lens,
        action::{GeneralAction, ModeName, PuzzleAction},
        app::App,
        content::{
            Activity, Aid, Card, CardPrompt, Content, Lenses, MessageContent, TableContent, Tone,
        },
        keys::*,
        modes::board,
    },
};

/// A number with more digits than this goes under the title, and not in it.
const DIGITS_IN_TITLE: usize = 12;
/// One with more than this is shown by a key of its own.
const DIGITS_ON_CARD: usize = 70;

impl Puzzle {
    fn title(&self, lang: Lang) -> String {
        let number = &self.name.number;
        let task = match self.kind {
            _ if number.len() > DIGITS_IN_TITLE => {
                tr!(lang, "crack a long number", "長い符号値を解読する")
            }
            PuzzleKind::Make => tr!(lang, "make number {number}", "符号値を {number} にする"),
            PuzzleKind::Crack => tr!(lang, "crack number {number}", "符号値 {number} を解読する"),
        };
        match (self.rung().map(|rung| rung + 1), LADDER.len()) {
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
        let (number, digits) = (&self.name.number, grouped(self.name.number.len()));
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

    fn keys(&self, app: &App) -> Vec<Binding> {
        let mut keys = Vec::new();
        if self.is_solved() {
            let next = match self.is_last() && app.bookmarks.friends_puzzle.is_none() {
                true => ["from the first", "最初のパズルへ"],
                false => ["next puzzle", "次のパズル"],
            };
            keys.extend([DECODE_PUZZLE, NEXT_PUZZLE.urged(next), SKIP_PUZZLE.unoffered()]);
            keys.extend([RESTART, UNDO.unoffered()]);
        } else {
            keys.extend((self.name.number.len() > DIGITS_ON_CARD).then_some(SHOW_NUMBER));
            keys.extend(self.attempt.board.keys());
            keys.extend([ENDS, HINT, UNDO, UNDO_MOVE, RESTART]);
            keys.push(
                self.rung().map_or(SKIP_PUZZLE.offer(1, ["puzzles", "パズル"]), |_| SKIP_PUZZLE),
            );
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
        let (solved, all) = match self.rung() {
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
            link: self.rung().map_or(ModeName::FriendsPuzzle, |_| ModeName::Puzzle),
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
            keys: self.keys(app),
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
