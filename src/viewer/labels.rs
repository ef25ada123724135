//! What an action is called, in the footer, on a button and in the menu alike.

use super::action::{
    Action::{self, Arrange, General, Puzzle, Quiz, Step, Tour, View},
    Going::{Back, On},
    *,
};
use crate::{subject::Direction, text::Text};

impl Action {
    /// `None` for one that only a key or the mouse asks for.
    #[rustfmt::skip]
    pub const fn label(self) -> Option<Text> {
        Some(match self {
            General(GeneralAction::Enter(ModeName::Stepping)) => ["steps", "ステップ"],
            General(GeneralAction::Enter(ModeName::Tour)) => ["tour", "ツアー"],
            General(GeneralAction::Enter(ModeName::Arranging)) => ["arrange", "並べ替え"],
            General(GeneralAction::Enter(ModeName::Puzzle)) => ["puzzles", "パズル"],
            General(GeneralAction::Enter(ModeName::Quiz)) => ["quiz", "クイズ"],
            General(GeneralAction::Undo) => ["undo", "元に戻す"],
            General(GeneralAction::Redo) => ["redo", "やり直す"],
            General(GeneralAction::AskSave) => ["download a picture", "図をダウンロード"],
            View(ViewAction::FullValues) => ["every digit of the values", "値を全桁表示"],
            View(ViewAction::Reveal) => ["reveal or hide a decode’s neighbours", "「前後」の未復号セルの表示を切り替える"],
            Step(StepAction::Step(Back)) | Tour(TourAction::Card(Back) | TourAction::Leave) => ["back", "戻る"],
            Step(StepAction::Step(On)) | Tour(TourAction::Card(On)) | Puzzle(PuzzleAction::Next) => ["next", "次へ"],
            Step(StepAction::Play | StepAction::PlayPause) => ["play", "再生"],
            Step(StepAction::Pause) => ["pause", "一時停止"],
            Step(StepAction::Start(Direction::Encode)) => ["encode", "符号化へ"],
            Step(StepAction::Start(Direction::Decode)) => ["decode", "復号へ"],
            Step(StepAction::End(Back)) => ["first step", "最初のステップ"],
            Step(StepAction::End(On)) => ["last step", "最後のステップ"],
            Step(StepAction::Symbol(Back)) => ["previous symbol", "前の記号"],
            Step(StepAction::Symbol(On)) => ["next symbol", "次の記号"],
            Step(StepAction::AskStep) => ["a step by its number", "番号でステップを指定"],
            Step(StepAction::AskFind) => ["a symbol or an index", "記号や添字を指定"],
            Step(StepAction::Continue(Back)) => ["previous breakpoint", "前のブレークポイント"],
            Step(StepAction::Continue(On)) => ["next breakpoint", "次のブレークポイント"],
            Step(StepAction::SwitchDirectionHere) => ["this step, going the other way", "逆向きの同じ場面"],
            Step(StepAction::Neighbour(-1)) => ["previous arrangement", "前の並べ方"],
            Step(StepAction::Neighbour(1)) => ["next arrangement", "次の並べ方"],
            Step(StepAction::EndOfList(Back)) => ["first arrangement", "最初の並べ方"],
            Step(StepAction::EndOfList(On)) => ["last arrangement", "最後の並べ方"],
            Step(StepAction::SwitchUnit) => ["switch between characters and bytes", "文字とバイトを切り替える"],
            Quiz(QuizAction::Skip) | Tour(TourAction::Skip) => ["show me", "答えを見る"],
            Quiz(QuizAction::Leave) => ["end quiz", "終了"],
            Arrange(ArrangeAction::Count(Back)) => ["number − 1", "符号値 − 1"],
            Arrange(ArrangeAction::Count(On)) => ["number + 1", "符号値 + 1"],
            Arrange(ArrangeAction::AskLetters) => ["add letters", "文字を追加"],
            Arrange(ArrangeAction::Delete) => ["delete this letter", "この文字を削除"],
            Arrange(ArrangeAction::Share) => ["challenge a friend", "友だちに出題する"],
            Tour(TourAction::Restart) => ["try again", "もう一度解く"],
            Puzzle(PuzzleAction::Hint) => ["hint", "ヒント"],
            Puzzle(PuzzleAction::Restart) => ["restart", "最初から"],
            Puzzle(PuzzleAction::ShowNumber) => ["show the number", "符号値を表示"],
            Puzzle(PuzzleAction::Decode) => ["see its decode", "復号を見る"],
            _ => return None,
        })
    }
}
