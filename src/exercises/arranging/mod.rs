//! What moving a letter does to the number, and how to reach a number that is wanted.

mod carry;
pub mod puzzles;
#[cfg(test)]
mod tests;

use valli::{Index, Position, Progress, Symbol};

pub use self::carry::Carry;
use crate::{
    explain::{
        Amount, formula,
        pictures::grid::combiner,
        worked::{WorkedExample, places},
    },
    subject::Stepper,
    text::{Lang, ordinal, tr},
};

/// A hint shows all the digits that an `Amount` keeps.
const EXACT_FIGURE: usize = 20;

/// What the user did to a letter in one go.
#[derive(Clone)]
pub enum Move {
    /// It went one cell.
    Swap(Swap),
    /// It went further.
    Carry(Carry),
}

impl Move {
    /// What it did to the sums, and so to the number. `finished` is the encode of the new arrangement.
    pub fn why(&self, finished: &Stepper, lang: Lang) -> String {
        match self {
            Self::Swap(swap) => swap.why(finished, lang),
            Self::Carry(carry) => carry.why(finished, lang),
        }
    }
}

/// Two neighbouring cells that differ change places. Only the sum of the symbol that comes first in
/// the table changes, and by Pascal's rule, C(p + 1, k) - C(p, k) = C(p, k - 1).
#[derive(Clone, Copy)]
pub struct Swap {
    pub symbol: Symbol,
    /// The symbol that it passes, which may be the one that the user holds.
    other: Symbol,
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
            other: a.max(b),
            k: 1 + before.iter().filter(|&&cell| cell == symbol).count(),
            position: Position(before.iter().filter(|&&cell| cell >= symbol).count()),
            is_rightwards: a == symbol,
        })
    }

    pub fn binomial(&self) -> Amount {
        Amount::binomial(self.position.0, self.k - 1)
    }

    fn why(&self, stepper: &Stepper, lang: Lang) -> String {
        let (s, k, Position(left)) = (stepper.subject.label(self.symbol), self.k, self.position);
        // Rounded, the two binomials could look alike.
        let term = |n: usize| match Amount::binomial(left + 1, k).is_rounded() {
            true => formula::binomial(n, k),
            false => format!("{} = {}", formula::binomial(n, k), Amount::binomial(n, k)),
        };
        let (gain, combiner) = (self.binomial(), combiner(stepper, self.symbol));
        let (change, equals) = (combiner * gain, (combiner * gain).equals());
        let (side, verb, from, to) = match self.is_rightwards {
            true => (["right", "右"], ["grew", "増え"], term(left), term(left + 1)),
            false => (["left", "左"], ["fell", "減り"], term(left + 1), term(left)),
        };
        let (side, verb) = (lang.pick(side), lang.pick(verb));
        let other = stepper.subject.label(self.other);
        tr!(
            lang,
            "‘{s}’ moved {side} past ‘{other}’: {from} became {to}, so its sum {verb} by {gain}. Its combiner is {combiner}, so the number {verb} by {combiner} × {gain} {equals} {change}.",
            "「{s}」が「{other}」の{side}へ動いて {from} が {to} になり、二項和は {gain} {verb}ました。結合係数は {combiner} なので、符号値は {combiner} × {gain} {equals} {change} {verb}ました。",
        )
    }
}

/// How a number is made of its sums, from an encode's last step.
pub fn digits(finished: &Stepper) -> Option<String> {
    if !(2..=7).contains(&finished.subject.distinct()) {
        return None;
    }
    Some(WorkedExample::new(&finished.message(&Progress::default()).ok()?)?.products())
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

    /// The hint after `given` others. `goal` is the encode of the wanted arrangement, at its last step.
    pub fn hint(&self, given: usize, goal: &Stepper, lang: Lang) -> String {
        let Self { symbol, k, is: Position(is), should_be: Position(should_be) } = *self;
        let (s, kth) = (goal.subject.label(symbol), ordinal(k));
        let sum = goal.machine().digit(symbol).map_or(Amount::ZERO, Amount::of).fit(EXACT_FIGURE);
        match given {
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
                "Divide the number by the first radix in the table, the quotient by the next radix, and so on. The remainder at ‘{s}’ is {sum}, and that is the sum that it needs.",
                "符号値を頻度表の最初の基数で割り、その商を次の基数で割ることを繰り返します。「{s}」の基数で割った余り {sum} が、必要な二項和です。",
            ),
            _ => tr!(
                lang,
                "For the sum {sum}, the {kth} ‘{s}’ belongs at position {should_be}, not {is}.",
                "二項和が {sum} なら、{k} 個目の「{s}」の位置は {is} ではなく {should_be} です。",
            ),
        }
    }
}
