//! The values that a step leaves, each with the working that led to it.

use std::{cmp::Ordering, sync::Arc};

use valli::{BigUint, Index, Position};

use super::{Change, Detail, Facts, Located, formula, glossary::Word};
use crate::{
    subject::Direction,
    text::{Figure, Lang, SENTENCE_DIGITS, Text, tr, width},
};

/// What a decode's number is called once it has begun to be divided.
pub const NUMBER_LEFT: Text = ["number left", "符号値の残り"];

pub struct Value<'a> {
    pub word: Word,
    pub name: Text,
    /// `None` while it has no meaning.
    pub number: Option<&'a Arc<BigUint>>,
    pub changed: bool,
    /// What it equals, with the sign, such as `C(6, 2) =` or `2.84e49 + 6.97e50 ≈`.
    working: Option<String>,
    figure: Option<&'a Figure>,
}

impl<'a> Value<'a> {
    fn new(word: Word, number: &'a Option<Arc<BigUint>>, figure: &'a Option<Figure>) -> Self {
        let (number, figure) = (number.as_ref(), figure.as_ref());
        Self { word, name: word.name(), number, changed: false, working: None, figure }
    }

    fn binomial_of(mut self, n_and_k: Option<(usize, usize)>) -> Self {
        let working = |((n, k), figure): (_, &Figure)| {
            format!("{} {}", formula::binomial(n, k), figure.equals())
        };
        self.working = n_and_k.zip(self.figure).map(working);
        self
    }

    /// `largest` is the largest number in the working, or else its result.
    fn change(&mut self, working: String, largest: &Figure) {
        self.changed = true;
        self.working = Some(format!("{working} {}", largest.equals()));
    }

    /// As a sentence or the ledger would write it, if there is room.
    pub fn alone(&self, columns: usize) -> String {
        self.figure.map_or("–".into(), |figure| figure.fit(columns.min(SENTENCE_DIGITS)))
    }

    /// The value with its working if both fit, and else the value alone.
    pub fn fit(&self, columns: usize) -> String {
        let worked = self.working.as_ref().zip(self.figure);
        let worked = worked.map(|(working, figure)| format!("{working} {figure}"));
        worked.filter(|text| width(text) <= columns).unwrap_or_else(|| self.alone(columns))
    }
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
        Detail::Term { cell, sum: Change { before, after }, .. } => {
            binomial.changed = true;
            sum.change(format!("{before} + {}", cell.binomial), after);
        }
        Detail::Accumulate { sum, combiner, accumulator: Change { before, after }, .. } => {
            // With a sum of 0, the combiner can be the only long number.
            let largest = if combiner.is_rounded() { combiner } else { after };
            total.change(formula::accumulate(before, combiner, sum), largest);
        }
        Detail::Combine { radix: ways, combiner: Change { before, after }, .. } => {
            binomial = Value { changed: true, ..radix(Word::Binomial) };
            factor.change(format!("{before} × {ways}"), after);
        }
        Detail::Encoded { .. } => total.changed = true,
        Detail::Split { number: Change { before, .. }, radix, .. } => {
            (sum.changed, factor.changed, total.changed) = (true, true, true);
            if !facts.is_last_round() {
                total.change(format!("⌊{before} ÷ {radix}⌋"), before);
            }
        }
        Detail::Verify { .. } => binomial.changed = true,
        Detail::Offset { cell } => binomial.changed = cell.k == 1,
        Detail::Place { cell, sum: Change { before, .. } } => {
            sum.change(format!("{before} - {}", cell.binomial), before)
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
