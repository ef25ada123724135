//! Stepping through the message, with nothing hidden.

use super::Then;
use crate::{
    subject::Direction,
    viewer::{
        action::{Action, Going, StepAction},
        app::App,
        content::{Content, Welcome},
        keys::*,
    },
};

#[derive(Default)]
pub struct Stepping {
    /// Nothing has been done yet, so the screen says what the program is.
    is_new: bool,
}

impl Stepping {
    /// As the program starts.
    pub fn opening(app: &App) -> Self {
        Self { is_new: app.step() == 0 && app.facts.direction == Direction::Encode }
    }

    pub fn act(&mut self, app: &mut App, action: StepAction) -> Then {
        self.is_new &= app.run(action).is_none();
        Then::Stay
    }

    pub fn content(&self, app: &App) -> Content {
        let is_new = self.is_new && app.audience.has_controls();
        let step = if app.step() == 0 && !is_new { STEP.urged(["step", "進む"]) } else { STEP };
        let play = if app.playback.is_playing() { PLAY.called(["pause", "停止"]) } else { PLAY };
        let keys = [
            &[step][..],
            MOVING,
            &[play],
            RUNNING,
            &[direction_key(app), DIRECTION_HERE],
            LENSES,
            MESSAGE,
            LOADING,
            CHANGING,
            &[if app.can_undo() { UNDO } else { UNDO.unoffered() }],
            &[TOUR, ARRANGE, QUIZ, CANCEL],
            ALWAYS,
        ];
        let play = if app.playback.is_playing() { StepAction::Pause } else { StepAction::Play };
        Content {
            welcome: is_new.then_some(WELCOME),
            keys: keys.concat(),
            buttons: vec![StepAction::Step(Going::Back).into(), play.into(), onwards(app)],
            ..Content::default()
        }
    }
}

/// After the last step, the way on is the other direction.
pub fn onwards(app: &App) -> Action {
    match app.step() < app.last_step() {
        true => StepAction::Step(Going::On).into(),
        false => StepAction::Start(app.facts.direction.opposite()).into(),
    }
}

const WELCOME: Welcome = Welcome {
    title: ["Valli encoding: a message as one number", "Valli 符号: メッセージを 1 つの番号にする"],
    offers: [
        (
            STEP.urged(["step", "ステップ"]),
            ["watch this message being encoded", "このメッセージの符号化を見る"],
        ),
        (
            OPEN.urged(["open", "開く"]),
            ["load a file, or press i to type", "ファイルを使う (入力は i)"],
        ),
        (TOUR.urged(["tour", "ツアー"]), ["learn to do it by hand", "手計算の方法を学ぶ"]),
        (
            ARRANGE.urged(["arrange", "並べ替え"]),
            ["move letters, watch the number", "文字を動かして符号値を見る"],
        ),
    ],
};

pub fn direction_key(app: &App) -> Binding {
    match app.facts.direction {
        Direction::Decode => DIRECTION.called(["encode", "符号化"]),
        _ if app.step() == app.last_step() => DIRECTION.urged(["decode it", "復号する"]),
        Direction::Encode => DIRECTION,
    }
}
