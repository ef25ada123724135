//! Every way at once: a column for each, a row for each position, and a colour for each block.

use ratatui::style::Style;

use super::block_style;
use crate::{
    explain::pictures::{
        captions::ways::{OURS, block_meaning, block_size, numbered},
        ways::{Block, BlockState, Listing, Ways},
    },
    text::width,
    tui::draw::{
        Row,
        theme::{FAINT, PLAIN, STRONG},
    },
    viewer::app::App,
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
    // Under the picture are a rule, its labels, and a line for each term.
    let room = height.checked_sub(listing.count + 2)?;
    if scale == 0 || columns < LEAST_COLUMNS || room < listing.free.div_ceil(2) {
        return None;
    }
    let per_row = if room >= listing.free { 1 } else { 2 };
    let mut rows = picture(ways, listing, scale, per_row);
    let spare = room - rows.len();
    rows.extend(rule(app, ways, listing, scale));
    rows.extend((spare > 0).then(Row::default));
    let mut legend: Vec<_> = listing.blocks.iter().map(|block| line(app, ways, block)).collect();
    legend.resize(listing.count, Row::default());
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
        let (line, size) = if block.state == BlockState::Waiting {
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
        let is_summed = ways.is_decoding() || ways.state(ways.count) != BlockState::Waiting;
        let text = if is_summed {
            numbered(&(own..own + 1), app.lang)
        } else {
            app.lang.pick(OURS).into()
        };
        let last = column(listing.total).max(LEAST_COLUMNS).saturating_sub(width(&text));
        labels.skip(1).to(at.min(last)).put(text, STRONG);
    }
    [rule, labels]
}

/// What one block counts.
fn line(app: &App, ways: &Ways, block: &Block) -> Row {
    let style = block_style(ways, block.k);
    let meaning = block_meaning(ways, block, LEAST_COLUMNS - GUTTER - SENTENCES, app.lang);
    let mut row = Row::default();
    row.left(if block.state == BlockState::Current { "  ▶" } else { "" }, GUTTER, style);
    row.left(block_size(block, SENTENCES - 1, app.lang), SENTENCES, style);
    row.put(meaning, if block.state == BlockState::Waiting { FAINT } else { PLAIN });
    row
}
