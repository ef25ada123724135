//! The captions of the Ways lens, and what it says beside its rows.

use std::ops::Range;

use valli::Kind;

use super::Caption;
use crate::{
    explain::{
        Amount, formula,
        pictures::ways::{Block, BlockState, Listing, Sought, Ways},
    },
    text::{Lang, Text, first_that_fits, ordinal, tr},
};

pub const HIDDEN_UNTIL_FOUND: Text =
    ["Hidden until the position is found.", "位置が決まるまで隠しています。"];
pub const OURS: Text = ["ours", "実際の置き方"];
/// What the marks of a bar stand for, from left to right.
pub const BAR_KEY: [Text; 3] = [
    ["earlier ways", "前の置き方"],
    ["includes ours", "実際の置き方を含む"],
    ["later ways", "後の置き方"],
];
pub const BAR_ZOOM: Text =
    ["Each bar enlarges the ▒ of the bar above it.", "下の棒は、上の棒の ▒ を拡大したものです。"];
pub const NOT_FOUND_YET: Text = ["not known yet", "まだ不明"];
pub const MOSAIC_KEY: Text = [
    " Each column is one way, and each row a position.",
    "縦の 1 列が 1 つの置き方で、縦軸は位置です。",
];

pub fn caption(ways: &Ways, listing: Option<&Listing>, lang: Lang) -> Caption {
    match ways.search {
        Some(sought) => search(ways, sought, lang),
        None => Caption { heading: how_many(ways, lang), legend: count(ways, listing, lang) },
    }
}

pub fn how_many(ways: &Ways, lang: Lang) -> String {
    let (s, all) = (ways.facts.subject.label(ways.round.symbol), ways.total());
    let (count, free) = (ways.count, ways.round.remaining);
    if count < ways.round.count {
        // A quiz shows only the cells that it has reached.
        let first = if count == 1 { String::new() } else { format!(" {count}") };
        return tr!(
            lang,
            "There are {all} ways to place just the first{first} ‘{s}’.",
            "最初の {count} 個の「{s}」だけなら、置き方は {all} 通り。",
        );
    }
    tr!(
        lang,
        "There are {all} ways to put {count} ‘{s}’ in {free} free cells.",
        "「{s}」{count} 個の置き方は {all} 通り (空きセル {free} 個)。",
    )
}

/// How far an encode has got in counting the ways before its own.
fn count(ways: &Ways, listing: Option<&Listing>, lang: Lang) -> String {
    let own = listing.and_then(|listing| listing.own);
    let sum = ways.facts.step.sum.as_deref().map(Amount::of);
    let is_begun = ways.state(1) != BlockState::Waiting;
    let is_finished = ways.state(ways.count) != BlockState::Waiting;
    match (own, sum.filter(|_| is_begun && !is_finished)) {
        (Some(0), _) => {
            tr!(
                lang,
                "No way comes before ours, so ours is way 0.",
                "前には 1 通りもないので、0 番です。"
            )
        }
        (Some(own), Some(sum)) => tr!(
            lang,
            "The sum has counted {sum} so far, and will reach {own}.",
            "今は {sum} 通りまで数えました。最後は {own} になります。",
        ),
        (None, Some(sum)) => tr!(
            lang,
            "The sum has counted {sum} so far.",
            "前の置き方を、{sum} 通りまで数えました。",
        ),
        (Some(1), None) if is_finished => {
            tr!(
                lang,
                "1 way comes before ours, so ours is way 1.",
                "前に 1 通りあるので、実際の置き方は 1 番です。"
            )
        }
        (Some(own), None) if is_finished => tr!(
            lang,
            "{own} ways come before ours, so ours is way {own}.",
            "前に {own} 通りあるので、実際の置き方は {own} 番です。",
        ),
        _ if ways.is_decoding() => tr!(
            lang,
            "The sum says how many ways come before ours.",
            "二項和は、前に何通りあるかを表します。",
        ),
        _ if is_finished => tr!(
            lang,
            "The sum has counted all the ways before ours.",
            "前の置き方を、すべて数え終えました。",
        ),
        _ => tr!(
            lang,
            "The sum will count the ways that come before ours.",
            "前に何通りあるかを、これから二項和で数えます。",
        ),
    }
}

