//! Numbers of any length, in the room there is.

use std::{f64::consts::LOG10_2, fmt};

use valli::BigUint;

use super::{Lang, tr, width};

/// Numbers up to this long keep all their digits.
const WHOLE_BITS: u64 = 800;
/// The digits kept at each end of a longer one.
const END_DIGITS: usize = 5;
/// In a sentence, a number with more digits than this is shortened.
const SENTENCE_DIGITS: usize = 12;

/// What it takes to show a number, found without converting all of it to decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Figure {
    /// All the digits, or just the first few and the last few.
    kept: String,
    digits: usize,
}

impl Figure {
    pub fn new(number: &BigUint) -> Self {
        if number.bits() <= WHOLE_BITS {
            let kept = number.to_string();
            return Self { digits: kept.len(), kept };
        }
        let dropped = (number.bits() as f64 * LOG10_2) as usize - END_DIGITS - 1;
        let head = leading_digits(number, dropped).to_string();
        let tail = (number % 10u32.pow(END_DIGITS as u32)).to_string();
        Self {
            kept: format!("{}{tail:0>END_DIGITS$}", &head[..END_DIGITS]),
            digits: head.len() + dropped,
        }
    }

    /// The fullest form that fits, down to a magnitude.
    pub fn fit(&self, columns: usize, lang: Lang) -> String {
        if self.kept.len() == self.digits && self.digits <= columns.max(END_DIGITS) {
            return self.kept.clone();
        }
        let (ends, digits) = (self.ends(), grouped(self.digits));
        let about = format!(
            "{ends} ≈ {}",
            scientific(&self.kept[..3], self.digits - 1, columns.saturating_sub(width(&ends) + 3))
        );
        [tr!(lang, "{ends} ({digits} digits)", "{ends} ({digits}桁)"), about, ends]
            .into_iter()
            .find(|form| width(form) <= columns)
            .unwrap_or_else(|| scientific(&self.kept[..3], self.digits - 1, columns))
    }

    fn ends(&self) -> String {
        format!("{}…{}", &self.kept[..END_DIGITS], &self.kept[self.kept.len() - END_DIGITS..])
    }
}

/// The form for a sentence or a formula.
impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.digits <= SENTENCE_DIGITS { f.pad(&self.kept) } else { f.pad(&self.ends()) }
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

/// A number if it fits, and else its magnitude. Only its top word is read.
pub fn compact(number: &BigUint, columns: usize) -> String {
    let dropped = number.bits().saturating_sub(64);
    let top = u64::try_from(number >> dropped).unwrap_or(u64::MAX);
    let whole = Some(top.to_string()).filter(|whole| dropped == 0 && whole.len() <= columns.max(3));
    whole.unwrap_or_else(|| magnitude((top as f64).log2() + dropped as f64, columns))
}

/// A number known by its base-2 logarithm, as `3.11e5394` or shorter.
pub fn magnitude(bits: f64, columns: usize) -> String {
    let log = bits * LOG10_2 + 1e-9;
    scientific(&((10f64.powf(log.fract()) * 100.0) as u32).to_string(), log as usize, columns)
}

fn scientific(three_digits: &str, exponent: usize, columns: usize) -> String {
    let first = &three_digits[..1];
    [3, 2]
        .into_iter()
        .map(|digits| format!("{first}.{}e{exponent}", &three_digits[1..digits]))
        .find(|form| form.len() <= columns)
        .unwrap_or_else(|| format!("{first}e{exponent}"))
}

/// `9905` as `9,905`.
pub fn grouped(number: impl ToString) -> String {
    let mut text = number.to_string();
    for place in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(place, ',');
    }
    text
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ends_of_a_long_number_are_its_real_digits() {
        for exponent in [241, 242, 300, 5394, 20_000] {
            let round = BigUint::from(10u32).pow(exponent);
            let odd = BigUint::from(7u32).pow(2 * exponent);
            for number in [&round - 1u32, &round * 31_104u32 + 77u32, round, odd] {
                let all = number.to_string();
                let (head, tail) = (&all[..5], &all[all.len() - 5..]);
                let expected = format!("{head}…{tail} ({} digits)", grouped(all.len()));
                assert_eq!(Figure::new(&number).fit(30, Lang::En), expected);
            }
        }
    }

    #[test]
    fn a_number_takes_the_fullest_form_that_fits() {
        let figure = Figure::new(&"31104000000000000000000000077281".parse().unwrap());
        let forms = [32, 31, 22, 11, 7, 6, 0].map(|columns| figure.fit(columns, Lang::En));
        let whole = "31104000000000000000000000077281";
        assert_eq!(
            forms,
            [
                whole,
                "31104…77281 (32 digits)",
                "31104…77281 ≈ 3.11e31",
                "31104…77281",
                "3.11e31",
                "3.1e31",
                "3e31"
            ]
        );
        assert_eq!(magnitude(100.0, 9), "1.26e30");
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
