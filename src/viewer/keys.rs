//! The one table of keys. Each mode takes its own from it, and those feed dispatch, the footer and
//! the help. A test holds the docs to it.

use super::{
    Key::{
        self, BackTab, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
    },
    action::{
        Action::{self, Arrange, Board, Dialog, General, Puzzle, Quiz, Screen, Step, Tour, View},
        ArrangeAction, BoardAction, DialogAction, GeneralAction,
        Going::{Back, On},
        ModeName, PuzzleAction, QuizAction, Region, ScreenAction, StepAction, TourAction,
        ViewAction,
    },
};
use crate::text::{Text, narrow};

#[derive(Clone, Copy)]
pub struct Binding {
    pub keys: &'static [(Key, Action)],
    pub help: Text,
    pub offer: Option<Offer>,
}

/// A binding's place in the footer.
#[derive(Clone, Copy)]
pub struct Offer {
    pub word: Text,
    /// 0 matters most. When room is short, the highest is left out first.
    pub priority: u8,
    /// It is the thing to do next, so it comes first and stands out.
    pub is_urged: bool,
}

const fn bind(
    keys: &'static [(Key, Action)],
    english: &'static str,
    japanese: &'static str,
) -> Binding {
    Binding { keys, help: [english, japanese], offer: None }
}

