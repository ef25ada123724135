//! The keys under their headings, for the help.

use super::{
    action::{Action, GeneralAction, ScreenAction, StepAction},
    keys::Binding,
};
use crate::text::Text;

const BASICS: Text = ["To begin with", "まず使うキー"];
const JUMPING: Text = ["Going straight to a step", "ステップへ移動する"];
const PLAYING: Text = ["Speed and breakpoints", "再生の速さとブレークポイント"];
const LOOKING: Text = ["Looking more closely", "詳しく見る"];
const CHANGING: Text = ["Changing the message", "メッセージを変える"];
const PRACTISING: Text = ["Learning by doing", "やってみる"];
const OTHERS: Text = ["Other keys", "その他のキー"];

/// Each heading that has any of these keys, with those keys.
pub fn sections(keys: &[Binding]) -> Vec<(Text, Vec<Binding>)> {
    let under = |title| Vec::from_iter(keys.iter().copied().filter(|key| heading(key) == title));
    let titles = [BASICS, JUMPING, PLAYING, LOOKING, CHANGING, PRACTISING, OTHERS];
    let sections = titles.into_iter().map(|title| (title, under(title)));
    sections.filter(|(_, keys)| !keys.is_empty()).collect()
}

fn heading(binding: &Binding) -> Text {
    use {GeneralAction as General, StepAction as Step};
    match binding.action() {
        Action::Step(Step::Step(_) | Step::PlayPause | Step::SwitchDirection) => BASICS,
        Action::Step(Step::Speed(_) | Step::Breakpoint(_) | Step::Continue(_)) => PLAYING,
        Action::Step(Step::SwitchUnit | Step::Neighbour(_) | Step::EndOfList(_)) => CHANGING,
        Action::Step(_) => JUMPING,
        Action::Screen(ScreenAction::CycleLens(_)) => BASICS,
        Action::Screen(ScreenAction::ShowStep | ScreenAction::Mouse) => OTHERS,
        Action::Screen(_) | Action::View(_) => LOOKING,
        Action::General(General::AskMessage | General::AskFile | General::Quit) => BASICS,
        Action::General(General::Undo | General::Redo) => CHANGING,
        Action::General(General::Enter(_)) => PRACTISING,
        Action::General(_) => OTHERS,
        // The keys of the quiz, the tour and the boards are there only while those are.
        _ => BASICS,
    }
}
