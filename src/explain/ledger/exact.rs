//! The current step's line with every digit. The machine still holds this step's numbers, so nothing
//! has to be worked out again.

use super::LedgerLine;
use crate::{
    explain::{Change, Detail, Facts, formula},
    text::{Lang, tr},
};

impl LedgerLine {
    /// `facts` are the exact ones of this line's step.
    pub fn make_exact(&mut self, facts: &Facts, lang: Lang) {
        self.formula = match &facts.detail {
            Detail::Term { cell, sum: Change { before, after }, .. } => {
                let term = formula::binomial(cell.position.0, cell.k);
                tr!(lang, "sum {before} + {term} = {after}", "二項和 {before} + {term} = {after}")
            }
            Detail::Accumulate { sum, combiner, accumulator: Change { before, after }, .. } => {
                format!("{} = {after}", formula::accumulate(before, combiner, sum))
            }
            Detail::Combine { round, combiner: Change { before, after }, .. } => {
                format!("{before} × {} = {after}", formula::binomial(round.remaining, round.count))
            }
            Detail::Encoded { number, arrangements: all, .. } => {
                tr!(lang, "{number} of {all}", "{number} (全 {all} 通り)")
            }
            Detail::Fill { number } => tr!(lang, "number {number}", "符号値 {number}"),
            Detail::Split { sum, .. } if facts.is_last_round() => {
                tr!(lang, "{sum}, all that was left", "{sum} (残りすべて)")
            }
            Detail::Split { number: Change { before, after }, radix, sum, .. } => tr!(
                lang,
                "{before} ÷ {radix} = {after}, remainder {sum}",
                "{before} ÷ {radix} = {after} 余り {sum}"
            ),
            Detail::Estimate { k, sum, estimate } => {
                format!("{} + {} = {}", formula::root(sum, *k), k / 2, estimate.0)
            }
            Detail::Verify { k, sum, position, bounds: [low, high], .. } => {
                let (term, at_most) = (formula::binomial(position.0, *k), lang.pick(['≤', '≦']));
                format!("{term} = {low} {at_most} {sum} < {high}")
            }
            Detail::Place { cell, sum: Change { before, after } } => {
                format!("{before} - {} = {after}", cell.binomial)
            }
            // The other lines have only counts and positions.
            _ => return,
        };
    }
}
