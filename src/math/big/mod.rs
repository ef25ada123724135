//! Products and quotients that stay fast at millions of bits.

mod division;
mod fft;
mod pieces;
mod transform;
mod words;

use num_bigint::{BigInt, BigUint, Sign};

use self::fft::Product;
pub use self::{division::div_rem, words::Words};
use crate::pool;

/// From this size of the shorter factor, a transform beats num-bigint.
const FFT_BITS: u64 = 64 * 48;
/// The same, when products share their transforms.
const SHARED_FFT_BITS: u64 = 64 * 32;
/// From this size, work is worth handing to another core.
const PARALLEL_BITS: u64 = 64 * 400;
/// Up to this many words are multiplied in one by one.
const PRODUCT_LEAF: usize = 64;

pub fn mul(a: &BigUint, b: &BigUint) -> BigUint {
    let (short, long) = if a.bits() <= b.bits() { (a, b) } else { (b, a) };
    let bits = short.bits() + long.bits();
    if short.bits() < FFT_BITS {
        return a * b;
    }
    if !suits_one_transform(short.bits(), bits) {
        return pieces::mul(long, short);
    }
    let [product] = fft::sums([&[(Sign::Plus, a, b)]], bits);
    product.map_or_else(|| a * b, |product| product.into_parts().1)
}

/// Several sums of products at once, which is quicker when they share factors.
pub fn sums_of_products<const N: usize>(sums: [&[Product]; N]) -> [BigInt; N] {
    let products = || sums.iter().copied().flatten();
    let short = products().map(|(_, a, b)| a.bits().min(b.bits())).max().unwrap_or(0);
    let bits = products().map(|(_, a, b)| a.bits() + b.bits()).max().unwrap_or(0);
    let mut results = if short >= SHARED_FFT_BITS && suits_one_transform(short, bits) {
        fft::sums(sums, bits)
    } else {
        [const { None }; N]
    };
    std::array::from_fn(|i| {
        let one_by_one = sums[i].iter().map(|&(sign, a, b)| BigInt::from_biguint(sign, mul(a, b)));
        results[i].take().or_else(|| one_by_one.reduce(|a, b| a + b)).unwrap_or_default()
    })
}

fn suits_one_transform(short_bits: u64, product_bits: u64) -> bool {
    product_bits <= pieces::longest_product_bits(short_bits)
}

/// [`pool::both`], if that pays when the numbers involved are about `bits` long.
pub fn both<A: Send, B: Send>(
    bits: u64,
    a: impl FnOnce() -> A + Send,
    b: impl FnOnce() -> B + Send,
) -> (A, B) {
    if bits >= PARALLEL_BITS { pool::both(a, b) } else { (a(), b()) }
}

/// Fills `words` with products of small factors, each as large as fits.
#[inline]
pub fn pack(factors: impl Iterator<Item = u64>, words: &mut Vec<u64>) {
    words.clear();
    let last = factors.fold(1u64, |word, factor| {
        word.checked_mul(factor).unwrap_or_else(|| {
            words.push(word);
            factor
        })
    });
    words.push(last);
}

pub fn product(factors: impl IntoIterator<Item = usize>) -> BigUint {
    let mut words = Vec::new();
    pack(factors.into_iter().map(|factor| factor as u64), &mut words);
    product_of_words(&words)
}

pub fn product_of_words(words: &[u64]) -> BigUint {
    if words.len() <= PRODUCT_LEAF {
        let mut product = Words::new(&BigUint::ONE);
        product.scale(words);
        return product.into();
    }
    let (left, right) = words.split_at(words.len() / 2);
    mul(&product_of_words(left), &product_of_words(right))
}

pub fn pow(base: usize, exponent: usize) -> BigUint {
    if exponent == 0 {
        return BigUint::ONE;
    }
    let half = pow(base, exponent / 2);
    mul(&half, &half) * if exponent % 2 == 1 { base } else { 1 }
}

/// The number as `mantissa × 2^exponent`, from its top two words.
pub fn to_float(number: &BigUint) -> (f64, f64) {
    let mut limbs = number.iter_u64_digits();
    let exponent = 64.0 * (limbs.len() as f64 - 2.0);
    let mut next = || limbs.next_back().unwrap_or(0) as f64;
    (next() * 2f64.powi(64) + next(), exponent)
}

