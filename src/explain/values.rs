//! The values that a step leaves, each with the working that led to it.

use std::{array, cmp::Ordering, sync::Arc};

use valli::{BigUint, Index, Position};

use super::{Change, Detail, Facts, Located, formula, glossary::Word};
use crate::{
    subject::Direction,
    text::{Figure, Lang, SENTENCE_DIGITS, Text, equals, tr, width},
};

/// What a decode's number is called once it has begun to be divided.
pub const NUMBER_LEFT: Text = ["number left", "符号値の残り"];

pub struct Value<'a> {
    pub word: Word,
    pub name: Text,
    /// `None` while it has no meaning.
    pub number: Option<&'a Arc<BigUint>>,
    pub changed: bool,
    working: Option<Working<'a>>,
    figure: Option<&'a Figure>,
}

/// What a value equals.
enum Working<'a> {
    Binomial(usize, usize),
    /// The numbers that a step made it from, and the formula that joins them.
    Of(Vec<&'a Figure>, fn(&[String]) -> String),
}

/// A value as its box has it.
pub struct Written {
    pub text: String,
    pub is_rounded: bool,
}

impl<'a> Value<'a> {
    fn new(word: Word, number: &'a Option<Arc<BigUint>>, figure: &'a Option<Figure>) -> Self {
        let (number, figure) = (number.as_ref(), figure.as_ref());
        Self { word, name: word.name(), number, changed: false, working: None, figure }
    }

    fn binomial_of(self, n_and_k: Option<(usize, usize)>) -> Self {
        Self { working: n_and_k.map(|(n, k)| Working::Binomial(n, k)), ..self }
    }

    fn change(&mut self, operands: Vec<&'a Figure>, formula: fn(&[String]) -> String) {
        (self.changed, self.working) = (true, Some(Working::Of(operands, formula)));
    }

    /// The value is whole if it has at most `digits`, and has its working if there is room for both.
    fn fit(&self, columns: usize, digits: usize) -> Written {
        let Some(figure) = self.figure else {
            return Written { text: "–".into(), is_rounded: false };
        };
        let is_rounded = figure.is_rounded_in(digits);
        let worked = |working: String, digits: usize| {
            let is_rounded = figure.is_rounded_in(digits);
            let text = format!("{working} {} {}", equals(is_rounded), figure.fit(digits));
            (width(&text) <= columns).then_some(Written { text, is_rounded })
        };
        let with_working = self.working.as_ref().and_then(|working| match working {
            // The binomial is rounded to make room for its formula, which says more than its digits.
            &Working::Binomial(n, k) if self.word == Word::Binomial => {
                let formula = formula::binomial(n, k);
                let room = columns.saturating_sub(formula.len() + " = ".len());
                worked(formula, digits.min(room))
            }
            &Working::Binomial(n, k) => worked(formula::binomial(n, k), digits),
            // A whole value is there to be checked, which rounded numbers would not allow.
            Working::Of(operands, _)
                if !is_rounded && operands.iter().any(|it| it.is_rounded_in(digits)) =>
            {
                None
            }
            Working::Of(operands, formula) => {
                let most = if is_rounded { digits.min(SENTENCE_DIGITS) } else { digits };
                worked(formula(&Vec::from_iter(operands.iter().map(|it| it.fit(most)))), digits)
            }
        });
        with_working.unwrap_or_else(|| Written { text: figure.fit(digits), is_rounded })
    }
}

/// The values in boxes of these widths. None is whole beside one as short that has to be rounded.
pub fn in_boxes(values: &[Value; 4], widths: [usize; 4]) -> [Written; 4] {
    let too_long = |(value, columns): (&Value, usize)| {
        value.figure.filter(|figure| figure.is_rounded_in(columns)).map(Figure::digits)
    };
    let most = values.iter().zip(widths).filter_map(too_long).min().map_or(usize::MAX, |n| n - 1);
    array::from_fn(|place| values[place].fit(widths[place], widths[place].min(most)))
}

