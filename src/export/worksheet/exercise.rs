//! One exercise, worked by the real machines.

use valli::{BigUint, Decoder, Encoder, Error, Kind, Machine, Step, Symbol, Table};

use crate::subject::{Direction, Subject, Unit};

/// A message as the bytes of each cell's symbol.
pub type Message = Vec<Vec<u8>>;

pub struct Exercise {
    pub direction: Direction,
    pub subject: Subject,
    pub message: Vec<Symbol>,
    pub number: BigUint,
    encoding: Vec<Step>,
    decoding: Vec<Step>,
}

impl Exercise {
    pub fn new(cells: &Message, unit: Unit, direction: Direction) -> Result<Self, Error> {
        let (table, message) = Table::tally(cells);
        let (_, number) = valli::encode(cells);
        Ok(Self {
            direction,
            encoding: all_steps(Encoder::new(cells)),
            decoding: all_steps(Decoder::new(&table, number.clone())?),
            subject: Subject::new(String::new(), unit, table, false),
            message,
            number,
        })
    }

    /// The steps of one kind, from whichever direction has that kind.
    pub fn steps(&self, kind: Kind) -> impl Iterator<Item = &Step> {
        self.encoding.iter().chain(&self.decoding).filter(move |step| step.kind == kind)
    }

    /// With two symbols there is one sum, which is the number, and a position is an index.
    pub fn has_one_round(&self) -> bool {
        self.subject.distinct() == 2
    }

    /// Whether some sum is multiplied by a combiner to any effect.
    pub fn needs_combiner(&self) -> bool {
        self.steps(Kind::Accumulate).skip(1).any(|step| step.accumulator != step.before)
    }

    pub fn needs_offset(&self) -> bool {
        self.steps(Kind::Term).any(|step| step.index.map(|i| i.0) != step.position.map(|p| p.0))
    }

    pub fn needs_correction(&self) -> bool {
        self.steps(Kind::Verify).any(|step| step.estimate != step.position)
    }
}

fn all_steps(mut machine: impl Machine) -> Vec<Step> {
    let mut steps = vec![machine.current()];
    while machine.step() {
        steps.push(machine.current());
    }
    steps
}
