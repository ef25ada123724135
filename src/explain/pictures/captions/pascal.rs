//! The captions of the Pascal lens.

use super::Caption;
use crate::{
    explain::pictures::{estimate::Derivation, plot::ColumnPlot, ways::Ways},
    text::{self, Lang, Text, tr},
};

pub fn plain_triangle(lang: Lang) -> Caption {
    Caption {
        heading: tr!(lang, "C(n, k) is in row n, column k.", "C(n, k) は行 n、列 k です。"),
        legend: tr!(
            lang,
            "Each entry is the one above it plus the one above left.",
            "どの値も、真上の値と左上の値の和です。",
        ),
    }
}

pub fn triangle(ways: &Ways, lang: Lang) -> Caption {
    let (facts, free, count) = (ways.facts, ways.round.remaining, ways.round.count);
    let heading = match (ways.search, facts.step.k, &facts.figures.sum) {
        (Some(sought), Some(k), _) => {
            let sum = sought.sum;
            tr!(
                lang,
                "In column {k}, find the last entry that is at most {sum}.",
                "列 {k} で、{sum} を超えない最後の値を探します。",
            )
        }
        (None, Some(_), Some(sum)) => {
            tr!(
                lang,
                "The marked entries add up to the sum, {sum}.",
                "印の値の合計が、二項和 {sum} です。"
            )
        }
        _ if facts.step.round.is_some() => tr!(
            lang,
            "The radix, C({free}, {count}), is in row {free}, column {count}.",
            "基数 C({free}, {count}) は、行 {free}、列 {count} にあります。",
        ),
        _ => tr!(
            lang,
            "C(n, k) counts the ways to choose k of n cells.",
            "C(n, k) は、n 個から k 個を選ぶ場合の数です。",
        ),
    };
    Caption { heading, legend: String::new() }
}

/// It goes with a drawing of the `k` factors on a number line.
pub fn estimate(derivation: &Derivation, lang: Lang) -> Caption {
    let &Derivation { k, sum, product, root, .. } = derivation;
    let equals = product.equals();
    let heading = tr!(
        lang,
        "If C(n, {k}) were {sum}, these {k} factors would multiply to {sum} × {k}! {equals} {product}.",
        "C(n, {k}) が {sum} だとすると、次の {k} 個の積は {sum} × {k}! {equals} {product} です。",
    );
    let (name, half) = (text::root(k, lang), k / 2);
    let average = tr!(
        lang,
        "Take its {name}, {root:.2}, as their average.",
        "積の{name} {root:.2} を、平均とみなします。",
    );
    let rest = match derivation.rounding(lang) {
        Some(rounding) if k % 2 == 0 => tr!(lang, " Round {rounding}.", "{rounding}ます。"),
        Some(rounding) => tr!(
            lang,
            " Round {rounding}, and add {half} to reach n.",
            "{rounding}、n までの {half} を足します。",
        ),
        None => tr!(lang, " Add {half} to reach n.", "n までの {half} を足します。"),
    };
    Caption { heading, legend: average + &rest }
}

/// The estimate's heading, for a pane that has only one row for it.
pub fn factors(&Derivation { k, .. }: &Derivation, lang: Lang) -> String {
    tr!(lang, "C(n, {k}) × {k}! is the product of these:", "C(n, {k}) × {k}! は次の数の積です:")
}

/// It goes with a bar for each entry that was tried.
pub fn search(&Derivation { k, sum, position, .. }: &Derivation, lang: Lang) -> Caption {
    let heading = tr!(
        lang,
        "We want the largest n with C(n, {k}) ≤ {sum}.",
        "C(n, {k}) ≦ {sum} となる最大の n を探します。",
    );
    let legend = position.map_or(String::new(), |position| {
        let next = position + 1;
        tr!(
            lang,
            "{position} fits and {next} does not, so the position is {position}.",
            "{position} では収まり、{next} では超えるので、位置は {position}。",
        )
    });
    Caption { heading, legend }
}

/// What the plot's lines are, and what its dots are.
pub fn plot_key(plot: &ColumnPlot) -> [Text; 2] {
    let lines = if plot.is_linear {
        ["C(n, k) against the sum", "曲線は C(n, k)、横線は二項和"]
    } else {
        ["C(n, k) and sum, log scale", "C(n, k) と二項和 (対数目盛)"]
    };
    let dots = match plot.position {
        Some(position) if position == plot.estimate => {
            ["● position, as estimated", "● 位置 (推定どおり)"]
        }
        Some(_) => ["○ estimate  ● position", "○ 推定値  ● 位置"],
        None => ["○ estimate", "○ 推定値"],
    };
    [lines, dots]
}