/// The binomial and the sum, then the combiner and accumulator or the uncombiner and number.
pub fn values(facts: &Facts) -> [Value<'_>; 4] {
    let Facts { step, figures, .. } = facts;
    let all_ways = step.round.map(|round| (round.remaining, round.count));
    let radix = |word| Value::new(word, &step.radix, &figures.radix).binomial_of(all_ways);
    let mut binomial = Value::new(Word::Binomial, &step.binomial, &figures.binomial)
        .binomial_of(step.position.map(|position| position.0).zip(step.k));
    let mut sum = Value::new(Word::Sum, &step.sum, &figures.sum);
    let (mut factor, mut total) = match facts.direction {
        Direction::Encode => (
            Value::new(Word::Combiner, &step.combiner, &figures.combiner),
            Value::new(Word::Accumulator, &step.accumulator, &figures.accumulator),
        ),
        Direction::Decode => {
            (radix(Word::Uncombiner), Value::new(Word::Number, &step.quotient, &figures.quotient))
        }
    };
    if facts.direction == Direction::Decode && step.number > 0 {
        total.name = NUMBER_LEFT;
    }
    match &facts.detail {
        Detail::Pick { .. } => sum.changed = true,
        Detail::Term { cell, sum: Change { before, .. }, .. } => {
            binomial.changed = true;
            sum.change(vec![before, &cell.binomial], |it| it.join(" + "));
        }
        Detail::Accumulate { sum, combiner, accumulator: Change { before, .. }, .. } => {
            total.change(vec![before, combiner, sum], |it| {
                formula::accumulate(&it[0], &it[1], &it[2])
            });
        }
        Detail::Combine { radix: ways, combiner: Change { before, .. }, .. } => {
            binomial = Value { changed: true, ..radix(Word::Binomial) };
            factor.change(vec![before, ways], |it| it.join(" × "));
        }
        Detail::Encoded { .. } => total.changed = true,
        Detail::Split { number: Change { before, .. }, radix, .. } => {
            (sum.changed, factor.changed, total.changed) = (true, true, true);
            if !facts.is_last_round() {
                total.change(vec![before, radix], |it| format!("⌊{}⌋", it.join(" ÷ ")));
            }
        }
        Detail::Verify { .. } => binomial.changed = true,
        Detail::Offset { cell } => binomial.changed = cell.k == 1,
        Detail::Place { cell, sum: Change { before, .. } } => {
            sum.change(vec![before, &cell.binomial], |it| it.join(" - "));
        }
        _ => {}
    }
    [binomial, sum, factor, total]
}

/// The estimate and, once it has been checked, the verdict.
pub fn estimate(facts: &Facts, lang: Lang) -> Option<String> {
    let Position(estimate) = facts.step.estimate?;
    let Some(Position(position)) = facts.step.position else {
        let past = lang.pick([": past the last free cell", ": 最後の空きセルより右"]);
        let past = if estimate < facts.step.round?.remaining { "" } else { past };
        return Some(tr!(lang, "estimate {estimate}{past}", "推定値 {estimate}{past}"));
    };
    Some(match estimate.cmp(&position) {
        Ordering::Equal => tr!(lang, "estimate {estimate}: right", "推定値 {estimate}: 正しい"),
        Ordering::Greater => tr!(
            lang,
            "estimate {estimate}: too high, position {position}",
            "推定値 {estimate}: 大きすぎ、位置は {position}"
        ),
        Ordering::Less => tr!(
            lang,
            "estimate {estimate}: too low, position {position}",
            "推定値 {estimate}: 小さすぎ、位置は {position}"
        ),
    })
}

/// How a position became an index.
pub fn offset(cell: &Located, lang: Lang) -> String {
    let (Position(position), Index(index), offset) = (cell.position, cell.index, cell.offset());
    tr!(
        lang,
        "position {position} + offset {offset} = index {index}",
        "位置 {position} + オフセット {offset} = 添字 {index}"
    )
}

pub fn whereabouts(cell: &Located, lang: Lang) -> String {
    let Located { k, position: Position(position), index: Index(index), .. } = cell;
    tr!(lang, "index {index}, position {position}, k {k}", "添字 {index}、位置 {position}、k {k}")
}

/// The long values that this step changed, with more of their digits than a sentence has room for.
pub fn long_results(facts: &Facts, columns: usize, lang: Lang) -> Vec<String> {
    let in_full = |value: &Value| {
        let figure = value.figure.filter(|figure| value.changed && figure.is_rounded())?;
        let (name, whole) = (lang.pick(value.name), figure.fit(columns));
        (whole != figure.to_string()).then(|| format!("{name} = {whole}"))
    };
    values(facts).iter().filter_map(in_full).collect()
}
