//! The keys of the quiz, the tour, Arrange and the puzzles.

use super::{
    CANCEL, DIRECTION, QUIZ, STEP,
    binding::{Binding, bind},
};
use crate::viewer::{
    Key::{
        BackTab, Char, Delete, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
    },
    action::{
        Action::{Arrange, Board, General, Puzzle, Quiz, Step, Tour},
        ArrangeAction, BoardAction, GeneralAction,
        Going::{Back, On},
        ModeName, PuzzleAction, QuizAction, StepAction, TourAction,
    },
};

// The quiz.

pub const CHECK_ANSWER: Binding = bind(
    &[(Enter, Quiz(QuizAction::Submit))],
    "check the answer, or go on",
    "答え合わせをする、または次へ進む",
)
.offer(0, ["check", "答え合わせ"]);

pub const SKIP_QUESTION: Binding = bind(
    &[(Char('s'), Quiz(QuizAction::Skip))],
    "skip, and see the answer",
    "スキップして答えを見る",
)
.offer(0, ["skip", "スキップ"]);

pub const END_QUIZ: Binding =
    QUIZ.with_keys(&[(Char('p'), Quiz(QuizAction::Leave))]).offer(2, ["end quiz", "クイズ終了"]);

pub const ESCAPE_QUIZ: Binding = CANCEL.with_keys(&[(Esc, Quiz(QuizAction::Leave))]);

pub const STEP_BY_ARROW: Binding = STEP
    .with_keys(&[(Left, Step(StepAction::Step(Back))), (Right, Step(StepAction::Step(On)))])
    .offer(4, ["step", "ステップ"]);

pub const CANCEL_QUESTION: Binding = CANCEL.with_keys(&[(Esc, Quiz(QuizAction::Cancel))]);

// The tour.

pub const CHECK: Binding = bind(
    &[(Enter, Tour(TourAction::Submit))],
    "check the answer, or go on",
    "答え合わせをする、または次へ進む",
)
.offer(0, ["check", "答え合わせ"]);

pub const SKIP: Binding = bind(
    &[(Char('s'), Tour(TourAction::Skip))],
    "skip, and see the answer",
    "スキップして答えを見る",
)
.offer(0, ["skip", "スキップ"]);

pub const NEXT_CARD: Binding = bind(
    &[
        (Right, Tour(TourAction::Card(On))),
        (Char(' '), Tour(TourAction::Card(On))),
        (Char('l'), Tour(TourAction::Card(On))),
    ],
    "go to the next card",
    "次のカードへ進む",
);

pub const SKIP_CARD: Binding = bind(
    &[(PageDown, Tour(TourAction::Skip))],
    "skip, and see the answer",
    "スキップして答えを見る",
)
.offer(1, ["skip", "スキップ"]);

pub const PREVIOUS_CARD: Binding =
    bind(&[(Left, Tour(TourAction::Card(Back)))], "go to the previous card", "前のカードへ戻る")
        .labelled(2);

pub const TRY_AGAIN: Binding = bind(
    &[(Char('r'), Tour(TourAction::Restart))],
    "try a card that is done again",
    "終わったカードをもう一度解く",
)
.labelled(3);

pub const CLICKER: Binding = bind(
    &[(PageUp, Tour(TourAction::Card(Back))), (PageDown, Tour(TourAction::Card(On)))],
    "go back or forward one card; going forward first shows the answer",
    "カードを戻る、または進む (答える前なら、まず答えを表示する)",
);

pub const CHAPTER: Binding = bind(
    &[(Char('['), Tour(TourAction::Chapter(Back))), (Char(']'), Tour(TourAction::Chapter(On)))],
    "go to the previous or the next chapter",
    "前の章、または次の章へ移動する",
);

pub const CHAPTER_BY_TAB: Binding = bind(
    &[(Tab, Tour(TourAction::Chapter(On))), (BackTab, Tour(TourAction::Chapter(Back)))],
    "go to the next or the previous chapter",
    "次の章、または前の章へ移動する",
)
.offer(9, ["chapter", "章"]);

pub const LEAVE_TOUR: Binding =
    CANCEL.with_keys(&[(Esc, Tour(TourAction::Leave))]).offer(3, ["leave", "やめる"]);

// Moving letters, and Arrange.

