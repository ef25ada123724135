//! Binomial coefficients: from nothing, from a neighbour, and as a logarithm.

use std::{f64::consts::LN_2, ops::Range, sync::Arc};

use num_bigint::BigUint;

use super::big;

/// `C(n, k)`: the ways to choose `k` of `n` things, and 0 when `n < k`.
///
/// It takes memory in proportion to the smaller of `k` and `n - k`.
pub fn binomial(n: usize, k: usize) -> BigUint {
    let Some(rest) = n.checked_sub(k) else { return BigUint::ZERO };
    let k = k.min(rest);
    // k! is cancelled out of the falling product prime by prime, so nothing big is divided.
    let mut factors: Vec<usize> = (0..k).map(|i| n - i).collect();
    let mut composite = vec![false; k + 1];
    for prime in 2..=k {
        if composite[prime] {
            continue;
        }
        (prime.saturating_mul(prime)..=k).step_by(prime).for_each(|i| composite[i] = true);
        let mut power = prime;
        while power <= k {
            let multiples = factors[n % power..].iter_mut().step_by(power);
            multiples.take(k / power).for_each(|factor| *factor /= prime);
            power = power.saturating_mul(prime);
        }
    }
    big::product(factors)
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
    pub fn value(&self) -> &Arc<BigUint> {
        &self.value
    }

    pub fn move_to(&mut self, n: usize, k: usize) {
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
