//! Each cell's chance, three ways, and what each row multiplies to.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{captioned::Captioned, say_nothing_to_code};
use crate::{
    explain::{
        Amount,
        pictures::{captions, grid::combiner},
        sizes::odds::{Odds, ReadCell, read_cells},
    },
    text::{decimal, digits, tr, width},
    tui::draw::{
        Canvas, Row,
        theme::{self, ACCENT, FAINT, PLAIN, STRONG},
    },
    viewer::app::App,
};

/// The symbols, and for each kind of odds its total and the two halves of its fractions.
const STACKED_ROWS: usize = 10;
/// The same, with each fraction on one row.
const FLAT_ROWS: usize = 7;

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (subject, lang) = (&app.facts.subject, app.lang);
    let (columns, height) = (usize::from(area.width), usize::from(area.height));
    if subject.len == 0 {
        return say_nothing_to_code(app, canvas, area);
    }
    let half = 1 + digits(2 * subject.len).max(subject.label_width);
    let is_stacked = 2 * half * subject.len > columns && height >= STACKED_ROWS - 1;
    let pitch = if is_stacked { half } else { 2 * half };
    let pitch = pitch.max((columns / subject.len).min(pitch + 1));
    let shown = in_view(app, &canvas.map.message.shown, (columns / pitch).max(1));

    let (cells, read) = read_cells(&app.stepper, &app.facts, shown.clone());
    let running = (shown.len() < subject.len && !app.facts.is_decoding()).then_some(&read[..]);

    let mut rows = vec![Row::default()];
    for cell in &cells {
        match cell {
            Some(cell) if app.facts.step.index == Some(cell.index) => {
                let label = subject.label(cell.symbol);
                rows[0]
                    .skip(pitch - width(label))
                    .put(label, theme::label(subject, cell.symbol).bold().reversed())
            }
            Some(cell) => rows[0].right(
                subject.label(cell.symbol),
                pitch,
                theme::label(subject, cell.symbol).bold(),
            ),
            None => rows[0].right("·", pitch, FAINT),
        };
    }
    let across = rows[0].width.max(columns.min(78));
    for odds in Odds::ALL {
        rows.extend((height > STACKED_ROWS + 4).then(Row::default));
        let [tops, bottoms, both] = fractions(app, odds, &cells, pitch);
        // Fixed odds all have the same bottom, so where a row is lacking their rule can give it.
        let (rule, fractions) = match odds {
            Odds::Fixed if is_stacked && height < STACKED_ROWS => {
                (Odds::shared_bottom(subject.len, lang), vec![tops])
            }
            Odds::Fixed if height < FLAT_ROWS => (lang.pick(odds.rule()).into(), Vec::new()),
            _ if is_stacked => (lang.pick(odds.rule()).into(), vec![tops, bottoms]),
            _ => (lang.pick(odds.rule()).into(), vec![both]),
        };
        rows.push(total(app, odds, &rule, running, across));
        rows.extend(fractions);
    }
    let caption = captions::lists::odds(running.map(|_| shown.end - 1), lang);
    Captioned::new(app, &caption, area, rows.len()).draw(canvas, area, rows);
}

/// As many of the message pane's cells as fit, with the one in hand among them.
fn in_view(app: &App, shown: &Range<usize>, most: usize) -> Range<usize> {
    let (len, hand) = (app.facts.subject.len, app.facts.step.index.map(|index| index.0));
    let first = hand
        .filter(|hand| shown.contains(hand))
        .map_or(shown.start, |hand| hand.saturating_sub(most / 2));
    let first = first.min(len.saturating_sub(most));
    first..len.min(first + most)
}

/// Its name, its rule if there is room, and its product or its running total.
fn total(app: &App, odds: Odds, rule: &str, running: Option<&[usize]>, columns: usize) -> Row {
    let (subject, lang) = (&app.facts.subject, app.lang);
    let counts = subject.table.counts();
    let bits = odds.bits(counts, counts);
    let all = decimal(bits);
    let figures = match running.map(|read| decimal(odds.bits(counts, read))) {
        Some(so_far) => tr!(lang, "{so_far} bits so far, of {all}", "累計 {so_far} / {all} ビット"),
        None => {
            let near = bits.exp2();
            let product = match odds {
                Odds::CountedDown => combiner(&app.stepper, subject.filler()).fit(10),
                _ if bits > 30.0 => Amount::Bits(bits).fit(10),
                _ => format!(
                    "{}{near:.0}",
                    if (near - near.round()).abs() < 1e-3 { "" } else { "≈" }
                ),
            };
            tr!(lang, "1 in {product} → {all} bits", "{product} 分の 1 → {all} ビット")
        }
    };
    let style = if odds == Odds::CountedDown { ACCENT } else { STRONG };
    let mut row = Row::of(lang.pick(odds.name()), style);
    if row.width + width(rule) + width(&figures) + 3 <= columns {
        row.put(": ", FAINT).put(rule, FAINT);
    }
    row.skip(1).to(columns.saturating_sub(width(&figures))).put(figures, style);
    row
}

/// Each top over its bottom, and then the same in one row.
fn fractions(app: &App, odds: Odds, cells: &[Option<ReadCell>], pitch: usize) -> [Row; 3] {
    let subject = &app.facts.subject;
    let [mut tops, mut bottoms, mut both] = [(); 3].map(|()| Row::default());
    for cell in cells {
        let style = cell.map_or(PLAIN, |cell| theme::colour(subject, cell.symbol));
        let Some((top, bottom)) =
            cell.and_then(|cell| odds.chance(subject.table.counts(), subject.len, cell))
        else {
            [&mut tops, &mut bottoms, &mut both]
                .into_iter()
                .for_each(|row| _ = row.right("·", pitch, FAINT));
            continue;
        };
        let line = digits(bottom);
        tops.skip(pitch - line).put(format!("{top:>line$}"), style.underlined());
        bottoms.right(bottom.to_string(), pitch, style);
        both.right(format!("{top}/{bottom}"), pitch, style);
    }
    [tops, bottoms, both]
}
