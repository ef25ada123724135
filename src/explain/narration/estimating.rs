//! How a decode finds a position: it estimates one, and checks it.

use std::cmp::Ordering;

use valli::Position;

use super::{
    Reason, Telling,
    placing::{is_first_found, sum_name},
};
use crate::{
    explain::{Bounds, Facts, formula, pictures::estimate::Derivation},
    text::{Figure, Lang, grouped, ordinal, root as root_name, tr},
};

/// From this number up, working it out in the sentence would hide the idea.
const LONG_NUMBER: u64 = 10_000;

pub fn estimate(facts: &Facts, k: usize, sum: &Figure, estimate: Position, lang: Lang) -> Telling {
    let (s, kth, half, name) = (facts.label(), ordinal(k), k / 2, root_name(k, lang));
    let (Position(estimate), whole) = (estimate, estimate.0 - half);
    let working = format!("{} + {half} = {whole} + {half} = {estimate}", formula::root(sum, k));
    let what = tr!(
        lang,
        "To estimate the position of the {kth} ‘{s}’, take the {name} of {sum} × {k}!, round it down, and add {half}: {working}.",
        "{k} 個目の「{s}」の位置は、{sum} × {k}! の{name}を切り捨て、{half} を足して推定します: {working}。",
    );
    let sought = sum_name(facts, k, lang);
    let test = tr!(
        lang,
        "The position is the largest n for which C(n, {k}) is at most {sought}.",
        "位置は、C(n, {k}) が{sought}以下となる最大の n です。",
    );
    let Some(derivation) = Derivation::new(facts).filter(|_| sum.short() != Some(0)) else {
        let why = tr!(
            lang,
            "Here {sought} is 0, so the root is 0 too. That leaves only the {half} that we add: half the count of ‘{s}’ still to place, rounded down. The next step checks this estimate.",
            "{sought}が 0 なので、累乗根も 0 です。残るのは、これから置く個数 {k} の半分を切り捨てた {half} だけです。この推定値は次のステップで確かめます。",
        );
        return (what, Reason::ZeroEstimate, vec![test, why]);
    };
    let (root, least, gap) = (derivation.root, k - 1, derivation.above_average());
    let product = sum.short().and_then(|sum| (Bounds::exactly(sum) * Bounds::factorial(k)).short());
    let Some(product) = product.filter(|&product| product < LONG_NUMBER) else {
        let why = tr!(
            lang,
            "C(n, {k}) × {k}! is the product of the numbers from n-{least} to n. We guess that the root is their middle, and add {half} to get from there to n.",
            "C(n, {k}) × {k}! は n-{least} から n までの積なので、累乗根をその真ん中とみなし、{half} を足して n を見積もります。",
        );
        return (what, Reason::Estimate, vec![test, why]);
    };
    let factors = falling_product(k);
    // The first k that needs an estimate is usually 2, so that is where `!` is spelled out.
    let factorial = if k == 2 { "2 × 1".into() } else { format!("{k}!") };
    let term = tr!(
        lang,
        "The position is the largest n for which C(n, {k}) = {factors} ÷ {k}! is at most {sum}. So suppose that {factors} is {sum} × {factorial} = {product}.",
        "位置は、C(n, {k}) = {factors} ÷ {k}! が {sum} 以下となる最大の n です。そこで、{factors} が {sum} × {factorial} = {product} だとします。",
    );
    // In English, the idea is easier to meet first with two factors that can be named.
    let middle = match (lang, k) {
        (Lang::En, 2) => format!(
            "Two equal numbers that multiply to {product} would each be {root:.2}. But n and n-1 are 1 apart, so n is about {root:.2} + {gap}."
        ),
        _ => tr!(
            lang,
            "Its {name}, {root:.2}, is near the middle of the {k} factors, which is n-{gap}. So n is about {root:.2} + {gap}.",
            "その{name} {root:.2} は n-{least} と n のほぼ真ん中なので、n は約 {root:.2} + {gap} です。",
        ),
    };
    let rounding = derivation.rounding(lang).map(|rounding| {
        tr!(
            lang,
            "A guess will do, so we round {rounding}.",
            "見当でよいので、{rounding}て足します。"
        )
    });
    (what, Reason::Estimate, [term, middle].into_iter().chain(rounding).collect())
}

/// `k! × C(n, k)`, written out.
fn falling_product(k: usize) -> String {
    match k {
        ..=4 => (1..k).fold("n".into(), |product, less| format!("{product}(n-{less})")),
        _ => format!("n(n-1)…(n-{})", k - 1),
    }
}