#[rustfmt::skip]
mod table {
use super::*;

pub const STEP: Binding = bind(&[(Left, Step(StepAction::Step(Back))), (Right, Step(StepAction::Step(On))), (Char('h'), Step(StepAction::Step(Back))), (Char('l'), Step(StepAction::Step(On)))], "go back or forward one step", "1 ステップ戻る、または進む").offer(2, ["step", "移動"]);
pub const MOVING: &[Binding] = &[
    bind(&[(Char('['), Step(StepAction::Symbol(Back))), (Char(']'), Step(StepAction::Symbol(On)))], "go to the previous or the next symbol", "前の記号、または次の記号へ移動する").offer(12, ["symbol", "記号"]),
    bind(&[(Home, Step(StepAction::End(Back))), (End, Step(StepAction::End(On))), (Char('g'), Step(StepAction::End(Back))), (Char('G'), Step(StepAction::End(On)))], "go to the first or the last step", "最初、または最後のステップへ移動する"),
    bind(&[(Char(':'), Step(StepAction::AskStep))], "go to a step by its number", "ステップの番号を入力して移動する"),
    bind(&[(Char('/'), Step(StepAction::AskFind))], "go to the step for a symbol or an index", "記号か添字を入力して、そのステップへ移動する"),
];
pub const PLAY: Binding = bind(&[(Char(' '), Step(StepAction::PlayPause))], "play or pause", "再生、一時停止").labelled(3);
pub const RUNNING: &[Binding] = &[
    bind(&[(Char('-'), Step(StepAction::Speed(Back))), (Char('+'), Step(StepAction::Speed(On))), (Char('='), Step(StepAction::Speed(On)))], "play slower or faster", "再生を遅くする、または速くする"),
    bind(&[(Char('b'), Step(StepAction::Breakpoint(None)))], "set or clear a breakpoint, which stops play at this kind of step", "この種類のステップで再生を止めるブレークポイントを置く、または外す"),
    bind(&[(Char('1'), Step(StepAction::Breakpoint(Some(0)))), (Char('2'), Step(StepAction::Breakpoint(Some(1)))), (Char('3'), Step(StepAction::Breakpoint(Some(2)))), (Char('4'), Step(StepAction::Breakpoint(Some(3)))), (Char('5'), Step(StepAction::Breakpoint(Some(4)))), (Char('6'), Step(StepAction::Breakpoint(Some(5)))), (Char('7'), Step(StepAction::Breakpoint(Some(6))))], "set or clear a breakpoint on that line of the Code lens", "「コード」のその番号の手順にブレークポイントを置く、または外す"),
    bind(&[(Char('c'), Step(StepAction::Continue(On))), (Char('C'), Step(StepAction::Continue(Back)))], "go to the next or the previous breakpoint", "次、または前のブレークポイントへ移動する"),
];
pub const DIRECTION: Binding = bind(&[(Char('d'), Step(StepAction::SwitchDirection))], "switch between the encode and the decode", "符号化と復号を切り替える").offer(4, ["decode", "復号"]);
pub const DIRECTION_HERE: Binding = bind(&[(Char('D'), Step(StepAction::SwitchDirectionHere))], "switch direction, and go to the matching step", "符号化と復号を切り替えて、対応するステップへ移動する");
pub const MESSAGE: &[Binding] = &[
    bind(&[(Up, Screen(ScreenAction::Scroll(Region::Message, Back))), (Down, Screen(ScreenAction::Scroll(Region::Message, On)))], "scroll the message", "メッセージをスクロール"),
    bind(&[(PageUp, Screen(ScreenAction::Page(Back))), (PageDown, Screen(ScreenAction::Page(On)))], "scroll a long message; step through a short one", "長いメッセージはページを送り、短いメッセージは 1 ステップ動く"),
    bind(&[(Char('m'), Screen(ScreenAction::CycleView))], "show the message as all its cells, its free cells or a page of text", "メッセージの表示の切り替え (すべてのセル、空きセルだけ、文章)").offer(13, ["view", "表示"]),
    bind(&[(Char('v'), View(ViewAction::FullValues))], "show every digit of this step’s values", "このステップの値を全桁表示する").offer(15, ["values", "全桁"]),
];
pub const OPEN: Binding = bind(&[(Char('o'), General(GeneralAction::AskFile))], "open a sample or a file", "サンプルやファイルを開く").offer(3, ["open", "開く"]);
pub const LOADING: &[Binding] = &[
    bind(&[(Char('i'), General(GeneralAction::AskMessage))], "type a message to encode, or a number to decode", "符号化するメッセージ、または復号する符号値を入力する").offer(3, ["type", "入力"]),
    OPEN,
];
pub const LENSES: &[Binding] = &[
    bind(&[(Char('j'), Screen(ScreenAction::Scroll(Region::Lens, On))), (Char('k'), Screen(ScreenAction::Scroll(Region::Lens, Back)))], "scroll the lens", "レンズをスクロール").offer(5, ["more", "続き"]),
    bind(&[(Char('J'), Screen(ScreenAction::Scroll(Region::Table, On))), (Char('K'), Screen(ScreenAction::Scroll(Region::Table, Back)))], "scroll the table", "頻度表をスクロール"),
    bind(&[(Tab, Screen(ScreenAction::CycleLens(On))), (BackTab, Screen(ScreenAction::CycleLens(Back)))], "show the next or the previous lens", "次、または前のレンズを表示する").offer(5, ["lens", "レンズ"]),
    bind(&[(Char('e'), General(GeneralAction::AskSave))], "save this screen, or a player for a browser", "この画面、またはブラウザー用のプレーヤーを保存する").offer(14, ["save", "保存"]),
];
pub const NEIGHBOUR: Binding = bind(&[(Char(','), Step(StepAction::Neighbour(-1))), (Char('.'), Step(StepAction::Neighbour(1)))], "change the message to the previous or the next arrangement", "メッセージを、一覧で 1 つ前、または次の並べ方に変える");
pub const CHANGING: &[Binding] = &[
    NEIGHBOUR,
    bind(&[(Char('<'), Step(StepAction::EndOfList(Back))), (Char('>'), Step(StepAction::EndOfList(On)))], "change the message to the first or the last arrangement", "メッセージを、一覧で最初、または最後の並べ方に変える"),
    bind(&[(Char('r'), View(ViewAction::Reveal))], "in a decode, let the Neighbours lens show the cells that are still unknown", "復号中の「前後」に、まだ復号していないセルも表示する"),
    bind(&[(Char('u'), Step(StepAction::SwitchUnit))], "count the message in characters or in bytes", "メッセージを文字で数えるか、バイトで数えるかを切り替える"),
];
pub const TOUR: Binding = bind(&[(Char('t'), General(GeneralAction::Enter(ModeName::Tour)))], "take the tour", "ツアーを始める").labelled(6);
pub const ARRANGE: Binding = bind(&[(Char('a'), General(GeneralAction::Enter(ModeName::Arranging)))], "move the letters, and watch the number", "文字を並べ替えて、符号値の変化を見る").labelled(9);
pub const QUIZ: Binding = bind(&[(Char('p'), General(GeneralAction::Enter(ModeName::Quiz)))], "start or end the quiz, in which you predict each step", "各ステップの結果を予想するクイズを始める、または終える").labelled(8);

pub const CHECK_ANSWER: Binding = bind(&[(Enter, Quiz(QuizAction::Submit))], "check the answer, or go on", "答え合わせをする、または次へ進む").offer(0, ["check", "答え合わせ"]);
pub const SKIP_QUESTION: Binding = bind(&[(Char('s'), Quiz(QuizAction::Skip))], "skip, and see the answer", "スキップして答えを見る").offer(0, ["skip", "スキップ"]);
pub const END_QUIZ: Binding = QUIZ.with_keys(&[(Char('p'), Quiz(QuizAction::Leave))]).offer(2, ["end quiz", "クイズ終了"]);
pub const ESCAPE_QUIZ: Binding = CANCEL.with_keys(&[(Esc, Quiz(QuizAction::Leave))]);
pub const STEP_BY_ARROW: Binding = STEP.with_keys(&[(Left, Step(StepAction::Step(Back))), (Right, Step(StepAction::Step(On)))]).offer(4, ["step", "ステップ"]);
pub const CANCEL_QUESTION: Binding = CANCEL.with_keys(&[(Esc, Quiz(QuizAction::Cancel))]);

pub const CHECK: Binding = bind(&[(Enter, Tour(TourAction::Submit))], "check the answer, or go on", "答え合わせをする、または次へ進む").offer(0, ["check", "答え合わせ"]);
pub const SKIP: Binding = bind(&[(Char('s'), Tour(TourAction::Skip))], "skip, and see the answer", "スキップして答えを見る").offer(0, ["skip", "スキップ"]);
pub const NEXT_CARD: Binding = bind(&[(Right, Tour(TourAction::Card(On))), (Char(' '), Tour(TourAction::Card(On))), (Char('l'), Tour(TourAction::Card(On)))], "go to the next card", "次のカードへ進む");
pub const SKIP_CARD: Binding = bind(&[(PageDown, Tour(TourAction::Skip))], "skip, and see the answer", "スキップして答えを見る").offer(1, ["skip", "スキップ"]);
pub const PREVIOUS_CARD: Binding = bind(&[(Left, Tour(TourAction::Card(Back)))], "go to the previous card", "前のカードへ戻る").labelled(2);
pub const TRY_AGAIN: Binding = bind(&[(Char('r'), Tour(TourAction::Restart))], "try a card that is done again", "終わったカードをもう一度解く").labelled(3);
pub const CLICKER: Binding = bind(&[(PageUp, Tour(TourAction::Card(Back))), (PageDown, Tour(TourAction::Card(On)))], "go back or forward one card; going forward first shows the answer", "カードを戻る、または進む (答える前なら、まず答えを表示する)");
pub const CHAPTER: Binding = bind(&[(Char('['), Tour(TourAction::Chapter(Back))), (Char(']'), Tour(TourAction::Chapter(On)))], "go to the previous or the next chapter", "前の章、または次の章へ移動する");
pub const CHAPTER_BY_TAB: Binding = bind(&[(Tab, Tour(TourAction::Chapter(On))), (BackTab, Tour(TourAction::Chapter(Back)))], "go to the next or the previous chapter", "次の章、または前の章へ移動する").offer(9, ["chapter", "章"]);
pub const LEAVE_TOUR: Binding = CANCEL.with_keys(&[(Esc, Tour(TourAction::Leave))]).offer(3, ["leave", "やめる"]);

pub const CURSOR: Binding = bind(&[(Left, Board(BoardAction::Cursor(Back))), (Right, Board(BoardAction::Cursor(On)))], "move the cursor, or the letter that you hold", "カーソル、またはつかんでいる文字を動かす").offer(0, ["move", "移動"]);
pub const HOLD: Binding = bind(&[(Enter, Board(BoardAction::Hold)), (Char(' '), Board(BoardAction::Hold))], "pick the letter up, or put it down", "文字をつかむ、または置く").offer(0, ["pick up", "つかむ"]);
pub const ENDS: Binding = bind(&[(Home, Board(BoardAction::End(Back))), (End, Board(BoardAction::End(On)))], "go to the first or the last cell", "最初、または最後のセルへ移動する");
pub const UNDO: Binding = bind(&[(Char('z'), General(GeneralAction::Undo)), (Char('Z'), General(GeneralAction::Redo))], "undo or redo a change to the message", "メッセージの変更を元に戻す、またはやり直す").labelled(2);
pub const UNDO_MOVE: Binding = bind(&[(Char('u'), General(GeneralAction::Undo))], "undo", "元に戻す");
pub const EDITING: &[Binding] = &[
    bind(&[(Up, Arrange(ArrangeAction::Count(Back))), (Down, Arrange(ArrangeAction::Count(On))), (Char('-'), Arrange(ArrangeAction::Count(Back))), (Char('+'), Arrange(ArrangeAction::Count(On)))], "go to the previous or the next arrangement", "一覧で 1 つ前、または次の並べ方にする").offer(2, ["number", "符号値"]),
    bind(&[(Char('a'), Arrange(ArrangeAction::AskLetters))], "add letters after the cursor", "カーソルの後に文字を追加する").offer(2, ["add", "追加"]),
    bind(&[(Char('x'), Arrange(ArrangeAction::Delete)), (Key::Delete, Arrange(ArrangeAction::Delete))], "delete this letter", "この文字を削除").offer(2, ["delete", "削除"]),
    bind(&[(Char('c'), Arrange(ArrangeAction::Share))], "give this message to a friend as a puzzle", "このメッセージをパズルにして、友だちに出題する").offer(8, ["challenge", "出題"]),
];
pub const PUZZLES: Binding = bind(&[(Char('p'), General(GeneralAction::Enter(ModeName::Puzzle)))], "start the puzzles, or skip to the next one", "パズルを始める、または次のパズルへ進む").labelled(1);
pub const LEAVE_ARRANGING: Binding = CANCEL.with_keys(&[(Esc, Arrange(ArrangeAction::Cancel))]).offer(3, ["step through it", "ステップ実行"]);

pub const SKIP_PUZZLE: Binding = PUZZLES.with_keys(&[(Char('p'), Puzzle(PuzzleAction::Next))]).offer(6, ["skip", "スキップ"]);
pub const NEXT_PUZZLE: Binding = CHECK.with_keys(&[(Enter, Puzzle(PuzzleAction::Next))]);
pub const DECODE_PUZZLE: Binding = DIRECTION.with_keys(&[(Char('d'), Puzzle(PuzzleAction::Decode))]).urged(["step through its decode", "復号をステップ実行"]);
pub const RESTART: Binding = bind(&[(Char('r'), Puzzle(PuzzleAction::Restart))], "start the puzzle again", "パズルを最初からやり直す").labelled(4);
pub const SHOW_NUMBER: Binding = bind(&[(Char('v'), Puzzle(PuzzleAction::ShowNumber))], "show every digit of the number", "符号値を全桁表示").urged(Puzzle(PuzzleAction::ShowNumber).label().expect("a label"));
pub const LEAVE_PUZZLE: Binding = CANCEL.with_keys(&[(Esc, Puzzle(PuzzleAction::Cancel))]).offer(2, ["leave", "やめる"]);
pub const HINT: Binding = bind(&[(Char('h'), Puzzle(PuzzleAction::Hint))], "get a hint; each further one tells more", "ヒントを見る (押すたびに詳しくなる)").labelled(0);

pub const COPY: Binding = bind(&[(Char('c'), Dialog(DialogAction::Copy))], "copy the number", "符号値をコピーする");
pub const CANCEL: Binding = bind(&[(Esc, Screen(ScreenAction::ShowStep))], "close or cancel", "閉じる、中止");
const LANGUAGE: Binding = bind(&[(Char('L'), General(GeneralAction::Language))], "switch between English and Japanese", "英語と日本語を切り替える");
const HELP: Binding = bind(&[(Char('?'), General(GeneralAction::Help))], "help", "ヘルプ").offer(1, ["help", "ヘルプ"]);
const QUIT: Binding = bind(&[(Char('q'), General(GeneralAction::Quit))], "quit", "終了").offer(2, ["quit", "終了"]);
pub const ALWAYS: &[Binding] = &[
    LANGUAGE,
    bind(&[(Char('M'), Screen(ScreenAction::Mouse))], "let the mouse select text, or click in the viewer again", "マウスで文字を選択できるようにする、または元に戻す"),
    HELP,
    QUIT,
];
/// A key that would otherwise go into an answer is a command only if the footer names it.
pub const WHILE_BOX_IS_EMPTY: &[Binding] = &[LANGUAGE.offer(1, ["Japanese", "英語"]), HELP, QUIT.offer(2, ["quit", "終了"])];
}
pub use table::*;

