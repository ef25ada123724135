//! The tables of a sheet. The key has the same ones, filled in.

use std::sync::Arc;

use valli::{BigUint, Kind, Step, Symbol, binomial};

use super::exercise::Exercise;
use crate::{
    explain::glossary::Word,
    export::markdown::{self, escape},
    subject::Direction,
    text::Lang,
};

/// A column's name in English and Japanese.
type Name = [&'static str; 2];

const SYMBOL: Name = ["symbol", "記号"];
const COUNT: Name = ["count", "個数"];
const INDEX: Name = Word::Index.name();
const POSITION: Name = Word::Position.name();
const BINOMIAL: Name = ["C(position, k)", "C(位置, k)"];
const SUM: Name = Word::Sum.name();
const K: Name = Word::K.name();

/// Writes the tables of one exercise.
pub struct Tables<'a> {
    pub exercise: &'a Exercise,
    pub answers: bool,
    pub lang: Lang,
}

/// A table whose rows are steps, built a column at a time.
struct Grid<'a> {
    tables: &'a Tables<'a>,
    steps: Vec<&'a Step>,
    rows: Vec<Vec<String>>,
}

impl Grid<'_> {
    fn given(&mut self, name: Name, cell: impl Fn(&Step) -> String) {
        self.rows[0].push(self.tables.lang.pick(name).into());
        for (row, step) in self.rows[1..].iter_mut().zip(&self.steps) {
            row.push(cell(step));
        }
    }

    /// A column that is blank, except in the key.
    fn asked(&mut self, name: Name, cell: impl Fn(&Step) -> String) {
        let answers = self.tables.answers;
        self.given(name, |step| if answers { cell(step) } else { String::new() });
    }
}

impl Tables<'_> {
    /// In the order in which they are filled in.
    pub fn all(&self) -> Vec<String> {
        let mut tables = match self.exercise.direction {
            Direction::Encode => vec![self.cells(true), self.terms(), self.combining()],
            Direction::Decode => vec![self.splitting(), self.places(), self.cells(self.answers)],
        };
        tables.retain(|table| !table.is_empty());
        tables
    }

    fn label(&self, symbol: Symbol) -> String {
        escape(self.exercise.subject.label(symbol))
    }

    /// A row for each step of this kind, which starts with its symbol.
    fn grid(&self, kind: Kind) -> Grid<'_> {
        let steps: Vec<_> = self.exercise.steps(kind).collect();
        let mut grid = Grid { tables: self, rows: vec![Vec::new(); steps.len() + 1], steps };
        grid.given(SYMBOL, |step| {
            step.round.map_or(String::new(), |round| self.label(round.symbol))
        });
        grid
    }

    fn cells(&self, shown: bool) -> String {
        let mut rows = [INDEX, SYMBOL].map(|name| vec![self.lang.pick(name).to_owned()]);
        for (index, &symbol) in self.exercise.message.iter().enumerate() {
            rows[0].push(index.to_string());
            rows[1].push(if shown { self.label(symbol) } else { String::new() });
        }
        markdown::table(&rows)
    }

    fn terms(&self) -> String {
        let mut grid = self.grid(Kind::Term);
        grid.given(K, |step| k(step).to_string());
        if !self.exercise.has_one_round() {
            grid.asked(INDEX, |step| index(step).to_string());
        }
        grid.asked(POSITION, |step| position(step).to_string());
        grid.asked(BINOMIAL, term);
        grid.asked(["sum so far", "ここまでの二項和"], |step| {
            format!("{} + {} = {}", value(&step.before), value(&step.binomial), value(&step.sum))
        });
        markdown::table(&grid.rows)
    }

    fn combining(&self) -> String {
        if self.exercise.has_one_round() {
            return String::new();
        }
        // A combine step has the round's last values, and as `before` the combiner that it used.
        let mut grid = self.grid(Kind::Combine);
        grid.given(COUNT, count);
        grid.asked(SUM, |step| value(&step.sum).to_string());
        grid.asked(Word::Combiner.name(), |step| value(&step.before).to_string());
        grid.asked(Word::Accumulator.name(), |step| {
            let (combiner, sum, total) =
                (value(&step.before), value(&step.sum), value(&step.accumulator));
            format!("{} + {combiner} × {sum} = {total}", &total - &combiner * &sum)
        });
        grid.asked(Word::Radix.name(), radix);
        markdown::table(&grid.rows)
    }

    fn splitting(&self) -> String {
        if self.exercise.has_one_round() {
            return String::new();
        }
        let mut grid = self.grid(Kind::Split);
        grid.given(COUNT, count);
        grid.asked(["number", "割られる数"], |step| value(&step.before).to_string());
        grid.asked(Word::Uncombiner.name(), radix);
        grid.asked(["quotient", "商"], |step| value(&step.quotient).to_string());
        grid.asked(["remainder: the sum", "余り (二項和)"], |step| {
            value(&step.sum).to_string()
        });
        markdown::table(&grid.rows)
    }

    fn places(&self) -> String {
        let mut grid = self.grid(Kind::Place);
        grid.given(K, |step| k(step).to_string());
        grid.asked(["sum left", "残りの二項和"], |step| value(&step.before).to_string());
        grid.given(["estimate", "推定"], |step| self.estimate(step));
        grid.asked(POSITION, |step| match step.estimate {
            Some(estimate) if estimate.0 != position(step) => {
                format!("**{}** ({})", position(step), self.lang.pick(["corrected", "修正"]))
            }
            _ => position(step).to_string(),
        });
        grid.asked(BINOMIAL, term);
        if !self.exercise.has_one_round() {
            grid.asked(Word::Offset.name(), |step| (index(step) - position(step)).to_string());
            grid.asked(INDEX, |step| index(step).to_string());
        }
        markdown::table(&grid.rows)
    }

    fn estimate(&self, step: &Step) -> String {
        let Some(estimate) = step.estimate else { return "–".into() };
        if !self.answers {
            return String::new();
        }
        let (k, half) = (k(step), k(step) / 2);
        let product = value(&step.before) * (1..=k).product::<usize>();
        let degree = if k == 2 { String::new() } else { superscript(k) };
        format!("{degree}√{product} → {} + {half} = {}", estimate.0 - half, estimate.0)
    }
}

