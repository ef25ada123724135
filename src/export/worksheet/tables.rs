//! The tables of a sheet. The key has the same ones, filled in.

use valli::{BigUint, Symbol};

use super::{
    document::{DocumentBlock, RichText, TextSpan, line, line_width},
    exercise::{Exercise, needs_correction},
};
use crate::{
    explain::{
        glossary::Word,
        worked::{Estimated, WorkedRound, WorkedTerm, choose},
    },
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

/// A table with a row for each round or each term, built a column at a time.
struct Columns<'a, T> {
    tables: &'a Tables<'a>,
    items: Vec<&'a T>,
    rows: Vec<Vec<RichText>>,
    widths: Vec<usize>,
}

impl<T> Columns<'_, T> {
    fn given(&mut self, name: Name, cell: impl Fn(&T) -> String) {
        self.column(name, |item| (line(&cell(item)), true));
    }

    fn asked(&mut self, name: Name, cell: impl Fn(&T) -> String) {
        self.column(name, |item| (line(&cell(item)), false));
    }

    /// `cell` gives the key's entry, and whether the sheet has it too.
    fn column(&mut self, name: Name, cell: impl Fn(&T) -> (RichText, bool)) {
        let head = line(self.tables.lang.pick(name));
        let mut widest = line_width(&head);
        self.rows[0].push(head);
        for (row, item) in self.rows[1..].iter_mut().zip(&self.items) {
            let (entry, is_given) = cell(item);
            widest = widest.max(line_width(&entry));
            row.push(if is_given || self.tables.answers { entry } else { RichText::new() });
        }
        self.widths.push(widest);
    }

    fn finish(self) -> DocumentBlock {
        DocumentBlock::Working { rows: self.rows, widths: self.widths }
    }
}

impl Tables<'_> {
    /// In the order in which they are filled in.
    pub fn all(&self) -> Vec<DocumentBlock> {
        match (self.exercise.direction, self.exercise.has_one_round()) {
            (Direction::Encode, true) => vec![self.cells(true), self.terms()],
            (Direction::Encode, false) => vec![self.cells(true), self.terms(), self.combining()],
            (Direction::Decode, true) => vec![self.places(), self.cells(self.answers)],
            (Direction::Decode, false) => {
                vec![self.splitting(), self.places(), self.cells(self.answers)]
            }
        }
    }

    fn label(&self, symbol: Symbol) -> RichText {
        vec![TextSpan::Typed(self.exercise.subject.label(symbol).into())]
    }

    /// A row for each item, which starts with its symbol.
    fn start<'a, T>(&'a self, items: impl Iterator<Item = (Symbol, &'a T)>) -> Columns<'a, T> {
        let mut rows = vec![vec![line(self.lang.pick(SYMBOL))]];
        let (labels, items): (Vec<_>, _) =
            items.map(|(symbol, item)| (vec![self.label(symbol)], item)).unzip();
        rows.extend(labels);
        let widest = rows.iter().map(|row| line_width(&row[0])).max();
        Columns { tables: self, items, rows, widths: widest.into_iter().collect() }
    }

    fn rounds(&self) -> Columns<'_, WorkedRound> {
        let mut table =
            self.start(self.exercise.worked.rounds.iter().map(|round| (round.symbol, round)));
        table.given(COUNT, |round| round.count().to_string());
        table
    }

    fn cells(&self, shown: bool) -> DocumentBlock {
        let message = &self.exercise.worked.message;
        let names = [INDEX, SYMBOL].map(|name| self.lang.pick(name));
        let mut rows = names.map(|name| vec![line(name)]);
        for (index, &symbol) in message.iter().enumerate() {
            rows[0].push(line(&index.to_string()));
            rows[1].push(if shown { self.label(symbol) } else { RichText::new() });
        }
        // All alike, or a wide cell would give its symbol away.
        let widest = message.iter().map(|&symbol| line_width(&self.label(symbol))).max();
        let mut widths = vec![widest.unwrap_or(0); message.len() + 1];
        widths[0] = width(names[1]).max(widths[0]);
        DocumentBlock::Working { rows: rows.into(), widths }
    }

    fn terms(&self) -> DocumentBlock {
        let mut table = self.start(self.exercise.terms());
        table.given(K, |term| term.k.to_string());
        if !self.exercise.has_one_round() {
            table.asked(INDEX, |term| term.index.0.to_string());
        }
        table.asked(POSITION, |term| term.position.0.to_string());
        table.asked(BINOMIAL, binomial);
        table.asked(["sum so far", "ここまでの二項和"], |term| {
            format!("{} + {} = {}", term.rest(), term.binomial, term.sum)
        });
        table.finish()
    }

    fn combining(&self) -> DocumentBlock {
        let mut table = self.rounds();
        table.asked(SUM, |round| round.sum.to_string());
        table.asked(Word::Combiner.name(), |round| round.combiner.to_string());
        table.asked(Word::Accumulator.name(), |round| {
            let WorkedRound { accumulator, combiner, sum, .. } = round;
            format!("{accumulator} + {combiner} × {sum} = {}", accumulator + combiner * sum)
        });
        table.asked(Word::Radix.name(), radix);
        table.finish()
    }

    fn splitting(&self) -> DocumentBlock {
        let (mut table, worked) = (self.rounds(), &self.exercise.worked);
        table.asked(["number", "割られる数"], |round| worked.dividend(round).to_string());
        table.asked(Word::Uncombiner.name(), radix);
        table.asked(["quotient", "商"], |round| worked.quotient(round).to_string());
        table.asked(["remainder: the sum", "余り (二項和)"], |round| round.sum.to_string());
        table.finish()
    }

    fn places(&self) -> DocumentBlock {
        let rounds = self.exercise.worked.rounds.iter();
        let mut table = self.start(
            rounds.flat_map(|round| round.terms.iter().rev().map(|term| (round.symbol, term))),
        );
        table.given(K, |term| term.k.to_string());
        table.asked(["sum left", "残りの二項和"], |term| term.sum.to_string());
        table.column(Word::Estimate.name(), |term| (line(&estimate(term)), term.k == 1));
        table.asked(POSITION, |term| {
            if needs_correction(term) {
                format!("**{}** ({})", term.position.0, self.lang.pick(["corrected", "修正"]))
            } else {
                term.position.0.to_string()
            }
        });
        table.asked(BINOMIAL, binomial);
        if !self.exercise.has_one_round() {
            table.asked(Word::Offset.name(), |term| term.offset().to_string());
            table.asked(INDEX, |term| term.index.0.to_string());
        }
        table.finish()
    }
}

