//! A letter that passes several others at once, which can change several sums.

use std::sync::Arc;

use valli::{BigUint, Symbol};

use crate::{
    subject::Stepper,
    text::{Figure, Lang, about, tr},
};

/// More sums than this are counted, and not named.
const MOST_NAMED: usize = 3;

#[derive(Clone)]
pub struct Carry {
    pub symbol: Symbol,
    /// In cells, and negative to the left.
    pub distance: isize,
    /// The encode of the arrangement that it left, at its last step.
    pub before: Arc<Stepper>,
}

impl Carry {
    pub(super) fn why(&self, after: &Stepper, lang: Lang) -> String {
        let (old, new) = (self.before.machine(), after.machine());
        let sum = |symbol| {
            let (from, to) = old.digit(symbol).zip(new.digit(symbol))?;
            let (s, change) = (after.subject.label(symbol), change(from, to, lang)?);
            Some(tr!(lang, "the sum for ‘{s}’ {change}", "「{s}」の二項和は {change}"))
        };
        let sums = Vec::from_iter(new.plan().rounds().iter().filter_map(|round| sum(round.symbol)));
        let sums = match sums.len() {
            ..=MOST_NAMED => sums.join(lang.pick([", and ", "、"])),
            count => tr!(
                lang,
                "the sums of {count} symbols changed",
                "{count} 種類の記号の二項和が変わり"
            ),
        };
        let [from, to] =
            [old, new].map(|machine| machine.current().accumulator.unwrap_or_default());
        let (change, s) =
            (change(&from, &to, lang).unwrap_or_default(), after.subject.label(self.symbol));
        let (side, cells) =
            (if self.distance < 0 { ["left", "左"] } else { ["right", "右"] }, self.distance.abs());
        let ends = Figure::new(&from).short().zip(Figure::new(&to).short());
        let ends =
            ends.map(|(from, to)| tr!(lang, ", from {from} to {to}", " ({from} から {to} へ)"));
        let (side, ends) = (lang.pick(side), ends.unwrap_or_default());
        tr!(
            lang,
            "‘{s}’ moved {cells} cells {side}, so {sums}. Each sum is multiplied by its combiner, so the number {change}{ends}.",
            "「{s}」が{side}へ {cells} セル動いて、{sums}ました。それぞれに結合係数が掛かるので、符号値は {change}ました{ends}。",
        )
    }
}

/// `grew by 3`, or `None` if they are equal.
fn change(from: &BigUint, to: &BigUint, lang: Lang) -> Option<String> {
    let gap = Figure::new(&(from.max(to) - from.min(to)));
    let (about, verb) = (
        about(gap.is_rounded(), lang),
        if to > from { ["grew", "増え"] } else { ["fell", "減り"] },
    );
    let verb = lang.pick(verb);
    (from != to).then(|| tr!(lang, "{verb} by {about}{gap}", "{about}{gap} {verb}"))
}
