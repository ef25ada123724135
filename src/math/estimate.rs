use num_bigint::BigUint;

use super::{Position, big, binomial::factorial_bits};

/// The decoder's first try at a position: `floor((sum × k!)^(1/k)) + floor(k / 2)`, exactly.
pub fn estimate(sum: &BigUint, k: usize) -> Position {
    let root = ((big::log2(sum) + factorial_bits(k)) / k as f64).exp2();
    let nearest = root.round() as usize;
    // Logarithms are good to about 1e-14 of the root, so only a near miss needs the exact check.
    let floor = if (root - root.round()).abs() >= root * 1e-12 {
        root as usize
    } else if big::pow(nearest, k) <= big::mul(sum, &big::product(1..=k)) {
        nearest
    } else {
        nearest - 1
    };
    Position(floor + k / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_root_is_exact_on_both_sides_of_a_whole_number() {
        for k in [2u32, 3, 7, 40, 300] {
            let factorial: BigUint = (1..=k).product();
            for root in [k, 210, 30_030, 510_510, 1_000_000] {
                let close = BigUint::from(root).pow(k) / &factorial;
                for sum in [BigUint::ZERO, &close + 1u32, close.clone(), &close * 3u32 / 4u32] {
                    let expected = (&sum * &factorial).nth_root(k) + k / 2;
                    assert_eq!(BigUint::from(estimate(&sum, k as usize).0), expected);
                }
            }
        }
    }
}
