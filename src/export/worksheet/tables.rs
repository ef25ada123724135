//! The tables of a sheet. The key has the same ones, filled in.

use std::sync::Arc;

use valli::{BigUint, Kind, Step, Symbol, binomial};

use super::{
    document::{Block, Line, Span, line, line_width},
    exercise::Exercise,
};
use crate::{
    explain::glossary::Word,
    subject::Direction,
    text::{Lang, width},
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

/// Up to this k, the binomials and the powers fit side by side on a page.
const SIDE_BY_SIDE: usize = 5;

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
    rows: Vec<Vec<Line>>,
    widths: Vec<usize>,
}

impl Grid<'_> {
    fn given(&mut self, name: Name, cell: impl Fn(&Step) -> String) {
        self.column(name, |step| (line(&cell(step)), true));
    }

    fn asked(&mut self, name: Name, cell: impl Fn(&Step) -> String) {
        self.column(name, |step| (line(&cell(step)), false));
    }

    /// `cell` gives the key's entry, and whether the sheet has it too.
    fn column(&mut self, name: Name, cell: impl Fn(&Step) -> (Line, bool)) {
        let head = line(self.tables.lang.pick(name));
        let mut widest = line_width(&head);
        self.rows[0].push(head);
        for (row, step) in self.rows[1..].iter_mut().zip(&self.steps) {
            let (entry, is_given) = cell(step);
            widest = widest.max(line_width(&entry));
            row.push(if is_given || self.tables.answers { entry } else { Line::new() });
        }
        self.widths.push(widest);
    }

    fn finish(self) -> Block {
        Block::Working { rows: self.rows, widths: self.widths }
    }
}

impl Tables<'_> {
    /// In the order in which they are filled in.
    pub fn all(&self) -> Vec<Block> {
        match (self.exercise.direction, self.exercise.has_one_round()) {
            (Direction::Encode, true) => vec![self.cells(true), self.terms()],
            (Direction::Encode, false) => vec![self.cells(true), self.terms(), self.combining()],
            (Direction::Decode, true) => vec![self.places(), self.cells(self.answers)],
            (Direction::Decode, false) => {
                vec![self.splitting(), self.places(), self.cells(self.answers)]
            }
        }
    }

    fn label(&self, symbol: Symbol) -> Line {
        vec![Span::Typed(self.exercise.subject.label(symbol).into())]
    }

    /// A row for each step of this kind, which starts with its symbol.
    fn grid(&self, kind: Kind) -> Grid<'_> {
        let steps: Vec<_> = self.exercise.steps(kind).collect();
        let rows = vec![Vec::new(); steps.len() + 1];
        let mut grid = Grid { tables: self, steps, rows, widths: Vec::new() };
        grid.column(SYMBOL, |step| {
            (step.round.map_or(Line::new(), |round| self.label(round.symbol)), true)
        });
        grid
    }

    fn cells(&self, shown: bool) -> Block {
        let message = &self.exercise.message;
        let names = [INDEX, SYMBOL].map(|name| self.lang.pick(name));
        let mut rows = names.map(|name| vec![line(name)]);
        for (index, &symbol) in message.iter().enumerate() {
            rows[0].push(line(&index.to_string()));
            rows[1].push(if shown { self.label(symbol) } else { Line::new() });
        }
        // All alike, or a wide cell would give its symbol away.
        let widest = message.iter().map(|&symbol| line_width(&self.label(symbol))).max();
        let mut widths = vec![widest.unwrap_or(0); message.len() + 1];
        widths[0] = width(names[1]).max(widths[0]);
        Block::Working { rows: rows.into(), widths }
    }

    fn terms(&self) -> Block {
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
        grid.finish()
    }

    fn combining(&self) -> Block {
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
        grid.finish()
    }

    fn splitting(&self) -> Block {
        let mut grid = self.grid(Kind::Split);
        grid.given(COUNT, count);
        grid.asked(["number", "割られる数"], |step| value(&step.before).to_string());
        grid.asked(Word::Uncombiner.name(), radix);
        grid.asked(["quotient", "商"], |step| value(&step.quotient).to_string());
        grid.asked(["remainder: the sum", "余り (二項和)"], |step| {
            value(&step.sum).to_string()
        });
        grid.finish()
    }

    fn places(&self) -> Block {
        let mut grid = self.grid(Kind::Place);
        grid.given(K, |step| k(step).to_string());
        grid.asked(["sum left", "残りの二項和"], |step| value(&step.before).to_string());
        grid.column(Word::Estimate.name(), |step| (line(&estimate(step)), step.estimate.is_none()));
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
        grid.finish()
    }
}

fn estimate(step: &Step) -> String {
    let Some(estimate) = step.estimate else { return "–".into() };
    let (k, half) = (k(step), k(step) / 2);
    let product = value(&step.before) * (1..=k).product::<usize>();
    let degree = if k == 2 { String::new() } else { superscript(k) };
    format!("{degree}√{product} → {} + {half} = {}", estimate.0 - half, estimate.0)
}

/// The part of Pascal's triangle that the exercises need, and the powers that give their roots.
pub fn reference(exercises: &[Exercise]) -> Vec<Block> {
    let longest = exercises.iter().map(|exercise| exercise.message.len()).max().unwrap_or(0);
    let terms = exercises.iter().flat_map(|exercise| exercise.steps(Kind::Term));
    let most = terms.map(k).max().unwrap_or(0);
    // The columns for k up to `binomials`, and for exponents up to `powers`.
    let table = |binomials: usize, powers: usize| {
        let mut head = vec!["n".to_owned()];
        head.extend((1..=binomials).map(|k| format!("C(n, {k})")));
        head.extend((2..=powers).map(|k| format!("n{}", superscript(k))));
        let mut rows = vec![head];
        for n in 0..=longest {
            let mut row = vec![format!("**{n}**")];
            row.extend((1..=binomials).map(|k| binomial(n, k).to_string()));
            row.extend((2..=powers).map(|k| BigUint::from(n).pow(k as u32).to_string()));
            rows.push(row);
        }
        let cells = |row: &Vec<String>| row.iter().map(|cell| line(cell)).collect();
        Block::Reference(rows.iter().map(cells).collect())
    };
    if most <= SIDE_BY_SIDE {
        vec![table(most, most)]
    } else {
        vec![table(most, 0), table(0, most)]
    }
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
