//! Every way at once: a column for each, a row for each position, and a colour for each block.

use ratatui::style::Style;

use super::block_style;
use crate::{
    explain::{
        Amount,
        pictures::ways::{Block, Listing, Stage, Ways},
    },
    text::{ordinal, tr, width},
    tui::{
        app::App,
        draw::{
            Row,
            theme::{FAINT, PLAIN, STRONG},
        },
    },
};

/// The columns for the positions.
const GUTTER: usize = 4;
/// A narrower pane has no room for the legend's sentences.
const LEAST_COLUMNS: usize = 64;
const WIDEST_WAY: usize = 5;
/// The legend's sentences start here.
const SENTENCES: usize = 17;

/// `None` if it does not fit.
pub fn rows(
    app: &App,
    ways: &Ways,
    listing: &Listing,
    columns: usize,
    height: usize,
) -> Option<Vec<Row>> {
    let scale =
        (columns.checked_sub(GUTTER)? / usize::try_from(listing.total).ok()?).min(WIDEST_WAY);
    // Under the picture are a rule, its labels, and a line for each term and for the total.
    let room = height.checked_sub(listing.count + 3)?;
    if scale == 0 || columns < LEAST_COLUMNS || room < listing.free.div_ceil(2) {
        return None;
    }
    let per_row = if room >= listing.free { 1 } else { 2 };
    let mut rows = picture(ways, listing, scale, per_row);
    let spare = room - rows.len();
    rows.extend(rule(app, ways, listing, scale));
    rows.extend((spare > 0).then(Row::default));
    let mut legend = legend(app, ways, listing);
    legend.resize(listing.count + 1, Row::default());
    rows.extend(legend);
    rows[0].to(LEAST_COLUMNS);
    Some(rows)
}

fn style(ways: &Ways, listing: &Listing, rank: u64) -> Style {
    match listing.block_of(rank) {
        Some(block) => block_style(ways, block.k),
        None if listing.is_own(rank) => STRONG,
        None => FAINT,
    }
}

/// With two positions to a row, it is drawn in half blocks.
fn picture(ways: &Ways, listing: &Listing, scale: usize, per_row: usize) -> Vec<Row> {
    let all: Vec<_> =
        (0..listing.total).map(|rank| (listing.way(rank), style(ways, listing, rank))).collect();
    let mut rows = Vec::new();
    for low in (0..listing.free).step_by(per_row).rev() {
        let mut row = Row::default();
        row.right(low.to_string(), GUTTER - 2, FAINT).skip(2);
        for (rank, (way, style)) in (0..).zip(&all) {
            let glyph = match (way.contains(&(low + per_row - 1)), way.contains(&low)) {
                (true, true) => "█",
                (true, false) => "▀",
                (false, true) => "▄",
                // A line rises from the rank to the step that it falls under.
                _ if listing.own == Some(rank)
                    && way.len() < listing.count
                    && way.last() > Some(&low) =>
                {
                    row.skip(scale / 2).put("┊", STRONG).skip((scale - 1) / 2);
                    continue;
                }
                (false, false) => " ",
            };
            row.put(glyph.repeat(scale), *style);
        }
        rows.push(row);
    }
    rows
}

/// A line under each block with its size, and a pointer to the message's own way.
fn rule(app: &App, ways: &Ways, listing: &Listing, scale: usize) -> [Row; 2] {
    let column = |rank: u64| GUTTER + rank as usize * scale;
    let (mut rule, mut labels) = (Row::default(), Row::default());
    for block in listing.blocks.iter().filter(|block| block.size() > 0) {
        let (start, length) = (column(block.ranks.start), block.size() as usize * scale);
        let style = block_style(ways, block.k);
        let (line, size) = if block.stage == Stage::Waiting {
            ("╌", "?".into())
        } else {
            ("━", block.size().to_string())
        };
        rule.to(start).put(line.repeat(length - 1) + "╸", style);
        if labels.width < start {
            labels.to(start).put(size, style);
        }
    }
    if let Some(own) = listing.own {
        let at = column(own) + scale / 2;
        rule.to(at).put("▲", STRONG);
        let is_summed = ways.is_decoding() || ways.stage(ways.count) != Stage::Waiting;
        let text = if is_summed {
            tr!(app.lang, "rank {own}", "順位 {own}")
        } else {
            tr!(app.lang, "this way", "この置き方")
        };
        let last = column(listing.total).max(LEAST_COLUMNS).saturating_sub(width(&text));
        labels.skip(1).to(at.min(last)).put(text, STRONG);
    }
    [rule, labels]
}

