use crate::explain::{
    Facts,
    values::{Value, values},
};

/// Every digit of a step's values, each under its name in English and Japanese.
pub struct FullValues {
    pub step: usize,
    pub values: Vec<([&'static str; 2], String)>,
}

impl FullValues {
    pub fn new(facts: &Facts) -> Self {
        let written = |value: Value| Some((value.word.name(), value.number?.to_string()));
        Self {
            step: facts.step.number,
            values: values(facts).into_iter().filter_map(written).collect(),
        }
    }
}
