//! The keys for stepping through a message, looking at it and changing it.

use super::binding::{Binding, bind};
use crate::viewer::{
    Key::{BackTab, Char, Down, End, Home, Left, PageDown, PageUp, Right, Tab, Up},
    action::{
        Action::{General, Screen, Step, View},
        GeneralAction,
        Going::{Back, On},
        ModeName, Region, ScreenAction, StepAction, ViewAction,
    },
};

pub const STEP: Binding = bind(
    &[
        (Left, Step(StepAction::Step(Back))),
        (Right, Step(StepAction::Step(On))),
        (Char('h'), Step(StepAction::Step(Back))),
        (Char('l'), Step(StepAction::Step(On))),
    ],
    "go back or forward one step",
    "1 ステップ戻る、または進む",
)
.offer(2, ["step", "移動"]);

pub const MOVING: &[Binding] = &[
    bind(
        &[(Char('['), Step(StepAction::Symbol(Back))), (Char(']'), Step(StepAction::Symbol(On)))],
        "go to the previous or the next symbol",
        "前の記号、または次の記号へ移動する",
    )
    .offer(12, ["symbol", "記号"]),
    bind(
        &[
            (Home, Step(StepAction::End(Back))),
            (End, Step(StepAction::End(On))),
            (Char('g'), Step(StepAction::End(Back))),
            (Char('G'), Step(StepAction::End(On))),
        ],
        "go to the first or the last step",
        "最初、または最後のステップへ移動する",
    ),
    bind(
        &[(Char(':'), Step(StepAction::AskStep))],
        "go to a step by its number",
        "ステップの番号を入力して移動する",
    ),
    bind(
        &[(Char('/'), Step(StepAction::AskFind))],
        "go to the step for a symbol or an index",
        "記号か添字を入力して、そのステップへ移動する",
    ),
];

pub const PLAY: Binding =
    bind(&[(Char(' '), Step(StepAction::PlayPause))], "play or pause", "再生、一時停止")
        .labelled(3);

pub const RUNNING: &[Binding] = &[
    bind(
        &[
            (Char('-'), Step(StepAction::Speed(Back))),
            (Char('+'), Step(StepAction::Speed(On))),
            (Char('='), Step(StepAction::Speed(On))),
        ],
        "play slower or faster",
        "再生を遅くする、または速くする",
    ),
    bind(
        &[(Char('b'), Step(StepAction::Breakpoint(None)))],
        "set or clear a breakpoint, which stops play at this kind of step",
        "この種類のステップで再生を止めるブレークポイントを置く、または外す",
    ),
    bind(
        &[
            (Char('1'), Step(StepAction::Breakpoint(Some(0)))),
            (Char('2'), Step(StepAction::Breakpoint(Some(1)))),
            (Char('3'), Step(StepAction::Breakpoint(Some(2)))),
            (Char('4'), Step(StepAction::Breakpoint(Some(3)))),
            (Char('5'), Step(StepAction::Breakpoint(Some(4)))),
            (Char('6'), Step(StepAction::Breakpoint(Some(5)))),
            (Char('7'), Step(StepAction::Breakpoint(Some(6)))),
        ],
        "set or clear a breakpoint on that line of the Code lens",
        "「コード」のその番号の手順にブレークポイントを置く、または外す",
    ),
    bind(
        &[
            (Char('c'), Step(StepAction::Continue(On))),
            (Char('C'), Step(StepAction::Continue(Back))),
        ],
        "go to the next or the previous breakpoint",
        "次、または前のブレークポイントへ移動する",
    ),
];

pub const DIRECTION: Binding = bind(
    &[(Char('d'), Step(StepAction::SwitchDirection))],
    "switch between the encode and the decode",
    "符号化と復号を切り替える",
)
.offer(4, ["decode", "復号"]);

pub const DIRECTION_HERE: Binding = bind(
    &[(Char('D'), Step(StepAction::SwitchDirectionHere))],
    "switch direction, and go to the matching step",
    "符号化と復号を切り替えて、対応するステップへ移動する",
);

