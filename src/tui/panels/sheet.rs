//! The table as a person fills it in by hand, with the latest working under it.

use ratatui::layout::{Rect, Size};
use valli::Symbol;

use super::prose;
use crate::{
    explain::{glossary::Word, tour::sheet::Entry},
    text::{tr, width},
    tui::{
        app::App,
        content::Worked,
        draw::{
            Canvas, Row,
            theme::{self, BADGE, FAINT, PLAIN, STRONG},
        },
    },
};

/// The frame that shows four symbols, the number and two lines of working.
pub const SIZE: Size = Size::new(50, 10);
/// Where each column ends.
const ENDS: [usize; 5] = [8, 19, 27, 34, 44];

pub fn draw(app: &App, worked: &Worked, canvas: &mut Canvas, frame: Rect) {
    let (Worked { sheet, known, asked, is_numbered }, lang, subject) =
        (worked, app.lang, &app.facts.subject);
    let area = canvas.title(frame, lang.pick(["Table", "頻度表"]));
    let cell = |entry: Entry| match entry {
        _ if known.contains(&entry) => Row::of(sheet.value(entry), PLAIN),
        _ if *asked == Some(entry) => Row::of(" ? ", BADGE),
        _ => Row::default(),
    };
    let is_decoding = app.content.message.hides_letters || known.contains(&Entry::Message);
    let positions = |symbol: Symbol| {
        let mut row = Row::default();
        for entry in (1..=subject.table.counts()[symbol.0]).map(|k| Entry::Position(symbol, k)) {
            // An encode finds them on the way to the sum.
            let is_found = !is_decoding && known.contains(&Entry::Sum(symbol));
            row.skip(1).append(if is_found {
                Row::of(sheet.value(entry), PLAIN)
            } else {
                cell(entry)
            });
        }
        row
    };
    let columns = |symbol: Symbol| {
        let count = Row::of(subject.table.counts()[symbol.0].to_string(), PLAIN);
        if symbol == subject.filler() {
            return vec![count, Row::of(lang.pick(["the rest", "残り全部"]), FAINT)];
        }
        vec![
            count,
            positions(symbol),
            cell(Entry::Sum(symbol)),
            cell(Entry::Radix(symbol)),
            cell(Entry::Combiner(symbol)),
        ]
    };
    let line = |mut row: Row, cells: Vec<Row>| {
        for (cell, end) in cells.into_iter().zip(ENDS) {
            row.to(end.saturating_sub(cell.width)).append(cell);
        }
        row
    };

    // A column has its name from its first entry on.
    let names = [
        ["count", "個数"],
        ["positions", "位置"],
        Word::Sum.name(),
        Word::Radix.name(),
        Word::Combiner.name(),
    ];
    let heads = names.into_iter().zip(columns(Symbol(0))).enumerate();
    let heads = heads.map(|(at, (name, first))| {
        Row::of(if at < 3 || first.width > 0 { lang.pick(name) } else { "" }, FAINT)
    });
    let mut rows = vec![line(Row::default(), heads.collect())];
    for symbol in (0..subject.distinct()).map(Symbol) {
        rows.push(match known.contains(&Entry::Table) {
            true => line(
                Row::of(subject.label(symbol), theme::label(subject, symbol).bold()),
                columns(symbol),
            ),
            false => Row::of("?", BADGE),
        });
    }
    let number = if *is_numbered {
        Row::of(sheet.value(Entry::Number), STRONG)
    } else {
        cell(Entry::Number)
    };
    let name = tr!(lang, "number ", "数 ");
    let mut total = Row::default();
    if number.width > 0 {
        total
            .to(ENDS[4].saturating_sub(width(&name) + number.width))
            .put(name, STRONG)
            .append(number);
    }
    rows.push(total);
    let workings: Vec<_> = known.iter().filter_map(|&entry| sheet.working(entry, lang)).collect();
    let room = usize::from(area.height).saturating_sub(rows.len()).min(4);
    rows.extend(
        workings[workings.len().saturating_sub(room)..]
            .iter()
            .map(|working| prose::line(app, working, PLAIN)),
    );
    // It stays where it is as the working grows.
    rows.resize(rows.len().max(usize::from(area.height).min(10)), Row::default());
    canvas.centre(area, &rows, ENDS[4]);
}
