//! A whole message to its number and back.

pub(crate) mod cells;
mod table;
pub mod vli;

use std::{hash::Hash, sync::Arc};

use num_bigint::BigUint;
use rayon::prelude::*;

pub use cells::Index;
pub use table::{Round, Symbol, Table};
pub(crate) use table::{coded_cells, radices};

use crate::{
    Error, Progress,
    math::{radix, rank, unrank},
};

/// The message's table, and its index among all arrangements of that table.
pub fn encode<S: Ord + Hash + Clone>(message: &[S]) -> (Table<S>, BigUint) {
    encode_with(message, &Progress::default())
        .unwrap_or_else(|_| unreachable!("nobody else holds the progress, so nobody cancels"))
}

/// [`encode`], with progress. It fails only when cancelled.
pub fn encode_with<S: Ord + Hash + Clone>(
    message: &[S],
    progress: &Progress,
) -> Result<(Table<S>, BigUint), Error> {
    let (table, symbols) = Table::tally(message);
    let rounds = table.rounds();
    progress.start(coded_cells(&rounds));
    let positions = cells::positions(&rounds, &cells::occurrences(&rounds, &symbols));
    let sums = rounds
        .par_iter()
        .map(|round| Ok(Arc::new(rank(&positions[round.cells()], None, progress)?.sum)))
        .collect::<Result<Vec<_>, Error>>()?;
    Ok((table, radix::number(&sums, &radices(&rounds))))
}

/// The arrangement of `table` that has this number.
pub fn decode<S: Clone>(table: &Table<S>, number: &BigUint) -> Result<Vec<S>, Error> {
    decode_with(table, number, &Progress::default())
}

/// [`decode`], with progress.
pub fn decode_with<S: Clone>(
    table: &Table<S>,
    number: &BigUint,
    progress: &Progress,
) -> Result<Vec<S>, Error> {
    table.check(number)?;
    let Some(filler) = table.symbols().last() else { return Ok(Vec::new()) };
    let rounds = table.rounds();
    progress.start(coded_cells(&rounds));
    let positions = rounds
        .par_iter()
        .zip(radix::split(number.clone(), &radices(&rounds)))
        .map(|(round, sum)| Ok(unrank(&sum, round.remaining, round.count, progress)?.0))
        .collect::<Result<Vec<_>, Error>>()?;
    let indexes = cells::indexes(table.message_len(), positions.iter().map(Vec::as_slice));

    let mut message = vec![filler.clone(); table.message_len()];
    for (round, symbol) in rounds.iter().zip(table.symbols()) {
        for index in &indexes[round.cells()] {
            message[index.0] = symbol.clone();
        }
    }
    Ok(message)
}
