//! A short message, worked in full as a person would work it. The tour, the worksheets and Arrange
//! all take their figures from here.

mod counting;
#[cfg(test)]
mod tests;

use valli::{BigUint, Index, Position, Symbol};

pub use self::counting::{choose, largest_that_fits, places, rank};

pub struct WorkedExample {
    pub message: Vec<Symbol>,
    /// One for each symbol but the table's last.
    pub rounds: Vec<WorkedRound>,
    pub number: u64,
    pub arrangements: u64,
}

/// The coding of one symbol.
pub struct WorkedRound {
    pub symbol: Symbol,
    /// The cells that earlier symbols have left.
    pub free: usize,
    /// One for each of the symbol's cells, from the left.
    pub terms: Vec<WorkedTerm>,
    pub sum: u64,
    pub radix: u64,
    pub combiner: u64,
    /// What the earlier symbols have added to the number.
    pub accumulator: u64,
}

pub struct WorkedTerm {
    pub k: usize,
    pub index: Index,
    pub position: Position,
    pub binomial: u64,
    /// This binomial and the ones before it. A decode has this much left when it seeks the cell.
    pub sum: u64,
}

pub struct Estimated {
    /// The sum times k!.
    pub product: BigUint,
    /// Its k-th root, rounded down.
    pub root: usize,
    pub position: Position,
}

impl WorkedExample {
    /// `None` if the count of arrangements does not fit in 64 bits.
    pub fn new(message: &[Symbol]) -> Option<Self> {
        let coded = message.iter().max().map_or(0, |last| last.0);
        let (mut rounds, mut free) = (Vec::new(), message.len());
        let (mut accumulator, mut combiner) = (0, 1u64);
        for symbol in (0..coded).map(Symbol) {
            let places = places(message, symbol);
            let radix = Some(choose(free, places.len())).filter(|&radix| radix < u64::MAX)?;
            // Every other figure of this round is smaller, so none of them can overflow.
            let next_combiner = combiner.checked_mul(radix)?;
            let (mut terms, mut sum) = (Vec::new(), 0);
            for (&(index, position), k) in places.iter().zip(1..) {
                let binomial = choose(position.0, k);
                sum += binomial;
                terms.push(WorkedTerm { k, index, position, binomial, sum });
            }
            rounds.push(WorkedRound { symbol, free, terms, sum, radix, combiner, accumulator });
            accumulator += combiner * sum;
            combiner = next_combiner;
            free -= places.len();
        }
        Some(Self { message: message.into(), rounds, number: accumulator, arrangements: combiner })
    }

    /// What a decode divides by this round's radix: the number, with the earlier sums divided out.
    pub fn dividend(&self, round: &WorkedRound) -> u64 {
        self.number / round.combiner
    }

    pub fn quotient(&self, round: &WorkedRound) -> u64 {
        self.dividend(round) / round.radix
    }

    /// The number as each combiner times its sum: `1×5 + 6×7`.
    pub fn products(&self) -> String {
        let product = |round: &WorkedRound| format!("{}×{}", round.combiner, round.sum);
        self.rounds.iter().map(product).collect::<Vec<_>>().join(" + ")
    }
}

impl WorkedRound {
    pub fn count(&self) -> usize {
        self.terms.len()
    }
}

impl WorkedTerm {
    pub fn offset(&self) -> usize {
        self.index.0 - self.position.0
    }

    /// The sum without this binomial.
    pub fn rest(&self) -> u64 {
        self.sum - self.binomial
    }

    /// A decode's first try at the position. Where k is 1 it needs none: the position is the sum.
    pub fn estimate(&self) -> Option<Estimated> {
        let product =
            BigUint::from(self.sum) * (1..=self.k).map(BigUint::from).product::<BigUint>();
        let root = usize::try_from(product.nth_root(self.k.try_into().ok()?)).ok()?;
        (self.k > 1).then(|| Estimated { product, root, position: Position(root + self.k / 2) })
    }
}
