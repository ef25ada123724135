//! A whole message to its number and back.

pub(crate) mod cells;
mod table;
pub mod vli;

use std::{hash::Hash, sync::Arc};

use num_bigint::BigUint;

pub use cells::Index;
pub use table::{Round, Symbol, Table};
pub(crate) use table::{coded_cells, radices};

use crate::{
    Error, Progress,
    math::{radix, rank, unrank},
    pool,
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
    let sum = |round: &Round| Ok(Arc::new(rank(&positions[round.cells()], None, progress)?.sum));
    let number = pool::run(message.len(), || {
        let sums: Result<Vec<_>, Error> = pool::map(&rounds, sum);
        sums.map(|sums| radix::number(&sums, &radices(&rounds)))
    })?;
    Ok((table, number))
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
    let positions = pool::run(table.message_len(), || -> Result<Vec<_>, Error> {
        let sums = radix::split(number.clone(), &radices(&rounds));
        pool::map(&rounds, |round| {
            Ok(unrank(&sums[round.symbol.0], round.remaining, round.count, progress)?.0)
        })
    })?;
    let indexes = cells::indexes(table.message_len(), positions.iter().map(Vec::as_slice));

    let mut message = vec![filler.clone(); table.message_len()];
    for (round, symbol) in rounds.iter().zip(table.symbols()) {
        for index in &indexes[round.cells()] {
            message[index.0] = symbol.clone();
        }
    }
    Ok(message)
}
