//! A row for each way, or for each block of ways.

use ratatui::style::Style;

use super::block_style;
use crate::{
    explain::{
        glossary::Word,
        pictures::ways::{self, Listing, Mark, Part, Search, Stage, Ways},
    },
    text::{Lang, ordinal, tr, width},
    tui::{
        app::App,
        draw::{
            Row,
            theme::{self, FAINT, PLAIN, STRONG, TYPED},
        },
        panels::digits,
    },
};

/// The columns for the remarks at the right.
const REMARKS: usize = 18;
const WIDEST_CELL: usize = 3;

/// `None` if a way is too wide for the pane.
pub fn rows(
    app: &App,
    ways: &Ways,
    listing: &Listing,
    columns: usize,
    height: usize,
) -> Option<Vec<Row>> {
    let rank_digits = digits(usize::try_from(listing.total - 1).ok()?);
    // With two symbols a way is an arrangement and its rank is the number, as a beginner is told.
    let is_plain = !app.content.knows(Word::Rank);
    let name = app.lang.pick(if is_plain { Word::Number.name() } else { Word::Rank.name() });
    let gutter = 2 + width(name).max(if ways.count == 1 { 4 } else { 2 * rank_digits + 1 });
    let cell = (columns.checked_sub(gutter + 1 + REMARKS)? / listing.free).min(WIDEST_CELL);
    if cell == 0 {
        return None;
    }
    let subject = &app.facts.subject;
    let label = subject.label(ways.round.symbol);
    let (label, typed) = if width(label) <= cell { (label, TYPED) } else { ("●", PLAIN) };
    let notes_column = gutter + 1 + cell * listing.free;

    let mut header = Row::default();
    header.right(name, gutter, FAINT).skip(1);
    for position in 0..listing.free {
        let column =
            gutter + 1 + (position + 1) * cell - if cell > 2 { digits(position) } else { 1 };
        if position == 0 || column > header.width {
            header.to(column).put(position.to_string(), FAINT);
        }
    }
    header
        .to(notes_column + 1)
        .put(app.lang.pick(["← position", "← 位置"]), FAINT)
        .to(notes_column + REMARKS);

    let lines = height.saturating_sub(1);
    let lines =
        ways.search.map_or_else(|| listing.rows(lines), |search| listing.candidates(search, lines));
    let mut rows = vec![header];
    for line in lines {
        let (is_marked, style, remark) = remark(app, ways, listing, &line);
        let mut row = Row::of(if is_marked { "▶" } else { " " }, style);
        let ranks = match line.ranks.end - line.ranks.start {
            _ if line.cells.is_empty() => "⋮".into(),
            0 => "–".into(),
            1 => line.ranks.start.to_string(),
            _ => format!("{}–{}", line.ranks.start, line.ranks.end - 1),
        };
        row.right(ranks, gutter - 1, style).skip(1);
        let varying = line.cells.iter().filter(|&&mark| mark == Mark::Varies).count();
        if let (Part::Block { block, .. }, 1..) = (&line.part, varying) {
            row.put(bar(block.k, varying * cell, app.lang), style);
        }
        for mark in line.cells {
            match mark {
                Mark::Symbol if is_plain => {
                    row.right(label, cell, theme::label(subject, ways.round.symbol).bold())
                }
                Mark::Symbol => row.right(label, cell, style.patch(typed)),
                Mark::Empty if is_plain => row.right(subject.label(subject.filler()), cell, FAINT),
                Mark::Empty => row.right("·", cell, FAINT),
                Mark::Varies => continue,
                Mark::Unknown => row.skip(cell),
            };
        }
        row.to(notes_column + 1).put(remark, style);
        rows.push(row);
    }
    Some(rows)
}

/// A whole block in one row: its first `k` cells are anywhere under the bar.
fn bar(k: usize, columns: usize, lang: Lang) -> String {
    let words = [
        tr!(lang, " any {k} here ", " どれか {k} 個 "),
        tr!(lang, "any {k}", "{k} 個"),
        k.to_string(),
    ];
    let words = words.into_iter().find(|words| width(words) <= columns).unwrap_or_default();
    let spare = columns - width(&words);
    ["░".repeat(spare.div_ceil(2)), words, "░".repeat(spare / 2)].concat()
}

/// Whether a row is the message's, its style, and what is said of it.
fn remark(app: &App, ways: &Ways, listing: &Listing, row: &ways::Row) -> (bool, Style, String) {
    let lang = app.lang;
    match (&row.part, ways.search) {
        (Part::Candidate { position }, Some(search)) => candidate(app, ways, search, *position),
        (Part::Block { block, line, lines }, _) if app.content.knows(Word::Block) => {
            let (k, position, size, kth) =
                (block.k, block.position, block.size(), ordinal(block.k));
            let bracket = match line {
                _ if *lines == 1 => "─",
                0 => "┐",
                _ if line + 1 == *lines => "┘",
                _ => "│",
            };
            let words = match (line, block.stage) {
                (0, Stage::Waiting) => tr!(lang, "not counted yet", "未集計"),
                (0, _) => format!("C({position}, {k}) = {size}"),
                (1, _) if ways.count == 1 => tr!(lang, "left of {position}", "{position} より左"),
                (1, _) if k == ways.count => {
                    tr!(lang, "all left of {position}", "全部 {position} より左")
                }
                (1, _) => tr!(lang, "{kth} moves left", "{k} 個目が左へ"),
                _ => String::new(),
            };
            (false, block_style(ways, k), format!("{bracket} {words}"))
        }
        (Part::Own, _) if !app.content.knows(Word::Block) => (true, STRONG, "◀".into()),
        (Part::Own, _) => {
            let sizes: Vec<_> =
                listing.blocks.iter().map(|block| block.size().to_string()).collect();
            let is_summed =
                sizes.len() > 1 && listing.blocks.iter().all(|block| block.stage != Stage::Waiting);
            let sum = Some(format!("= {}", sizes.join(" + ")))
                .filter(|sum| is_summed && sum.len() < REMARKS);
            (true, STRONG, sum.unwrap_or_else(|| tr!(lang, "◀ this way", "◀ この置き方")))
        }
        _ => (false, if app.content.knows(Word::Block) { FAINT } else { PLAIN }, String::new()),
    }
}

fn candidate(
    app: &App,
    ways: &Ways,
    Search { k, sum }: Search,
    position: usize,
) -> (bool, Style, String) {
    let (binomial, sum) = (format!("C({position}, {k})"), sum.fit(6));
    let from = if position < k {
        String::new()
    } else {
        tr!(app.lang, "  from {binomial}", "  {binomial} から")
    };
    match ways.position(k) {
        Some(found) if position < found => (false, theme::term(ways.facts, ways.round, k), from),
        Some(found) if position == found => {
            (true, STRONG, tr!(app.lang, "◀ {binomial} <= {sum}", "◀ {binomial} ≦ {sum}"))
        }
        Some(found) if position == found + 1 => (false, PLAIN, format!("  {binomial} > {sum}")),
        Some(_) => (false, FAINT, from),
        None => (false, PLAIN, from),
    }
}
