use crate::{
    explain::{
        Facts,
        glossary::Word,
        values::{Value, values},
    },
    text::{Lang, grouped, plural, tr},
};

/// Every digit of a step's values, each under its name in English and Japanese.
pub struct FullValues {
    /// A puzzle's number belongs to no step.
    pub step: Option<usize>,
    pub values: Vec<([&'static str; 2], String)>,
    pub is_copied: bool,
}

impl FullValues {
    pub fn new(facts: &Facts) -> Self {
        let written = |value: Value| Some((value.name, value.number?.to_string()));
        Self {
            step: Some(facts.step.number),
            values: values(facts).into_iter().filter_map(written).collect(),
            is_copied: false,
        }
    }

    /// The last value is the number, as far as the step has it. That is the one to copy.
    pub fn number(&self) -> Option<&([&'static str; 2], String)> {
        self.values.last()
    }

    pub fn title(&self, lang: Lang) -> String {
        match self.step {
            Some(step) => tr!(lang, "Full values at step {step}", "ステップ {step} の値 (全桁)"),
            None => tr!(lang, "The number to crack", "解読する符号値"),
        }
    }

    /// How many digits a value has, in words.
    pub fn length(digits: &str, lang: Lang) -> String {
        let (count, s) = (grouped(digits.len()), plural(digits.len()));
        tr!(lang, "{count} digit{s}", "{count}桁")
    }

    pub fn of_puzzle(number: &str) -> Self {
        Self { step: None, values: vec![(Word::Number.name(), number.into())], is_copied: false }
    }
}