pub const CURSOR: Binding = bind(
    &[(Left, Board(BoardAction::Cursor(Back))), (Right, Board(BoardAction::Cursor(On)))],
    "move the cursor, or the letter that you hold",
    "カーソル、またはつかんでいる文字を動かす",
)
.offer(0, ["move", "移動"]);

pub const HOLD: Binding = bind(
    &[(Enter, Board(BoardAction::Hold)), (Char(' '), Board(BoardAction::Hold))],
    "pick the letter up, or put it down",
    "文字をつかむ、または置く",
)
.offer(0, ["pick up", "つかむ"]);

pub const ENDS: Binding = bind(
    &[(Home, Board(BoardAction::End(Back))), (End, Board(BoardAction::End(On)))],
    "go to the first or the last cell",
    "最初、または最後のセルへ移動する",
);

pub const UNDO: Binding = bind(
    &[(Char('z'), General(GeneralAction::Undo)), (Char('Z'), General(GeneralAction::Redo))],
    "undo or redo a change to the message",
    "メッセージの変更を元に戻す、またはやり直す",
)
.labelled(2);

pub const UNDO_MOVE: Binding =
    bind(&[(Char('u'), General(GeneralAction::Undo))], "undo", "元に戻す");

pub const EDITING: &[Binding] = &[
    bind(
        &[
            (Up, Arrange(ArrangeAction::Count(Back))),
            (Down, Arrange(ArrangeAction::Count(On))),
            (Char('-'), Arrange(ArrangeAction::Count(Back))),
            (Char('+'), Arrange(ArrangeAction::Count(On))),
        ],
        "go to the previous or the next arrangement",
        "一覧で 1 つ前、または次の並べ方にする",
    )
    .offer(2, ["number", "符号値"]),
    bind(
        &[(Char('a'), Arrange(ArrangeAction::AskLetters))],
        "add letters after the cursor",
        "カーソルの後に文字を追加する",
    )
    .offer(2, ["add", "追加"]),
    bind(
        &[(Char('x'), Arrange(ArrangeAction::Delete)), (Delete, Arrange(ArrangeAction::Delete))],
        "delete this letter",
        "この文字を削除",
    )
    .offer(2, ["delete", "削除"]),
    bind(
        &[(Char('c'), Arrange(ArrangeAction::Share))],
        "give this message to a friend as a puzzle",
        "このメッセージをパズルにして、友だちに出題する",
    )
    .offer(8, ["challenge", "出題"]),
];

pub const PUZZLES: Binding = bind(
    &[(Char('p'), General(GeneralAction::Enter(ModeName::Puzzle)))],
    "start the puzzles, or skip to the next one",
    "パズルを始める、または次のパズルへ進む",
)
.labelled(1);

pub const LEAVE_ARRANGING: Binding = CANCEL
    .with_keys(&[(Esc, Arrange(ArrangeAction::Cancel))])
    .offer(3, ["step through it", "ステップ実行"]);

// The puzzles.

pub const SKIP_PUZZLE: Binding =
    PUZZLES.with_keys(&[(Char('p'), Puzzle(PuzzleAction::Next))]).offer(6, ["skip", "スキップ"]);

pub const NEXT_PUZZLE: Binding = CHECK.with_keys(&[(Enter, Puzzle(PuzzleAction::Next))]);

pub const DECODE_PUZZLE: Binding = DIRECTION
    .with_keys(&[(Char('d'), Puzzle(PuzzleAction::Decode))])
    .urged(["step through its decode", "復号をステップ実行"]);

pub const RESTART: Binding = bind(
    &[(Char('r'), Puzzle(PuzzleAction::Restart))],
    "start the puzzle again",
    "パズルを最初からやり直す",
)
.labelled(4);

pub const SHOW_NUMBER: Binding = bind(
    &[(Char('v'), Puzzle(PuzzleAction::ShowNumber))],
    "show every digit of the number",
    "符号値を全桁表示",
)
.urged(Puzzle(PuzzleAction::ShowNumber).label().expect("a label"));

pub const LEAVE_PUZZLE: Binding =
    CANCEL.with_keys(&[(Esc, Puzzle(PuzzleAction::Cancel))]).offer(2, ["leave", "やめる"]);

pub const HINT: Binding = bind(
    &[(Char('h'), Puzzle(PuzzleAction::Hint))],
    "get a hint; each further one tells more",
    "ヒントを見る (押すたびに詳しくなる)",
)
.labelled(0);
