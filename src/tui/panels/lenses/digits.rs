//! The number as an odometer: a wheel for each symbol, with the first symbol lowest, on the right.

use ratatui::{layout::Rect, style::Style};
use valli::{BigUint, Kind, Round};

use super::say;
use crate::{
    subject::Direction,
    text::{compact, magnitude, tr, width},
    tui::{
        action::Action,
        app::App,
        canvas::{BARE, Canvas, ROUND, SQUARE, Window},
        panels::binomial,
        theme::{ACCENT, CURRENT, FAINT, PLAIN, STRONG},
    },
};

const GUTTER: usize = 7;

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) -> Option<String> {
    let (lang, facts, subject) = (app.lang, &app.facts, &app.stepper.subject);
    let rounds = app.stepper.machine().plan().rounds();
    if rounds.is_empty() {
        return say(
            canvas,
            area,
            tr!(
                lang,
                "With nothing to code, there are no digits.",
                "符号化するものがないので、桁もありません。"
            ),
        );
    }
    let total_bits = subject.weight_bits(subject.filler());
    let cell = if total_bits < 23.0 { 8 } else { 12 };
    let window = Window::around(
        facts.row(),
        rounds.len(),
        (usize::from(area.width).saturating_sub(GUTTER + 1) / cell).max(1),
    );
    let shown = &rounds[window.first..rounds.len().min(window.first + window.page)];

    let names = [
        ["symbol", "記号"],
        ["digit", "桁の値"],
        ["radix", "基数"],
        ["weight", "重み"],
        ["bits", "ビット"],
        ["share", "割合"],
    ];
    for (row, name) in names.into_iter().enumerate() {
        let mut pen = canvas.pen(area, row);
        pen.left(lang.pick(name), GUTTER, FAINT);
        for round in shown.iter().rev() {
            let current = facts.step.round == Some(*round);
            let style = if current { ACCENT } else { PLAIN };
            let bits = valli::binomial_bits(round.remaining, round.count);
            let (text, marks, style) = match row {
                0 => (subject.label(round.symbol).into(), BARE, style.patch(STRONG)),
                1 => wheel(app, round, cell - 3),
                2 => (binomial(round.remaining, round.count, cell - 2), BARE, style),
                3 => (weight(app, round, cell - 2), BARE, style),
                4 => (format!("{bits:.1}"), BARE, style),
                _ => (format!("{:.1}%", 100.0 * bits / total_bits), BARE, style),
            };
            pen.link(cell, Action::GoToSymbol(round.symbol)).entry(&text, marks, cell, style);
        }
    }
    let equation = match facts.direction {
        Direction::Encode => {
            expansion(app).filter(|sum| width(sum) <= area.width.into()).unwrap_or_else(|| {
                tr!(lang, "number = each digit × its weight, added up", "数 = 桁の値 × 重み の合計")
            })
        }
        Direction::Decode => tr!(
            lang,
            "[?] still in the number, ( ) taken out",
            "[?] はまだ数の中、( ) は取り出し済み"
        ),
    };
    canvas.pen(area, names.len() + usize::from(area.height > 7)).put(equation, FAINT);
    let (first, last, all) = (window.first + 1, window.first + shown.len(), rounds.len());
    (shown.len() < all).then(|| {
        tr!(lang, "symbols {first} to {last} of {all}", "{all} 記号のうち {first} から {last} 番目")
    })
}

/// `2161 = 16×132 + 4×12 + 1×1`, while the number is short.
fn expansion(app: &App) -> Option<String> {
    let total = u32::try_from(app.facts.step.accumulator.as_deref()?).ok()?;
    let term = |round: &Round| {
        Some(format!(
            "{}×{}",
            compact(app.stepper.machine().digit(round.symbol)?, 10),
            weight(app, round, 10)
        ))
    };
    let mut terms: Vec<_> =
        app.stepper.machine().plan().rounds().iter().take(32).map_while(term).collect();
    terms.reverse();
    (1..32).contains(&terms.len()).then(|| format!("{total} = {}", terms.join(" + ")))
}

fn wheel(app: &App, round: &Round, columns: usize) -> (String, [&'static str; 2], Style) {
    let step = &app.facts.step;
    let moving = step.round == Some(*round) && matches!(step.kind, Kind::Accumulate | Kind::Split);
    let digit = app.stepper.machine().digit(round.symbol).map(|digit| compact(digit, columns));
    match (app.facts.direction, digit) {
        (Direction::Encode, Some(digit)) => (digit, SQUARE, if moving { CURRENT } else { STRONG }),
        (Direction::Encode, None) => (" ".into(), SQUARE, FAINT),
        (Direction::Decode, Some(digit)) => (digit, ROUND, if moving { CURRENT } else { PLAIN }),
        (Direction::Decode, None) => ("?".into(), SQUARE, STRONG),
    }
}

/// The combiner when this symbol's turn comes.
fn weight(app: &App, round: &Round, columns: usize) -> String {
    let bits = app.stepper.subject.weight_bits(round.symbol);
    if bits >= 64.0 {
        return magnitude(bits, columns);
    }
    let earlier = app.stepper.machine().plan().rounds()[..round.symbol.0].iter();
    compact(
        &earlier.map(|round| valli::binomial(round.remaining, round.count)).product::<BigUint>(),
        columns,
    )
}
