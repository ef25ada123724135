//! The question for each quantity: the rule as its hint, and the mistakes that have a usual cause.

use valli::Symbol;

use super::example::{CardExample, Quantity};
use crate::{
    exercises::question::{Answer, Question, Slip},
    explain::worked::{WorkedRound, choose, rank},
    subject::Direction,
    text::{Phrase, phrase},
};

impl CardExample {
    pub fn question(&self, quantity: Quantity, prompt: Phrase) -> Question {
        let slips = self.slips(quantity).into_iter();
        let slips = slips.map(|(wrong, slip)| (Answer::number(wrong), slip)).collect();
        Question { prompt, answer: self.value(quantity), hint: self.rule(quantity), slips }
    }

    fn rule(&self, quantity: Quantity) -> Phrase {
        let s = quantity.symbol().map_or("", |symbol| self.subject.label(symbol));
        match (quantity, self.direction) {
            (Quantity::Table, _) => phrase!(
                "Give each letter once: rarer ones first, and ties alphabetically.",
                "各文字を 1 回ずつ、個数の少ない順に答えます。同数ならアルファベット順です。"
            ),
            (Quantity::Sum(_), Direction::Encode) => phrase!(
                "Add C(position, k) for each ‘{s}’, with k = 1 for the first.",
                "「{s}」を前から k = 1, 2, 3 と数え、C(位置, k) をすべて足します。"
            ),
            (Quantity::Sum(Symbol(0)), Direction::Decode) => phrase!(
                "Divide the number by the radix for ‘{s}’, and take the remainder.",
                "符号値を「{s}」の基数で割り、余りを求めます。"
            ),
            (Quantity::Sum(_), Direction::Decode) => phrase!(
                "Divide the last quotient by the radix for ‘{s}’, and take the remainder.",
                "直前の商を「{s}」の基数で割り、余りを求めます。"
            ),
            (Quantity::Radix(_), _) => phrase!(
                "Look up C(n, k), where n cells are free when ‘{s}’ is placed, and k of them are ‘{s}’.",
                "「{s}」を置くときの空きセルの数を n、「{s}」の個数を k として、C(n, k) を調べます。"
            ),
            (Quantity::Combiner(_), _) => phrase!(
                "Take the radix of each letter before ‘{s}’ in the table, and multiply them.",
                "頻度表で「{s}」より前の文字の基数を、すべて掛けます。"
            ),
            (Quantity::Number, _) => phrase!(
                "Multiply each letter’s combiner by its sum, and add the results.",
                "文字ごとに 結合係数 × 二項和 を求め、すべて足します。"
            ),
            (Quantity::Position(_, k), _) => phrase!(
                "Find the last position whose C(position, {k}) is not more than the sum, after any subtractions so far.",
                "C(位置, {k}) が残りの二項和を超えない、最後の位置を探します。"
            ),
            (Quantity::Message, _) => phrase!(
                "Read the cells in order. The table’s last letter fills the empty ones.",
                "セルを順に読みます。空いているセルには、頻度表の最後の文字が入ります。"
            ),
        }
    }

    /// Where two mistakes give the same answer, the first is named.
    fn slips(&self, quantity: Quantity) -> Vec<(u64, Slip)> {
        let rounds = &self.worked.rounds;
        let total = |each: fn(&WorkedRound) -> u64| rounds.iter().map(each).sum();
        match (quantity, self.direction) {
            (Quantity::Sum(symbol), Direction::Encode) => {
                let WorkedRound { terms, sum, .. } = self.round(symbol);
                let positions = || terms.iter().map(|term| term.position.0);
                let zeros = positions().filter(|&position| position == 0).count();
                vec![
                    (rank(terms.iter().map(|term| term.index.0)), Slip::CountedTakenCells),
                    (sum + zeros as u64, Slip::ChoseFromNoCells),
                    (rank(positions().rev()), Slip::CountedFromTheRight),
                    (rank(positions().map(|position| position + 1)), Slip::CountedFromOne),
                    (positions().sum::<usize>() as u64, Slip::AddedPositions),
                ]
            }
            (Quantity::Sum(symbol), Direction::Decode) => {
                vec![(self.worked.quotient(self.round(symbol)), Slip::GaveQuotient)]
            }
            (Quantity::Radix(symbol), _) => {
                vec![(
                    choose(self.subject.len, self.round(symbol).count()),
                    Slip::CountedTakenCells,
                )]
            }
            (Quantity::Combiner(symbol), _) => {
                vec![(rounds[..symbol.0].iter().map(|round| round.radix).sum(), Slip::AddedRadices)]
            }
            (Quantity::Number, _) => vec![
                (total(|round| round.sum), Slip::ForgotCombiner),
                (total(|round| round.sum * round.radix), Slip::UsedRadixAsCombiner),
            ],
            (Quantity::Position(symbol, k), _) => {
                let term = self.term(symbol, k);
                let position = term.position.0 as u64;
                let mut slips = vec![(position + 1, Slip::PositionTooLarge)];
                slips.extend(position.checked_sub(1).map(|less| (less, Slip::PositionTooSmall)));
                slips.push((term.binomial, Slip::GaveBinomial));
                slips
            }
            (Quantity::Table | Quantity::Message, _) => Vec::new(),
        }
    }
}
