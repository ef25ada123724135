use ratatui::{
    layout::{Rect, Size},
    style::Style,
};
use valli::{Kind, Symbol};

use super::digits;
use crate::{
    explain::{Amount, glossary::Word},
    text::{grouped, width},
    tui::{
        action::{Region, StepAction},
        app::App,
        content::TableContent,
        draw::{
            Canvas, Row, Window,
            layout::{below, inside},
            theme::{self, FAINT, STRONG},
        },
    },
};

/// A table this many columns wider than its figures has a bar for each count.
const BAR: usize = 5;
/// In a message up to this long, a radix has at most four digits.
const SHORT: usize = 15;

/// The widths of the columns. One that there is no room for has none.
struct Columns {
    symbol: usize,
    bar: usize,
    count: usize,
    radix: usize,
    sum: usize,
}

impl Columns {
    fn wanted(app: &App) -> Self {
        let subject = &app.facts.subject;
        let count = digits(subject.table.counts().last().copied().unwrap_or(0));
        // A long figure needs three digits, a point, an `e` and an exponent, or it says too little.
        let long = 6 + digits(subject.len * 3 / 10);
        let (radix, sum) =
            if subject.len <= SHORT { (6, app.lang.pick([5, 7])) } else { (long, long) };
        Self { symbol: 2 + subject.label_width, bar: 0, count: (count + 1).max(5), radix, sum }
    }

    fn width(&self) -> usize {
        self.symbol + self.bar + self.count + self.radix + self.sum
    }

    fn within(app: &App, width: usize) -> Self {
        let mut columns = Self::wanted(app);
        if columns.width() > width {
            columns.sum = 0;
        }
        if columns.width() > width {
            columns.radix = 0;
        }
        let spare = width.saturating_sub(columns.width());
        if spare > BAR && columns.sum > 0 {
            columns.bar = spare - 1;
            columns.count += 1;
        } else {
            columns.count += spare;
        }
        columns
    }
}

/// The frame that shows everything, or as many rows as are worth having.
pub fn size(app: &App) -> Size {
    Size::new(
        Columns::wanted(app).width() as u16 + 4,
        app.facts.subject.distinct().min(12) as u16 + 3,
    )
}

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let (lang, total) = (app.lang, app.facts.subject.distinct());
    let mut area = inside(frame);
    let columns = Columns::within(app, area.width.into());
    let title = format!(" {} ", lang.pick(["Table", "頻度表"]));
    let heads = |count: &str| {
        let mut heads = Row::default();
        heads.right(count, columns.symbol + columns.bar + columns.count, FAINT);
        for (word, width) in [(Word::Radix, columns.radix), (Word::Sum, columns.sum)] {
            let is_shown = width > 0 && app.content.knows(word);
            heads.right(if is_shown { lang.pick(word.name()) } else { "" }, width, FAINT);
        }
        heads
    };
    let count = lang.pick(["count", "個数"]);
    // Rather than push a symbol out of view, the heads join the title on the border.
    let is_tight = total >= area.height.into() && area.height < 7;
    if is_tight {
        let has_room =
            width(&title) + width(count) <= 1 + columns.symbol + columns.bar + columns.count;
        let border = Rect { y: frame.y, width: area.width + 1, ..area };
        canvas.pen(border, 0).row(heads(if has_room { count } else { "" }).skip(1));
    } else {
        canvas.pen(area, 0).row(&heads(count));
        area = below(area, 1);
    }
    canvas.border(frame, 0).put(&title, STRONG);

    let spacing = if 2 * total <= usize::from(area.height) { 2 } else { 1 };
    let rows = usize::from(area.height) / spacing;
    let window = match app.scroll.table {
        Some(first) => Window::of_rows(first, total, rows),
        None => Window::around(app.facts.row(), total, rows),
    };
    canvas.map.table = window;
    canvas.map.regions.push((frame, Region::Table));
    for (y, symbol) in (window.first..total).take(rows).map(Symbol).enumerate() {
        let mut pen = canvas.pen(area, y * spacing + spacing - 1);
        pen.link(usize::MAX, StepAction::GoToSymbol(symbol)).row(&row(app, symbol, &columns));
    }
    if total > rows && !is_tight {
        let range = format!(" {}/{} ", grouped((window.first + rows).min(total)), grouped(total));
        canvas.border(frame, 0).skip(width(&title)).at_right(&Row::of(range, FAINT));
    }
}

fn row(app: &App, symbol: Symbol, columns: &Columns) -> Row {
    let (facts, machine) = (&app.facts, app.stepper.machine());
    let (subject, round) = (&facts.subject, machine.plan().rounds().get(symbol.0));
    let colour = theme::colour(subject, symbol);
    let is_current = round.is_some() && round == facts.step.round.as_ref();
    let is_at_step = matches!(app.content.table, TableContent::AtStep);
    let is_finished = is_at_step
        && (facts.step.kind == Kind::Done || (facts.step.number > 0 && symbol < facts.symbol()));
    let (mark, style): (_, Style) = match (is_current, is_finished) {
        (true, _) => ("▶ ", colour.bold()),
        (_, true) => ("✓ ", colour),
        _ if facts.step.round.is_some() && is_at_step => ("  ", FAINT),
        _ => ("  ", theme::PLAIN),
    };
    let (counts, mut row) = (subject.table.counts(), Row::of(mark, style));
    row.put(subject.label(symbol), theme::label(subject, symbol).bold()).to(columns.symbol);
    if columns.bar > 0 {
        // Squares get counted, so there is one for each, or else a plain bar.
        let (count, most) = (counts[symbol.0], counts[subject.filler().0]);
        let bar = if most < columns.bar {
            "■".repeat(count)
        } else {
            "━".repeat((count * (columns.bar - 1)).div_ceil(most))
        };
        row.skip(1).left(bar, columns.bar - 1, if is_current { colour } else { colour.dim() });
    }
    row.right(counts[symbol.0].to_string(), columns.count, style);
    let Some(round) = round else {
        row.right(app.lang.pick(["the rest", "残り全部"]), columns.radix + columns.sum, FAINT);
        return row;
    };
    let radix = Amount::binomial(round.remaining, round.count);
    let sum = match &app.content.table {
        TableContent::Sums(sums) => sums.get(symbol.0).copied(),
        _ => machine
            .digit(symbol)
            .or(facts.step.sum.as_deref().filter(|_| is_current))
            .map(Amount::of),
    };
    if columns.radix > 0 {
        row.right(radix.fit(columns.radix - 1), columns.radix, style);
    }
    if let Some(sum) = sum.filter(|_| columns.sum > 0) {
        row.right(sum.fit_below(radix, columns.sum - 1, app.lang), columns.sum, style);
    }
    row
}
