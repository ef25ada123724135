//! The one table of keys. Each mode takes its own from it, and those feed dispatch, the footer and
//! the help. A test holds the docs to it.

use super::{
    action::{
        Action::{self, *},
        Going::{Back, On},
        Region,
    },
    event::Key::{
        self, BackTab, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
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
    /// When room is short, the highest goes first.
    pub turn: u8,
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

pub const STEP: Binding = bind(&[(Left, Step(Back)), (Right, Step(On)), (Char('h'), Step(Back)), (Char('l'), Step(On))], "one step back, on", "1 ステップ戻る、進む").offer(3, ["step", "ステップ"]);
pub const MOVING: &[Binding] = &[
    bind(&[(Char('['), Symbol(Back)), (Char(']'), Symbol(On))], "previous, next symbol", "前の記号、次の記号").offer(12, ["symbol", "記号"]),
    bind(&[(Home, Action::End(Back)), (End, Action::End(On)), (Char('g'), Action::End(Back)), (Char('G'), Action::End(On))], "first, last step", "最初、最後のステップ"),
    bind(&[(Char(':'), AskStep)], "go to a step", "ステップ番号へ移動"),
    bind(&[(Char('/'), AskFind)], "go to a symbol or index", "記号や添字へ移動"),
];
pub const PLAY: Binding = bind(&[(Char(' '), PlayPause)], "play or pause", "再生、一時停止").offer(7, ["play", "再生"]);
pub const RUNNING: &[Binding] = &[
    bind(&[(Char('-'), Speed(Back)), (Char('+'), Speed(On)), (Char('='), Speed(On))], "slower, faster", "遅く、速く"),
    bind(&[(Char('b'), Breakpoint(None))], "breakpoint on this line", "この手順でブレーク"),
    bind(&[(Char('1'), Breakpoint(Some(0))), (Char('2'), Breakpoint(Some(1))), (Char('3'), Breakpoint(Some(2))), (Char('4'), Breakpoint(Some(3))), (Char('5'), Breakpoint(Some(4))), (Char('6'), Breakpoint(Some(5))), (Char('7'), Breakpoint(Some(6)))], "breakpoint on that line", "その番号の手順でブレーク"),
    bind(&[(Char('c'), Continue(On)), (Char('C'), Continue(Back))], "continue on, back", "次、前のブレークへ"),
];
pub const TURN: Binding = bind(&[(Char('d'), Turn)], "encode or decode", "符号化と復号の切り替え").offer(5, ["decode", "復号"]);
pub const MIRROR: Binding = bind(&[(Char('D'), Mirror)], "the same, at this step", "同じ場面のまま切り替え");
pub const MESSAGE: &[Binding] = &[
    bind(&[(Up, Scroll(Region::Message, Back)), (Down, Scroll(Region::Message, On))], "scroll the message", "メッセージをスクロール"),
    bind(&[(PageUp, Page(Back)), (PageDown, Page(On))], "a page, or else a step", "ページ送り、またはステップ"),
    bind(&[(Char('m'), CycleView)], "cells, shrunk or page", "セル、詰める、ページ").offer(13, ["view", "表示"]),
    bind(&[(Char('v'), FullValues)], "the full values", "値を全桁表示").offer(15, ["values", "全桁"]),
];
pub const LOADING: &[Binding] = &[
    bind(&[(Char('i'), AskMessage)], "type a message or number", "メッセージや数を入力").offer(8, ["type", "入力"]),
    bind(&[(Char('o'), AskFile)], "open a sample or a file", "サンプルやファイルを開く").offer(9, ["open", "開く"]),
];
pub const LENSES: &[Binding] = &[
    bind(&[(Char('j'), Scroll(Region::Lens, On)), (Char('k'), Scroll(Region::Lens, Back))], "scroll the lens", "レンズをスクロール").offer(3, ["more", "続き"]),
    bind(&[(Char('J'), Scroll(Region::Table, On)), (Char('K'), Scroll(Region::Table, Back))], "scroll the table", "頻度表をスクロール"),
    bind(&[(Tab, CycleLens(On)), (BackTab, CycleLens(Back))], "next, previous lens", "次、前のレンズ").offer(4, ["lens", "レンズ"]),
    bind(&[(Char('e'), AskSave)], "save a screen or player", "画面やプレーヤーを保存").offer(14, ["save", "保存"]),
];
pub const NEIGHBOUR: Binding = bind(&[(Char(','), Neighbour(-1)), (Char('.'), Neighbour(1))], "neighbour before, after", "前、次の並べ方");
pub const CHANGING: &[Binding] = &[
    NEIGHBOUR,
    bind(&[(Char('<'), EndOfList(Back)), (Char('>'), EndOfList(On))], "first, last arrangement", "最初、最後の並べ方"),
    bind(&[(Char('r'), Reveal)], "reveal the neighbours", "未復号のセルも表示"),
    bind(&[(Char('u'), SwitchUnit)], "characters or bytes", "文字とバイトの切り替え"),
];
pub const TOUR: Binding = bind(&[(Char('t'), Tour)], "take the tour", "ツアーを始める").offer(10, ["tour", "ツアー"]);
pub const ARRANGE: Binding = bind(&[(Char('a'), Arrange)], "arrange the letters", "文字を並べ替える").offer(6, ["arrange", "並べ替え"]);
pub const QUIZ: Binding = bind(&[(Char('p'), Quiz)], "quiz: predict each step", "クイズ: 結果を予想").offer(2, ["quiz", "クイズ"]);

pub const CHECK: Binding = bind(&[(Enter, Submit)], "check, or go on", "答え合わせ、次へ").offer(0, ["check", "答え合わせ"]);
pub const SKIP: Binding = bind(&[(Char('s'), Skip)], "skip, and see the answer", "スキップして答えを見る").offer(0, ["skip", "スキップ"]);
pub const NEXT_CARD: Binding = bind(&[(Right, Card(On)), (Char(' '), Card(On)), (Char('l'), Card(On))], "next card", "次のカード");
pub const SKIP_CARD: Binding = bind(&[(Right, Skip)], "skip, and see the answer", "スキップして答えを見る").offer(1, ["skip", "スキップ"]);
pub const PREVIOUS_CARD: Binding = bind(&[(Left, Card(Back))], "previous card", "前のカード").offer(2, ["back", "戻る"]);
pub const CLICKER: Binding = bind(&[(PageUp, Card(Back)), (PageDown, Card(On))], "back; skip or go on", "戻る、スキップか次へ");
pub const CHAPTER: Binding = bind(&[(Char('['), Chapter(Back)), (Char(']'), Chapter(On))], "previous, next chapter", "前の章、次の章").offer(9, ["chapter", "章"]);

pub const CURSOR: Binding = bind(&[(Left, Cursor(Back)), (Right, Cursor(On))], "move cursor or letter", "カーソルや文字を動かす").offer(0, ["move", "移動"]);
pub const HOLD: Binding = bind(&[(Enter, Hold), (Char(' '), Hold)], "pick up or put down", "つかむ、置く").offer(0, ["pick up", "つかむ"]);
pub const ENDS: Binding = bind(&[(Home, Action::End(Back)), (End, Action::End(On))], "to the first, last cell", "最初、最後のセルへ");
pub const UNDO: Binding = bind(&[(Char('u'), Undo)], "undo", "元に戻す").offer(2, ["undo", "元に戻す"]);
pub const EDITING: &[Binding] = &[
    bind(&[(Down, Count(Back)), (Up, Count(On)), (Char('-'), Count(Back)), (Char('+'), Count(On))], "number down, up", "数を減らす、増やす").offer(2, ["number", "数"]),
    bind(&[(Char('a'), AskLetters)], "add letters here", "ここに文字を追加").offer(2, ["add", "追加"]),
    bind(&[(Char('x'), Delete), (Key::Delete, Delete)], "delete this letter", "この文字を削除").offer(2, ["delete", "削除"]),
    bind(&[(Char('c'), Share)], "challenge a friend", "友だちに出題する").offer(8, ["challenge", "出題"]),
];
pub const PUZZLES: Binding = bind(&[(Char('p'), Puzzles)], "puzzles; the next one", "パズル、次のパズル").offer(1, ["puzzles", "パズル"]);
pub const HINT: Binding = bind(&[(Char('h'), Hint)], "a hint, and then more", "ヒント (押すたびに詳しく)").offer(0, ["hint", "ヒント"]);

pub const CANCEL: Binding = bind(&[(Esc, Cancel)], "close or cancel", "閉じる、中止");
pub const ALWAYS: &[Binding] = &[
    bind(&[(Char('L'), Language)], "English or Japanese", "英語と日本語の切り替え"),
    bind(&[(Char('M'), Mouse)], "mouse: click or select", "マウスで選択、操作"),
    bind(&[(Char('?'), Help)], "help", "ヘルプ").offer(1, ["help", "ヘルプ"]),
    bind(&[(Char('q'), Quit)], "quit", "終了").offer(3, ["quit", "終了"]),
];
}
pub use table::*;

impl Binding {
    pub const fn offer(self, turn: u8, word: Text) -> Self {
        Self { offer: Some(Offer { word, turn, is_urged: false }), ..self }
    }

    pub fn unoffered(self) -> Self {
        Self { offer: None, ..self }
    }

    /// The same place in the footer, under another word.
    pub fn called(self, word: Text) -> Self {
        Self { offer: self.offer.map(|offer| Offer { word, ..offer }), ..self }
    }

    pub fn urged(self, word: Text) -> Self {
        Self { offer: Some(Offer { word, turn: 0, is_urged: true }), ..self }
    }

    /// The keys that the footer names: the first, or a pair that go back and on.
    pub fn named(&self) -> &'static [(Key, Action)] {
        let is_pair =
            matches!(self.keys[0].1, Step(_) | Symbol(_) | Chapter(_) | Cursor(_) | Count(_));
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
pub fn control(key: Key) -> Option<Action> {
    match key {
        Key::Ctrl('c') => Some(Quit),
        Key::Ctrl('z') => Some(Suspend),
        Key::Ctrl('l') => Some(Repaint),
        Esc => Some(Cancel),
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

/// A page cannot be quit, always has the mouse, and saves by downloading.
pub fn on_a_page(binding: Binding) -> Option<Binding> {
    match binding.action() {
        Quit | Mouse => None,
        AskSave => Some(Binding {
            help: ["download the screen", "画面をダウンロード"], ..binding
        }),
        _ => Some(binding),
    }
}
