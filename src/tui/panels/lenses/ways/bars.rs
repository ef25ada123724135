//! Too many ways to list: each term's block to scale, and under it a zoom into the part that follows.

use super::block_style;
use crate::{
    explain::pictures::{
        captions::ways::{BAR_KEY, BAR_ZOOM, NOT_FOUND_YET},
        ways::{BlockState, Ties, Ways},
    },
    text::{digits, width},
    tui::draw::{
        Row,
        theme::{FAINT, PLAIN, STRONG},
    },
    viewer::app::App,
};

/// The columns for a block's share.
const SHARE: usize = 5;

pub fn rows(app: &App, ways: &Ways, columns: usize, height: usize) -> Vec<Row> {
    // Each term has a bar, and under it the lines that lead into the next. The key has the last rows.
    let levels = (height.saturating_sub(1) / 2).clamp(1, ways.count);
    let above = if ways.is_decoding() { levels.saturating_sub(2) } else { 1.min(levels - 1) };
    let top = (ways.focus() + above).clamp(levels, ways.count);
    let gutter = 1 + "C(, ) ".len() + digits(ways.round.remaining) + digits(ways.count);
    let length = columns.saturating_sub(gutter + SHARE).max(3);

    let mut rows = Vec::new();
    for k in (top + 1 - levels..=top).rev() {
        let style = block_style(ways, k);
        let mut row = Row::of(if ways.state(k) == BlockState::Current { "▶" } else { " " }, style);
        let position = ways.position(k).map_or("?".into(), |position| position.to_string());
        row.put(format!("C({position}, {k})"), style).to(gutter);
        let mut zoom = Row::default();
        match ways.ties(k) {
            Some(Ties { all, split: Some((block, rest)) }) => {
                let [before, own] = lengths(block.share_of(all), rest.share_of(all), length);
                row.put("█".repeat(before), style)
                    .put("▒".repeat(own), STRONG)
                    .put("·".repeat(length - before - own), FAINT);
                row.right(percent(block.share_of(all)), SHARE, style);
                zoom.skip(gutter).put(funnel(before, own, length), FAINT);
            }
            Some(Ties { all, split: None }) if ways.search.is_some_and(|search| search.k == k) => {
                let share = ways.search.map_or(0.0, |search| search.sum.share_of(all));
                let at = ((share * length as f64) as usize).min(length - 1);
                row.put("░".repeat(length), PLAIN);
                let text = app.lang.pick(["the sum", "二項和"]);
                match at.checked_sub(width(text) + 1) {
                    Some(start) => zoom.skip(gutter + start).put(format!("{text} ▲"), STRONG),
                    None => zoom.skip(gutter + at).put(format!("▲ {text}"), STRONG),
                };
            }
            _ => {
                let words = format!("╌╌ {} ", app.lang.pick(NOT_FOUND_YET));
                let rest = length.saturating_sub(width(&words));
                row.put(words, FAINT).put("╌".repeat(rest), FAINT);
            }
        }
        row.to(gutter + length + SHARE);
        let is_last = k + levels == top + 1;
        rows.push(row);
        rows.extend((!is_last || (ways.position(k).is_none() && zoom.width > 0)).then_some(zoom));
    }
    if ways.position(top).is_some() {
        rows.push(key(app, ways));
        let has_zoom = levels > 1 && rows.len() < height;
        rows.extend(has_zoom.then(|| Row::of(app.lang.pick(BAR_ZOOM), FAINT)));
    }
    rows
}

/// A block is never all of the ways, and is none of them only if it is empty.
fn percent(share: f64) -> String {
    match (100.0 * share).round() as u32 {
        0 if share > 0.0 => "<1%".into(),
        100.. => ">99%".into(),
        percent => format!("{percent}%"),
    }
}

/// The columns for a block and for the part that follows it. Whatever is not empty is seen.
fn lengths(block: f64, own: f64, length: usize) -> [usize; 2] {
    let scaled = |share: f64| (share * length as f64).round() as usize;
    let own_columns = scaled(own).clamp(1, length - usize::from(block > 0.0));
    [scaled(block).max(usize::from(block > 0.0)).min(length - own_columns), own_columns]
}

/// Lines from the ends of a part to the ends of the next bar.
fn funnel(start: usize, part: usize, length: usize) -> String {
    let (left, right) = (start, start + part - 1);
    let glyph = |x: usize| match (x == left, x == right) {
        (true, true) if x == 0 => '├',
        (true, true) if x == length - 1 => '┤',
        (true, true) => '┴',
        (true, _) if x == 0 => '│',
        (_, true) if x == length - 1 => '│',
        (true, _) => '╯',
        (_, true) => '╰',
        _ if x == 0 => '╭',
        _ if x == length - 1 => '╮',
        _ if left < x && x < right => ' ',
        _ => '─',
    };
    (0..length).map(glyph).collect()
}

fn key(app: &App, ways: &Ways) -> Row {
    let marks = [("█", block_style(ways, ways.focus())), ("▒", STRONG), ("·", FAINT)];
    let mut row = Row::default();
    for ((mark, style), meaning) in marks.into_iter().zip(BAR_KEY) {
        row.skip(if row.width > 0 { 2 } else { 0 });
        row.put(mark, style).skip(1).put(app.lang.pick(meaning), FAINT);
    }
    row
}
