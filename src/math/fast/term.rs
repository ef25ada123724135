use crate::math::binomial_bits;

/// The term `C(n, k)` of a sum. It is never one that is 0.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub n: usize,
    pub k: usize,
}

impl Term {
    pub fn bits(self) -> f64 {
        binomial_bits(self.n, self.k)
    }

    /// About how long the run from here to `last` is.
    pub fn run_bits(self, last: Term) -> u64 {
        let factors = (last.n - self.n).min((last.k - self.k).saturating_mul(last.k));
        factors as u64 * factor_bits(last.n)
    }
}

/// About how many bits a factor near `n` keeps in a ratio, once the small primes are cancelled.
pub fn factor_bits(n: usize) -> u64 {
    u64::from(n.ilog2().max(7) - 3)
}
