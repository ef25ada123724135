//! Stepping through the message, with nothing hidden.

use super::Activity;
use crate::{
    subject::Direction,
    text::{Lang, tr},
    tui::{
        action::Action,
        app::{
            App,
            stage::{Card, Stage, Tone},
        },
        keys::*,
    },
};

pub struct Stepping;

impl Activity for Stepping {
    fn stage(&self, app: &App) -> Stage {
        let is_new = app.moves == 0
            && app.facts.direction == Direction::Encode
            && app.audience.has_controls();
        let step = if app.step() == 0 && !is_new { STEP.urged(["step", "進む"]) } else { STEP };
        let play = if app.playback.is_playing() { PLAY.called(["pause", "停止"]) } else { PLAY };
        let keys = [
            &[step][..],
            MOVING,
            &[play],
            RUNNING,
            &[turn(app), MIRROR],
            LENSES,
            MESSAGE,
            LOADING,
            CHANGING,
            &[TOUR, ARRANGE, QUIZ, CANCEL],
            ALWAYS,
        ];
        Stage { card: is_new.then(|| welcome(app.lang)), keys: keys.concat(), ..Stage::default() }
    }

    fn act(&mut self, _: &mut App, action: Action) -> Option<Action> {
        Some(action)
    }
}

fn welcome(lang: Lang) -> Card {
    let what = tr!(
        lang,
        "List every arrangement of its letters, and keep only its place in the list.",
        "文字の並べ方をすべて一覧にし、その中での番号だけを残します。"
    );
    Card {
        title: Some(tr!(
            lang,
            "Valli encoding: a message as one number",
            "Valli 符号: メッセージを 1 つの数に"
        )),
        paragraphs: vec![(Tone::Plain, what)],
        choices: vec![
            (
                TOUR.urged(["tour", "ツアー"]),
                ["learn it by hand, in ten minutes", "10 分で、手計算できるように"],
            ),
            (
                STEP.urged(["step", "ステップ"]),
                ["watch this message being encoded", "このメッセージの符号化を見る"],
            ),
            (
                ARRANGE.urged(["arrange", "並べ替え"]),
                ["move letters, watch the number", "文字を動かして、数の変化を見る"],
            ),
        ],
        ..Card::default()
    }
}

pub fn turn(app: &App) -> Binding {
    match app.facts.direction {
        Direction::Decode => TURN.called(["encode", "符号化"]),
        _ if app.step() == app.last_step() => TURN.urged(["decode it", "復号する"]),
        Direction::Encode => TURN,
    }
}
