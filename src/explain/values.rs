//! The values that a step leaves, each with the working that led to it.

use std::{cmp::Ordering, sync::Arc};

use valli::{BigUint, Index, Position};

use super::{Change, Detail, Facts, Located, formula, glossary::Word};
use crate::{
    subject::Direction,
    text::{Figure, Lang, Text, tr, width},
};

pub struct Value<'a> {
    pub word: Word,
    /// The word's name, but for a number that a decode has begun to divide.
    pub name: Text,
    /// `None` while it has no meaning.
    pub number: Option<&'a Arc<BigUint>>,
    pub changed: bool,
    /// What it equals, such as `C(6, 2)` or `1 + 15`.
    pub working: Option<String>,
    figure: Option<&'a Figure>,
}

impl<'a> Value<'a> {
    fn new(word: Word, number: &'a Option<Arc<BigUint>>, figure: &'a Option<Figure>) -> Self {
        Self {
            word,
            name: word.name(),
            number: number.as_ref(),
            changed: false,
            working: None,
            figure: figure.as_ref(),
        }
    }

    fn change(&mut self, working: String) {
        self.changed = true;
        self.working = Some(working);
    }

    pub fn alone(&self, columns: usize, _: Lang) -> String {
        self.figure.map_or("–".into(), |figure| figure.fit(columns))
    }

    /// The value with its working if both fit, and else the value alone.
    pub fn fit(&self, columns: usize, lang: Lang) -> String {
        if let (Some(working), Some(figure)) = (&self.working, self.figure) {
            let room = columns.saturating_sub(width(working) + 3);
            if room >= width(&figure.to_string()) {
                return format!("{working} {} {}", figure.equals(), figure.fit(room));
            }
        }
        self.alone(columns, lang)
    }
}

/// The binomial and the sum, then the combiner and accumulator or the uncombiner and number.
pub fn values(facts: &Facts) -> [Value<'_>; 4] {
    let Facts { step, figures, .. } = facts;
    let all_ways = step.round.map(|round| formula::binomial(round.remaining, round.count));
    let mut binomial = Value::new(Word::Binomial, &step.binomial, &figures.binomial);
    binomial.working =
        step.position.zip(step.k).map(|(position, k)| formula::binomial(position.0, k));
    let mut sum = Value::new(Word::Sum, &step.sum, &figures.sum);
    let (mut factor, mut total) = match facts.direction {
        Direction::Encode => (
            Value::new(Word::Combiner, &step.combiner, &figures.combiner),
            Value::new(Word::Accumulator, &step.accumulator, &figures.accumulator),
        ),
        Direction::Decode => (
            Value {
                working: all_ways.clone(),
                ..Value::new(Word::Uncombiner, &step.radix, &figures.radix)
            },
            Value::new(Word::Number, &step.quotient, &figures.quotient),
        ),
    };
    if facts.direction == Direction::Decode && step.number > 0 {
        total.name = ["number left", "符号値の残り"];
    }
    match &facts.detail {
        Detail::Pick { .. } => sum.changed = true,
        Detail::Term { cell, sum: Change { before, .. }, .. } => {
            binomial.changed = true;
            sum.change(format!("{before} + {}", cell.binomial));
        }
        Detail::Accumulate { sum, combiner, accumulator: Change { before, .. }, .. } => {
            total.change(formula::accumulate(before, combiner, sum));
        }
        Detail::Combine { radix, combiner: Change { before, .. }, .. } => {
            binomial = Value {
                working: all_ways,
                ..Value::new(Word::Binomial, &step.radix, &figures.radix)
            };
            factor.change(format!("{before} × {radix}"));
        }
        Detail::Encoded { .. } => total.changed = true,
        Detail::Split { .. } if facts.is_last_round() => {
            sum.changed = true;
            total.changed = true;
        }
        Detail::Split { number: Change { before, .. }, radix, .. } => {
            sum.changed = true;
            total.change(format!("{before} ÷ {radix}"));
        }
        Detail::Verify { .. } => binomial.changed = true,
        Detail::Offset { cell } => binomial.changed = cell.k == 1,
        Detail::Place { cell, sum: Change { before, .. } } => {
            sum.change(format!("{before} - {}", cell.binomial))
        }
        _ => {}
    }
    [binomial, sum, factor, total]
}

/// The estimate and, once it has been checked, the verdict.
pub fn estimate(facts: &Facts, lang: Lang) -> Option<String> {
    let Position(estimate) = facts.step.estimate?;
    let Some(Position(position)) = facts.step.position else {
        return Some(tr!(lang, "estimate {estimate}", "推定値 {estimate}"));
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
        let figure = value.figure.filter(|_| value.changed)?;
        let (name, whole) = (lang.pick(value.name), figure.fit(columns));
        (whole != figure.to_string()).then(|| format!("{name} = {whole}"))
    };
    values(facts).iter().filter_map(in_full).collect()
}
