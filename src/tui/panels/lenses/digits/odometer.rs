//! A wheel for each symbol, with the first symbol lowest, on the right.

use ratatui::style::Style;
use valli::{Kind, Round};

use crate::{
    explain::{Amount, glossary::Word, pictures::grid::combiner},
    subject::Direction,
    text::{tr, width},
    tui::{
        action::StepAction,
        app::App,
        draw::{
            BARE, Brackets, ROUND, Row, SQUARE, Window,
            theme::{self, FAINT, PLAIN, STRONG},
        },
        panels::prose,
    },
};

const GUTTER: usize = 9;
/// An expansion with more terms than this fits no pane.
const MOST_TERMS: usize = 32;

pub fn wheels(app: &App, columns: usize) -> [Row; 6] {
    let (facts, subject) = (&app.facts, &app.facts.subject);
    let rounds = app.stepper.machine().plan().rounds();
    let total_bits = subject.combiner_bits(subject.filler());
    let cell = if total_bits < 23.0 { 9 } else { 13 };
    let window = Window::around(
        facts.row(),
        rounds.len(),
        (columns.saturating_sub(GUTTER + 2) / cell).max(1),
    );
    let shown = window.first..rounds.len().min(window.first + window.page);

    let names = [
        ["symbol", "記号"],
        Word::Sum.name(),
        Word::Radix.name(),
        Word::Combiner.name(),
        Word::Bits.name(),
        ["share", "割合"],
    ];
    let mut rows = names.map(|name| Row::of(app.lang.pick(name), FAINT));
    rows[0].to(GUTTER - 1).put(if shown.end < rounds.len() { "…" } else { "" }, FAINT);
    for (place, round) in rounds[shown.clone()].iter().rev().enumerate() {
        let colour = theme::colour(subject, round.symbol);
        let style = match facts.step.round {
            Some(current) if current == *round => colour,
            Some(_) => FAINT,
            None => PLAIN,
        };
        let bits = valli::binomial_bits(round.remaining, round.count);
        let is_to_guess = app.content.hides_future && round.symbol.0 > facts.row();
        let entries = [
            (subject.label(round.symbol).into(), BARE, theme::label(subject, round.symbol).bold()),
            wheel(app, round, cell - 3),
            (Amount::binomial(round.remaining, round.count).fit(cell - 2), BARE, style),
            (
                if is_to_guess {
                    "?".into()
                } else {
                    combiner(&app.stepper, round.symbol).fit(cell - 2)
                },
                BARE,
                style,
            ),
            (format!("{bits:.1}"), BARE, style),
            (format!("{:.1}%", 100.0 * bits / total_bits), BARE, style),
        ];
        for (row, (text, brackets, style)) in rows.iter_mut().zip(entries) {
            row.to(GUTTER + place * cell)
                .link(cell, StepAction::GoToSymbol(round.symbol))
                .entry(&text, brackets, cell, style);
        }
    }
    rows[0].put(if shown.start > 0 { " …" } else { "" }, FAINT);
    rows
}

/// The wheels, with how they make the number.
pub fn explained(app: &App, columns: usize, height: usize) -> Vec<Row> {
    let lang = app.lang;
    let mut rows = prose::lines(
        app,
        lang.pick([
            "each symbol’s sum is one digit of the number",
            "各記号の二項和が、数の 1 桁になる",
        ]),
        columns,
        1,
        FAINT,
    );
    rows.push(Row::default());
    rows.extend(wheels(app, columns));
    rows.push(Row::default());
    let sentence = match (app.facts.direction, app.facts.step.kind) {
        (Direction::Decode, Kind::Fill) => tr!(
            lang,
            "[?] is still in the number; dividing frees it",
            "[?] はまだ数の中。割り算で取り出す"
        ),
        (Direction::Decode, _) => {
            tr!(lang, "each sum came out as a remainder", "二項和はすべて余りとして取り出した")
        }
        _ => {
            tr!(
                lang,
                "number = each sum × its combiner, added up",
                "数 = (二項和 × 結合係数) の合計"
            )
        }
    };
    rows.push(
        expansion(app)
            .filter(|sum| width(sum) <= columns)
            .map_or_else(|| Row::of(sentence, FAINT), |sum| Row::of(sum, STRONG)),
    );
    if rows.len() > height {
        rows.retain(|row| row.width > 0);
    }
    rows
}

/// `2161 = 16×132 + 4×12 + 1×1`, while the number is short.
pub fn expansion(app: &App) -> Option<String> {
    let (machine, total) =
        (app.stepper.machine(), Amount::of(app.facts.step.accumulator.as_deref()?).exact()?);
    let term = |round: &Round| {
        Some(format!(
            "{}×{}",
            Amount::of(machine.digit(round.symbol)?).fit(20),
            combiner(&app.stepper, round.symbol).fit(20)
        ))
    };
    let mut terms: Vec<_> =
        machine.plan().rounds().iter().take(MOST_TERMS).map_while(term).collect();
    terms.reverse();
    (1..MOST_TERMS).contains(&terms.len()).then(|| format!("{total} = {}", terms.join(" + ")))
}

fn wheel(app: &App, round: &Round, columns: usize) -> (String, Brackets, Style) {
    let (step, colour) = (&app.facts.step, theme::colour(&app.facts.subject, round.symbol).bold());
    let is_moving =
        step.round == Some(*round) && matches!(step.kind, Kind::Accumulate | Kind::Split);
    let style = if is_moving { colour.reversed() } else { colour };
    let radix = Amount::binomial(round.remaining, round.count);
    let sum = app
        .stepper
        .machine()
        .digit(round.symbol)
        .map(|sum| Amount::of(sum).fit_below(radix, columns, app.lang));
    match (app.facts.direction, sum) {
        (Direction::Encode, Some(sum)) => (sum, SQUARE, style),
        (Direction::Encode, None) => (" ".into(), SQUARE, FAINT),
        (Direction::Decode, Some(sum)) => (sum, ROUND, style),
        (Direction::Decode, None) => ("?".into(), SQUARE, STRONG),
    }
}
