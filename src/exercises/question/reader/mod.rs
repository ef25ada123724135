//! Reads a number as a pupil writes one: `47`, `5 + 6×7`, `C(6, 2)`, `6C2`, `4,290` or `3.0`.
//!
//! ```text
//! answer  = sum { "=" sum }
//! sum     = product { ("+" | "-") product }
//! product = signed { ("×" | "÷") signed | bracket | binomial }
//! signed  = { "+" | "-" } atom
//! atom    = numeral [ "C" numeral ] | bracket | binomial
//! ```

mod fraction;
mod numeral;
#[cfg(test)]
mod tests;

use self::fraction::Fraction;
use crate::text::{Phrase, glyph, narrow, phrase};

/// In characters. It also bounds how deeply the reader calls itself.
pub const LONGEST_ANSWER: usize = 100;

#[derive(Debug)]
pub struct Reading {
    pub value: i128,
    /// The formula in a standard spelling, unless the value itself was written.
    pub formula: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Problem {
    /// The character at this place, or the end of the text, cannot come here.
    Unexpected(usize),
    TooLarge,
    DivisionByZero,
    BadBinomial,
    SidesDiffer,
    NotWhole(Fraction),
}

impl Reading {
    /// Whether this is a formula that the text has already printed.
    pub fn repeats(&self, text: &str) -> bool {
        let Some(formula) = &self.formula else { return false };
        let text: String = text.chars().map(standard).filter(|&c| c != ' ').collect();
        let is_digit = |c: char| c.is_ascii_digit();
        text.match_indices(formula).any(|(at, _)| {
            let continues_before = formula.starts_with(is_digit) && text[..at].ends_with(is_digit);
            let continues_after =
                formula.ends_with(is_digit) && text[at + formula.len()..].starts_with(is_digit);
            !continues_before && !continues_after
        })
    }
}

pub fn read(typed: &str) -> Result<Reading, Phrase> {
    evaluate(typed).map_err(|problem| match problem {
        Problem::Unexpected(_) if typed.trim().is_empty() => {
            phrase!("Type a number first.", "先に数値を入力してください。")
        }
        Problem::Unexpected(at) => match typed.chars().nth(at) {
            Some(c) => {
                let c = glyph::printable(&c.to_string());
                phrase!(
                    "The ‘{c}’ cannot be read. Type a number, or a formula with + - * / and C(n, k).",
                    "「{c}」が読めません。数値か、+ - * / と C(n, k) を使った式を入力します。"
                )
            }
            None => phrase!("That formula is not finished.", "式が途中で終わっています。"),
        },
        Problem::TooLarge => phrase!(
            "That is too large to work out. The answer is much smaller.",
            "大きすぎて計算できません。答えはもっと小さい値です。"
        ),
        Problem::DivisionByZero => phrase!("That divides by 0.", "0 では割れません。"),
        Problem::BadBinomial => phrase!(
            "In C(n, k), both n and k are whole numbers, from 0 up.",
            "C(n, k) の n と k は、0 以上の整数です。"
        ),
        Problem::SidesDiffer => {
            phrase!("The two sides of that = are not equal.", "= の両辺が等しくありません。")
        }
        Problem::NotWhole(value) => phrase!(
            "That comes to {value}, but the answer is a whole number.",
            "計算すると {value} ですが、答えは整数です。"
        ),
    })
}

fn evaluate(typed: &str) -> Result<Reading, Problem> {
    let text: Vec<char> = typed.chars().map(standard).collect();
    if let Some(value) = numeral::grouped_by_points(&text) {
        return Ok(Reading { value, formula: None });
    }
    let mut reader = Reader { text: &text, at: 0, commas_group: true };
    let mut side = reader.sum()?;
    while reader.take('=') && reader.peek().is_some() {
        let next = reader.sum()?;
        if next.value != side.value {
            return Err(Problem::SidesDiffer);
        }
        // A side that gives the value itself is the answer, wherever it stands.
        if side.is_formula {
            side = next;
        }
    }
    // A sentence may end in a full stop.
    reader.take('.');
    if reader.peek().is_some() {
        return Err(Problem::Unexpected(reader.at));
    }
    let value = side.value.whole().ok_or(Problem::NotWhole(side.value))?;
    Ok(Reading { value, formula: side.is_formula.then_some(side.spelling) })
}

/// One character for each meaning, whichever keyboard or input method it came from.
fn standard(c: char) -> char {
    match narrow(c) {
        '*' | 'x' | 'X' | '✕' | '·' | '⋅' => '×',
        // An input method types ・ for the key /, and ー for the key -.
        '/' | '・' | '･' => '÷',
        '−' | '–' | 'ー' | 'ｰ' => '-',
        '[' | '{' | '「' | '｢' => '(',
        ']' | '}' | '」' | '｣' => ')',
        '、' | '､' => ',',
        '。' | '｡' => '.',
        'c' => 'C',
        c @ '₀'..='₉' => char::from(b'0' + (u32::from(c) - u32::from('₀')) as u8),
        c if c.is_whitespace() => ' ',
        c => c,
    }
}

/// A part of the answer that has been read.
struct ReadPart {
    value: Fraction,
    /// With no spaces, and no brackets around the whole.
    spelling: String,
    is_formula: bool,
    is_bracketed: bool,
}

impl ReadPart {
    fn formula(value: Fraction, spelling: String) -> Self {
        Self { value, spelling, is_formula: true, is_bracketed: false }
    }

