//! A card's word, and the quantities that a person finds in working it by hand.

use std::sync::Arc;

use valli::Symbol;

use super::script::mistake;
use crate::{
    exercises::question::Answer,
    explain::worked::{WorkedExample, WorkedRound, WorkedTerm},
    subject::{Direction, Subject},
    text::{Lang, Phrase, ordinal, tr},
};

pub struct CardExample {
    pub subject: Arc<Subject>,
    pub direction: Direction,
    pub worked: WorkedExample,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// The order of its letters.
    Table,
    Sum(Symbol),
    Radix(Symbol),
    Combiner(Symbol),
    Number,
    /// Of the `k`-th cell.
    Position(Symbol, usize),
    Message,
}

impl Quantity {
    pub fn symbol(self) -> Option<Symbol> {
        match self {
            Self::Sum(symbol)
            | Self::Radix(symbol)
            | Self::Combiner(symbol)
            | Self::Position(symbol, _) => Some(symbol),
            Self::Table | Self::Number | Self::Message => None,
        }
    }
}

impl CardExample {
    pub fn round(&self, symbol: Symbol) -> &WorkedRound {
        &self.worked.rounds[symbol.0]
    }

    pub fn term(&self, symbol: Symbol, k: usize) -> &WorkedTerm {
        &self.round(symbol).terms[k - 1]
    }

    pub fn spell(&self, symbols: impl IntoIterator<Item = Symbol>) -> String {
        symbols.into_iter().map(|symbol| self.subject.label(symbol)).collect()
    }

    /// In the order that they are found. A decode is given its first two.
    pub fn quantities(&self) -> Vec<Quantity> {
        let rounds = || self.worked.rounds.iter();
        let each =
            |kind: fn(Symbol) -> Quantity| rounds().map(|round| kind(round.symbol)).collect();
        let positions = rounds().flat_map(|round| {
            round.terms.iter().rev().map(|term| Quantity::Position(round.symbol, term.k))
        });
        match self.direction {
            Direction::Encode => [
                vec![Quantity::Table],
                each(Quantity::Sum),
                each(Quantity::Radix),
                each(Quantity::Combiner),
                vec![Quantity::Number],
            ],
            Direction::Decode => [
                vec![Quantity::Number, Quantity::Table],
                each(Quantity::Radix),
                each(Quantity::Sum),
                positions.collect(),
                vec![Quantity::Message],
            ],
        }
        .concat()
    }

    /// The quantity that a card names, as in `sum e` or `position e 2`.
    pub fn named(&self, name: &str) -> Result<Quantity, Phrase> {
        let label = |symbol| self.subject.label(symbol);
        let name_of = |quantity| match quantity {
            Quantity::Table => "table".into(),
            Quantity::Sum(symbol) => format!("sum {}", label(symbol)),
            Quantity::Radix(symbol) => format!("radix {}", label(symbol)),
            Quantity::Combiner(symbol) => format!("combiner {}", label(symbol)),
            Quantity::Number => "number".into(),
            Quantity::Position(symbol, k) => format!("position {} {k}", label(symbol)),
            Quantity::Message => "message".into(),
        };
        let found = self.quantities().into_iter().find(|&quantity| name_of(quantity) == name);
        found.ok_or_else(|| mistake(&format!("this card has no ‘{name}’ to find")))
    }

    pub fn value(&self, quantity: Quantity) -> Answer {
        match quantity {
            Quantity::Table => {
                Answer::Letters(self.spell((0..self.subject.distinct()).map(Symbol)))
            }
            Quantity::Sum(symbol) => Answer::number(self.round(symbol).sum),
            Quantity::Radix(symbol) => Answer::number(self.round(symbol).radix),
            Quantity::Combiner(symbol) => Answer::number(self.round(symbol).combiner),
            Quantity::Number => Answer::number(self.worked.number),
            Quantity::Position(symbol, k) => Answer::number(self.term(symbol, k).position.0),
            Quantity::Message => Answer::Letters(self.spell(self.worked.message.iter().copied())),
        }
    }

