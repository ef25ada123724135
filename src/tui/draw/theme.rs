//! Styles, nearly all from the terminal's own palette. Every meaning also has a mark, so none rests on colour.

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
/// Breakpoints and mistakes.
pub const ALERT: Style = Style::new().fg(Color::Red).bold();
/// A cell that an encode has finished with. It fades too, since some terminals strike nothing through.
pub const CODED: Style = FAINT.crossed_out();
/// A cell that the offset counts: white on grey, which is no symbol's colour. Neither comes from the
/// terminal's theme, so the letters keep their contrast in any.
pub const SKIPPED: Style = Style::new().fg(SKIPPED_INK).bg(SKIPPED_PAPER);
pub const SKIPPED_INK: Color = Color::Indexed(231);
pub const SKIPPED_PAPER: Color = Color::Indexed(240);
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
    hue_number(subject, symbol).map_or(PLAIN, hue)
}

/// Which of the hues that is.
pub fn hue_number(subject: &Subject, symbol: Symbol) -> Option<usize> {
    (symbol != subject.filler()).then_some(symbol.0 % HUES.len())
}

/// For the symbol itself.
pub fn label(subject: &Subject, symbol: Symbol) -> Style {
    colour(subject, symbol).patch(TYPED)
}

/// A term has its symbol's colour. Every other one is dim, so that neighbouring blocks differ.
pub fn term(facts: &Facts, round: Round, k: usize) -> Style {
    let is_between = k.abs_diff(facts.step.k.unwrap_or(round.count)) % 2 == 1;
    if is_between { hue(round.symbol.0).dim() } else { hue(round.symbol.0) }
}

/// The colour of the symbol in hand.
pub fn current(facts: &Facts) -> Style {
    colour(&facts.subject, facts.symbol())
}

/// A word in a sentence looks like the thing that it names.
pub fn topic(facts: &Facts, topic: Topic) -> Style {
    match topic {
        Topic::Symbol(symbol) => label(&facts.subject, symbol).bold(),
        Topic::Message => TYPED.bold(),
        Topic::Block | Topic::Word(Word::Binomial | Word::Sum | Word::Radix | Word::Uncombiner) => {
            current(facts).bold()
        }
        Topic::Word(_) => STRONG,
    }
}
