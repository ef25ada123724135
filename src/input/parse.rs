//! Numbers and step ranges as people type them.

use std::{ops::RangeInclusive, str::FromStr};

use valli::BigUint;

use crate::text::{Phrase, glyph, grouped, narrow, phrase};

/// num-bigint's parsing is quadratic, so more digits than this are parsed in halves.
const PARSE_LEAF: usize = 4000;

/// What the same keys would have typed with the input method off.
fn plain(typed: &str) -> String {
    typed
        .chars()
        .map(narrow)
        .collect::<String>()
        .replace(['、', '､'], ",")
        .replace(['。', '｡'], ".")
}

/// A number that is known to be well written, and whose size is known before its value.
pub struct Numeral {
    /// The digits' values, without leading zeros.
    digits: Vec<u8>,
    radix: u32,
}

impl Numeral {
    /// Takes `311041`, `311,041`, `311_041`, `311 041` and `0x4BF01`, in full-width digits too.
    pub fn new(typed: &str) -> Result<Self, Phrase> {
        // Rows that were selected on the screen come with the frame's bars, and `bc` ends its rows
        // with a backslash.
        let text = plain(typed).to_ascii_lowercase();
        let text = text.replace("\\\n", "").replace("\\\r", "").replace("\\ ", "");
        let text: String =
            text.split_whitespace().map(|row| row.trim_matches(['│', '|'])).collect();
        let (radix, text) = text.strip_prefix("0x").map_or((10, &*text), |hex| (16, hex));
        // Any other comma may be a decimal one, or part of a list.
        let thousands = text.split(',').skip(1).all(|group| group.len() == 3);
        let groups = || text.split([',', '_']);
        let digits: Option<Vec<u8>> = groups()
            .flat_map(str::chars)
            .map(|c| c.to_digit(radix).map(|digit| digit as u8))
            .collect();
        let well_grouped = thousands && groups().all(|group| !group.is_empty());
        let digits = digits.filter(|_| well_grouped).ok_or_else(|| {
            let typed = glyph::excerpt(typed, 30);
            phrase!(
                "'{typed}' is not a whole number; write it like 311041, 311,041 or 0x4BF01",
                "「{typed}」は整数として読めません。311041、311,041、0x4BF01 のように書きます",
            )
        })?;
        Ok(Self { digits: digits.into_iter().skip_while(|&digit| digit == 0).collect(), radix })
    }

    /// Its base-2 logarithm is at least this.
    pub fn least_bits(&self) -> f64 {
        (self.digits.len() as f64 - 1.0) * f64::from(self.radix).log2()
    }

    pub fn value(&self) -> BigUint {
        fn halves(digits: &[u8], radix: u32) -> BigUint {
            if digits.len() <= PARSE_LEAF {
                return BigUint::from_radix_be(digits, radix).unwrap_or_default();
            }
            let (high, low) = digits.split_at(digits.len() / 2);
            halves(high, radix) * BigUint::from(radix).pow(low.len() as u32) + halves(low, radix)
        }
        halves(&self.digits, self.radix)
    }
}

