//! Numbers of any length, in the room there is.

use std::{
    f64::consts::LOG10_2,
    fmt,
    sync::{Arc, OnceLock},
};

use valli::BigUint;

use super::{Lang, tr};

/// Numbers up to this long keep all their digits.
const WHOLE_BITS: u64 = 800;
/// The digits kept of a longer one, which are enough to round it.
const LEADING_DIGITS: usize = 5;
/// In a sentence or a formula, a number with more digits than this is rounded.
pub const SENTENCE_DIGITS: usize = 12;
/// A message's own number is written whole up to here, which is enough for a long sentence.
pub const RESULT_DIGITS: usize = 120;

/// A number ready to print, found without converting all of it to decimal. It is written whole, or
/// else by its size, as `3.11e31`. It cannot be calculated with, so a picture that has to add or
/// scale uses an `Amount` instead.
#[derive(Clone, Debug)]
pub struct Figure {
    /// All the digits, or just the first few.
    kept: String,
    digits: usize,
    /// It is never rounded. Writing out a long number is slow, so that waits until it is needed.
    exact: Option<Arc<(Arc<BigUint>, OnceLock<String>)>>,
}

impl Figure {
    pub fn new(number: &BigUint) -> Self {
        if number.bits() <= WHOLE_BITS {
            let kept = number.to_string();
            return Self { digits: kept.len(), kept, exact: None };
        }
        let dropped = (number.bits() as f64 * LOG10_2) as usize - LEADING_DIGITS - 1;
        let kept = leading_digits(number, dropped).to_string();
        Self { digits: kept.len() + dropped, kept, exact: None }
    }

    /// One that has every digit, whatever the room.
    pub fn exact(number: &Arc<BigUint>) -> Self {
        Self { exact: Some(Arc::new((number.clone(), OnceLock::new()))), ..Self::new(number) }
    }

    /// Every digit if they fit, and else its size.
    pub fn fit(&self, columns: usize) -> String {
        if let Some((number, written)) = self.exact.as_deref() {
            written.get_or_init(|| number.to_string()).clone()
        } else if self.is_rounded_in(columns) {
            scientific(&self.kept[..LEADING_DIGITS], self.digits - 1, columns)
        } else {
            self.kept.clone()
        }
    }

    pub fn digits(&self) -> usize {
        self.digits
    }

    pub fn is_rounded_in(&self, columns: usize) -> bool {
        let is_long = self.kept.len() < self.digits || self.digits > columns.max(LEADING_DIGITS);
        is_long && self.exact.is_none()
    }

    /// Whether a sentence or a formula rounds it.
    pub fn is_rounded(&self) -> bool {
        self.is_rounded_in(SENTENCE_DIGITS)
    }

    /// The sign for a formula whose result this is.
    pub fn equals(&self) -> char {
        equals(self.is_rounded())
    }

    /// Its value, if it is short enough for any sentence to show whole.
    pub fn short(&self) -> Option<u64> {
        self.kept.parse().ok().filter(|_| self.digits <= SENTENCE_DIGITS.min(self.kept.len()))
    }
}

/// The form for a sentence or a formula.
impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.fit(SENTENCE_DIGITS))
    }
}

/// The sign before a formula's result.
pub fn equals(is_rounded: bool) -> char {
    if is_rounded { '≈' } else { '=' }
}

/// What goes before a number in a sentence.
pub fn about(is_rounded: bool, lang: Lang) -> &'static str {
    if is_rounded { lang.pick(["about ", "約 "]) } else { "" }
}

/// A number that is less than `limit`. If rounding would hide that, words say it.
pub fn below(number: impl ToString, limit: impl ToString, lang: Lang) -> String {
    let number = number.to_string();
    if number == limit.to_string() {
        tr!(lang, "just under {number}", "{number} 弱")
    } else {
        number
    }
}

/// `number / 10^dropped`, from the top bits of both where those settle it.
fn leading_digits(number: &BigUint, dropped: usize) -> BigUint {
    // 10^dropped lies between low and high, times 2^shift.
    let (mut low, mut high, mut shift) = (BigUint::ONE, BigUint::ONE, 0);
    for bit in (0..=dropped.ilog2()).rev() {
        let factor = if dropped >> bit & 1 == 1 { 10u32 } else { 1 };
        (low, high) = (&low * &low * factor, &high * &high * factor);
        let excess = low.bits().saturating_sub(128);
        (low, high, shift) =
            (low >> excess, (high >> excess) + u32::from(excess > 0), 2 * shift + excess);
    }
    let top = number >> shift;
    let (least, most) = (&top / high, (top + 1u32) / low);
    if least == most { least } else { number / BigUint::from(10u32).pow(dropped as u32) }
}

/// A number known by its base-2 logarithm, as `3.11e5394` or shorter.
pub fn magnitude(bits: f64, columns: usize) -> String {
    let log = bits.max(0.0) * LOG10_2 + 1e-9;
    scientific(&((10f64.powf(log.fract()) * 1e4) as u32).to_string(), log as usize, columns)
}

