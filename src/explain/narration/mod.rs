//! What each step does, and why.
//!
//! All of it rests on one order and one invariant. Ways to place a symbol are compared by their
//! rightmost cells, further left first. And the sum is always the rank of `k` cells among all ways
//! to place `k`: those added so far in an encode, and those still to place in a decode.
//!
//! A reader may begin with either direction, so the first round of each says what its terms mean.

mod combining;
mod comparing;
mod doubts;
mod ends;
mod estimating;
mod mentions;
mod placing;
mod ranking;
mod splitting;
#[cfg(test)]
mod tests;

use std::time::Duration;

use valli::Kind;

#[cfg(any(test, feature = "page"))]
pub use self::mentions::uses;
pub use self::{
    comparing::verdict,
    mentions::{Topic, mentions, quotations},
};
use super::{Detail, Facts};
use crate::text::{Lang, plural, width};

/// All three texts are plain, and may quote the user's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Narration {
    /// The kind of step, in words.
    pub title: &'static str,
    /// What happened, with its whole formula. It is meant to be emphasised.
    pub what: String,
    pub why: String,
    /// Steps with the same reason have the same `why`, but for its numbers and symbols.
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reason {
    /// That of the first step. `End` is that of the last.
    Start,
    End,
    OrderOfOneCell,
    OrderOfSeveralCells,
    WorkedTerm,
    OnlyTerm,
    FirstTerm,
    MiddleTerm,
    LastTerm,
    ZeroTerm,
    FirstSum,
    LaterSum,
    Combiner,
    LastCombiner,
    Removal,
    LastRemoval,
    FirstDivision,
    LaterDivision,
    NoDivision,
    Estimate,
    ZeroEstimate,
    Check,
    Correction,
    OffsetOfOneCell,
    Offset,
    Placing,
    LastPlacing,
}

/// What a narration may point to, beyond its own words. A trace has none of it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hints {
    /// The cells are in view, with a dot on each that a decode may write over.
    pub has_dots: bool,
    /// The viewer's keys work, so `v` shows every digit.
    pub has_keys: bool,
    /// The ways are not in view, and one press of Tab brings them.
    pub tab_draws_ways: bool,
    /// The user is to find the sums, so no comparison may name one.
    pub hides_sums: bool,
}

/// What happened, the reason, and the sentences that give it.
type Telling = (String, Reason, Vec<String>);

impl Narration {
    pub fn new(facts: &Facts, lang: Lang) -> Self {
        Self::with_hints(facts, Hints::default(), lang)
    }

    pub fn with_hints(facts: &Facts, hints: Hints, lang: Lang) -> Self {
        let telling = doubts::qualify(tell(facts, hints, lang), facts, lang);
        let (what, reason, why) = comparing::qualify(telling, facts, hints, lang);
        Self { title: Self::title(facts.step.kind, lang), what, why: why.join(gap(lang)), reason }
    }

    pub fn title(kind: Kind, lang: Lang) -> &'static str {
        lang.pick(match kind {
            Kind::Table => ["Count the symbols", "記号を数える"],
            Kind::Pick => ["Choose a symbol", "記号を選ぶ"],
            Kind::Term => ["Count the ways before ours", "前に並ぶ置き方を数える"],
            Kind::Accumulate => ["Add to the accumulator", "累積値 (accumulator) に足す"],
            Kind::Combine => ["Update the combiner", "結合係数 (combiner) を更新する"],
            Kind::Remove => ["Remove the symbol", "記号を取り除く"],
            Kind::Fill => ["Fill the cells", "セルを埋める"],
            Kind::Split => ["Split off a symbol’s sum", "二項和を取り出す"],
            Kind::Estimate => ["Estimate a position", "位置を推定する"],
            Kind::Verify => ["Check the estimate", "推定値を確かめる"],
            Kind::Offset => ["Find the cell", "セルを見つける"],
            Kind::Place => ["Place the symbol", "記号を置く"],
            _ => ["The result", "結果"],
        })
    }

    /// What and why as one paragraph.
    pub fn paragraph(&self, lang: Lang) -> String {
        [&*self.what, &self.why].join(gap(lang))
    }
}

/// A step's narration as one paragraph.
pub fn narrate(facts: &Facts, lang: Lang) -> String {
    Narration::new(facts, lang).paragraph(lang)
}

/// How long play stays on a step with this narration, if it is to be read.
pub fn reading_time(narration: &str) -> Duration {
    const A_LOOK: Duration = Duration::from_millis(1200);
    const PER_COLUMN: Duration = Duration::from_millis(40);
    A_LOOK + PER_COLUMN * width(narration) as u32
}

fn tell(facts: &Facts, hints: Hints, lang: Lang) -> Telling {
    let s = facts.label();
    match &facts.detail {
        _ if facts.subject.distinct() < 2 => ends::nothing_to_code(facts, lang),
        Detail::Table => ends::table(facts, lang),
        Detail::Pick { round } => ranking::pick(facts, round, hints, lang),
        Detail::Term { round, cell, sum } => ranking::term(facts, round, cell, sum, lang),
        Detail::Accumulate { sum, combiner, accumulator, .. } => {
            combining::accumulate(facts, sum, combiner, accumulator, lang)
        }
        Detail::Combine { radix, combiner, .. } => combining::combine(facts, radix, combiner, lang),
        Detail::Remove { round } => combining::remove(facts, round, lang),
        Detail::Encoded { number, arrangements, cost } => {
            ends::encoded(&facts.subject, number, arrangements, cost, hints, lang)
        }
        Detail::Fill { number } => ends::fill(&facts.subject, number, hints, lang),
        Detail::Split { round, radix, sum, .. } if facts.is_last_round() => {
            splitting::last_split(facts, round, radix, sum, lang)
        }
        Detail::Split { round, number, radix, sum } => {
            splitting::split(s, round, number, radix, sum, lang)
        }
        Detail::Estimate { k, sum, estimate } => {
            estimating::estimate(facts, *k, sum, *estimate, lang)
        }
        Detail::Verify { k, sum, estimate, position, bounds } => {
            estimating::verify(facts, *k, sum, [*estimate, *position], bounds, lang)
        }
        Detail::Offset { cell } => placing::offset(facts, cell, lang),
        Detail::Place { cell, sum } => placing::place(s, cell, sum, lang),
        Detail::Decoded { opening } => ends::decoded(s, opening, lang),
    }
}

/// What stands between two sentences.
fn gap(lang: Lang) -> &'static str {
    lang.pick([" ", ""])
}

/// In English: `1 free cell`, `6 free cells`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", plural(count))
}
