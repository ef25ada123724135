//! The captions of the picture of a `remove` or an `offset`.

use super::Caption;
use crate::{
    explain::{Facts, pictures::closing::Closing},
    text::{Lang, Text, plural, tr},
};

pub const KEY: [Text; 2] = [["free", "空き"], ["taken", "使用済み"]];

pub fn caption(
    &Closing { free, taken, closes, .. }: &Closing,
    facts: &Facts,
    lang: Lang,
) -> Caption {
    let (s, all) = (facts.label(), free + taken);
    if closes {
        let cells = plural(free);
        return Caption {
            heading: tr!(
                lang,
                "Without ‘{s}’, the free cells close up.",
                "「{s}」を除いて、空きセルを左に詰めます。"
            ),
            legend: tr!(
                lang,
                "That leaves {all} - {taken} = {free} free cell{cells}.",
                "位置を数えるセルは {all} - {taken} = {free} 個になります。",
            ),
        };
    }
    let heading = tr!(
        lang,
        "Put any taken cells back around our cell, ●.",
        "求めるセル ● の左右に、使用済みセルを戻します。",
    );
    let legend = match taken {
        0 => tr!(
            lang,
            "None is left of ●, so its index is also {free}.",
            "● の左には 1 個もないので、添字も {free} です。",
        ),
        _ => tr!(
            lang,
            "They push ● right by {taken}, from {free} to {all}.",
            "● は {taken} 個分右へずれて、{free} から {all} になります。",
        ),
    };
    Caption { heading, legend }
}

/// What the first row's numbers count, and the second's.
pub fn row_names(closing: &Closing) -> [Text; 2] {
    if closing.closes {
        [["before", "除く前"], ["after", "除いた後"]]
    } else {
        [["position", "位置"], ["index", "添字"]]
    }
}