impl Binding {
    pub const fn offer(self, priority: u8, word: Text) -> Self {
        Self { offer: Some(Offer { word, priority, is_urged: false }), ..self }
    }

    /// In the footer, under its action's label.
    const fn labelled(self, priority: u8) -> Self {
        self.offer(priority, self.keys[0].1.label().expect("checked as the table is compiled"))
    }

    /// The same words in the help, for another mode's action.
    const fn with_keys(self, keys: &'static [(Key, Action)]) -> Self {
        Self { keys, ..self }
    }

    /// Whether it can stay a command while an answer is being typed.
    pub fn types_nothing(&self) -> bool {
        !self.keys.iter().any(|(key, _)| matches!(key, Char(_)))
    }

    pub fn unoffered(self) -> Self {
        Self { offer: None, ..self }
    }

    /// The same place in the footer, under another word.
    pub fn called(self, word: Text) -> Self {
        Self { offer: self.offer.map(|offer| Offer { word, ..offer }), ..self }
    }

    pub const fn urged(self, word: Text) -> Self {
        Self { offer: Some(Offer { word, priority: 0, is_urged: true }), ..self }
    }

    /// The keys that the footer names: the first, or a pair that go back and on.
    pub fn named(&self) -> &'static [(Key, Action)] {
        let is_pair = matches!(
            self.keys[0].1,
            Step(StepAction::Step(_) | StepAction::Symbol(_))
                | Tour(TourAction::Chapter(Back))
                | Board(BoardAction::Cursor(_))
                | Arrange(ArrangeAction::Count(_))
        );
        &self.keys[..=usize::from(is_pair)]
    }

    /// What a click on its place in the footer does.
    pub fn action(&self) -> Action {
        self.named()[self.named().len() - 1].1
    }

    pub fn key_names(&self) -> Vec<String> {
        self.keys.iter().map(|(key, _)| key.to_string()).collect()
    }
}

/// The keys that work everywhere, even while typing.
pub fn control(key: Key) -> Option<GeneralAction> {
    match key {
        Key::Ctrl('c') => Some(GeneralAction::Quit),
        Key::Ctrl('z') => Some(GeneralAction::Suspend),
        Key::Ctrl('l') => Some(GeneralAction::Repaint),
        _ => None,
    }
}

pub fn action(bindings: &[Binding], key: Key) -> Option<Action> {
    let pressed = if let Char(c) = key { Char(on_keyboard(c)) } else { key };
    let mut keys = bindings.iter().flat_map(|binding| binding.keys);
    keys.find(|(key, _)| *key == pressed).map(|&(_, action)| action)
}

/// The key that a Japanese input method makes this character from.
pub fn on_keyboard(c: char) -> char {
    match c {
        '「' | '｢' => '[',
        '」' | '｣' => ']',
        '、' | '､' => ',',
        '。' | '｡' => '.',
        '・' | '･' => '/',
        'ー' | 'ｰ' | '−' => '-',
        _ => narrow(c),
    }
}