/// Rounds a number's first five digits to three, two or one: the most that fit.
fn scientific(five_digits: &str, exponent: usize, columns: usize) -> String {
    let rounded = |digits: usize| {
        let unit = 10u32.pow((LEADING_DIGITS - digits) as u32);
        let kept = ((five_digits.parse::<u32>().unwrap_or(0) + unit / 2) / unit).to_string();
        // 9.996 rounds up to 10.0, which has one digit more.
        let exponent = exponent + kept.len().saturating_sub(digits);
        let (first, rest) = kept[..digits.min(kept.len())].split_at(1);
        let point = if rest.is_empty() { "" } else { "." };
        format!("{first}{point}{rest}e{exponent}")
    };
    [3, 2].map(rounded).into_iter().find(|form| form.len() <= columns).unwrap_or_else(|| rounded(1))
}

/// `1234.5` as `1,234.50`.
pub fn decimal(number: f64) -> String {
    let hundredths = (number * 100.0).round() as u64;
    format!("{}.{:02}", grouped(hundredths / 100), hundredths % 100)
}

/// How many digits it has.
pub fn digits(number: usize) -> usize {
    number.checked_ilog10().map_or(1, |log| log as usize + 1)
}

/// `9905` as `9,905`.
pub fn grouped(number: impl ToString) -> String {
    let mut text = number.to_string();
    for place in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(place, ',');
    }
    text
}

/// The ending of an English noun for this many.
pub fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}

/// In English: `1st`, `12th`, `22nd`.
pub fn ordinal(number: usize) -> String {
    let suffix = match (number % 100 / 10, number % 10) {
        (1, _) | (_, 0 | 4..) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        _ => "rd",
    };
    format!("{number}{suffix}")
}

/// The name of the `k`-th root. In Japanese it follows a particle, so a figure has a space before it.
pub fn root(k: usize, lang: Lang) -> String {
    let kth = ordinal(k);
    match k {
        2 => tr!(lang, "square root", "平方根"),
        3 => tr!(lang, "cube root", "立方根"),
        _ => tr!(lang, "{kth} root", " {k} 乗根"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_number_has_its_real_size() {
        for exponent in [241, 242, 300, 5394, 20_000] {
            let round = BigUint::from(10u32).pow(exponent);
            let size = |number: BigUint| Figure::new(&number).fit(30_000);
            assert_eq!(size(&round - 1u32), format!("1.00e{exponent}"));
            assert_eq!(size(&round * 31_150u32 - 1u32), format!("3.11e{}", exponent + 4));
            assert_eq!(size(&round * 31_150u32), format!("3.12e{}", exponent + 4));
            let odd = BigUint::from(7u32).pow(2 * exponent);
            let (all, figure) = (odd.to_string(), Figure::new(&odd));
            assert!(all.starts_with(&figure.kept) && all.len() == figure.digits);
        }
    }

    #[test]
    fn a_number_is_whole_if_it_fits_and_knows_when_it_is_not() {
        let whole = "31104000000000000000000000077281";
        let figure = Figure::new(&whole.parse().unwrap());
        let forms = [32, 31, 7, 6, 0].map(|columns| figure.fit(columns));
        assert_eq!(forms, [whole, "3.11e31", "3.11e31", "3.1e31", "3e31"]);
        assert_eq!([32, 31].map(|columns| figure.is_rounded_in(columns)), [false, true]);
        let in_a_formula = |number: u64| {
            let figure = Figure::new(&number.into());
            format!("{} {figure}", figure.equals())
        };
        assert_eq!(
            [999_999_999_999, 10u64.pow(12)].map(in_a_formula),
            ["= 999999999999", "≈ 1.00e12"]
        );
        assert_eq!(magnitude(100.0, 9), "1.27e30");
    }

    #[test]
    fn a_shortened_number_is_rounded() {
        let short = |number: &str, columns| Figure::new(&number.parse().unwrap()).fit(columns);
        assert_eq!([7, 5, 3].map(|columns| short("16960000", columns)), ["1.70e7", "1.7e7", "2e7"]);
        assert_eq!([short("99960000", 7), short("14990000", 3)], ["1.00e8", "1e7"]);
        assert_eq!([0.0, 25.0196, 1234.999].map(decimal), ["0.00", "25.02", "1,235.00"]);
    }

    #[test]
    fn ordinals_have_english_suffixes() {
        assert_eq!(
            [1, 2, 3, 4, 11, 22, 113].map(ordinal),
            ["1st", "2nd", "3rd", "4th", "11th", "22nd", "113th"]
        );
    }

    #[test]
    fn thousands_are_grouped() {
        assert_eq!([0, 999, 1000, 1_048_576].map(grouped), ["0", "999", "1,000", "1,048,576"]);
    }
}
