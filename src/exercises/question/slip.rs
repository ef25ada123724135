use crate::text::{Phrase, phrase};

/// A usual cause of a wrong answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    CountedTakenCells,
    CountedFromOne,
    CountedFromTheRight,
    ChoseFromNoCells,
    AddedPositions,
    AddedRadices,
    ForgotCombiner,
    ForgotAccumulator,
    UsedRadixAsCombiner,
    GaveQuotient,
    GaveBinomial,
    GaveIndex,
    PositionTooLarge,
    PositionTooSmall,
}

impl Slip {
    /// The cause is only a guess, so where it can it asks.
    pub fn words(self) -> Phrase {
        match self {
            Self::CountedTakenCells => phrase!(
                "Did you count the taken cells too? Skip them, and count only the free cells.",
                "使用済みのセルも数えていませんか? それは飛ばして、空きセルだけを数えます。"
            ),
            Self::CountedFromOne => phrase!(
                "Were you counting from 1? Positions start at 0.",
                "1 から数えていませんか? 位置は 0 から始まります。"
            ),
            Self::CountedFromTheRight => phrase!(
                "Did you count k from the end of the word? A letter’s first cell has k = 1.",
                "k を末尾から数えていませんか? 最初の 1 個が k = 1 です。"
            ),
            Self::ChoseFromNoCells => phrase!(
                "Did you count C(0, 1) as 1? It is 0, because there are no cells to choose from.",
                "C(0, 1) を 1 としていませんか? セルが 0 個では選べません。"
            ),
            Self::AddedPositions => phrase!(
                "Did you add the positions? Look up C(position, k) for each, and add those.",
                "位置をそのまま足していませんか? それぞれの C(位置, k) を調べて足します。"
            ),
            Self::AddedRadices => phrase!(
                "Did you add instead of multiplying? Each way goes with every earlier one.",
                "掛けるところを足していませんか? どの置き方も、前の置き方すべてと組になります。"
            ),
            Self::ForgotCombiner => phrase!(
                "Did you forget the combiner? It multiplies the sum.",
                "二項和に結合係数を掛け忘れていませんか?"
            ),
            Self::ForgotAccumulator => phrase!(
                "Did you forget to add the old accumulator?",
                "これまでの累積値を足し忘れていませんか?"
            ),
            Self::UsedRadixAsCombiner => phrase!(
                "Did you multiply each sum by its radix? Use its combiner.",
                "二項和に基数を掛けていませんか? 掛けるのは結合係数です。"
            ),
            Self::GaveQuotient => phrase!(
                "Did you give the quotient? The sum is the remainder.",
                "商を答えていませんか? 二項和になるのは余りです。"
            ),
            Self::GaveBinomial => phrase!(
                "Did you give the binomial? The position is the n of its C(n, k).",
                "二項係数の値を答えていませんか? 位置は、その C(n, k) の n です。"
            ),
            Self::GaveIndex => phrase!(
                "Did you give the index? The offset is only the cells that are skipped.",
                "添字を答えていませんか? オフセットは、飛ばしたセルの数だけです。"
            ),
            Self::PositionTooLarge => phrase!(
                "That position’s binomial is more than the sum. Try an earlier position.",
                "その位置の二項係数は、二項和を超えています。もっと前の位置です。"
            ),
            Self::PositionTooSmall => phrase!(
                "That position’s binomial fits in the sum, but a larger one does too. Try a later position.",
                "その位置の二項係数は二項和を超えませんが、まだ最大ではありません。もっと後の位置です。"
            ),
        }
    }
}
