//! What the first and the last step of a decode say when its number is to be compared with a message's.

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
        "This is not the message’s number. Decoded, it first differs in the sum for ‘{s}’: {given}, where the message has {right}.",
        "メッセージの符号値とは違います。復号すると「{s}」の二項和が最初に食い違い、この値では {given}、メッセージでは {right} です。",
    ))
}

/// The first step begins with the verdict, and the last does not call a wrong message the right one.
pub fn qualify(telling: Telling, facts: &Facts, hints: Hints, lang: Lang) -> Telling {
    let difference = facts.subject.comparison.as_ref().and_then(|it| it.difference.as_ref());
    if let (Detail::Decoded { opening }, Some(_)) = (&facts.detail, difference) {
        let what = tr!(
            lang,
            "The number gives ‘{opening}’, which has the message’s symbols in another order.",
            "復号の結果は「{opening}」で、比べたメッセージとは並べ方が違います。"
        );
        return (what, telling.1, telling.2);
    }
    let is_told = matches!(facts.detail, Detail::Fill { .. }) && !hints.hides_sums;
    let Some(verdict) = is_told.then(|| verdict(facts, lang)).flatten() else { return telling };
    let (what, reason, _) = telling;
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
        "Check your own sum for ‘{s}’. If that is right, check the combiner before it, and then its radix, {radix}.",
        "自分で求めた「{s}」の二項和を見直し、合っていれば、その前の結合係数と、基数 {radix} を見直してください。",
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
