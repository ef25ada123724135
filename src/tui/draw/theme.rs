//! Styles, from the terminal's own palette. Every meaning also has a mark, so none rests on colour.

use ratatui::style::{Color, Style};
use valli::{Round, Symbol};

use super::look::VERBATIM;
use crate::{
    explain::{Facts, Topic, glossary::Word},
    subject::Subject,
};

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dim();
/// Keys, and what to do next.
pub const ACCENT: Style = Style::new().fg(Color::Cyan).bold();
pub const BADGE: Style = ACCENT.reversed();
pub const GOOD: Style = Style::new().fg(Color::Green);
/// Skipped cells, breakpoints and mistakes.
pub const ALERT: Style = Style::new().fg(Color::Red).bold();
pub const SKIPPED: Style = ALERT.underlined();
pub const SELECTED: Style = Style::new().reversed();
/// A user's text, with no colour of its own.
pub const TYPED: Style = Style::new().add_modifier(VERBATIM);

/// Red is kept for alerts, and white and black vanish on some backgrounds.
const HUES: [Color; 5] =
    [Color::Cyan, Color::Yellow, Color::Green, Color::Magenta, Color::LightBlue];

pub fn hue(number: usize) -> Style {
    Style::new().fg(HUES[number % HUES.len()])
}

/// The colour of everything about a symbol. The filler is never coded, so it has none.
pub fn colour(subject: &Subject, symbol: Symbol) -> Style {
    if symbol == subject.filler() { PLAIN } else { hue(symbol.0) }
}

/// For the symbol itself.
pub fn label(subject: &Subject, symbol: Symbol) -> Style {
    colour(subject, symbol).patch(TYPED)
}

/// The colour of a term and its block. The last term has the symbol's own.
pub fn term(round: Round, k: usize) -> Style {
    hue(round.symbol.0 + round.count.saturating_sub(k))
}

/// The colour of the term in hand, or else of the symbol.
pub fn current_term(facts: &Facts) -> Style {
    match facts.step.round.zip(facts.step.k) {
        Some((round, k)) => term(round, k),
        None => colour(&facts.subject, facts.symbol()),
    }
}

/// A word in a sentence looks like the thing that it names.
pub fn topic(facts: &Facts, topic: Topic) -> Style {
    match topic {
        Topic::Symbol(symbol) => label(&facts.subject, symbol).bold(),
        Topic::Block | Topic::Word(Word::Binomial) => current_term(facts).bold(),
        Topic::Word(Word::Offset) => ALERT,
        Topic::Word(Word::Sum | Word::Radix | Word::Uncombiner) => {
            colour(&facts.subject, facts.symbol()).bold()
        }
        Topic::Word(_) => STRONG,
    }
}