fn legend(app: &App, ways: &Ways, listing: &Listing) -> Vec<Row> {
    let lang = app.lang;
    let mut rows: Vec<_> =
        listing.blocks.iter().map(|block| legend_line(app, ways, block)).collect();
    let counted = listing.blocks.iter().filter(|block| block.stage != Stage::Waiting);
    let counted: u64 = counted.map(Block::size).sum();
    let (figure, sentence) = match ways.search {
        Some(search) => {
            let (k, kth, sum) = (search.k, ordinal(search.k), search.sum.fit(6));
            let sentence = match ways.position(k) {
                Some(position) => {
                    let (next, high) = (position + 1, Amount::binomial(position + 1, k).fit(6));
                    tr!(
                        lang,
                        "is short of C({next}, {k}) = {high}, so the {kth} is at {position}",
                        "は C({next}, {k}) = {high} 未満なので、{k} 個目は位置 {position}"
                    )
                }
                None => tr!(
                    lang,
                    "falls under one step: that is where the {kth} is",
                    "が入る段が、{k} 個目の位置"
                ),
            };
            (tr!(lang, "sum {sum}", "二項和 {sum}"), sentence)
        }
        None if listing.own.is_none() => (
            String::new(),
            tr!(
                lang,
                "each step is the ways with one rightmost cell",
                "1 つの段は、右端のセルが同じ置き方"
            ),
        ),
        None if ways.stage(ways.count) == Stage::Waiting => (
            counted.to_string(),
            tr!(lang, "earlier ways counted so far", "通りをここまでに数えた"),
        ),
        None => {
            (counted.to_string(), tr!(lang, "in all come before this way", "通りが前に並ぶ (合計)"))
        }
    };
    let mut total = Row::default();
    total.skip(GUTTER).put(figure, STRONG).to(GUTTER + SENTENCES).put(sentence, PLAIN);
    rows.push(total);
    rows
}

fn legend_line(app: &App, ways: &Ways, block: &Block) -> Row {
    let (&Block { k, position, .. }, lang, kth) = (block, app.lang, ordinal(block.k));
    let size = if block.stage == Stage::Waiting { "?".into() } else { block.size().to_string() };
    let sentence = match (k == ways.count, k) {
        (true, 1) => tr!(lang, "left of position {position}", "位置 {position} より左"),
        (true, 2) => {
            tr!(lang, "both left of position {position}", "2 個とも位置 {position} より左")
        }
        (true, _) => {
            tr!(lang, "all {k} left of position {position}", "{k} 個とも位置 {position} より左")
        }
        (false, 1) => tr!(
            lang,
            "the later ones as here, the {kth} left of {position}",
            "後は同じで、1 個目が {position} より左"
        ),
        (false, _) => tr!(
            lang,
            "the later ones as here, the first {k} left of {position}",
            "後は同じで、最初の {k} 個が {position} より左"
        ),
    };
    let style = block_style(ways, k);
    let mut row = Row::default();
    row.left(if block.stage == Stage::Current { "  ▶" } else { "" }, GUTTER, style);
    row.put(format!("{size:<3}= C({position}, {k})"), style).to(GUTTER + SENTENCES);
    row.put(sentence, if block.stage == Stage::Waiting { FAINT } else { PLAIN });
    row
}
