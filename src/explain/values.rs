//! The values that a step leaves, each with the working that led to it.

use std::{cmp::Ordering, sync::Arc};

use valli::{BigUint, Kind};

use super::Facts;
use crate::{
    subject::Direction,
    text::{Figure, Lang, tr, width},
};

/// The columns that one value may take in a line of working.
const VALUE_COLUMNS: usize = 90;

pub struct Value<'a> {
    pub name: [&'static str; 2],
    /// `None` while it has no meaning.
    pub number: Option<&'a Arc<BigUint>>,
    pub changed: bool,
    figure: &'a Figure,
    /// What it equals, such as `C(6, 2)` or `1 + 15`.
    working: Option<String>,
}

impl Value<'_> {
    /// The value with its working if both fit, and else the value alone.
    pub fn fit(&self, columns: usize, lang: Lang) -> String {
        if self.number.is_none() {
            return "–".into();
        }
        let room = |working: &String| columns.saturating_sub(width(working) + 3);
        match &self.working {
            Some(working) if room(working) >= width(&self.figure.to_string()) => {
                format!("{working} = {}", self.figure.fit(room(working), lang))
            }
            _ => self.figure.fit(columns, lang),
        }
    }
}

/// The binomial and the sum, then the combiner and accumulator or the uncombiner and quotient.
pub fn values<'a>(facts: &'a Facts) -> [Value<'a>; 4] {
    let Facts {
        step, count, remaining, k, position, binomial, sum, radix, combiner, before, ..
    } = facts;
    let kind = step.kind;
    let value = |name, number: &'a Option<_>, figure, changed, working| Value {
        name,
        number: number.as_ref(),
        changed,
        figure,
        working,
    };
    let choose_cells = format!("C({remaining}, {count})");

    let name = ["binomial", "二項係数"];
    let found = matches!(kind, Kind::Term | Kind::Verify) || (kind == Kind::Offset && *k == 1);
    let first = match kind {
        Kind::Combine => value(name, &step.radix, radix, false, Some(choose_cells.clone())),
        _ => value(name, &step.binomial, binomial, found, Some(format!("C({position}, {k})"))),
    };
    let working = match kind {
        Kind::Term => Some(format!("{before} + {binomial}")),
        Kind::Place => Some(format!("{before} - {binomial}")),
        Kind::Split if !facts.is_last_round() => Some(format!("{before} mod {radix}")),
        _ => None,
    };
    let name = if kind == Kind::Split { ["remainder", "余り (和)"] } else { ["sum", "和"] };
    let second = value(
        name,
        &step.sum,
        sum,
        working.is_some() || matches!(kind, Kind::Pick | Kind::Split),
        working,
    );

    let changes = |name, number, figure, by: Kind, working: String| {
        value(name, number, figure, kind == by, (kind == by).then_some(working))
    };
    let (third, fourth) = match facts.direction {
        Direction::Encode => {
            let name =
                if kind == Kind::Done { ["number", "数"] } else { ["accumulator", "累積値"] };
            let working = format!("{before} + {combiner} × {sum}");
            let mut total =
                changes(name, &step.accumulator, &facts.accumulator, Kind::Accumulate, working);
            total.changed |= kind == Kind::Done;
            let working = format!("{before} × {radix}");
            (
                changes(["combiner", "結合係数"], &step.combiner, combiner, Kind::Combine, working),
                total,
            )
        }
        Direction::Decode => {
            let name = if kind == Kind::Fill { ["number", "数"] } else { ["quotient", "商"] };
            let split = kind == Kind::Split;
            let working = (split && !facts.is_last_round()).then(|| format!("{before} ÷ {radix}"));
            (
                value(["uncombiner", "分離係数"], &step.radix, radix, false, Some(choose_cells)),
                value(name, &step.quotient, &facts.quotient, split, working),
            )
        }
    };
    [first, second, third, fourth]
}

/// The estimate and, once it has been checked, the verdict.
pub fn estimate(facts: &Facts, lang: Lang) -> Option<String> {
    let (estimate, position) = (facts.step.estimate?.0, facts.position);
    Some(match facts.check() {
        None => tr!(lang, "estimate {estimate}", "推定値 {estimate}"),
        Some(Ordering::Equal) => {
            tr!(lang, "estimate {estimate}: right", "推定値 {estimate}: 正しい")
        }
        Some(Ordering::Greater) => {
            tr!(
                lang,
                "estimate {estimate}: too high, position {position}",
                "推定値 {estimate}: 大きすぎ、位置は {position}"
            )
        }
        Some(Ordering::Less) => {
            tr!(
                lang,
                "estimate {estimate}: too low, position {position}",
                "推定値 {estimate}: 小さすぎ、位置は {position}"
            )
        }
    })
}

/// How the position became an index, on the steps that show it.
pub fn offset(facts: &Facts, lang: Lang) -> Option<String> {
    let Facts { position, offset, index, .. } = facts;
    (facts.step.kind == Kind::Offset).then(|| {
        tr!(
            lang,
            "position {position} + offset {offset} = index {index}",
            "位置 {position} + オフセット {offset} = 添字 {index}",
        )
    })
}

/// What this step worked out, in one line.
pub fn working(facts: &Facts, lang: Lang) -> String {
    let (kind, Facts { index, position, k, .. }) = (facts.step.kind, facts);
    let cell = match kind {
        Kind::Term => Some(tr!(
            lang,
            "index {index}, position {position}, k {k}",
            "添字 {index}、位置 {position}、k {k}"
        )),
        Kind::Estimate | Kind::Verify => estimate(facts, lang),
        _ => offset(facts, lang),
    };
    let shown = |value: &Value| {
        kind != Kind::Done && value.number.is_some() && (value.changed || facts.step.number == 0)
    };
    let values = values(facts).into_iter().filter(shown);
    let values =
        values.map(|value| format!("{} {}", lang.pick(value.name), value.fit(VALUE_COLUMNS, lang)));
    cell.into_iter().chain(values).collect::<Vec<_>>().join("; ")
}
