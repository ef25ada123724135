//! The captions of the Digits lens.

use valli::Kind;

use super::Caption;
use crate::{
    explain::{
        Facts,
        pictures::{grid::NumberGrid, odometer::expansion},
    },
    subject::{Direction, Stepper},
    text::{Lang, RESULT_DIGITS, below, tr},
};

pub fn grid(grid: &NumberGrid, facts: &Facts, lang: Lang) -> Caption {
    match facts.direction {
        Direction::Encode if facts.symbol().0 == 0 => first_round(grid, facts, lang),
        Direction::Encode => later_round(grid, facts, lang),
        Direction::Decode => division(grid, facts, lang),
    }
}

fn first_round(grid: &NumberGrid, facts: &Facts, lang: Lang) -> Caption {
    let (s, radix) = (facts.label(), grid.rows);
    let heading = tr!(
        lang,
        "The {radix} ways to place ‘{s}’ take the first numbers.",
        "「{s}」の {radix} 通りの置き方に、番号を付けます。",
    );
    let legend = match (grid.number(), facts.step.kind) {
        (None, _) => {
            tr!(lang, "The sum will say which is ours.", "どの番号になるかは、二項和で決まります。")
        }
        (Some(sum), Kind::Accumulate) => tr!(
            lang,
            "Ours is way {sum}, so the accumulator is {sum}.",
            "実際の置き方は {sum} 番なので、累積値は {sum} です。",
        ),
        (Some(_), _) => tr!(
            lang,
            "{radix} numbers are in use, so the combiner is {radix}.",
            "番号を {radix} 個使ったので、結合係数は {radix} です。",
        ),
    };
    Caption { heading, legend }
}

fn later_round(grid: &NumberGrid, facts: &Facts, lang: Lang) -> Caption {
    let (s, combiner) = (facts.label(), grid.columns);
    let heading = tr!(
        lang,
        "Each way to place ‘{s}’ gets a row of {combiner} numbers.",
        "「{s}」の置き方 1 通りごとに、番号を {combiner} 個 (1 行分) 使います。",
    );
    let legend = match (grid.cell.zip(grid.number()), facts.step.kind) {
        (None, _) => tr!(
            lang,
            "The sum will say which row is ours.",
            "どの行になるかは、二項和で決まります。"
        ),
        (Some(((row, column), number)), Kind::Accumulate) => {
            let formula = format!("{column} + {combiner} × {row} {} {number}", number.equals());
            let column = below(column, combiner, lang);
            tr!(
                lang,
                "Ours is row {row}, column {column}: {formula}.",
                "行 {row} の列 {column} なので、{formula}。",
            )
        }
        (Some(_), _) => {
            let all = combiner * grid.rows;
            let formula = format!("{combiner} × {} {} {all}", grid.rows, all.equals());
            tr!(
                lang,
                "The combiner counts them all: {formula}.",
                "番号の総数 {formula} が結合係数です。",
            )
        }
    };
    Caption { heading, legend }
}

fn division(grid: &NumberGrid, facts: &Facts, lang: Lang) -> Caption {
    let (s, radix) = (facts.label(), grid.columns);
    let heading = if facts.is_last_round() {
        tr!(
            lang,
            "Only the {radix} ways to place ‘{s}’ are left.",
            "残っているのは「{s}」の {radix} 通りだけです。",
        )
    } else {
        tr!(
            lang,
            "Each of the {radix} ways to place ‘{s}’ gets a column.",
            "{radix} 個の列が、それぞれ「{s}」の置き方です。",
        )
    };
    let legend = grid.cell.zip(grid.number()).map_or(String::new(), |((row, column), number)| {
        let column = below(column, radix, lang);
        if facts.is_last_round() {
            tr!(lang, "So the number, {column}, is itself the sum.", "残った {column} が、そのまま二項和です。")
        } else {
            tr!(
                lang,
                "{number} is in row {row}, which is the quotient, and in column {column}, which is the remainder.",
                "{number} は行 {row} の列 {column} にあります。行の番号が商で、列の番号が余りです。",
            )
        }
    });
    Caption { heading, legend }
}

/// For the first and the last step, which belong to no symbol.
pub fn odometer(stepper: &Stepper, facts: &Facts, lang: Lang) -> Caption {
    let heading = tr!(
        lang,
        "Each symbol’s sum is one digit of the number.",
        "各記号の二項和が、符号値の 1 桁になります。",
    );
    let worked = expansion(stepper).zip(facts.figures.accumulator.as_ref());
    let legend = match (facts.direction, facts.step.kind, worked) {
        (Direction::Decode, Kind::Fill, _) => tr!(
            lang,
            "Dividing by each radix will bring out its sum.",
            "基数で順に割ると、二項和を取り出せます。",
        ),
        (Direction::Decode, ..) => {
            tr!(
                lang,
                "Each sum came out as a remainder.",
                "二項和はどれも、余りとして取り出しました。"
            )
        }
        (.., Some((terms, number))) => {
            let number = number.fit(RESULT_DIGITS);
            tr!(lang, "{terms} = {number}.", "{terms} = {number}")
        }
        _ => tr!(
            lang,
            "The number is the total of each combiner × sum.",
            "符号値は、結合係数 × 二項和 の合計です。",
        ),
    };
    Caption { heading, legend }
}