pub fn verify(
    facts: &Facts,
    k: usize,
    sum: &Figure,
    [Position(estimate), Position(position)]: [Position; 2],
    [low, high]: &[Figure; 2],
    lang: Lang,
) -> Telling {
    let [below, above] = [position, position + 1].map(|n| formula::binomial(n, k));
    let at_most = lang.pick(['≤', '≦']);
    let check = match high.short() {
        Some(_) => format!("{below} = {low} {at_most} {sum} < {high} = {above}"),
        None => format!("{below} {at_most} {sum} < {above}"),
    };
    let what = match estimate.cmp(&position) {
        Ordering::Equal => tr!(
            lang,
            "The estimate, position {position}, is right: {check}.",
            "推定した位置 {position} で合っています: {check}。",
        ),
        Ordering::Greater => tr!(
            lang,
            "The estimate {estimate} is too high, and position {position} is right: {check}.",
            "推定値 {estimate} は大きすぎ、正しい位置は {position} です: {check}。",
        ),
        Ordering::Less => tr!(
            lang,
            "The estimate {estimate} is too low, and position {position} is right: {check}.",
            "推定値 {estimate} は小さすぎ、正しい位置は {position} です: {check}。",
        ),
    };
    let (s, kth, sought) = (facts.label(), ordinal(k), sum_name(facts, k, lang));
    let all = match k {
        _ if !is_first_found(facts, k) => tr!(lang, "the remaining {k}", "残りの {k} 個"),
        2 => tr!(lang, "both", "2 個"),
        _ => tr!(lang, "all {k}", "{k} 個"),
    };
    let next = position + 1;
    let (fewer, more) = (first_ways("The", low, &below), first_ways("the", high, &above));
    let order = tr!(
        lang,
        "{fewer} {all} ‘{s}’ left of position {position}, and {more} them left of position {next}.",
        "{all}の「{s}」が位置 {position} より左に収まる置き方は一覧の最初の {below} 通り、位置 {next} より左なら最初の {above} 通りです。",
    );
    let range = match high.short().filter(|&high| high < LONG_NUMBER).map(|high| high - 1) {
        Some(last) if low.short() == Some(last) => tr!(
            lang,
            "So only way {last} has the {kth} ‘{s}’ at position {position}. It is ours, because {sought} is {sum}.",
            "だから {k} 個目がちょうど位置 {position} にあるのは {last} 番だけで、{sought}も {sum} です。",
        ),
        Some(last) => tr!(
            lang,
            "So ways {low} to {last} have the {kth} ‘{s}’ exactly at position {position}. Ours is one of them, because {sought} is {sum}.",
            "だから {k} 個目がちょうど位置 {position} にあるのは {low} 番から {last} 番までで、{sought} {sum} はこの範囲に入ります。",
        ),
        None => tr!(
            lang,
            "Ours is in the second group, but not in the first.",
            "{sought}は、その間の番号です。",
        ),
    };
    if estimate == position {
        let worth = is_first_found(facts, k).then(|| {
            tr!(
                lang,
                "We estimate because, in a long message, that saves a search through thousands of positions.",
                "推定するのは、長いメッセージで何千もの位置を探す手間を省くためです。",
            )
        });
        return (what, Reason::Check, [order, range].into_iter().chain(worth).collect());
    }
    let distance = grouped(estimate.abs_diff(position));
    let way = lang.pick(if position > estimate { ["up", "右"] } else { ["down", "左"] });
    // On a short message, an estimate that misses can look pointless.
    let search = match high.short().filter(|&high| high < LONG_NUMBER) {
        Some(_) => tr!(
            lang,
            "We moved it {way} by {distance}. In a long message, estimating saves thousands of such moves.",
            "位置を{way}へ {distance} ずらしました。長いメッセージでは、推定で何千回もの移動が省けます。",
        ),
        None => tr!(
            lang,
            "We moved the position {way} by {distance} to make this hold.",
            "この式が成り立つまで、位置を{way}へ {distance} ずらしました。",
        ),
    };
    (what, Reason::Correction, vec![search, order, range])
}

/// The ways that a binomial counts, as the subject and the verb of an English sentence.
fn first_ways(the: &str, count: &Figure, binomial: &str) -> String {
    match count.short() {
        Some(0) => "No way has".into(),
        Some(1) => format!("{the} first way has"),
        Some(count) if count < LONG_NUMBER => format!("{the} first {count} ways have"),
        _ => format!("{the} first {binomial} ways have"),
    }
}
