//! The number as an odometer. Each coded symbol has a wheel, and its sum is the digit on that wheel.

use valli::Round;

use super::grid::combiner;
use crate::{explain::Amount, subject::Stepper};

/// A number with more digits than this is too long to write out as a sum.
const MOST_TERMS: usize = 8;

pub struct Wheel {
    pub radix: Amount,
    /// What 1 on this wheel adds to the number.
    pub combiner: Amount,
    /// `None` until an encode has added it to the number, or a decode has divided it out.
    pub sum: Option<Amount>,
    /// The bits that the wheel takes, and their percentage of the whole number's.
    pub bits: f64,
    pub percent: f64,
}

impl Wheel {
    pub fn new(stepper: &Stepper, round: &Round) -> Self {
        let bits = valli::binomial_bits(round.remaining, round.count);
        Self {
            radix: Amount::binomial(round.remaining, round.count),
            combiner: combiner(stepper, round.symbol),
            sum: stepper.machine().digit(round.symbol).map(Amount::of),
            bits,
            percent: 100.0 * bits / stepper.subject.combiner_bits(stepper.subject.filler()),
        }
    }
}

/// `1 × 1 + 12 × 4 + 132 × 16`: each combiner times its sum, for the sums that are known.
/// `None` if there are none, or too many, or they are too long.
pub fn expansion(stepper: &Stepper) -> Option<String> {
    let rounds = stepper.machine().plan().rounds().iter().take(MOST_TERMS + 1);
    let wheels = rounds.map(|round| Wheel::new(stepper, round));
    let term =
        |wheel: Wheel| Some(format!("{} × {}", wheel.combiner.exact()?, wheel.sum?.exact()?));
    let terms: Vec<_> =
        wheels.take_while(|wheel| wheel.sum.is_some()).map(term).collect::<Option<_>>()?;
    (1..=MOST_TERMS).contains(&terms.len()).then(|| terms.join(" + "))
}
