use valli::{Index, Kind, Round, Symbol};

use super::{Wording, past::Past};
use crate::{
    explain::{Bounds, formula},
    text::{Lang, below, ordinal, tr},
};

/// The steps that each cell takes, but for a symbol's first cell, which needs no estimate or check.
const STEPS_PER_CELL: usize = 4;

pub fn wording(past: &mut Past, step: usize, lang: Lang) -> Option<Wording> {
    let plan = past.plan();
    let Some(round) = plan.round(step) else {
        return if step == 0 { fill(past, lang) } else { Some(Wording::of_message(past, lang)) };
    };
    let k = round.count - (step - plan.start(round.symbol)).saturating_sub(1) / STEPS_PER_CELL;
    match plan.kind(step)? {
        Kind::Split => split(past, round, lang),
        Kind::Estimate => estimate(past, round, k, lang),
        Kind::Verify => verify(past, round, k, lang),
        Kind::Offset => offset(past, round, k, lang),
        _ => place(past, round, k, lang),
    }
}

fn fill(past: &Past, lang: Lang) -> Option<Wording> {
    let (subject, number) = (past.subject(), past.quotient(Symbol(0))?);
    let s = subject.label(subject.filler());
    let label = match subject.len {
        0 => tr!(lang, "start", "開始"),
        _ => tr!(lang, "fill with ‘{s}’", "「{s}」で埋める"),
    };
    let filled = past.short_message().map(|cells| vec![subject.filler(); cells.len()]);
    Some(Wording::new(label, tr!(lang, "number {number}", "符号値 {number}")).with(filled))
}

fn split(past: &Past, round: Round, lang: Lang) -> Option<Wording> {
    let (subject, sum) = (past.subject(), past.whole_sum(round)?);
    let (s, next) = (subject.label(round.symbol), Symbol(round.symbol.0 + 1));
    let formula = if next == subject.filler() {
        tr!(lang, "{sum}, all that was left", "{sum} (残りすべて)")
    } else {
        let (before, after) = (past.quotient(round.symbol)?, past.quotient(next)?);
        let radix = Bounds::binomial(round.remaining, round.count);
        let (equals, sum) = (after.equals(), below(sum, radix, lang));
        tr!(
            lang,
            "{before} ÷ {radix} {equals} {after}, remainder {sum}",
            "{before} ÷ {radix} {equals} {after} 余り {sum}"
        )
    };
    Some(Wording::new(tr!(lang, "sum for ‘{s}’", "「{s}」の二項和"), formula))
}

fn estimate(past: &mut Past, round: Round, k: usize, lang: Lang) -> Option<Wording> {
    let working = format!("{} + {}", formula::root(&past.sum(round, k)?, k), k / 2);
    let formula = match past.estimate(round, k)? {
        [least, most] if least == most => format!("{working} = {least}"),
        [least, most] => {
            tr!(lang, "{working} = {least} to {most}", "{working} = {least} から {most}")
        }
    };
    Some(Wording::new(tr!(lang, "estimate", "推定"), formula))
}

fn verify(past: &mut Past, round: Round, k: usize, lang: Lang) -> Option<Wording> {
    let (position, sum) = (past.position(round, k)?, past.sum(round, k)?);
    let [least, most] = past.estimate(round, k)?;
    let label = if (least..=most).contains(&position) {
        tr!(lang, "check", "検算")
    } else {
        tr!(lang, "correct to {position}", "{position} に修正")
    };
    let (at_most, term) = (lang.pick(['≤', '≦']), formula::binomial(position, k));
    let [low, high] = [position, position + 1].map(|n| Bounds::binomial(n, k));
    let formula = match high.short() {
        Some(_) => format!("{term} = {low} {at_most} {sum} < {high}"),
        // Rounded, the three numbers could look alike.
        None => format!("{term} {at_most} {sum} < {}", formula::binomial(position + 1, k)),
    };
    Some(Wording::new(label, formula))
}

fn offset(past: &Past, round: Round, k: usize, lang: Lang) -> Option<Wording> {
    let (position, Index(index)) = (past.position(round, k)?, past.index(round, k)?);
    let offset = index - position;
    Some(Wording::new(
        tr!(lang, "cell", "セル"),
        tr!(
            lang,
            "position {position} + offset {offset} = index {index}",
            "位置 {position} + オフセット {offset} = 添字 {index}"
        ),
    ))
}

fn place(past: &mut Past, round: Round, k: usize, lang: Lang) -> Option<Wording> {
    let (subject, position, Index(placed)) =
        (past.subject(), past.position(round, k)?, past.index(round, k)?);
    let (before, after) = (past.sum(round, k)?, past.sum(round, k - 1)?);
    let formula = match before.short() {
        Some(_) => format!("{before} - {} = {after}", Bounds::binomial(position, k)),
        // Rounded, the sum and its binomial could look alike.
        None => format!("{before} - {} {}", formula::binomial(position, k), after.as_result()),
    };
    // A symbol is placed from the right, so its cells left of this one came later.
    let as_it_was = |(index, symbol): (usize, Symbol)| {
        let is_later = symbol.0 > round.symbol.0 || (symbol == round.symbol && index < placed);
        if is_later { subject.filler() } else { symbol }
    };
    let so_far =
        past.short_message().map(|cells| cells.into_iter().enumerate().map(as_it_was).collect());
    let (s, kth) = (subject.label(round.symbol), ordinal(k));
    Some(Wording::new(tr!(lang, "place {kth} ‘{s}’", "{k} 個目を置く"), formula).with(so_far))
}
