//! A row for each way, or for each block of ways.

use ratatui::style::Style;

use super::block_style;
use crate::{
    explain::{
        Amount,
        glossary::Word,
        pictures::{
            captions::ways::{
                OURS, anywhere, block_meaning, block_size, more, numbered, remarks_heading,
            },
            ways::{BlockState, Listing, RowKind, Sought, WayCell, WayRow, Ways},
        },
    },
    text::{digits, first_that_fits, width},
    tui::draw::{
        Row,
        theme::{self, FAINT, PLAIN, STRONG, TYPED},
    },
    viewer::app::App,
};

/// The columns for a remark at the right, and for the spaces and the bracket before it.
const REMARK: usize = 14;
const BRACKET: usize = 3;
/// Where not every position has room for a heading, those that are a multiple of this have one.
const TICK: usize = 5;

/// `None` if a way is too wide for the pane.
pub fn rows(
    app: &App,
    ways: &Ways,
    listing: &Listing,
    columns: usize,
    height: usize,
) -> Option<Vec<Row>> {
    let (lang, subject) = (app.lang, &app.facts.subject);
    let (name, last) = (lang.pick(Word::Position.name()), listing.total - 1);
    // The gutter allows for the last ways, so that it keeps its width from step to step.
    let widest = if ways.count == 1 { last..last + 1 } else { last - 1..last + 1 };
    let lines = height.saturating_sub(1);
    let lines =
        ways.search.map_or_else(|| listing.rows(lines), |sought| listing.candidates(sought, lines));
    let named = lines.iter().filter(|line| !line.cells.is_empty()).map(|line| &line.ranks);
    let names = named.chain([&widest]).map(|ranks| 2 + width(&numbered(ranks, lang)));
    let gutter = names.fold(width(name), usize::max);
    let widths = cell_widths(listing.free, columns.checked_sub(gutter + BRACKET + REMARK)?)?;
    let label = subject.label(ways.round.symbol);
    let fits = width(label) < widths[0];
    let (label, typed) = if fits { (label, TYPED) } else { ("●", PLAIN) };
    let end = gutter + widths.iter().sum::<usize>();

    let mut header = Row::default();
    header.right(name, gutter, FAINT).append(positions(&widths));
    header.to(end + BRACKET).left(lang.pick(remarks_heading(ways)), REMARK, FAINT);

    let mut rows = vec![header];
    for line in lines {
        let (is_marked, style, remark) = remark(app, ways, &line);
        let mut row = Row::of(if is_marked { "▶" } else { " " }, style);
        match (&line.kind, numbered(&line.ranks, lang)) {
            (RowKind::LeftOut, ranks) => row.right(ranks, gutter - 1, style).put(" ⋮", style),
            _ if line.cells.is_empty() => row.right("⋮", gutter - 1, style),
            (_, ranks) => row.right(ranks, gutter - 1, style),
        };
        // The cells that differ among the row's ways are always its first, and share one bar.
        let is_open = |cell: &&WayCell| matches!(cell, WayCell::Varies | WayCell::Unknown);
        let open = line.cells.iter().take_while(is_open).count();
        if open > 0 {
            let fixed = line.cells.iter().filter(|&&cell| cell == WayCell::Symbol).count();
            let columns = widths[..open].iter().sum::<usize>() - 1;
            let words = anywhere(ways.count - fixed, columns, lang);
            let spare = columns - width(&words);
            let bar = ["░".repeat(spare.div_ceil(2)), words, "░".repeat(spare / 2)].concat();
            row.skip(1).put(bar, style);
        }
        for (&cell, &columns) in line.cells.iter().zip(&widths).skip(open) {
            if cell == WayCell::Symbol {
                row.right(label, columns, style.patch(typed));
            } else {
                row.right("·", columns, FAINT);
            }
        }
        row.to(end + 1).put(remark, style);
        rows.push(row);
    }
    Some(rows)
}

/// The columns for each free cell: three if there is room, or else enough for its heading, or else one.
/// The first always has a space before it.
fn cell_widths(free: usize, room: usize) -> Option<Vec<usize>> {
    let choices: [fn(usize) -> usize; 3] =
        [|_| 3, |position| digits(position) + 1, |position| if position == 0 { 2 } else { 1 }];
    let widths = choices.map(|width| Vec::from_iter((0..free).map(width)));
    widths.into_iter().find(|widths| widths.iter().sum::<usize>() <= room)
}

/// Each heading ends in the last column of its cell.
fn positions(widths: &[usize]) -> Row {
    let is_tight = widths.contains(&1);
    let (mut row, mut end) = (Row::default(), 0);
    for (position, columns) in widths.iter().enumerate() {
        end += columns;
        if !is_tight || position % TICK == 0 {
            row.to(end - digits(position)).put(position.to_string(), FAINT);
        }
    }
    row
}

/// Whether a row is the message's, its style, and what is said of it.
fn remark(app: &App, ways: &Ways, row: &WayRow) -> (bool, Style, String) {
    let lang = app.lang;
    match (&row.kind, ways.search) {
        (RowKind::Candidate { position }, Some(sought)) => candidate(app, ways, sought, *position),
        (RowKind::Block { block, line, lines }, _) => {
            let bracket = match line {
                _ if *lines == 1 && block.state == BlockState::Current => "+",
                _ if *lines == 1 => "─",
                0 => "┐",
                _ if line + 1 == *lines => "┘",
                _ => "│",
            };
            let words = match line {
                0 => block_size(block, REMARK, lang),
                1 => block_meaning(ways, block, REMARK, lang),
                _ => String::new(),
            };
            (false, block_style(ways, block.k), format!("{bracket} {words}"))
        }
        (RowKind::LeftOut, _) => (false, PLAIN, format!("─ {}", more(&row.ranks, lang))),
        (RowKind::Own, _) => (true, STRONG, format!("◀ {}", lang.pick(OURS))),
        _ => (false, FAINT, String::new()),
    }
}

/// A row of a decode's search. Its first rank is `C(position, k)`.
fn candidate(
    app: &App,
    ways: &Ways,
    Sought { k, sum }: Sought,
    position: usize,
) -> (bool, Style, String) {
    let binomial = format!("C({position}, {k})");
    let compared = |sign: &str, other: Amount| {
        let whole = format!("{binomial} {sign} {}", other.fit(REMARK));
        first_that_fits(REMARK, [whole, binomial.clone()])
    };
    // The first row starts at 0, which needs no working.
    let value = || {
        let first = Amount::binomial(position, k);
        if first == Amount::ZERO { "  0".into() } else { format!("  {}", compared("=", first)) }
    };
    match ways.position(k) {
        Some(found) if position < found => (false, theme::term(ways.facts, ways.round, k), value()),
        Some(found) if position == found => {
            (true, STRONG, format!("◀ {}", compared(app.lang.pick(["≤", "≦"]), sum)))
        }
        Some(found) if position == found + 1 => (false, PLAIN, format!("  {}", compared(">", sum))),
        Some(_) => (false, FAINT, value()),
        None => (false, PLAIN, value()),
    }
}