/// A count, an index or a step. One too large to hold is as good as the largest.
pub fn count(typed: &str) -> Result<usize, Phrase> {
    let numeral = Numeral::new(typed)?;
    let value = (numeral.least_bits() < 64.0).then(|| numeral.value().try_into().ok());
    Ok(value.flatten().unwrap_or(usize::MAX))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum StepName {
    Number(usize),
    Last,
}

impl StepName {
    pub fn parse(typed: &str) -> Result<Self, Phrase> {
        match plain(typed).trim() {
            "last" => Ok(Self::Last),
            number => count(number).map(Self::Number).map_err(|_| {
                phrase!(
                    "a step is a number from 0, or 'last'",
                    "ステップは 0 以上の整数か last で指定します"
                )
            }),
        }
    }

    pub fn resolve(self, last: usize) -> Result<usize, Phrase> {
        match self {
            Self::Last => Ok(last),
            Self::Number(step) if step <= last => Ok(step),
            Self::Number(_) => {
                let last = grouped(last);
                Err(phrase!(
                    "that step is past the end; the steps are 0 to {last}",
                    "そのステップはありません。ステップは 0 から {last} までです",
                ))
            }
        }
    }
}

/// `N`, `last` or `A..B`, where both ends are included and either may be left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StepRange(StepName, StepName);

impl FromStr for StepRange {
    type Err = &'static str;

    fn from_str(typed: &str) -> Result<Self, Self::Err> {
        let end = |typed: &str, default| {
            if typed.is_empty() { Ok(default) } else { StepName::parse(typed) }
        };
        let typed = &plain(typed);
        let ends = match typed.split_once("..") {
            Some((from, to)) => (end(from, StepName::Number(0)), end(to, StepName::Last)),
            None => (StepName::parse(typed), StepName::parse(typed)),
        };
        match ends {
            (Ok(from), Ok(to)) if from <= to => Ok(Self(from, to)),
            (Ok(_), Ok(_)) => Err("the range runs backwards; put the earlier step first"),
            _ => Err("write a step (13), a range (11..16) or 'last'"),
        }
    }
}

impl StepRange {
    pub fn resolve(self, last: usize) -> Result<RangeInclusive<usize>, Phrase> {
        Ok(self.0.resolve(last)?..=self.1.resolve(last)?)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn numbers_are_read_as_people_write_them() {
        for typed in [
            "311041",
            "311,041",
            "311_041",
            "311 041",
            "0x4BF01",
            "0X4_bf01",
            " 0311041\n",
            "│ 311 │\n│ 041     │\n",
            "311 |\r\n| 041",
            "311,0\n41",
            "3110\\\n41\n",
            "３１１０４１",
            "３１１，０４１",
            "３１１、０４１\u{3000}",
            "０ｘ４ＢＦ０１",
        ] {
            assert_eq!(count(typed), Ok(311_041), "{typed}");
        }
        for typed in [
            "", " ", "0x", "-1", "+1", "3.5", "3,5", "1e3", "10⁵", "311,", "_1", "12a", "1,,000",
            "3|4", "│",
        ] {
            assert!(count(typed).is_err(), "{typed}");
        }
        assert_eq!(count("0"), Ok(0));
        assert_eq!(count(&"9".repeat(20)), Ok(usize::MAX));
    }

    #[test]
    fn a_long_number_is_read_exactly() {
        let number = BigUint::from(3u32).pow(40_000);
        assert!(Numeral::new(&number.to_string()).unwrap().value() == number);
    }

    #[test]
    fn ranges_include_both_ends() {
        let steps = |typed: &str| typed.parse::<StepRange>().ok()?.resolve(25).ok();
        let good = ["3", "3..5", "last", "20..last", "20..", "..2"].map(steps);
        assert_eq!(good, [3..=3, 3..=5, 25..=25, 20..=25, 20..=25, 0..=2].map(Some));
        let wide = ["３．．５", "２０。。ｌａｓｔ"].map(steps);
        assert_eq!(wide, [3..=5, 20..=25].map(Some));
        assert!(["", "5..3", "26", "1..26", "1..2..3", "x"].map(steps).iter().all(Option::is_none));
    }

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn any_text_is_refused_or_read_soundly(typed in "(last|0x|\\.\\.|[0-9]{1,25}|[a-f,_ .-]|\\PC){0,5}") {
            if let Ok(numeral) = Numeral::new(&typed) {
                prop_assert!(numeral.least_bits() <= numeral.value().bits() as f64);
            }
            if let Some(steps) = typed.parse::<StepRange>().ok().and_then(|range| range.resolve(99).ok()) {
                prop_assert!(steps.start() <= steps.end() && *steps.end() <= 99);
            }
        }

        #[test]
        fn a_written_number_is_read_back(number: usize) {
            prop_assert_eq!(count(&grouped(number)), Ok(number));
            prop_assert_eq!(count(&format!("{number:#x}")), Ok(number));
        }
    }
}