    fn as_operand(&self) -> String {
        if self.is_bracketed { format!("({})", self.spelling) } else { self.spelling.clone() }
    }

    fn apply(&self, sign: char, other: &Self) -> Result<Self, Problem> {
        let value = match sign {
            '+' => self.value.plus(other.value),
            '-' => self.value.plus(other.value.negated()),
            '×' => self.value.times(other.value),
            _ => self.value.times(other.value.inverted()?),
        };
        Ok(Self::formula(value?, format!("{}{sign}{}", self.as_operand(), other.as_operand())))
    }

    fn choose(&self, k: &Self) -> Result<Self, Problem> {
        Ok(Self::formula(
            self.value.choose(k.value)?,
            format!("C({},{})", self.spelling, k.spelling),
        ))
    }
}

struct Reader<'a> {
    text: &'a [char],
    at: usize,
    /// Inside `C(n, k)` a comma divides n from k, so it cannot group digits.
    commas_group: bool,
}

impl Reader<'_> {
    /// The next character that is not a space.
    fn peek(&mut self) -> Option<char> {
        while self.text.get(self.at) == Some(&' ') {
            self.at += 1;
        }
        self.text.get(self.at).copied()
    }

    fn take(&mut self, wanted: char) -> bool {
        let is_next = self.peek() == Some(wanted);
        self.at += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, wanted: char) -> Result<(), Problem> {
        if self.take(wanted) { Ok(()) } else { Err(Problem::Unexpected(self.at)) }
    }

    fn sum(&mut self) -> Result<ReadPart, Problem> {
        let mut sum = self.product()?;
        while let Some(sign @ ('+' | '-')) = self.peek() {
            self.at += 1;
            sum = sum.apply(sign, &self.product()?)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<ReadPart, Problem> {
        let mut product = self.signed()?;
        loop {
            let sign = match self.peek() {
                Some(sign @ ('×' | '÷')) => {
                    self.at += 1;
                    sign
                }
                Some('(' | 'C') => '×',
                _ => return Ok(product),
            };
            product = product.apply(sign, &self.signed()?)?;
        }
    }

    fn signed(&mut self) -> Result<ReadPart, Problem> {
        if self.take('+') {
            return self.signed();
        }
        if !self.take('-') {
            return self.atom();
        }
        let part = self.signed()?;
        let spelling = format!("-{}", part.as_operand());
        Ok(ReadPart { value: part.value.negated(), spelling, is_bracketed: false, ..part })
    }

    fn atom(&mut self) -> Result<ReadPart, Problem> {
        if self.take('(') {
            let inner = self.sum()?;
            self.expect(')')?;
            return Ok(ReadPart { is_bracketed: true, ..inner });
        }
        if self.take('C') {
            return self.binomial();
        }
        let n = self.numeral()?;
        // A calculator writes C(6, 2) as 6C2.
        let after_n = self.at;
        if self.take('C') && self.peek().is_some_and(|c| c.is_ascii_digit()) {
            return n.choose(&self.numeral()?);
        }
        self.at = after_n;
        Ok(n)
    }

    /// What follows the `C`.
    fn binomial(&mut self) -> Result<ReadPart, Problem> {
        let commas_group = std::mem::replace(&mut self.commas_group, false);
        self.expect('(')?;
        let n = self.sum()?;
        self.expect(',')?;
        let k = self.sum()?;
        self.expect(')')?;
        self.commas_group = commas_group;
        n.choose(&k)
    }

    fn numeral(&mut self) -> Result<ReadPart, Problem> {
        if !self.peek().is_some_and(|c| c.is_ascii_digit()) {
            return Err(Problem::Unexpected(self.at));
        }
        let (value, length) = numeral::at_start(&self.text[self.at..], self.commas_group)?;
        self.at += length;
        Ok(ReadPart { value, spelling: value.to_string(), is_formula: false, is_bracketed: false })
    }
}
