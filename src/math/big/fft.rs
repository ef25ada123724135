//! Multiplication as a convolution of digits, for sizes where num-bigint's own is slow.

use std::{cell::RefCell, ptr};

use num_bigint::{BigInt, BigUint, Sign};
use rustfft::num_complex::Complex64;

use super::{transform::Transform, words::number};

/// A workspace up to this long is kept, because fresh pages cost as much as a transform.
const KEPT_POINTS: usize = 1 << 19;
const CACHE_LINE: usize = 64;
const POINTS_IN_A_LINE: usize = CACHE_LINE / size_of::<Complex64>();
const MODULUS: u128 = u64::MAX as u128;

/// Two factors, and whether their product is added or subtracted.
pub type Product<'a> = (Sign, &'a BigUint, &'a BigUint);

thread_local!(static WORKSPACE: RefCell<Vec<Complex64>> = RefCell::default());

/// Sums of products, each at most `bits` long. A factor that recurs is transformed once.
///
/// A sum is `None` unless every digit rounds cleanly and the whole agrees with its factors modulo
/// 2^64 - 1. Those two checks make a wrong sum very unlikely, but they are not a proof.
pub fn sums<const N: usize>(sums: [&[Product]; N], bits: u64) -> [Option<BigInt>; N] {
    let transform = Transform::for_bits(bits);
    let n = transform.len();
    let mut numbers: Vec<&BigUint> = Vec::with_capacity(6);
    for number in sums.iter().copied().flatten().flat_map(|&(_, a, b)| [a, b]) {
        if !numbers.iter().any(|&seen| ptr::eq(seen, number)) {
            numbers.push(number);
        }
    }
    with_workspace((numbers.len() + 1) * n + transform.scratch_len(), |workspace| {
        let (factors, rest) = workspace.split_at_mut(numbers.len() * n);
        let (total, scratch) = rest.split_at_mut(n);
        for (number, points) in numbers.iter().zip(factors.chunks_exact_mut(n)) {
            transform.write(number.iter_u64_digits(), points, scratch);
        }
        let points_of = |number: &BigUint| {
            let slot = numbers.iter().take_while(|&&seen| !ptr::eq(seen, number)).count();
            &factors[slot * n..][..n]
        };
        sums.map(|products| {
            let mut expected = 0;
            for (i, &(sign, a, b)) in products.iter().enumerate() {
                multiply_into(total, i == 0, sign, points_of(a), points_of(b));
                let [a, b] = [a, b].map(|factor| residue(factor.iter_u64_digits()));
                expected += signed(sign, a * b % MODULUS);
            }
            let (words, carry) = transform.read(total, scratch)?;
            let mut sum = BigInt::from(number(&words));
            if carry != 0 {
                sum += BigInt::from(carry) << (64 * words.len());
            }
            let found = signed(sum.sign(), residue(sum.magnitude().iter_u64_digits()));
            (found == expected % MODULUS).then_some(sum)
        })
    })
}

/// A number that is transformed once, for products that have to come one after another.
pub struct Transformed {
    transform: &'static Transform,
    points: Vec<Complex64>,
    residue: u128,
}

impl Transformed {
    /// For products that are at most `bits` long.
    pub fn new(number: &BigUint, bits: u64) -> Self {
        let transform = Transform::for_bits(bits);
        let mut points = vec![Complex64::ZERO; transform.len()];
        with_workspace(transform.scratch_len(), |scratch| {
            transform.write(number.iter_u64_digits(), &mut points, scratch)
        });
        Self { transform, points, residue: residue(number.iter_u64_digits()) }
    }

    /// `None` if the product fails the checks that [`sums`] makes.
    pub fn times(&self, other: &[u64]) -> Option<Vec<u64>> {
        let (transform, n) = (self.transform, self.points.len());
        let (product, carry) = with_workspace(n + transform.scratch_len(), |workspace| {
            let (points, scratch) = workspace.split_at_mut(n);
            transform.write(other.iter().copied(), points, scratch);
            for (point, own) in points.iter_mut().zip(&self.points) {
                *point = (*point * own).conj();
            }
            transform.read(points, scratch)
        })?;
        let expected = self.residue * residue(other.iter().copied()) % MODULUS;
        (carry == 0 && residue(product.iter().copied()) == expected).then_some(product)
    }
}

/// Adds the conjugates of the products to `total`, or for the first products starts it afresh.
// Inlined, it loses the knowledge that the slices do not overlap, and takes twice as long.
#[inline(never)]
fn multiply_into(
    total: &mut [Complex64],
    first: bool,
    sign: Sign,
    a: &[Complex64],
    b: &[Complex64],
) {
    for (total, (a, b)) in total.iter_mut().zip(a.iter().zip(b)) {
        let before = if first { Complex64::ZERO } else { *total };
        let product = (a * b).conj();
        *total = if sign == Sign::Minus { before - product } else { before + product };
    }
}

/// The number modulo 2^64 - 1: casting out nines, in base 2^64.
fn residue(words: impl Iterator<Item = u64>) -> u128 {
    words.map(u128::from).sum::<u128>() % MODULUS
}

fn signed(sign: Sign, residue: u128) -> u128 {
    if sign == Sign::Minus { (MODULUS - residue) % MODULUS } else { residue }
}

/// Lends `len` points, which hold anything.
fn with_workspace<T>(len: usize, work: impl FnOnce(&mut [Complex64]) -> T) -> T {
    if len > KEPT_POINTS {
        return work(&mut vec![Complex64::ZERO; len]);
    }
    WORKSPACE.with_borrow_mut(|workspace| {
        workspace.resize(workspace.len().max(len + POINTS_IN_A_LINE), Complex64::ZERO);
        // A transform is a tenth quicker if it starts where a line of the cache does.
        let start = workspace.as_ptr().align_offset(CACHE_LINE).min(POINTS_IN_A_LINE);
        work(&mut workspace[start..][..len])
    })
}
