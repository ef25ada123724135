use std::f64::consts::LOG10_2;

use ratatui::layout::{Rect, Size};
use valli::Symbol;

use crate::{
    explain::glossary::Word,
    text::{digits, first_that_fits, grouped, tr, width},
    tui::draw::{
        Canvas, Row, Window,
        layout::{below, inside},
        theme::{self, FAINT, STRONG},
    },
    viewer::{
        action::{Region, StepAction},
        app::App,
        table_row::{NOT_CODED, RowProgress, TableRow},
    },
};

/// A table this many columns wider than its figures has a bar for each count.
const BAR: usize = 5;
/// A radix with more digits than this is rounded.
const WHOLE_DIGITS: usize = 7;

/// The widths of the columns. One that there is no room for has none.
struct TableColumns {
    symbol: usize,
    bar: usize,
    count: usize,
    radix: usize,
    sum: usize,
}

impl TableColumns {
    fn wanted(app: &App) -> Self {
        let subject = &app.facts.subject;
        let count = digits(subject.table.counts().last().copied().unwrap_or(0));
        let radix_digits = 1 + (subject.widest_radix_bits * LOG10_2 + 1e-9) as usize;
        // A rounded figure needs three digits, a point, an `e` and an exponent, or it says too little.
        let figure =
            if radix_digits <= WHOLE_DIGITS { radix_digits } else { 5 + digits(radix_digits) };
        // A space keeps each column apart from the one before.
        let column = |word: Word| 1 + figure.max(width(app.lang.pick(word.name())));
        Self {
            symbol: 2 + subject.label_width,
            bar: 0,
            count: (count + 1).max(5),
            radix: column(Word::Radix),
            sum: column(Word::Sum),
        }
    }

    fn width(&self) -> usize {
        self.symbol + self.bar + self.count + self.radix + self.sum
    }

    fn within(app: &App, room: usize) -> Self {
        let mut columns = Self::wanted(app);
        if columns.width() > room {
            columns.sum = 0;
        }
        if columns.width() > room {
            columns.radix = 0;
        }
        // The last symbol's row has words in place of a radix and a sum.
        let lacking =
            (1 + width(app.lang.pick(NOT_CODED))).saturating_sub(columns.radix + columns.sum);
        if columns.radix > 0 && columns.width() + lacking <= room {
            columns.radix += lacking;
        }
        let spare = room.saturating_sub(columns.width());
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
        TableColumns::wanted(app).width() as u16 + 4,
        app.facts.subject.distinct().min(12) as u16 + 3,
    )
}

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let (lang, total) = (app.lang, app.facts.subject.distinct());
    let mut area = inside(frame);
    let columns = TableColumns::within(app, area.width.into());
    let name = lang.pick(["Table", "頻度表"]);
    let mut heads = Row::default();
    heads.right(lang.pick(["count", "個数"]), columns.symbol + columns.bar + columns.count, FAINT);
    let before_heads = 1 + heads.width - width(lang.pick(["count", "個数"]));
    for (word, width) in [(Word::Radix, columns.radix), (Word::Sum, columns.sum)] {
        let is_shown = width > 0 && app.content.knows(word);
        heads.right(if is_shown { lang.pick(word.name()) } else { "" }, width, FAINT);
    }
    // Rather than push a symbol out of view, the heads join the title on the border if they fit.
    let heads_on_border =
        total >= area.height.into() && area.height < 7 && width(name) < before_heads;
    let mut title = format!(" {name} ");
    if heads_on_border {
        canvas.pen(Rect { y: frame.y, width: area.width + 1, ..area }, 0).row(heads.skip(1));
        title = first_that_fits(before_heads, [title, format!("{name} ")]);
    } else {
        canvas.pen(area, 0).row(&heads);
        area = below(area, 1);
    }
    canvas.border(frame, 0).put(&title, STRONG);

    let spacing = if 2 * total <= usize::from(area.height) { 2 } else { 1 };
    let rows = usize::from(area.height) / spacing;
    let window = match canvas.scroll.table {
        Some(first) => Window::of_rows(first, total, rows),
        None => Window::around(app.facts.row(), total, rows),
    };
    canvas.map.table = window;
    canvas.map.regions.push((frame, Region::Table));
    for (y, symbol) in (window.first..total).take(rows).map(Symbol).enumerate() {
        let mut pen = canvas.pen(area, y * spacing + spacing - 1);
        pen.link(usize::MAX, StepAction::GoToSymbol(symbol)).row(&row(app, symbol, &columns));
    }
    if total > rows && heads_on_border {
        // The border has no room to say which rows are in view.
        canvas.mark_more(area, window);
    } else if total > rows {
        let [first, last, total] = [window.first + 1, window.first + rows, total].map(grouped);
        let range = tr!(lang, " {first}–{last} of {total} ", " {total} 種中 {first}–{last} ");
        canvas.border(frame, 0).skip(width(&title)).at_right(&Row::of(range, FAINT));
    }
}

fn row(app: &App, symbol: Symbol, columns: &TableColumns) -> Row {
    let TableRow { progress, count, radix, sum } = TableRow::new(app, symbol);
    let (subject, is_current) = (&app.facts.subject, progress == RowProgress::Current);
    let colour = theme::colour(subject, symbol);
    let style = match progress {
        RowProgress::Current => colour.bold(),
        RowProgress::Finished => colour,
        RowProgress::Waiting => FAINT,
        RowProgress::AtRest => theme::PLAIN,
    };
    let mut row = Row::of(format!("{} ", progress.mark()), style);
    row.put(subject.label(symbol), theme::label(subject, symbol).bold()).to(columns.symbol);
    if columns.bar > 0 {
        // Squares get counted, so there is one for each, or else a plain bar.
        let most = subject.table.counts()[subject.filler().0];
        let bar = if most < columns.bar {
            "■".repeat(count)
        } else {
            "━".repeat((count * (columns.bar - 1)).div_ceil(most))
        };
        row.skip(1).left(bar, columns.bar - 1, if is_current { colour } else { colour.dim() });
    }
    row.right(count.to_string(), columns.count, style);
    let Some(radix) = radix else {
        let (words, room) = (app.lang.pick(NOT_CODED), columns.radix + columns.sum);
        row.right(if width(words) < room { words } else { "" }, room, FAINT);
        return row;
    };
    if columns.radix > 0 {
        row.right(radix.fit(columns.radix - 1), columns.radix, style);
    }
    if let Some(sum) = sum.filter(|_| columns.sum > 0) {
        row.right(sum.fit_below(radix, columns.sum - 1, app.lang), columns.sum, style);
    }
    row
}
