use crate::explain::{Facts, values::values};

/// Every digit of a step's values, each under its name in English and Japanese.
pub struct Sheet {
    pub step: usize,
    pub values: Vec<([&'static str; 2], String)>,
}

impl Sheet {
    pub fn new(facts: &Facts) -> Self {
        let present: Vec<_> =
            values(facts).into_iter().filter_map(|v| Some((v.word.name(), v.number?))).collect();
        // Threads of their own, because jumps would queue behind this in rayon's pool.
        std::thread::scope(|scope| {
            let writers: Vec<_> = present
                .iter()
                .map(|&(name, n)| scope.spawn(move || (name, n.to_string())))
                .collect();
            let values = writers.into_iter().filter_map(|writer| writer.join().ok()).collect();
            Self { step: facts.step.number, values }
        })
    }
}