/// Minus infinity for 0.
pub fn log2(number: &BigUint) -> f64 {
    let (mantissa, exponent) = to_float(number);
    mantissa.log2() + exponent
}

#[cfg(test)]
mod tests {
    use rand::prelude::*;

    use super::{fft::Transformed, *};

    /// Lengths in 32-bit words, on both sides of each change of method.
    const LENGTHS: [usize; 10] = [0, 1, 63, 65, 95, 96, 97, 799, 801, 9000];

    fn samples(words: usize, rng: &mut SmallRng) -> [BigUint; 3] {
        let random = BigUint::new((0..words).map(|_| rng.random()).collect());
        [random, BigUint::new(vec![u32::MAX; words]), BigUint::ONE << (32 * words)]
    }

    #[test]
    fn products_and_quotients_match_num_bigint() {
        let rng = &mut SmallRng::seed_from_u64(1);
        for (a_words, b_words) in LENGTHS.into_iter().flat_map(|a| LENGTHS.map(|b| (a, b))) {
            for a in samples(a_words, rng) {
                for b in samples(b_words, rng) {
                    let product = &a * &b;
                    assert!(mul(&a, &b) == product, "{a_words} × {b_words} words");
                    if b != BigUint::ZERO {
                        for rest in [BigUint::ZERO, &b / 3u32, &b - 1u32] {
                            assert!(div_rem(&(&product + &rest), &b) == (a.clone(), rest));
                        }
                    }
                }
            }
        }
    }

    #[test]
    fn sums_of_products_match_num_bigint_whichever_sign_they_have() {
        let rng = &mut SmallRng::seed_from_u64(2);
        for words in LENGTHS {
            let [a, b, c] = &samples(words, rng);
            let (ab, cc) = ((Sign::Plus, a, b), (Sign::Minus, c, c));
            let expected = [BigInt::from(a * b) - BigInt::from(c * c), BigInt::from(a * b)];
            assert!(sums_of_products([&[ab, cc], &[ab]]) == expected, "{words} words");
            // The fallback must not be what makes this pass.
            assert!(fft::sums([&[ab, cc], &[ab]], 2 * c.bits()) == expected.map(Some));
            let product = Transformed::new(a, 2 * c.bits()).times(&b.to_u64_digits());
            assert!(product.is_some_and(|product| words::number(&product) == a * b));
        }
    }

    #[test]
    fn the_largest_digits_multiply_rightly_at_and_beyond_the_largest_transform() {
        for (pattern, words) in [
            (0x7fff_7fff, 65_500),
            (0x8000_8000, 65_500),
            (0x7fff_7fff, 131_000),
            (0x8000_8000, 131_000),
            (0x1234, 140_000),
        ] {
            let number = BigUint::new(vec![pattern; words]);
            // It is pattern × (2^n - 1) / (2^32 - 1), so its square has a closed form.
            let n = 32 * words;
            let ones_squared = (BigUint::ONE << (2 * n)) + 1u32 - (BigUint::ONE << (n + 1));
            let expected = ones_squared * pattern * pattern / u32::MAX / u32::MAX;
            assert!(mul(&number, &number) == expected, "{pattern:x}");
        }
    }

    #[test]
    fn the_largest_transform_needs_no_fallback() {
        let [a, _, _] =
            &samples(transform::MAX_BITS as usize / 64, &mut SmallRng::seed_from_u64(4));
        let [square] = fft::sums([&[(Sign::Plus, a, a)]], transform::MAX_BITS);
        assert!(square == Some(BigInt::from(a * a)));
    }

    #[test]
    fn a_transform_that_is_too_short_is_caught() {
        let [a, b, _] = &samples(100, &mut SmallRng::seed_from_u64(3));
        assert_eq!(fft::sums([&[(Sign::Plus, a, b)]], a.bits() + 64), [None]);
        assert_eq!(Transformed::new(a, a.bits() + 64).times(&b.to_u64_digits()), None);
    }
}
