//! Binomial coefficients: from nothing, from a neighbour, and as a logarithm.

use std::{f64::consts::LN_2, ops::Range, sync::Arc};

use num_bigint::BigUint;

use super::big;

/// When more than one in this many is chosen, it is quicker to go through all the primes.
const DENSE: usize = 6;

/// `C(n, k)`: the ways to choose `k` of `n` things, and 0 when `n < k`.
///
/// It takes memory in proportion to the smaller of `k` and `n - k`.
pub fn binomial(n: usize, k: usize) -> BigUint {
    let Some(rest) = n.checked_sub(k) else { return BigUint::ZERO };
    let k = k.min(rest);
    let factors = if k > n / DENSE { prime_factors(n, k) } else { cancelled_factors(n, k) };
    big::product(factors)
}

fn primes_to(last: usize) -> impl Iterator<Item = usize> {
    // Only the odd numbers are sieved, and n is at n / 2.
    let mut composite = vec![false; last.div_ceil(2)];
    for n in (3..=last.isqrt()).step_by(2) {
        if !composite[n / 2] {
            for multiple in composite[n * n / 2..].iter_mut().step_by(n) {
                *multiple = true;
            }
        }
    }
    let odd = (1..composite.len()).filter(move |&i| !composite[i]).map(|i| 2 * i + 1);
    (last >= 2).then_some(2).into_iter().chain(odd)
}

/// The factors `n (n - 1) … (n - k + 1)`, with k! cancelled out prime by prime.
fn cancelled_factors(n: usize, k: usize) -> Vec<usize> {
    let mut factors: Vec<usize> = (0..k).map(|i| n - i).collect();
    for prime in primes_to(k) {
        let mut power = prime;
        while power <= k {
            for factor in factors[n % power..].iter_mut().step_by(power).take(k / power) {
                *factor /= prime;
            }
            power = power.saturating_mul(prime);
        }
    }
    factors
}

/// A prime divides `C(n, k)` once for each borrow in `n - k`, written in that base (Kummer).
fn prime_factors(n: usize, k: usize) -> Vec<usize> {
    let mut factors = Vec::new();
    for prime in primes_to(n) {
        let mut power = prime;
        while power <= n {
            if n % power < k % power {
                factors.push(prime);
            }
            power = power.saturating_mul(prime);
        }
    }
    factors
}

/// The base-2 logarithm of `C(n, k)` in constant time, and minus infinity when `n < k`.
///
/// It is approximate: within 10⁻⁷ for `n` up to 2²⁰.
pub fn binomial_bits(n: usize, k: usize) -> f64 {
    match n.checked_sub(k) {
        Some(rest) => (factorial_bits(n) - factorial_bits(k) - factorial_bits(rest)).max(0.0),
        None => f64::NEG_INFINITY,
    }
}

pub fn factorial_bits(n: usize) -> f64 {
    libm::lgamma(n as f64 + 1.0) / LN_2
}

/// The largest `n` in `range` with `C(n, k)` at most `2^bits`, as far as logarithms can tell.
pub fn guess(bits: f64, k: usize, range: Range<usize>) -> usize {
    let falling_bits = bits + factorial_bits(k);
    let (mut low, mut high) = (range.start.max(k), range.end);
    while low + 1 < high {
        let middle = low.midpoint(high);
        if factorial_bits(middle) - factorial_bits(middle - k) <= falling_bits {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

/// One entry of Pascal's triangle, which moves to nearby entries by ratios.
#[derive(Clone, Debug)]
pub struct Binomial {
    n: usize,
    k: usize,
    value: Arc<BigUint>,
}

impl Default for Binomial {
    fn default() -> Self {
        Self { n: 0, k: 0, value: Arc::new(BigUint::ONE) }
    }
}

impl Binomial {
    pub fn new(n: usize, k: usize) -> Self {
        Self { n, k, value: Arc::new(binomial(n, k)) }
    }

    /// An entry whose value has been worked out already.
    pub fn known(n: usize, k: usize, value: Arc<BigUint>) -> Self {
        Self { n, k, value }
    }

    pub fn value(&self) -> &Arc<BigUint> {
        &self.value
    }

    pub fn move_to(&mut self, n: usize, k: usize) {
        if (n, k) == (self.n, self.k) {
            return;
        }
        // A ratio with this many factors costs about as much as starting afresh.
        let too_far = (k.min(n.saturating_sub(k)) / 8).min(1024);
        let distance = n.abs_diff(self.n) + k.abs_diff(self.k);
        let value = if n < k || self.n < self.k || distance > too_far {
            binomial(n, k)
        } else {
            // C(n, k) = n! / (k! (n - k)!), and each factorial changes by a few factors.
            let changes = [(self.n, n), (k, self.k), (n - k, self.n - self.k)];
            let above = big::product(changes.iter().flat_map(|&(from, to)| from + 1..=to));
            let below = big::product(changes.iter().flat_map(|&(from, to)| to + 1..=from));
            big::div_rem(&big::mul(&self.value, &above), &below).0
        };
        *self = Self { n, k, value: Arc::new(value) };
    }

    /// Moves to the one `n` with `C(n, k) <= sum < C(n + 1, k)`, which `range` must hold.
    pub fn bracket(&mut self, sum: &BigUint, k: usize, range: Range<usize>) -> usize {
        let mut n = guess(big::log2(sum), k, range);
        self.move_to(n + 1, k);
        while *self.value <= *sum {
            n += 1;
            self.move_to(n + 1, k);
        }
        self.move_to(n, k);
        while *self.value > *sum {
            n -= 1;
            self.move_to(n, k);
        }
        n
    }
}

#[cfg(test)]
mod tests {
    use rand::prelude::*;

    use super::*;

    #[test]
    fn binomials_follow_pascals_rule() {
        let mut row = vec![BigUint::ONE];
        for n in 0..200 {
            row.push(BigUint::ZERO);
            for (k, expected) in row.iter().enumerate() {
                assert_eq!(&binomial(n, k), expected, "C({n}, {k})");
            }
            for k in (1..row.len()).rev() {
                row[k] = &row[k] + &row[k - 1];
            }
        }
        assert_eq!(binomial(usize::MAX, 1), usize::MAX.into());
    }

    #[test]
    fn both_ways_of_factoring_agree_on_long_rows() {
        for (n, k) in [(1 << 16, 1 << 15), (59_049, 9_841), (100_003, 17), (100_003, 16_667)] {
            assert!(big::product(prime_factors(n, k)) == big::product(cancelled_factors(n, k)));
        }
    }

    #[test]
    fn logarithms_are_as_close_as_promised() {
        for (n, k) in [(1, 1), (12, 4), (1 << 20, 1), (1 << 20, 777), (1 << 20, 1 << 19)] {
            assert!((binomial_bits(n, k) - big::log2(&binomial(n, k))).abs() < 1e-7);
        }
    }

    #[test]
    fn moving_near_or_far_gives_the_same_entry_as_starting_afresh() {
        let rng = &mut SmallRng::seed_from_u64(3);
        let mut entry = Binomial::default();
        for _ in 0..2000 {
            let (n, k) = (rng.random_range(400..460), rng.random_range(190..210));
            entry.move_to(n, k);
            assert_eq!(**entry.value(), binomial(n, k));
        }
    }
}
