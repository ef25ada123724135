//! What moving a letter does to the number, and how to reach a number that is wanted.

pub mod puzzles;
#[cfg(test)]
mod tests;

use valli::{Index, Position, Progress, Symbol};

use super::{
    Amount,
    pictures::grid::combiner,
    worked::{WorkedExample, places},
};
use crate::{
    subject::Stepper,
    text::{Lang, ordinal, tr},
};

/// The columns for a long figure in a sentence.
const FIGURE: usize = 10;

/// Two neighbouring cells that differ change places. Only the sum of the symbol that comes first in
/// the table changes, and by Pascal's rule, C(p + 1, k) - C(p, k) = C(p, k - 1).
#[derive(Clone, Copy)]
pub struct Swap {
    pub symbol: Symbol,
    pub k: usize,
    /// The left one of its two positions.
    pub position: Position,
    pub is_rightwards: bool,
}

impl Swap {
    /// Of this cell and the next, before they are swapped.
    pub fn new(cells: &[Symbol], Index(left): Index) -> Option<Self> {
        let (a, b) = (*cells.get(left)?, *cells.get(left + 1)?);
        let (symbol, before) = (a.min(b), &cells[..left]);
        (a != b).then(|| Self {
            symbol,
            k: 1 + before.iter().filter(|&&cell| cell == symbol).count(),
            position: Position(before.iter().filter(|&&cell| cell >= symbol).count()),
            is_rightwards: a == symbol,
        })
    }

    pub fn binomial(&self) -> Amount {
        Amount::binomial(self.position.0, self.k - 1)
    }

    pub fn why(&self, stepper: &Stepper, lang: Lang) -> String {
        let (s, p, below) = (stepper.subject.label(self.symbol), self.position.0, self.k - 1);
        let (binomial, combiner) = (self.binomial(), combiner(stepper, self.symbol));
        let [change, binomial, combiner] =
            [binomial * combiner, binomial, combiner].map(|amount| amount.fit(FIGURE));
        let (side, sign) =
            if self.is_rightwards { (["right", "右"], '+') } else { (["left", "左"], '-') };
        let side = lang.pick(side);
        tr!(
            lang,
            "‘{s}’ went {side}: sum {sign}C({p}, {below}) = {sign}{binomial}, so number {sign}{binomial} × {combiner} = {sign}{change}.",
            "「{s}」が{side}へ: 二項和は {sign}C({p}, {below}) = {sign}{binomial}、数は {sign}{binomial} × {combiner} = {sign}{change}。",
        )
    }
}

/// How a number is made of its sums, from an encode's last step.
pub fn digits(whole: &Stepper) -> Option<String> {
    if !(2..=7).contains(&whole.subject.distinct()) {
        return None;
    }
    Some(WorkedExample::new(&whole.message(&Progress::default()).ok()?)?.products())
}

/// The next thing to put right. Later symbols come first, since an earlier one can then move
/// without changing their sums.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fault {
    pub symbol: Symbol,
    /// The last of its cells that is out of place.
    k: usize,
    is: Position,
    should_be: Position,
}

impl Fault {
    /// How many hints it has, each telling more.
    pub const HINTS: usize = 3;

    pub fn find(cells: &[Symbol], goal: &[Symbol]) -> Option<Self> {
        let last = cells.iter().max()?;
        (0..last.0).rev().map(Symbol).find_map(|symbol| {
            let positions = |cells: &[Symbol]| {
                Vec::from_iter(places(cells, symbol).into_iter().map(|(_, position)| position))
            };
            let (is, should_be) = (positions(cells), positions(goal));
            let at = is.iter().zip(&should_be).rposition(|(a, b)| a != b)?;
            Some(Self { symbol, k: at + 1, is: is[at], should_be: should_be[at] })
        })
    }

    /// `goal` is the encode of the wanted arrangement, at its last step.
    pub fn hint(&self, stage: usize, goal: &Stepper, lang: Lang) -> String {
        let Self { symbol, k, is: Position(is), should_be: Position(should_be) } = *self;
        let (s, kth) = (goal.subject.label(symbol), ordinal(k));
        let sum = goal.machine().digit(symbol).map_or(Amount::ZERO, Amount::of).fit(FIGURE);
        match stage {
            0 if is < should_be => tr!(
                lang,
                "Work on ‘{s}’ next: its sum is too low.",
                "次は「{s}」です。二項和が小さすぎます。"
            ),
            0 => tr!(
                lang,
                "Work on ‘{s}’ next: its sum is too high.",
                "次は「{s}」です。二項和が大きすぎます。"
            ),
            1 => tr!(
                lang,
                "Divide the number by each radix in turn, from the top. The remainder at ‘{s}’ is {sum}: the sum that it needs.",
                "数を、上の行から順に基数で割っていきます。「{s}」の行での余り {sum} が、必要な二項和です。",
            ),
            _ => tr!(
                lang,
                "For the sum {sum}, the {kth} ‘{s}’ belongs at position {should_be}, not {is}.",
                "二項和が {sum} なら、{k} 個目の「{s}」の位置は {is} ではなく {should_be} です。",
            ),
        }
    }
}
