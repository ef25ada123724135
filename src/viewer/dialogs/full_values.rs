use std::sync::Arc;

use valli::{BigUint, Kind};

use crate::{
    explain::{Facts, glossary::Word, values::values},
    subject::Direction,
    text::{Lang, Text, grouped, plural, tr},
};

/// Every digit of a step's values.
#[derive(Clone)]
pub struct FullValues {
    /// A puzzle's number belongs to no step.
    pub step: Option<(Direction, usize)>,
    /// The last is the one to copy.
    pub values: Vec<FullValue>,
    /// The one to show first, if they do not all fit.
    pub opening: usize,
    /// The last is the message's number, and not an accumulator on its way there.
    pub has_number: bool,
    pub is_copied: bool,
}

#[derive(Clone)]
pub struct FullValue {
    pub name: Text,
    pub digits: Arc<str>,
    pub changed: bool,
    number: Option<Arc<BigUint>>,
}

impl FullValues {
    /// `whole` is a decode's number. Writing out a long number is slow, so any that `earlier` has
    /// is taken from there.
    pub fn new(
        facts: &Facts,
        whole: Option<&Arc<BigUint>>,
        shows_comparison: bool,
        earlier: &[FullValue],
    ) -> Self {
        let written = |name, number: &Arc<BigUint>, changed| {
            let known = earlier.iter().find(|value| value.number.as_ref() == Some(number));
            let digits = known.map_or_else(|| number.to_string().into(), |it| it.digits.clone());
            FullValue { name, digits, changed, number: Some(number.clone()) }
        };
        let (kind, mut all) = (facts.step.kind, Vec::new());
        let comparison = facts.subject.comparison.as_ref().filter(|_| shows_comparison);
        let difference = comparison.and_then(|it| it.difference.as_ref());
        if let Some(difference) = difference.filter(|_| kind == Kind::Fill) {
            all.push(written(
                ["sum in this number", "この値の二項和"],
                &difference.in_number,
                false,
            ));
            all.push(written(
                ["sum in the message", "メッセージの二項和"],
                &difference.in_message,
                false,
            ));
        }
        for value in values(facts) {
            let is_result = kind == Kind::Done && value.word == Word::Accumulator;
            let name = if is_result { Word::Number.name() } else { value.name };
            all.extend(value.number.map(|number| written(name, number, value.changed)));
        }
        // On its first step a decode has all of its number left.
        let whole = whole.filter(|_| kind != Kind::Fill);
        all.extend(whole.map(|number| written(Word::Number.name(), number, false)));

        let opening = match kind {
            Kind::Done => Some(all.len() - 1),
            // The division is made for the sake of the sum.
            Kind::Split => all.iter().position(|value| value.changed),
            _ => all.iter().rposition(|value| value.changed),
        };
        Self {
            step: Some((facts.direction, facts.step.number)),
            values: all,
            opening: opening.unwrap_or(0),
            has_number: facts.direction == Direction::Decode || kind == Kind::Done,
            is_copied: false,
        }
    }

    pub fn of_puzzle(number: &str) -> Self {
        let value = FullValue {
            name: Word::Number.name(),
            digits: number.into(),
            changed: false,
            number: None,
        };
        Self { step: None, values: vec![value], opening: 0, has_number: true, is_copied: false }
    }

    pub fn to_copy(&self) -> Option<&FullValue> {
        self.values.last()
    }

    pub fn title(&self, lang: Lang) -> String {
        match self.step.map(|(_, step)| grouped(step)) {
            Some(step) => tr!(lang, "Full values at step {step}", "ステップ {step} の値 (全桁)"),
            None => tr!(lang, "The number to crack", "解読する符号値"),
        }
    }
}

impl FullValue {
    /// How many digits it has, and whether this step changed it, in words.
    pub fn remark(&self, lang: Lang) -> String {
        let (count, s) = (grouped(self.digits.len()), plural(self.digits.len()));
        let changed = lang.pick([", changed by this step", "、このステップで変化"]);
        tr!(lang, "{count} digit{s}", "{count}桁") + if self.changed { changed } else { "" }
    }
}