fn search(ways: &Ways, Sought { k, sum }: Sought, lang: Lang) -> Caption {
    let s = ways.facts.subject.label(ways.round.symbol);
    let heading = match k {
        1 => tr!(
            lang,
            "With one ‘{s}’ left, way n has it at position n.",
            "置く「{s}」が 1 個なら、番号がそのまま位置です。",
        ),
        _ => tr!(
            lang,
            "Ways to place {k} ‘{s}’ are grouped by the rightmost.",
            "「{s}」{k} 個の置き方は、右端の位置ごとに並びます。",
        ),
    };
    let legend = match ways.position(k) {
        Some(position) if k == 1 => tr!(
            lang,
            "The sum is {sum}, so this ‘{s}’ is at position {position}.",
            "二項和が {sum} なので、位置も {position} です。",
        ),
        Some(position) if ways.facts.step.kind == Kind::Place => {
            let left = ways.facts.step.sum.as_deref().map_or(Amount::ZERO, Amount::of);
            // Rounded, the sum and its binomial could look alike.
            let skipped = match sum.is_rounded() {
                true => formula::binomial(position, k),
                false => Amount::binomial(position, k).to_string(),
            };
            let equals = left.equals();
            tr!(
                lang,
                "Within its group, ours is way {sum} - {skipped} {equals} {left}.",
                "右端が同じものの中では、{sum} - {skipped} {equals} {left} 番です。",
            )
        }
        Some(position) => tr!(
            lang,
            "Ours is way {sum}, so it ends at position {position}.",
            "実際の置き方は {sum} 番なので、右端は位置 {position} です。",
        ),
        None => tr!(
            lang,
            "The sum is {sum}, so look for way {sum}.",
            "二項和が {sum} なので、{sum} 番の置き方を探します。",
        ),
    };
    Caption { heading, legend }
}

/// The heading over the remarks at the right of a list.
pub fn remarks_heading(ways: &Ways) -> Text {
    if ways.search.is_some() {
        ["row starts at", "行の最初の番号"]
    } else {
        ["how many ways", "何通りあるか"]
    }
}

/// `way 51`, `ways 35–44`.
pub fn numbered(ranks: &Range<u64>, lang: Lang) -> String {
    let (first, last) = (ranks.start, ranks.end.saturating_sub(1));
    match ranks.end - ranks.start {
        0 => tr!(lang, "no way", "なし"),
        1 => tr!(lang, "way {first}", "{first} 番"),
        _ => tr!(lang, "ways {first}–{last}", "{first}–{last} 番"),
    }
}

/// What stands on free cells among which `k` of the symbol may be anywhere.
pub fn anywhere(k: usize, columns: usize, lang: Lang) -> String {
    first_that_fits(
        columns,
        [
            tr!(lang, " {k} here ", " この中に {k} 個 "),
            tr!(lang, " {k} here ", " {k} 個 "),
            tr!(lang, "{k} here", "{k} 個"),
            k.to_string(),
            String::new(),
        ],
    )
}

/// A block's binomial, with its value if there is room.
pub fn block_size(block: &Block, columns: usize, lang: Lang) -> String {
    if block.state == BlockState::Waiting {
        return tr!(lang, "to be counted", "これから数える");
    }
    let binomial = format!("C({}, {})", block.position, block.k);
    first_that_fits(columns, [format!("{binomial} = {}", block.size()), binomial])
}

/// What a block's ways have in common, in the fullest words that fit.
pub fn block_meaning(ways: &Ways, block: &Block, columns: usize, lang: Lang) -> String {
    let (k, kth, position) = (block.k, ordinal(block.k), block.position);
    let s = ways.facts.subject.label(ways.round.symbol);
    let (full, brief) = match (ways.count, k == ways.count) {
        (1, _) => (
            tr!(lang, "‘{s}’ is left of position {position}", "「{s}」が位置 {position} より左"),
            tr!(lang, "left of {position}", "{position} より左"),
        ),
        (_, true) => (
            tr!(
                lang,
                "every ‘{s}’ is left of position {position}",
                "{k} 個とも位置 {position} より左"
            ),
            tr!(lang, "all left of {position}", "全部 {position} より左"),
        ),
        (_, false) => (
            tr!(
                lang,
                "the {kth} is left of {position}, and later ones stay",
                "{k} 個目が位置 {position} より左で、その右は同じ",
            ),
            tr!(lang, "{kth} left of {position}", "{position} より左に {k} 個"),
        ),
    };
    first_that_fits(columns, [full, brief, String::new()])
}

/// For ways that have no rows of their own.
pub fn more(ranks: &Range<u64>, lang: Lang) -> String {
    let ways = ranks.end - ranks.start;
    tr!(lang, "{ways} more", "ほか {ways} 通り")
}
