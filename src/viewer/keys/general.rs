//! The keys that belong to no one mode.

use super::binding::{Binding, bind};
use crate::viewer::{
    Key::{Char, Esc},
    action::{
        Action::{Dialog, General, Screen},
        DialogAction, GeneralAction, ScreenAction,
    },
};

pub const COPY: Binding =
    bind(&[(Char('c'), Dialog(DialogAction::Copy))], "copy the number", "符号値をコピーする");

pub const CANCEL: Binding =
    bind(&[(Esc, Screen(ScreenAction::ShowStep))], "close or cancel", "閉じる、中止");

const LANGUAGE: Binding = bind(
    &[(Char('L'), General(GeneralAction::Language))],
    "switch between English and Japanese",
    "英語と日本語を切り替える",
);

const HELP: Binding = bind(&[(Char('?'), General(GeneralAction::Help))], "help", "ヘルプ")
    .offer(1, ["help", "ヘルプ"]);

const QUIT: Binding =
    bind(&[(Char('q'), General(GeneralAction::Quit))], "quit", "終了").offer(2, ["quit", "終了"]);

pub const ALWAYS: &[Binding] = &[
    LANGUAGE,
    bind(
        &[(Char('M'), Screen(ScreenAction::Mouse))],
        "let the mouse select text, or click in the viewer again",
        "マウスで文字を選択できるようにする、または元に戻す",
    ),
    HELP,
    QUIT,
];

/// A key that would otherwise go into an answer is a command only if the footer names it.
pub const WHILE_BOX_IS_EMPTY: &[Binding] =
    &[LANGUAGE.offer(1, ["Japanese", "英語"]), HELP, QUIT.offer(2, ["quit", "終了"])];
