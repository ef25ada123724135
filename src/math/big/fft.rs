//! Multiplication as a convolution of 16-bit digits, for sizes where num-bigint's Toom-3 is slow.
//!
//! A transform of `n` complex points multiplies polynomials modulo `x^n - i`. So it holds `2n`
//! digits: the low half in the real parts, and the high half in the imaginary parts.

use std::{
    cell::RefCell,
    collections::BTreeMap,
    f64::consts::FRAC_PI_2,
    ptr,
    sync::{Arc, Mutex, PoisonError},
};

use num_bigint::{BigInt, BigUint, Sign};
use rustfft::{Fft, FftPlanner, num_complex::Complex64};

/// The longest product. It bounds the rounding error, and the memory that transforms hold.
pub const MAX_BITS: u64 = (1 << 23) - 256;
/// Buffers up to this long are reused, because fresh pages cost as much as a transform.
const REUSED_POINTS: usize = 1 << 16;
/// A float of this size has no fraction, so adding it rounds, and its low bits are the integer.
const ROUNDER: f64 = (3u64 << 51) as f64;
const MODULUS: i128 = u64::MAX as i128;

/// Two factors, and whether their product is added or subtracted.
pub type Product<'a> = (Sign, &'a BigUint, &'a BigUint);
type Points = Vec<Complex64>;

static TRANSFORMS: Mutex<BTreeMap<usize, Arc<Transform>>> = Mutex::new(BTreeMap::new());
thread_local!(static SPARE: RefCell<Vec<Points>> = RefCell::default());

/// Sums of products, each at most `bits` long. A factor that recurs is transformed once.
///
/// A sum is exact, or else `None`: every digit must round cleanly, and the whole must agree with
/// its factors modulo 2^64 - 1.
pub fn sums<const N: usize>(sums: [&[Product]; N], bits: u64) -> [Option<BigInt>; N] {
    let transform = Transform::for_bits(bits);
    let mut scratch = buffer();
    scratch.resize(transform.fft.get_inplace_scratch_len(), Complex64::ZERO);
    let mut factors: Vec<Factor> = Vec::with_capacity(6);

    let results = sums.map(|products| {
        let (mut points, mut expected) = (buffer(), 0);
        for &(sign, a, b) in products {
            let [a, b] = [a, b].map(|number| {
                factors.iter().position(|seen| ptr::eq(seen.number, number)).unwrap_or_else(|| {
                    factors.push(transform.forward(number, &mut scratch));
                    factors.len() - 1
                })
            });
            let (a, b) = (&factors[a], &factors[b]);
            let sign = if sign == Sign::Minus { -1 } else { 1 };
            expected += sign * (a.residue * b.residue % MODULUS as u128) as i128;
            // Conjugating lets the forward transform serve as the inverse.
            let terms = a.points.iter().zip(&b.points).map(|(a, b)| (a * b).conj() * sign as f64);
            if points.is_empty() {
                points.extend(terms);
            } else {
                points.iter_mut().zip(terms).for_each(|(point, term)| *point += term);
            }
        }
        transform.fft.process_with_scratch(&mut points, &mut scratch);
        let sum = transform.read(&mut points);
        recycle(points);
        sum.filter(|sum| {
            let sign = if sum.sign() == Sign::Minus { -1 } else { 1 };
            (sign * residue(sum.magnitude()) as i128 - expected) % MODULUS == 0
        })
    });
    factors.into_iter().for_each(|factor| recycle(factor.points));
    recycle(scratch);
    results
}

struct Factor<'a> {
    number: &'a BigUint,
    points: Points,
    residue: u128,
}

struct Transform {
    fft: Arc<dyn Fft<f64>>,
    /// The powers of the `n`-th root of `i`.
    weights: Points,
}

impl Transform {
    fn for_bits(bits: u64) -> Arc<Self> {
        // Two spare words take the carries. The sizes are 5, 6 or 8 times a power of two.
        let needed = (bits as usize).div_ceil(32) + 6;
        let eighth = needed.next_power_of_two().max(32) / 8;
        let n = [5 * eighth, 6 * eighth].into_iter().find(|&n| n >= needed).unwrap_or(8 * eighth);
        let mut transforms = TRANSFORMS.lock().unwrap_or_else(PoisonError::into_inner);
        Arc::clone(transforms.entry(n).or_insert_with(|| {
            let weights = (0..n).map(|j| Complex64::cis(FRAC_PI_2 * j as f64 / n as f64)).collect();
            Arc::new(Self { fft: FftPlanner::new().plan_fft_forward(n), weights })
        }))
    }

    fn forward<'a>(&self, number: &'a BigUint, scratch: &mut [Complex64]) -> Factor<'a> {
        let mut points = buffer();
        points.resize(self.weights.len(), Complex64::ZERO);
        let mut words = number.iter_u64_digits().chain([0]);
        let mut borrowed = 0;
        for high in [false, true] {
            let slots = points.chunks_exact_mut(4).zip(self.weights.chunks_exact(4));
            for ((points, weights), word) in slots.zip(&mut words) {
                for i in 0..4 {
                    // Signed digits mostly cancel in a convolution, which keeps its error small.
                    let signed = (word >> (16 * i)) as i16;
                    let weighted = weights[i] * f64::from(i32::from(signed) + borrowed);
                    borrowed = i32::from(signed < 0);
                    points[i] +=
                        if high { Complex64::new(-weighted.im, weighted.re) } else { weighted };
                }
            }
        }
        self.fft.process_with_scratch(&mut points, scratch);
        Factor { number, points, residue: residue(number) }
    }

    /// The number whose digits these points hold, conjugated and weighted.
    fn read(&self, points: &mut [Complex64]) -> Option<BigInt> {
        let (scale, rounder) = (1.0 / points.len() as f64, Complex64::new(ROUNDER, ROUNDER));
        let mut worst = 0.0;
        for (point, weight) in points.iter_mut().zip(&self.weights) {
            let digits = (*point * weight).conj() * scale;
            *point = digits + rounder;
            let error = (*point - rounder - digits).norm_sqr();
            worst = if error > worst { error } else { worst };
        }
        let mut words = Vec::with_capacity(points.len());
        let carry = push_words(&mut words, points, 0, |point| point.re);
        let carry = push_words(&mut words, points, carry, |point| point.im);
        let number = BigInt::new(Sign::Plus, words);
        let wrapped = || BigInt::from(carry) << (32 * points.len());
        (worst.sqrt() < 0.25).then(|| if carry == 0 { number } else { number + wrapped() })
    }
}

/// Carries one part of the rounded points into 32-bit words, and returns what is carried out.
fn push_words(
    words: &mut Vec<u32>,
    points: &[Complex64],
    mut carry: i64,
    part: impl Fn(&Complex64) -> f64,
) -> i64 {
    let digit = |point| part(point).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64;
    words.extend(points.chunks_exact(2).map(|pair| {
        let low = carry + digit(&pair[0]);
        let high = (low >> 16) + digit(&pair[1]);
        carry = high >> 16;
        u32::from(low as u16) | u32::from(high as u16) << 16
    }));
    carry
}

/// The number modulo 2^64 - 1: casting out nines, in base 2^64.
fn residue(number: &BigUint) -> u128 {
    number.iter_u64_digits().map(u128::from).sum::<u128>() % MODULUS as u128
}

fn buffer() -> Points {
    SPARE.with_borrow_mut(Vec::pop).unwrap_or_default()
}

fn recycle(mut points: Points) {
    if points.capacity() <= REUSED_POINTS {
        points.clear();
        SPARE.with_borrow_mut(|spare| spare.push(points));
    }
}
