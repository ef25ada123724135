//! Which words of a narration name something on the screen, so that they can take its colour.

use std::ops::Range;

use valli::Symbol;

use crate::explain::{Detail, Facts, glossary::Word};

/// In a larger table, only the current symbol and the filler are looked for.
const SEARCHED: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Symbol(Symbol),
    /// The decoded message.
    Message,
    /// The current term's binomial.
    Block,
    Word(Word),
}

/// Byte ranges of `text`. Where two overlap, the first holds.
pub fn mentions(text: &str, facts: &Facts) -> Vec<(Range<usize>, Topic)> {
    let mut found = Vec::new();
    if let Detail::Decoded { opening } = &facts.detail {
        found.extend(quotations(text, opening).map(|range| (range, Topic::Message)));
    }
    let subject = &facts.subject;
    let others = (0..subject.distinct().min(SEARCHED)).map(Symbol);
    let symbols = [facts.symbol(), subject.filler()].into_iter().chain(others);
    for start in after_opening_marks(text) {
        found.extend(symbols.clone().find_map(|symbol| {
            Some((quotation(text, start, subject.label(symbol))?, Topic::Symbol(symbol)))
        }));
    }
    let mut names = Vec::new();
    if let (Some(position), Some(k), Some(binomial)) =
        (facts.step.position, facts.step.k, &facts.figures.binomial)
    {
        names.push((
            format!("C({}, {k}) {} {binomial}", position.0, binomial.equals()),
            Topic::Block,
        ));
    }
    for word in [
        Word::Sum,
        Word::Radix,
        Word::Uncombiner,
        Word::Combiner,
        Word::Accumulator,
        Word::Offset,
        Word::Estimate,
    ] {
        names.extend(word.name().map(|name| (name.to_owned(), Topic::Word(word))));
    }
    for (name, topic) in names {
        found.extend(text.match_indices(&name).map(|(at, _)| (at..at + name.len(), topic)));
    }
    found
}

/// Where `text` has `quoted` between quotation marks.
pub fn quotations<'a>(text: &'a str, quoted: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
    after_opening_marks(text).filter_map(move |start| quotation(text, start, quoted))
}

fn after_opening_marks(text: &str) -> impl Iterator<Item = usize> {
    text.match_indices(['‘', '「']).map(|(at, mark)| at + mark.len())
}

/// The range of `quoted`, if it stands at `start` with a closing mark after it.
fn quotation(text: &str, start: usize, quoted: &str) -> Option<Range<usize>> {
    let is_closed = text[start..].strip_prefix(quoted)?.starts_with(['’', '」']);
    is_closed.then_some(start..start + quoted.len())
}
