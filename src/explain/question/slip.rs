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
    pub fn words(self) -> Phrase {
        match self {
            Self::CountedTakenCells => phrase!(
                "That counts the taken cells too. Skip them, and count only the free cells.",
                "使用済みのセルも数えています。それは飛ばして、空きセルだけを数えます。"
            ),
            Self::CountedFromOne => phrase!(
                "That is counting from 1, but positions start at 0.",
                "1 から数えていませんか? 位置は 0 から始まります。"
            ),
            Self::CountedFromTheRight => phrase!(
                "That counts k from the end of the word. The first cell of a letter has k = 1.",
                "k を末尾から数えています。最初の 1 個が k = 1 です。"
            ),
            Self::ChoseFromNoCells => phrase!(
                "Look up C(0, 1) again: there is no way to choose from no cells.",
                "C(0, 1) をもう一度調べましょう。セルが 0 個では選べません。"
            ),
            Self::AddedPositions => phrase!(
                "That adds the positions. Look up C(position, k) for each, and add those.",
                "位置をそのまま足しています。それぞれの C(位置, k) を調べて、その値を足します。"
            ),
            Self::AddedRadices => phrase!(
                "That adds where it should multiply. Each way goes with every earlier one.",
                "掛けるところを足しています。どの置き方も、前の置き方すべてと組になります。"
            ),
            Self::ForgotCombiner => phrase!(
                "That forgets the combiner, which multiplies the sum.",
                "二項和に結合係数を掛け忘れています。"
            ),
            Self::ForgotAccumulator => {
                phrase!("That forgets the old accumulator.", "これまでの累積値を足し忘れています。")
            }
            Self::UsedRadixAsCombiner => phrase!(
                "That multiplies each sum by its radix. Use its combiner.",
                "二項和に基数を掛けています。掛けるのは結合係数です。"
            ),
            Self::GaveQuotient => phrase!(
                "That is the quotient. The sum is the remainder.",
                "それは商です。二項和になるのは余りです。"
            ),
            Self::GaveBinomial => phrase!(
                "That is the binomial. The position is the n of its C(n, k).",
                "それは二項係数の値です。位置は、その C(n, k) の n です。"
            ),
            Self::GaveIndex => phrase!(
                "That is the index. The offset is only the cells that are skipped.",
                "それは添字です。オフセットは、飛ばしたセルの数だけです。"
            ),
            Self::PositionTooLarge => phrase!(
                "That position’s binomial is more than the sum that is left, so it does not fit.",
                "その位置の二項係数は、残りの二項和を超えています。"
            ),
            Self::PositionTooSmall => phrase!(
                "That position’s binomial fits, but so does the next. Take the last that fits.",
                "その次の位置の二項係数も、残りの二項和を超えません。超えない最後の位置を選びます。"
            ),
        }
    }
}
