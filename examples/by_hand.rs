//! Valli encoding, straight from its definition. `docs/algorithm.md` says why it works.
//! It is slow on a long message, which the library is not.
//!
//!     cargo run --example by_hand -- hidehohedehe

use std::{collections::BTreeMap, env};

use num_bigint::BigUint;

/// C(n, k): the number of ways to choose k of n cells.
fn choose(n: usize, k: usize) -> BigUint {
    if n < k {
        return BigUint::ZERO;
    }
    // Each partial result is C(n, i + 1), so every division is exact.
    (0..k).fold(BigUint::from(1u32), |ways, i| ways * (n - i) / (i + 1))
}

/// Each symbol and its count, with the rarest first. Ties go by the symbol.
pub fn table(message: &[char]) -> Vec<(char, usize)> {
    let mut counts = BTreeMap::new();
    for &symbol in message {
        *counts.entry(symbol).or_insert(0) += 1;
    }
    let mut table = Vec::from_iter(counts);
    table.sort_by_key(|&(symbol, count)| (count, symbol));
    table
}

/// The message's number among all the arrangements of its symbols.
pub fn encode(message: &[char], table: &[(char, usize)]) -> BigUint {
    let mut accumulator = BigUint::ZERO;
    let mut combiner = BigUint::from(1u32);
    // The cells that no symbol has taken yet. A place in this list is a position.
    let mut free = message.to_vec();
    // The last symbol has only one way to go, into the cells left over, so it is not coded.
    let Some((_, coded)) = table.split_last() else { return accumulator };
    for &(symbol, count) in coded {
        // The sum counts the ways to place this symbol that come before the message's own way.
        let mut sum = BigUint::ZERO;
        let positions = (0..free.len()).filter(|&position| free[position] == symbol);
        for (k, position) in (1..).zip(positions) {
            sum += choose(position, k);
        }
        // The earlier symbols use every number below the combiner, so this sum counts in such steps.
        accumulator += &combiner * sum;
        combiner *= choose(free.len(), count);
        free.retain(|&other| other != symbol);
    }
    accumulator
}

/// The message that has this number, which must be less than the count of arrangements.
pub fn decode(mut number: BigUint, table: &[(char, usize)]) -> Vec<char> {
    let Some((&(filler, _), coded)) = table.split_last() else { return Vec::new() };
    let length = table.iter().map(|&(_, count)| count).sum();
    let mut message = vec![filler; length];
    // For each position, the index of that free cell in the whole message.
    let mut free = Vec::from_iter(0..length);
    for &(symbol, count) in coded {
        // The remainder is this symbol's sum, and the quotient holds the symbols still to come.
        let radix = choose(free.len(), count);
        let mut sum = &number % &radix;
        number /= radix;
        // From the right, each occurrence is at the largest position whose binomial fits in the sum.
        // The viewer starts this search from an estimate, which only saves time.
        for k in (1..=count).rev() {
            let mut position = 0;
            while choose(position + 1, k) <= sum {
                position += 1;
            }
            sum -= choose(position, k);
            let index = free.remove(position);
            message[index] = symbol;
        }
    }
    message
}

fn main() {
    let typed = env::args_os().nth(1).unwrap_or("hidehohedehe".into());
    let message = Vec::from_iter(typed.to_string_lossy().chars());
    let table = table(&message);
    let number = encode(&message, &table);
    println!("table:   {table:?}");
    println!("number:  {number}");
    println!("decoded: {}", String::from_iter(decode(number, &table)));
}
