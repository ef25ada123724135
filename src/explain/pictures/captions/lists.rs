//! The captions of the pictures that are about the whole message, whatever the step.

use super::Caption;
use crate::{
    explain::{pictures::grid::combiner, sizes::Cost},
    subject::Stepper,
    text::{Lang, grouped, tr},
};

pub fn neighbours(stepper: &Stepper, lang: Lang) -> Caption {
    let all = combiner(stepper, stepper.subject.filler());
    if all.exact() == Some(1) {
        let heading = tr!(lang, "This is the only arrangement.", "並べ方は、この 1 通りだけです。");
        return Caption { heading, legend: String::new() };
    }
    Caption {
        heading: tr!(
            lang,
            "Our message (▶) is one of {all} arrangements.",
            "全 {all} 通りの並べ方のうち、▶ の前後です。",
        ),
        legend: tr!(
            lang,
            "[ ] marks the symbol that moved to make each row.",
            "[ ] は、▶ に近い隣の行から動いた記号です。",
        ),
    }
}

/// In place of the legend of [`neighbours`], while a decode has not found every cell.
pub fn undecoded_neighbours(can_reveal: bool, lang: Lang) -> String {
    if can_reveal {
        tr!(
            lang,
            "Only decoded cells are shown. Press r for all.",
            "復号済みのセルだけ表示中です。r で全部表示。"
        )
    } else {
        tr!(lang, "Only decoded cells are shown.", "復号済みのセルだけを表示しています。")
    }
}

/// In place of the heading of [`neighbours`], when the first cells are out of view.
pub fn neighbours_from(index: usize, lang: Lang) -> String {
    let index = grouped(index);
    tr!(
        lang,
        "These arrangements are shown from index {index} on.",
        "▶ の前後の並べ方です (添字 {index} から表示)。",
    )
}

pub fn sizes(cost: &Cost, lang: Lang) -> Caption {
    let heading = tr!(
        lang,
        "A bar for each coder shows how many bits it stores.",
        "各方式が保存するビット数の、棒グラフです。",
    );
    Caption { heading, legend: cost.comparison(lang) }
}

/// `last` is the index that the totals go up to, if that is not the end of the message.
pub fn odds(last: Option<usize>, lang: Lang) -> Caption {
    let heading = tr!(
        lang,
        "Three rules give each cell’s symbol a chance.",
        "各セルの記号の確率を、3 つの方法で求めます。",
    );
    let legend = match last.map(grouped) {
        Some(last) => tr!(
            lang,
            "The bits so far are those up to index {last}.",
            "累計は、添字 {last} までのビット数です。",
        ),
        None => tr!(
            lang,
            "Counted down, the chances multiply to exactly 1 in the count of arrangements. That is Valli’s size.",
            "残り個数で求めた確率の積は、ちょうど「並べ方の総数」分の 1 です。これが Valli の大きさです。",
        ),
    };
    Caption { heading, legend }
}
