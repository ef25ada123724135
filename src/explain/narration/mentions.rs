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
    if let (Some(position), Some(k), Some(binomial)) =
        (facts.step.position, facts.step.k, &facts.figures.binomial)
    {
        let block = format!("C({}, {k}) {} {binomial}", position.0, binomial.equals());
        found
            .extend(text.match_indices(&block).map(|(at, _)| (at..at + block.len(), Topic::Block)));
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
        let ranges = word.name().into_iter().flat_map(|name| uses(text, name));
        found.extend(ranges.map(|range| (range, Topic::Word(word))));
    }
    found
}

/// Where `text` has `name`, or its plural, as a whole word.
pub fn uses<'a>(text: &'a str, name: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    text.match_indices(name).filter_map(move |(start, _)| {
        let end = start + name.len();
        if !name.is_ascii() {
            // Japanese has no spaces between words, and no plurals.
            return Some(start..end);
        }
        let end = end + usize::from(text[end..].starts_with('s'));
        let is_whole = !text[..start].ends_with(is_letter) && !text[end..].starts_with(is_letter);
        is_whole.then_some(start..end)
    })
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