pub const MESSAGE: &[Binding] = &[
    bind(
        &[
            (Up, Screen(ScreenAction::Scroll(Region::Message, Back))),
            (Down, Screen(ScreenAction::Scroll(Region::Message, On))),
        ],
        "scroll the message",
        "メッセージをスクロール",
    ),
    bind(
        &[(PageUp, Screen(ScreenAction::Page(Back))), (PageDown, Screen(ScreenAction::Page(On)))],
        "scroll a long message; step through a short one",
        "長いメッセージはページを送り、短いメッセージは 1 ステップ動く",
    ),
    bind(
        &[(Char('m'), Screen(ScreenAction::CycleView))],
        "show the message as all its cells, its free cells or a page of text",
        "メッセージの表示の切り替え (すべてのセル、空きセルだけ、文章)",
    )
    .offer(13, ["view", "表示"]),
    bind(
        &[(Char('v'), View(ViewAction::FullValues))],
        "show every digit of this step’s values",
        "このステップの値を全桁表示する",
    )
    .offer(15, ["values", "全桁"]),
];

pub const OPEN: Binding = bind(
    &[(Char('o'), General(GeneralAction::AskFile))],
    "open a sample or a file",
    "サンプルやファイルを開く",
)
.offer(3, ["open", "開く"]);

pub const LOADING: &[Binding] = &[
    bind(
        &[(Char('i'), General(GeneralAction::AskMessage))],
        "type a message to encode, or a number to decode",
        "符号化するメッセージ、または復号する符号値を入力する",
    )
    .offer(3, ["type", "入力"]),
    OPEN,
];

pub const LENSES: &[Binding] = &[
    bind(
        &[
            (Char('j'), Screen(ScreenAction::Scroll(Region::Lens, On))),
            (Char('k'), Screen(ScreenAction::Scroll(Region::Lens, Back))),
        ],
        "scroll the lens",
        "レンズをスクロール",
    )
    .offer(5, ["more", "続き"]),
    bind(
        &[
            (Char('J'), Screen(ScreenAction::Scroll(Region::Table, On))),
            (Char('K'), Screen(ScreenAction::Scroll(Region::Table, Back))),
        ],
        "scroll the table",
        "頻度表をスクロール",
    ),
    bind(
        &[
            (Tab, Screen(ScreenAction::CycleLens(On))),
            (BackTab, Screen(ScreenAction::CycleLens(Back))),
        ],
        "show the next or the previous lens",
        "次、または前のレンズを表示する",
    )
    .offer(5, ["lens", "レンズ"]),
    bind(
        &[(Char('e'), General(GeneralAction::AskSave))],
        "save this screen, or a player for a browser",
        "この画面、またはブラウザー用のプレーヤーを保存する",
    )
    .offer(14, ["save", "保存"]),
];

pub const NEIGHBOUR: Binding = bind(
    &[(Char(','), Step(StepAction::Neighbour(-1))), (Char('.'), Step(StepAction::Neighbour(1)))],
    "change the message to the previous or the next arrangement",
    "メッセージを、一覧で 1 つ前、または次の並べ方に変える",
);

pub const CHANGING: &[Binding] = &[
    NEIGHBOUR,
    bind(
        &[
            (Char('<'), Step(StepAction::EndOfList(Back))),
            (Char('>'), Step(StepAction::EndOfList(On))),
        ],
        "change the message to the first or the last arrangement",
        "メッセージを、一覧で最初、または最後の並べ方に変える",
    ),
    bind(
        &[(Char('r'), View(ViewAction::Reveal))],
        "in a decode, let the Neighbours lens show the cells that are still unknown",
        "復号中の「前後」に、まだ復号していないセルも表示する",
    ),
    bind(
        &[(Char('u'), Step(StepAction::SwitchUnit))],
        "count the message in characters or in bytes",
        "メッセージを文字で数えるか、バイトで数えるかを切り替える",
    ),
];

pub const TOUR: Binding = bind(
    &[(Char('t'), General(GeneralAction::Enter(ModeName::Tour)))],
    "take the tour",
    "ツアーを始める",
)
.labelled(6);

pub const ARRANGE: Binding = bind(
    &[(Char('a'), General(GeneralAction::Enter(ModeName::Arranging)))],
    "move the letters, and watch the number",
    "文字を並べ替えて、符号値の変化を見る",
)
.labelled(9);

pub const QUIZ: Binding = bind(
    &[(Char('p'), General(GeneralAction::Enter(ModeName::Quiz)))],
    "start or end the quiz, in which you predict each step",
    "各ステップの結果を予想するクイズを始める、または終える",
)
.labelled(8);