/// The part of Pascal's triangle that the exercises need, and the powers that give their roots.
pub fn reference(exercises: &[Exercise]) -> String {
    let longest = exercises.iter().map(|exercise| exercise.message.len()).max().unwrap_or(0);
    let terms = exercises.iter().flat_map(|exercise| exercise.steps(Kind::Term));
    let most = terms.map(k).max().unwrap_or(0);
    let mut head = vec!["n".to_owned()];
    head.extend((1..=most).map(|k| format!("C(n, {k})")));
    head.extend((2..=most).map(|k| format!("n{}", superscript(k))));
    let mut rows = vec![head];
    for n in 0..=longest {
        let mut row = vec![format!("**{n}**")];
        row.extend((1..=most).map(|k| binomial(n, k).to_string()));
        row.extend((2..=most).map(|k| BigUint::from(n).pow(k as u32).to_string()));
        rows.push(row);
    }
    markdown::table(&rows)
}

/// A coded symbol fills at most half of a short message, so `k` has one digit.
fn superscript(k: usize) -> String {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().skip(k).take(1).collect()
}

fn value(number: &Option<Arc<BigUint>>) -> BigUint {
    number.as_deref().cloned().unwrap_or_default()
}

fn k(step: &Step) -> usize {
    step.k.unwrap_or_default()
}

fn index(step: &Step) -> usize {
    step.index.unwrap_or_default().0
}

fn position(step: &Step) -> usize {
    step.position.unwrap_or_default().0
}

fn count(step: &Step) -> String {
    step.round.map_or(0, |round| round.count).to_string()
}

fn term(step: &Step) -> String {
    format!("C({}, {}) = {}", position(step), k(step), value(&step.binomial))
}

fn radix(step: &Step) -> String {
    let remaining = step.round.map_or(0, |round| round.remaining);
    format!("C({remaining}, {}) = {}", count(step), value(&step.radix))
}
