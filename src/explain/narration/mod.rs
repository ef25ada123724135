//! Why each step does what it does. A narration must fit four lines of an 80-column screen.
//!
//! All of it rests on one order and one invariant. Ways to place a symbol are compared by their
//! rightmost cells, further left first. And the sum is always the rank of `k` cells among all ways
//! to place `k`: those added so far in an encode, and those still to place in a decode.

mod decoding;
mod encoding;
mod mentions;

pub use self::mentions::{Topic, mentions};
use super::{Detail, Facts};
use crate::text::{Lang, plural, tr};

pub fn narrate(facts: &Facts, lang: Lang) -> String {
    if facts.subject.distinct() < 2 {
        return nothing_to_code(facts, lang);
    }
    let s = facts.label();
    match &facts.detail {
        Detail::Table => encoding::goal(lang),
        Detail::Pick { round } => encoding::pick(lang, s, round),
        Detail::Term { round, cell, sum } => encoding::term(lang, s, round, cell, &sum.after),
        Detail::Accumulate { round, sum, .. } if round.symbol.0 == 0 => {
            encoding::first_sum(lang, s, sum)
        }
        Detail::Accumulate { sum, combiner, accumulator, .. } => {
            encoding::accumulate(lang, s, sum, combiner, accumulator)
        }
        Detail::Combine { round, radix, combiner } => {
            encoding::combine(lang, facts, round, radix, combiner)
        }
        Detail::Remove { round } => encoding::remove(lang, facts, round),
        Detail::Encoded { number, arrangements, cost } => {
            encoding::done(lang, number, arrangements, cost)
        }
        Detail::Fill { number } => decoding::fill(lang, s, number),
        Detail::Split { round, radix, sum, .. } if facts.is_last_round() => {
            decoding::last_split(lang, s, round, radix, sum)
        }
        Detail::Split { round, number, radix, sum } => {
            decoding::split(lang, s, round, number, radix, sum)
        }
        Detail::Estimate { k, sum, estimate } => decoding::estimate(lang, s, *k, sum, *estimate),
        Detail::Verify { k, sum, estimate, position, bounds } => {
            decoding::verdict(lang, *estimate, *position)
                + &decoding::verify(lang, s, *k, sum, *position, bounds)
        }
        Detail::Offset { cell } => decoding::offset(lang, s, cell),
        Detail::Place { cell, sum } => decoding::place(lang, s, cell, &sum.after),
        Detail::Decoded => decoding::done(lang, s),
    }
}

fn nothing_to_code(facts: &Facts, lang: Lang) -> String {
    let s = facts.label();
    match (&facts.detail, facts.subject.len) {
        (Detail::Table | Detail::Fill { .. }, 0) => tr!(
            lang,
            "The message is empty, and so is its table. There is nothing to code.",
            "メッセージ (平文) は空で、頻度表も空です。符号化するものはありません。",
        ),
        (Detail::Table | Detail::Fill { .. }, _) => tr!(
            lang,
            "Every cell holds ‘{s}’, so there is nothing to code: the table alone gives the message. One symbol and a count is run-length coding.",
            "すべてのセルが「{s}」なので、符号化するものはなく、頻度表だけでメッセージ (平文) が決まります。記号 1 つとその個数で表すのは、ランレングス符号化と同じです。",
        ),
        (Detail::Encoded { .. }, _) => tr!(
            lang,
            "The list of arrangements has only this one in it. So the number is 0 and takes no bits; the table is the whole cost.",
            "並べ方 (順列) はこの 1 通りだけです。数は 0 でビットは要らず、必要なのは頻度表だけです。",
        ),
        _ => tr!(
            lang,
            "The number 0 names the only arrangement that this table has, so the message is back.",
            "この頻度表の並べ方 (順列) は 1 通りで、数 0 がそれを指します。メッセージが元に戻りました。",
        ),
    }
}

/// In English: `1 free cell`, `6 free cells`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", plural(count))
}
