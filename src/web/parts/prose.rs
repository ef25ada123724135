//! Sentences, with symbols in their colours, formulas kept whole, and terms that can be tapped.

use std::ops::Range;

use valli::Symbol;

use super::Shown;
use crate::{
    explain::{Topic, glossary::Word, mentions, uses},
    web::{
        element::{Element, Node, button, span},
        input::{Command, Popup},
    },
};

/// The words that are never anything but terms, in either language.
const TERMS: [Word; 11] = [
    Word::Arrangement,
    Word::Index,
    Word::Position,
    Word::Binomial,
    Word::Sum,
    Word::Radix,
    Word::Uncombiner,
    Word::Combiner,
    Word::Accumulator,
    Word::Estimate,
    Word::Offset,
];

/// The characters of the longest formula that fits across a phone, and across a wide page.
const NARROW_FORMULA: usize = 23;
const WIDE_FORMULA: usize = 42;

#[derive(Clone, Copy)]
enum Marking {
    Symbol(Symbol),
    Message,
    /// The binomial of the current term.
    Block,
    Formula,
    Term(Word),
}

pub fn coloured(shown: &Shown, text: &str) -> Vec<Node> {
    marked(shown, text, Vec::new())
}

/// The same, and the first use of each term opens its meaning.
pub fn with_terms(shown: &Shown, text: &str) -> Vec<Node> {
    let first_use =
        |word: Word| Some((uses(text, shown.say(word.name())).next()?, Marking::Term(word)));
    marked(shown, text, TERMS.into_iter().filter_map(first_use).collect())
}

pub fn term(word: Word, text: impl Into<String>) -> Element {
    button(Command::Open(Popup::Meaning(word))).class("term").text(text)
}

/// The runs of figures and signs that are short enough to keep on one line.
fn formulas(text: &str, longest: usize) -> Vec<Range<usize>> {
    let is_part = |c: char| c.is_ascii_digit() || " C(),+-−×÷=≈≤≦<!^/⌊⌋…".contains(c);
    let (mut found, mut next) = (Vec::new(), 0);
    for piece in text.split_inclusive(|c| !is_part(c)) {
        next += piece.len();
        let rest = piece.trim_start_matches([' ', ',', ')']);
        let run = rest.trim_end_matches(|c| !is_part(c) || " ,(C".contains(c));
        let mut start = next - rest.len();
        // A long one may break after a sign, but not inside a figure.
        let is_long = run.chars().count() > longest;
        for part in run.split_inclusive(|c| is_long && "+−×÷=≈".contains(c)) {
            let end = start + part.len();
            if part.contains([' ', '…']) && part.chars().count() <= longest {
                found.push(end - part.trim_start().len()..end);
            }
            start = end;
        }
    }
    // A binomial may have letters in it too.
    let binomial = |(start, _)| {
        let length = text[start..].find(')').filter(|&length| length < longest)?;
        Some(start..start + length + 1)
    };
    found.extend(text.match_indices("C(").filter_map(binomial));
    // The k of `k = 1` stays with its value.
    for range in &mut found {
        if text[..range.start].ends_with("k ") {
            range.start -= "k ".len();
        }
    }
    found
}

fn marked(shown: &Shown, text: &str, terms: Vec<(Range<usize>, Marking)>) -> Vec<Node> {
    let named =
        mentions(text, &shown.app.facts).into_iter().filter_map(|(range, topic)| match topic {
            Topic::Symbol(symbol) => Some((range, Marking::Symbol(symbol))),
            Topic::Message => Some((range, Marking::Message)),
            Topic::Block => Some((range, Marking::Block)),
            Topic::Word(_) => None,
        });
    let longest = if shown.is_wide { WIDE_FORMULA } else { NARROW_FORMULA };
    let formulas = formulas(text, longest).into_iter().map(|range| (range, Marking::Formula));
    let mut markings: Vec<_> = named.chain(formulas).chain(terms).collect();
    markings.sort_by_key(|(range, _)| range.start);

    let (mut nodes, mut done) = (Vec::new(), 0);
    for (range, marking) in markings {
        // Where two overlap, the first holds.
        if range.start < done {
            continue;
        }
        nodes.push(Node::Text(text[done..range.start].into()));
        done = range.end;
        let words = &text[range];
        nodes.push(Node::Element(match marking {
            Marking::Symbol(symbol) => span("symbol", words).class(shown.hue(symbol)).verbatim(),
            Marking::Message => span("symbol plain", words).verbatim(),
            Marking::Block => span("lit", words).verbatim(),
            Marking::Formula => span("formula", words).verbatim(),
            Marking::Term(word) => term(word, words),
        }));
    }
    nodes.push(Node::Text(text[done..].into()));
    nodes
}
