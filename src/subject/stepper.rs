use std::sync::Arc;

use valli::{BigUint, Decoder, Encoder, Error, Index, Machine, Progress, Symbol, Table};

use super::Subject;
use crate::text::{Lang, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Encode,
    Decode,
}

impl Direction {
    pub fn name(self, lang: Lang) -> String {
        match self {
            Self::Encode => tr!(lang, "encode", "符号化"),
            Self::Decode => tr!(lang, "decode", "復号"),
        }
    }
}

/// One of the two machines, with what its symbols stand for.
#[derive(Clone)]
pub struct Stepper {
    pub subject: Arc<Subject>,
    engine: Engine,
}

#[derive(Clone)]
enum Engine {
    Encode(Encoder),
    Decode(Decoder, Arc<BigUint>),
}

impl Stepper {
    pub fn encoding(subject: Arc<Subject>, message: &[Symbol]) -> Self {
        Self { subject, engine: Engine::Encode(Encoder::new(message)) }
    }

    /// `table` has the subject's counts. One that has checked this number already is quicker.
    pub fn decoding<S>(
        subject: Arc<Subject>,
        table: &Table<S>,
        number: BigUint,
    ) -> Result<Self, Error> {
        let decoder = Decoder::new(table, number.clone())?;
        Ok(Self { subject, engine: Engine::Decode(decoder, number.into()) })
    }

    pub fn machine(&self) -> &dyn Machine {
        match &self.engine {
            Engine::Encode(encoder) => encoder,
            Engine::Decode(decoder, _) => decoder,
        }
    }

    pub fn machine_mut(&mut self) -> &mut dyn Machine {
        match &mut self.engine {
            Engine::Encode(encoder) => encoder,
            Engine::Decode(decoder, _) => decoder,
        }
    }

    pub fn direction(&self) -> Direction {
        match self.engine {
            Engine::Encode(_) => Direction::Encode,
            Engine::Decode(..) => Direction::Decode,
        }
    }

    /// A copy at another step.
    pub fn at(&self, step: usize, progress: &Progress) -> Result<Self, Error> {
        let mut moved = self.clone();
        moved.machine_mut().seek_with(step, progress)?;
        Ok(moved)
    }

    /// The cells as they stand now.
    pub fn cells(&self) -> Vec<Symbol> {
        let cells = (0..self.subject.len).filter_map(|index| self.machine().cell(Index(index)));
        cells.map(|cell| cell.symbol).collect()
    }

    /// The whole message, which a decode has to work out.
    pub fn message(&self, progress: &Progress) -> Result<Vec<Symbol>, Error> {
        match self.engine {
            Engine::Encode(_) => Ok(self.cells()),
            Engine::Decode(..) => Ok(self.at(self.machine().plan().last(), progress)?.cells()),
        }
    }

    /// The whole number, which an encode has to work out.
    pub fn number(&self, progress: &Progress) -> Result<Arc<BigUint>, Error> {
        match &self.engine {
            Engine::Decode(_, number) => Ok(number.clone()),
            Engine::Encode(_) => Ok(self
                .at(self.machine().plan().last(), progress)?
                .machine()
                .current()
                .accumulator
                .unwrap_or_default()),
        }
    }

    /// The same message, going this way. A change of direction starts at step 0.
    pub fn turned(&self, direction: Direction, progress: &Progress) -> Result<Self, Error> {
        let subject = self.subject.clone();
        match direction {
            _ if direction == self.direction() => Ok(self.clone()),
            Direction::Encode => Ok(Self::encoding(subject, &self.message(progress)?)),
            Direction::Decode => Self::decoding(
                subject,
                &self.subject.table,
                Arc::unwrap_or_clone(self.number(progress)?),
            ),
        }
    }

    /// The last step once turned that way, found without doing any of the work.
    pub fn last_step(&self, direction: Direction) -> Result<usize, Error> {
        Ok(match (self.direction(), direction) {
            (Direction::Encode, Direction::Decode) => {
                Decoder::new(&self.subject.table, BigUint::ZERO)?.plan().last()
            }
            _ => self.machine().plan().last(),
        })
    }
}
