//! What each picture says of itself, in whole sentences.

pub mod closing;
pub mod digits;
pub mod lists;
pub mod pascal;
pub mod ways;

use valli::Kind;

use super::{
    closing::Closing,
    estimate::Derivation,
    grid::NumberGrid,
    ways::{Listing, Ways},
};
use crate::{
    explain::{Facts, sizes::Cost},
    subject::Stepper,
    text::{Lang, Text},
};

pub const NOTHING_TO_CODE: Text = [
    "There is nothing to code, so there is nothing to draw.",
    "符号化するものがないので、図もありません。",
];
const HIDDEN_UNTIL_ANSWERED: Text = ["Hidden until you answer.", "答えるまで隠しています。"];
const HIDDEN_UNTIL_THE_END: Text =
    ["Hidden until the last step of the quiz.", "クイズの最後のステップまで隠しています。"];

pub struct Caption {
    /// What the picture is. It stands above it.
    pub heading: String,
    /// What to see in it at this step. It stands below it, and may be empty.
    pub legend: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picture {
    Ways,
    Digits,
    Pascal,
    Neighbours,
    Sizes,
    Odds,
}

/// How much a question keeps out of the pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Veil {
    None,
    /// Whatever a later step will find.
    Future,
    /// Everything but Pascal's triangle as a plain table.
    Whole,
}

impl Veil {
    /// What stands in a picture's place, if the picture could give an answer away.
    pub fn cover(self, picture: Picture) -> Option<Text> {
        match (self, picture) {
            (_, Picture::Pascal) => None,
            (Self::Whole, _) => Some(HIDDEN_UNTIL_ANSWERED),
            (Self::Future, Picture::Neighbours | Picture::Sizes | Picture::Odds) => {
                Some(HIDDEN_UNTIL_THE_END)
            }
            _ => None,
        }
    }
}

/// What a picture shows at this step, for someone who cannot see it. Sizes needs the `cost`.
pub fn describe(
    picture: Picture,
    stepper: &Stepper,
    facts: &Facts,
    cost: Option<&Cost>,
    veil: Veil,
    lang: Lang,
) -> String {
    if let Some(cover) = veil.cover(picture) {
        return lang.pick(cover).into();
    }
    let hides_future = veil != Veil::None;
    let ways = || Ways::veiled(stepper.machine(), facts, hides_future);
    let caption = match (picture, veil) {
        (Picture::Pascal, Veil::Whole) => Some(pascal::plain_triangle(lang)),
        (Picture::Ways, Veil::None) if matches!(facts.step.kind, Kind::Remove | Kind::Offset) => {
            Closing::new(stepper, facts).map(|closing| closing::caption(&closing, facts, lang))
        }
        (Picture::Ways, _) => match ways() {
            Some(ways) if hides_future && ways.is_searching() => {
                return lang.pick(ways::HIDDEN_UNTIL_FOUND).into();
            }
            ways => ways.map(|ways| ways::caption(&ways, Listing::new(&ways).as_ref(), lang)),
        },
        (Picture::Digits, _) => {
            NumberGrid::new(stepper, facts).map(|grid| match facts.step.round {
                Some(_) => digits::grid(&grid, facts, lang),
                None => digits::odometer(stepper, facts, lang),
            })
        }
        (Picture::Pascal, _) => match (facts.step.kind, Derivation::new(facts)) {
            (Kind::Estimate, Some(derivation)) => Some(pascal::estimate(&derivation, lang)),
            (Kind::Verify, Some(derivation)) => Some(pascal::search(&derivation, lang)),
            _ => ways().map(|ways| pascal::triangle(&ways, lang)),
        },
        (Picture::Neighbours, _) => Some(lists::neighbours(stepper, lang)),
        (Picture::Sizes, _) => Some(lists::sizes(cost, lang)),
        (Picture::Odds, _) => (facts.subject.len > 0).then(|| lists::odds(None, lang)),
    };
    match caption {
        Some(Caption { heading, legend }) => {
            [heading, legend].join(lang.pick([" ", ""])).trim_end().into()
        }
        None => lang.pick(NOTHING_TO_CODE).into(),
    }
}
