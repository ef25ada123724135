//! What the first step of a decode says when its number is to be compared with a message's.

use super::{Hints, Telling};
use crate::{
    explain::{Detail, Facts, formula},
    subject::Difference,
    text::{Lang, about, tr},
};

/// Whether the number is the message's, or else where it first departs from that.
pub fn verdict(facts: &Facts, lang: Lang) -> Option<String> {
    let Some(difference) = &facts.subject.comparison.as_ref()?.difference else {
        return Some(tr!(
            lang,
            "This is the message’s number, to the last digit.",
            "この符号値は、メッセージの符号値と最後の桁まで一致します。"
        ));
    };
    let s = facts.subject.label(difference.symbol);
    let [given, right] =
        [&difference.in_number, &difference.in_message].map(|sum| facts.figure(sum.clone()));
    Some(tr!(
        lang,
        "This is not the message’s number. It first differs in the sum for ‘{s}’: {given}, where the message has {right}.",
        "メッセージの符号値とは違います。最初に違うのは「{s}」の二項和で、この値では {given}、メッセージでは {right} です。",
    ))
}

/// Puts the verdict first. What the step itself did then comes last.
pub fn preface(telling: Telling, facts: &Facts, hints: Hints, lang: Lang) -> Telling {
    let is_told = matches!(facts.detail, Detail::Fill { .. }) && !hints.hides_sums;
    let Some(verdict) = is_told.then(|| verdict(facts, lang)).flatten() else { return telling };
    let (what, reason, _) = telling;
    let difference = facts.subject.comparison.as_ref().and_then(|it| it.difference.as_ref());
    let mut why = difference.map_or(Vec::new(), |it| where_to_look(it, facts, hints, lang));
    why.extend([tr!(lang, "Now we decode it.", "これから復号します。"), what]);
    (verdict, reason, why)
}

/// A wrong radix shows in its own symbol's sum too, because every later sum is multiplied by it.
fn where_to_look(difference: &Difference, facts: &Facts, hints: Hints, lang: Lang) -> Vec<String> {
    let Difference { symbol, in_number, in_message } = difference;
    let (subject, counts) = (&facts.subject, &facts.subject.table.counts()[symbol.0..]);
    let (s, next) = (subject.label(*symbol), subject.label(valli::Symbol(symbol.0 + 1)));
    let radix = formula::binomial(counts.iter().sum(), counts[0]);
    let suspects = tr!(
        lang,
        "Look for the mistake in that sum, in the combiner before it, or in the radix {radix} that multiplies the combiner next.",
        "この二項和か、その前の結合係数か、次に結合係数に掛ける基数 {radix} を見直してください。",
    );
    let tie = (counts.get(1) == counts.first()).then(|| {
        tr!(
            lang,
            "Also check that ‘{s}’ came before ‘{next}’, which has the same count.",
            "同じ個数の「{next}」より「{s}」を前にしたかも確かめてください。"
        )
    });
    let (larger, smaller) = (in_number.max(in_message), in_number.min(in_message));
    let gap = facts.figure(larger.clone()).is_rounded().then(|| {
        let gap = facts.figure(&**larger - &**smaller);
        let about = about(gap.is_rounded(), lang);
        let key = if hints.has_keys { lang.pick(["; v shows both", " (v で全桁)"]) } else { "" };
        tr!(lang, "They differ by {about}{gap}{key}.", "差は {about}{gap} です{key}。")
    });
    [gap, Some(suspects), tie].into_iter().flatten().collect()
}
