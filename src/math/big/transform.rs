//! A number's 16-bit digits to the points of a Fourier transform, and back.
//!
//! A transform of `n` complex points multiplies polynomials modulo `x^n - i`. So it holds `2n`
//! digits: the low half in the real parts, and the high half in the imaginary parts.

use std::{
    array,
    f64::consts::FRAC_PI_2,
    sync::{Arc, OnceLock},
};

use rustfft::{Fft, FftPlanner, num_complex::Complex64};

use crate::cached::cached;

/// The longest product. It limits the rounding error, and the memory that transforms hold.
pub const MAX_BITS: u64 = (1 << 22) - 256;
/// A float of this size has no fraction, so adding it rounds, and its low bits are the integer.
const ROUNDER: f64 = (3u64 << 51) as f64;
/// The digits in a 64-bit word.
const DIGITS: usize = 4;
/// These take the carries.
const SPARE_WORDS: usize = 2;

/// Each half holds 4, 5 or 6 times a power of two words.
static TRANSFORMS: [OnceLock<Transform>; 40] = [const { OnceLock::new() }; 40];

pub struct Transform {
    fft: Arc<dyn Fft<f64>>,
    /// The powers of the `n`-th root of `i`. A product meets them three times, so each also takes
    /// a cube root of the `1 / n` that a transform and its inverse need.
    weights: Vec<[Complex64; DIGITS]>,
}

impl Transform {
    /// The shortest that holds a product of this length, which is at most [`MAX_BITS`].
    pub fn for_bits(bits: u64) -> &'static Self {
        let needed = ((bits as usize).div_ceil(64) + SPARE_WORDS).div_ceil(2);
        let words = |size: usize| (4 + size % 3) << (size / 3);
        let size = (0..TRANSFORMS.len() - 1).take_while(|&size| words(size) < needed).count();
        cached(&TRANSFORMS[size], || Self::new(words(size)))
    }

    fn new(words: usize) -> Self {
        let n = DIGITS * words;
        let scale = (n as f64).cbrt().recip();
        let weight = |j: usize| Complex64::from_polar(scale, FRAC_PI_2 * j as f64 / n as f64);
        Self {
            fft: FftPlanner::new().plan_fft_forward(n),
            weights: (0..words).map(|word| array::from_fn(|i| weight(DIGITS * word + i))).collect(),
        }
    }

    pub fn len(&self) -> usize {
        self.fft.len()
    }

    /// The length, in words, of the longest product that it holds.
    pub fn words(&self) -> usize {
        2 * self.weights.len() - SPARE_WORDS
    }

    pub fn scratch_len(&self) -> usize {
        self.fft.get_inplace_scratch_len()
    }

    pub fn write(
        &self,
        number: impl ExactSizeIterator<Item = u64>,
        points: &mut [Complex64],
        scratch: &mut [Complex64],
    ) {
        let slots = points.as_chunks_mut::<DIGITS>().0;
        let mut words = signed_digits(number);
        let mut written = 0;
        for ((slot, weights), digits) in slots.iter_mut().zip(&self.weights).zip(&mut words) {
            *slot = array::from_fn(|i| weights[i] * digits[i]);
            written += 1;
        }
        slots[written..].fill([Complex64::ZERO; DIGITS]);
        for ((slot, weights), digits) in slots.iter_mut().zip(&self.weights).zip(words) {
            for i in 0..DIGITS {
                slot[i] += Complex64::new(-weights[i].im, weights[i].re) * digits[i];
            }
        }
        self.fft.process_with_scratch(points, scratch);
    }

    /// The product whose points these are the conjugates of, which lets the transform serve as its
    /// own inverse. It comes as its words and what is carried out of them, which is negative if
    /// the product is. It is `None` if a digit is not close to a whole number.
    pub fn read(
        &self,
        points: &mut [Complex64],
        scratch: &mut [Complex64],
    ) -> Option<(Vec<u64>, i64)> {
        self.fft.process_with_scratch(points, scratch);
        let rounder = Complex64::new(ROUNDER, ROUNDER);
        let mut clean = true;
        for (point, weight) in points.iter_mut().zip(self.weights.as_flattened()) {
            let digits = (*point * weight).conj();
            *point = digits + rounder;
            clean &= (*point - rounder - digits).norm_sqr() < 0.25 * 0.25;
        }
        let mut words = Vec::with_capacity(2 * self.weights.len());
        let carry = push_words(&mut words, points, 0, |point| point.re);
        let carry = push_words(&mut words, points, carry, |point| point.im);
        clean.then_some((words, carry))
    }
}

/// Each word's digits, from -2^15 up. Signed digits mostly cancel in a convolution, which keeps
/// its error small. They come from adding 2^15 to every digit, with carries, and taking it off again.
fn signed_digits(
    mut words: impl ExactSizeIterator<Item = u64>,
) -> impl Iterator<Item = [f64; DIGITS]> {
    let mut carry = 0;
    (0..words.len() + 1).map(move |_| {
        let raised = u128::from(words.next().unwrap_or(0)) + 0x8000_8000_8000_8000 + carry;
        carry = raised >> 64;
        array::from_fn(|i| f64::from(i32::from((raised >> (16 * i)) as u16) - 0x8000))
    })
}

/// Carries one part of the rounded points into words, and returns what is carried out.
///
/// A digit beyond 2^47 overflows here, which the caller's residues catch. It is too large to round
/// reliably in any case, and takes a million equal bits in both factors.
fn push_words(
    words: &mut Vec<u64>,
    points: &[Complex64],
    mut carry: i64,
    part: impl Fn(&Complex64) -> f64,
) -> i64 {
    let digit = |point| part(point).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64;
    let mut half_word = |low, high| {
        let sum = digit(low).wrapping_add(digit(high) << 16).wrapping_add(carry);
        carry = sum >> 32;
        u64::from(sum as u32)
    };
    let slots = points.as_chunks().0.iter();
    words.extend(slots.map(|[a, b, c, d]| half_word(a, b) | half_word(c, d) << 32));
    carry
}
