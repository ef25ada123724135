use ratatui::layout::Rect;
use valli::{Kind, Symbol};

use super::{binomial, digits};
use crate::{
    text::{compact, grouped},
    tui::{
        action::{Action, Region},
        app::App,
        canvas::{Canvas, Window},
        theme::{ACCENT, DONE, FAINT, PLAIN},
    },
};

/// The widths of the mark and symbol, the count, and each of the radix and the sum.
fn widths(app: &App) -> [usize; 3] {
    let subject = &app.stepper.subject;
    let count = digits(subject.table.counts().last().copied().unwrap_or(0));
    let figure = if subject.len <= 18 { 6 } else { 11 };
    [2 + subject.label_width, (count + 1).max(6), figure]
}

/// The width that shows everything.
pub fn columns(app: &App) -> u16 {
    let [symbol, count, figure] = widths(app);
    (symbol + count + 2 * figure + 4) as u16
}

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lang, subject, facts) = (app.lang, &app.stepper.subject, &app.facts);
    let inner = canvas.frame(area, lang.pick(["Table", "表"]));
    let inner = Rect { width: inner.width + u16::from(area.width < columns(app)), ..inner };
    let [symbol_width, count_width, figure] = widths(app);
    // In a narrow table the sum goes, before the figures get too short to say anything.
    let room = usize::from(inner.width).saturating_sub(symbol_width + count_width);
    let shortest = (3 + digits(subject.len)).max(6);
    let figures = (room / shortest).min(2);
    let figure = figure.min(room / figures.max(1));

    let mut pen = canvas.pen(inner, 0);
    pen.right(lang.pick(["count", "個数"]), symbol_width + count_width, FAINT);
    for name in [["radix", "基数"], ["sum", "和"]].into_iter().take(figures) {
        pen.right(lang.pick(name), figure, FAINT);
    }
    let (total, rows) = (subject.distinct(), usize::from(inner.height).saturating_sub(1));
    let window = app.scroll.table.map_or(Window::around(facts.row(), total, rows), |first| {
        Window::of_rows(first, total, rows)
    });
    canvas.map.table = window;
    canvas.map.regions.push((area, Region::Table));

    for (row, symbol) in (window.first..total).take(rows).map(Symbol).enumerate() {
        let round = app.stepper.machine().plan().rounds().get(symbol.0);
        let current = round.is_some() && round == facts.step.round.as_ref();
        let finished =
            facts.step.kind == Kind::Done || (facts.step.number > 0 && symbol < facts.symbol);
        let (mark, style) = match (current, finished) {
            (true, _) => ("▶ ", ACCENT),
            (_, true) => ("✓ ", DONE),
            _ => ("  ", PLAIN),
        };
        let mut pen = canvas.pen(inner, row + 1);
        pen.link(usize::MAX, Action::GoToSymbol(symbol));
        pen.left(format!("{mark}{}", subject.label(symbol)), symbol_width, style);
        pen.right(subject.table.counts()[symbol.0].to_string(), count_width, style);
        let Some(round) = round else {
            pen.right(lang.pick(["the rest", "残り全部"]), figures * figure, FAINT);
            continue;
        };
        let sum =
            app.stepper.machine().digit(symbol).or(facts.step.sum.as_deref().filter(|_| current));
        let radix = binomial(round.remaining, round.count, figure.saturating_sub(1));
        let sum = sum.map(|sum| compact(sum, figure.saturating_sub(1)));
        for text in [Some(radix), sum].into_iter().take(figures).flatten() {
            pen.right(text, figure, style);
        }
    }
    if total > rows {
        let range = format!(" {}/{} ", grouped((window.first + rows).min(total)), grouped(total));
        let mut pen = canvas.border(area, 0);
        pen.skip(pen.room().saturating_sub(range.len()).max(7)).put(range, FAINT);
    }
}