    /// What the box for it is called.
    pub fn label(&self, quantity: Quantity, lang: Lang) -> String {
        let s = quantity.symbol().map_or("", |symbol| self.subject.label(symbol));
        match quantity {
            Quantity::Table => tr!(lang, "The letters, in the table’s order:", "頻度表の順の文字:"),
            Quantity::Sum(_) => tr!(lang, "Sum for ‘{s}’:", "「{s}」の二項和:"),
            Quantity::Radix(_) => tr!(
                lang,
                "Radix for ‘{s}’, which is C(free cells, count):",
                "「{s}」の基数 C(空きセルの数, 個数):"
            ),
            Quantity::Combiner(_) => tr!(lang, "Combiner for ‘{s}’:", "「{s}」の結合係数:"),
            Quantity::Number => tr!(lang, "The number:", "符号値:"),
            Quantity::Position(symbol, _) if self.round(symbol).count() == 1 => {
                tr!(lang, "Position of the ‘{s}’:", "「{s}」の位置:")
            }
            Quantity::Position(_, k) => {
                let kth = ordinal(k);
                tr!(lang, "Position of the {kth} ‘{s}’:", "{k} 個目の「{s}」の位置:")
            }
            Quantity::Message => tr!(lang, "The whole word:", "単語全体:"),
        }
    }

    /// How it is found, in one line, if there is arithmetic in it.
    pub fn working(&self, quantity: Quantity, lang: Lang) -> Option<String> {
        let s = quantity.symbol().map_or("", |symbol| self.subject.label(symbol));
        Some(match (quantity, self.direction) {
            (Quantity::Sum(symbol), Direction::Encode) => {
                let WorkedRound { terms, sum, .. } = self.round(symbol);
                let named = terms.iter().map(|term| format!("C({}, {})", term.position.0, term.k));
                let named = Vec::from_iter(named).join(" + ");
                tr!(lang, "‘{s}’: {named} = {sum}", "「{s}」: {named} = {sum}")
            }
            (Quantity::Sum(symbol), Direction::Decode) => {
                let round @ WorkedRound { radix, sum, .. } = self.round(symbol);
                let (dividend, quotient) =
                    (self.worked.dividend(round), self.worked.quotient(round));
                tr!(
                    lang,
                    "‘{s}’: {dividend} ÷ {radix} = {quotient}, remainder {sum}",
                    "「{s}」: {dividend} ÷ {radix} = {quotient} 余り {sum}"
                )
            }
            (Quantity::Radix(symbol), _) => {
                let round @ WorkedRound { free, radix, .. } = self.round(symbol);
                let count = round.count();
                tr!(
                    lang,
                    "‘{s}’: radix C({free}, {count}) = {radix}",
                    "「{s}」: 基数 C({free}, {count}) = {radix}"
                )
            }
            (Quantity::Combiner(symbol @ Symbol(2..)), _) => {
                let radices =
                    self.worked.rounds[..symbol.0].iter().map(|round| round.radix.to_string());
                let (radices, combiner) =
                    (Vec::from_iter(radices).join(" × "), self.round(symbol).combiner);
                tr!(
                    lang,
                    "‘{s}’: combiner {radices} = {combiner}",
                    "「{s}」: 結合係数 {radices} = {combiner}"
                )
            }
            (Quantity::Number, Direction::Encode) => {
                let (products, number) = (self.worked.products(), self.worked.number);
                tr!(lang, "number: {products} = {number}", "符号値: {products} = {number}")
            }
            (Quantity::Position(symbol, k), _) => {
                let term @ WorkedTerm { binomial, sum, .. } = self.term(symbol, k);
                let (position, rest) = (term.position.0, term.rest());
                tr!(
                    lang,
                    "‘{s}’: C({position}, {k}) = {binomial}, and {sum} - {binomial} leaves {rest}",
                    "「{s}」: C({position}, {k}) = {binomial}、残りは {sum} - {binomial} = {rest}"
                )
            }
            _ => return None,
        })
    }
}
