//! Digits, with what may stand between them.

use super::{Problem, fraction::Fraction};

/// The numeral at the start of the text, and how many characters it has.
pub fn at_start(text: &[char], commas_group: bool) -> Result<(Fraction, usize), Problem> {
    let mut end = digits_at(text, 0);
    // Only thousands are grouped, so that neither `1,5` nor `4 7` is read as one number.
    let has_groups = end <= 3 && text.first() != Some(&'0');
    while has_groups && digits_at(text, end + 1) == 3 {
        match text[end] {
            ' ' | '_' | '\'' => end += 4,
            ',' if commas_group => end += 4,
            _ => break,
        }
    }
    let decimals = if text.get(end) == Some(&'.') { digits_at(text, end + 1) } else { 0 };
    if decimals > 0 {
        end += 1 + decimals;
    }
    let scale = 10i128.checked_pow(decimals as u32);
    let (top, bottom) = value(&text[..end]).zip(scale).ok_or(Problem::TooLarge)?;
    Ok((Fraction::new(top, bottom)?, end))
}

/// A whole answer such as `4.290`, as much of the world writes 4290. As a decimal it would not be
/// a whole number, so nothing else can be meant. But `3.000` is 3.
pub fn grouped_by_points(text: &[char]) -> Option<i128> {
    let typed = String::from_iter(text);
    let groups: Vec<_> = typed.trim().split('.').collect();
    let (first, rest) = groups.split_first()?;
    let is_grouped = groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest.iter().all(|group| group.len() == 3)
        && rest != ["000"];
    Fraction::new(value(text).filter(|_| is_grouped)?, 1).ok()?.whole()
}

/// How many digits follow one another from here.
fn digits_at(text: &[char], at: usize) -> usize {
    text.iter().skip(at).take_while(|c| c.is_ascii_digit()).count()
}

fn value(text: &[char]) -> Option<i128> {
    let mut digits = text.iter().filter_map(|c| c.to_digit(10));
    digits.try_fold(0i128, |value, digit| value.checked_mul(10)?.checked_add(digit.into()))
}
