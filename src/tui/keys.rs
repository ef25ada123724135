//! The one table of keys. Dispatch, the footer and the help read it, and a test holds the docs to it.

use super::{
    action::{
        Action::{self, *},
        Going::{Back, On},
        Region,
    },
    event::Key::{
        self, BackTab, Char, Down, End, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
    },
};
use crate::text::narrow;

pub struct Binding {
    pub keys: &'static [(Key, Action)],
    /// In English and Japanese.
    pub help: [&'static str; 2],
    /// A word for the footer, if it earns a place there, and its turn when room is short.
    pub hint: Option<(u8, [&'static str; 2])>,
}

const fn bind(
    keys: &'static [(Key, Action)],
    english: &'static str,
    japanese: &'static str,
) -> Binding {
    Binding { keys, help: [english, japanese], hint: None }
}

#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    bind(&[(Left, Step(Back)), (Right, Step(On)), (Char('h'), Step(Back)), (Char('l'), Step(On))], "one step back, on", "1 ステップ戻る、進む").hint(3, "step", "ステップ"),
    bind(&[(Char('['), Symbol(Back)), (Char(']'), Symbol(On))], "previous, next symbol", "前の記号、次の記号").hint(12, "symbol", "記号"),
    bind(&[(Home, Action::End(Back)), (End, Action::End(On)), (Char('g'), Action::End(Back)), (Char('G'), Action::End(On))], "first, last step", "最初、最後のステップ"),
    bind(&[(Char(':'), AskStep)], "go to a step", "ステップ番号へ移動"),
    bind(&[(Char('/'), AskFind)], "go to a symbol or index", "記号や添字へ移動"),
    bind(&[(Char(' '), PlayPause)], "play or pause", "再生、一時停止").hint(7, "play", "再生"),
    bind(&[(Char('-'), Speed(Back)), (Char('+'), Speed(On)), (Char('='), Speed(On))], "slower, faster", "遅く、速く"),
    bind(&[(Char('b'), Breakpoint(None))], "breakpoint on this line", "この行でブレーク"),
    bind(&[(Char('1'), Breakpoint(Some(0))), (Char('2'), Breakpoint(Some(1))), (Char('3'), Breakpoint(Some(2))), (Char('4'), Breakpoint(Some(3))), (Char('5'), Breakpoint(Some(4))), (Char('6'), Breakpoint(Some(5))), (Char('7'), Breakpoint(Some(6)))], "breakpoint on that line", "その番号の行でブレーク"),
    bind(&[(Char('c'), Continue(On)), (Char('C'), Continue(Back))], "continue on, back", "次、前の停止位置へ"),
    bind(&[(Up, Scroll(Region::Message, Back)), (Down, Scroll(Region::Message, On))], "scroll the message", "メッセージをスクロール"),
    bind(&[(PageUp, Page(Back)), (PageDown, Page(On))], "scroll it by a page", "ページ単位でスクロール"),
    bind(&[(Char('k'), Scroll(Region::Lens, Back)), (Char('j'), Scroll(Region::Lens, On))], "scroll the lens", "レンズをスクロール").hint(3, "more", "続き"),
    bind(&[(Char('K'), Scroll(Region::Table, Back)), (Char('J'), Scroll(Region::Table, On))], "scroll the table", "頻度表をスクロール"),
    bind(&[(Char('d'), Turn)], "encode or decode", "符号化と復号の切り替え").hint(5, "decode", "復号"),
    bind(&[(Char('D'), Mirror)], "the same, at this step", "対応するステップへ反転"),
    bind(&[(Tab, CycleLens(On)), (BackTab, CycleLens(Back))], "next, previous lens", "次、前のレンズ").hint(4, "lens", "レンズ"),
    bind(&[(Char('m'), CycleView)], "cells, shrunk or page", "セル、詰める、ページ").hint(13, "view", "表示"),
    bind(&[(Char('i'), AskMessage)], "type a message or number", "メッセージや数を入力").hint(8, "type", "入力"),
    bind(&[(Char('o'), AskFile)], "open a sample or a file", "サンプルやファイルを開く").hint(9, "open", "開く"),
    bind(&[(Char('e'), AskSave)], "save a screen or player", "画面やプレーヤーを保存").hint(14, "save", "保存"),
    bind(&[(Char('t'), Tour)], "take the tour", "ツアーを始める").hint(10, "tour", "ツアー"),
    bind(&[(Char('p'), Predict)], "quiz: predict each step", "クイズ: 結果を予想").hint(2, "quiz", "クイズ"),
    bind(&[(Char('v'), FullValues)], "the full values", "値を全桁表示").hint(15, "values", "全桁"),
    bind(&[(Char('u'), SwitchUnit)], "characters or bytes", "文字とバイトの切り替え"),
    bind(&[(Char(','), Neighbour(-1)), (Char('.'), Neighbour(1))], "neighbour before, after", "前、次の並べ方"),
    bind(&[(Char('<'), EndOfList(Back)), (Char('>'), EndOfList(On))], "first, last arrangement", "最初、最後の並べ方"),
    bind(&[(Char('r'), Reveal)], "reveal the neighbours", "未復号のセルも表示"),
    bind(&[(Char('L'), Language)], "English or Japanese", "英語と日本語の切り替え"),
    bind(&[(Char('M'), Mouse)], "mouse: click or select", "マウスで選択、操作"),
    bind(&[(Esc, Cancel)], "close or cancel", "閉じる、中止"),
    bind(&[(Char('?'), Help)], "help", "ヘルプ").hint(0, "help", "ヘルプ"),
    bind(&[(Char('q'), Quit)], "quit", "終了").hint(1, "quit", "終了"),
];

impl Binding {
    const fn hint(self, turn: u8, english: &'static str, japanese: &'static str) -> Self {
        Self { hint: Some((turn, [english, japanese])), ..self }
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
        _ => None,
    }
}

pub fn action(key: Key) -> Option<Action> {
    // A Japanese input method sends full-width forms.
    let pressed = if let Char(c) = key { Char(narrow(c)) } else { key };
    let mut keys = BINDINGS.iter().flat_map(|binding| binding.keys);
    keys.find(|(key, _)| *key == pressed).map(|&(_, action)| action)
}
