//! The textbook method: one thread, and each binomial afresh as a falling product over k!.
//!
//! It is given every other advantage. It carries k! from term to term, and its decoder finds each
//! position by logarithms, so that it too needs about one binomial for each cell.

use valli::{BigUint, Table};

fn choose(n: usize, k: usize, k_factorial: &BigUint) -> BigUint {
    if n < k { BigUint::ZERO } else { (n - k + 1..=n).product::<BigUint>() / k_factorial }
}

/// The symbols that are coded, with their counts.
fn coded(table: &Table<u8>) -> impl Iterator<Item = (u8, usize)> {
    let entries = table.symbols().iter().copied().zip(table.counts().iter().copied());
    entries.take(table.counts().len().saturating_sub(1))
}

pub fn encode(table: &Table<u8>, message: &[u8]) -> BigUint {
    let (mut accumulator, mut combiner) = (BigUint::ZERO, BigUint::ONE);
    let mut cells = message.to_vec();
    for (symbol, count) in coded(table) {
        let (mut sum, mut factorial) = (BigUint::ZERO, BigUint::ONE);
        for (k, position) in (1..).zip((0..cells.len()).filter(|&i| cells[i] == symbol)) {
            factorial *= k;
            sum += choose(position, k, &factorial);
        }
        accumulator += &combiner * sum;
        combiner *= choose(cells.len(), count, &factorial);
        cells.retain(|&cell| cell != symbol);
    }
    accumulator
}

pub fn decode(table: &Table<u8>, number: &BigUint) -> Vec<u8> {
    let filler = table.symbols().last().copied().unwrap_or(0);
    let mut message = vec![filler; table.message_len()];
    let mut free: Vec<usize> = (0..message.len()).collect();
    let mut number = number.clone();
    for (symbol, count) in coded(table) {
        let mut factorial: BigUint = (1..=count).product();
        let radix = choose(free.len(), count, &factorial);
        let mut sum = &number % &radix;
        number /= radix;
        let mut position = free.len();
        for k in (1..=count).rev() {
            // A guess that is never too low, so that the first binomial to fit is the right one.
            let dropped = sum.bits().saturating_sub(53);
            let bits =
                (u64::try_from(&sum >> dropped).unwrap() as f64).log2() + dropped as f64 + 1e-6;
            let term = loop {
                position -= 1;
                let candidate = (valli::binomial_bits(position, k) <= bits)
                    .then(|| choose(position, k, &factorial));
                if let Some(term) = candidate.filter(|term| *term <= sum) {
                    break term;
                }
            };
            sum -= term;
            message[free[position]] = symbol;
            factorial /= k;
        }
        free.retain(|&index| message[index] == filler);
    }
    message
}
