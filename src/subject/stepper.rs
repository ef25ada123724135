use std::sync::Arc;

use valli::{BigUint, Decoder, Encoder, Error, Index, Machine, Progress, Symbol, Table};

use super::Subject;
use crate::text::{Figure, Lang, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    Decode(Decoder),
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
        Ok(Self { subject, engine: Engine::Decode(Decoder::new(table, number)?) })
    }

    pub fn machine(&self) -> &dyn Machine {
        match &self.engine {
            Engine::Encode(encoder) => encoder,
            Engine::Decode(decoder) => decoder,
        }
    }

    pub fn machine_mut(&mut self) -> &mut dyn Machine {
        match &mut self.engine {
            Engine::Encode(encoder) => encoder,
            Engine::Decode(decoder) => decoder,
        }
    }

    pub fn direction(&self) -> Direction {
        match self.engine {
            Engine::Encode(_) => Direction::Encode,
            Engine::Decode(_) => Direction::Decode,
        }
    }

    /// What to call it in a heading. A decode does not name the message that it has yet to find.
    pub fn name(&self, lang: Lang) -> String {
        self.name_with(|number| Figure::new(number), lang)
    }

    /// The same, with another way to write its number.
    pub fn name_with(&self, write: impl Fn(&Arc<BigUint>) -> Figure, lang: Lang) -> String {
        match &self.engine {
            Engine::Decode(decoder) if !self.subject.is_named_by_file => {
                let number = write(decoder.number());
                tr!(lang, "number {number}", "符号値 {number}")
            }
            _ => self.subject.name(lang).into(),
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

    /// How many of a coded symbol's cells lie before an index. A decode places them from the right,
    /// so those that it lacks count as lying before them all.
    pub fn count_before(&self, symbol: Symbol, index: Index) -> usize {
        let (mut low, mut high) = (0, self.subject.table.counts()[symbol.0]);
        while low < high {
            let middle = low.midpoint(high);
            if self.machine().cell_of(symbol, middle + 1) < Some(index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low
    }

    /// The whole message, which a decode has to work out. It does so only once.
    pub fn message(&self, progress: &Progress) -> Result<Vec<Symbol>, Error> {
        Ok(match &self.engine {
            Engine::Encode(encoder) => encoder.message().to_vec(),
            Engine::Decode(decoder) => decoder.to_encoder(progress)?.message().to_vec(),
        })
    }

    /// The whole number, which an encode has to work out. It does so only once.
    pub fn number(&self, progress: &Progress) -> Result<Arc<BigUint>, Error> {
        Ok(match &self.engine {
            Engine::Encode(encoder) => encoder.to_decoder(progress)?.number().clone(),
            Engine::Decode(decoder) => decoder.number().clone(),
        })
    }

    /// The whole sum of each coded symbol.
    pub fn sums(&self, progress: &Progress) -> Result<Vec<BigUint>, Error> {
        let finished = self.at(self.machine().plan().last(), progress)?;
        let rounds = self.machine().plan().rounds().iter();
        Ok(rounds.filter_map(|round| finished.machine().digit(round.symbol).cloned()).collect())
    }

    /// The same message, going this way. A change of direction starts at step 0, and shares all
    /// that seeks have worked out.
    pub fn in_direction(&self, direction: Direction, progress: &Progress) -> Result<Self, Error> {
        let engine = match &self.engine {
            _ if direction == self.direction() => self.engine.clone(),
            Engine::Encode(encoder) => Engine::Decode(encoder.to_decoder(progress)?),
            Engine::Decode(decoder) => Engine::Encode(decoder.to_encoder(progress)?),
        };
        Ok(Self { subject: self.subject.clone(), engine })
    }

    /// The last step in that direction. It depends only on the table, so none of the work is done.
    pub fn last_step(&self, direction: Direction) -> Result<usize, Error> {
        let table = &self.subject.table;
        Ok(match direction {
            _ if direction == self.direction() => self.machine().plan().last(),
            Direction::Decode => Decoder::new(table, BigUint::ZERO)?.plan().last(),
            Direction::Encode => {
                let rows = table.counts().iter().enumerate();
                let sorted = rows.flat_map(|(row, &count)| vec![Symbol(row); count]);
                Encoder::new(&Vec::from_iter(sorted)).plan().last()
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::{self, Options, Source};

    #[test]
    fn either_machine_knows_the_last_step_of_both() {
        let encoding = input::load(Source::example(), Options::default()).unwrap();
        let decoding = encoding.in_direction(Direction::Decode, &Progress::default()).unwrap();
        for stepper in [encoding, decoding] {
            let last =
                [Direction::Encode, Direction::Decode].map(|way| stepper.last_step(way).ok());
            assert_eq!(last, [Some(25), Some(29)]);
        }
    }
}
