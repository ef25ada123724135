//! A short message worked by hand: its entries in the order that a person finds them, how each is
//! found, and what a wrong answer probably means.

use std::sync::Arc;

use valli::Symbol;

pub use crate::explain::worked::choose;
use crate::{
    explain::{
        glossary::Word,
        worked::{WorkedExample, WorkedRound, rank},
    },
    subject::{Direction, Subject},
    text::{Lang, ordinal, tr},
};

pub struct Sheet {
    subject: Arc<Subject>,
    direction: Direction,
    worked: WorkedExample,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Table,
    Sum(Symbol),
    Radix(Symbol),
    Combiner(Symbol),
    Number,
    /// Of the `k`-th cell.
    Position(Symbol, usize),
    Message,
}

impl Entry {
    /// Its name in `assets/tour`.
    pub fn kind(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Sum(_) => "sum",
            Self::Radix(_) => "radix",
            Self::Combiner(_) => "combiner",
            Self::Number => "number",
            Self::Position(..) => "position",
            Self::Message => "message",
        }
    }

    pub fn symbol(self) -> Option<Symbol> {
        match self {
            Self::Sum(symbol)
            | Self::Radix(symbol)
            | Self::Combiner(symbol)
            | Self::Position(symbol, _) => Some(symbol),
            _ => None,
        }
    }

    pub fn is_letters(self) -> bool {
        matches!(self, Self::Table | Self::Message)
    }
}

impl Sheet {
    pub fn new(subject: Arc<Subject>, message: &[Symbol], direction: Direction) -> Self {
        let worked = WorkedExample::new(message).expect("a card's message is short");
        Self { subject, direction, worked }
    }

    /// Those that the task gives, and then the others in the order that they are found.
    pub fn entries(&self) -> Vec<Entry> {
        let each = |entry: fn(Symbol) -> Entry| {
            (0..self.worked.rounds.len()).map(Symbol).map(entry).collect()
        };
        let positions = |line: &WorkedRound| {
            let (symbol, count) = (line.symbol, line.count());
            (1..=count).rev().map(move |k| Entry::Position(symbol, k))
        };
        match self.direction {
            Direction::Encode => [
                vec![Entry::Table],
                each(Entry::Sum),
                each(Entry::Radix),
                each(Entry::Combiner),
                vec![Entry::Number],
            ],
            Direction::Decode => [
                vec![Entry::Number, Entry::Table],
                each(Entry::Radix),
                each(Entry::Sum),
                self.worked.rounds.iter().flat_map(positions).collect(),
                vec![Entry::Message],
            ],
        }
        .concat()
    }

    /// What a card's `find` names. `all` leaves out what is given, and what is never used.
    pub fn named(&self, name: &str) -> Vec<Entry> {
        let is_asked = |entry: Entry| match (self.direction, entry) {
            (Direction::Encode, Entry::Radix(symbol)) => symbol.0 + 1 < self.worked.rounds.len(),
            (Direction::Decode, Entry::Number | Entry::Table) => false,
            _ => entry != Entry::Combiner(Symbol(0)),
        };
        let full = |entry: Entry| self.fill(entry, &format!("{} {{s}} {{k}}", entry.kind()));
        self.entries()
            .into_iter()
            .filter(
                |&entry| if name == "all" { is_asked(entry) } else { full(entry).trim() == name },
            )
            .collect()
    }

    /// Puts an entry's letter and k into words that are shared between entries.
    pub fn fill(&self, entry: Entry, words: &str) -> String {
        let (k, kth) = if let Entry::Position(_, k) = entry {
            (k.to_string(), ordinal(k))
        } else {
            Default::default()
        };
        let label = entry.symbol().map_or("", |symbol| self.subject.label(symbol));
        words.replace("{s}", label).replace("{k}", &k).replace("{kth}", &kth)
    }

    pub fn value(&self, entry: Entry) -> String {
        match entry {
            Entry::Table => self.spell((0..self.subject.distinct()).map(Symbol)),
            Entry::Sum(symbol) => self.worked.rounds[symbol.0].sum.to_string(),
            Entry::Radix(symbol) => self.worked.rounds[symbol.0].radix.to_string(),
            Entry::Combiner(symbol) => self.worked.rounds[symbol.0].combiner.to_string(),
            Entry::Number => self.worked.number.to_string(),
            Entry::Position(symbol, k) => {
                self.worked.rounds[symbol.0].terms[k - 1].position.0.to_string()
            }
            Entry::Message => self.spell(self.worked.message.iter().copied()),
        }
    }

    fn spell(&self, symbols: impl Iterator<Item = Symbol>) -> String {
        symbols.map(|symbol| self.subject.label(symbol)).collect()
    }