fn estimate(term: &WorkedTerm) -> String {
    let Some(Estimated { product, root, position }) = term.estimate() else { return "–".into() };
    let degree = if term.k == 2 { String::new() } else { superscript(term.k) };
    format!("{degree}√{product} → {root} + {} = {}", term.k / 2, position.0)
}

/// The part of Pascal's triangle that the exercises need, and the powers that give their roots.
pub fn reference(exercises: &[Exercise]) -> Vec<DocumentBlock> {
    let longest = exercises.iter().map(|exercise| exercise.worked.message.len()).max().unwrap_or(0);
    let most =
        exercises.iter().flat_map(Exercise::terms).map(|(_, term)| term.k).max().unwrap_or(0);
    // The columns for k up to `binomials`, and for exponents up to `powers`.
    let table = |binomials: usize, powers: usize| {
        let mut head = vec!["n".to_owned()];
        head.extend((1..=binomials).map(|k| format!("C(n, {k})")));
        head.extend((2..=powers).map(|k| format!("n{}", superscript(k))));
        let mut rows = vec![head];
        for n in 0..=longest {
            let mut row = vec![format!("**{n}**")];
            row.extend((1..=binomials).map(|k| choose(n, k).to_string()));
            row.extend((2..=powers).map(|k| BigUint::from(n).pow(k as u32).to_string()));
            rows.push(row);
        }
        let cells = |row: &Vec<String>| row.iter().map(|cell| line(cell)).collect();
        DocumentBlock::Reference(rows.iter().map(cells).collect())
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

fn binomial(term: &WorkedTerm) -> String {
    format!("C({}, {}) = {}", term.position.0, term.k, term.binomial)
}

fn radix(round: &WorkedRound) -> String {
    format!("C({}, {}) = {}", round.free, round.count(), round.radix)
}
