use valli::{Kind, Round, Symbol};

use super::{Wording, past::Past};
use crate::{
    explain::{Bounds, formula, glossary::cell_noun},
    text::{Lang, below, ordinal, tr},
};

pub fn wording(past: &mut Past, step: usize, lang: Lang) -> Option<Wording> {
    let (plan, subject) = (past.plan(), past.subject());
    let Some(round @ Round { symbol, count, remaining, .. }) = plan.round(step) else {
        return if step == 0 { Some(Wording::of_message(past, lang)) } else { done(past, lang) };
    };
    let (s, combiner) = (subject.label(symbol), || Bounds::combiner(subject, symbol));
    Some(match plan.kind(step)? {
        Kind::Pick => {
            let cell = cell_noun(&round, lang);
            let formula = tr!(
                lang,
                "{count} of {remaining} {cell}s",
                "{cell} {remaining} 個のうち {count} 個"
            );
            Wording::new(tr!(lang, "‘{s}’", "「{s}」"), formula)
        }
        Kind::Term => term(past, round, step - plan.start(symbol), lang)?,
        Kind::Accumulate => {
            let (before, sum) = (past.accumulator(symbol)?, past.whole_sum(round)?);
            let working = formula::accumulate(&before, &combiner(), &sum);
            let after = (before + combiner() * sum).as_result();
            Wording::new(tr!(lang, "accumulator", "累積値"), format!("{working} {after}"))
        }
        Kind::Combine => {
            let (before, radix) = (combiner(), formula::binomial(remaining, count));
            let after = Bounds::combiner(subject, Symbol(symbol.0 + 1)).as_result();
            Wording::new(tr!(lang, "combiner", "結合係数"), format!("{before} × {radix} {after}"))
        }
        _ => {
            let mut shrunk = past.short_message();
            shrunk.iter_mut().for_each(|cells| cells.retain(|cell| cell.0 > symbol.0));
            let left = remaining - count;
            let formula = tr!(lang, "{left} left", "残り {left} 個");
            Wording::new(tr!(lang, "remove ‘{s}’", "「{s}」を除く"), formula).with(shrunk)
        }
    })
}

fn term(past: &mut Past, round: Round, k: usize, lang: Lang) -> Option<Wording> {
    let (s, kth, position) =
        (past.subject().label(round.symbol), ordinal(k), past.position(round, k)?);
    let (before, after) = (past.sum(round, k - 1)?, past.sum(round, k)?.as_result());
    let term = formula::binomial(position, k);
    Some(Wording::new(
        tr!(lang, "{kth} ‘{s}’ at {position}", "位置 {position} ({k} 個目)"),
        tr!(lang, "sum {before} + {term} {after}", "二項和 {before} + {term} {after}"),
    ))
}

fn done(past: &Past, lang: Lang) -> Option<Wording> {
    let subject = past.subject();
    let number = past.accumulator(subject.filler())?;
    let all = Bounds::combiner(subject, subject.filler());
    let number = below(number, all, lang);
    let formula = tr!(lang, "{number} of {all}", "{number} (全 {all} 通り)");
    Some(Wording::new(tr!(lang, "number", "符号値"), formula))
}