    /// How an entry is found, in one line.
    pub fn working(&self, entry: Entry, lang: Lang) -> Option<String> {
        let Some(symbol) = entry.symbol() else {
            let is_worked_out = (entry, self.direction) == (Entry::Number, Direction::Encode);
            return is_worked_out
                .then(|| format!("{} = {}", self.worked.products(), self.worked.number));
        };
        let round @ WorkedRound { terms, sum, radix, combiner, .. } = &self.worked.rounds[symbol.0];
        let s = self.subject.label(symbol);
        let text = match (entry, self.direction) {
            (Entry::Radix(_), _) => format!("C({}, {}) = {radix}", round.free, round.count()),
            (Entry::Combiner(_), _) if symbol.0 < 2 => return None,
            (Entry::Combiner(_), _) => format!(
                "{} = {combiner}",
                joined(self.worked.rounds[..symbol.0].iter().map(|line| line.radix), " × ")
            ),
            (Entry::Position(_, k), _) => {
                let term = &terms[k - 1];
                let (position, left, binomial, rest) =
                    (term.position.0, term.sum, term.binomial, term.rest());
                tr!(
                    lang,
                    "C({position}, {k}) = {binomial}, and {left} - {binomial} leaves {rest}",
                    "C({position}, {k}) = {binomial}、残りは {left} - {binomial} = {rest}"
                )
            }
            (_, Direction::Decode) => {
                let (left, quotient) = (self.worked.dividend(round), self.worked.quotient(round));
                tr!(
                    lang,
                    "{left} ÷ {radix} = {quotient}, remainder {sum}",
                    "{left} ÷ {radix} = {quotient} 余り {sum}"
                )
            }
            (_, Direction::Encode) => {
                let terms = || terms.iter().map(|term| (term.position.0, term.k));
                let named = joined(terms().map(|(n, k)| format!("C({n}, {k})")), " + ");
                let added = joined(terms().map(|(n, k)| choose(n, k)), " + ");
                if round.count() == 1 {
                    format!("{named} = {sum}")
                } else {
                    format!("{named} = {added} = {sum}")
                }
            }
        };
        let name = match entry {
            Entry::Sum(_) if self.direction == Direction::Encode => Word::Sum.name(),
            Entry::Radix(_) => Word::Radix.name(),
            Entry::Combiner(_) => Word::Combiner.name(),
            _ => return Some(format!("‘{s}’ {text}")),
        };
        Some(format!("‘{s}’ {}: {text}", lang.pick(name)))
    }

    /// The name in `assets/tour/sheet.toml` of the hint that this wrong answer earns.
    pub fn slip(&self, entry: Entry, given: &str) -> &'static str {
        let over_lines = |term: fn(&WorkedRound) -> u64| self.worked.rounds.iter().map(term).sum();
        let line = entry.symbol().map(|symbol| &self.worked.rounds[symbol.0]);
        let slips = match (entry, line, self.direction) {
            (Entry::Sum(_), Some(line), Direction::Decode) => {
                let is_quotient = self.worked.quotient(line).to_string() == given;
                return if is_quotient { "quotient" } else { "remainder" };
            }
            (Entry::Sum(_), Some(WorkedRound { terms, sum, .. }), _) => {
                let positions = || terms.iter().map(|term| term.position.0);
                vec![
                    (rank(terms.iter().map(|term| term.index.0)), "index"),
                    (rank(positions().rev()), "from_right"),
                    (rank(positions().map(|position| position + 1)), "from_one"),
                    (sum + u64::from(terms[0].position.0 == 0), "zero"),
                    (positions().sum::<usize>() as u64, "positions"),
                ]
            }
            (Entry::Radix(_), Some(line), _) => {
                vec![(choose(self.worked.message.len(), line.count()), "index")]
            }
            (Entry::Combiner(symbol), ..) => {
                vec![(self.worked.rounds[..symbol.0].iter().map(|line| line.radix).sum(), "added")]
            }
            (Entry::Number, ..) => vec![
                (over_lines(|line| line.sum + line.combiner), "added"),
                (over_lines(|line| line.sum * line.radix), "own_radix"),
            ],
            (Entry::Position(_, k), Some(line), _) => {
                let position = line.terms[k - 1].position.0;
                vec![
                    (position as u64 + 1, "too_far"),
                    (line.terms[k - 1].index.0 as u64, "index"),
                    (choose(position, k), "entry"),
                ]
            }
            (Entry::Message, ..) if self.takes_positions_for_indexes(given) => return "index",
            _ => Vec::new(),
        };
        slips
            .into_iter()
            .find(|(wrong, _)| wrong.to_string() == given)
            .map_or(entry.kind(), |(_, name)| name)
    }

    fn takes_positions_for_indexes(&self, given: &str) -> bool {
        self.worked
            .rounds
            .iter()
            .filter(|line| line.terms.iter().any(|term| term.offset() > 0))
            .any(|line| {
                let label = self.subject.label(line.symbol);
                given
                    .match_indices(label)
                    .map(|(at, _)| at)
                    .eq(line.terms.iter().map(|term| term.position.0))
            })
    }
}

fn joined(terms: impl Iterator<Item = impl ToString>, sign: &str) -> String {
    terms.map(|term| term.to_string()).collect::<Vec<_>>().join(sign)
}
