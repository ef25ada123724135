//! The numbers of steps that are over, from what the machine still holds: the cells that it has
//! handled, and each symbol's whole sum. None of this takes big arithmetic.

use valli::{BigUint, Index, Kind, Plan, Position, Progress, Round, Step, Symbol};

use super::MESSAGE_CELLS;
use crate::{
    explain::Bounds,
    subject::{Direction, Stepper, Subject},
};

/// This many terms of cells that stand side by side are added up in one go.
const LONG_RUN: usize = 64;
/// Up to this `k`, an estimate from a sum that fits in a word is cheap to work out exactly.
const SMALL_K: usize = 64;

pub struct Past<'a> {
    stepper: &'a Stepper,
    current: Step,
    /// The latest sum that was worked out, by symbol and `k`, since the next line often needs it.
    latest_sum: Option<(Symbol, usize, Bounds)>,
}

impl<'a> Past<'a> {
    pub fn new(stepper: &'a Stepper) -> Self {
        Self { stepper, current: stepper.machine().current(), latest_sum: None }
    }

    /// The step that the machine is on.
    pub fn now(&self) -> usize {
        self.current.number
    }

    pub fn subject(&self) -> &'a Subject {
        &self.stepper.subject
    }

    pub fn plan(&self) -> &'a Plan {
        self.stepper.machine().plan()
    }

    /// The cells as they stand now, if there are few.
    pub fn short_message(&self) -> Option<Vec<Symbol>> {
        (self.subject().len <= MESSAGE_CELLS).then(|| self.stepper.cells())
    }

    fn is_in_hand(&self, round: Round, k: usize) -> bool {
        self.current.round == Some(round) && self.current.k == Some(k)
    }

    pub fn index(&self, round: Round, k: usize) -> Option<Index> {
        if self.is_in_hand(round, k) {
            return self.current.index;
        }
        self.stepper.machine().cell_of(round.symbol, k)
    }

    /// The position that a symbol's `k`-th cell had in its own round.
    pub fn position(&self, round: Round, k: usize) -> Option<usize> {
        if self.is_in_hand(round, k) {
            return self.current.position.map(|Position(position)| position);
        }
        let (index, row) = (self.index(round, k)?, round.symbol.0);
        let cells_before = |row| self.stepper.count_before(Symbol(row), index);
        let rows_taken = match self.current.round {
            Some(now) => now.symbol.0 + usize::from(self.current.kind == Kind::Remove),
            None => self.plan().rounds().len(),
        };
        // Count what was taken before that round, or what has been taken since: whichever is less work.
        let offset = if row < rows_taken - row {
            (0..row).map(cells_before).sum()
        } else {
            let taken_since: usize = (row..rows_taken).map(cells_before).sum();
            self.stepper.machine().cell(index)?.offset - taken_since
        };
        Some(index.0 - offset)
    }

    /// A symbol's whole sum, once it has been accumulated or split off.
    pub fn whole_sum(&self, round: Round) -> Option<Bounds> {
        self.stepper.machine().digit(round.symbol).map(Bounds::of)
    }

    /// The sum of a symbol's first `k` terms: an encode's sum so far, or what a decode has left.
    pub fn sum(&mut self, round: Round, k: usize) -> Option<Bounds> {
        let sum = match self.latest_sum {
            Some((symbol, latest, sum)) if symbol == round.symbol && latest == k => sum,
            Some((symbol, latest, sum)) if symbol == round.symbol && latest + 1 == k => {
                sum + Bounds::binomial(self.position(round, k)?, k)
            }
            _ => self.add_terms(round, k)?,
        };
        self.latest_sum = Some((round.symbol, k, sum));
        Some(sum)
    }

    /// Adds the terms from the `k`-th down. They shrink quickly, so a few give the leading digits.
    /// Taking terms away from a known sum would be shorter, but would lose those very digits.
    fn add_terms(&self, round: Round, mut k: usize) -> Option<Bounds> {
        let (known, known_sum) = self.known_sum(round, k)?;
        let mut total = Bounds::ZERO;
        while k > known {
            let position = self.position(round, k)?;
            // The terms that are left are a rank among the ways to place k cells up to this one.
            let ceiling = Bounds::binomial(position + 1, k);
            if position < k {
                return Some(total);
            } else if total.dwarfs(ceiling) {
                return Some(total + ceiling.or_less());
            }
            let run = self.long_run(round, k, position, k - known).unwrap_or(1);
            total = total
                + match run {
                    1 => Bounds::binomial(position, k),
                    // Neighbouring cells have terms on one diagonal of Pascal's triangle, and those
                    // add up to a difference of two entries.
                    _ => ceiling - Bounds::binomial(position + 1 - run, k - run),
                };
            k -= run;
        }
        Some(total + known_sum)
    }

    /// The most terms, up to `k`, whose sum the machine holds, and that sum.
    fn known_sum(&self, round: Round, k: usize) -> Option<(usize, Bounds)> {
        let Step { kind, k: in_hand, sum, .. } = &self.current;
        if let Some(whole) = self.whole_sum(round).filter(|_| k == round.count) {
            return Some((k, whole));
        }
        let terms = in_hand.map(|in_hand| in_hand - usize::from(*kind == Kind::Place));
        match terms.filter(|&terms| self.current.round == Some(round) && terms <= k) {
            Some(terms) => Some((terms, Bounds::of(sum.as_deref()?))),
            None => Some((0, Bounds::ZERO)),
        }
    }

    /// How many cells, up to `most`, stand side by side and end with the `k`-th, if that is many.
    fn long_run(&self, round: Round, k: usize, position: usize, most: usize) -> Option<usize> {
        let is_run = |cells| self.position(round, k + 1 - cells) == Some(position + 1 - cells);
        (most >= LONG_RUN && is_run(LONG_RUN)).then(|| {
            let (mut longest, mut too_long) = (LONG_RUN, most + 1);
            while longest + 1 < too_long {
                let middle = longest.midpoint(too_long);
                *(if is_run(middle) { &mut longest } else { &mut too_long }) = middle;
            }
            longest
        })
    }

    /// The least and the most that an estimate was. They differ only if its root was so close to a
    /// whole number that logarithms cannot tell on which side.
    pub fn estimate(&mut self, round: Round, k: usize) -> Option<[usize; 2]> {
        if self.is_in_hand(round, k) {
            return self.current.estimate.map(|Position(estimate)| [estimate; 2]);
        }
        let sum = self.sum(round, k)?;
        let roots = match sum.exact().filter(|_| k <= SMALL_K) {
            Some(sum) => {
                let product = (1..=k).product::<BigUint>() * sum;
                [usize::try_from(product.nth_root(k as u32)).ok()?; 2]
            }
            None => (sum * Bounds::factorial(k)).root(k),
        };
        Some(roots.map(|root| root + k / 2))
    }

    /// An encode's accumulator as a symbol's turn came.
    pub fn accumulator(&self, symbol: Symbol) -> Option<Bounds> {
        let mut total = Bounds::ZERO;
        for &round in self.plan().rounds()[..symbol.0].iter().rev() {
            let sum = self.whole_sum(round)?;
            if sum != Bounds::ZERO {
                let combiner = Bounds::combiner(self.subject(), round.symbol);
                total = total + combiner * sum;
                // All the sums before this one come to less than its combiner.
                if total.dwarfs(combiner) {
                    return Some(total + combiner.or_less());
                }
            }
        }
        Some(total)
    }

    /// What was left of a decode's number as a symbol's turn came.
    pub fn quotient(&self, symbol: Symbol) -> Option<Bounds> {
        debug_assert_eq!(
            self.stepper.direction(),
            Direction::Decode,
            "an encode has no number yet"
        );
        let number = Bounds::of(&*self.stepper.number(&Progress::default()).ok()?);
        if let Some(long) = number.long_quotient(Bounds::combiner(self.subject(), symbol)) {
            return Some(long);
        }
        // Undo the divisions that have been made since.
        let later = self.plan().rounds()[symbol.0..].iter();
        let splits =
            Vec::from_iter(later.map_while(|&round| Some((round, self.whole_sum(round)?))));
        let mut quotient = Bounds::of(self.current.quotient.as_deref()?);
        for (round, sum) in splits.into_iter().rev() {
            if quotient != Bounds::ZERO {
                quotient = quotient * Bounds::binomial(round.remaining, round.count);
            }
            quotient = quotient + sum;
        }
        Some(quotient)
    }
}
