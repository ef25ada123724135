//! A wheel for each symbol, in the table's order.

use ratatui::style::Style;
use valli::{Kind, Round};

use crate::{
    explain::{glossary::Word, pictures::odometer::Wheel},
    tui::draw::{
        BARE, Brackets, Row, SQUARE, Window,
        theme::{self, FAINT, PLAIN},
    },
    viewer::{action::StepAction, app::App},
};

/// The columns for the rows' names.
const GUTTER: usize = 10;
/// A number of fewer bits than this has at most seven digits, and gets narrow wheels.
const SHORT_BITS: f64 = 23.0;

pub fn wheels(app: &App, columns: usize) -> [Row; 6] {
    let (facts, subject) = (&app.facts, &app.facts.subject);
    let rounds = app.stepper.machine().plan().rounds();
    let cell = if subject.combiner_bits(subject.filler()) < SHORT_BITS { 9 } else { 12 };
    let fitting = (columns.saturating_sub(GUTTER + 2) / cell).max(1);
    let window = Window::around(facts.row(), rounds.len(), fitting);
    let shown = window.first..rounds.len().min(window.first + window.page);

    let names = [
        ["symbol", "記号"],
        Word::Radix.name(),
        Word::Combiner.name(),
        Word::Sum.name(),
        Word::Bits.name(),
        ["% of bits", "ビット比"],
    ];
    let mut rows = names.map(|name| Row::of(app.lang.pick(name), FAINT));
    rows[0].to(GUTTER - 1).put(if shown.start > 0 { "←" } else { "" }, FAINT);
    for (place, round) in rounds[shown.clone()].iter().enumerate() {
        let wheel = Wheel::new(&app.stepper, round);
        let style = match facts.step.round {
            Some(current) if current == *round => theme::colour(subject, round.symbol),
            Some(_) => FAINT,
            None => PLAIN,
        };
        let is_to_guess = app.content.hides_future && round.symbol.0 > facts.row();
        let entries = [
            (subject.label(round.symbol).into(), BARE, theme::label(subject, round.symbol).bold()),
            (wheel.radix.fit(cell - 2), BARE, style),
            (if is_to_guess { "?".into() } else { wheel.combiner.fit(cell - 2) }, BARE, style),
            sum(app, round, &wheel, cell - 2),
            (format!("{:.1}", wheel.bits), BARE, style),
            (format!("{:.1}", wheel.percent), BARE, style),
        ];
        for (row, (text, brackets, style)) in rows.iter_mut().zip(entries) {
            row.to(GUTTER + place * cell)
                .link(cell, StepAction::GoToSymbol(round.symbol))
                .entry(&text, brackets, cell, style);
        }
    }
    rows[0].put(if shown.end < rounds.len() { " →" } else { "" }, FAINT);
    rows
}

fn sum(app: &App, round: &Round, wheel: &Wheel, columns: usize) -> (String, Brackets, Style) {
    let Some(sum) = wheel.sum else { return ("?".into(), SQUARE, FAINT) };
    let (step, colour) = (&app.facts.step, theme::colour(&app.facts.subject, round.symbol).bold());
    let is_moving =
        step.round == Some(*round) && matches!(step.kind, Kind::Accumulate | Kind::Split);
    let style = if is_moving { colour.reversed() } else { colour };
    (sum.fit_below(wheel.radix, columns, app.lang), SQUARE, style)
}
